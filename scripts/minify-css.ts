import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { Visitor, type ESTree, type Plugin } from 'vite';

/** These stand in for the values of a template while esbuild reads it: one for whole declarations or rules, one for a word. */
const STATEMENT = '@facetry-value;';
const WORD = 'facetry-value';

/** A template may hold declarations as well as rules, and a rule may contain both. The last line keeps a final semicolon. */
const [OPEN, CLOSE] = ['a{', '@facetry-end;}'];

/** Returns true if a value has a line to itself, where a declaration or a rule could start. */
const isStatement = (before: string, after: string): boolean =>
  /(^|[;{}]|\*\/)\s*$/.test(before) && /^ *(\n|$)/.test(after);

/**
 * Removes the white space and the comments from the texts around the values of a `css` template. Returns nothing if esbuild
 * cannot read the template as declarations and rules, or has not kept each value's place.
 */
export async function minifyTemplate(texts: readonly string[]): Promise<string[] | undefined> {
  const joined = texts.reduce((css, text) => css + (isStatement(css, text) ? STATEMENT : WORD) + text);
  // The raw text of an escape is not what the browser will read.
  if (joined.includes('\\')) return undefined;
  const options = { loader: 'css', minifyWhitespace: true, charset: 'utf8' } as const;
  const { code, warnings } = await transform(OPEN + joined + CLOSE, options);
  const css = code.trimEnd();
  if (warnings.length || !css.startsWith(OPEN) || !css.endsWith(CLOSE)) return undefined;
  const minified = css.slice(OPEN.length, -CLOSE.length).split(new RegExp(`${STATEMENT}|${WORD}`));
  return minified.length === texts.length ? minified : undefined;
}

/** Minifies the `css` templates of the source, which a minifier of JavaScript must leave as they are. */
export const minifyCss = (): Plugin => ({
  name: 'facetry-minify-css',
  async transform(code, id) {
    if (!id.endsWith('.ts') || !code.includes('css`')) return undefined;
    const templates: ESTree.TemplateLiteral[] = [];
    new Visitor({
      TaggedTemplateExpression({ tag, quasi }) {
        if (tag.type === 'Identifier' && tag.name === 'css') templates.push(quasi);
      },
    }).visit(this.parse(code));
    const edited = new MagicString(code);
    for (const { quasis } of templates) {
      const minified = await minifyTemplate(quasis.map(({ value }) => value.raw));
      for (const [at, text] of minified?.entries() ?? []) {
        const { start, value } = quasis[at]!;
        const from = code.indexOf(value.raw, start);
        if (value.raw) edited.update(from, from + value.raw.length, text);
      }
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
