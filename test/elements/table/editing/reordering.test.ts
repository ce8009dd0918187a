import { grab, release, said } from '../../../support/drag.js';
import { $, centreOf, click, column, editing, expect, mockServer } from '../../../support/editing.js';
import { notice, people, press, reports, rows, settled, until } from '../../../support/editing.js';

const STEPS = Object.freeze(['a', 'b', 'c'].map((id, at) => Object.freeze({ id, position: 10 * (at + 1) })));
const COLUMNS = '<x-column field="id"></x-column><x-column field="position"></x-column>';
const EDITING = '<x-cell-editing insertable></x-cell-editing>';

const steps = (attributes = '', more = EDITING, table = '', data = STEPS) =>
  people(table, `<x-row-reordering field="position" ${attributes}></x-row-reordering>${more}${COLUMNS}`, {
    rows: data,
  });
const order = () => column(1).join('');
const moves = () => Object.fromEntries(editing().changes.update.map(({ key, values }) => [key, values.position]));
const lowerHalfOf = (tr) => [centreOf(tr)[0], centreOf(tr)[1] + 5];

async function moveByKeys(row, ...keys) {
  await click(rows()[row].cells[1]);
  await press(...keys);
}

describe('x-row-reordering', () => {
  it('moves a row by its handle, and the rows trade their numbers as one edit', async () => {
    await steps();
    await expect($('#t')).to.be.accessible();
    await grab($('button', rows()[0]));
    await release(lowerHalfOf(rows()[1]));
    await until(() => order() === 'bac');
    expect(moves()).to.eql({ a: 20, b: 10 });
    editing().undo();
    await settled();
    expect([order(), moves()]).to.eql(['abc', {}]);
  });

  it('leaves the order alone when Escape ends the drag', async () => {
    await steps();
    await grab($('button', rows()[0]));
    await press('Escape');
    await release(lowerHalfOf(rows()[2]));
    expect([order(), $('.x-moving-row')]).to.eql(['abc', null]);
  });

  it('moves the active row with Alt and the arrows, across pages, and says where it is', async () => {
    const table = await steps('', EDITING, 'page-size="2"');
    await moveByKeys(0, 'Alt+ArrowDown', 'Alt+ArrowDown');
    await said('Moved to row 3 of 3.');
    await until(() => document.activeElement === rows()[0].cells[1]);
    await press('Alt+ArrowDown');
    expect([table.pageIndex, order(), moves()]).to.eql([1, 'a', { a: 30, b: 10, c: 20 }]);
  });

  it('follows a descending sort by its field', async () => {
    await steps('', EDITING, 'sort-column-id="position" sort-ascending="false"');
    await moveByKeys(2, 'Alt+ArrowUp');
    expect([order(), moves()]).to.eql(['cab', { a: 20, b: 10 }]);
  });

  it('numbers rows whose numbers are blank or the same', async () => {
    await steps('', EDITING, '', [
      { id: 'a', position: 0 },
      { id: 'b', position: 0 },
      { id: 'c', position: null },
    ]);
    await moveByKeys(2, 'Alt+ArrowUp');
    expect([order(), column(2)]).to.eql(['acb', ['0', '1', '2']]);
  });

  it('numbers a new row, and pushes later rows on only as far as needed', async () => {
    await steps('', EDITING, '', [
      { id: 'a', position: 1 },
      { id: 'b', position: 2 },
      { id: 'c', position: 9 },
    ]);
    editing().addRow({}, 'a');
    await settled();
    expect(column(2)).to.eql(['1', '2', '3', '9']);
    editing().undo();
    expect(editing().changes).to.eql({ add: [], update: [], remove: [] });
  });

  it('says why a row cannot move under another sort', async () => {
    await steps('', EDITING, 'sort-column-id="id"');
    await moveByKeys(0, 'Alt+ArrowDown');
    expect([order(), notice()]).to.eql(['abc', 'To move rows, first clear the sort, the filters and the grouping.']);
  });

  it('tells of a move, which a listener can cancel', async () => {
    await steps('', '');
    const heard = [];
    $('x-row-reordering').addEventListener(
      'beforemove',
      (event) => event.detail.toIndex === 2 && event.preventDefault(),
    );
    $('x-row-reordering').addEventListener('move', ({ detail }) => heard.push(detail));
    await moveByKeys(0, 'Alt+ArrowDown', 'Alt+ArrowDown');
    expect([order(), column(2)]).to.eql(['bac', ['10', '20', '30']]);
    expect(heard).to.eql([{ row: STEPS[0], rowKey: 'a', fromIndex: 0, toIndex: 1, afterKey: 'b' }]);
  });

  it('sends quick moves in order, and takes back the one that fails', async () => {
    const server = mockServer();
    await steps(`url="${server.url}"`, '');
    await moveByKeys(0, 'Alt+ArrowDown', 'Alt+ArrowDown');
    expect(order()).to.equal('bca');
    const { body } = await server.answer('', { status: 204 }, $('x-row-reordering'));
    expect(Object.fromEntries(new URLSearchParams(body))).to.eql({
      rowKey: 'a',
      fromIndex: '0',
      toIndex: '1',
      afterKey: 'b',
      positions: '{"b":10,"a":20}',
    });
    await server.answer('', { status: 500 }, $('x-row-reordering'));
    await until(() => order() === 'bac');
    expect(column(2)).to.eql(['10', '20', '30']);
    reports();
  });

  it('needs a row-key', async () => {
    const table = await steps('', '');
    table.rowKey = undefined;
    await settled();
    await moveByKeys(0, 'Alt+ArrowDown');
    expect([order(), reports().join()]).to.satisfy(
      ([shown, said]) => shown === 'abc' && said.includes('needs a row-key'),
    );
  });
});
