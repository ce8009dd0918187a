import { markGenerated } from '../../../../core/dom/rerender.js';
import { attr } from '../../../../core/element/attributes.js';
import { observeChildren } from '../../../../core/element/children.js';
import { toBoolean } from '../../../../core/element/coerce.js';
import { paged } from '../../../../core/element/pager.js';
import type { Evaluate } from '../../../../core/template/expression/compile.js';
import { rowExpression } from '../../../../core/template/expression/interpolate.js';
import { isTrue, toText } from '../../../../core/template/expression/conversions.js';
import { bindScope } from '../../../../core/template/scope.js';
import type { Stamp } from '../../../../core/template/template.js';
import { suffixedName } from '../../../../data/field-names.js';
import { submitForm } from '../../../ajax/switching.js';
import { ReadsFile } from '../../../shared/file-attributes.js';
import type { TableHost } from '../../api/grid-api.js';
import { SUB_TABLE } from './service.js';
import { DeclarationElement, grids } from '../../api/feature-element.js';
import type { RowExpression } from '../../api/public-types.js';
import { positionOf } from '../../api/row-lookup.js';
import { styleLightDom } from '../../api/light-dom.js';
import { SubTableTemplate } from './sub-table-template.js';
import { ColumnTracks, trackStyles } from './column-tracks.js';
import type { DrawnRow } from '../../api/columns.js';

interface Detail {
  tr: HTMLTableRowElement;
  stamp: Stamp;
  pattern: SubTableTemplate;
  data: unknown;
}

/**
 * A table under each row of a table, for that row's details. Its children are those of `x-data-table`, and its
 * attributes may hold expressions over the outer row. With as many columns as the outer table, it lines up with them.
 * The methods take a row's key; with none they mean every row.
 *
 * @fires {CustomEvent<{ expanded: boolean, rowKey?: string }>} toggle - It was opened or closed.
 */
export class CollapsibleSubTable extends ReadsFile(DeclarationElement) {
  static override tag = 'x-collapsible-sub-table';
  static override events = ['toggle'];
  static override evaluatesAttributes = /^(?!id$)/;
  static override misplaced = '';

  /** The rows for one outer row, as an expression. */
  @attr.data() value?: string | readonly unknown[];

  /** The address of those rows instead. They are fetched when the sub-table opens. */
  @attr.string() src?: string;

  /** The name of its row in expressions. */
  @attr.string() var = 'row';

  /** What identifies its rows. */
  @attr.expression() rowKey?: RowExpression;

  /** A name for that key in expressions. */
  @attr.string() rowKeyVar?: string;

  /** A name for the status of the iteration in expressions. */
  @attr.string() iterationStatusVar?: string;

  /** The number of rows to skip. */
  @attr.number({ min: 0, integer: true }) first = 0;

  /** Rows on a page. With 0 there is one page. */
  @attr.number({ alias: 'rows', min: 0, integer: true }) pageSize = 0;

  /** Whether it is open at first: true, false, or an expression over the outer row. */
  @attr.expression() expanded: RowExpression | boolean = true;

  /**
   * What opening does. `client` draws it once and keeps it; `ajax` fetches `src` at each opening; `server` submits the
   * form, with the row's key under this tag's id and the new state under `ID.open`. By default `ajax` if there is a `src`.
   */
  @attr.oneOf(['client', 'ajax', 'ajax-lazy', 'server']) expandMode?: 'client' | 'ajax' | 'ajax-lazy' | 'server';

  /** The state that all rows were last given at once. `#rows` has the rows that were opened or closed since. */
  #all?: boolean;
  readonly #rows = new Map<string, boolean>();
  readonly #details = new WeakMap<DrawnRow, Detail>();
  readonly #tracks = new ColumnTracks(this);
  readonly #follower = { hostUpdated: (): unknown => this.#pattern?.isStale && this.#outdate() };
  #pattern?: SubTableTemplate;
  #expanded?: [source: unknown, evaluate: Evaluate];

