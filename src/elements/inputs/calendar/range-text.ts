import { translator } from '../../../core/i18n/messages.js';

export const rangeText = translator({
  'date-range.start': 'Start',
  'date-range.end': 'End',
  'date-range.choose': 'Choose period',
  'date-range.choose-start': 'Choose the start.',
  'date-range.choose-end': 'Choose the end.',
  'date-range.no-start': 'No start',
  'date-range.no-end': 'No end',
  'date-range.presets': 'Common periods',
  'date-range.required': 'Choose a start and an end.',
  'date-range.reversed': 'The end must not be before the start.',
  'date-range.at-end': '{0}: {1}',
});
