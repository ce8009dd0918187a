import { Edits } from '../../../../data/editing/edits.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { withValues } from '../../../../data/editing/row-values.js';
import type { Place } from '../../../../data/editing/steps.js';
import { acceptSubmission, type SavedRow, type Submission } from '../../../../data/editing/submission.js';
import { arrangementOf } from '../../../../data/rows/arrangement.js';
import type { Query, RowEntry } from '../../../../data/rows/row-model.js';
import { nextTask } from '../../../../data/slices.js';
import { postponed } from '../../api/column-window.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { OVERLAY, type RowOverlay, type Rows } from '../../api/row-overlay.js';
import { followRows } from '../live-changes/row-follower.js';
import { writeRows } from '../live-changes/write-rows.js';
import { SELECTION } from '../selection/service.js';
import { LocalOverlay } from './local-overlay.js';
import type { Overlay } from './overlay.js';
import { RemoteOverlay } from './remote-overlay.js';

/** A step with more changes than this is drawn in a task of its own. */
const LARGE_STEP = 5000;

/** The rows between which others are put. With neither, they go last. */
export interface Neighbours {
  after?: RowEntry | undefined;
  before?: RowEntry | undefined;
}

/** Holds a table's edits, and lays them over its rows. They stay with the table if the tag that made them is replaced. */
export class TableEdits implements GridFeature, RowOverlay {
  readonly edits = new Edits();
  /** The rows that are on their way to a server. */
  readonly saving = new Set<RowEdit>();

  readonly #grid: GridApi;
  readonly #local: Overlay;
  readonly #remote: RemoteOverlay;
  /** The parts of the last query that decide where a row belongs. */
  #arrangement?: string;

  constructor(grid: GridApi) {
    this.#grid = grid;
    this.#local = new LocalOverlay(grid, this.edits);
    this.#remote = new RemoteOverlay(grid, this.edits, this.saving);
    grid.addFeature(this.#remote);
    OVERLAY.register(this);
    this.edits.subscribe((step) => {
      if (step) this.#renew(step.added);
      if (step && step.cells.length + step.added.length + step.removed.length > LARGE_STEP) {
        postponed.add(grid);
        void nextTask().then(() => postponed.delete(grid));
      }
      this.#local.changed(step);
      this.#remote.changed(grid.source.remote ? step : undefined);
      grid.invalidate();
    });
  }

  /** Tells the author why the table's rows cannot be edited, if they cannot. */
  get refusal(): string | undefined {
    const { source, table, keyed } = this.#grid;
    if (source.markup) return 'The rows of a child <table> cannot be edited. Give the table its rows as JSON.';
    if (table.localName === 'x-tree-table') return 'The rows of a tree table cannot be edited.';
    return keyed
      ? undefined
      : `Editing needs a row-key on <${table.localName}>, such as row-key="id", by which an edit stays with its row.`;
  }

  get rows(): Rows | undefined {
    return this.#overlay?.rows;
  }

  /** The field that holds a row's key. It is absent if `row-key` is an expression or a function. */
  get keyField(): string | undefined {
    const { rowKey } = this.#grid.table;
    return typeof rowKey === 'string' && /^[\w$ -]+$/.test(rowKey) ? rowKey : undefined;
  }

  /** Rows stay where they were edited until the user sorts, filters or groups again. */
  applyQuery(query: Query): void {
    const arrangement = arrangementOf(query);
    if (arrangement !== this.#arrangement && this.edits.release()) this.#overlay?.changed();
    this.#arrangement = arrangement;
  }

  /** Returns the record of a row that the user is about to change. To look without making one, use `edits.rows`. */
  track(entry: RowEntry): RowEdit {
    const key = this.#grid.keyOf(entry);
    const known = this.edits.rows.get(key);
    if (known) return known;
    const row = this.edits.track(key, entry.data);
    this.#overlay?.tracked(row, entry);
    return row;
  }

  placeOf({ after, before }: Neighbours): Place {
    return { after: after && this.track(after), before: before && this.track(before) };
  }

  /** Finds a row by its key, whether it passes the filters or not. A row on a server must have been loaded. */
  entryOf(key: string): RowEntry | undefined {
    return this.#overlay?.entryOf(key);
  }

  /** Makes what was sent a part of the source's rows. `saved` has the rows that the server has sent back. */
  accept(submission: Submission, saved?: ReadonlyMap<RowEdit, SavedRow>): void {
    writeRows(this.#grid, acceptSubmission(this.edits, submission, saved));
    this.#keepSelected(submission);
    // The user may have undone a removal while it was being saved.
    this.#renew(submission.rows.map(({ row }) => row));
    this.edits.notify();
  }

  /** Makes new rows of those that are back after the source has deleted them. Only a key that the user types is kept. */
  #renew(rows: readonly RowEdit[]): void {
    const returned = rows.filter((row) => row.hasDeletedKey && !row.isRemoved);
    if (!returned.length) return;
    const { keyField } = this;
    const isTyped = this.#grid.allColumns.some(
      ({ path, element }) =>
        path === keyField &&
        !/^false$/i.test(String((element as { editable?: unknown } | undefined)?.editable ?? false)),
    );
    for (const row of returned)
      this.edits.renew(row, withValues(row.base, keyField && !isTyped ? [[keyField, undefined]] : []));
  }

  /** A selected row stays selected under the key that the server has given it. */
  #keepSelected({ rows }: Submission): void {
    const choice = this.#grid.get(SELECTION)?.choice;
    const rekeyed = rows.filter(({ key, row }) => key !== row.key && choice?.marks.rows.has(key));
    if (!choice || !rekeyed.length) return;
    const { marks } = choice;
    const old = rekeyed.map(({ key, data }) => [key, data] as const);
    const present = rekeyed.map(({ row }) => [row.key, row.data] as const);
    choice.set(marks.with(old, marks.all).with(present, !marks.all));
  }

  get #overlay(): Overlay | undefined {
    if (this.refusal) return undefined;
    return this.#grid.source.remote ? this.#remote : this.#local;
  }
}

/** Returns a table's edits, and adds that feature if the table has none yet. */
export function useEdits(grid: GridApi): TableEdits {
  followRows(grid);
  if (!grid.get(OVERLAY)) grid.addFeature(new TableEdits(grid));
  return grid.get(OVERLAY) as TableEdits;
}
