import {
  $,
  click,
  expect,
  mockServer,
  numbered,
  people,
  rows,
  selected,
  settled,
  submitted,
} from '../../support/table.js';

const COUNT = 12_000;
const MARKUP = `<x-multiple-row-selection name="id"></x-multiple-row-selection><x-selection-column></x-selection-column>
  <x-column field="name"></x-column>`;
const keysInForm = () => new FormData($('form')).getAll('id');
const headerBox = () => $('th .x-tick');

async function allSelected(data = numbered(COUNT)) {
  const table = await people('page-size="5"', MARKUP, { rows: data });
  await click(headerBox());
  return table;
}

describe('a selection of very many rows', () => {
  it('reads the keys of no more rows than are drawn, to select all and to untick one', async () => {
    let reads = 0;
    const counting = ({ id, name }) => Object.defineProperty({ name }, 'id', { get: () => (reads++, id) });
    await people('page-size="5"', MARKUP, { rows: numbered(COUNT).map(counting) });
    reads = 0;
    await click(headerBox());
    await click(rows()[1]);
    expect([selected(), headerBox().indeterminate, reads < 500]).to.eql([[0, 2, 3, 4], true, true]);
  });

  it('submits each key, and gives them to a listener', async () => {
    const table = await allSelected();
    let detail;
    table.addEventListener('selectedchange', (event) => ({ detail } = event));
    await click(rows()[1]);
    const keys = keysInForm();
    expect([keys.length, keys.slice(0, 3)]).to.eql([COUNT - 1, ['0', '2', '3']]);
    expect([String(detail.rowKeys) === String(keys), detail.rows[1].id, detail.all]).to.eql([true, 2, false]);
  });

  it('is sent by a request from outside a form', async () => {
    const server = mockServer();
    const table = await allSelected();
    $('form').replaceWith(table);
    table.insertAdjacentHTML('afterend', `<x-ajax standalone method="post" url="${server.url}" execute="t"></x-ajax>`);
    await settled();
    $('x-ajax').run();
    expect(new URLSearchParams((await server.answer()).body).getAll('id').length).to.equal(COUNT);
  });

  it('is not submitted while it is disabled, or once it has been cleared', async () => {
    await allSelected();
    $('x-multiple-row-selection').setAttribute('disabled', '');
    expect(submitted().length).to.equal(0);
    $('x-multiple-row-selection').removeAttribute('disabled');
    await settled();
    await click(headerBox());
    expect([submitted().length, selected()]).to.eql([0, []]);
  });

  it('takes only the rows that pass the filter, and keeps one that was selected before', async () => {
    const table = await people('page-size="5"', MARKUP, { rows: numbered(3 * COUNT) });
    await click(rows()[0]);
    table.filter('name', '1');
    await settled();
    await click(headerBox());
    const { filteredRowCount } = table;
    table.clearFiltering();
    await settled();
    expect([selected(), keysInForm().length]).to.eql([[0, 1], filteredRowCount + 1]);
  });

  it('stays with its rows when the array is changed in place', async () => {
    const data = numbered(COUNT);
    const table = await allSelected(data);
    await click(rows()[1]);
    data.splice(0, 1, { id: 'new', name: 'New' }, { id: 'newer', name: 'Newer' });
    table.refresh();
    await settled();
    expect([selected(), keysInForm().length]).to.eql([[3, 4], COUNT - 2]);
  });
});
