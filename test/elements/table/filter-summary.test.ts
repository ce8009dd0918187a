import { focusedElement } from '../../../src/core/dom/dom.js';
import {
  $,
  $$,
  buttonIn,
  choose,
  click,
  column,
  expect,
  lists,
  mockServer,
  openFilter,
  orders,
  ordersOnServer,
  press,
  record,
  reports,
  settled,
  showsIds,
  textOf,
  type,
  until,
} from '../../support/filters.js';

const SUMMARY = '<x-filter-summary slot="above"></x-filter-summary>';
const COLUMNS = `<x-column field="status"><x-set-filter slot="sub-header"></x-set-filter></x-column>
  <x-column field="city"></x-column>
  <x-column field="amount" format="currency:EUR"><x-range-filter slot="sub-header"></x-range-filter></x-column>`;
const summary = () => $('x-filter-summary').shadowRoot;
const chips = () => $$('.chip', summary()).map(textOf);
const removers = () => $$('.chip button', summary());
const test = (expression, condition, arg1) => ({ expression, condition, arg1, inverse: false });
const IN_OSLO = test('city', 'equals', 'Oslo');
const NESTED = {
  logic: 'and',
  criteria: [
    test('amount', 'greater', 10),
    { logic: 'or', criteria: [test('status', 'equals', 'new'), test('city', 'contains', 'ln')] },
  ],
};

describe('x-filter-summary', () => {
  it('takes no room until a filter applies', async () => {
    const table = await orders(SUMMARY + COLUMNS);
    expect($('x-filter-summary').checkVisibility()).to.equal(false);
    table.filter('city', 'os');
    await until(() => $('x-filter-summary').checkVisibility());
    await expect(table).to.be.accessible();
  });

  it('puts each kind of filter into words, also that of a hidden column', async () => {
    const table = await orders(
      `${SUMMARY}${COLUMNS}<x-column field="rush" filter-kind="combo-box"></x-column><x-column field="date"></x-column>
      <x-input-text-filter slot="above"></x-input-text-filter><x-composite-filter slot="above"></x-composite-filter>`,
      'columns-order="id"',
    );
    table.filterCriteria = { expression: 'date', condition: 'less', arg1: '2026-04-01' };
    const values = {
      id: [1, 2],
      status: ['new', null],
      city: 'os',
      amount: { to: 50 },
      rush: 'false',
      date: '>3/1/2026',
    };
    for (const [id, value] of Object.entries(values)) table.filter(id, value);
    $('x-input-text-filter').value = 'oslo';
    $('x-composite-filter').value = NESTED;
    await settled();
    expect(chips()).to.eql([
      'ID: 1, 2',
      'Status: new, (Empty)',
      'City: contains “os”',
      'Amount: up to €50.00',
      'Rush: No',
      'Date: >3/1/2026',
      'Search: “oslo”',
      'Amount is more than €10.00 and (Status is “new” or City contains “ln”)',
      'Date is before Apr 1, 2026',
    ]);
    const heard = [record(table, 'filter'), record($('x-composite-filter'), 'change')];
    while (removers().length) await click(removers()[0]);
    expect([table.filterCriteria.criteria, heard[0].length, heard[1].length]).to.eql([[], 9, 1]);
  });

  it('moves the focus to the next chip, then to the one before, then to the table', async () => {
    const table = await orders(SUMMARY + COLUMNS);
    for (const [id, value] of Object.entries({ status: ['new'], city: 'os', amount: { to: 50 } }))
      table.filter(id, value);
    await settled();
    removers()[1].focus();
    await press('Enter');
    expect(focusedElement().ariaLabel).to.equal('Remove the filter Amount: up to €50.00');
    await press('Enter');
    expect(focusedElement().ariaLabel).to.equal('Remove the filter Status: new');
    await press('Enter');
    expect($('.x-table-view').contains(focusedElement())).to.equal(true);
  });

  it('clears all from outside the table, with for', async () => {
    const table = await orders(COLUMNS);
    table.insertAdjacentHTML(
      'beforebegin',
      '<x-filter-summary for="t" chip-style="order: 1" clear-style="order: 2"></x-filter-summary>',
    );
    table.filter('status', ['new']);
    await until(() => chips().length);
    expect($$('.chip, .clear', summary()).map(({ style }) => style.order)).to.eql(['1', '2']);
    await click(buttonIn(summary(), 'Clear all'));
    await showsIds(1, 2, 3, 4, 5);
  });
});

