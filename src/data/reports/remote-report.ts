import type { ListLens, RowList } from '../remote/remote-model.js';
import { RemoteRows, type RemotePage } from '../rows/remote-rows.js';
import type { Query, RowEntry } from '../rows/row-model.js';
import { runWhole, type PausableWork } from '../slices.js';
import { displayOptions, type ReportSchema } from './local-report.js';
import { Outline, pathOf, type Group, type GroupSource, type ReportWindow } from './outline.js';
import { withPivotCells } from './pivot.js';
import type { GroupValue, PivotCell, Summaries, TableGroup } from './report-query.js';

/** A server's answer, checked. Its `rows` are the groups or the records that were asked for. */
export interface ReportPage extends RemotePage {
  /** The number of records within the query's `groupPath`. `totalRowCount` counts the `rows`. */
  recordCount: number;
  pivot?: readonly PivotCell[] | undefined;
}

export type FetchReport = (query: Query, start: number, size: number, signal: AbortSignal) => Promise<ReportPage>;

/** The number of groups or rows to fetch at a time. */
const BLOCK_SIZE = 100;
const SPARE_BLOCKS = 50;
/** The most groups whose content is fetched side by side. */
const MAX_REQUESTS = 6;

interface RemoteGroup extends Group {
  summaries: Summaries;
  /** The number of rows that the server has counted. A lens may show more or fewer. */
  recordCount: number;
  /** The groups within this one that have arrived. Until the first do, one hole stands for them all. */
  children: (RemoteGroup | undefined)[];
  /** Fetches what the group holds. It is absent until the group is opened. */
  loader?: RemoteRows;
}

