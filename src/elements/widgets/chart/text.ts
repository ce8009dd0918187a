import { translator } from '../../../core/i18n/messages.js';

export const text = translator({
  'chart.blank': '(blank)',
  'chart.count': 'Count',
  'chart.label': 'Chart',
  'chart.largest': 'Only the {0} largest of {1} categories are shown.',
  'chart.load-failed': 'The chart could not be loaded',
  'chart.loading': 'Loading…',
  'chart.negative': 'Negative values are left out.',
  'chart.no-data': 'No data',
  'chart.other': 'Other ({0})',
  'chart.point': '{0}, {1}: {2}',
  'chart.retry': 'Try again',
  'chart.share': '{0} ({1})',
  'chart.some-rows': 'Only {0} of {1} rows are included.',
  'chart.thinned': 'Only {0} of {1} points are shown, with the highs and lows.',
  'chart.value': 'Value',
});
