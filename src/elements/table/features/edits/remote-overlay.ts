import { html } from 'lit';
import { hasFocusWithin } from '../../../../core/dom/focus-within.js';
import { translator } from '../../../../core/i18n/messages.js';
import type { Edits } from '../../../../data/editing/edits.js';
import { RemoteEdits } from '../../../../data/editing/remote-edits.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import type { PatchedResult } from '../../../../data/remote/patched-result.js';
import { PLAIN_LIST } from '../../../../data/remote/sightings.js';
import { seek } from '../../../../data/remote/splices.js';
import { arrangementOf } from '../../../../data/rows/arrangement.js';
import { isDataRow, type Query, type RowEntry, type RowModel } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { Rows } from '../../api/row-overlay.js';
import { useServerChanges, type RenewedLayer, type ServerChanges } from '../live-changes/server-changes.js';
import { predictFilter } from '../selection-summary/predict-filter.js';
import type { Overlay } from './overlay.js';

const text = translator({ 'edits.totals-wait': 'Some totals are left out until the changes are saved.' });

/** Lays the edits over a server's rows. */
export class RemoteOverlay extends RemoteEdits implements Overlay, RenewedLayer, GridFeature {
  readonly #grid: GridApi;
  readonly #edits: Edits;
  readonly #saving: ReadonlySet<RowEdit>;
  readonly #changes: ServerChanges;
  /** What the table last showed. */
  #last: { view?: string; origin?: RowModel | undefined } = {};
  #renewedFor?: PatchedResult;
  /** The addresses under which rows have been changed. */
  readonly #addresses = new Set<string | undefined>();

  constructor(grid: GridApi, edits: Edits, saving: ReadonlySet<RowEdit>) {
    const changes = useServerChanges(grid);
    super(edits, {
      saving,
      isShown: (result) => result === changes.model?.result,
      fieldOf: (id) => grid.column(id)?.field ?? { type: 'text', value: () => undefined },
      predictor: ({ query }) => {
        const passes = predictFilter(grid, query.filter);
        // The parameters of another address may hide a row as a filter does.
        const isAtHome = this.#addresses.size === 1 && this.#addresses.has(grid.source.address);
        return (row) => passes(row) && (isAtHome || undefined);
      },
    });
    this.#grid = grid;
    this.#edits = edits;
    this.#saving = saving;
    this.#changes = changes;
    changes.layer = this;
  }

  get rows(): Rows | undefined {
    return this.#changes.rows;
  }

  get isAddingRows(): boolean {
    return [...this.#saving].some((row) => row.change === 'add');
  }

  tracked(row: RowEdit): void {
    const result = this.#result;
    this.#addresses.add(this.#grid.source.address);
    // While rows load, those on screen may be of the query before.
    if (result && (result.sightings.get(row.key) || !this.#grid.paging.busy)) this.listed(result, row);
  }

  entryOf(key: string): RowEntry | undefined {
    const result = this.#result;
    const known = this.rowOf(key);
    if (known ? !known.isShown : result?.patches.removed.has(key)) return undefined;
    const drawn = this.#grid.view.rows.find((row) => row.key === key && isDataRow(row));
    const data = known?.data ?? result?.patches.rows.get(key) ?? result?.sightings.get(key)?.data ?? drawn?.data;
    return data === undefined ? undefined : { data, index: drawn?.index ?? -1 };
  }

  beforeRenewal(old: PatchedResult, fresh: PatchedResult): void {
    const { view, cursor } = this.#grid;
    // An open editor lies over the rows, and its row must stay beneath it.
    const isEditing = hasFocusWithin(view.element) && !hasFocusWithin(view.tableElement!);
    const row = isEditing ? this.rowOf(cursor.rowKey ?? '') : undefined;
    const keys = view.rows.map(({ key }) => key);
    this.keepPlaces(old, fresh, keys, row);
  }

  applyQuery(query: Query): void {
    const { table, source } = this.#grid;
    const view = JSON.stringify([arrangementOf(query), table.pageIndex]);
    const origin = source.unedited.model;
    if (!this.rows || (view === this.#last.view && origin === this.#last.origin)) return;
    if (origin !== this.#last.origin) this.#edits.forgetOrder();
    this.#last = { view, origin };
    this.release(this.#result);
  }

  afterRead(): void {
    const { paging, source } = this.#grid;
    const result = this.#result;
    if (!result) return;
    if (paging.busy || source.error) {
      // The rows on screen are those of the read before, but must show an edit at once.
      const entries = paging.window.entries.map((entry) =>
        isDataRow(entry) ? { ...entry, data: result.shown(entry.data) } : entry,
      );
      paging.window = { ...paging.window, entries };
    } else if (result !== this.#renewedFor) {
      this.#renewedFor = result;
      this.renewed(result);
      paging.readRange();
    }
  }

  /** A changed row can always be shown: where it was seen, or else among the rows on screen, or else last. */
  beforeReveal(rowKey: string): void {
    const { model } = this.#changes;
    const { view, paging } = this.#grid;
    const result = model?.result;
    if (!model || !result || view.rows.some(({ key }) => key === rowKey)) return;
    const row = this.rowOf(rowKey);
    const place = result.placeOf(rowKey);
    if (place && !result.isPlain) model.base.open!(JSON.parse(place.list));
    if (row?.change && !row.isNew && result.isPlain) {
      const { index } = result.sightings.get(rowKey) ?? seek(result.splicesOf(PLAIN_LIST), paging.window.start);
      this.pin(result, row, { list: PLAIN_LIST, index });
    } else if (row?.change && !place) this.pin(result, row, null);
    this.#grid.invalidate();
  }

  belowFrame(): unknown {
    const result = this.#result;
    const lacksTotals = result && this.totalsOf(result).lacksTotals;
    return lacksTotals ? html`<div class="note">${text(this.#grid.table, 'edits.totals-wait')}</div>` : undefined;
  }

  get #result(): PatchedResult | undefined {
    return this.#changes.model?.result;
  }
}
