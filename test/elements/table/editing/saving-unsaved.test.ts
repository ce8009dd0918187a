import {
  $,
  cellAt,
  click,
  column,
  editing,
  expect,
  fieldsOf,
  frame,
  LINE_COLUMNS,
  LINES,
  linesWithUrl,
  NO_CHANGES,
  orderForm,
  press,
  settled,
  show,
  textOf,
  until,
} from '../../../support/saving.js';

const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
const note = (part = 'span') => $('#t').shadowRoot.querySelector(`.waiting-rows ${part}`);
const noteSays = (words) => until(() => (note() ? textOf(note()) : '') === words);
const PIN = { id: 8, product: 'Pin', qty: 1 };

describe('unsaved rows of a table with a url', () => {
  it('are sent by Enter in the last row', async () => {
    const server = await linesWithUrl();
    await click(cellAt(2, 1));
    await press('7', 'Enter');
    expect((await server.next()).changes.update[0].values).to.eql({ qty: 7 });
  });

  it('make the browser ask from the first key until the reply, and are sent then', async () => {
    const server = await linesWithUrl();
    await click(cellAt(0, 1));
    await press('F2');
    expect(asks()).to.equal(false);
    await press('7');
    await frame();
    expect(asks()).to.equal(true);
    const { answer } = await server.next();
    expect(asks()).to.equal(true);
    await answer('success');
    expect(asks()).to.equal(false);
  });

  it('are counted below the table, with a button that goes to the first', async () => {
    const server = await linesWithUrl('', { table: 'page-size="2"' });
    editing().setValues(3, { qty: 0 });
    await noteSays('Rows not saved: 1');
    editing().setValues(1, { qty: 99 });
    await (await server.next()).answer('error', { errors: { 1: { qty: 'Too many.' } } }, { status: 422 });
    await noteSays('Rows not saved: 2');
    note('button').click();
    await until(() => column()[0] === 'Washer' && document.activeElement === cellAt(0, 1));
    editing().revert();
    await noteSays('');
  });

  it('are sent again when the browser is online', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 3 });
    await (await server.next()).answer('error', undefined, { status: 503 });
    await noteSays('Rows not saved: 1');
    dispatchEvent(new Event('online'));
    await (await server.next()).answer('success');
    await noteSays('');
  });

  it('are confirmed unasked when the twin of a new row arrives', async () => {
    const server = await linesWithUrl();
    editing().addRow({ product: 'Pin', qty: 1 });
    const first = await server.next();
    await first.answer('error', undefined, { status: 503 });
    $('#t').value = [...LINES, PIN];
    const repeat = await server.next();
    expect(repeat.body).to.equal(first.body);
    await repeat.answer('success', { rows: [LINES[0], PIN] });
    expect(column()).to.eql(['Bolt', 'Nut', 'Washer', 'Pin']);
  });

  it('are confirmed unasked only once', async () => {
    const server = await linesWithUrl();
    editing().addRow({ product: 'Pin', qty: 1 });
    const first = await server.next();
    $('#t').value = [...LINES, PIN];
    await first.answer('error', undefined, { status: 503 });
    await (await server.next()).answer('error', undefined, { status: 503 });
    $('#t').value = [...LINES, PIN];
    await noteSays('Rows not saved: 1');
    expect(await server.count()).to.equal(2);
  });
});

describe('a row whose saved removal is undone', () => {
  for (const when of ['before', 'after']) {
    it(`is added under a temporary key, if that happens ${when} the reply`, async () => {
      const server = await linesWithUrl();
      editing().removeRows([1]);
      const removal = await server.next();
      if (when === 'before') editing().undo();
      await removal.answer('success');
      if (when === 'after') editing().undo();
      const { changes, answer } = await server.next();
      expect(changes.add[0].id).to.match(/^new-/);
      await answer('success', { rows: [{ ...LINES[0], id: 8 }] });
      expect([column().toSorted(), editing().changes]).to.eql([['Bolt', 'Nut', 'Washer'], NO_CHANGES]);
    });
  }

  it('keeps a key that the user can edit', async () => {
    const server = await linesWithUrl('', { children: `${LINE_COLUMNS}<x-column field="id" editable></x-column>` });
    editing().removeRows([1]);
    await (await server.next()).answer('success');
    editing().undo();
    expect((await server.next()).changes.add[0].id).to.equal(1);
  });

  it('has no id in a formset', async () => {
    await show(orderForm('/orders/1'));
    await settled();
    editing().removeRows([1]);
    $('#t').value = LINES.slice(1);
    await settled();
    editing().undo();
    expect(fieldsOf()).to.include({ 'lines-2-product': 'Bolt', 'lines-INITIAL_FORMS': '2' });
    expect(fieldsOf()).not.to.have.property('lines-2-id');
  });
});
