import {
  $,
  at,
  cells,
  centreOf,
  click,
  column,
  copy,
  dragTo,
  editing,
  expect,
  grab,
  marked,
  mockServer,
  moveTo,
  MULTIPLE,
  notice,
  people,
  press,
  record,
  release,
  reports,
  selection,
  settled,
  show,
  stock,
  STOCK_COLUMNS,
  stockRows,
  totals,
  until,
} from '../../../support/cells.js';

const readOnly = (tags = MULTIPLE, attributes = '', rows = stockRows()) =>
  people(attributes, tags + STOCK_COLUMNS, { rows });
const range = (fromKey, fromId, toKey, toId) => ({
  from: { rowKey: fromKey, columnId: fromId },
  to: { rowKey: toKey, columnId: toId },
});

describe('x-single-cell-selection', () => {
  const SINGLE = '<x-single-cell-selection></x-single-cell-selection>';

  it('selects the cell that is clicked, follows the keys, and fires change', async () => {
    await readOnly(SINGLE);
    const heard = record(selection(), 'change');
    await click(at('A1'));
    await press('ArrowRight', 'Shift+ArrowDown');
    expect([marked(), heard.length]).to.eql(['B2', 3]);
    expect(selection().cell).to.eql({ rowKey: '2', columnId: 'qty' });
    expect(copy().text).to.equal('2');
    await expect($('#t')).to.be.accessible();
  });

  it('takes a cell from a script, which the user cannot change with enabled="false"', async () => {
    await readOnly(SINGLE.replace('>', ' enabled="false" class="chosen">'));
    selection().cell = { rowKey: 3, columnId: 'name' };
    await click(at('B1'));
    expect([marked(), at('A3').matches('.chosen')]).to.eql(['A3', true]);
  });
});

