// The flatten stage. It turns nested groups into the list of visible rows, for groups in memory and on a server alike.
import type { RowEntry, RowWindow } from '../rows/row-model.js';
import { inStrides, type PausableWork } from '../slices.js';
import type { GroupExpansion, Toggled } from './expansion.js';
import type { GroupValue, PivotCell, Summaries } from './report-query.js';

/** The rows that have the same value in one column, within the group above. */
export interface Group {
  readonly parent?: Group | undefined;
  /** The outermost groups have level 0. The root, which holds all rows, has level -1. */
  readonly level: number;
  readonly value: GroupValue;
  /** The number of data rows in the group, at any depth. */
  rowCount: number;
}

/** Supplies the groups and the rows of an outline. */
export interface GroupSource<G extends Group> {
  /** Returns the groups within a group, in order. Those that are not loaded are holes. */
  childrenOf(group: G): PausableWork<readonly (G | undefined)[]>;
  /** Returns a range of an innermost group's rows, as far as they are loaded. The caller may change the entries. */
  rowsOf(group: G, from: number, to: number): PausableWork<RowEntry[]>;
  summariesOf(group: G): Summaries;
}

export interface OutlineOptions {
  /** The number of levels. */
  depth: number;
  /** The innermost groups can be opened. In a pivot they cannot. */
  showsRows: boolean;
  /** Each open group ends with a row of its totals. */
  footers: boolean;
  expansion: GroupExpansion;
}

/** A row of an outline. The members are those of `aria-posinset` and `aria-setsize`. */
export interface OutlineEntry extends RowEntry {
  setPosition?: number;
  setSize?: number;
}

/** A range of grouped or pivoted rows. */
export interface ReportWindow extends RowWindow {
  /** The levels of the groups. */
  groupBy?: readonly string[];
  /** The levels of the pivot, and the totals of its columns. */
  pivot?: { by: readonly string[]; cells: readonly PivotCell[] } | undefined;
  /** The pivot was left out, because it would have too many columns. */
  isPivotTooWide?: boolean;
  /** For rows in memory, returns a function that gives the number of a group's rows which pass `test`. */
  countRows?(test: (row: unknown, index: number) => boolean): (path: readonly GroupValue[]) => number;
}

/** An open group, with the position of its row. */
interface Branch<G> {
  group: G;
  parent?: Branch<G>;
  position: number;
  setPosition: number;
  setSize: number;
}

/** A run of visible rows within one open group. It costs one entry however many rows it has. */
export type Segment<G> = { start: number; length: number; branch: Branch<G> } & (
  | { kind: 'group'; siblings: readonly (G | undefined)[]; from: number; isLastOpen: boolean }
  | { kind: 'data'; firstRow: number }
  | { kind: 'total' }
);

/** Returns the values of a group and of those around it, outermost first. */
export const pathOf = ({ parent, value }: Group): GroupValue[] => (parent ? [...pathOf(parent), value] : []);

/** Returns the path of the group that a group row or a total row belongs to. */
export const pathOfRow = ({ key = '' }: RowEntry): GroupValue[] => JSON.parse(key.slice(key.indexOf(':') + 1));

/** The visible rows of a tree of groups. */
export class Outline<G extends Group> {
  /** The number of visible rows. */
  count = 0;

  readonly #segments: Segment<G>[] = [];
  readonly #source: GroupSource<G>;
  readonly #options: OutlineOptions;
  /** The number of data rows in the groups that have been added. */
  #rowsBefore = 0;

  private constructor(source: GroupSource<G>, options: OutlineOptions) {
    this.#source = source;
    this.#options = options;
  }

  static *of<G extends Group>(root: G, source: GroupSource<G>, options: OutlineOptions): PausableWork<Outline<G>> {
    const outline = new Outline(source, options);
    const branch = { group: root, position: -1, setPosition: 1, setSize: 1 };
    if (options.depth) yield* outline.#addGroups(branch, options.expansion.root);
    else if (root.rowCount) outline.#add({ kind: 'total', branch, start: 0, length: 1 });
    return outline;
  }

