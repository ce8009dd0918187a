import type { PropertyValues } from 'lit';
import { CONTEXT } from '../../core/element/element.js';
import { emit } from '../../core/element/events.js';
import { lazy } from '../../core/element/lazy.js';
import { report } from '../../core/element/report.js';
import { languageOf } from '../../core/i18n/messages.js';
import type { Evaluate } from '../../core/template/expression/compile.js';
import { rowExpression } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/operators.js';
import { scopeAt, type Scope } from '../../core/template/scope.js';
import { plainRows, type LocalModel, type Query, type RowEntry, type RowModel } from '../../data/rows/row-model.js';
import { Body } from './body.js';
import { isFreeCell } from './column-base.js';
import type { Column } from './column.js';
import type { Read } from './data-column.js';
import type { DataTable } from './data-table.js';
import { Filters } from './filters.js';
import { Layout } from './layout.js';
import { Paging } from './paging.js';
import type { TableState } from './public-types.js';
import type { RowSelection } from './selection.js';
import { Sorting } from './sorting.js';
import { Source } from './source.js';
import type { GridColumn, Plugin } from './types.js';
import { View } from './view.js';

/** The properties of the table that its columns are built from. */
const SHAPING = /^(var|rowKey|locale|sortable|column.*|.*Var)$/;

const engine = lazy(() => import('./local-model.js'));
const extras = lazy(() => import('./extras.js'));

/** The attributes that only the extras act on. */
const EXTRA = /^(stateKey|row(Class|Height)|column(Classes|sOrder)|iteration|.*(GridLines|Separator)$)/;

/** A tag in another tree, as the default paginator is, goes with the modules: WebKit gives it no consistent place. */
const inPageOrder = (table: Node) => {
  const isTag = (each: unknown): each is Node => each instanceof Node && each.getRootNode() === table.getRootNode();
  return (a: unknown, b: unknown): number =>
    isTag(a) && isTag(b)
      ? a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING
        ? -1
        : 1
      : +isTag(b) - +isTag(a);
};

/** The workings of one table: its parts, the columns and the row model that they add up to, and the order of an update. */
export class Grid {
  readonly source: Source;
  readonly filters: Filters;
  readonly sorting: Sorting;
  readonly paging: Paging;
  readonly layout: Layout;
  readonly body: Body;
  readonly view: View;

  /** Tags in the order of the page, then the modules that the table loaded. */
  plugins: Plugin[] = [];
  /** Every column, as declared. */
  allColumns: GridColumn[] = [];
  /** The columns that are drawn, in their order. */
  columns: GridColumn[] = [];
  local?: LocalModel;
  locale = 'en';
  /** The column whose menu was opened last. */
  currentColumn?: { index: number; id: string };
  /** Goes up when cells must be filled again although their rows are the same. */
  contentVersion = 0;

  /** State from script or from storage that waits for the columns it names. */
  pendingState?: Partial<TableState>;
  /** The table cannot be drawn right until the extras are in. */
  waiting = false;
  /** The next update draws, although a read is under way. */
  urgent = false;

  /** The extras, if this table has needed them. */
  installed?: ReturnType<typeof extras>;

  #stale = true;
  #loaded = false;
  #key?: Read;

  constructor(readonly table: DataTable) {
    this.source = new Source(this);
    this.filters = new Filters(this);
    this.sorting = new Sorting(this);
    this.paging = new Paging(this);
    this.layout = new Layout(this);
    this.body = new Body(this);
    this.view = new View(this);
  }

  get model(): RowModel | undefined {
    return this.source.remote ?? this.local;
  }

  get selection(): RowSelection | undefined {
    return this.plugins.find((plugin) => 'selects' in plugin) as RowSelection | undefined;
  }

  /** Whether rows have keys of their own, and not just their places in the data. */
  get keyed(): boolean {
    return !!this.#key;
  }

  column(id: string): GridColumn | undefined {
    return this.allColumns.find((column) => column.id === id);
  }

  /** The less common features, if they are here. If not, they are fetched and the columns are built again. */
  extras(): ReturnType<typeof extras> {
    const module = extras(this.table);
    this.waiting = !module;
    if (module && !this.installed) {
      this.installed = module;
      module.install(this);
      this.invalidate(true);
    }
    return module;
  }

  /** Has the code that sorts and filters fetched, ahead of need. */
  warmUp(): void {
    if (this.local) engine(this.table);
  }

  /** Whether the model can answer a query. If not yet, the table updates when it can. */
  canAnswer({ sort, filter }: Query): boolean {
    if (this.source.remote || !(sort.length || filter.criteria.length)) return true;
    const module = engine(this.table);
    module?.useLocalRows(this);
    return !!module;
  }

  /** Whether to leave the screen as it is for now: a sort or filter that ends before the next frame is drawn only once. */
  postpones(): boolean {
    const { paging, source } = this;
    const slow = (): unknown => paging.busy ?? paging.held;
    if (this.urgent || this.waiting || source.remote || !this.body.rows.length || !slow()) return (this.urgent = false);
    requestAnimationFrame(() => slow() && ((this.urgent = true), this.invalidate()));
    return true;
  }

