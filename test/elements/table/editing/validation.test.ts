import { grids } from '../../../../src/elements/table/api/feature-element.js';
import { EDITING } from '../../../../src/elements/table/features/editing/service.js';
import { $, editing, expect, lines, mockServer, numbered, reports, settled } from '../../../support/editing.js';

const problems = () => grids.get($('#t')).get(EDITING).problems;
const messages = () =>
  problems()
    .blocking()
    .map(({ message }) => message);

async function messagesFor(column, field, ...values) {
  await lines('', { children: column });
  return values.map((value) => {
    editing().setValues(1, { [field]: value });
    return messages().join();
  });
}

describe('the rules of an editable column', () => {
  it('require a value', async () => {
    const column = '<x-column field="product" editable required></x-column>';
    expect(await messagesFor(column, 'product', ' ', 'Pin')).to.eql(['Fill in this field.', '']);
  });

  it('limit numbers, and refuse text that is none', async () => {
    const column = '<x-column field="qty" editable min="1" max="9"></x-column>';
    expect(await messagesFor(column, 'qty', 0, 'many', 9, null)).to.eql([
      'Enter a number from 1 to 9.',
      'Enter a number, such as 12.5.',
      '',
      '',
    ]);
  });

  it('limit dates', async () => {
    const column = '<x-column field="due" editable min="2027-01-01" max="2027-12-31"></x-column>';
    expect(await messagesFor(column, 'due', '2026-12-31', '2028-01-01', '2027-12-31')).to.eql([
      'Enter Jan 1, 2027 or a later date.',
      'Enter Dec 31, 2027 or an earlier date.',
      '',
    ]);
  });

  it('match the whole text with a pattern, which the title explains', async () => {
    const column = '<x-column field="product" editable pattern="[A-Z]+" title="Capitals only."></x-column>';
    expect(await messagesFor(column, 'product', 'ABc', 'AB')).to.eql([
      'Use the form that is asked for. Capitals only.',
      '',
    ]);
  });

  it('fail every value while an attribute makes no sense, and tell the author', async () => {
    const column = '<x-column field="qty" editable min="few"></x-column>';
    expect((await messagesFor(column, 'qty', 3))[0]).to.contain('fault in the page');
    expect(reports().join()).to.contain('min and max must be numbers');
  });

  it('include the validator tags inside the column, and follow their changes', async () => {
    const column = '<x-column field="product" editable><x-validate-length maximum="3"></x-validate-length></x-column>';
    expect(await messagesFor(column, 'product', 'Rivet')).to.eql(['Enter no more than 3 characters.']);
    $('x-validate-length').level = 'warn';
    await settled();
    expect(messages()).to.eql([]);
  });

  it('cover every editable cell of a new row, but not what the user has left alone', async () => {
    await lines('', { children: '<x-column field="due" editable required></x-column>' });
    editing().setValues(3, { qty: 1 });
    expect(messages()).to.eql([]);
    editing().addRow();
    expect(messages()).to.eql(['Fill in this field.']);
    editing().undo();
    expect(messages()).to.eql([]);
  });

  it('cover a cell that is off screen', async () => {
    await lines('', { rows: numbered(5000), children: '<x-column field="name" editable required></x-column>' });
    editing().setValues(4321, { name: '' });
    expect(
      problems()
        .blocking()
        .map(({ row }) => row.key),
    ).to.eql(['4321']);
  });

  it('ask a server once for each value', async () => {
    const server = mockServer();
    const rule = `<x-validate-custom server-function="${server.url}"></x-validate-custom>`;
    await lines('', { children: `<x-column field="product" editable>${rule}</x-column>` });
    for (const key of [1, 2]) editing().setValues(key, { product: 'Pin' });
    const { pending } = problems();
    await (await server.next()).json('Sold out.');
    await pending;
    expect(messages()).to.eql(['Sold out.', 'Sold out.']);
  });
});

describe('editing without a row-key', () => {
  it('names the cause, and changes nothing', async () => {
    const table = await lines();
    table.rowKey = undefined;
    await settled();
    expect(() => editing().setValues(0, { qty: 7 })).to.throw('needs a row-key');
    expect([editing().changes.update, table.summaries.qty]).to.eql([[], 17]);
    expect(reports().join()).to.contain('needs a row-key');
  });
});
