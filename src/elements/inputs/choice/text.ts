import { translator } from '../../../core/i18n/messages.js';

export const text = translator({
  'choice.tick': 'Tick this box to go on.',
  'choice.at-least-one': 'Choose at least one.',
  'lists.available': 'Available',
  'lists.chosen': 'Chosen',
  'lists.add': 'Add',
  'lists.add-all': 'Add all',
  'lists.remove': 'Remove',
  'lists.remove-all': 'Remove all',
  'lists.move-up': 'Move up',
  'lists.move-down': 'Move down',
  'lists.sort': 'Sort',
  'lists.added-one': '{0} added.',
  'lists.added': '{0} items added.',
  'lists.removed-one': '{0} removed.',
  'lists.removed': '{0} items removed.',
  'lists.moved-one': '{0} moved to position {1} of {2}.',
  'lists.moved': '{0} items moved, the first to position {1} of {2}.',
  'lists.sorted-ascending': 'Sorted in ascending order.',
  'lists.sorted-descending': 'Sorted in descending order.',
});
