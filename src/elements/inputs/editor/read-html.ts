// Reduces any HTML to the editor's subset. Only text, structure and checked addresses are copied from it.
import type { Node } from 'prosemirror-model';
import { native } from '../../../core/dom/native.js';
import { BlockBuilder, list, listItem } from './block-builder.js';
import { formatInside, type Format } from './format.js';
import { parseInert, unmarked, type Declarations, type InertHtml } from './inert-html.js';
import { TableBuilder, type SourceCell } from './read-table.js';
import { isBlank, nodes } from './schema.js';

/**
 * Where HTML comes from. A `value` keeps the empty lines that the editor writes, and a `paste` keeps none. The editor's
 * `own` HTML also keeps its spaces.
 */
export type Origin = 'value' | 'paste' | 'own';

export interface Reading {
  blocks: Node[];
  /** Whether a picture or other media was left out. */
  lostMedia: boolean;
}

const MEDIA = /^(img|svg|video|audio|iframe|object|embed|canvas|v:imagedata)$/;
const UNSEEN = /^(script|noscript|noframes|noembed|template|title|xml|select|datalist|textarea|annotation|comment|rp)$/;
const BLOCK =
  /^(p|h[1-6]|div|pre|hr|d[dlt]|address|article|aside|center|details|summary|fieldset|legend|fig(ure|caption)|footer|form|header|main|nav|section|caption|t[dhr])$/;

/** Returns the number of a marker such as `3.`, `b)` or `1.2`. A bullet has none, and Word's bullets include the letter o. */
function numberOf(marker: string): number | undefined {
  if (!/^\(?(\d|[\p{L}]{1,6}[.)])/u.test(marker)) return undefined;
  return Number(/(\d{1,6})\D*$/.exec(marker.slice(0, 40))?.[1] ?? 1);
}

const startOf = (element: Element | null): number | undefined =>
  element instanceof HTMLOListElement ? element.start : undefined;

/** Word has nine levels. */
const depthOf = (level: string): number => Math.min(Number(level) || 1, 9);

class Reader {
  lostMedia = false;

  readonly #source: InertHtml;
  readonly #origin: Origin;
  readonly #tables = new TableBuilder();

  constructor(source: InertHtml, origin: Origin) {
    this.#source = source;
    this.#origin = origin;
  }

  blocksOf(children: Iterable<ChildNode>, format: Format): Node[] {
    const out = new BlockBuilder(this.#origin === 'own');
    this.#readAll(children, format, out);
    return out.finish();
  }

  #readAll(children: Iterable<ChildNode>, format: Format, out: BlockBuilder): void {
    for (const child of children) {
      if (child instanceof Text) out.addText(unmarked(child.data), format);
      // A field can hide any member of its form, so a form is only asked for its children.
      else if (child instanceof HTMLFormElement) this.#readBlock(native(child).childNodes, format, out);
      else if (child instanceof Element) this.#read(child, format, out);
    }
  }

