import { native } from '../../../../core/dom/native.js';
import { attr, specOf, specsOf } from '../../../../core/element/attributes.js';
import { report } from '../../../../core/element/report.js';
import { dataOf, hasExpression, joined, piecesOf } from '../../../../core/template/expression/interpolate.js';
import { toText } from '../../../../core/template/expression/conversions.js';
import { bindScope, scopeAt, type Scope } from '../../../../core/template/scope.js';
import { Column } from './column.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn } from '../../api/columns.js';

/** The properties of `x-columns` that have another name on `x-column`. */
const RENAMED: Record<string, string> = { columnRendered: 'rendered', sortingEnabled: 'sortable' };

/**
 * One column for each item of `value`. Its attributes are those of `x-column`, and may hold expressions over the item.
 * With no `field` and no template, an item that is text is the field.
 */
export class Columns extends Column {
  static override tag = 'x-columns';
  static override uses = [Column];
  static override evaluatesAttributes = /^(?!id$)/;

  /** The items. */
  @attr.data() value?: string | readonly unknown[];

  /** The name of the item in expressions. */
  @attr.string() var = 'column';

  /** Whether an item has a column. */
  @attr.boolean() columnRendered = true;

  /** Whether an item's column can be sorted. */
  @attr.boolean() sortingEnabled?: boolean;

  /** The `x-column` for each item. It is never put into the page, and holds its own copy of any filter tag. */
  #columns = new Map<unknown, Column>();

  /** @internal */
  override columnsFor(grid: GridApi): GridColumn[] {
    const items = dataOf(this, 'value', this.value) ?? [];
    if (!Array.isArray(items)) return (report(this, 'value must be an array.'), []);
    const old = this.#columns;
    const settings = this.#settings();
    const blank = new Column();
    // Setting a property is slow, and a new column has most of these values already.
    const changes = settings.filter(([property, value]) => Reflect.get(blank, property) !== value);
    const attributes = [...this.attributes].flatMap((attribute) => this.#applierOf(attribute) ?? []);
    const parent = scopeAt(this);
    this.#columns = new Map(items.map((item) => [item, old.get(item) ?? this.#create()]));
    return [...this.#columns].flatMap(([item, column]) => {
      const scope = { variables: { [this.var]: item }, parent };
      bindScope(column, scope);
      for (const [property, value] of old.has(item) ? settings : changes) Reflect.set(column, property, value);
      for (const apply of attributes) apply(column, scope);
      nameAfter(item, column);
      const declared = column.rendered ? column.columnsFor(grid, scope.variables) : [];
      return declared.map((each) => Object.assign(each, { declarer: this }));
    });
  }

  /** @internal */
  protected override childrenChanged(): void {
    if (#columns in this) this.#columns.clear();
  }

  #create(): Column {
    const column = new Column();
    column.append(...[...this.children].map((child) => native(child).cloneNode(true)));
    return column;
  }

  /** Returns the properties that all of the columns share, under the names that `x-column` has for them. */
  #settings(): [property: string, value: unknown][] {
    return specsOf(Columns).flatMap(({ property }) => {
      const [name, value] = [RENAMED[property] ?? property, Reflect.get(this, property)];
      return name in Column.prototype && (value !== undefined || name === property) ? [[name, value]] : [];
    });
  }

  /** Returns a function that gives one item's column an attribute, unless `#settings` covers that attribute. */
  #applierOf({ name, value }: Attr): ((column: Column, scope: Scope) => unknown) | undefined {
    const spec = specOf(this, name);
    const evaluate = hasExpression(value) && !spec?.evaluated ? joined(piecesOf(this, name, value)) : undefined;
    const textAt = (scope: Scope): string => (evaluate ? toText(evaluate(scope)) : value);
    // A strict content security policy refuses the `style` attribute, but allows the style object.
    if (name === 'style') return (column, scope) => (column.style.cssText = textAt(scope));
    if (name === 'class') return (column, scope) => (column.className = textAt(scope));
    const property = spec && (RENAMED[spec.property] ?? spec.property);
    if (!evaluate || !property || !(property in Column.prototype)) return undefined;
    const fallback = /rendered|enabled|sortable|fixed/.test(name) ? false : undefined;
    return (column, scope) => Reflect.set(column, property, evaluate(scope) ?? fallback);
  }
}

/** A column that shows nothing else shows the field that its item names. */
function nameAfter(item: unknown, column: Column): void {
  const shows =
    column.field ??
    column.expression ??
    column.renderer ??
    column.sortingExpression ??
    column.querySelector(':scope>template:not([slot])');
  if (!shows && typeof item === 'string') column.field = item;
  if (!column.field && typeof item !== 'object') column.columnId ??= toText(item);
}

declare global {
  interface HTMLElementTagNameMap {
    'x-columns': Columns;
  }
}
