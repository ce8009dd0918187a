import type { PropertyValues } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { report } from '../../../../core/element/report.js';
import { toText } from '../../../../core/template/expression/conversions.js';
import { DeclarationElement } from '../../api/feature-element.js';
import { positionInModel } from '../../api/row-lookup.js';
import { rangeColumnIds } from '../clipboard/target-cells.js';
import type { SelectedRange, CellPlace } from './range-list.js';
import { SelectionController } from './selection-controller.js';
import { SelectionInput } from './selection-input.js';

/** One cell of a table. */
export interface CellAddress {
  /** The key of the row. It is undefined for a row on a server that has not been loaded. */
  rowKey: string | undefined;
  columnId: string;
}

/** The cells from one corner of a rectangle to the opposite one. */
export interface CellRange {
  from: CellAddress;
  to: CellAddress;
}

/** The `detail` of a cell selection's `change`. */
export interface CellSelectionDetail {
  ranges: CellRange[];
}

/**
 * Lets the user select cells, and copy them. Its `style` and `class` are for the selected cells.
 *
 * @fires {CustomEvent<CellSelectionDetail>} change - The user has selected other cells.
 */
export abstract class CellSelection extends DeclarationElement {
  static override events = ['change'];

  /** With false, the user cannot change the selection. */
  @attr.boolean() enabled = true;

  /** @internal */
  abstract readonly selects: 'one' | 'many';

  #session?: { controller: SelectionController; input: SelectionInput };
  /** The ranges that a script has asked for, until the table has rows to find them in. */
  #wanted?: readonly CellRange[] | undefined;

  /** @internal */
  protected get selectedRanges(): CellRange[] {
    if (this.#wanted) return [...this.#wanted];
    return (this.#session?.controller.list.ranges ?? []).map(({ anchor, head, top, marks }) => {
      const addressOf = ({ position, columnId }: CellPlace): CellAddress => ({
        rowKey: marks.at(position === top ? 0 : -1)?.key,
        columnId,
      });
      return { from: addressOf(anchor), to: addressOf(head) };
    });
  }

  protected set selectedRanges(ranges: readonly CellRange[]) {
    const isValid = Array.isArray(ranges) && ranges.every((range) => range?.from && range.to);
    if (!isValid) report(this, 'a range must have the form { from: { rowKey, columnId }, to: { rowKey, columnId } }.');
    this.#wanted = isValid ? ranges : [];
    this.grid?.invalidate();
  }

  /** @internal */
  selectionChanged(): void {
    this.#wanted = undefined;
    this.emit('change', { detail: { ranges: this.selectedRanges } });
  }

  /** @internal */
  applyWanted(): void {
    const controller = this.#session?.controller;
    if (!this.#wanted || !controller) return;
    const { grid, list } = controller;
    if (!grid.source.model || grid.source.loading || grid.paging.busy) return;
    const spotOf = ({ rowKey, columnId }: CellAddress): CellPlace | undefined => {
      const position = rangeColumnIds(grid).includes(columnId) ? positionInModel(grid, toText(rowKey)) : -1;
      if (position >= 0) return { position, columnId };
      report(this, `the table shows no cell in the row "${toText(rowKey)}" and the column "${columnId}".`, 'warn');
      return undefined;
    };
    const ranges = this.#wanted.flatMap(({ from, to }): SelectedRange[] => {
      const [anchor, head] = [spotOf(from), spotOf(to)];
      return anchor && head ? [list.between(anchor, head)] : [];
    });
    this.#wanted = undefined;
    controller.set(ranges);
    controller.announce(false);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.grid !== this.#session?.controller.grid) this.#restart();
  }

  #restart(): void {
    const { grid } = this;
    const old = this.#session;
    for (const part of old ? [old.input, old.controller] : []) {
      part.stop();
      old!.controller.grid.removeFeature(part);
    }
    this.#session = undefined;
    if (!grid) return;
    const controller = new SelectionController(grid, this);
    this.#session = { controller, input: new SelectionInput(controller) };
    for (const part of Object.values(this.#session)) grid.addFeature(part);
  }
}
