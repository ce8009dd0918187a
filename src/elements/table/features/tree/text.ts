import { translator } from '../../../../core/i18n/messages.js';

export const text = translator({
  'tree-table.expand': 'Expand',
  'tree-table.collapse': 'Collapse',
  'tree-table.loading': 'Loading…',
  'tree-table.branch-failed': 'This branch could not be loaded.',
  'tree-table.retry': 'Try again',
  'tree-table.loaded-only': 'Only the branches that have been loaded were searched.',
  'tree-table.level': 'Level',
});
