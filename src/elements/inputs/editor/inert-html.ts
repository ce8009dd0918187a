// Parses HTML so that nothing in it runs, is fetched, or is reported as a breach of the content security policy.
import { MAX_CHARACTERS, MAX_DEPTH, TooLarge } from './limits.js';

/**
 * A strict policy refuses and reports styles even in an inert document. So the parser never sees any: this
 * noncharacter is added to the name of each `style` attribute, and `<style>` becomes `<noframes>`, whose content is raw
 * text too.
 */
const MARK = '\ufdd0';

/** Takes the mark out of text that only looked like a `style` attribute. */
export const unmarked = (text: string): string => text.replaceAll(MARK, '');

/** The elements that have no end tag or need none, and those of SVG that usually close themselves. */
const SELF_ENDING =
  /^(p|li|t[dhr]|d[dt]|[bh]r|wbr|img|col|meta|link|input|option|source|area|path|rect|circle|line|use)$/;

function checkDepth(html: string): void {
  const open = new Map<string, number>();
  let depth = 0;
  for (const [, isEnd, name] of html.matchAll(/<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s/<>]*)/gi)) {
    if (!name) continue;
    const tag = name.toLowerCase();
    const count = open.get(tag) ?? 0;
    if (SELF_ENDING.test(tag) || (isEnd && !count)) continue;
    const step = isEnd ? -1 : 1;
    open.set(tag, count + step);
    depth += step;
    if (depth > MAX_DEPTH) throw new TooLarge(MAX_DEPTH, 'levels of tags');
  }
}

export type Declarations = Record<string, string | undefined>;

function declarationsIn(css: string): Declarations {
  const pairs = css.split(';').map((each) => each.split(':', 2).map((half) => half.trim().toLowerCase()));
  return Object.fromEntries(pairs);
}

export interface InertHtml {
  root: DocumentFragment;
  /** Returns what an element's `style` attribute and the rules for its classes declare. */
  styleOf(element: Element): Declarations;
}

/** Reads the rules whose selector is one class, which is how Excel formats its cells. */
function classRules(root: DocumentFragment): Map<string, Declarations> {
  const rules = new Map<string, Declarations>();
  for (const { textContent } of root.querySelectorAll('noframes')) {
    for (const rule of textContent.split('}')) {
      const [selector = '', css = ''] = rule.split('{');
      const name = /(?:^|[\n>])[ \t]{0,20}\.([\w-]+)$/.exec(selector.trim().slice(-100))?.[1];
      if (name) rules.set(name, declarationsIn(css.slice(0, 2000)));
    }
  }
  return rules;
}

/** Throws `TooLarge` for input that is past a limit. */
export function parseInert(source: string): InertHtml {
  // Embedded pictures are dropped anyway, so they do not count towards the limit.
  const html = source.length > MAX_CHARACTERS ? source.replace(/(<img [^<>]{0,2000}?src=")data:[^"]*/g, '$1') : source;
  if (html.length > MAX_CHARACTERS) throw new TooLarge(MAX_CHARACTERS, 'characters');
  checkDepth(html);
  const template = document.createElement('template');
  template.innerHTML = html.replace(/(<\/?)style(?=[\s/>])/gi, '$1noframes').replace(/style(?=\s*=)/gi, `$&${MARK}`);
  const root = template.content;
  const rules = classRules(root);
  return {
    root,
    styleOf: (element) =>
      Object.assign(
        {},
        ...[...element.classList].slice(0, 20).map((name) => rules.get(name)),
        declarationsIn(element.getAttribute(`style${MARK}`) ?? ''),
      ),
  };
}
