import {
  $,
  cellAt,
  click,
  column,
  editing,
  expect,
  fieldsOf,
  invalidCells,
  LINES,
  mockServer,
  NO_CHANGES,
  notice,
  once,
  orderForm,
  record,
  settled,
  show,
  until,
} from '../../../support/saving.js';

const PIN = { id: 8, product: 'Pin', qty: 4 };
const JSON_TYPE = { headers: { 'Content-Type': 'application/json' } };
const saveButton = (render = 'order') => `<x-command-button id="save" render="${render}">Save</x-command-button>`;

afterEach(() => sessionStorage.clear());

/** Shows an order that is saved by a command. `page` gives the markup for a reply. */
async function showOrder(options = {}) {
  const server = mockServer();
  const page = (changes = {}) =>
    orderForm(changes.action ?? server.url, { after: saveButton(), ...options, ...changes });
  await show(page());
  /** Presses Save, and returns the request with a function that replies and waits for the end. */
  const save = async (press = () => $('#save').click()) => {
    await press();
    const request = await server.next();
    const answer = async (body, replyOptions) => {
      const done = once($('#save'), 'complete');
      await request.reply(typeof body === 'object' ? JSON.stringify(body) : body, {
        ...(typeof body === 'object' && JSON_TYPE),
        ...replyOptions,
      });
      await done;
      await settled();
    };
    return { fields: fieldsOf(request.body), answer };
  };
  return { server, page, save };
}

describe('edits that a form has saved', () => {
  it('stop being edits when the form is re-rendered, and a new row shows once', async () => {
    const { page, save } = await showOrder();
    const events = record(editing(), 'success error');
    editing().addRow({ product: 'pin', qty: 4 });
    editing().setValues(1, { product: 'screw' });
    editing().removeRows([2]);
    const { answer } = await save();
    await answer(page({ rows: [{ ...LINES[0], product: 'SCREW' }, LINES[2], { ...PIN, product: 'PIN' }] }));
    expect([column(), editing().changes, events]).to.eql([['SCREW', 'Washer', 'PIN'], NO_CHANGES, ['success']]);
  });

  it('keep what was typed meanwhile, also in a new row', async () => {
    const { page, save } = await showOrder();
    const key = editing().addRow({ product: 'Pin', qty: 4 });
    const { answer } = await save();
    editing().setValues(key, { qty: 5 });
    await answer(page({ rows: [...LINES, PIN] }));
    expect(column()).to.eql(['Bolt', 'Nut', 'Washer', 'Pin']);
    expect(editing().changes).to.eql({ ...NO_CHANGES, update: [{ key: '8', values: { qty: 5 }, before: { qty: 4 } }] });
  });

  it('are not sent again by a second save that was asked for during the first', async () => {
    const { page, save } = await showOrder();
    editing().addRow({ product: 'Pin', qty: 4 });
    const first = await save();
    editing().setValues(1, { qty: 9 });
    $('#save').click();
    await first.answer(page({ rows: [...LINES, PIN] }));
    const second = await save(() => {});
    expect(second.fields).to.include({
      'lines-0-qty': '9',
      'lines-3-id': '8',
      'lines-INITIAL_FORMS': '4',
      'lines-TOTAL_FORMS': '4',
    });
    await second.answer('', { status: 204 });
  });

  it('are sent once for a double press', async () => {
    const { server, page, save } = await showOrder();
    editing().addRow({ product: 'Pin', qty: 4 });
    const { answer } = await save(() => [1, 2].forEach(() => $('#save').click()));
    await answer(page({ rows: [...LINES, PIN] }));
    await server.count();
    expect(await server.count()).to.equal(1);
  });

  it('take the rows of a JSON reply, among which a new one is found', async () => {
    const { save } = await showOrder({ attributes: 'name="lines"', after: saveButton('') });
    editing().addRow({ product: 'Pin', qty: 4 });
    const saved = editing().save();
    await (await save(() => {})).answer({ rows: [...LINES, PIN] });
    expect(await saved).to.equal(true);
    editing().removeRows([8]);
    expect([column().length, editing().changes.remove]).to.eql([4, ['8']]);
  });

  it('make a table load its src again', async () => {
    const source = mockServer();
    const load = async (rows) => (await source.next()).json(rows);
    const [{ save }] = await Promise.all([
      showOrder({ rows: null, table: `src="${source.url}"`, after: saveButton('') }),
      load(LINES),
    ]);
    await until(() => column()[0] === 'Bolt');
    const key = editing().addRow({ product: 'Pin', qty: 4 });
    const answered = (await save()).answer('', { status: 204 });
    const reload = await source.next();
    editing().setValues(key, { qty: 5 });
    await reload.json([...LINES, PIN]);
    await answered;
    await until(() => editing().changes.update[0]?.key === '8');
    expect(column()).to.eql(['Bolt', 'Nut', 'Washer', 'Pin']);
  });

  it('are recognised in the rows that a script gives the table after its own request', async () => {
    await showOrder();
    editing().addRow({ product: 'Pin', qty: 4 });
    fieldsOf();
    $('#t').value = [...LINES, PIN];
    await settled();
    expect([column().length, editing().changes]).to.eql([4, NO_CHANGES]);
  });
});

