import { sendKeys, sendMouse } from '@web/test-runner-commands';
import {
  $,
  cells,
  column,
  editing,
  expect,
  frame,
  rows,
  settled,
  show,
  textOf,
  until,
} from '../../../support/editing.js';
import { centreOf, click, footer, label, notice, outline, press } from '../../../support/reports.js';
import { stockServer } from '../../../support/stock-server.js';

let server;
afterEach(() => server.close());

const EDITING = '<x-cell-editing></x-cell-editing>';

async function stock(attributes = 'page-size="4"', { length = 10, children = EDITING, summary = 'sum' } = {}) {
  server = stockServer(length);
  await show(`<form><x-data-table id="t" row-key="id" src="${server.url}" custom-data-providing ${attributes}>${children}
    <x-column field="name" editable required></x-column><x-column field="shelf" editable></x-column>
    <x-column field="qty" type="number" editable summary="${summary}"></x-column></x-data-table></form>`);
  await until(() => footer().length);
  await settled();
  return $('#t');
}

const after = async (change) => {
  const result = change();
  await settled();
  return result;
};
const onShelf = (arg1) => ({ logic: 'and', criteria: [{ expression: 'shelf', condition: 'equals', arg1 }] });
const names = () => column().join(' ');

describe("edits of a server's rows", () => {
  it('survive paging, sorting, refresh() and another src', async () => {
    const table = await stock();
    await after(() => editing().setValues(2, { qty: 50 }));
    await after(() => (table.pageIndex = 1));
    expect([names(), table.summaries.qty]).to.eql(['P5 P6 P7 P8', 103]);
    await after(() => table.sort('name'));
    await after(() => table.refresh());
    await after(() => (table.src += '?again'));
    expect([cells()[2], table.summaries.qty]).to.eql([['P2', 'B', '50'], 103]);
  });

  it('take the values of rows that arrive, and drop an edit that the server has too', async () => {
    const table = await stock();
    editing().setValues(1, { qty: 7 });
    editing().setValues(2, { qty: 8 });
    server.change(1, { name: 'Renamed' });
    server.change(2, { qty: 8 });
    await after(() => table.refresh());
    expect([cells()[0], table.summaries.qty]).to.eql([['Renamed', 'A', '7'], 67]);
    expect(editing().changes.update.map(({ key }) => key)).to.eql(['1']);
  });

  it('show at once while other rows are on their way', async () => {
    const table = await stock();
    const release = server.hold();
    table.refresh();
    await until(() => table.matches(':state(loading)'));
    editing().setValues(1, { name: 'Pin' });
    await until(() => names() === 'Pin P2 P3 P4');
    release();
  });

  it('put a new row after its neighbour, and move the later rows on', async () => {
    const table = await stock();
    await after(() => editing().addRow({ name: 'New', qty: 100 }, 2));
    expect([names(), table.filteredRowCount, table.summaries.qty]).to.eql(['P1 P2 New P3', 11, 155]);
    await after(() => (table.pageIndex = 2));
    expect(names()).to.equal('P8 P9 P10');
  });

  it('list a new row last while its neighbour is filtered out', async () => {
    const table = await stock();
    editing().addRow({ name: 'New' }, 2);
    await after(() => (table.filterCriteria = onShelf('A')));
    await after(() => (table.pageIndex = 1));
    expect(names()).to.equal('P9 New');
  });

  it('take a removed row away at once, and fill the page without a loading state', async () => {
    const table = await stock();
    const release = server.hold();
    editing().removeRows([2]);
    await until(() => names() === 'P1 P3 P4');
    expect([table.matches(':state(loading)'), table.filteredRowCount, table.summaries.qty]).to.eql([false, 9, 53]);
    release();
    await until(() => names() === 'P1 P3 P4 P5');
    await after(() => editing().undo());
    expect(names()).to.equal('P1 P2 P3 P4');
  });

  it('count only for the rows that pass the filter', async () => {
    const table = await stock('page-size="2"');
    editing().setValues(1, { qty: 101 });
    editing().setValues(2, { qty: 1002 });
    table.sort('qty', false);
    await after(() => (table.filterCriteria = onShelf('A')));
    expect([names(), table.summaries.qty]).to.eql(['P9 P7', 125]);
  });

  it('leave out a total that only the server can work out, and say so', async () => {
    const table = await stock('page-size="4"', { summary: 'max' });
    await after(() => editing().setValues(1, { name: 'Pin' }));
    expect(table.summaries.qty).to.equal(10);
    await after(() => editing().setValues(1, { qty: 99 }));
    expect([table.summaries.qty, footer()]).to.eql([null, ['Maximum –']]);
    expect(textOf(table.shadowRoot)).to.contain('Some totals are left out');
  });

  it('go on in the next cell once a refresh has ended', async () => {
    const table = await stock();
    await click(rows()[1].cells[0]);
    const release = server.hold();
    table.refresh();
    for (const key of ['x', 'Tab', 'y', 'Enter']) await sendKeys({ press: key });
    release();
    await until(() => cells()[1].join() === 'x,y,2');
  });

  it('are not made in another cell by keys that waited for the next page', async () => {
    await stock();
    const release = server.hold();
    await click(rows()[3].cells[0]);
    for (const key of ['x', 'Enter', 'a', 'b']) await sendKeys({ press: key });
    await sendMouse({ type: 'click', position: centreOf(rows()[0].cells[0]) });
    release();
    await until(() => names() === 'P5 P6 P7 P8');
    expect([notice(), $('.x-cell-editor')]).to.eql(['The cell was not ready, so this was not entered: ab', null]);
  });

  it("leave a row's context menu in use", async () => {
    await stock('', {
      children: `${EDITING}<x-context-menu><x-menu-item value="Open {name}"></x-menu-item></x-context-menu>`,
    });
    await click(rows()[1].cells[0]);
    await press('Shift+F10');
    await until(() => $('x-context-menu').isVisible());
  });

  it('are in the export', async () => {
    const table = await stock('page-size="2"', { length: 4 });
    editing().setValues(1, { qty: 9 });
    editing().addRow({ name: 'New' }, 1);
    editing().removeRows([2]);
    await settled();
    expect((await table.toCsv()).trim().split(/\r?\n/).slice(1)).to.eql(['P1,A,9', 'New,,', 'P3,A,3', 'P4,B,4']);
  });

  it('can be reached on another page, and under a filter that hides their rows', async () => {
    const table = await stock();
    editing().setValues(2, { name: 'Mine' });
    await after(() => (table.pageIndex = 2));
    expect([await table.scrollToRow('2'), names()]).to.eql([true, 'P1 Mine P3 P4']);
    await after(() => (table.filterCriteria = onShelf('A')));
    expect([await table.scrollToRow('2'), names()]).to.eql([true, 'Mine P1 P3 P5']);
  });

  it('change the counts and totals of groups, open or closed', async () => {
    const table = await stock('', { length: 4, children: `${EDITING}<x-row-grouping></x-row-grouping>` });
    editing().setValues(1, { qty: 11 });
    await after(() => ($('x-row-grouping').groupBy = 'shelf'));
    expect(outline()).to.eql(['A (2) | 14', 'B (2) | 6']);
    expect($('table', table).role).to.equal('treegrid');
    await click(label('B'));
    await until(() => outline().length === 4);
    editing().addRow({ name: 'New', qty: 100 }, 2);
    await after(() => editing().removeRows([4]));
    expect([outline(), table.summaries.qty]).to.eql([['A (2) | 14', 'B (2) | 102', 'P2', 'New'], 116]);
    await click(label('B'));
    await until(() => outline().length === 2);
    expect([await table.scrollToRow('2'), outline().length]).to.eql([true, 4]);
  });
});

