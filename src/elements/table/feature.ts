import { css, type PropertyValues } from 'lit';
import { ancestry } from '../../core/dom/dom.js';
import { FacetryElement } from '../../core/element/element.js';
import { isOwnField } from '../../core/element/form-value.js';
import { follow } from '../../core/element/lifetime.js';
import { findById } from '../../core/template/scope.js';
import type { Grid } from './grid.js';
import type { Plugin } from './types.js';

/** The engine of each table. Tags reach it here, so that it stays out of the table's public members. */
export const grids = new WeakMap<Node, Grid | undefined>();

/** The tags that belong directly in a table, and so can be inside each other only for want of an end tag. */
export const TABLE_CHILDREN =
  'x-column,x-columns,x-column-group,x-selection-column,x-checkbox-column,x-row,x-data-table-paginator,x-single-row-selection,x-multiple-row-selection,x-scrolling';

/** A tag that plugs into the table around it, or into the one that its `for` names. */
export abstract class TableFeature extends FacetryElement {
  static override kind = 'widget' as const;
  static override misplaced = TABLE_CHILDREN;

  /** @internal */
  grid?: Grid;

  constructor() {
    super();
    follow(
      this,
      () => this.#find(),
      (found) => this.#plug(found),
    );
  }

  /**
   * Whether a change of it or, with no `changed`, its coming or going changes the columns, or only how they are drawn.
   * @internal
   */
  protected shapesColumns(_changed?: PropertyValues): boolean {
    return false;
  }

  /**
   * The id of the table, or of something in it, if this tag is not in it.
   * @internal
   */
  protected get tableId(): string | undefined {
    return Reflect.get(this, 'for') as string | undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.isConnected) this.#plug(this.#find());
    // Before its first update it was plugged in, which the table has seen or is about to.
    if (this.hasUpdated && changed.size) this.grid?.invalidate(this.shapesColumns(changed));
  }

  #find(): Grid | undefined {
    const start = this.tableId ? findById(this, this.tableId) : this.parentNode;
    // The columns of an autocomplete in a cell are not the table's.
    const holder = ancestry(start).find((node) => grids.has(node) || isOwnField(node));
    return holder && grids.get(holder);
  }

  #plug(grid?: Grid): void {
    if (grid === this.grid) return;
    this.grid?.unplug(this as Plugin, this.shapesColumns());
    this.grid = grid;
    grid?.plug(this as Plugin, this.shapesColumns());
    this.requestUpdate();
  }
}

/** A tag that shows nothing itself. Its `style` and `class` are for what it declares. */
export abstract class Declaration extends TableFeature {
  static override styles = css`
    :host {
      display: none !important;
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', 'style', 'class'];
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old !== value) this.requestUpdate(`@${name}`, true);
  }
}
