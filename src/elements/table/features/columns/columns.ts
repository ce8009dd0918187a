import { native } from '../../../../core/dom/native.js';
import { attr, specOf, specsOf } from '../../../../core/element/attributes.js';
import { report } from '../../../../core/element/report.js';
import { dataOf, hasExpression, joined, piecesOf } from '../../../../core/template/expression/interpolate.js';
import { toText } from '../../../../core/template/expression/conversions.js';
import { bindScope, scopeAt } from '../../../../core/template/scope.js';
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
    this.#columns = new Map(items.map((item) => [item, old.get(item) ?? this.#create()]));
    return [...this.#columns].flatMap(([item, column]) => {
      const variables = { [this.var]: item };
      this.#configure(column, variables, item);
      return column.rendered ? column.columnsFor(grid, variables).map((each) => ({ ...each, declarer: this })) : [];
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

  #configure(column: Column, variables: Record<string, unknown>, item: unknown): void {
    const scope = { variables, parent: scopeAt(this) };
    bindScope(column, scope);
    const set = (property: string, value: unknown): unknown =>
      (RENAMED[property] ?? property) in column && Reflect.set(column, RENAMED[property] ?? property, value);
    // The properties that script has set are copied first. The attributes that have an expression for this item follow.
    for (const { property } of specsOf(Columns)) {
      if (this[property as keyof this] !== undefined || !(property in RENAMED))
        set(property, Reflect.get(this, property));
    }
    for (const { name, value } of this.attributes) {
      const spec = specOf(this, name);
      const evaluated = hasExpression(value) && !spec?.evaluated ? joined(piecesOf(this, name, value))(scope) : value;
      // A strict content security policy refuses the `style` attribute, but allows the style object.
      if (name === 'style') column.style.cssText = toText(evaluated);
      else if (name === 'class') column.className = toText(evaluated);
      else if (spec && evaluated !== value)
        set(spec.property, evaluated ?? (/rendered|enabled|sortable|fixed/.test(name) ? false : undefined));
    }
    const shows =
      column.field ??
      column.expression ??
      column.renderer ??
      column.sortingExpression ??
      column.querySelector(':scope>template:not([slot])');
    if (!shows && typeof item === 'string') column.field = item;
    if (!column.field && typeof item !== 'object') column.columnId ??= toText(item);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-columns': Columns;
  }
}
