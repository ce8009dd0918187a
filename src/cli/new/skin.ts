import { sameName } from '../../core/dom/names.js';
import { DEFAULT_TOKENS, OPTIONAL_TOKENS, SKINS } from '../../skins/palettes.js';
import { FOR_BUNDLERS, ruleOf, selectorOf } from '../../skins/sheets.js';
import { UsageError } from '../command.js';
import { templateFiles } from './template.js';

export const SKIN_NAMES = Object.keys(SKINS);

const builtIn = (name: string): string | undefined => SKIN_NAMES.find((each) => sameName(each, name));

function styleSheet(name: string, base: string): string {
  const tokens = { ...DEFAULT_TOKENS, ...SKINS[base] };
  const unset = OPTIONAL_TOKENS.filter((token) => !(token in tokens));
  const rule = ruleOf(selectorOf(name), { ...tokens, ...Object.fromEntries(unset.map((each) => [each, 'initial'])) });
  return `/*
 * The skin ${name}, which starts as ${base}. Link this file, and put data-skin="${name}" on any element.
 * A colour has a light and a dark form. While a token is "initial", elements use another in its place.
 */
${rule}
${FOR_BUNDLERS}`;
}

/** Returns the files of a new skin, by name. */
export function skinFiles(name: string, baseName: string): Map<string, string> {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/i.test(name)) {
    throw new UsageError(`"${name}" is no name for a skin. Use letters, digits and hyphens, as in house-style.`);
  }
  if (builtIn(name)) throw new UsageError(`${builtIn(name)} is built in. Give yours another name.`);
  const base = builtIn(baseName);
  if (!base) throw new UsageError(`There is no skin "${baseName}". There are ${SKIN_NAMES.join(', ')}.`);
  return templateFiles('skin', { 'my-skin': name }).set(`${name}.css`, styleSheet(name, base));
}
