import type { GroupValue } from '../reports/report-query.js';
import type { RemoteRows } from '../rows/remote-rows.js';
import type { Query, RowWindow } from '../rows/row-model.js';
import type { Patches } from './patches.js';
import type { ListLens, RowList } from './remote-model.js';
import { PLAIN_LIST, Sightings, type Spot } from './sightings.js';
import {
  growthBy,
  inListOrder,
  serverRange,
  splicedPosition,
  splicedRows,
  type KeyedRow,
  type Splice,
} from './splices.js';

/** The rows that are not shown where the server has them. */
export interface Arrangement {
  splices: (Splice & Spot)[];
  /** The rows that have no place among the server's, and follow them all. */
  tail: readonly KeyedRow[];
}

/** Adds the user's edits to a result. */
export interface EditLayer {
  readonly version: number;
  /** Returns a row that the layer keeps track of. Its data and its place are then the layer's to decide. */
  rowOf(key: string): KeyedRow | undefined;
  /** Is told that these of its rows have come from the server, or have been changed from outside. */
  arrived(result: PatchedResult, keys: Iterable<string>): void;
  arrange(result: PatchedResult): Arrangement;
  /** Returns a window with counts and totals that include the edits. */
  withTotals(result: PatchedResult, window: RowWindow): RowWindow;
}

export interface PatchContext {
  keyOf(data: unknown): string;
  readonly layer?: EditLayer | undefined;
}

interface Plan {
  version: string;
  splices: Map<string, Splice[]>;
  /** By the path of each group of any level, as JSON. */
  growth: Map<string, number>;
  tail: readonly KeyedRow[];
}

/** Returns a group's path and those of the groups around it, each as JSON. */
export function pathsAround(list: string): string[] {
  const path: GroupValue[] = JSON.parse(list);
  return [...path.map((_, depth) => JSON.stringify(path.slice(0, depth))), list];
}

/** What the browser knows of a server's answers to one query, with the changes that those answers lack. */
export class PatchedResult implements ListLens {
  readonly sightings = new Sightings();
  /** The number of rows that the server has in each list from which some have arrived. */
  readonly counts = new Map<string, number>();

  readonly #lists = new Map<string, RemoteRows>();
  readonly #scanned = new WeakSet<object>();
  #changeCount = 0;
  #plan?: Plan;

  /** @param scope - Identifies the address and the filter, which decide what rows belong to the result. */
  constructor(
    readonly query: Query,
    readonly scope: string,
    readonly patches: Patches,
    private readonly context: PatchContext,
  ) {}

  get version(): string {
    return `${this.#changeCount} ${this.patches.version} ${this.context.layer?.version}`;
  }

  get isPlain(): boolean {
    return !this.query.groupBy && !this.query.pivotBy;
  }

  get hasSeenAll(): boolean {
    const seen = [...this.sightings.entries()].filter(([, { data }]) => data);
    return this.isPlain && seen.length >= (this.counts.get(PLAIN_LIST) ?? Infinity);
  }

  get tail(): readonly KeyedRow[] {
    return this.query.pivotBy ? [] : this.#planned.tail;
  }

  /** Says that the layer now arranges this result differently. */
  touch(): void {
    this.#changeCount++;
  }

  /** Returns a server's row as it is to be shown. */
  shown(data: unknown): unknown {
    const key = this.context.keyOf(data);
    return this.context.layer?.rowOf(key)?.data ?? this.patches.rows.get(key) ?? data;
  }

  splicesOf(list: string): readonly Splice[] {
    return this.#planned.splices.get(list) ?? [];
  }

  growthOf(path: readonly GroupValue[]): number {
    const { growth } = this.#planned;
    return growth.size ? (growth.get(JSON.stringify(path)) ?? 0) : 0;
  }

