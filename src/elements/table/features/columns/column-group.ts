import { css, html, nothing, unsafeCSS } from 'lit';
import { native } from '../../../../core/dom/native.js';
import { slotted } from '../../../../core/element/children.js';
import { parts, type Part } from '../../../../core/styles/parts.js';
import { HeadedElement } from '../../api/column-base.js';
import { Column } from './column.js';
import { facetOf } from '../../api/facets.js';
import { groupParts, layOut, type HeadCell } from './group-layout.js';
import { lineStyles } from '../../api/line-styles.js';
import { styleLightDom } from '../../api/light-dom.js';
import type { GridColumn, GridGroup } from '../../api/columns.js';

const styles = css`
  div:where(.x-skinned) {
    th:where(.x-header.x-group) {
      border-bottom: var(--_multiHeaderSeparator0, var(--_line));
    }
    :where(.x-header-row:has(+ * > .x-group)) > th:where(.x-group) {
      border-bottom: var(--_multiHeaderSeparator1, var(--_line));
    }
    td:where(.x-footer.x-group) {
      border-top: var(--_multiFooterSeparator0, var(--_line));
    }
    :where(.x-footer-row:has(> .x-group) + *) > td:where(.x-group) {
      border-top: var(--_multiFooterSeparator1, var(--_line));
    }
    ${unsafeCSS(
      [1, 2]
        .map(
          (level) => `
    td:where(.x-cell.x-edge-${level}) { --_edge: var(--_verticalGridLines${level}, 1px solid var(--x-table-border-color)); }
    :is(th, td):where(.x-edge-${level}:is(.x-header, .x-filter-cell)) { --_edge: var(--_headerVertSeparator${level}, var(--_line)); }
    td:where(.x-footer.x-edge-${level}) { --_edge: var(--_footerVertSeparator${level}, var(--_line)); }`,
        )
        .join(''),
    )}
  }
`;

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
    styleLightDom(this, lineStyles, styles);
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
    const groupHeader = (cell: HeadCell): unknown =>
      html`<th
        scope="colgroup"
        .group=${cell.group?.element}
        colspan=${cell.colSpan!}
        ${parts(groupParts(cell, 'header'))}
      >
        ${cell.group?.header}
      </th>`;
    return layOut(this.grid?.columns ?? []).map((cells) =>
      cells.map((cell) => (cell.group ? groupHeader(cell) : columnHeader(cell.column, cell.rowSpan))),
    );
  }

  /**
   * Marks the last column of each group, so that it gets the line for that level. The first group does this for all.
   * @internal
   */
  columnsBuilt(columns: GridColumn[]): void {
    if (this.grid?.features.find((feature) => feature instanceof ColumnGroup) !== this) return;
    columns.forEach((column, at) => {
      const next = columns[at + 1];
      if (!next) return;
      const shared = column.groups.filter(({ element }, level) => next.groups[level]?.element === element).length;
      const level = Math.min(Math.max(column.groups.length, next.groups.length) - shared, 2);
      if (level) column.parts = [...column.parts, `edge-${level}`];
    });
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