  constructor() {
    super();
    SUB_TABLE.register(this);
    // The tags inside are a template for the tables in the rows, and must not join the outer table.
    grids.set(this, undefined);
    paged.set(this, undefined);
    styleLightDom(this, trackStyles);
    observeChildren(this, '*', () => this.#outdate());
  }

  override requestUpdate(...change: Parameters<DeclarationElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (#pattern in this && typeof change[0] === 'string' && !/expand/i.test(change[0])) this.#pattern = undefined;
  }

  /** Opens the sub-table. */
  expand(rowKey?: unknown): void {
    this.#set(rowKey, true);
  }

  /** Closes the sub-table. */
  collapse(rowKey?: unknown): void {
    this.#set(rowKey, false);
  }

  /** Opens the sub-table if it is closed, and closes it if it is open. */
  switch(rowKey?: unknown): void {
    this.#set(rowKey, !this.isExpanded(rowKey));
  }

  /** Whether the sub-table is open in the row with that key or, without a key, in every row on screen. */
  isExpanded(rowKey?: unknown): boolean {
    const rows = this.grid?.view.rows ?? [];
    if (rowKey === undefined) return rows.every((row) => this.#isOpen(row));
    const row = rows.find(({ key }) => key === toText(rowKey));
    return row ? this.#isOpen(row) : this.#isOpenUndrawn(toText(rowKey));
  }

  /** Gets the rows of the open sub-tables again. */
  refresh(): void {
    for (const row of this.grid?.view.rows ?? [])
      this.#details.get(row)?.tr.querySelector<TableHost>('x-data-table')?.refresh();
  }

  /** @internal */
  rowAfter(row: DrawnRow): HTMLTableRowElement | undefined {
    const open = this.#isOpen(row);
    const pattern = (this.#pattern ??= this.#makePattern());
    let detail = this.#details.get(row);
    const refetches = (this.expandMode ?? (this.hasAttribute('src') || this.src ? 'ajax' : 'client')) === 'ajax';
    if (detail && (detail.pattern !== pattern || (!open && refetches && !row.edited)))
      detail = void this.#details.delete(row);
    if (open && !detail) {
      const tr = markGenerated(Object.assign(document.createElement('tr'), { className: 'x-sub-table-row' }));
      bindScope(tr, row.scope);
      this.#details.set(row, (detail = { tr, pattern, data: row.data, stamp: pattern.template.stamp(row.scope) }));
      const table = detail.stamp.fragment.firstChild as TableHost;
      pattern.configure(detail.stamp.fragment);
      this.#tracks.align(grids.get(table)!, tr);
      tr.insertCell().append(detail.stamp.fragment);
    }
    if (!detail) return undefined;
    if (detail.data !== row.data) detail.stamp.update();
    detail.data = row.data;
    detail.tr.hidden = !open;
    return detail.tr;
  }

  /** @internal */
  afterDraw(): void {
    const { grid } = this;
    if (!grid) return;
    this.#tracks.update(grid);
    const span = this.#tracks.count || 1;
    for (const row of grid.view.rows) {
      const td = this.#details.get(row)?.tr.cells[0];
      if (td && td.colSpan !== span) td.colSpan = span;
    }
  }

  #makePattern(): SubTableTemplate {
    const pattern = new SubTableTemplate(this);
    // Adding the controller again does no harm, because Lit keeps controllers in a set.
    for (const tag of pattern.tags) tag.addController(this.#follower);
    return pattern;
  }

  #outdate(): void {
    this.#pattern = undefined;
    this.grid?.invalidate();
  }

  /** Whether `expanded` is the same for every row. */
  get #isPlain(): boolean {
    return typeof this.expanded !== 'function' && /^(|true|false)$/i.test(String(this.expanded));
  }

  /** Returns a function that evaluates the present `expanded` attribute for a row. */
  #declared(): Evaluate {
    const source = this.expanded;
    if (this.#expanded?.[0] !== source) {
      const evaluate = this.#isPlain
        ? () => toBoolean(source)
        : rowExpression(this, 'expanded', source as RowExpression);
      // A new value of the attribute replaces whatever the user has opened or closed.
      if (this.#expanded) this.#all = void this.#rows.clear();
      this.#expanded = [source, evaluate];
    }
    return this.#expanded[1];
  }

  #isOpen({ key, scope }: DrawnRow): boolean {
    const declared = this.#declared();
    return this.#rows.get(key) ?? this.#all ?? isTrue(declared(scope));
  }

  /**
   * Tells whether a row that is not drawn is open. An expression cannot be evaluated for a row that is filtered out or
   * not loaded.
   */
  #isOpenUndrawn(key: string): boolean {
    const { grid } = this;
    const declared = this.#declared();
    const said = this.#rows.get(key) ?? this.#all;
    if (said !== undefined || this.#isPlain) return said ?? toBoolean(this.expanded);
    const position = grid ? positionOf(grid, key) : -1;
    const entry = position < 0 ? undefined : grid!.source.model?.readNow(grid!.paging.query, position, 1).entries[0];
    return !!entry && isTrue(grid!.reader(declared)(entry.data, entry.index));
  }

  #set(key: unknown, expanded: boolean): void {
    const rowKey = key === undefined ? undefined : toText(key);
    const same = rowKey !== undefined && this.isExpanded(rowKey) === expanded;
    if (rowKey === undefined) this.#all = (this.#rows.clear(), expanded);
    else this.#rows.set(rowKey, expanded);
    if (same) return;
    this.grid?.invalidate();
    this.emit('toggle', { detail: { expanded, rowKey } });
    if (this.expandMode !== 'server') return;
    const name = this.id || 'subTable';
    const fields = Object.entries({ [name]: rowKey ?? '', [suffixedName(name, 'open')]: String(expanded) });
    submitForm(this, fields, undefined, true);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-collapsible-sub-table': CollapsibleSubTable;
  }
}
