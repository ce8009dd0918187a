import { sameList } from '../../../shared/same-list.js';
import { Service } from '../../api/service.js';
import { appendAllFields, remoteCoverage, scopeOfAll } from './server-selection.js';
import { detailOf, MANY_ROWS } from './detail.js';
import { SubmittedKeys } from './submitted-keys.js';
import { readAttribute } from '../../../../core/element/attributes.js';
import { dataOf } from '../../../../core/template/expression/interpolate.js';
import { toText } from '../../../../core/template/expression/conversions.js';
import { RowIndexSet } from '../../../../data/rows/row-index-set.js';
import { RowKeySet, type KeyedRow } from '../../../../data/rows/row-key-set.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import type { FeatureElement } from '../../api/feature-element.js';
import type { GridApi } from '../../api/grid-api.js';
import type { SelectionDetail } from '../../api/public-types.js';
import { CHANGES } from '../../api/row-changes.js';
import { pageEntries } from '../../api/row-lookup.js';

/** Says which rows "all" means: those that pass the filter on every page, or those of this page. */
export type AllScope = 'all' | 'page';

/** A selection as the author has named it. It is pending until the table has the rows to look it up in. */
interface PendingSelection {
  by: 'keys' | 'rows' | 'indexes';
  items: unknown;
}

/** A tag that holds a `SelectionModel`: a row selection or a checkbox column. */
export interface SelectionOwner {
  readonly choice: SelectionModel;
  /** Whether the user may change the selection. */
  readonly changeable: boolean;
  setAll(marked: boolean, scope?: AllScope): void;
}

export const SELECTION_OWNER = new Service<SelectionOwner>();

/** Returns what the coverage of a scope depends on. */
const coverageInputs = ({ source: { model }, paging }: GridApi, marks: RowKeySet, scope: AllScope): unknown[] => [
  marks,
  model,
  model?.version,
  scope === 'all' ? JSON.stringify(paging.query.filter) : paging.resultKey,
];

function* without(entries: Iterable<RowEntry>, skips: (entry: RowEntry) => boolean): Generator<RowEntry> {
  for (const entry of entries) if (!skips(entry)) yield entry;
}

/** Holds the selected rows of one tag. It follows changes of the table's data, and submits the keys with the form. */
export class SelectionModel {
  marks = new RowKeySet();
  /** Returns true for a row that selecting all must leave out. */
  skips?: (entry: RowEntry) => boolean;
  /** The number of changes that wait for a server's rows. Until they are made, no key is submitted. */
  awaited = 0;

  readonly #host: FeatureElement;
  readonly #fieldName: () => string | undefined;
  readonly #submitted: SubmittedKeys;
  #pending?: PendingSelection;
  #dataset?: unknown;
  /** The rows of a server that "all" stood for at the last drawing. */
  #remoteScope?: string;
  /** The rows of a server that the screen shows. They lag behind `#remoteScope` while it is slow or fails. */
  #shownScope?: string;
  #published: unknown[] = [];
  readonly #coverage = new Map<AllScope, [inputs: unknown[], value: boolean | 'mixed']>();

  /**
   * @param fieldName - Returns the name under which the keys are submitted.
   * @param field - The form-associated element that submits them.
   */
  constructor(host: FeatureElement, fieldName: () => string | undefined, field: HTMLElement = host) {
    this.#fieldName = fieldName;
    this.#submitted = new SubmittedKeys(host, field);
    this.#host = host;
  }

