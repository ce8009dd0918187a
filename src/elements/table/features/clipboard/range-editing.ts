import { messageOf } from '../../../../core/element/report.js';
import { BLANK, MAX_CELLS, TooManyCells } from '../../../../data/clipboard/clip.js';
import { areaOf, heightOf } from '../../../../data/clipboard/rectangles.js';
import { nextTask } from '../../../../data/slices.js';
import { SELECTED_CELLS, type CellRectangle } from '../../api/cell-ranges.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { Editing } from '../editing/editing.js';
import { RowsMoved } from './bookmark.js';
import { hasCellFocus, onClipboard } from './clipboard-events.js';
import { clearRows, paste, spread, type Command } from './commands.js';
import { allowCopying, copyCells } from './copy.js';
import { fill } from './fill.js';
import { sayDone, sayNote, sayRefused } from './outcome.js';
import { RANGE_FILLING, type RangeFilling } from './service.js';
import { rangeColumnIds, targetRectangles } from './target-cells.js';
import { text } from './text.js';
import { WritePlan } from './write-plan.js';

const DONE = { paste: 'cells.pasted', fill: 'cells.filled', clear: 'cells.cleared', cut: 'cells.cleared' } as const;
type Cause = keyof typeof DONE;

/** A step with more cells than this is made in a task of its own. */
const SMALL_STEP = 1000;

/** Copies, cuts, pastes, clears and fills cells. Its commands run one after the other, in the order of the user's keys. */
export class RangeEditing implements GridFeature, RangeFilling {
  readonly #editing: Editing;
  readonly #grid: GridApi;
  readonly #stops: (() => void)[];
  readonly #abort = new AbortController();

  constructor(editing: Editing) {
    const { grid } = editing;
    this.#editing = editing;
    this.#grid = grid;
    RANGE_FILLING.register(this);
    this.#stops = [
      allowCopying(grid),
      onClipboard(grid, 'cut', (event) => this.#cut(event)),
      onClipboard(grid, 'paste', (event, data) => this.#paste(event, data)),
    ];
  }

  get isEnabled(): boolean {
    return this.#editing.isEnabled;
  }

  fill(source: CellRectangle, target: CellRectangle): void {
    const order = rangeColumnIds(this.#grid);
    const isDown = target.top !== source.top;
    const columnIds = order.filter((id) => source.columnIds.includes(id) || target.columnIds.includes(id));
    const area = { top: Math.min(source.top, target.top), bottom: Math.max(source.bottom, target.bottom), columnIds };
    const isFromEnd = isDown ? target.top < source.top : columnIds[0] !== source.columnIds[0];
    const sourceCount = (isDown ? heightOf(source) : source.columnIds.length) * (isFromEnd ? -1 : 1);
    this.#run('fill', () => fill(this.#grid, area, { sourceCount, direction: isDown ? 'down' : 'forward' }), area);
  }

  fillSelection(direction: 'down' | 'forward'): void {
    const grid = this.#grid;
    const order = rangeColumnIds(grid);
    // A single row is filled from the one above it, and a single column from the one before it.
    const commandFor = (area: CellRectangle): Command => {
      const before = order[order.indexOf(area.columnIds[0]!) - 1];
      if (direction === 'down' && heightOf(area) === 1 && area.top > grid.table.first)
        return fill(grid, { ...area, top: area.top - 1 }, { direction });
      if (direction === 'forward' && area.columnIds.length === 1 && before)
        return fill(grid, { ...area, columnIds: [before, ...area.columnIds] }, { direction });
      return fill(grid, area, { direction });
    };
    this.#run('fill', () => {
      const commands = targetRectangles(grid).map(commandFor);
      return async (plan, signal) => {
        for (const command of commands) await command(plan, signal);
      };
    });
  }

