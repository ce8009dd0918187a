import type { PausableWork } from '../slices.js';
import { BLANK, checkSize, squared, type Clip, type ClipCell } from './clip.js';
import { exactCell } from './exact-values.js';
import { attributesOf, decodeHtml, htmlTokens } from './html-tokens.js';

/** The number of tags and texts to read between two chances to pause. */
const STRIDE = 512;

const BLOCK = /^\/?(p|div|li|tr|h\d)$/;

/** Turns the lines of a cell's source into the text that a browser would show. */
function shownText(lines: readonly string[]): string {
  const shown = lines.map((line) => decodeHtml(line.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '')));
  const text = shown.join('\n').replaceAll('\xa0', ' ');
  // An empty cell is written with a `<br>` or a non-breaking space.
  return text.trim() ? text.replace(/\n$/, '') : '';
}

/** Lays cells out as a table does. A merged cell has its value in its first place, and the others are blank. */
class Layout {
  readonly rows: (ClipCell | undefined)[][] = [];
  row = -1;
  #column = 0;
  #count = 0;

  startRow(): void {
    this.rows[++this.row] ??= [];
    this.#column = 0;
    checkSize(this.row);
  }

  add(cell: ClipCell, attributes: ReadonlyMap<string, string>): void {
    const span = (name: string): number => Math.max(parseInt(attributes.get(name) ?? '1') || 1, 1);
    const [width, height] = [span('colspan'), span('rowspan')];
    this.#count += width * height;
    checkSize(this.#count);
    if (this.row < 0) this.startRow();
    while (this.rows[this.row]![this.#column]) this.#column++;
    for (let down = 0; down < height; down++) {
      const row = (this.rows[this.row + down] ??= []);
      for (let across = 0; across < width; across++) row[this.#column + across] = down || across ? BLANK : cell;
    }
  }
}

/**
 * Reads the table in pasted HTML. Returns no rows if there is none, or if there is more than the table, because the
 * clipboard's plain text then says better what was copied.
 */
export function* readHtml(html: string): PausableWork<Clip> {
  const layout = new Layout();
  let open: { lines: string[]; attributes: Map<string, string> } | undefined;
  /** The number of tables that are open inside the cell. */
  let nesting = 0;
  let hasEnded = false;
  /** Excel adds such a row to set the widths of merged columns. */
  let isHiddenRow = false;
  let count = 0;
  const close = (): void => {
    if (open && !isHiddenRow) layout.add(exactCell(shownText(open.lines), open.attributes), open.attributes);
    open = undefined;
  };

  for (const { tag, source } of htmlTokens(html)) {
    if (++count % STRIDE === 0) yield;
    if (!tag) {
      if (open) open.lines[open.lines.length - 1] += source;
      else if (/[^\s\0]/.test(source)) return [];
    } else if (open && (tag === 'table' || (tag === '/table' && nesting))) nesting += tag === 'table' ? 1 : -1;
    else if (!nesting && /^\/?(t[dhr]|table)$/.test(tag)) {
      close();
      if (hasEnded) return [];
      if (tag === 'tr') isHiddenRow = /display:\s*none/i.test(source);
      if (tag === 'tr' && !isHiddenRow) layout.startRow();
      if (tag === 'td' || tag === 'th') open = { lines: [''], attributes: attributesOf(source) };
      hasEnded = tag === '/table';
    } else if (open && (tag === 'br' || (BLOCK.test(tag) && open.lines.at(-1)!.trim()))) open.lines.push('');
    // Google Sheets copies a single cell without a table.
    else if (!open && tag === 'span' && /data-sheets-(value|root)/.test(source))
      open = { lines: [''], attributes: attributesOf(source) };
  }
  close();
  return squared(layout.rows.slice(0, layout.row + 1));
}
