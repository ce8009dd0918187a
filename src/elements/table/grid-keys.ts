import { CONTROLS, directionOf } from '../../core/tree.js';
import type { Grid } from './grid.js';
import type { RowSelection } from './selection.js';
import type { DrawnRow, Place } from './types.js';

const cellsOf = (row?: DrawnRow): HTMLTableCellElement[] => [...(row?.cells.values() ?? [])].map(({ td }) => td);

/** The keys of the ARIA grid pattern. One cell is the body's tab stop, and the arrows move it. */
export class GridKeys {
  /** The active cell: its row's place on the page, and its own in the row. */
  active = { at: 0, column: 0 };

  readonly #selection: RowSelection;
  #stop?: HTMLElement;

  constructor(selection: RowSelection) {
    this.#selection = selection;
  }

  /** Makes the active cell the tab stop or, while that is scrolled out of sight, one that is drawn. */
  placeTabStop(): void {
    const { grid } = this.#selection;
    const rows = grid?.body.rows ?? [];
    const focused = this.#stop?.matches(':focus') && rows.find(({ trs }) => trs.some((tr) => tr.contains(this.#stop!)));
    if (focused) this.active.at = focused.position - grid!.paging.start;
    const cells = cellsOf(this.#row(this.active.at) ?? (this.active.at < (grid?.paging.length ?? 0) ? rows[0] : rows.at(-1)));
    this.#setStop(cells[this.active.column] ?? cells.at(-1));
  }

  hear(event: Event, { row, cell, column, inControl }: Place): void {
    const { grid } = this.#selection;
    if (!grid) return;
    if (row && cell && /^(pointerdown|focusin)$/.test(event.type)) {
      this.active = { at: row.position - grid.paging.start, column: cellsOf(row).indexOf(cell) };
      this.#setStop(cell);
    }
    if (!(event instanceof KeyboardEvent) || event.defaultPrevented || event.altKey) return;
    const target = event.target as HTMLElement;
    // A checkbox or a link has no use for the arrows, so from there they move on as from its cell.
    const passive = target.matches('a,button,[type=checkbox],[type=radio][form=""]') && /^(Arrow|Page|Home|End)/.test(event.key);
    if (row && inControl && event.key === 'Escape') cell?.focus();
    else if (row ? !inControl || passive : target === grid.view.scroller) {
      if (!this.#onKey(grid, event, row, cell)) return;
    } else if (column && cell?.closest('thead') && !event.shiftKey) {
      if (!this.#onHeaderKey(grid, event, cell, grid.columns.indexOf(column))) return;
    } else return;
    event.preventDefault();
  }

  /** Moves the active cell and the focus. Resolves to the row that it is in. */
  async moveTo(at: number, column = this.active.column, focus = true): Promise<DrawnRow | undefined> {
    const { grid } = this.#selection;
    if (!grid?.paging.length) return undefined;
    const wanted = (this.active = { at: Math.min(Math.max(at, 0), grid.paging.length - 1), column });
    const place = wanted.at;
    if (!this.#row(place)) await grid.paging.viewport?.reveal(place);
    if (this.active !== wanted) return undefined;
    const row = this.#row(place);
    const cells = cellsOf(row);
    this.active = { at: place, column: Math.min(Math.max(column, 0), cells.length - 1) };
    const cell = cells[this.active.column];
    this.#setStop(cell);
    if (focus) cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return row;
  }

  #row(at: number): DrawnRow | undefined {
    const { body, paging } = this.#selection.grid ?? {};
    return body?.rows.find(({ position }) => position === paging!.start + at);
  }

  #setStop(cell?: HTMLElement): void {
    if (cell) cell.tabIndex = 0;
    const old = this.#stop;
    this.#stop = cell;
    if (!old || old === cell) return;
    // Taking the attribute from the cell that has the focus would send the focus to the top of the page.
    if (old.matches(':focus')) old.addEventListener('blur', () => old === this.#stop || old.removeAttribute('tabindex'), { once: true });
    else old.removeAttribute('tabindex');
  }

  /** Returns whether the key meant something. */
  #onKey(grid: Grid, event: KeyboardEvent, row?: DrawnRow, cell?: HTMLElement): boolean {
    const selection = this.#selection;
    const { key, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    const selects = selection.keyboardSupport;
    const { at, column } = this.active;
    const paged = grid.paging.pageCount > 1 && grid.table.paginationKeyboardSupport;
    const screenful = Math.max(Math.floor(Math.min(grid.view.scroller.clientHeight, innerHeight) / (row?.tr.offsetHeight || 40)) - 3, 1);
    const across = key === 'ArrowRight' ? directionOf(grid.table) : key === 'ArrowLeft' ? -directionOf(grid.table) : 0;
    const control = cell?.querySelector<HTMLElement>(`:is(${CONTROLS},x-collapsible-sub-table-toggler):not(label,:disabled,[type=hidden],[tabindex="-1"])`);
    const to = (
      { ArrowUp: at - 1, ArrowDown: at + 1, ...(!(paged && command) && { Home: 0, End: Infinity }), ...(!paged && { PageUp: at - screenful, PageDown: at + screenful }) } as Record<string, number>
    )[key];

    if (across) void this.moveTo(at, command ? across * Infinity : column + across);
    else if (key === 'ArrowUp' && !at && !shiftKey) this.#headerControls(grid, column).at(-1)?.focus();
    else if (to !== undefined) {
      const follows = selects && !(command && key.startsWith('Arrow')) && (shiftKey || !selection.ticks);
      if (shiftKey) selection.anchor ??= grid.paging.start + at;
      void this.moveTo(to).then((reached) => reached && follows && selection.pick(reached, { range: shiftKey, toggle: shiftKey && selection.ticks }));
    } else if (key === ' ' && control?.matches('[type=checkbox]')) control.click();
    else if (key === ' ' && row && selects) selection.pick(row, { range: shiftKey, toggle: command || selection.selects === 'many' });
    else if (command && key.toLowerCase() === 'a' && selects && selection.selects === 'many' && selection.changeable) selection.setAll(true);
    else if ((key === 'Enter' || key === 'F2') && control) {
      control.focus();
      if (key === 'Enter' && control.matches('a,button')) control.click();
    } else return false;
    return true;
  }

  /** What takes the focus in a column's header and below it. */
  #headerControls({ body, columns }: Grid, column: number): HTMLElement[] {
    const cells = (body.element.parentNode as HTMLTableElement).tHead?.querySelectorAll<HTMLElement>('[data-column]') ?? [];
    return [...cells].flatMap((cell) =>
      cell.dataset.column === columns[column]?.id ? (cell.querySelector<HTMLElement>(CONTROLS) ?? (cell.matches('[tabindex]') ? cell : [])) : [],
    );
  }

  #onHeaderKey(grid: Grid, { key, target }: KeyboardEvent, cell: HTMLElement, column: number): boolean {
    if ((target as Element).matches('select,[role=separator]')) return false;
    const controls = this.#headerControls(grid, column);
    const level = controls.findIndex((control) => cell.contains(control));
    if (key === 'ArrowDown' && level === controls.length - 1) void this.moveTo(this.#row(0) ? 0 : this.active.at, column);
    else if (key === 'ArrowDown' || key === 'ArrowUp') controls[level + (key === 'ArrowUp' ? -1 : 1)]?.focus();
    else if (/^Arrow/.test(key) && cell.matches('th')) {
      const step = (key === 'ArrowRight' ? 1 : -1) * directionOf(grid.table);
      let next: HTMLElement | undefined;
      for (let at = column + step; !next && grid.columns[at]; at += step) next = this.#headerControls(grid, at)[0];
      next?.focus();
    } else return false;
    return true;
  }
}
