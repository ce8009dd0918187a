import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'drag.hint': 'Press Space to move it.',
  'drag.hint-shortcut': 'Press Control+X or Command+X to move it.',
  'drag.item': 'Item',
  'drag.place': 'Drop area',
  'drag.dragging': 'Dragging {0}.',
  'drag.picked-up': 'Picked up {0}. Choose a place with the arrow keys, then press Enter to drop or Escape to cancel.',
  'drag.choose': 'Choose where to put it',
  'drag.over': 'Over {0}.',
  'drag.no-further': 'There is no further place in this direction.',
  'drag.gone': '{0} is no longer there. Choose another place.',
  'drag.dropped': 'Dropped {0} on {1}.',
  'drag.cancelled': '{0} was not moved.',
});
