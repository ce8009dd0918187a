import {
  $,
  at,
  cells,
  click,
  clipboardEvent,
  column,
  copy,
  dragTo,
  editing,
  expect,
  grab,
  marked,
  mockServer,
  MULTIPLE,
  notice,
  paste,
  press,
  record,
  release,
  reports,
  said,
  settled,
  show,
  stock,
  STOCK_COLUMNS,
  stockRows,
  until,
} from '../../../support/cells.js';

const UNCHANGED = { add: [], update: [], remove: [] };
const updates = () => editing().changes.update.map(({ key, values }) => [key, values]);
const handle = () => $('.x-fill-handle');
const undone = async () => {
  editing().undo();
  await settled();
  return editing().changes;
};

describe('pasting into a table', () => {
  it('writes a block as one step, and selects it', async () => {
    await stock();
    const heard = record(editing(), 'cellchange');
    await click(at('A2'));
    await paste('a\t1,200\r\nb\t7\r\n');
    await said('Cells pasted: 4.');
    expect(updates()).to.eql([
      ['2', { name: 'a', qty: 1200 }],
      ['3', { name: 'b', qty: 7 }],
    ]);
    expect([marked(), heard.length, await undone()]).to.eql(['A2 B2 A3 B3', 1, UNCHANGED]);
  });

  it('copies, cuts and pastes at the cursor without a cell selection', async () => {
    await stock('', { tags: '' });
    await click(at('A1'));
    const cut = clipboardEvent('cut');
    await press('ArrowDown');
    await paste(cut);
    expect([column(), copy().text]).to.eql([['', 'N1', 'N3', 'N4'], 'N1']);
  });

  it('leaves the clipboard to a control in a cell', async () => {
    await stock('', {
      columns: `${STOCK_COLUMNS}<x-column header="Note"><template><input aria-label="Note"></template></x-column>`,
    });
    await click($('td input'));
    expect([await paste('x'), copy().isHandled, editing().changes]).to.eql([false, false, UNCHANGED]);
  });

  it('fills a range with one cell, and repeats a block over a multiple of its size', async () => {
    await stock();
    await dragTo(at('B1'), at('C2'));
    await paste('9\n');
    await dragTo(at('A1'), at('A4'));
    await paste('x\ny');
    expect(cells().map((row) => row.slice(0, 3).join())).to.eql(['x,9,9.00', 'y,9,9.00', 'x,3,0.30', 'y,4,0.40']);
  });

  it('says what it has skipped and what did not fit', async () => {
    await stock();
    await click(at('C4'));
    await paste('5\tx\ty\n6\tx\ty');
    expect(updates()).to.eql([['4', { price: 5 }]]);
    expect(notice()).to.equal(
      'Cells pasted: 1. Read-only cells skipped: 1. Rows that did not fit: 1. Columns that did not fit: 1.',
    );
  });

  it('goes across pages and adds rows, in one step', async () => {
    await stock('insertable', { table: 'page-size="2"' });
    await click(at('A2'));
    await paste('a\t1\nb\t1\nc\t1\nd\t1\ne\t2');
    expect(updates().map(([, { name }]) => name)).to.eql(['a', 'b', 'c']);
    expect(editing().changes.add.map(({ name, qty }) => name + qty)).to.eql(['d1', 'e2']);
    expect(await undone()).to.eql(UNCHANGED);
  });

  it('adds the first rows to an empty table', async () => {
    await stock('insertable', { rows: [] });
    $('.x-scroller').focus();
    await paste('a\t1\nb\t2');
    expect(column()).to.eql(['a', 'b']);
  });

  it('keeps what it cannot read, as an invalid cell', async () => {
    await stock();
    await click(at('B1'));
    await paste('a dozen');
    expect([cells()[0][1], updates()]).to.eql(['a dozen', [['1', { qty: 'a dozen' }]]]);
  });

  it('gives back the same text and the exact numbers', async () => {
    const values = { name: ' =1+1\t"a"\n<b>', price: 0.1 + 0.2 };
    await stock('', {
      rows: [
        { id: 1, qty: 1, code: 'c', ...values },
        { id: 2, name: 'x', qty: 1, price: 1 },
      ],
    });
    await dragTo(at('A1'), at('C1'));
    const copied = copy();
    await click(at('A2'));
    await paste(copied);
    expect(updates()).to.eql([['2', values]]);
  });

  it('copies the label that a cell shows, and pastes the value behind it', async () => {
    const columns = `<x-column field="id" editable><template>No. #{p.id == 1 ? 'one' : 'other'}</template></x-column>`;
    await stock('', { columns: columns.replaceAll(/\bid\b/g, 'qty') });
    await click(at('A1'));
    const copied = copy();
    await click(at('A3'));
    await paste(copied);
    expect([copied.text, updates()]).to.eql(['No. one', [['3', { qty: 1 }]]]);
  });

  it('passes over the rows of groups', async () => {
    const rows = stockRows().map((row) => ({ ...row, code: row.id > 2 ? 'b' : 'a' }));
    await stock('', { rows, tags: `${MULTIPLE}<x-row-grouping group-by="code" expanded-levels="1"></x-row-grouping>` });
    await until(() => cells().length === 6);
    await click(at('B3'));
    await paste('7\n8');
    expect(updates()).to.eql([
      ['2', { qty: 7 }],
      ['3', { qty: 8 }],
    ]);
    expect(copy().text).to.equal('7\r\n8\r\n');
  });

  it('refuses more cells than the limit', async () => {
    await stock('insertable');
    await click(at('A1'));
    await paste('a\t1\n'.repeat(100_001));
    await until(() => notice()?.includes('more than 200,000 cells'));
    expect(editing().changes).to.eql(UNCHANGED);
  });

  it('refuses a table without a row-key', async () => {
    const table = await stock();
    table.removeAttribute('row-key');
    await click(at('A1'));
    await paste('x');
    expect([notice(), column()[0]]).to.eql([
      'Nothing was changed, because the table has no row-key to identify its rows by.',
      'N1',
    ]);
    expect(reports()[0]).to.include('row-key');
  });

  it('undoes a long paste that is still being read', async () => {
    await stock('', { rows: stockRows(6000), table: 'page-size="5"' });
    const heard = record(editing(), 'cellchange');
    await click(at('A2'));
    clipboardEvent('paste', { text: 'pasted\t0\n'.repeat(5000) });
    at('A2').dispatchEvent(new KeyboardEvent('keydown', { key: 'z', ctrlKey: true, bubbles: true }));
    await until(() => heard.length === 2);
    expect(updates()).to.eql([]);
  });

  it('puts a long paste and the next in the rows that the user saw, although a sort follows at once', async () => {
    const table = await stock('', { rows: stockRows(6000), table: 'page-size="5"' });
    const heard = record(editing(), 'cellchange');
    await click(at('A2'));
    clipboardEvent('paste', { text: Array.from({ length: 5000 }, (_, row) => `for ${row + 2}\t0`).join('\n') });
    at('A2').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
    clipboardEvent('paste', { text: 'later\nlater too' });
    table.sort('price', false);
    table.updateNow();
    await until(() => heard.length === 2);
    const wrong = updates().filter(([key, { name }]) => name !== `for ${key}`);
    expect(wrong.map(([key, { name }]) => key + name)).to.eql(['3later', '4later too']);
    expect(updates()).to.have.length(5000);
  });
});

