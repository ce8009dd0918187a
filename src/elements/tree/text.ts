import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'tree.loading': 'Loading…',
  'tree.no-data': 'No items',
  'tree.no-match': 'No items match the filter',
  'tree.no-loaded-match': 'No items match the filter. Only the branches that have been loaded were searched.',
  'tree.load-failed': 'The items could not be loaded.',
  'tree.branch-failed': 'Could not be loaded.',
  'tree.branch-failed-key': 'The items in {0} could not be loaded. Press Enter to try again.',
  'tree.retry': 'Try again',
});
