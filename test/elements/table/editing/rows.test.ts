import { said } from '../../../support/drag.js';
import { $, click, column, editing, expect, LINE_COLUMNS, lines, numbered } from '../../../support/editing.js';
import { press, rows, settled, until } from '../../../support/editing.js';

const tool = (name) => $(`[part=editing-toolbar] .${name}`, $('#t').shadowRoot);
const focusIsIn = (row, cell) => until(() => document.activeElement === rows()[row]?.cells[cell]);

describe('adding rows', () => {
  it('adds a row last by the button, and goes to its first editable cell', async () => {
    await lines('insertable');
    await click(tool('add'));
    await focusIsIn(3, 0);
    expect(editing().changes.add).to.have.length(1);
  });

  it('gives each new row a temporary key of its own', async () => {
    await lines('insertable');
    await click(tool('add'));
    await click(tool('add'));
    const [first, second] = editing().changes.add;
    expect(first.id).to.match(/^new-/).and.not.equal(second.id);
  });

  it('adds below with Ctrl+Enter and above with Ctrl+Shift+Enter, also under a sort and a filter', async () => {
    const table = await lines('insertable', { table: 'sort-column-id="qty"' });
    table.filter('product', 't');
    await settled();
    await click(rows()[0].cells[1]);
    await press('Control+Enter');
    await focusIsIn(1, 0);
    await press('ArrowUp', 'Control+Shift+Enter');
    await until(() => rows().length === 4);
    expect(column()).to.eql(['', 'Bolt', '', 'Nut']);
  });

  it('adds a row to a table that has none', async () => {
    await lines('insertable', { rows: [] });
    await click(tool('add'));
    await focusIsIn(0, 0);
  });

  it('adds a row on the present page', async () => {
    const children = '<x-column field="name" editable></x-column>';
    const table = await lines('insertable', { table: 'page-size="2" page-index="1"', rows: numbered(9), children });
    await click(tool('add'));
    await focusIsIn(0, 0);
    expect([table.pageIndex, column()]).to.eql([1, ['', 'Row 2']]);
  });

  it('offers nothing without insertable, or while disabled', async () => {
    await lines('disabled removable');
    await click(rows()[0].cells[0]);
    await press('Control+Enter', 'Control+Delete');
    expect([tool('add'), rows().length]).to.eql([null, 3]);
  });
});

describe('removing rows', () => {
  it('removes a row by its button, and the buttons below undo and redo that', async () => {
    const table = await lines('insertable removable');
    await click($('button', rows()[1]));
    await said('Rows removed: 1');
    expect([column(), table.summaries.qty, editing().changes.remove]).to.eql([['Bolt', 'Washer'], 7, ['2']]);
    await expect($('#t')).to.be.accessible();
    await click(tool('undo'));
    expect(column()).to.eql(['Bolt', 'Nut', 'Washer']);
    await click(tool('redo'));
    expect([column(), tool('redo').ariaDisabled]).to.eql([['Bolt', 'Washer'], 'true']);
  });

  it('removes only one row for a double click', async () => {
    await lines('removable');
    for (const detail of [1, 2]) {
      $('button', rows()[0]).dispatchEvent(new MouseEvent('click', { bubbles: true, detail }));
      await settled();
    }
    expect(column()).to.eql(['Nut', 'Washer']);
  });

  it('removes the active row with Ctrl+Delete, and keeps the focus in its place', async () => {
    await lines('removable');
    await click(rows()[1].cells[2]);
    await press('Control+Delete');
    await focusIsIn(1, 2);
    await press('Control+Delete');
    await focusIsIn(0, 2);
    expect(column()).to.eql(['Bolt']);
  });

  it('removes the selected rows in one step', async () => {
    await lines('removable', { children: `<x-multiple-row-selection></x-multiple-row-selection>${LINE_COLUMNS}` });
    await click(rows()[0].cells[2]);
    await click(rows()[2].cells[2], 'Control');
    await press('Control+Delete');
    expect(column()).to.eql(['Nut']);
    await click(tool('undo'));
    expect(column()).to.eql(['Bolt', 'Nut', 'Washer']);
  });

  it('has nothing to save for a new row that is removed again', async () => {
    await lines('insertable removable');
    await click(tool('add'));
    await click($('button', rows()[3]));
    expect(editing().changes).to.eql({ add: [], update: [], remove: [] });
  });
});
