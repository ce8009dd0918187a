// Works out how the text inside an element of foreign HTML is formatted.
import type { Mark, MarkType } from 'prosemirror-model';
import { safeAddress } from './address.js';
import { unmarked, type Declarations } from './inert-html.js';
import { marks } from './schema.js';

/** What an element passes down to its text. */
export interface Format {
  marks: readonly Mark[];
  /** The level of the heading that the text is in. */
  level?: number;
  /** The text is in a heading or a header cell, which is bold without a mark. */
  isHeading?: boolean;
  /** Line ends and runs of spaces count, as in `<pre>`. */
  isPreformatted?: boolean;
}

const MARKED_BY: [tags: RegExp, type: MarkType][] = [
  [/^(b|strong)$/, marks.bold],
  [/^(i|em|cite|dfn|var)$/, marks.italic],
  [/^(u|ins)$/, marks.underline],
  [/^(s|strike|del)$/, marks.strike],
  [/^(code|kbd|samp|tt|pre)$/, marks.code],
];

export function formatInside(element: Element, style: Declarations, outer: Format): Format {
  const tag = element.localName;
  const format = { ...outer };
  const set = (type: MarkType, on: boolean): void => {
    format.marks = on ? type.create().addToSet(format.marks) : type.removeFromSet(format.marks);
  };

  if (/^h[1-6]$/.test(tag)) format.level = Number(tag[1]);
  else if (element.classList.contains('MsoTitle')) format.level = 1;
  if (format.level || tag === 'th') format.isHeading = true;

  const href = tag === 'a' && safeAddress(unmarked(element.getAttribute('href') ?? ''));
  if (href) format.marks = marks.link.create({ href }).addToSet(format.marks);
  for (const [tags, type] of MARKED_BY) if (tags.test(tag)) set(type, true);

  // A style outweighs the tag: Google Docs wraps all that is copied in `<b style="font-weight:normal">`.
  const { 'font-weight': weight, 'font-style': slant, 'white-space': spaces } = style;
  if (weight && weight !== 'inherit') set(marks.bold, /^(bold|[6-9]\d\d)/.test(weight) && !format.isHeading);
  if (slant && slant !== 'inherit') set(marks.italic, /^(italic|oblique)/.test(slant));
  const lines = style['text-decoration-line'] ?? style['text-decoration'] ?? '';
  if (lines.includes('underline') && !marks.link.isInSet(format.marks)) set(marks.underline, true);
  if (lines.includes('line-through')) set(marks.strike, true);
  if (spaces || tag === 'pre') format.isPreformatted = tag === 'pre' || /^(pre|break-spaces)/.test(spaces!);
  return format;
}
