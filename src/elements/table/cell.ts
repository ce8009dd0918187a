import { attr } from '../../core/attributes.js';
import { observeChildren } from '../../core/children.js';
import { Template } from '../../core/template.js';
import { columnVariables } from './cells.js';
import { TABLE_CHILDREN } from './feature.js';
import { Row } from './row.js';
import { Rule } from './rule.js';
import type { CellPlan, Content, DrawnRow } from './types.js';

/**
 * Changes cells in the rows of the `x-row` around it: their `class` and `style`, their span and, with a `<template>`
 * or other children, their content. With neither `column-ids` nor `condition`, each takes the next column in turn.
 */
export class Cell extends Rule {
  static override tag = 'x-cell';
  static override uses = [Row];
  static override misplaced = `x-cell,${TABLE_CHILDREN}`;

  /** The ids of the columns that it applies to. */
  @attr.list() columnIds: readonly string[] = [];

  /** The number of columns that the cell takes. Those that it covers are left out. */
  @attr.number({ min: 1, integer: true }) span = 1;

  #content?: Content | null;

  constructor() {
    super();
    observeChildren(this, '*', () => {
      this.#content = undefined;
      this.grid?.invalidate(true);
    });
  }

  /** @internal */
  planCells(row: DrawnRow, plans: CellPlan[]): CellPlan[] {
    const { grid, parentElement: parent } = this;
    if (!grid || (parent instanceof Row && !parent.applies(row.scope))) return plans;
    const isFree = (cell: Element): cell is Cell => cell instanceof Cell && !cell.condition && !cell.columnIds.length;
    const free = [...(parent?.children ?? [])].filter(isFree);
    const turn = free.includes(this) ? free.slice(0, free.indexOf(this)).reduce((sum, { span }) => sum + span, 0) : -1;
    let covered = 0;
    return plans.flatMap((plan) => {
      const at = grid.columns.indexOf(plan.column);
      if (at < covered) return [];
      const scope = { ...row.scope, parent: row.scope, variables: columnVariables(grid, plan.column) };
      const named = turn < 0 ? !this.columnIds.length || this.columnIds.includes(plan.column.id) : at === turn;
      if (!named || !this.applies(scope)) return plan;
      const colSpan = this.span > 1 ? Math.min(this.span, grid.columns.length - at) : plan.colSpan;
      covered = at + this.span;
      const content = this.#read();
      const parts = content
        ? plan.parts.filter((part) => typeof part !== 'string' || !part.startsWith('type-'))
        : plan.parts;
      return { ...plan, colSpan, content: content ?? plan.content, parts: [...parts, ...this.partsAt(scope)] };
    });
  }

  #read(): Content | null {
    const template = this.querySelector<HTMLTemplateElement>(':scope>template');
    const plain = this.childElementCount || this.textContent.trim();
    const copy = (): unknown => [...this.childNodes].map((node) => node.cloneNode(true));
    return (this.#content ??= template ? new Template(this, template) : plain ? copy : null);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-cell': Cell;
  }
}
