import type { PropertyValues } from 'lit';
import { CONTEXT } from '../../../core/element/element.js';
import { languageOf } from '../../../core/i18n/messages.js';
import { fieldReader } from '../../../core/template/expression/access.js';
import type { Evaluate } from '../../../core/template/expression/compile.js';
import { scopeAt, type Scope } from '../../../core/template/scope.js';
import { isDataRow, type Query, type RowEntry } from '../../../data/rows/row-model.js';
import type { RowStore } from '../../../data/rows/row-store.js';
import type { Field } from '../../../data/values.js';
import type { GridColumn, RowReader } from '../api/columns.js';
import { fieldOf } from '../api/fields.js';
import type { GridApi, TableHost } from '../api/grid-api.js';
import type { GridFeature, Invalidation } from '../api/grid-feature.js';
import type { RowKeys } from '../api/row-source.js';
import type { Service } from '../api/service.js';
import { withTimeZone } from '../api/time-zone.js';
import { ColumnLayout } from '../model/column-layout.js';
import { declareColumns, visibleColumns } from '../model/column-list.js';
import { FeatureLoader } from '../model/feature-loader.js';
import { inPageOrder } from '../model/feature-order.js';
import { Paging } from '../model/paging.js';
import { revealRow } from '../model/reveal.js';
import { declaredKeys } from '../model/row-keys.js';
import { Sorting } from '../model/sorting.js';
import { SourceController } from '../model/source.js';
import { Cursor } from '../view/cursor.js';
import { View } from '../view/view.js';
import { ON_DEMAND_FEATURES } from './default-features.js';

/** The table's properties that affect more than the view. A feature names its own in `invalidatedBy`. */
const INVALIDATED_BY: Readonly<Record<PropertyKey, Invalidation>> = {
  [CONTEXT]: 'columns',
  var: 'columns',
  rowKey: 'columns',
  locale: 'columns',
  sortable: 'columns',
  columnsOrder: 'layout',
  columnIdVar: 'layout',
  columnIndexVar: 'layout',
  rowIndexVar: 'layout',
  rowKeyVar: 'layout',
};

/** Joins the model, the view and the features of one table, and runs the steps of an update in order. */
export class Grid implements GridApi {
  readonly table: TableHost;
  readonly source: SourceController;
  readonly sorting: Sorting;
  readonly paging: Paging;
  readonly layout: ColumnLayout;
  readonly cursor: Cursor;
  readonly view: View;
  readonly loader = new FeatureLoader(this, ON_DEMAND_FEATURES);

  features: GridFeature[] = [];
  allColumns: GridColumn[] = [];
  columns: GridColumn[] = [];
  columnsVersion = 0;
  locale = 'en';

  /** The columns as the features declared them. Arranging works on copies, so that it can be repeated. */
  #declaredColumns: GridColumn[] = [];
  #keys?: RowKeys;
  /** The features that have a hook or offer a service, by that hook or service. */
  readonly #featureLists = new Map<unknown, readonly GridFeature[]>();
  readonly #stale = new Set<Invalidation>(['columns']);
  readonly #pendingWork = new Set<Promise<unknown>>();

  constructor(table: TableHost) {
    this.table = table;
    this.source = new SourceController(this);
    this.sorting = new Sorting(this);
    this.paging = new Paging(this);
    this.layout = new ColumnLayout(this);
    this.cursor = new Cursor(this);
    this.view = new View(this, this.cursor);
  }

  get store(): RowStore | undefined {
    return this.source.store;
  }

  get keyed(): boolean {
    return !!this.#keys?.stable;
  }

