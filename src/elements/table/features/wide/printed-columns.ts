import { css } from 'lit';
import { translator } from '../../../../core/i18n/messages.js';
import { headerStacks } from '../../api/cells.js';
import type { GridApi } from '../../api/grid-api.js';
import type { DrawHooks, GridFeature } from '../../api/grid-feature.js';
import { styleLightDom } from '../../api/light-dom.js';

const text = translator({ 'table.printed-columns': 'Only columns 1–{0} of {1} are printed.' });

/** A table of this many pixels is printed at about a quarter of its size. Smaller text could not be read. */
const WIDEST = 2800;

const styles = css`
  div:where(.x-measuring) .x-unprinted {
    display: none;
  }
  @media print {
    div:where(.x-printing) .x-unprinted {
      display: none;
    }
  }
`;

/** Leaves the last columns off the paper if the table would otherwise be too small to read. */
export default class PrintedColumns implements GridFeature {
  readonly #grid: GridApi;

  constructor(grid: GridApi) {
    this.#grid = grid;
    styleLightDom(grid.table, styles);
  }

  trimForPrint(): ReturnType<DrawHooks['trimForPrint']> {
    const { table, view, columns } = this.#grid;
    const element = view.tableElement!;
    for (const cell of element.querySelectorAll(':scope>*>tr>.x-unprinted')) cell.classList.remove('x-unprinted');
    const cols = element.querySelectorAll(':scope>colgroup>col');
    let width = element.offsetWidth;
    let count = columns.length;
    while (width > WIDEST && count > 1) width -= cols[--count]?.getBoundingClientRect().width ?? 0;
    if (count === columns.length) return undefined;

    const stacks = headerStacks([...element.rows]);
    // A cell that spans columns is printed if the first of them is.
    const printed = new Set(stacks[count - 1]);
    for (const cell of stacks.slice(count).flat()) if (!printed.has(cell)) cell.classList.add('x-unprinted');
    return { count, note: text(table, 'table.printed-columns', count, columns.length) };
  }
}
