import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { focusedElement } from '../../src/core/dom/dom.js';
import { submissionOf } from '../../src/data/editing/submission.js';
import { EDITING } from '../../src/elements/table/features/editing/service.js';
import { $, $$, centreOf, editing, lines, rows, settled, textOf } from './editing.js';

export * from './editing.js';

export const ALL_TYPES = `
  <x-column field="product" editable required></x-column>
  <x-column field="qty" type="number" editable min="1"></x-column>
  <x-column field="price" type="number" format="number:2"></x-column>
  <x-column field="due" type="date" editable></x-column>
  <x-column field="rush" type="boolean" editable></x-column>`;

/** A table with a column of each type, of which the third is read-only. */
export const allTypes = (attributes = '', options = {}) => lines(attributes, { children: ALL_TYPES, ...options });

export const cell = (row, column) => rows()[row].cells[column];
export const editor = () => $('.x-cell-editor');
/** The text in the editor's focused control. */
export const typed = () => focusedElement().value;
export const note = () => $('.x-cell-note:popover-open');
export const announced = () => textOf($('body > [aria-live]'));

/** The row and the column of the cell that has the focus. */
export function active() {
  const td = document.activeElement;
  return td.matches('td') ? [rows().indexOf(td.parentNode), td.cellIndex] : td.localName;
}

/** The changed values, by row key. */
export const changed = () => Object.fromEntries(editing().changes.update.map(({ key, values }) => [key, values]));

/** Types with no pause. A line break is Enter, and a tab is Tab. */
export async function keys(text) {
  for (const piece of text.split(/(\t)/).filter(Boolean))
    await sendKeys(piece === '\t' ? { press: 'Tab' } : { type: piece });
  await settled();
}

/** Gives a cell the focus without a click, as Tab and the arrow keys do. */
export async function focusCell(row, column) {
  cell(row, column).tabIndex = 0;
  cell(row, column).focus();
  await settled();
}

export const hover = (element) => sendMouse({ type: 'move', position: centreOf(element) });
export const noteButtons = () => $$('button', note()).map(textOf);

/** What the parts of the editing share. */
export const session = () => editing().grid.get(EDITING);

/** Marks all edits as saved, as a server's reply does that has `saved` for the first row. */
export async function acceptAll(saved) {
  const { edits, table } = session();
  const { unsaved } = edits;
  table.accept(submissionOf(edits, unsaved), new Map([[unsaved[0], { key: String(saved.id), data: saved }]]));
  await settled();
}
