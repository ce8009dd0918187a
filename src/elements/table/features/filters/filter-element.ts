import { css, type PropertyValues } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { control } from '../../../../core/styles/styles.js';
import { FeatureElement } from '../../api/feature-element.js';
import { FILTER, type AnyFilter } from '../../api/filter.js';
import type { Invalidation } from '../../api/grid-feature.js';
import { hint, unreadableField } from '../../api/hint-styles.js';
import { isInColumn } from './filter-parts.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn } from '../../api/columns.js';

/**
 * A filter with one value. In a column's `sub-header` slot the table draws its control; anywhere else it draws its own.
 *
 * @csspart control - Its field, outside a column.
 */
export abstract class FilterElement extends FeatureElement {
  static override events = ['change'];
  static override misplaced = '*';
  static override styles = css`
    :host {
      display: inline-flex;
      flex-wrap: wrap;
      max-width: 20em;
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
    }
    [part] {
      ${control}
      width: 100%;
      ${unreadableField}
    }
    small {
      ${hint}
    }
  `;

  /** The id of the table, for a filter outside it. */
  @attr.string() for?: string;

  /** What to match: an expression, a field or a column's id. With a server behind the table, any name that it knows. */
  @attr.string({ evaluated: true }) expression?: string;

  /** The filter's name for screen readers. */
  @attr.string() label?: string;

  constructor() {
    super();
    FILTER.register(this as unknown as AnyFilter & Element);
  }

  /** @internal */
  abstract control(grid: GridApi, column?: GridColumn): unknown;

  /** @internal */
  beforeDraw(): void {
    if (!isInColumn(this)) this.requestUpdate();
  }

  /** @internal */
  protected override invalidation(changed?: PropertyValues): Invalidation {
    return !changed && isInColumn(this) ? 'columns' : 'view';
  }

  protected override view(): unknown {
    return this.grid && !isInColumn(this) ? this.control(this.grid) : undefined;
  }
}
