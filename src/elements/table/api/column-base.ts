import type { PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { observeChildren, slotted } from '../../../core/element/children.js';
import { length } from '../../../core/element/length.js';
import { DeclarationElement } from './feature-element.js';
import { facetOf } from './facets.js';
import { FILTER } from './filter.js';
import type { Invalidation } from './grid-feature.js';
import type { GridApi } from './grid-api.js';
import type { GridColumn } from './columns.js';

/**
 * The base class of columns and column groups. Both have a header, a footer and events for their cells.
 *
 * @fires {CustomEvent<CellDetail>} headerclick - A click on its header.
 * @fires {CustomEvent<CellDetail>} headerdblclick - A double click on its header.
 * @fires {CustomEvent<CellDetail>} headercontextmenu - A context menu was asked for on its header.
 * @fires {CustomEvent<CellDetail>} headermousedown - A button went down on its header.
 * @fires {CustomEvent<CellDetail>} headermouseup - A button went up on its header.
 * @fires {CustomEvent<CellDetail>} headermouseover - The mouse came over its header.
 * @fires {CustomEvent<CellDetail>} headermousemove - The mouse moved in its header.
 * @fires {CustomEvent<CellDetail>} headermouseout - The mouse left its header.
 * @fires {CustomEvent<CellDetail>} bodyclick - A click on one of its cells.
 * @fires {CustomEvent<CellDetail>} bodydblclick - A double click on one of its cells.
 * @fires {CustomEvent<CellDetail>} bodycontextmenu - A context menu was asked for on one of its cells.
 * @fires {CustomEvent<CellDetail>} bodymousedown - A button went down on one of its cells.
 * @fires {CustomEvent<CellDetail>} bodymouseup - A button went up on one of its cells.
 * @fires {CustomEvent<CellDetail>} bodymouseover - The mouse came over one of its cells.
 * @fires {CustomEvent<CellDetail>} bodymousemove - The mouse moved in one of its cells.
 * @fires {CustomEvent<CellDetail>} bodymouseout - The mouse left one of its cells.
 * @fires {CustomEvent<CellDetail>} footerclick - A click on its footer.
 * @fires {CustomEvent<CellDetail>} footerdblclick - A double click on its footer.
 * @fires {CustomEvent<CellDetail>} footercontextmenu - A context menu was asked for on its footer.
 * @fires {CustomEvent<CellDetail>} footermousedown - A button went down on its footer.
 * @fires {CustomEvent<CellDetail>} footermouseup - A button went up on its footer.
 * @fires {CustomEvent<CellDetail>} footermouseover - The mouse came over its footer.
 * @fires {CustomEvent<CellDetail>} footermousemove - The mouse moved in its footer.
 * @fires {CustomEvent<CellDetail>} footermouseout - The mouse left its footer.
 */
export abstract class HeadedElement extends DeclarationElement {
  static override parts = ['header', 'body', 'footer'];

  /** The text of the header, and the name that filters and menus use. */
  @attr.string() header?: string;

  /** The text of the footer. */
  @attr.string() footer?: string;

  /**
   * Keeps the column or group in view while the others scroll sideways. It must be among the first or the last columns.
   */
  @attr.boolean() fixed = false;

  /** With false, the column or group is left out of the table. */
  @attr.boolean() rendered = true;

  constructor() {
    super();
    observeChildren(this, 'template,[slot]:not([slot^=sub]:not(div,span))', () => {
      this.childrenChanged();
      this.grid?.invalidate('columns');
    });
  }

  /** @internal */
  protected override invalidation(_changed?: PropertyValues): Invalidation {
    return 'columns';
  }

  /** @internal */
  protected childrenChanged(): void {}

  /**
   * Returns the copy of a slot's content to draw. A filter tag is not copied, because the table draws its control.
   * @internal
   */
  protected facet(name: string, variables?: object): HTMLElement | undefined {
    const nodes = slotted(this, name).filter((child) => !FILTER.has(child));
    return facetOf(this, name, nodes, variables);
  }
}

/**
 * A tag that declares a column.
 *
 * @slot header - The header, in place of the `header` attribute. It is copied, or stamped if it is a `<template>`.
 * @slot footer - The footer, likewise.
 * @csspart header - The header cell.
 * @csspart body - Each body cell.
 * @csspart footer - The footer cell.
 */
export abstract class ColumnBase extends HeadedElement {
  /** The column's name in sorting, filtering, saved state and queries. By default its `id`, else its `field`. */
  @attr.string() columnId?: string;

  /** A CSS length, or a number of pixels. */
  @attr.custom(length) width?: string;

  /** Where content sits across a cell. Numbers are at the end by default. */
  @attr.oneOf(['left', 'center', 'right', 'start', 'end']) align?: 'left' | 'center' | 'right' | 'start' | 'end';

  /** Where content sits in a cell's height. */
  @attr.oneOf(['top', 'middle', 'bottom', 'baseline']) valign?: 'top' | 'middle' | 'bottom' | 'baseline';

  /** Whether the user can sort by it. A column with a value to sort by is sortable unless it says otherwise. */
  @attr.boolean() sortable?: boolean;

  /** Whether `x-column-resizing` applies to it. */
  @attr.boolean({ alias: 'resizeable' }) resizable = true;

  /** The least width that the user can give it. */
  @attr.custom(length) minResizingWidth?: string;

  /** @internal */
  declareColumns(): GridColumn[] {
    return this.grid && this.rendered && !isFreeCell(this) ? this.columnsFor(this.grid) : [];
  }

  /**
   * Returns the tag's columns. Pass each through `complete`.
   * @internal
   */
  protected abstract columnsFor(grid: GridApi): GridColumn[];

  /**
   * Completes a column with the attributes and slots that every column tag has.
   * @internal
   */
  protected complete(column: Partial<GridColumn>): GridColumn {
    const { variables, parts = [] } = column;
    const { align, valign } = this;
    const header = this.facet('header', variables);
    return {
      groups: [],
      ...column,
      parts: [
        ...parts,
        ...(align ? [`align-${align}`] : []),
        ...(valign ? [{ style: `vertical-align:${valign}` }] : []),
      ],
      id: this.columnId || this.id || column.id || '',
      element: this,
      label: this.header ?? (header?.textContent.trim() || column.label) ?? '',
      header: header ?? this.header ?? column.header,
      subHeader: this.facet('sub-header', variables),
      footer: this.facet('footer', variables) ?? this.footer ?? column.footer,
      width: this.width || column.width,
      minWidth: this.minResizingWidth || undefined,
      fixed: this.fixed,
      resizable: this.resizable,
    };
  }
}

/** Whether an `x-column` is one cell of a group's free header or footer rows, and not a column of the table. */
export const isFreeCell = (column: Element): boolean => column.matches('x-column-group[slot]>*');
