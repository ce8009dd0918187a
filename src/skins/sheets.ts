// The skins as CSS, for the page at run time and for the files that the build writes.
import { defaultSkin } from './default.js';
import { DEFAULT_TOKENS, OPTIONAL_TOKENS, SKINS, type Tokens } from './palettes.js';

export const ruleOf = (selector: string, tokens: Tokens): string =>
  `${selector} {\n${Object.entries(tokens)
    .map(([name, value]) => `  --x-${name}: ${value};\n`)
    .join('')}}\n`;

/** What keeps a skin from inheriting an optional token from the skin around it. */
const UNSET: Tokens = Object.fromEntries(OPTIONAL_TOKENS.map((name) => [name, 'initial']));

/** All the tokens of a skin that changes those. */
export const complete = (own: Tokens): Tokens => ({ ...UNSET, ...DEFAULT_TOKENS, ...own });

export const DENSITIES = {
  normal: { spacing: '1em', 'table-cell-padding': '0.65em 1em', 'control-height': '2.3em' },
  compact: { spacing: '0.65em', 'table-cell-padding': '0.3em 0.6em', 'control-height': '1.9em' },
} satisfies Record<string, Tokens>;

/** A finger needs a larger target at any density. */
export const TOUCH_HEIGHTS = { normal: '2.9em', compact: '2.6em' };

/** Either spelling of a skin's name. */
export const selectorOf = (name: string): string =>
  [...new Set([name, name.replace(/(?<=[a-z])[A-Z]/g, '-$&')].map((each) => each.toLowerCase()))]
    .map((each) => `[data-skin='${each.replace(/[^\w-]/gu, (odd) => `\\${odd.codePointAt(0)!.toString(16)} `)}' i]`)
    .join(', ');

const densityRules = (['normal', 'compact'] as const).map((name) => {
  const selector = `[data-density='${name}']`;
  return `${ruleOf(selector, DENSITIES[name])}@media (pointer: coarse) {\n${ruleOf(selector, { 'control-height': TOUCH_HEIGHTS[name] })}}\n`;
});

/** The rules for `data-skin` with some names, and for `data-density`. They are in a layer, so any rule of the page wins. */
export const skinRules = (names: readonly string[]): string =>
  `@layer facetry {\n${[
    ruleOf(':where([data-skin])', UNSET),
    ...names.map((name) => ruleOf(selectorOf(name), SKINS[name]!)),
    ...densityRules,
  ].join('')}}\n`;

/** For every skin that is a file. Without it, a page that is built by Vite and declares no `color-scheme` has no colours. */
export const FOR_BUNDLERS = `/* A bundler may rewrite light-dark() to these switches, which it sets only where the page's CSS has a color-scheme. */
@layer facetry {
  :where(:root) {
    --lightningcss-light: initial;
    --lightningcss-dark: ;
  }
}
`;

/** A skin as a file that needs no script. */
export const skinFile = (name: string): string => `${defaultSkin.cssText.trim()}\n${skinRules([name])}${FOR_BUNDLERS}`;