describe("outside changes to a server's rows", () => {
  it('show at once, and the order and the totals follow with no loading state', async () => {
    const table = await stock('page-size="4" sort-column-id="qty"', { children: '' });
    const release = server.hold();
    server.rows.splice(2, 1);
    void table.applyChanges({ update: [server.change(1, { qty: 50 })], remove: [3] });
    await until(() => cells().join(' ') === 'P1,A,50 P2,B,2 P4,B,4' && server.asked === 3);
    expect(table.matches(':state(loading)')).to.equal(false);
    release();
    await until(() => names() === 'P2 P4 P5 P6');
    expect(table.summaries.qty).to.equal(101);
  });

  it('ask the server again only now and then, and an older answer brings no value back', async () => {
    const table = await stock('page-size="4"', { children: '' });
    const release = server.hold();
    for (let qty = 11; qty <= 20; qty++) await table.applyChanges({ update: [server.change(1, { qty })] });
    await until(() => server.asked === 2);
    release();
    await until(() => {
      expect(cells()[0][2]).to.equal('20');
      return table.summaries.qty === 74;
    });
    expect(server.asked).to.be.at.most(3);
  });

  it('stay on screen while the server is down, and the totals follow when it is back', async () => {
    const table = await stock('page-size="4"', { children: '' });
    server.isDown = true;
    await table.applyChanges({ update: [server.change(1, { qty: 11 })] });
    await until(() => server.answered === 2);
    server.isDown = false;
    expect(cells()[0]).to.eql(['P1', 'A', '11']);
    await until(() => table.summaries.qty === 65);
  });

  it('move a row to its new group', async () => {
    const children = '<x-row-grouping group-by="shelf" expanded-levels="1"></x-row-grouping>';
    const table = await stock('', { length: 4, children });
    await table.applyChanges({ update: [server.change(1, { shelf: 'B' })] });
    await until(() => outline().join() === 'A (1) | 3,P3,B (3) | 7,P1,P2,P4');
  });

  it('keep the rows in view where they are', async () => {
    const table = await stock('', { length: 1000, children: '<x-scrolling></x-scrolling>' });
    await table.scrollToRow(500);
    await frame();
    const top = () =>
      rows()
        .find((tr) => textOf(tr.cells[0]) === 'P500')
        .getBoundingClientRect().top;
    const before = top();
    const add = [-3, -2, -1].map((id) => ({ id, name: 'Early', qty: 0, shelf: 'A' }));
    server.rows.push(...add);
    await table.applyChanges({ add });
    await until(() => table.filteredRowCount === 1003);
    await frame();
    expect(top()).to.be.closeTo(before, 1);
  });

  it("leave the user's row in its place until the page is turned", async () => {
    const table = await stock('page-size="4" sort-column-id="qty"');
    await after(() => (table.pageIndex = 1));
    editing().setValues(6, { qty: 0 });
    await table.applyChanges({ update: [server.change(6, { qty: 0 }), server.change(10, { qty: 110 })] });
    await until(() => {
      expect(table.summaries.qty).to.be.oneOf([49, 149]);
      return table.summaries.qty === 149;
    });
    expect([names(), editing().changes.update]).to.eql(['P5 P6 P7 P8', []]);
    await after(() => (table.pageIndex = 0));
    expect(names()).to.equal('P6 P1 P2 P3');
  });

  it('keep a row that has edits although the server has lost it', async () => {
    const table = await stock();
    editing().setValues(2, { name: 'Mine' });
    server.rows.splice(1, 1);
    await table.applyChanges({ remove: [2] });
    await until(() => server.answered >= 2);
    await frame();
    await until(() => names() === 'P1 Mine P3 P4');
    await after(() => table.sort('qty'));
    await after(() => (table.pageIndex = 2));
    expect(names()).to.equal('P10 Mine');
  });
});
