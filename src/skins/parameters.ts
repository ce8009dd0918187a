// What the parameters of a RichFaces skin mean here.
import { DEFAULT_TOKENS, OPTIONAL_TOKENS, type Tokens } from './palettes.js';
import { DENSITIES } from './sheets.js';

const each = (names: string, token: string): [string, string][] => names.split(/\s+/).map((name) => [name, token]);

/** The originals' parameters that no built-in skin has, each with the token that a reference to it then means. */
export const STAND_INS: ReadonlyMap<string, string> = new Map([
  ...each('header-gradient-color table-header-background-color', 'header-background-color'),
  ...each('table-header-text-color header-accent-color', 'header-text-color'),
  ...each(
    `tab-background-color table-footer-background-color table-subfooter-background-color table-sub-header-background-color
      calendar-week-background-color calendar-holidays-background-color calendar-spec-background-color editor-background-color`,
    'additional-background-color',
  ),
  ...each('table-background-color tip-background-color sub-border-color', 'general-background-color'),
  ...each(
    'trim-color edit-background-color calendar-current-background-color warning-color',
    'select-background-color',
  ),
  ...each('calendar-holidays-text-color calendar-spec-text-color shadow-background-color', 'general-text-color'),
  ...each('select-control-color calendar-current-text-color', 'accent-color'),
  ...each('hover-link-color visited-link-color', 'general-link-color'),
  ...each('header-size-font tab-size-font button-size-font', 'general-size-font'),
  ...each('header-family-font tab-family-font button-family-font', 'general-family-font'),
  ['tab-disabled-text-color', 'muted-text-color'],
  ['tip-border-color', 'panel-border-color'],
  ['warning-background-color', 'error-color'],
]);

const KNOWN = new Set([
  ...Object.keys({ ...DEFAULT_TOKENS, ...DENSITIES.normal }),
  ...OPTIONAL_TOKENS,
  ...STAND_INS.keys(),
  ...['shadow-opacity', 'table-border-width', 'gradient-type'],
]);

export const isKnown = (token: string): boolean => KNOWN.has(token);

/** The token of a parameter. One manual spells `headerTextColor` without its `er`. */
export const tokenOf = (parameter: string): string =>
  parameter
    .replace(/(?<=[a-z])[A-Z\d]/g, '-$&')
    .toLowerCase()
    .replace(/^head-text/, 'header-text')
    .replace(/[^\w-]/g, '-');

/** The CSS property whose values a token takes, and what to call those. */
export function kindOf(token: string): [property: string, name: string] | undefined {
  if (/color(-\d)?$/.test(token)) return ['color', 'colour'];
  if (/(size-font|radius|width|height|spacing)$/.test(token))
    return [/font$/.test(token) ? 'font-size' : 'width', 'size'];
  if (/weight-font$/.test(token)) return ['font-weight', 'weight'];
  return /family-font$/.test(token) ? ['font-family', 'font'] : undefined;
}

const wash = (token: string, percent: number): string =>
  `color-mix(in srgb, var(--x-${token}) ${percent}%, var(--x-general-background-color))`;

/** The tokens that RichFaces has no parameter for, so that they go with the colours that a file does give. */
export const derivedFrom = (own: Tokens): Tokens => ({
  ...(own['header-background-color'] && { 'header-accent-color': 'var(--x-header-text-color)' }),
  ...(own['general-link-color'] && { 'accent-color': 'var(--x-general-link-color)' }),
  ...((own['general-link-color'] ?? own['accent-color']) && {
    // White on a dark accent, and black on a light one.
    'accent-text-color': 'lch(from var(--x-accent-color) calc((49.44 - l) * infinity) 0 0)',
  }),
  ...((own['general-link-color'] ?? own['accent-color'] ?? own['general-background-color']) && {
    'select-background-color': wash('accent-color', 10),
  }),
  ...((own['general-background-color'] ?? own['general-text-color']) && {
    'hover-background-color': wash('general-text-color', 5),
    'muted-text-color': wash('general-text-color', 70),
  }),
});