  /** Returns the segments that hold any of the positions from `from` up to `to`, each with its own share of them. */
  *segmentsIn(from: number, to: number): Generator<[segment: Segment<G>, from: number, to: number]> {
    const segments = this.#segments;
    let low = 0;
    let high = segments.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (segments[middle]!.start + segments[middle]!.length <= from) low = middle + 1;
      else high = middle;
    }
    for (; low < segments.length && segments[low]!.start < to; low++) {
      const segment = segments[low]!;
      yield [segment, Math.max(from - segment.start, 0), Math.min(to - segment.start, segment.length)];
    }
  }

  /** Returns a range of the visible rows. It ends at the first row that is not loaded. */
  *window(start: number, size: number): PausableWork<RowWindow> {
    const entries: OutlineEntry[] = [];
    let ancestors: RowWindow['ancestors'];
    for (const [segment, from, to] of this.segmentsIn(start, start + size)) {
      ancestors ??= this.#ancestors(segment.branch);
      yield* this.#addEntries(entries, segment, from, to);
      if (start + entries.length < segment.start + to) break;
    }
    return { start, entries, ancestors: entries.length ? ancestors : [], count: this.count };
  }

  #add(segment: Segment<G>): void {
    if (segment.length) this.#segments.push(segment);
    this.count += segment.length;
  }

  #canOpen({ level }: G): boolean {
    return level < this.#options.depth - 1 || this.#options.showsRows;
  }

  *#addGroups(branch: Branch<G>, toggled?: Toggled): PausableWork {
    const { depth, footers, expansion } = this.#options;
    const siblings = yield* this.#source.childrenOf(branch.group);
    let from = 0;
    const addRun = (to: number, isLastOpen: boolean): void => {
      this.#add({ kind: 'group', branch, siblings, from, isLastOpen, start: this.count, length: to - from });
      from = to;
    };
    for (let at = 0; at < siblings.length; at++) {
      if (at % 256 === 255) yield;
      const group = siblings[at];
      if (!group) continue;
      const own = toggled?.children.get(group.value);
      const firstRow = this.#rowsBefore;
      if (this.#canOpen(group) && (own?.open ?? group.level < expansion.levels)) {
        addRun(at + 1, true);
        const open = { group, parent: branch, position: this.count - 1, setPosition: at + 1, setSize: siblings.length };
        if (group.level < depth - 1) yield* this.#addGroups(open, own);
        else this.#add({ kind: 'data', branch: open, firstRow, start: this.count, length: group.rowCount });
        if (footers) this.#add({ kind: 'total', branch: open, start: this.count, length: 1 });
      }
      this.#rowsBefore = firstRow + group.rowCount;
    }
    addRun(siblings.length, false);
  }

  #summaryRow(kind: 'group' | 'total', group: G): OutlineEntry {
    return {
      kind,
      key: `${kind}:${JSON.stringify(pathOf(group))}`,
      index: -1,
      data: group.value,
      // A row of totals lies within its group.
      level: kind === 'group' ? group.level : group.level + 1,
      childCount: group.rowCount,
      summaries: this.#source.summariesOf(group),
    };
  }

  #ancestors({ group, parent, position, setPosition, setSize }: Branch<G>): NonNullable<RowWindow['ancestors']> {
    if (!parent) return [];
    const own = { ...this.#summaryRow('group', group), expanded: true, position, setPosition, setSize };
    return [...this.#ancestors(parent), own];
  }

  *#addEntries(entries: OutlineEntry[], segment: Segment<G>, from: number, to: number): PausableWork {
    const { group: parent } = segment.branch;
    if (segment.kind === 'total') {
      if (from < to) entries.push(this.#summaryRow('total', parent));
    } else if (segment.kind === 'data') {
      const rows: OutlineEntry[] = yield* this.#source.rowsOf(parent, from, to);
      yield* inStrides(0, rows.length, (first, end) => {
        for (let at = first; at < end; at++) {
          const dataPosition = segment.firstRow + from + at;
          // A server's row has no index in the data, so its position stands in.
          const { data, index } = rows[at]!;
          const place = { level: parent.level + 1, dataPosition, setPosition: from + at + 1, setSize: segment.length };
          entries.push({ data, index: index < 0 ? dataPosition : index, ...place });
        }
      });
    } else {
      const { siblings, length, isLastOpen } = segment;
      for (let at = from; at < to; at++) {
        const group = siblings[segment.from + at];
        if (!group) return;
        const expanded = this.#canOpen(group) ? isLastOpen && at === length - 1 : undefined;
        const place = { setPosition: segment.from + at + 1, setSize: siblings.length };
        entries.push({ ...this.#summaryRow('group', group), expanded, ...place });
        yield;
      }
    }
  }
}