describe("pasting over a server's rows", () => {
  async function firstPage() {
    const server = mockServer();
    const shown = show(`<x-data-table id="t" row-key="id" page-size="2" src="${server.url}" custom-data-providing>
      <x-cell-editing></x-cell-editing>${MULTIPLE}${STOCK_COLUMNS}</x-data-table>`);
    await (await server.next()).json({ rows: stockRows(2), totalRowCount: 4 });
    await shown;
    await click(at('A2'));
    return server;
  }

  it('fetches the rows of the next page', async () => {
    const server = await firstPage();
    clipboardEvent('paste', { text: 'a\nb' });
    await (await server.next()).json({ rows: stockRows().slice(1, 3), totalRowCount: 4 });
    await until(() => updates().length);
    expect([updates().map(([key, { name }]) => key + name), notice()]).to.eql([['2a', '3b'], undefined]);
  });

  it('changes nothing if the server fails, or sends other rows than the user saw', async () => {
    const server = await firstPage();
    clipboardEvent('paste', { text: 'a\nb' });
    await (await server.next()).reply('', { status: 500 });
    await until(() => notice()?.startsWith('Nothing was changed'));
    clipboardEvent('paste', { text: 'a\nb' });
    await (await server.next()).json({ rows: stockRows().slice(2), totalRowCount: 4 });
    await until(() => notice()?.includes('the rows have changed'));
    expect(editing().changes).to.eql(UNCHANGED);
  });

  it('changes nothing while the rows of another order are on their way', async () => {
    const server = await firstPage();
    $('#t').sort('qty', false);
    const request = await server.next();
    clipboardEvent('paste', { text: 'a' });
    await request.json({ rows: stockRows().slice(2).reverse(), totalRowCount: 4 });
    await until(() => column()[0] === 'N4');
    expect([editing().changes, notice().includes('the rows have changed')]).to.eql([UNCHANGED, true]);
  });
});

