import { html, nothing } from 'lit';
import { native } from '../../../../core/dom/native.js';
import { slotted } from '../../../../core/element/children.js';
import { parts, type Part } from '../../../../core/styles/parts.js';
import { HeadedElement } from '../../api/column-base.js';
import { Column } from './column.js';
import { facetOf } from '../../api/facets.js';
import { groupHeaderRows, groupStyles, markGroupEdges } from './group-headers.js';
import { lineStyles } from '../../api/line-styles.js';
import { styleLightDom } from '../../api/light-dom.js';
import type { GridColumn, GridGroup } from '../../api/columns.js';

/**
 * Puts columns, and other groups, under one header. In the table's `header` or `footer` slot it is instead a block of
 * free rows: each `x-column` in it is one cell, with `colspan`, `rowspan` and `break-row-before`.
 *
 * @slot header - The header, in place of the `header` attribute. It is copied, or stamped if it is a `<template>`.
 * @slot footer - The footer, likewise.
 * @csspart header - The group's header cell.
 * @csspart body - The body cells of its columns.
 * @csspart footer - The group's footer cell.
 */
export class ColumnGroup extends HeadedElement {
  static override tag = 'x-column-group';
  static override uses = [Column];
  static override misplaced = 'x-row,x-data-table-paginator,x-single-row-selection,x-multiple-row-selection';

  constructor() {
    super();
    styleLightDom(this, lineStyles, groupStyles);
  }

  /** @internal */
  adjustColumns(columns: GridColumn[]): GridColumn[] {
    const { grid, fixed } = this;
    const holds = ({ declarer, element }: GridColumn): boolean => this.contains(declarer ?? element ?? null);
    if (!grid || !this.rendered || this.slot) return columns.filter((column) => !holds(column));
    const group: GridGroup = {
      element: this,
      header: this.facet('header') ?? this.header,
      footer: this.facet('footer') ?? this.footer,
    };
    // The table calls its tags in the order of the page, so the outer groups are added first.
    return columns.map((column) =>
      holds(column) ? { ...column, groups: [...column.groups, group], fixed: column.fixed || fixed } : column,
    );
  }

  /** @internal */
  headerRows(columnHeader: (column: GridColumn, rowSpan?: number) => unknown): unknown[][] {
    return groupHeaderRows(this.grid!, columnHeader);
  }

  /**
   * The first group marks the edges of all.
   * @internal
   */
  columnsBuilt(columns: GridColumn[]): void {
    if (this.grid?.features.find((feature) => feature instanceof ColumnGroup) === this) markGroupEdges(columns);
  }

  /** @internal */
  sectionRows(section: 'header' | 'footer'): unknown {
    const { grid } = this;
    if (!grid || this.slot !== section || !this.rendered) return undefined;
    const lines: Column[][] = [[]];
    for (const cell of this.children) {
      if (!(cell instanceof Column) || !cell.rendered) continue;
      if (cell.breakRowBefore && lines.at(-1)!.length) lines.push([]);
      lines.at(-1)!.push(cell);
    }
    return lines.map(
      (cells) =>
        html`<tr
          ${parts([
            [grid.table, `common-${section}-row`],
            [this, ''],
          ])}
        >
          ${cells.map((cell) => this.#freeCell(cell, section))}
        </tr>`,
    );
  }

  #freeCell(cell: Column, section: 'header' | 'footer'): unknown {
    const nodes = [
      ...slotted(cell, section),
      ...[...cell.childNodes].filter(
        (node) => !native(node as Element).slot && (node instanceof Element || native(node).textContent?.trim()),
      ),
    ];
    const content = facetOf(cell, '', nodes) ?? cell[section] ?? cell.header ?? nothing;
    const own: Part[] = [
      section,
      cell.align ? `align-${cell.align}` : cell.colspan > 1 && section === 'header' ? 'group' : 'free',
      { style: cell.width && `width:${cell.width}` },
      [cell, ''],
    ];
    return section === 'header' && content !== nothing
      ? html`<th scope="col" colspan=${cell.colspan} rowspan=${cell.rowspan} ${parts(own)}>${content}</th>`
      : html`<td colspan=${cell.colspan} rowspan=${cell.rowspan} ${parts(own)}>${content}</td>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-column-group': ColumnGroup;
  }
}