describe('x-multiple-cell-selection', () => {
  it('selects a range by a drag, and shows its count and exact sum', async () => {
    await readOnly();
    await dragTo(at('C1'), at('D2'));
    expect([marked(), totals()]).to.eql(['C1 D1 C2 D2', 'Count: 4 · Sum: 0.30']);
    expect(selection().ranges).to.eql([range('1', 'price', '2', 'code')]);
    expect([at('A1').ariaSelected, document.activeElement]).to.eql(['false', at('D2')]);
    await expect($('#t')).to.be.accessible();
  });

  it('extends with Shift, adds with Ctrl, and counts a cell of two ranges once', async () => {
    await readOnly();
    await click(at('B1'));
    await click(at('B3'), 'Shift');
    await click(at('C2'), 'Control');
    await click(at('B2'), 'Shift');
    expect([marked(), totals()]).to.eql(['B1 B2 C2 B3', 'Count: 4 · Sum: 6.2']);
  });

  for (const [keys, expected] of Object.entries({
    'Shift+ArrowDown Shift+ArrowRight': 'B2 C2 B3 C3',
    'Shift+ArrowDown Shift+ArrowUp Shift+ArrowUp': 'B1 B2',
    'Shift+ArrowDown ArrowLeft': 'A3',
    'Shift+ArrowDown Escape': 'B3',
    'Shift+End': 'B2 C2 D2',
    'Shift+Home': 'A2 B2',
    End: 'D2',
    'Control+Shift+Home': 'A1 B1 A2 B2',
    'Control+Shift+ArrowDown': 'B2 B3 B4',
    'Shift+PageUp': 'B1 B2',
    'Control+Space': 'B1 B2 B3 B4',
    'Shift+Space': 'A2 B2 C2 D2',
    'Control+a ArrowUp': 'B1',
  })) {
    for (const [kind, table] of Object.entries({ 'a table': readOnly, 'an editable table': stock })) {
      it(`selects ${expected} of ${kind} after ${keys}`, async () => {
        await table();
        await click(at('B2'));
        await press(...keys.split(' '));
        await until(() => marked() === expected);
      });
    }
  }

  it('extends across pages', async () => {
    await readOnly(MULTIPLE, 'page-size="2"');
    await click(at('B2'));
    await press('Control+Shift+ArrowDown');
    await until(() => column()[0] === 'N3');
    expect([marked(), copy().text]).to.eql(['B1 B2', '2\r\n3\r\n4\r\n']);
  });

  it('scrolls while the pointer is at the edge', async () => {
    const table = await people('', `<x-scrolling></x-scrolling>${MULTIPLE}${STOCK_COLUMNS}`, {
      rows: stockRows(2000),
      css: '#t { height: 300px }',
    });
    await grab(at('A1'));
    await moveTo([centreOf(at('B1'))[0], $('.x-scroller', table).getBoundingClientRect().bottom + 10]);
    await until(() => selection().ranges[0].to.rowKey > 20);
    await release();
    expect(selection().ranges[0].from).to.eql({ rowKey: '1', columnId: 'name' });
  });

  it('adds up all of many rows after Ctrl+A, and refuses to copy them', async () => {
    await readOnly(MULTIPLE, 'page-size="5"', stockRows(60_000));
    await click(at('A1'));
    await press('Control+a');
    await until(() => totals() === 'Count: 240,000 · Sum: 1,980,033,000');
    expect(copy().text).to.equal('');
    expect(notice()).to.include('more than 200,000 cells');
  });

  it('says that the sum covers only the rows that a server has sent', async () => {
    const server = mockServer();
    const shown = show(
      `<x-data-table id="t" row-key="id" page-size="2" src="${server.url}" custom-data-providing>${MULTIPLE}${STOCK_COLUMNS}</x-data-table>`,
    );
    await (await server.next()).json({ rows: stockRows(2), totalRowCount: 50 });
    await shown;
    await click(at('B1'));
    await press('Control+Space');
    expect(totals()).to.equal('Count: 2 · Sum: 3 · Covers only the loaded rows: 2 of 50');
    expect(selection().ranges[0].to.rowKey).to.equal(undefined);
  });

  it('takes ranges from a script without an event, and reports a cell that does not exist', async () => {
    await readOnly();
    const heard = record(selection(), 'change');
    selection().ranges = [range(3, 'qty', 2, 'name'), range(9, 'qty', 9, 'qty')];
    await settled();
    expect([marked(), heard]).to.eql(['A2 B2 A3 B3', []]);
    expect(reports()[0]).to.include('no cell in the row "9"');
  });

  it('stays on its cells when rows come and go from outside', async () => {
    const table = await stock('', { table: 'sort-column-id="qty"' });
    await dragTo(at('A2'), at('A4'));
    const add = [
      { id: 8, name: 'first', qty: 0 },
      { id: 9, name: 'between', qty: 3.5 },
    ];
    await table.applyChanges({ add, remove: [2] });
    await until(() => column()[0] === 'first');
    expect([marked(), copy().text]).to.eql(['A3 A5', 'N3\r\nN4\r\n']);
  });

  it('stays on a new row that gets its key from the server', async () => {
    const server = mockServer();
    await stock(`insertable url="${server.url}"`);
    editing().addRow({ name: 'new', qty: 1 });
    await settled();
    await dragTo(at('A5'), at('B5'));
    const saved = editing().save();
    await (await server.next()).json({ rows: [{ id: 77, name: 'new', qty: 1 }] });
    await saved;
    await settled();
    expect([marked(), selection().ranges]).to.eql(['A5 B5', [range('77', 'name', '77', 'qty')]]);
  });

  it('keeps one cell when the user sorts', async () => {
    const table = await readOnly();
    await dragTo(at('A2'), at('B1'));
    table.sort('qty', false);
    await until(() => cells()[0][0] === 'N4');
    expect(marked()).to.equal('B4');
  });

  it('leaves no marks when it is removed', async () => {
    await stock();
    await dragTo(at('A1'), at('B2'));
    selection().remove();
    await settled();
    expect($('td[aria-selected],[data-edges],.x-fill-handle')).to.equal(null);
  });
});