  #read(element: Element, outer: Format, out: BlockBuilder): void {
    const { localName: tag, childNodes } = element;
    const style = this.#source.styleOf(element);
    if (UNSEEN.test(tag) || isHidden(element, style)) return;
    const format = formatInside(element, style, outer);
    if (MEDIA.test(tag)) this.lostMedia ||= element.getAttribute('aria-hidden') !== 'true';
    else if (tag === 'br') out.addBreak(format);
    else if (tag === 'ul' || tag === 'ol') this.#readList(element, format, out);
    else if (tag === 'li') out.addFlatItem({ depth: 1, blocks: this.blocksOf(childNodes, format) });
    else if (element instanceof HTMLTableElement) this.#readTable(element, format, out);
    else if (tag === 'blockquote') {
      const blocks = this.blocksOf(childNodes, format);
      if (blocks.length) out.addBlock(nodes.blockquote.create(null, blocks));
    } else if (!BLOCK.test(tag)) this.#readAll(childNodes, format, out);
    else if (!format.level && /level\d/.test(style['mso-list'] ?? '')) this.#readWordItem(element, style, format, out);
    else this.#readBlock(childNodes, format, out, this.#keepsBlank(element));
  }

  #readBlock(children: Iterable<ChildNode>, format: Format, out: BlockBuilder, keepsBlank = false): void {
    out.endParagraph();
    this.#readAll(children, format, out);
    out.endParagraph(keepsBlank);
  }

  #keepsBlank(element: Element): boolean {
    if (!/^(p|h\d)$/.test(element.localName) || this.#origin === 'paste') return false;
    return this.#origin === 'own' || (!element.hasAttributes() && element.firstChild?.nodeName === 'BR');
  }

  /** Word writes an item as a paragraph with `mso-list:l0 level2 lfo1`, which starts with its marker as text. */
  #readWordItem(element: Element, style: Declarations, format: Format, out: BlockBuilder): void {
    const [, listId, level = ''] = /^(\S*) ?level(\d+)/.exec(style['mso-list']!) ?? [];
    const spans = [...element.querySelectorAll('span')];
    const marker = spans.find((span) => this.#source.styleOf(span)['mso-list'] === 'ignore');
    marker?.remove();
    const number = numberOf(marker?.textContent.trim() ?? '');
    const blocks = this.blocksOf(element.childNodes, format);
    if (blocks.length) out.addFlatItem({ depth: depthOf(level), number, listId, blocks });
  }

  #readList(element: Element, format: Format, out: BlockBuilder): void {
    const start = startOf(element);
    const items: Node[][] = [];
    for (const child of element.childNodes) {
      if (!(child instanceof HTMLLIElement)) {
        // Google Docs puts a nested list beside its item, not inside it.
        const blocks = this.blocksOf([child], format);
        if (blocks.length && !items.length) items.push([]);
        for (const block of blocks) items.at(-1)!.push(block);
        continue;
      }
      const style = this.#source.styleOf(child);
      if (isHidden(child, style)) continue;
      const blocks = this.blocksOf(child.childNodes, formatInside(child, style, format));
      // Word for the web gives each item a list of its own.
      const { ariaLevel, listid: listId } = child.dataset;
      if (ariaLevel) out.addFlatItem({ depth: depthOf(ariaLevel), number: start, listId, blocks });
      else if (blocks.length || this.#origin !== 'paste') items.push(blocks);
    }
    if (items.length) out.addBlock(list(items.map(listItem), start));
  }

  #readTable(table: HTMLTableElement, format: Format, out: BlockBuilder): void {
    if (table.caption) this.#read(table.caption, format, out);
    const rows: SourceCell[][] = [];
    for (const row of table.rows) {
      const rowStyle = this.#source.styleOf(row);
      if (isHidden(row, rowStyle)) continue;
      const rowFormat = formatInside(row, rowStyle, format);
      const cells = [...row.cells].map((element) => {
        const cellFormat = formatInside(element, this.#source.styleOf(element), rowFormat);
        return { element, blocks: this.blocksOf(element.childNodes, cellFormat) };
      });
      rows.push(cells);
    }
    const cells = rows.flat();
    // A table that only lays out a page or a mail is not worth keeping, and one cell of a sheet is just its text.
    const isLayout = table.getAttribute('role') === 'presentation' || (cells.length === 1 && this.#origin === 'paste');
    if (isLayout) for (const block of cells.flatMap(({ blocks }) => blocks)) out.addBlock(block);
    else if (cells.length) out.addBlock(this.#tables.build(rows));
  }
}

const isHidden = (element: Element, style: Declarations): boolean =>
  element.hasAttribute('hidden') || style.display === 'none' || style['mso-hide'] === 'all';

/** Throws `TooLarge` for input that is past a limit. */
export function readHtml(html: string, origin: Origin): Reading {
  // Some programs copy the rows of a table without the table.
  const hasLooseRows = /^<(tr|td|th|tbody|thead|col|colgroup)$/i.test(/<(?!meta)[a-z]+/i.exec(html)?.[0] ?? '');
  const source = parseInert(hasLooseRows ? `<table>${html}</table>` : html);
  const reader = new Reader(source, origin);
  const blocks = reader.blocksOf(source.root.childNodes, { marks: [] });
  return { blocks: origin !== 'own' && blocks.every(isBlank) ? [] : blocks, lostMedia: reader.lostMedia };
}