  /** The slow read and the other work that `updateComplete` must wait for. */
  get pendingWork(): Promise<unknown>[] {
    return this.paging.busy ? [...this.#pendingWork, this.paging.busy] : [...this.#pendingWork];
  }

  /** Whether a feature is waiting for work that may give the table other columns. */
  get hasPendingWork(): boolean {
    return this.#pendingWork.size > 0;
  }

  column(id: string): GridColumn | undefined {
    const isWanted = (column: GridColumn): boolean => column.id === id;
    // The columns that a pivot generates are only among the visible ones.
    return this.allColumns.find(isWanted) ?? this.columns.find(isWanted);
  }

  filterField(expression: string): Field {
    let field = this.column(expression)?.filterField;
    for (const feature of this.features) field ??= feature.filterField?.(expression);
    // A criterion may come from a user, so an unknown name is read as a field and never evaluated.
    return field ?? fieldOf(this, fieldReader(expression));
  }

  keyOf(entry: RowEntry): string {
    if (!isDataRow(entry)) return entry.key!;
    return this.#keys ? this.#keys.of(entry) : String(entry.index);
  }

  reader(evaluate: Evaluate, variables: Record<string, unknown> = {}): RowReader {
    const name = this.table.var;
    // One scope serves all rows, because the function may run a million times.
    const scope: Scope = { variables: {}, locale: this.locale, parent: { variables, parent: scopeAt(this.table) } };
    return (row) => {
      scope.row = row;
      scope.variables[name] = row;
      return evaluate(scope);
    };
  }

  reveal(row: string | number): Promise<boolean> {
    return revealRow(this, row);
  }

  addFeature(feature: GridFeature, invalidation?: Invalidation): void {
    this.features.push(feature);
    this.#featureLists.clear();
    this.invalidate(invalidation);
  }

  removeFeature(feature: GridFeature, invalidation?: Invalidation): void {
    this.features = this.features.filter((each) => each !== feature);
    this.#featureLists.clear();
    this.invalidate(invalidation);
  }

  get<Provider extends object>(service: Service<Provider>): Provider | undefined {
    return this.getAll(service)[0];
  }

  getAll<Provider extends object>(service: Service<Provider>): readonly Provider[] {
    return this.#featuresWhere(service, (feature) => service.has(feature)) as readonly Provider[];
  }

  featuresWith(hook: keyof GridFeature): readonly GridFeature[] {
    return this.#featuresWhere(hook, (feature) => hook in feature);
  }

  invalidate(what: Invalidation = 'view'): void {
    if (what !== 'view') this.#stale.add(what);
    this.table.requestUpdate();
  }

  waitFor(work: Promise<unknown>): void {
    const settled = Promise.allSettled([work]).then(() => {
      this.#pendingWork.delete(settled);
      this.invalidate();
    });
    this.#pendingWork.add(settled);
  }

  /** Brings the rows, the columns and the query up to date. This is the first half of an update. */
  prepare(changed: PropertyValues): void {
    this.features.sort(inPageOrder(this.table));
    this.#featureLists.clear();
    for (const name of changed.keys()) {
      this.invalidate(INVALIDATED_BY[name]);
      for (const { invalidatedBy } of this.featuresWith('invalidatedBy'))
        this.invalidate(invalidatedBy?.[String(name)]);
    }
    this.source.sync(changed.has('value') || changed.has(CONTEXT));
    this.#buildAndRead();
    // Reading may change the columns. For example, a server's first rows reveal the types that a filter depends on.
    if (this.#stale.size) this.#buildAndRead();
  }

  /** Draws the light DOM. This is the second half of an update. */
  draw(): void {
    for (const feature of this.features) feature.beforeDraw?.();
    this.view.draw();
    this.source.afterDraw();
  }

  /** Abandons the loads and reads that are under way, because the table has left the page. */
  pause(): void {
    this.source.pause();
    this.paging.pause();
  }

  #featuresWhere(key: unknown, test: (feature: GridFeature) => boolean): readonly GridFeature[] {
    if (!this.#featureLists.has(key)) this.#featureLists.set(key, this.features.filter(test));
    return this.#featureLists.get(key)!;
  }

  #buildAndRead(): void {
    const stale = new Set(this.#stale);
    this.#stale.clear();
    if (stale.has('columns')) this.#declareColumns();
    if (stale.size) this.#arrangeColumns();
    this.loader.loadNeeded();
    if (this.loader.pending) return;
    this.sorting.sync();
    for (const feature of this.features) feature.beforeRead?.();
    // A state that has just been applied may change the columns' summaries, which are part of the query.
    if (this.#stale.has('layout')) this.#arrangeColumns();
    let query: Query = { sort: this.sorting.keys, filter: { logic: 'and', criteria: [] } };
    for (const feature of this.features) query = feature.refineQuery?.(query) ?? query;
    query = withTimeZone(this, query);
    this.source.applyQuery(query);
    for (const feature of this.features) feature.applyQuery?.(query);
    this.paging.read(query);
    for (const feature of this.features) feature.afterRead?.();
  }

  #declareColumns(): void {
    this.columnsVersion++;
    this.locale = this.table.locale ?? languageOf(this.table);
    this.#keys = this.source.keys ?? declaredKeys(this);
    const { store, table } = this;
    if (store) {
      store.keyOf = this.keyed ? (data) => this.keyOf({ data, index: -1 }) : undefined;
      store.keyField = typeof table.rowKey === 'string' ? table.rowKey : undefined;
    }
    this.#declaredColumns = declareColumns(this);
  }

  #arrangeColumns(): void {
    this.allColumns = this.#declaredColumns.map((column) => ({ ...column }));
    this.columns = visibleColumns(this);
    for (const feature of this.features) feature.columnsArranged?.(this.columns);
    for (const feature of this.features) feature.columnsBuilt?.(this.columns);
    this.view.columnsChanged();
  }
}
