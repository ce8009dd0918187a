import { settingOf, type Control } from './controls.js';
import { fieldIndex } from './field-index.js';
import { modeOf } from './settings.js';

/** The fields whose value is the text that the user has typed. */
const TYPED =
  'textarea,input:not([type=hidden],[type=radio],[type=checkbox],[type=file]),x-input-text,x-input-textarea,x-inplace-input';

/**
 * Lets a field's converter rewrite its text. A converter accepts more spellings than Java does, and Java would read the
 * German `1.5` as 15 without an error.
 */
export function respell(field: Control): void {
  const converter = fieldIndex()
    .checkers.get(field)
    ?.find((checker) => checker.respell);
  const text: unknown = Reflect.get(field, 'value');
  if (!converter || typeof text !== 'string' || !text || modeOf(field) === 'off') return;
  if (!field.matches(TYPED) || field.matches('[readonly],:disabled') || settingOf(field, 'clientValueFunction')) return;
  const spelled = converter.respell!(field, text) ?? text;
  if (spelled !== text) Reflect.set(field, 'value', spelled);
}