  /** Returns where a row is shown within its list, if it has a place in one. */
  placeOf(key: string): Spot | undefined {
    const seen = this.sightings.get(key);
    for (const list of new Set([...this.#planned.splices.keys(), seen?.list ?? PLAIN_LIST])) {
      const index = splicedPosition(this.splicesOf(list), key, seen?.list === list ? seen.index : undefined);
      if (index >= 0) return { list, index };
    }
    return undefined;
  }

  listOf(path: readonly GroupValue[], rows: RemoteRows): RowList {
    const list = JSON.stringify(path);
    const readNow: RowList['readNow'] = (query, start, size) => {
      const loaded = rows.readNow(query, ...serverRange(this.splicesOf(list), start, size));
      return this.splice(list, loaded, start, size);
    };
    return {
      readNow,
      read: (query, start, size) => {
        const [from, length] = serverRange(this.splicesOf(list), start, size);
        // Some servers refuse a page that lies past the end.
        const last = Math.max((this.counts.get(list) ?? Infinity) - 1, 0);
        const loading = rows.read(query, Math.min(from, last), length);
        // Only now are the loader's blocks sure to be those of this query.
        this.#lists.set(list, rows);
        const window = (): RowWindow => readNow(query, start, size);
        return loading instanceof Promise ? loading.then(window) : window();
      },
    };
  }

  /** Returns a range of a list, given those of the server's rows that it needs. */
  splice(list: string, loaded: RowWindow, start: number, size: number): RowWindow {
    const splices = this.splicesOf(list);
    const rows = splicedRows(splices, start, size, (index) => {
      const entry = loaded.entries[index - loaded.start];
      return entry && { data: this.shown(entry.data) };
    });
    const entries = rows.map((data, at) => ({ data, index: start + at }));
    return { ...loaded, start, entries, count: loaded.count + growthBy(splices), dataCount: loaded.count };
  }

  /** Takes note of the blocks that have arrived since the last call. */
  scan(): void {
    for (const [list, loader] of this.#lists) {
      for (const [start, { rows }] of loader.blocks) {
        if (!rows || this.#scanned.has(rows)) continue;
        this.#scanned.add(rows);
        this.note(list, start, rows, loader.readNow(this.query, 0, 0).count);
      }
    }
  }

  /** @param keepsAll - With false, only the rows that are changed in some way are remembered. */
  note(list: string, start: number, rows: readonly unknown[], count: number, keepsAll = true): void {
    const { sightings, patches, context } = this;
    const isNeeded = (key: string): boolean => !!context.layer?.rowOf(key) || patches.has(key);
    const needed: string[] = [];
    for (const [at, data] of rows.entries()) {
      const key = context.keyOf(data);
      if (isNeeded(key)) needed.push(key);
      else if (!keepsAll) continue;
      sightings.set(key, { list, index: start + at, data });
    }
    sightings.trim(isNeeded);
    this.counts.set(list, count);
    this.touch();
    context.layer?.arrived(this, needed);
  }

  get #planned(): Plan {
    const { version, sightings, counts } = this;
    if (this.#plan?.version === version) return this.#plan;
    const { layer } = this.context;
    const { splices, tail }: Arrangement = layer?.arrange(this) ?? { splices: [], tail: [] };
    for (const key of this.patches.removed) {
      const seen = !layer?.rowOf(key) && sightings.get(key);
      if (seen) splices.push({ list: seen.list, index: seen.index, drops: 1, rows: [] });
    }
    const plan: Plan = { version, tail, splices: new Map(), growth: new Map() };
    for (const { list, index, drops, rows } of splices) {
      // The list may have become shorter since the place was noted.
      const count = counts.get(list) ?? Infinity;
      if (!plan.splices.has(list)) plan.splices.set(list, []);
      plan.splices.get(list)!.push(index < count ? { index, drops, rows } : { index: count, drops: 0, rows });
    }
    for (const [list, own] of plan.splices) {
      own.sort(inListOrder);
      for (const path of pathsAround(list)) plan.growth.set(path, (plan.growth.get(path) ?? 0) + growthBy(own));
    }
    this.#plan = plan;
    return plan;
  }
}
