import { readAttribute } from '../../core/element/attributes.js';
import { setFormValue } from '../../core/element/form-value.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/operators.js';
import { RowKeySet, type KeyedRow } from '../../data/rows/row-key-set.js';
import type { RowEntry } from '../../data/rows/row-model.js';
import type { TableFeature } from './feature.js';
import type { Grid } from './grid.js';
import type { SelectionDetail } from './public-types.js';
import { pageEntries } from './row-lookup.js';

/** Which rows "all" means: those that pass the filter on every page, or those of this page. */
export type AllScope = 'all' | 'page';

/** Rows as an author names them. */
interface Wish {
  by: 'keys' | 'rows' | 'indexes';
  items: unknown;
}

/** A tag that marks rows: a selection or a checkbox column. */
export interface Chooser {
  readonly choice: RowChoice;
  /** Whether the user may change it. */
  readonly changeable: boolean;
  setAll(marked: boolean, scope?: AllScope): void;
}

/** The marked rows of a tag: kept true to the table's data, and submitted with the form. */
export class RowChoice {
  marks = new RowKeySet();
  /** Rows that "all" leaves out. */
  skips?: (entry: RowEntry) => boolean;

  readonly #host: TableFeature;
  readonly #field: HTMLElement;
  /** What waits for the rows to be there. */
  #wish?: Wish;
  #dataset?: unknown;
  #published: unknown[] = [];
  readonly #coverage = new Map<AllScope, [inputs: unknown[], value: boolean | 'mixed']>();

  /** @param field - The form-associated element that submits the keys. */
  constructor(host: TableFeature, field: HTMLElement = host) {
    this.#field = field;
    this.#host = host;
  }

  has(key: string): boolean {
    return this.marks.has(key);
  }

  get isEmpty(): boolean {
    return !this.marks.all && !this.marks.rows.size;
  }

  get detail(): SelectionDetail {
    const wished = this.#wish?.by === 'keys' && !this.#host.grid?.source.dataset;
    return wished ? detailOf(new RowKeySet(this.#resolve(this.#wish!))) : detailOf(this.marks);
  }

  /** The places on the page of the marked rows. */
  get indexes(): number[] {
    const { grid } = this.#host;
    return grid && !this.isEmpty
      ? pageEntries(grid).flatMap((entry, at) => (this.has(grid.keyOf(entry)) ? at : []))
      : [];
  }

  /** Marks the rows that the author names, as soon as the table has rows. */
  want(by: Wish['by'], items: unknown): void {
    this.#wish = { by, items };
    const { grid } = this.#host;
    if (grid && !grid.table.isUpdatePending) this.#grant(grid);
    grid?.invalidate();
  }

  /** Takes on marks that the user or a method made. */
  set(marks: RowKeySet): void {
    this.#wish = undefined;
    this.marks = marks;
    this.#host.grid?.invalidate();
    this.#publish();
  }

  keyed(entries: Iterable<RowEntry>): KeyedRow[] {
    const { grid } = this.#host;
    return grid ? Array.from(entries, (entry) => [grid.keyOf(entry), entry.data]) : [];
  }

  /** The marks with all rows of that scope marked, or none of them. */
  withAll(marked: boolean, scope: AllScope): RowKeySet {
    if (this.#host.grid?.source.remote && scope === 'all') return new RowKeySet([], marked);
    return this.marks.with(this.keyed(this.#entries(scope)), marked);
  }

  /** Whether all, some or none of the rows of that scope are marked. */
  coverage(scope: AllScope): boolean | 'mixed' {
    const { grid } = this.#host;
    const { marks } = this;
    if (!grid || this.isEmpty) return false;
    if (grid.source.marks && scope === 'all') return grid.source.marks.coverage(marks);
    const inputs = [
      marks,
      grid.model,
      scope === 'all' ? JSON.stringify(grid.paging.query.filter) : grid.paging.resultKey,
    ];
    const known = this.#coverage.get(scope);
    if (known?.[0].every((input, at) => input === inputs[at])) return known[1];
    const seen = new Set<boolean>();
    for (const entry of this.#entries(scope)) if (seen.add(marks.has(grid.keyOf(entry))).size > 1) break;
    const value = seen.size > 1 ? 'mixed' : seen.has(true);
    this.#coverage.set(scope, [inputs, value]);
    return value;
  }

  /** Follows the table's data. Call it before each drawing. */
  sync(): void {
    const { grid } = this.#host;
    if (!grid) return;
    const { source } = grid;
    if (!source.remote && source.dataset && source.dataset !== this.#dataset) {
      this.#dataset = source.dataset;
      const { rows } = this.marks;
      if (rows.size)
        this.#wish ??= grid.keyed ? { by: 'keys', items: [...rows.keys()] } : { by: 'rows', items: [...rows.values()] };
      this.marks = new RowKeySet();
    }
    this.#grant(grid);
    this.marks = source.marks?.follow(this) ?? this.marks;
    this.#publish();
  }

  /** Returns to what the attributes say, as a form's reset does. */
  reset(attributes: readonly string[]): void {
    this.want('keys', []);
    for (const name of attributes.flatMap((each) => [each, each.replace('-', '')])) {
      if (this.#host.hasAttribute(name)) readAttribute(this.#host, name);
    }
  }

  *#entries(scope: AllScope): Generator<RowEntry> {
    const grid = this.#host.grid!;
    const entries = scope === 'page' ? pageEntries(grid) : (grid.local?.matching(grid.paging.query.filter) ?? []);
    for (const entry of entries) if (!this.skips?.(entry)) yield entry;
  }

  #grant({ source, paging }: Grid): void {
    const ready = source.remote
      ? this.#wish?.by === 'keys' || paging.window.entries.length
      : source.sample.length && (this.#wish?.by !== 'indexes' || !(paging.busy || paging.held));
    if (!this.#wish || !ready) return;
    this.set(new RowKeySet(this.#resolve(this.#wish)));
  }

  #resolve({ by, items }: Wish): KeyedRow[] {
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
    // A key that no row has is dropped, so that a row which is gone is not submitted.
    const known = this.keyed(rows?.map((data, index) => ({ data, index })) ?? []).filter(([key]) => named.has(key));
    return rows && !partial ? known : [...named, ...known];
  }

  #publish(): void {
    const host = this.#host;
    const name =
      (Reflect.get(host, 'name') as string | undefined) ?? ('selects' in host ? host.grid?.table.name : undefined);
    const inputs = [name, this.marks, this.#wish, this.marks.all && host.grid?.paging.count];
    if (inputs.every((input, at) => input === this.#published[at])) return;
    this.#published = inputs;
    const fields = new FormData();
    if (name) {
      for (const key of this.detail.rowKeys) fields.append(name, key);
      host.grid?.source.marks?.submit(this.marks, fields, name);
    }
    setFormValue(this.#field, fields);
  }
}

export function detailOf({ rows, all }: RowKeySet): SelectionDetail {
  const keys = [...rows.keys()];
  return all
    ? { rowKeys: [], rows: [], all, except: keys }
    : { rowKeys: keys, rows: [...rows.values()].filter((row) => row !== undefined), all, except: [] };
}
