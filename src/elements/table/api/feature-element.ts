import { css, type PropertyValues } from 'lit';
import { ancestry } from '../../../core/dom/dom.js';
import { FacetryElement } from '../../../core/element/element.js';
import { isOwnField } from '../../../core/element/form-value.js';
import { followStructure } from '../../../core/element/placement.js';
import { findById } from '../../../core/template/scope.js';
import { updateInTurn } from './column-window.js';
import type { GridApi } from './grid-api.js';
import type { GridFeature, Invalidation } from './grid-feature.js';

/**
 * The grid of each table. Tags look it up here, so that it stays out of the table's public members. An element that
 * maps to `undefined` keeps the tags inside it from joining the table around it.
 */
export const grids = new WeakMap<Node, GridApi | undefined>();

/** Selects the tags that belong directly in a table. One of them is inside another only if an end tag is missing. */
export const TABLE_CHILDREN =
  'x-column,x-columns,x-column-group,x-selection-column,x-checkbox-column,x-row,x-data-table-paginator,x-single-row-selection,x-multiple-row-selection,x-scrolling';

/** A tag that is a feature of the table around it, or of the table that its `for` names. */
export abstract class FeatureElement extends FacetryElement {
  static override kind: typeof FacetryElement.kind = 'widget';
  static override misplaced = TABLE_CHILDREN;

  /** @internal */
  grid?: GridApi;

  constructor() {
    super();
    followStructure(
      this,
      () => this.#findGrid(),
      (found) => this.#join(found),
    );
  }

  /**
   * Returns what a change of the tag makes out of date. Without `changed`, the tag has joined or left the table.
   * @internal
   */
  protected invalidation(_changed?: PropertyValues): Invalidation {
    return 'view';
  }

  /**
   * The id of the table or of an element in it, for a tag that stands outside the table.
   * @internal
   */
  protected get tableId(): string | undefined {
    return Reflect.get(this, 'for') as string | undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.isConnected) this.#join(this.#findGrid());
    // The first update needs no invalidation, because joining the table has caused one.
    if (this.hasUpdated && changed.size) this.grid?.invalidate(this.invalidation(changed));
  }

  #findGrid(): GridApi | undefined {
    const start = this.tableId ? findById(this, this.tableId) : this.parentNode;
    if (start && grids.has(start)) return grids.get(start);
    // The search stops at a field, because the columns of an autocomplete in a cell are not the table's.
    const holder = ancestry(start).find((node) => grids.has(node) || isOwnField(node));
    return holder && grids.get(holder);
  }

  #join(grid?: GridApi): void {
    if (grid === this.grid) return;
    this.grid?.removeFeature(this as GridFeature, this.invalidation());
    this.grid = grid;
    grid?.addFeature(this as GridFeature, this.invalidation());
    this.requestUpdate();
  }
}

/** A feature tag that is never displayed. Its `style` and `class` apply to the rows or cells that it declares. */
export abstract class DeclarationElement extends FeatureElement {
  static override styles = css`
    :host {
      display: none !important;
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', 'style', 'class'];
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    return updateInTurn(this.grid, () => super.scheduleUpdate());
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old !== value) this.requestUpdate(`@${name}`, true);
  }
}
