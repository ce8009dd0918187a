import type { Mark, Node } from 'prosemirror-model';
import { isBlank, isList, nodes } from './schema.js';

const TAGS: Record<string, string> = {
  paragraph: 'p',
  blockquote: 'blockquote',
  bullet_list: 'ul',
  ordered_list: 'ol',
  list_item: 'li',
  table: 'table',
  table_row: 'tr',
  table_cell: 'td',
  table_header: 'th',
  link: 'a',
  bold: 'strong',
  italic: 'em',
  underline: 'u',
  strike: 's',
  code: 'code',
};

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\xa0': '&nbsp;' };

const escape = (text: string, special = /[&<>\xa0]/g): string => text.replace(special, (each) => ENTITIES[each]!);

const startTag = ({ type, attrs }: Mark): string =>
  attrs.href ? `<a href="${escape(attrs.href, /[&<>"\xa0]/g)}">` : `<${TAGS[type.name]}>`;

const endTags = (open: readonly Mark[]): string => open.reduce((tags, { type }) => `</${TAGS[type.name]}>${tags}`, '');

function inlineHtml(block: Node): string {
  let html = '';
  let open: readonly Mark[] = [];
  for (const { marks, text } of block.children) {
    let kept = 0;
    while (open[kept] && marks[kept]?.eq(open[kept]!)) kept++;
    html += endTags(open.slice(kept)) + marks.slice(kept).map(startTag).join('') + (text ? escape(text) : '<br>');
    open = marks;
  }
  // A browser shows no line after a block's last break, so an empty last line needs one more.
  return html + endTags(open) + (block.lastChild?.type === nodes.hard_break ? '<br>' : '');
}

function attributesOf({ attrs: { order: start, colspan, rowspan } }: Node): string {
  return Object.entries({ start, colspan, rowspan })
    .map(([name, value]) => (Number.isInteger(value) && value !== 1 ? ` ${name}="${value}"` : ''))
    .join('');
}

/** Whether an item or a cell has only one paragraph, which is then written without `<p>`. */
function isTight({ type, children: [first, ...rest] }: Node): boolean {
  if (first?.type !== nodes.paragraph) return false;
  return type === nodes.list_item ? rest.every(isList) : type !== nodes.blockquote && !rest.length;
}

function blockHtml(node: Node): string {
  const tag = TAGS[node.type.name] ?? `h${node.attrs.level}`;
  if (node.isTextblock) return `<${tag}>${inlineHtml(node) || '<br>'}</${tag}>`;
  const tight = isTight(node);
  const content = node.children.map((child, at) => (tight && !at ? inlineHtml(child) : blockHtml(child))).join('');
  return `<${tag}${attributesOf(node)}>${tag === 'table' ? `<tbody>${content}</tbody>` : content}</${tag}>`;
}

export const blocksHtml = (blocks: readonly Node[]): string => blocks.map(blockHtml).join('');

/** Serialises documents. It remembers the HTML of each top-level block, so it writes only the blocks that are new. */
export class HtmlWriter {
  readonly #written = new WeakMap<Node, string>();

  /** Returns a document's HTML, without the empty paragraphs at its start and its end. */
  write(doc: Node): string {
    if (isBlank(doc)) return '';
    const counts = (block: Node): boolean => block.type !== nodes.paragraph || !isBlank(block);
    const blocks = doc.children.slice(doc.children.findIndex(counts), doc.children.findLastIndex(counts) + 1);
    for (const block of blocks) if (!this.#written.has(block)) this.#written.set(block, blockHtml(block));
    return blocks.map((block) => this.#written.get(block)).join('');
  }
}
