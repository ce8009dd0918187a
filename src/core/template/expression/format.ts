import { parsePreset, PRESETS, valueFormatter } from '../../../data/formats/value-format.js';
import { toPlainText } from '../../../data/values.js';
import { languageOf } from '../../i18n/messages.js';
import type { Scope } from '../scope.js';
import { toText } from './conversions.js';

/** The formatters by locale and preset. Making one costs as much as formatting a hundred values. */
const formatters = new Map<string, (value: unknown) => string>();

const localeIn = (scope?: Scope): string | undefined => scope && (scope.locale ?? localeIn(scope.parent));

function formatterFor(preset: string, locale: string): (value: unknown) => string {
  const parsed = parsePreset(preset);
  if (!parsed) throw new Error(`"${preset}" is not a format. Use ${PRESETS}`);
  const [type, options] = parsed;
  return type ? valueFormatter(type, options, locale) : toPlainText;
}

/** Returns `fn:format` for a scope. It formats in the locale of the table around it, or else in the language of `owner`. */
export const formatIn =
  (scope: Scope, owner?: Element) =>
  (value: unknown, preset: unknown): string => {
    const locale = localeIn(scope) ?? languageOf(owner ?? document);
    const key = `${locale} ${toText(preset)}`;
    if (!formatters.has(key)) formatters.set(key, formatterFor(toText(preset), locale));
    return formatters.get(key)!(value);
  };