describe('copying and clearing a range', () => {
  it('refuses ranges that make no rectangle', async () => {
    await stock();
    await click(at('A1'));
    await click(at('B2'), 'Control');
    expect([copy().text, notice().includes('same rows or the same columns')]).to.eql(['', true]);
  });

  it('clears a range with Delete, as one step', async () => {
    await stock();
    await dragTo(at('C1'), at('D2'));
    await press('Delete');
    expect(updates()).to.eql([
      ['1', { price: null }],
      ['2', { price: null }],
    ]);
    expect([notice(), await undone()]).to.eql(['Cells cleared: 2. Read-only cells skipped: 2.', UNCHANGED]);
  });
});

describe('fill-handle', () => {
  it('continues series downwards, as one step', async () => {
    await stock('', { rows: stockRows().map((row) => (row.id > 2 ? { id: row.id } : row)) });
    await dragTo(at('A1'), at('C2'));
    await dragTo(handle(), at('C4'));
    await until(() => marked().endsWith('C4'));
    expect(updates()).to.eql([
      ['3', { name: 'N3', qty: 3, price: 0.3 }],
      ['4', { name: 'N4', qty: 4, price: 0.4 }],
    ]);
    expect(await undone()).to.eql(UNCHANGED);
  });

  it('repeats one number upwards and sideways', async () => {
    await stock();
    await click(at('B3'));
    await dragTo(handle(), at('B2'));
    await until(() => marked() === 'B2 B3');
    await dragTo(handle(), at('D3'));
    await until(() => notice()?.includes('Read-only cells skipped: 2.'));
    expect(updates()).to.eql([
      ['2', { qty: 3, price: 3 }],
      ['3', { price: 3 }],
    ]);
  });

  it('fills nothing after Escape', async () => {
    await stock();
    await click(at('A1'));
    await grab(handle());
    await press('Escape');
    await release(at('A3'));
    expect([editing().changes, marked()]).to.eql([UNCHANGED, 'A1']);
  });

  it('repeats the first row with Ctrl+D, and the first column with Ctrl+R', async () => {
    await stock();
    await dragTo(at('B1'), at('C3'));
    await press('Control+d', 'Control+r');
    await until(() => column(2).join() === '1.00,1.00,1.00,0.40');
  });

  it('continues a series into the empty cells with Ctrl+D', async () => {
    const rows = ['2027-01-31', '2027-02-28', null, null].map((due, id) => ({ id, due }));
    await stock('', { rows, columns: '<x-column field="due" type="date" editable></x-column>' });
    await click(at('A1'));
    await press('Control+a', 'Control+d');
    await until(() => updates().length);
    expect(updates()).to.eql([
      ['2', { due: '2027-03-31' }],
      ['3', { due: '2027-04-30' }],
    ]);
  });

  it('is absent while the editing is disabled', async () => {
    await stock('disabled');
    await click(at('A1'));
    expect(handle()).to.equal(null);
  });
});