/** The groups of one query on a server. The content of a group is fetched when it first comes into view. */
export class RemoteReport {
  readonly #query: Query;
  readonly #schema: ReportSchema;
  readonly #fetch: FetchReport;
  readonly #lens?: () => ListLens | undefined;
  readonly #root: RemoteGroup = {
    level: -1,
    value: null,
    rowCount: 0,
    recordCount: 0,
    summaries: {},
    children: [undefined],
  };
  readonly #loaders: RemoteRows[] = [];
  #grand?: Pick<ReportPage, 'summaries' | 'pivot'>;
  #outline?: { of: string; rows: Outline<RemoteGroup> };
  #arrivals = 0;

  constructor(query: Query, schema: ReportSchema, fetch: FetchReport, lens?: () => ListLens | undefined) {
    this.#lens = lens;
    this.#query = query;
    this.#schema = schema;
    this.#fetch = fetch;
  }

  /** Each answer may reveal open groups, so this fetches in rounds until the range is complete. */
  read(start: number, size: number, signal?: AbortSignal): ReportWindow | Promise<ReportWindow> {
    signal?.throwIfAborted();
    const pending = this.#grand
      ? this.#requestRange(start, size)
      : [this.#loaderOf(this.#root).read(this.#query, 0, 1)];
    if (!pending.length) return this.readNow(start, size);
    return Promise.all(pending).then(() => this.read(start, size, signal));
  }

  readNow(start: number, size: number): ReportWindow {
    const { groupBy = [], pivotBy } = this.#query;
    const { summaries, pivot } = this.#grand ?? {};
    return {
      ...runWhole(this.#currentOutline().window(start, size)),
      dataCount: this.#root.recordCount,
      summaries,
      groupBy,
      pivot: pivotBy && { by: pivotBy, cells: pivot ?? [] },
    };
  }

  /** Returns the position of an innermost group's first row, or -1 if that row is not among the visible ones. */
  startOf(path: readonly GroupValue[]): number {
    const wanted = JSON.stringify(path);
    for (const [{ kind, branch, start }] of this.#currentOutline().segmentsIn(0, Infinity))
      if (kind === 'data' && JSON.stringify(pathOf(branch.group)) === wanted) return start;
    return -1;
  }

  /** Aborts the requests that are under way, and lets those that have failed be sent again. */
  cancel(): void {
    for (const loader of this.#loaders) loader.cancel();
  }

  #requestRange(start: number, size: number): unknown[] {
    // The runs of one group's children are joined, because a loader aborts the blocks that its last read did not need.
    const ranges = new Map<RemoteGroup, [from: number, to: number]>();
    for (const [segment, from, to] of this.#currentOutline().segmentsIn(start, start + size)) {
      if (segment.kind === 'total') continue;
      const { group } = segment.branch;
      const offset = segment.kind === 'group' ? segment.from : 0;
      ranges.set(group, [ranges.get(group)?.[0] ?? offset + from, offset + to]);
    }
    const pending: unknown[] = [];
    for (const [group, [from, to]] of ranges) {
      const result = this.#contentOf(group).read(this.#query, from, to - from);
      if (result instanceof Promise) pending.push(result);
      if (pending.length === MAX_REQUESTS) break;
    }
    return pending;
  }

  #currentOutline(): Outline<RemoteGroup> {
    const query = this.#query;
    const { expansion, footers } = displayOptions(this.#schema, query);
    const lens = this.#lens?.();
    const of = `${this.#arrivals} ${expansion.version} ${footers} ${lens?.version}`;
    if (this.#outline?.of === of) return this.#outline.rows;
    const source: GroupSource<RemoteGroup> = {
      childrenOf({ children }) {
        for (const child of children)
          if (child) child.rowCount = child.recordCount + (lens?.growthOf(pathOf(child)) ?? 0);
        return given(children);
      },
      rowsOf: (group, from, to) => {
        const loaded = group.loader ? this.#contentOf(group).readNow(query, from, to - from).entries : [];
        return given(loaded.map(({ data }): RowEntry => ({ data, index: -1 })));
      },
      summariesOf: ({ summaries }) => summaries,
    };
    const options = { depth: query.groupBy?.length ?? 0, showsRows: !query.pivotBy, expansion, footers };
    this.#outline = { of, rows: runWhole(Outline.of(this.#root, source, options)) };
    return this.#outline.rows;
  }

  /** Returns what reads the groups or the rows within a group. */
  #contentOf(group: RemoteGroup): RowList {
    const loader = this.#loaderOf(group);
    const holdsRows = group.parent && group.level + 1 === this.#query.groupBy!.length;
    return (holdsRows && this.#lens?.()?.listOf(pathOf(group), loader)) || loader;
  }

  #loaderOf(group: RemoteGroup): RemoteRows {
    if (group.loader) return group.loader;
    const { groupBy = [] } = this.#query;
    const holdsGroups = group.level + 1 < groupBy.length;
    // The totals of a group came with the group, so its rows are asked for without them.
    const asked = holdsGroups || !group.parent ? this.#query : { ...this.#query, summaries: undefined };
    const query = group.parent ? { ...asked, groupPath: pathOf(group) } : asked;
    group.loader = new RemoteRows({
      blockSize: () => (groupBy.length ? BLOCK_SIZE : 1),
      spare: () => (holdsGroups ? Infinity : SPARE_BLOCKS),
      fetch: async (_query, start, size, signal) => {
        const page = await this.#fetch(query, start, size, signal);
        signal.throwIfAborted();
        this.#accept(group, page, start, holdsGroups);
        return page;
      },
    });
    this.#loaders.push(group.loader);
    return group.loader;
  }

  #accept(parent: RemoteGroup, page: ReportPage, start: number, holdsGroups: boolean): void {
    this.#arrivals++;
    parent.rowCount = page.recordCount;
    parent.recordCount = page.recordCount;
    if (!parent.parent) {
      this.#grand = page;
      parent.summaries = withPivotCells(page.summaries, page.pivot);
    }
    if (!holdsGroups) return;
    (page.rows as TableGroup[]).forEach(({ value, count, summaries, pivot }, at) => {
      parent.children[start + at] = {
        parent,
        level: parent.level + 1,
        value: value ?? null,
        rowCount: count,
        recordCount: count,
        summaries: withPivotCells(summaries, pivot),
        children: [undefined],
      };
    });
    parent.children.length = page.totalRowCount;
  }
}

/** Returns work that has its result at once. */
function* given<Result>(result: Result): PausableWork<Result> {
  yield;
  return result;
}
