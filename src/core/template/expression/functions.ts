import { toText } from './conversions.js';
import { sizeOf } from './operators.js';

type Fn = (...values: unknown[]) => unknown;

const onText =
  (fn: (text: string, a: string, b: string) => unknown): Fn =>
  (text, a, b) =>
    fn(toText(text), toText(a), toText(b));

/** JSTL's `fn:` functions. They treat `null` and `undefined` as empty text. */
export const FUNCTIONS = new Map<string, Fn>(
  Object.entries<Fn>({
    contains: onText((text, part) => text.includes(part)),
    containsIgnoreCase: onText((text, part) => text.toLowerCase().includes(part.toLowerCase())),
    startsWith: onText((text, part) => text.startsWith(part)),
    endsWith: onText((text, part) => text.endsWith(part)),
    indexOf: onText((text, part) => text.indexOf(part)),
    // A value is never parsed as markup, so escaping it would only show the entities.
    escapeXml: toText,
    join: (items, separator) => [items ?? []].flat().map(toText).join(toText(separator)),
    length: sizeOf,
    replace: onText((text, from, to) => (from ? text.split(from).join(to) : text)),
    split: onText((text, separators) =>
      [...separators].reduce((pieces, each) => pieces.flatMap((piece) => piece.split(each)), [text]).filter(Boolean),
    ),
    substring: onText((text, start, end) => text.slice(Math.max(+start, 0), end && +end >= 0 ? +end : undefined)),
    substringAfter: onText((text, part) => (text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '')),
    substringBefore: onText((text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
    toLowerCase: onText((text) => text.toLowerCase()),
    toUpperCase: onText((text) => text.toUpperCase()),
    trim: onText((text) => text.trim()),
  }),
);
