import type { Node } from 'prosemirror-model';
import { MAX_CELLS, TooLarge } from './limits.js';
import { nodes } from './schema.js';

export interface SourceCell {
  element: HTMLTableCellElement;
  blocks: Node[];
}

const cellOf = (isHeader: boolean, blocks: readonly Node[], spans?: object): Node =>
  nodes[isHeader ? 'table_header' : 'table_cell'].create(spans, blocks.length ? blocks : nodes.paragraph.create());

/** Builds the tables of one document, and holds them to one limit together. */
export class TableBuilder {
  #cells = 0;

  /** Returns a table that is a full rectangle, in which no cells overlap. The engine would otherwise mend it, as an edit. */
  build(source: readonly (readonly SourceCell[])[]): Node {
    /** For each column, the first row that no cell covers yet. */
    const freeFrom: number[] = [];
    const covered = source.map(() => 0);
    const rows = source.map((cells, row) => {
      let column = 0;
      const isTaken = (at: number): boolean => freeFrom[at]! > row;
      return cells.map(({ element, blocks }) => {
        while (isTaken(column)) column++;
        let colspan = 1;
        while (colspan < element.colSpan && !isTaken(column + colspan)) colspan++;
        const rowspan = Math.min(element.rowSpan || Infinity, source.length - row);
        for (let at = 0; at < colspan; at++) freeFrom[column++] = row + rowspan;
        if (this.#cells + freeFrom.length * source.length > MAX_CELLS) throw new TooLarge(MAX_CELLS, 'table cells');
        for (let at = row; at < row + rowspan; at++) covered[at]! += colspan;
        return cellOf(element.localName === 'th', blocks, { colspan, rowspan });
      });
    });
    this.#cells += freeFrom.length * source.length;
    const filled = rows.map((cells, row) => {
      const missing = Array.from({ length: freeFrom.length - covered[row]! }, () => cellOf(false, []));
      return nodes.table_row.create(null, [...cells, ...missing]);
    });
    return nodes.table.create(null, filled);
  }
}