  /** Delete clears a range. One cell is the editor's to clear. */
  handleEvent(event: Event): boolean {
    const { type, key, ctrlKey, metaKey, altKey, shiftKey } = event as KeyboardEvent;
    const isPlain = type === 'keydown' && !(ctrlKey || metaKey || altKey || shiftKey || event.defaultPrevented);
    if (!isPlain || (key !== 'Delete' && key !== 'Backspace') || !hasCellFocus(this.#grid)) return false;
    const rectangles = this.#grid.get(SELECTED_CELLS)?.rectangles ?? [];
    if (areaOf(rectangles) < 2) return false;
    event.preventDefault();
    this.#run('clear', () => spread(this.#grid, rectangles)(BLANK));
    return true;
  }

  stop(): void {
    this.#abort.abort();
    for (const stop of this.#stops) stop();
  }

  #cut(event: ClipboardEvent): void {
    copyCells(this.#grid, event, (bands, rows) => this.#run('cut', () => clearRows(rows.flat(), bands[0]!.columnIds)));
  }

  #paste(event: ClipboardEvent, data: DataTransfer): void {
    const grid = this.#grid;
    const pasted = { text: data.getData('text/plain'), html: data.getData('text/html') };
    const top = grid.table.first;
    const start = { top, bottom: top, columnIds: rangeColumnIds(grid).slice(0, 1) };
    const rectangles = grid.paging.count ? targetRectangles(grid) : [start];
    if (!rectangles.length || !(pasted.text || pasted.html)) return;
    event.preventDefault();
    this.#run('paste', () => paste(this.#editing, rectangles, pasted));
  }

  /**
   * @param start - Notes the rows that the command is for. It is called at once.
   * @param area - The cells to select afterwards, if the command does not say.
   */
  #run(cause: Cause, start: () => Command, area?: CellRectangle): void {
    const editing = this.#editing;
    const grid = this.#grid;
    const { signal } = this.#abort;
    if (!editing.isEnabled)
      return sayRefused(grid, text(grid.table, grid.keyed ? 'cells.not-editable' : 'cells.no-row-key'));
    editing.finishEditor();
    const command = start();
    const selectionNow = (): string => JSON.stringify([grid.get(SELECTED_CELLS)?.rectangles, grid.paging.query]);
    const selection = selectionNow();

    const work = async (): Promise<void> => {
      const plan = new WritePlan(editing);
      await command(plan, signal);
      if (plan.cellCount > SMALL_STEP) await nextTask();
      signal.throwIfAborted();
      const selected = selection === selectionNow() ? (plan.area ?? area) : undefined;
      plan.commit(cause);
      this.#tell(cause, plan);
      await grid.table.updateComplete;
      const drawn = selectionNow();
      if (plan.cellCount > SMALL_STEP) await nextTask();
      if (selected && plan.cellCount && drawn === selectionNow()) grid.get(SELECTED_CELLS)?.select(selected);
    };
    const writing: Promise<void> = (editing.writing ?? Promise.resolve())
      .then(work)
      .catch((error) => (signal.aborted ? undefined : this.#refuse(error)))
      .finally(() => {
        if (editing.writing === writing) editing.writing = undefined;
      });
    editing.writing = writing;
    // A save that the user asks for meanwhile must include these cells.
    editing.problems.waitFor(writing);
  }

  #tell(cause: Cause, plan: WritePlan): void {
    const { table } = this.#grid;
    const counted = (key: Parameters<typeof text>[1], count: number): string[] =>
      count ? [text(table, key, count)] : [];
    const done = [text(table, DONE[cause], plan.cellCount), ...counted('cells.rows-added', plan.newRows.length)];
    const leftOut = [
      ...counted('cells.read-only', plan.readOnlyCount),
      ...counted('cells.rows-left-out', plan.rowsLeftOut),
      ...counted('cells.columns-left-out', plan.columnsLeftOut),
    ];
    if (leftOut.length) sayNote(this.#grid, [...done, ...leftOut].join(' '));
    else sayDone(done.join(' '));
  }

  #refuse(error: unknown): void {
    const { table } = this.#grid;
    let words = text(table, 'cells.failed', messageOf(error));
    if (error instanceof TooManyCells) words = text(table, 'cells.too-many', MAX_CELLS);
    if (error instanceof RowsMoved) words = text(table, 'cells.rows-moved');
    sayRefused(this.#grid, words);
  }
}
