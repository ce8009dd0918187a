import { css, unsafeCSS } from 'lit';
import { rootOf } from '../../../../core/dom/dom.js';
import type { Part } from '../../../../core/styles/parts.js';
import { adopt } from '../../../../core/styles/styles.js';
import { iterationStatus } from '../../../../data/iteration-status.js';
import { rowClassReader } from '../../../shared/row-class.js';
import type { GridApi } from '../../api/grid-api.js';
import { lineStyles } from '../../api/line-styles.js';
import { splitLines } from '../../api/table-attributes.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { DrawnRow, GridColumn, RowVariable } from '../../api/columns.js';

/** The attributes that each hold a CSS `border`. */
const LINES = [
  'horizontalGridLines',
  'verticalGridLines',
  'commonHeaderSeparator',
  'commonFooterSeparator',
  'headerHorizSeparator',
  'footerHorizSeparator',
  'subHeaderRowSeparator',
  'headerVertSeparator',
  'footerVertSeparator',
  'multiHeaderSeparator',
  'multiFooterSeparator',
] as const;

/** An attribute may list three lines: one for plain columns, one for groups and one for groups of groups. */
const LEVELS = [0, 1, 2];

/** These resets keep a table in a cell from inheriting the outer table's lines. */
const styles = css`
  :where(.x-cell, .x-sub-table-row > td) > * {
    ${unsafeCSS(LINES.flatMap((name) => LEVELS.map((level) => `--_${name}${level}:initial;`)).join(''))}
  }
`;

/**
 * Applies the attributes that give a table's rows and columns their classes, lines and height, and
 * `iteration-status-var`.
 */
export class RowStyleFeature implements GridFeature {
  readonly invalidatedBy = { columnClasses: 'layout', iterationStatusVar: 'layout' } as const;

  readonly #grid: GridApi;
  #hadLines = false;
  #rowClass?: [source: unknown, read: ReturnType<typeof rowClassReader>];

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  columnsArranged(columns: GridColumn[]): void {
    const { columnClasses } = this.#grid.table;
    if (!columnClasses.length) return;
    columns.forEach(
      (column, at) => (column.parts = [...column.parts, { class: columnClasses[at % columnClasses.length] }]),
    );
  }

  rowVariables(): RowVariable[] {
    const { table, paging } = this.#grid;
    return [
      [
        table.iterationStatusVar,
        ({ position }) => iterationStatus(position, paging.start, paging.length, paging.count),
      ],
    ];
  }

  rowParts({ scope, position, kind }: DrawnRow): Part[] {
    const { table, paging } = this.#grid;
    const { rowClass = '', rowClasses, rowHeight } = table;
    if (kind !== 'data' || (!rowClass && !rowClasses.length && !rowHeight)) return [];
    if (this.#rowClass?.[0] !== rowClass) this.#rowClass = [rowClass, rowClassReader(table, rowClass)];
    const classes = `${rowClasses[(position - paging.start) % rowClasses.length] ?? ''} ${this.#rowClass[1](scope)}`;
    return [{ class: classes, style: rowHeight && `height:${rowHeight}` }];
  }

  beforeDraw(): void {
    const { table } = this.#grid;
    const hasLines = LINES.some((name) => table[name]);
    if (!hasLines && !this.#hadLines) return;
    this.#hadLines = hasLines;
    for (const sheet of [lineStyles, styles]) adopt(rootOf(table), sheet);
    const { style } = table.renderRoot.querySelector<HTMLElement>('.frame')!;
    for (const name of LINES) {
      const lines = splitLines(table[name]);
      for (const level of LEVELS) style.setProperty(`--_${name}${level}`, lines[level] ?? lines.at(-1) ?? null);
    }
  }
}
