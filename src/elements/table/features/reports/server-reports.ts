import type { ListLens, RemoteModel, RowList } from '../../../../data/remote/remote-model.js';
import type { ReportSchema } from '../../../../data/reports/local-report.js';
import { RemoteReport, type FetchReport, type ReportPage } from '../../../../data/reports/remote-report.js';
import type { GroupValue, ReportAnswer } from '../../../../data/reports/report-query.js';
import { RemoteRows } from '../../../../data/rows/remote-rows.js';
import { ungrouped, type Query, type ReadWatcher, type RowWindow } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';
import { askServer } from '../server/ask-server.js';
import { toPage } from '../server/server-rows.js';
import { findRefusedPart, Refusals, Unsupported } from './refusals.js';

const isOutline = ({ groupBy, pivotBy }: Query): boolean => !!(groupBy ?? pivotBy);

const isCount = (value: unknown): boolean => value != null && Number.isSafeInteger(Number(value)) && Number(value) >= 0;

/** Checks that an answer has the parts that its query asked for. */
function toReportPage(query: Query, answer: unknown, rowsPath?: string): ReportPage {
  const { groupBy, groupPath = [], pivotBy } = query;
  const { groups, totalGroupCount, summaries, pivot, groupBy: applied }: ReportAnswer = Object(answer);
  if (groupBy && JSON.stringify(applied) !== JSON.stringify(groupBy)) throw new Unsupported('groupBy');
  if (pivotBy && !groupPath.length && !Array.isArray(pivot)) throw new Unsupported('pivotBy');
  if (groupPath.length >= (groupBy?.length ?? 0)) {
    const page = toPage(answer, rowsPath);
    return { ...page, pivot, recordCount: page.totalRowCount };
  }
  const { totalRowCount } = answer as { totalRowCount?: unknown };
  const isComplete = Array.isArray(groups) && groups.every((group) => isCount(group?.count));
  if (!isComplete || !isCount(totalGroupCount) || !isCount(totalRowCount)) {
    throw new Error(
      'The answer has no groups. Send { "groups": [{ "value": …, "count": 12 }], "totalGroupCount": 34, "totalRowCount": 1234 }.',
    );
  }
  return {
    rows: groups.map((group) => ({ ...group, count: Number(group.count) })),
    totalRowCount: Number(totalGroupCount),
    recordCount: Number(totalRowCount),
    summaries,
    pivot,
  };
}

/** Adds groups and pivots to the model of a server's rows. */
export class ServerReports implements RemoteModel {
  readonly refusals: Refusals;
  lens?: ListLens;

  readonly #grid: GridApi;
  readonly #plain: RemoteRows;
  readonly #schema: ReportSchema;
  #current?: { key: string; report: RemoteReport };
  #seenVersion?: string;

  constructor(grid: GridApi, plain: RemoteRows, schema: ReportSchema, refusals = new Refusals()) {
    this.refusals = refusals;
    this.#grid = grid;
    this.#plain = plain;
    this.#schema = schema;
  }

  get version(): string {
    return `${this.#schema.expansion.version} ${this.#schema.footers}`;
  }

  read(query: Query, start: number, size: number, signal?: AbortSignal): RowWindow | Promise<RowWindow> {
    const report = this.#reportFor(query);
    const result = report ? this.#readGroups(report, query, start, size, signal) : this.#list.read(query, start, size);
    return result instanceof Promise ? result.catch((error) => this.#fallBack(query, error, signal)) : result;
  }

  readNow(query: Query, start: number, size: number): RowWindow {
    return this.#current?.report.readNow(start, size) ?? this.#list.readNow(query, start, size);
  }

  async readAll(query: Query, start: number, size: number, watcher?: ReadWatcher): Promise<RowWindow> {
    const { groupBy, groupPath, allOpen } = query;
    if (!isOutline(query)) return this.#plain.readAll(ungrouped(query), start, size, watcher);
    if (!groupPath)
      return (allOpen ? this.#createReport(query) : this.#reportFor(query)!).read(start, size, watcher?.signal);
    // A server gives rows only below the last level, so the group's own level is made the last.
    const within = { ...ungrouped(query), groupBy: groupBy?.slice(0, groupPath.length), groupPath };
    const rows = new RemoteRows({ fetch: this.#fetch, blockSize: () => size, spare: () => 0 });
    return rows.readAll(within, start, size);
  }

  fork(): ServerReports {
    return new ServerReports(this.#grid, this.#plain.fork(), this.#schema, this.refusals);
  }

  startOf(path: readonly GroupValue[]): number {
    return this.#current?.report.startOf(path) ?? -1;
  }

  open(path: readonly GroupValue[]): void {
    path.forEach((_, level) => this.#schema.expansion.set(path.slice(0, level + 1), true));
  }

  /** The records of a query without groups. */
  get #list(): RowList {
    return this.lens?.listOf([], this.#plain) ?? this.#plain;
  }

  readonly #fetch = async (query: Query, start: number, size: number, signal: AbortSignal): Promise<ReportPage> => {
    const { table } = this.#grid;
    return toReportPage(query, await askServer(table, query, start, size, { signal }), table.rowsPath);
  };

  #createReport(query: Query): RemoteReport {
    const fetch: FetchReport = async (...request) => {
      const page = await this.#fetch(...request);
      if (!query.allOpen) this.#grid.source.markLoaded();
      return page;
    };
    return new RemoteReport(query, this.#schema, fetch, () => this.lens);
  }

  /** Returns the groups of a query, unless it has none. Those of the query before are let go. */
  #reportFor(query: Query): RemoteReport | undefined {
    const key = JSON.stringify(query);
    if (key !== this.#current?.key || this.version !== this.#seenVersion) this.#current?.report.cancel();
    this.#seenVersion = this.version;
    if (key !== this.#current?.key)
      this.#current = isOutline(query) ? { key, report: this.#createReport(query) } : undefined;
    return this.#current?.report;
  }

  #readGroups(
    report: RemoteReport,
    query: Query,
    start: number,
    size: number,
    signal?: AbortSignal,
  ): RowWindow | Promise<RowWindow> {
    if (this.#grid.source.sample.length) {
      this.#plain.cancel();
      return report.read(start, size, signal);
    }
    // The columns take their types and formats from the first rows, which an answer with groups does not have.
    const both = [this.#plain.read(ungrouped(query), 0, 1), report.read(start, size, signal)] as const;
    return both.some((each) => each instanceof Promise) ? Promise.all(both).then(([, window]) => window) : both[1];
  }

  /** If the server has refused one part of the query, the table asks again without it, and this read is abandoned. */
  async #fallBack(query: Query, error: unknown, signal?: AbortSignal): Promise<never> {
    const probe = (less: Query): Promise<unknown> => this.#fetch(less, 0, 1, signal ?? new AbortController().signal);
    const part = signal?.aborted ? undefined : await findRefusedPart(query, error, probe);
    if (part && !signal?.aborted) {
      this.refusals.add(query, part, error);
      this.#grid.invalidate();
      this.#grid.table.updateNow();
    }
    throw error;
  }
}
