import { $, $$, click, COLUMNS, expect, people, rows, selected, settled, show } from '../../support/table.js';
import { rowsOf as treeRows, selected as selectedNodes } from '../tree/support.js';

/** Taps as iOS before 18.3 does, whose `click` claims to come from a mouse. */
async function tap(element) {
  const init = { bubbles: true, composed: true };
  for (const type of ['pointerdown', 'pointerup'])
    element.dispatchEvent(new PointerEvent(type, { ...init, pointerType: 'touch' }));
  element.dispatchEvent(new PointerEvent('click', { ...init, detail: 1, pointerType: 'mouse' }));
  await settled();
}

describe('a tap whose click does not say that it is one', () => {
  it("adds a row to a table's selection, while a click of the mouse still replaces it", async () => {
    await people('', `<x-multiple-row-selection></x-multiple-row-selection>${COLUMNS}`);
    for (const at of [0, 2]) await tap(rows()[at].cells[0]);
    expect(selected()).to.eql([0, 2]);
    await click(rows()[1]);
    expect(selected()).to.eql([1]);
  });

  it("adds a node to a tree's selection", async () => {
    await show('<x-tree selection-mode="multiple"><x-tree-node>A</x-tree-node><x-tree-node>B</x-tree-node></x-tree>');
    for (const row of treeRows($('x-tree'))) await tap(row);
    expect(selectedNodes($('x-tree'))).to.eql(['A', 'B']);
  });

  it('marks a further choice of a list', async () => {
    const list = await show('<x-two-list-selection><option>A</option><option>B</option></x-two-list-selection>');
    for (const option of $$('.option', list.shadowRoot)) await tap(option);
    expect($$('.option[aria-selected=true]', list.shadowRoot)).to.have.length(2);
  });

  it('opens a group of a panel menu that the mouse opens by hovering', async () => {
    await show(`<x-panel-menu expand-event="mouseover" group-mode="client"><x-panel-menu-group label="Group">
      <x-panel-menu-item label="Item"></x-panel-menu-item></x-panel-menu-group></x-panel-menu>`);
    await tap($('button,[role=button]', $('x-panel-menu-group').shadowRoot));
    expect($('x-panel-menu-group').expanded).to.equal(true);
  });
});