  plug(plugin: Plugin, shapesColumns = false): void {
    this.plugins.push(plugin);
    this.invalidate(shapesColumns);
  }

  unplug(plugin: Plugin, shapesColumns = false): void {
    this.plugins = this.plugins.filter((each) => each !== plugin);
    this.invalidate(shapesColumns);
  }

  /** Has the table drawn again and, with `columns`, its columns built again first. */
  invalidate(columns = false): void {
    this.#stale ||= columns;
    this.table.requestUpdate();
  }

  /** Goes to the first row after the user changed the sort or a filter, and fires the event for it. */
  restart(event: 'sort' | 'filter', detail: object): void {
    this.layout.hold();
    this.table.pageIndex = 0;
    this.invalidate();
    emit(this.table, event, { detail });
  }

  /** Has `load` fired once the new rows are drawn. */
  loaded(): void {
    this.#loaded = true;
  }

  /** Turns an expression into a function of a row. One scope serves all rows, since it may run a million times. */
  reader(evaluate: Evaluate, variables?: Record<string, unknown>): Read {
    const { table } = this;
    const name = table.var;
    const scope: Scope = { variables: {}, parent: { variables: variables ?? {}, parent: scopeAt(table) } };
    return (row) => {
      scope.row = scope.variables[name] = row;
      return evaluate(scope);
    };
  }

  keyOf({ data, index }: RowEntry): string {
    const key = this.#key?.(data, index);
    if (key == null && this.table.rowKey)
      report(this.table, 'row-key gives nothing for a row, so its index stands in.');
    return toText(key ?? index);
  }

  /** Brings the rows, the columns and the query up to date, ahead of drawing. */
  prepare(changed: PropertyValues): void {
    const table = this.table as unknown as Record<PropertyKey, { length?: number } | undefined>;
    const set = (name: PropertyKey): unknown => EXTRA.test(String(name)) && table[name]?.length;
    if (this.waiting || this.pendingState || [...changed.keys()].some(set)) this.extras();
    this.plugins.sort(inPageOrder(this.table));
    this.source.sync(changed.has('value') || changed.has(CONTEXT));
    this.#stale ||= [...changed.keys()].some((name) => name === CONTEXT || SHAPING.test(String(name)));
    // A server's first rows tell the types of the columns, which a filter's criterion may depend on.
    for (let round = 0; round === 0 || (this.#stale && round < 2); round++) {
      if (this.#stale) this.#build();
      this.sorting.sync();
      for (const plugin of this.plugins) plugin.beforeRead?.();
      this.paging.read();
    }
  }

  draw(): void {
    for (const plugin of this.plugins) plugin.beforeDraw?.();
    this.body.keepingFocus(() => {
      this.view.draw();
      this.drawRows(true);
    });
    if (this.#loaded && !this.paging.busy && !this.paging.held) {
      this.#loaded = false;
      queueMicrotask(() => emit(this.table, 'load', { detail: { rowCount: this.paging.count } }));
    }
  }

  /** @param repaint - Whether anything but the range of rows may have changed. */
  drawRows(repaint: boolean): void {
    this.body.draw(repaint);
    for (const plugin of this.plugins) plugin.afterDraw?.();
  }

  #build(): void {
    const { table, source } = this;
    this.#stale = false;
    this.contentVersion++;
    this.locale = table.locale ?? languageOf(table);
    this.#key = table.rowKey
      ? this.reader(rowExpression(table, 'row-key', table.rowKey))
      : source.childTable?.keyReader;

    let columns = this.plugins.flatMap((plugin) => plugin.describeColumns?.() ?? []);
    for (const plugin of this.plugins) columns = plugin.columnsDeclared?.(columns) ?? columns;
    if (!this.plugins.some((plugin) => 'field' in plugin && !isFreeCell(plugin as Column)))
      columns.push(...(this.extras()?.inferColumns(this) ?? []));
    const ids = new Set<string>();
    columns.forEach((column, at) => {
      if (ids.has(column.id) && column.element?.matches('[column-id],[id]'))
        report(column.element, `another column has the id "${column.id}".`);
      if (!column.id || ids.has(column.id)) column.id = `column${at + 1}`;
      if (!table.sortable) column.sort = undefined;
      ids.add(column.id);
    });
    if (columns.some(({ fixed, footer, groups }) => fixed || footer || groups.length)) this.extras();
    this.allColumns = columns;
    this.columns = this.installed?.orderColumns(this) ?? columns;
    this.layout.review();
    for (const plugin of this.plugins) plugin.columnsArranged?.(this.columns);
    for (const plugin of this.plugins) plugin.columnsBuilt?.(this.columns);
    this.local = source.dataset && plainRows(source.dataset);
  }
}