  has(entry: RowEntry): boolean {
    const { marks } = this;
    const known = marks instanceof RowIndexSet ? isDataRow(entry) && marks.hasEntry(entry) : undefined;
    return known ?? marks.has(entry.key ?? this.#host.grid!.keyOf(entry));
  }

  get isEmpty(): boolean {
    return !this.marks.all && !this.marks.size;
  }

  /** Whether "all" would mean other rows than those that the user sees, so that the user must not select all. */
  get isAllUnseen(): boolean {
    return !!this.#host.grid?.source.remote && this.#shownScope !== this.#remoteScope;
  }

  get detail(): SelectionDetail {
    const namedByKeys = this.#pending?.by === 'keys' && !this.#host.grid?.source.dataset;
    return namedByKeys ? detailOf(new RowKeySet(this.#resolve(this.#pending!))) : detailOf(this.marks);
  }

  /** The positions on the page of the selected rows. */
  get indexes(): number[] {
    const { grid } = this.#host;
    return grid && !this.isEmpty ? pageEntries(grid).flatMap((entry, at) => (this.has(entry) ? at : [])) : [];
  }

  /** Selects the rows that the author names, as soon as the table has rows. It fires no event. */
  request(by: PendingSelection['by'], items: unknown): void {
    this.#pending = { by, items };
    const { grid } = this.#host;
    if (grid && !grid.table.isUpdatePending) this.#applyPending(grid);
    grid?.invalidate();
  }

  /** Replaces the selection, and drops any that is pending. */
  set(marks: RowKeySet): void {
    this.#pending = undefined;
    this.marks = marks;
    this.#host.grid?.invalidate();
    this.#publish();
  }

  keyed(entries: Iterable<RowEntry>): KeyedRow[] {
    const { grid } = this.#host;
    return grid ? Array.from(entries, (entry) => [entry.key ?? grid.keyOf(entry), entry.data]) : [];
  }

  /** Returns `base` with some rows selected or deselected. */
  with(entries: readonly RowEntry[], marked: boolean, base = this.marks): RowKeySet {
    const indexed = entries.length > MANY_ROWS || base instanceof RowIndexSet ? this.#indexed(base) : undefined;
    return indexed?.withEntries(entries, marked) ?? base.with(this.keyed(entries), marked);
  }

  /** Returns the selection as it would be with all rows of a scope selected, or with none of them. */
  withAll(marked: boolean, scope: AllScope): RowKeySet {
    const { grid } = this.#host;
    if (!grid) return this.marks;
    if (grid.source.remote && scope === 'all') return new RowKeySet([], marked);
    const { dataCount, length, query } = grid.paging;
    const isLarge = (scope === 'all' ? dataCount : length) > MANY_ROWS || this.marks instanceof RowIndexSet;
    const indexed = isLarge ? this.#indexed(this.marks) : undefined;
    const isEveryRow = scope === 'all' && !query.filter.criteria.length && !this.skips;
    if (indexed && isEveryRow) return marked ? indexed.withAll() : new RowKeySet();
    const marks =
      indexed?.withEntries(this.#entries(scope), marked) ?? this.marks.with(this.keyed(this.#entries(scope)), marked);
    // The coverage of a large selection is known now, which spares the next drawing a second pass over the rows.
    if (indexed && !this.skips) this.#coverage.set(scope, [coverageInputs(grid, marks, scope), marked]);
    return marks;
  }

  /** Tells whether all, some or none of the rows of a scope are selected. */
  coverage(scope: AllScope): boolean | 'mixed' {
    const { grid } = this.#host;
    const { marks } = this;
    if (!grid || this.isEmpty) return false;
    if (grid.source.remote && scope === 'all') return remoteCoverage(grid, marks);
    const rowCount = (grid.store && !this.skips && grid.source.dataset?.rows.length) || 0;
    // Among very many rows, the counts spare a pass over all of them.
    if (rowCount > MANY_ROWS && marks.size === rowCount) return true;
    if (rowCount > MANY_ROWS && scope === 'all' && !grid.paging.query.filter.criteria.length) return 'mixed';
    const inputs = coverageInputs(grid, marks, scope);
    const known = this.#coverage.get(scope);
    if (known && sameList(known[0], inputs)) return known[1];
    let value: boolean | 'mixed' | undefined;
    for (const entry of this.#entries(scope)) {
      const has = this.has(entry);
      value = has === (value ?? has) ? has : 'mixed';
      if (value === 'mixed') break;
    }
    value ??= false;
    this.#coverage.set(scope, [inputs, value]);
    return value;
  }

  /** Brings the selection up to date with the table's data. Call it before each drawing. */
  sync(): void {
    const { grid } = this.#host;
    if (!grid) return;
    const { source } = grid;
    if (!source.remote && source.dataset && source.dataset !== this.#dataset) {
      this.#dataset = source.dataset;
      const { marks } = this;
      const followed = marks.size ? grid.get(CHANGES)?.follow(marks) : undefined;
      if (!followed && marks.size && !marks.all)
        this.#pending ??= grid.keyed
          ? { by: 'keys', items: [...marks.rows.keys()] }
          : { by: 'rows', items: [...marks.rows.values()] };
      this.marks = followed ?? new RowKeySet();
    }
    this.#applyPending(grid);
    if (source.remote) this.#followServer(grid);
    this.#publish();
  }

  /** Returns to the selection that the attributes declare, for a form's reset. */
  reset(attributes: readonly string[]): void {
    this.request('keys', []);
    for (const name of attributes.flatMap((each) => [each, each.replace('-', '')])) {
      if (this.#host.hasAttribute(name)) readAttribute(this.#host, name);
    }
  }

  /** Returns the same rows as a set that takes a million more quickly, if the table has its rows in a store. */
  #indexed(marks: RowKeySet): RowIndexSet | undefined {
    if (marks instanceof RowIndexSet) return marks;
    const { grid } = this.#host;
    if (!grid?.store || !grid.source.dataset || marks.all) return undefined;
    // The array is copied, because the page may change it in place before it calls `refresh()`.
    const rows = grid.source.dataset.rows.slice();
    const empty = new RowIndexSet({ rows, keyOf: (entry) => grid.keyOf(entry) });
    const entries: RowEntry[] = [];
    const selected = new Set(marks.rows.values());
    for (let index = 0; index < rows.length && entries.length < marks.size; index++) {
      const data = rows[index];
      if (selected.has(data) && marks.has(grid.keyOf({ data, index }))) entries.push({ data, index });
    }
    return entries.length === marks.size ? empty.withEntries(entries, true) : undefined;
  }

  #entries(scope: AllScope): Iterable<RowEntry> {
    const grid = this.#host.grid!;
    const entries =
      scope === 'page' ? pageEntries(grid) : (grid.source.model?.matching?.(grid.paging.query.filter) ?? []);
    return this.skips ? without(entries, this.skips) : entries;
  }

  /** Drops a selection of all rows when "all" comes to mean other rows, and stores the rows that arrive for its keys. */
  #followServer(grid: GridApi): void {
    const scope = scopeOfAll(grid);
    if (this.marks.all && scope !== (this.#remoteScope ?? scope)) this.marks = new RowKeySet();
    this.#remoteScope = scope;
    if (!grid.paging.busy && !grid.source.error) this.#shownScope = scope;
    const { marks } = this;
    const arrived = this.keyed(grid.paging.window.entries).filter(
      ([key, data]) => marks.rows.has(key) && marks.rows.get(key) !== data,
    );
    if (arrived.length) this.marks = marks.with(arrived, !marks.all);
  }

  #applyPending({ source, paging }: GridApi): void {
    const ready = source.remote
      ? this.#pending?.by === 'keys' || paging.window.entries.length
      : source.sample.length && (this.#pending?.by !== 'indexes' || !paging.busy);
    if (!this.#pending || !ready) return;
    this.set(new RowKeySet(this.#resolve(this.#pending)));
  }

  #resolve({ by, items }: PendingSelection): KeyedRow[] {
    const { grid } = this.#host;
    const found = dataOf(this.#host, by === 'rows' ? 'row-datas' : `row-${by}`, items);
    const list: unknown[] = [found ?? []].flat();
    if (by === 'indexes')
      return grid ? this.keyed(list.flatMap((at) => pageEntries(grid, Number(at), Number(at) + 1))) : [];
    if (!list.length) return [];
    const { rows, partial } = (grid?.source.remote ? undefined : grid?.source.dataset) ?? {};
    if (by === 'rows' && !grid?.keyed) {
      const wanted = new Set(list);
      return this.keyed((rows ?? []).flatMap((data, index) => (wanted.has(data) ? { data, index } : [])));
    }
    const named = new Map<string, unknown>(
      by === 'rows'
        ? this.keyed(list.map((data) => ({ data, index: -1 })))
        : list.map((key) => [toText(key), undefined]),
    );
    // A key that no row has is dropped, so that a deleted row is not submitted.
    const known = this.keyed(rows?.map((data, index) => ({ data, index })) ?? []).filter(([key]) => named.has(key));
    return rows && !partial ? known : [...named, ...known];
  }

  #publish(): void {
    const { grid } = this.#host;
    const name = this.awaited ? undefined : this.#fieldName();
    const inputs = [name, this.marks, this.#pending, this.marks.all && grid?.paging.dataCount];
    if (sameList(inputs, this.#published)) return;
    this.#published = inputs;
    const { marks } = this;
    if (name && !marks.all && marks.size > MANY_ROWS) return this.#submitted.defer(name, () => marks.rows.keys());
    const fields = new FormData();
    if (name) {
      for (const key of this.detail.rowKeys) fields.append(name, key);
      if (grid?.source.remote && this.marks.all) appendAllFields(grid, this.marks, fields, name);
    }
    this.#submitted.set(fields);
  }
}