describe('a table’s extraCriteria', () => {
  it('joins the user’s filters, outlasts their clearing, and has no chip and no state', async () => {
    const table = await orders(SUMMARY + COLUMNS);
    table.extraCriteria = IN_OSLO;
    await showsIds(2, 3);
    expect([chips(), table.state.filters, table.filterCriteria.criteria]).to.eql([[], {}, []]);
    await lists(await openFilter('status'), 'new 1', 'paid 1');
    table.filter('status', ['paid']);
    await showsIds(3);
    table.clearFiltering();
    await showsIds(2, 3);
    table.filterCriteria = test('status', 'equals', 'new');
    await showsIds(2);
  });

  it('does not stick when filterCriteria is read and written back', async () => {
    const table = await orders(COLUMNS);
    table.extraCriteria = IN_OSLO;
    const { filterCriteria } = table;
    table.filterCriteria = filterCriteria;
    await showsIds(2, 3);
    table.extraCriteria = undefined;
    await showsIds(1, 2, 3, 4, 5);
  });

  it('turns to the first page only when it changes', async () => {
    const table = await orders(COLUMNS, 'page-size="1" page-index="1"');
    table.extraCriteria = IN_OSLO;
    await showsIds(2);
    table.pageIndex = 1;
    table.extraCriteria = { ...IN_OSLO };
    await showsIds(3);
  });

  it('offers no clearing of filters when it alone leaves no rows', async () => {
    const table = await orders(COLUMNS);
    table.extraCriteria = test('city', 'equals', 'Bern');
    await until(() => textOf($('.x-message')) === 'No records');
  });

  it('names the fault in a bad criterion, and keeps the old one', async () => {
    const table = await orders(COLUMNS);
    table.extraCriteria = IN_OSLO;
    table.extraCriteria = test('city', 'like', 'O');
    await showsIds(2, 3);
    expect(reports().join()).to.contain('extraCriteria stays as it was. "like" is not a condition');
  });

  it('reaches the server, a selection of all rows, and a chart that follows the table', async () => {
    const { table, server } = await ordersOnServer(
      `${COLUMNS}<x-multiple-row-selection name="ids"></x-multiple-row-selection>`,
    );
    const sums = mockServer();
    table.insertAdjacentHTML('afterend', `<x-chart for="t" src="${sums.url}" label="Sums"></x-chart>`);
    await (await sums.next()).json([]);
    table.extraCriteria = IN_OSLO;
    const request = await sums.next();
    await request.json([]);
    await table.updateComplete;
    table.selectAllRows();
    await table.updateComplete;
    const sent = [request.query.get('filterCriteria'), new FormData($('form')).get('ids.filterCriteria')];
    expect([server.sent(), ...sent.map((json) => JSON.parse(json).criteria)]).to.eql([[IN_OSLO], [IN_OSLO], [IN_OSLO]]);
  });
});

describe('groups in x-composite-filter', () => {
  const composite = () => orders(`<x-composite-filter slot="above"></x-composite-filter>${COLUMNS}`);
  const last = (selector) => $$(selector, $('x-composite-filter').shadowRoot).at(-1);
  const inGroup = (selector) => last(`[role=group] [role=group] ${selector}`);

  it('adds a group with its own logic, and moves the focus into it', async () => {
    const table = await composite();
    $('x-composite-filter').value = test('amount', 'greater', 10);
    await settled();
    last('.add-group').focus();
    await press('Enter');
    expect(focusedElement()).to.equal(inGroup('[aria-label=Column]'));
    expect($('x-composite-filter').value.criteria).to.have.length(1);
    await choose(focusedElement(), 'Status');
    await type(inGroup('input'), 'new');
    inGroup('.add').focus();
    await press('Enter');
    await choose(focusedElement(), 'City');
    await type(inGroup('input'), 'ln');
    await showsIds(1, 2);
    await expect(table).to.be.accessible();
    await choose(inGroup('[aria-label="Rows must match"]'), 'Match all');
    await until(() => !column().length);
  });

  it('keeps a nested value through the state, and removes a group by keyboard', async () => {
    const table = await composite();
    $('x-composite-filter').value = NESTED;
    await showsIds(1, 2);
    const { state } = table;
    buttonIn($('x-composite-filter').shadowRoot, 'Remove group').focus();
    await press('Enter');
    await showsIds(1, 2, 3);
    expect(focusedElement()).to.equal(last('.add'));
    table.state = state;
    await showsIds(1, 2);
    expect([$('x-composite-filter').value, inGroup('input').value]).to.eql([NESTED, 'ln']);
  });

  it('leaves out a group without a complete line, which would let every row through', async () => {
    await composite();
    $('x-composite-filter').value = { logic: 'or', criteria: [IN_OSLO] };
    await settled();
    await click(last('.add-group'));
    expect([column(), $('x-composite-filter').value]).to.eql([['2', '3'], { logic: 'or', criteria: [IN_OSLO] }]);
  });

  it('edits a list that script has given it', async () => {
    await composite();
    $('x-composite-filter').value = test('status', 'in', ['new', null]);
    await showsIds(2, 4);
    await type(last('input'), '');
    await press('End');
    await type(last('input'), '; paid');
    await press('Enter');
    await showsIds(1, 2, 3, 4, 5);
    await choose(last('[aria-label=Condition]'), 'is');
    await showsIds(2);
  });
});
