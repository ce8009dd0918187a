import type { Part } from '../../../../core/styles/parts.js';
import { valueIn, type RowEdit } from '../../../../data/editing/row-edit.js';
import { isDataRow } from '../../../../data/rows/row-model.js';
import type { CellPlan, DrawnRow, GridColumn } from '../../api/columns.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { writeAttribute } from '../../api/write-attribute.js';
import type { Editing } from '../editing/editing.js';
import { conflictLabels, stateOf, type CellState } from './cell-state.js';
import { text } from './text.js';

const ARIA_ATTRIBUTES = ['aria-readonly', 'aria-invalid', 'aria-description'];

/** Marks the cells and rows that are editable, changed, invalid and so on, for the eye and for screen readers. */
export class CellMarks implements GridFeature {
  readonly #editing: Editing;
  /** The lists of parts with marks added. Cells share them, so a cell whose marks are the same is not styled again. */
  readonly #markedParts = new WeakMap<Part[], Map<string, Part[]>>();
  #isEnabled = false;

  constructor(editing: Editing) {
    this.#editing = editing;
  }

  beforeDraw(): void {
    this.#isEnabled = this.#editing.isEnabled;
  }

  rowParts(row: DrawnRow): Part[] {
    const edit = this.#editOf(row);
    if (edit?.isGone) return [[this.#editing.host, 'gone-row']];
    return edit?.isNew ? [[this.#editing.host, 'new-row']] : [];
  }

  planCells(row: DrawnRow, plans: CellPlan[]): CellPlan[] {
    if (!isDataRow(row)) return plans;
    const edit = this.#editOf(row);
    return plans.map((plan) => {
      const marks = this.#valueMarks(row, plan.column);
      if (edit) marks.push(...this.#stateMarks(stateOf(this.#editing, edit, plan.column)));
      return marks.length ? { ...plan, parts: this.#withMarks(plan.parts, marks) } : plan;
    });
  }

  afterDraw(): void {
    const { grid, host } = this.#editing;
    const { tableElement, rows, pinnedRows } = grid.view;
    if (tableElement)
      writeAttribute(tableElement, 'aria-description', this.#isEnabled ? text(host, 'cell-editor.keys') : undefined);
    for (const row of [...pinnedRows, ...rows]) {
      const edit = this.#editOf(row);
      for (const { td, column } of row.cells.values()) {
        const state = edit && stateOf(this.#editing, edit, column);
        writeAttribute(td, 'aria-readonly', this.#isEditable(row, column) ? undefined : 'true');
        writeAttribute(td, 'aria-invalid', state?.problem?.level === 'error' ? 'true' : undefined);
        writeAttribute(td, 'aria-description', (state && this.#describe(edit, column, state)) || undefined);
      }
    }
  }

  stop(): void {
    const { tableElement, rows, pinnedRows } = this.#editing.grid.view;
    tableElement?.removeAttribute('aria-description');
    for (const { cells } of [...pinnedRows, ...rows])
      for (const { td } of cells.values()) for (const name of ARIA_ATTRIBUTES) td.removeAttribute(name);
  }

  #editOf(row: DrawnRow): RowEdit | undefined {
    return isDataRow(row) ? this.#editing.edits.rows.get(row.key) : undefined;
  }

  #isEditable(row: DrawnRow, { id }: GridColumn): boolean {
    return this.#isEnabled && !!this.#editing.columns.get(id)?.allows(row);
  }

  #valueMarks(row: DrawnRow, column: GridColumn): string[] {
    const editable = this.#editing.columns.get(column.id);
    if (!editable) return [];
    const marks = this.#isEditable(row, column) ? ['editable-cell'] : [];
    // A template or a renderer decides by itself how its value looks.
    if (column.edits) return marks;
    const value = valueIn(row.data, editable.path);
    if (typeof value === 'string' && value.includes('\n')) marks.push('multiline');
    if (editable.type === 'boolean') marks.push(editable.codec.normalize(value) === true ? 'ticked' : 'unticked');
    return marks;
  }

  #stateMarks({ isChanged, isSaving, hasConflict, problem }: CellState): string[] {
    const marks: string[] = [];
    if (isChanged) marks.push('changed-cell');
    if (isSaving) marks.push('saving-cell');
    if (problem) marks.push(problem.level === 'error' ? 'invalid-cell' : 'warning-cell');
    if (hasConflict) marks.push('conflict-cell');
    return marks;
  }

  #withMarks(parts: Part[], marks: string[]): Part[] {
    const known = this.#markedParts.get(parts) ?? new Map<string, Part[]>();
    const key = marks.join();
    if (!known.has(key)) {
      known.set(key, [...parts, ...marks.map((name): Part => [this.#editing.host, name])]);
      this.#markedParts.set(parts, known);
    }
    return known.get(key)!;
  }

  /** Returns what a screen reader says after a cell's value. */
  #describe(row: RowEdit, column: GridColumn, { isChanged, isSaving, hasConflict, problem }: CellState): string {
    const { host } = this.#editing;
    const sentences = [
      problem?.level === 'warn' ? text(host, 'cell-editor.warning', problem.message) : problem?.message,
      hasConflict && `${text(host, 'cell-editor.conflict')} ${conflictLabels(this.#editing, row, column).join('. ')}.`,
      row.isGone && text(host, 'cell-editor.gone'),
      (hasConflict || row.isGone) && text(host, 'cell-editor.choose'),
      row.isNew && text(host, 'cell-editor.new-row'),
      isSaving ? text(host, 'cell-editor.saving') : isChanged && text(host, 'cell-editor.changed'),
    ];
    return sentences.filter(Boolean).join(' ');
  }
}
