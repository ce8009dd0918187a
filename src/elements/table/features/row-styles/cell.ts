import { native } from '../../../../core/dom/native.js';
import { attr } from '../../../../core/element/attributes.js';
import { observeChildren } from '../../../../core/element/children.js';
import type { Scope } from '../../../../core/template/scope.js';
import { Template } from '../../../../core/template/template.js';
import { columnVariables } from '../../api/cells.js';
import { TABLE_CHILDREN } from '../../api/feature-element.js';
import { relayDeclared } from '../../api/cells.js';
import { columnIdsIn } from '../../api/column-ids.js';
import { Row } from './row.js';
import { StyleRule } from './style-rule.js';
import type { CellPlan, CellContent, DrawnRow, GridColumn, CellContext } from '../../api/columns.js';

/**
 * Changes cells in the rows of the `x-row` around it: their `class`, `style`, `onclick` and the like, their span and,
 * with a `<template>` or other children, their content. With neither `column-ids` nor `condition`, each takes the next
 * column in the order of their declaration.
 *
 * @fires {CustomEvent<CellDetail>} cellclick - A click on such a cell.
 * @fires {CustomEvent<CellDetail>} celldblclick - A double click on such a cell.
 * @fires {CustomEvent<CellDetail>} cellcontextmenu - A context menu was asked for on such a cell.
 * @fires {CustomEvent<CellDetail>} cellmousedown - A button went down on such a cell.
 * @fires {CustomEvent<CellDetail>} cellmouseup - A button went up on such a cell.
 * @fires {CustomEvent<CellDetail>} cellmouseover - The mouse came over such a cell.
 * @fires {CustomEvent<CellDetail>} cellmousemove - The mouse moved in such a cell.
 * @fires {CustomEvent<CellDetail>} cellmouseout - The mouse left such a cell.
 * @fires {CustomEvent<CellDetail<KeyboardEvent>>} cellkeydown - A key went down in such a cell.
 * @fires {CustomEvent<CellDetail<KeyboardEvent>>} cellkeyup - A key went up in such a cell.
 * @fires {CustomEvent<CellDetail<KeyboardEvent>>} cellkeypress - A character was typed in such a cell.
 */
export class Cell extends StyleRule {
  static override tag = 'x-cell';
  static override uses = [Row];
  static override misplaced = `x-cell,${TABLE_CHILDREN}`;

  /** The ids of the columns whose cells it changes. */
  @attr.list() columnIds: readonly string[] = [];

  /** The number of columns that the cell takes. Those that it covers are left out. */
  @attr.number({ min: 1, integer: true }) span = 1;

  #content?: CellContent | null;

  constructor() {
    super();
    observeChildren(this, '*', () => {
      this.#content = undefined;
      this.grid?.invalidate('columns');
    });
  }

  /** @internal */
  planCells(row: DrawnRow, plans: CellPlan[]): CellPlan[] {
    // The first `x-cell` plans for all of its siblings, so that those which take columns in turn are applied first.
    const cells = this.#siblings.filter(({ grid }) => grid);
    if (cells[0] !== this || row.kind !== 'data') return plans;
    return cells.sort((a, b) => +b.#free - +a.#free).reduce((planned, cell) => cell.#plan(row, planned), plans);
  }

  /** @internal */
  handleEvent(event: Event, context: CellContext): void {
    if (context.row?.kind === 'data' && context.column && this.#scopeAt(context.row, context.column))
      relayDeclared(this, 'cell', event, context);
  }

  get #siblings(): Cell[] {
    return [...(this.parentElement?.children ?? [])].filter((child) => child instanceof Cell);
  }

  get #free(): boolean {
    return !this.condition && !this.columnIds.length;
  }

  /** Returns the scope of one cell, or nothing if this tag does not apply to that cell. */
  #scopeAt(row: DrawnRow, column: GridColumn): Scope | undefined {
    const { grid, parentElement: parent } = this;
    if (!grid) return undefined;
    const free = this.#free ? this.#siblings.filter((cell) => cell.#free) : undefined;
    const turn = free?.slice(0, free.indexOf(this)).reduce((sum, { span }) => sum + span, 0);
    const named =
      turn === undefined
        ? !this.columnIds.length || columnIdsIn(this.columnIds, grid.allColumns).includes(column.id)
        : grid.allColumns[turn] === column;
    if (!named || (parent instanceof Row && !parent.applies(row.scope))) return undefined;
    const scope = { ...row.scope, parent: row.scope, variables: columnVariables(grid, column) };
    return this.applies(scope) ? scope : undefined;
  }

  #plan(row: DrawnRow, plans: CellPlan[]): CellPlan[] {
    const grid = this.grid!;
    let covered = 0;
    let at = 0;
    return plans.flatMap((plan) => {
      // The plans are in the order of the columns, so the search goes on from the last one.
      at = grid.columns.indexOf(plan.column, at);
      if (at < covered) return [];
      const scope = this.#scopeAt(row, plan.column);
      if (!scope) return plan;
      const colSpan = this.span > 1 ? Math.min(this.span, grid.columns.length - at) : plan.colSpan;
      covered = at + this.span;
      const content = this.#read();
      const parts = content
        ? plan.parts.filter((part) => typeof part !== 'string' || !part.startsWith('type-'))
        : plan.parts;
      return { ...plan, colSpan, content: content ?? plan.content, parts: [...parts, ...this.partsAt(scope)] };
    });
  }

  #read(): CellContent | null {
    const template = this.querySelector<HTMLTemplateElement>(':scope>template');
    const plain = this.childElementCount || this.textContent.trim();
    const copy = (): unknown => [...this.childNodes].map((node) => native(node).cloneNode(true));
    return (this.#content ??= template ? new Template(this, template) : plain ? copy : null);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-cell': Cell;
  }
}
