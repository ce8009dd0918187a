import { html } from 'lit';
import { messageOf, report } from '../../../../core/element/report.js';
import { GroupExpansion } from '../../../../data/reports/expansion.js';
import { MAX_PIVOT_COLUMNS } from '../../../../data/reports/levels.js';
import { createReporter, isReport, type ReportSchema } from '../../../../data/reports/local-report.js';
import type { ReportWindow } from '../../../../data/reports/outline.js';
import type { SummaryFunction, SummaryName } from '../../../../data/reports/report-query.js';
import { LocalRows } from '../../../../data/rows/local-rows.js';
import type { Reporter } from '../../../../data/rows/pipeline.js';
import { RemoteRows } from '../../../../data/rows/remote-rows.js';
import { ungrouped, type Query, type ReadWatcher, type RowModel } from '../../../../data/rows/row-model.js';
import type { Field, ValueType } from '../../../../data/values.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { ExportedReport, GridFeature } from '../../api/grid-feature.js';
import { REPORTS, type ReportProvider } from '../../api/reports.js';
import { sampleHasValues } from '../../api/row-lookup.js';
import { exportedReport } from './exported-report.js';
import { SummaryFooter } from './footer.js';
import { ServerReports } from './server-reports.js';
import { text } from './text.js';

/** Whether a column is known not to hold a type. A column whose first rows are blank may yet hold anything. */
export const lacksType = (grid: GridApi, field: Field, type: ValueType): boolean =>
  field.type !== type && sampleHasValues(grid, field);

/** Sums up the columns that have a `summary`, and answers the groups and pivots that `x-row-grouping` asks for. */
export default class Reports implements GridFeature, ReportProvider, ReportSchema {
  readonly expansion = new GroupExpansion();
  readonly reporter: Reporter = createReporter(this);
  footers = false;
  /** What the table cannot do as it was asked to. The sentences are shown below it, and gathered anew at each update. */
  readonly problems = new Set<string>();

  readonly #grid: GridApi;
  readonly #serverModels = new WeakMap<RowModel, ServerReports>();

  constructor(grid: GridApi) {
    this.#grid = grid;
    REPORTS.register(this);
    grid.addFeature(new SummaryFooter(grid));
  }

  get locale(): string {
    return this.#grid.locale;
  }

  readonly field = (id: string): Field => {
    const { source } = this.#grid;
    const field = this.#grid.column(id)?.field ?? { type: 'text', value: () => undefined };
    const remarks = source.dataset?.remarks;
    // A file's own line of totals would otherwise be added to the total.
    return remarks?.size
      ? { ...field, value: (row, index) => (remarks.has(row) ? undefined : field.value(row, index)) }
      : field;
  };

  readonly sortField = (id: string): GridColumn['sort'] => this.#grid.column(id)?.sort;

  readonly summaryFunction = (id: string): SummaryFunction => {
    const { summary, element = this.#grid.table } = this.#grid.column(id)!;
    return (values, rows) => {
      try {
        return (summary as SummaryFunction)(values, rows) ?? null;
      } catch (error) {
        report(element, `its summary failed: ${messageOf(error)}`);
        return null;
      }
    };
  };

  extend(model: RowModel): RowModel {
    if (!(model instanceof RemoteRows)) return model;
    if (!this.#serverModels.has(model)) this.#serverModels.set(model, new ServerReports(this.#grid, model, this));
    return this.#serverModels.get(model)!;
  }

  beforeRead(): void {
    this.problems.clear();
  }

  refineQuery(base: Query): Query {
    const { table, source } = this.#grid;
    const { model } = source.unedited;
    let query = { ...base, ...this.#summaries() };
    if (!isReport(query) || !model) return query;
    // Totals of the rows that happen to be loaded must never pass for the totals of all.
    if (!(model instanceof ServerReports || (model instanceof LocalRows && !source.dataset?.partial))) {
      this.#complain('report.unavailable');
      return ungrouped(query);
    }
    if (query.pivotBy && !query.summaries && !query.customSummaries) {
      if (source.sample.length) this.#complain('report.pivot-without-values');
      query = { ...query, pivotBy: undefined };
    }
    return model instanceof ServerReports ? model.refusals.apply(query, table, this.problems) : query;
  }

  afterRead(): void {
    const { paging, source } = this.#grid;
    const { isPivotTooWide, summaries }: ReportWindow = paging.window;
    if (isPivotTooWide) this.#complain('report.pivot-too-wide', MAX_PIVOT_COLUMNS);
    if (source.remote && paging.query.summaries && !summaries && !paging.busy && paging.dataCount)
      this.#complain('report.unsupported-summaries');
  }

  belowFrame(): unknown {
    const { table, source } = this.#grid;
    const problems = source.error ? [] : [...this.problems];
    for (const problem of problems) report(table, problem);
    return problems.map((problem) => html`<div class="note" role="alert">${problem}</div>`);
  }

  async exportedReport(watcher?: ReadWatcher): Promise<ExportedReport | undefined> {
    const { paging, source } = this.#grid;
    return source.model && isReport(paging.query) ? exportedReport(this.#grid, this, watcher) : undefined;
  }

  #complain(key: Parameters<typeof text>[1], ...values: (string | number)[]): void {
    this.problems.add(text(this.#grid.table, key, ...values));
  }

  /** Returns the summaries to ask for. Those of hidden columns are among them, so that showing one costs nothing. */
  #summaries(): Pick<Query, 'summaries' | 'customSummaries'> {
    const grid = this.#grid;
    const named: [string, SummaryName][] = [];
    const custom: string[] = [];
    for (const { id, label, summary, field } of grid.allColumns) {
      if (!summary) continue;
      const isFunction = typeof summary === 'function';
      if (!field) this.#complain('report.no-values', label || id);
      else if (isFunction && grid.source.remote) this.#complain('report.function-on-server', label || id);
      else if (isFunction) custom.push(id);
      else if (/^(sum|avg)$/.test(summary) && lacksType(grid, field, 'number'))
        this.#complain('report.not-numbers', label || id);
      else named.push([id, summary]);
    }
    return {
      ...(named.length && { summaries: Object.fromEntries(named) }),
      ...(custom.length && { customSummaries: custom }),
    };
  }
}

/** Returns a table's reports feature, and adds it if the table has none yet. */
export function useReports(grid: GridApi): Reports {
  if (!grid.get(REPORTS)) grid.addFeature(new Reports(grid));
  return grid.get(REPORTS) as Reports;
}
