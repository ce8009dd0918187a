import { report } from '../../../../core/element/report.js';
import type { ValueType } from '../../../../data/values.js';

const PRESET = /^((number|percent)(:\d)?|currency:[a-z]{3}|(date|time|datetime)(:(short|medium|long|full))?)$/i;

/** Returns the type of value that a `format` preset is for, and the `Intl` options that it stands for. */
export function readPreset(column: Element, preset: string): [type?: ValueType, options?: object] {
  if (!PRESET.test(preset)) {
    const allowed = 'plain, number, number:2, percent, currency:EUR, date:medium, time:short or datetime:long';
    report(column, `format="${preset}" makes no sense. Use ${allowed}. The default applies.`);
    return [];
  }
  const [name = '', detail] = preset.toLowerCase().split(':');
  if (name === 'currency') return ['number', { style: name, currency: detail }];
  if (name === 'number' || name === 'percent') {
    const digits = detail ? { minimumFractionDigits: +detail, maximumFractionDigits: +detail } : {};
    return ['number', { style: name === 'percent' ? name : 'decimal', ...digits }];
  }
  const dateStyle = name === 'time' ? undefined : (detail ?? 'medium');
  const timeStyle = name === 'date' ? undefined : name === 'time' ? (detail ?? 'short') : 'short';
  return ['date', { dateStyle, timeStyle }];
}