describe('edits that a form has not saved', () => {
  async function showEdited(options) {
    const order = await showOrder(options);
    editing().setValues(3, { qty: 99 });
    return order;
  }
  const expectEdit = () => expect(editing().changes.update.map(({ values }) => values)).to.eql([{ qty: 99 }]);

  for (const [shape, attributes, errors] of [
    ['Django', undefined, { 'lines-2-qty': ['Too many.'] }],
    ['a formset', undefined, { lines: [{}, {}, { qty: [{ message: 'Too many.', code: 'max' }] }] }],
    ['Laravel', 'field-name="lines[{index}][{field}]"', { 'lines.2.qty': ['Too many.'] }],
    ['Spring', 'field-name="lines[{index}].{field}"', [{ field: 'lines[2].qty', defaultMessage: 'Too many.' }]],
    ['Rails', 'field-name="order[lines_attributes][{index}][{field}]"', { 'lines[0].qty': ['Too many.'] }],
    ['keys', 'name="lines"', { 3: { qty: 'Too many.' } }],
  ]) {
    it(`stay after a 422, with the errors of ${shape} in their cells`, async () => {
      const { save } = await showEdited({ attributes });
      await (await save()).answer({ errors }, { status: 422 });
      await until(() => document.activeElement === cellAt(2, 1));
      expect(invalidCells()).to.eql([[2, 1]]);
      expectEdit();
    });
  }

  it('stay when a 200 re-renders the tag with errors, which skip a removed row as Django does', async () => {
    const { page, save } = await showEdited();
    editing().removeRows([1]);
    await (await save()).answer(page({ errors: [{}, { qty: ['Too many.'] }] }));
    await until(() => invalidCells().length);
    expect(invalidCells()).to.eql([[1, 1]]);
    expectEdit();
  });

  it('stay when a 200 re-renders the same rows', async () => {
    const { page, save } = await showEdited();
    await (await save()).answer(page());
    expectEdit();
  });

  it('stay when a 200 has the errors, but the table is not re-rendered', async () => {
    const { page, save } = await showEdited({ after: saveButton('save') });
    await (await save()).answer(page({ errors: [{}, {}, { qty: ['Too many.'] }] }));
    await until(() => invalidCells().length);
    expectEdit();
  });

  it('stay after a failure', async () => {
    const { save } = await showEdited();
    await (await save()).answer('', { status: 500 });
    expect(notice()).to.contain('500');
    expectEdit();
  });

  it('stay after a request that only carries the fields', async () => {
    const { server } = await showEdited({
      after: '<button id="preview" type="button">Preview<x-ajax execute="@form"></x-ajax></button>',
    });
    await click('#preview');
    expect(fieldsOf((await server.answer('', { status: 204 })).body)['lines-2-qty']).to.equal('99');
    expectEdit();
  });

  it('come back in a new table that replaces the refused one', async () => {
    const { page } = await showEdited();
    editing().addRow({ product: 'Pin', qty: 50 }, 1);
    fieldsOf();
    await show(page({ errors: { 'lines-3-qty': ['Too many.'] } }));
    await until(() => invalidCells().length);
    expect([column(), invalidCells()]).to.eql([['Bolt', 'Pin', 'Nut', 'Washer'], [[1, 1]]]);
    expectEdit();
  });

  it('do not come back in a table without errors', async () => {
    const { page } = await showEdited();
    fieldsOf();
    await show(page());
    expect(editing().changes).to.eql(NO_CHANGES);
  });
});

describe('edits in a form that is re-rendered without a save', () => {
  async function rerender(changes) {
    const { server, page } = await showOrder();
    $('form').insertAdjacentHTML(
      'afterend',
      `<a id="open" href="${server.url}">Open<x-ajax render="order"></x-ajax></a>`,
    );
    editing().addRow({ product: 'Pin', qty: 4 });
    await settled();
    await click('#open');
    await server.answer(page(changes));
  }

  it('stay with their record', async () => {
    await rerender({ rows: [LINES[0]] });
    expect(column()).to.eql(['Bolt', 'Pin']);
  });

  it('are not carried over to another record', async () => {
    await rerender({ action: '/orders/8', rows: [{ id: 20, product: 'Rivet', qty: 1 }] });
    expect([column(), editing().changes, editing().undo()]).to.eql([['Rivet'], NO_CHANGES, false]);
  });
});
