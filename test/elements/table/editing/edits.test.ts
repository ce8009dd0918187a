import { cells, column, editing, expect, LINES, lines, press, settled } from '../../../support/editing.js';

const after = async (change) => {
  const result = change();
  await settled();
  return result;
};

describe('the edits of a table', () => {
  it('lie over the rows, and expressions and totals see them', async () => {
    const table = await lines();
    await after(() => editing().setValues(2, { qty: 20 }));
    expect(cells()[1]).to.eql(['Nut', '20', '0.25', '5.00']);
    expect(table.summaries).to.eql({ qty: 27, total: 8.5 });
    expect(table.value).to.equal(LINES);
    expect(editing().changes).to.eql({
      add: [],
      update: [{ key: '2', values: { qty: 20 }, before: { qty: 10 } }],
      remove: [],
    });
  });

  it('keep a row in its place until the user sorts again', async () => {
    const table = await lines('', { table: 'sort-column-id="qty"' });
    await after(() => editing().setValues(1, { qty: 99 }));
    await after(() => editing().addRow({ product: 'Pin', qty: 50 }, 3));
    expect(column()).to.eql(['Bolt', 'Washer', 'Pin', 'Nut']);
    await after(() => table.sort('qty'));
    expect(column()).to.eql(['Bolt', 'Pin', 'Nut', 'Washer']);
  });

  it('tell of each step, and a listener can add to it', async () => {
    await lines();
    const heard = [];
    editing().addEventListener('cellchange', ({ detail }) => {
      heard.push(detail.cells.map(({ rowKey, field, value, oldValue }) => [rowKey, field, value, oldValue]));
      if (heard.length === 1) editing().setValues(1, { price: 4 });
    });
    editing().setValues(1, { product: 'Pin' });
    expect(heard).to.eql([[['1', 'product', 'Pin', 'Bolt']], [['1', 'price', 4, 1.5]]]);
    editing().undo();
    expect(editing().changes.update).to.eql([]);
  });

  it('leave the editor open when a script changes another cell', async () => {
    await lines();
    await editing().edit(1, 'product');
    await press('s');
    await after(() => editing().setValues(1, { price: 4 }));
    await press('!', 'Enter');
    expect(editing().changes.update[0].values).to.eql({ price: 4, product: 'Bolts!' });
  });

  it('are discarded by revert, which can be undone', async () => {
    await lines();
    editing().setValues(2, { product: 'Pin' });
    editing().removeRows([1]);
    editing().addRow({ product: 'Peg' });
    await after(() => editing().revert());
    expect(column()).to.eql(['Bolt', 'Nut', 'Washer']);
    await after(() => editing().undo());
    expect(column()).to.eql(['Pin', 'Washer', 'Peg']);
  });

  it('are undone and redone step by step', async () => {
    await lines();
    editing().removeRows([1]);
    editing().addRow({ product: 'Pin' });
    await after(() => editing().undo());
    expect(column()).to.eql(['Nut', 'Washer']);
    await after(() => editing().undo());
    expect([column(), editing().undo()]).to.eql([['Bolt', 'Nut', 'Washer'], false]);
    await after(() => editing().redo() && editing().redo());
    expect(column()).to.eql(['Nut', 'Washer', 'Pin']);
  });
});
