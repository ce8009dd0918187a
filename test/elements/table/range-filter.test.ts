import { focusedElement } from '../../../src/core/dom/dom.js';
import {
  $,
  $$,
  alertIn,
  buttonIn,
  caption,
  click,
  expect,
  isOpen,
  openFilter,
  opener,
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

const rangeColumn = (field, attributes = '', columnAttributes = '') =>
  `<x-column field="${field}" ${columnAttributes}><x-range-filter slot="sub-header" ${attributes}></x-range-filter></x-column>`;
const AMOUNT = rangeColumn('amount', '', 'format="currency:EUR"');
const fields = (root) => $$('input', root);
const typed = (root) => fields(root).map(({ value }) => value);
const presets = (root) => $$('.presets button', root).map(textOf);

describe('x-range-filter', () => {
  it('filters by either end or both, which are included as the column shows them', async () => {
    const table = await orders(AMOUNT);
    const popup = await openFilter('amount');
    await expect(table).to.be.accessible();
    await type(fields(popup)[1], '€12.35');
    await showsIds(2, 5);
    expect([caption('amount'), table.filterCriteria.criteria[0].condition]).to.eql(['≤ €12.35', 'lessOrEqual']);
    await type(fields(popup)[0], '1');
    await press('Enter');
    await showsIds(2);
    expect([$('x-range-filter').value, caption('amount')]).to.eql([{ from: 1, to: 12.35 }, '€1.00 – €12.35']);
    expect([isOpen('amount'), focusedElement(), presets(popup)]).to.eql([false, opener('amount'), []]);
    await expect(table).to.be.accessible();
  });

  it('takes 0 as an end', async () => {
    const table = await orders(rangeColumn('amount', `value='{"from":0}'`));
    await showsIds(1, 2, 3, 5);
    expect(table.filterCriteria.criteria).to.eql([
      { expression: 'amount', condition: 'greaterOrEqual', arg1: 0, inverse: false },
    ]);
  });

  it('reads days and numbers in the locale’s form', async () => {
    const table = await orders(rangeColumn('date') + AMOUNT, 'locale="de"');
    await openFilter('date');
    await type(focusedElement(), '1.3.2026');
    await press('Tab');
    await type(focusedElement(), '31.3.2026');
    await press('Enter');
    await showsIds(1, 2, 3);
    await type(fields(await openFilter('amount'))[0], '1.200,5');
    await showsIds(1);
    expect(table.state.filters).to.eql({ date: { from: '2026-03-01', to: '2026-03-31' }, amount: { from: 1200.5 } });
  });

  it('reads a percentage as the column shows it', async () => {
    const rows = [0.005, 0.125, 0.5].map((rate, id) => ({ id, rate }));
    await orders(rangeColumn('rate', '', 'format="percent"'), '', rows);
    const popup = await openFilter('rate');
    await type(fields(popup)[0], '1');
    await type(fields(popup)[1], '12.5');
    await press('Enter');
    expect([$('x-range-filter').value, caption('rate')]).to.eql([{ from: 0.01, to: 0.125 }, '1% – 12.5%']);
  });

  it('keeps unreadable text with a hint, also after it closes, until the filters are cleared', async () => {
    const table = await orders(rangeColumn('date'));
    const popup = await openFilter('date');
    await type(fields(popup)[0], '2026-02-30');
    expect(alertIn(popup)).to.equal(undefined);
    await press('Enter');
    expect(alertIn(popup)).to.match(/^Type a date such as 12\/31/);
    await expect(table).to.be.accessible();
    await press('Escape');
    await until(() => alertIn(table)?.startsWith('Type a date'));
    await openFilter('date');
    expect([typed(popup), $('x-range-filter').value]).to.eql([['2026-02-30', ''], {}]);
    table.clearFiltering();
    await until(() => typed(popup).join('') === '' && !alertIn(popup));
  });

  it('says that the start is after the end, and applies the range once it is mended', async () => {
    await orders(rangeColumn('amount', `value='{"from":50}'`));
    const popup = await openFilter('amount');
    await type(fields(popup)[1], '9');
    await press('Enter');
    expect([alertIn(popup), $('x-range-filter').value]).to.eql(['The start must not be after the end', { from: 50 }]);
    await type(fields(popup)[1], '0');
    await showsIds(3);
    expect(alertIn(popup)).to.equal(undefined);
  });

  it('waits for Enter where the table does, and fires change and filter once', async () => {
    const table = await orders(AMOUNT);
    table.autoFilterDelay = -1;
    const heard = [
      record($('x-range-filter'), 'change'),
      record(table, 'filter'),
      record($('form'), 'input change submit'),
    ];
    await type(fields(await openFilter('amount'))[0], '100');
    await press('Enter');
    expect(heard).to.eql([['change'], ['filter'], []]);
  });

  it('applies a preset, marks it, and clears', async () => {
    const rows = [new Date(), new Date(2001, 0, 1)].map((date, id) => ({ id, date }));
    await orders(rangeColumn('date'), '', rows);
    const popup = await openFilter('date');
    await click(buttonIn(popup, 'This year'));
    await showsIds(0);
    const year = new Date().getFullYear();
    expect($('x-range-filter').value).to.eql({ from: `${year}-01-01`, to: `${year}-12-31` });
    await openFilter('date');
    expect([buttonIn(popup, 'This year').ariaPressed, typed(popup)[0]]).to.eql(['true', `Jan 1, ${year}`]);
    await click(buttonIn(popup, 'Clear'));
    await showsIds(0, 1);
  });

  it('offers the presets that are named, or none', async () => {
    await orders(rangeColumn('date', 'presets="last-year yesterday"'));
    const popup = await openFilter('date');
    expect(presets(popup)).to.eql(['Last year', 'Yesterday']);
    $('x-range-filter').setAttribute('presets', 'none');
    await until(() => !presets(popup).length);
  });

  it('works outside the table with for, expression and label', async () => {
    const table = await orders('');
    table.insertAdjacentHTML(
      'beforebegin',
      '<x-range-filter for="t" expression="#{p.amount * 2}" label="Double"></x-range-filter>',
    );
    await settled();
    await type(fields(await openFilter($('x-range-filter')))[0], '160');
    await showsIds(1, 3);
    expect(caption($('x-range-filter'))).to.equal('Double ≥ 160');
  });

  it('follows filter() and the state, and ignores a stored range that is malformed or of the wrong kind', async () => {
    const table = await orders(rangeColumn('date'));
    for (const date of ['2026', [1], { from: 'soon' }, { from: '2026-04-01', to: '2026-03-01' }, { from: 5 }]) {
      table.filter('date', { from: new Date(2026, 2, 31) });
      await showsIds(3, 5);
      table.state = { ...table.state, filters: { date } };
      await showsIds(1, 2, 3, 4, 5);
    }
    table.state = { ...table.state, filters: { date: { to: '2026-03-01' } } };
    await showsIds(1);
    expect(() => table.filter('date', { from: 9, to: 1 })).to.throw('ends before it starts');
  });

  it('comes with filter-kind and filter-value, and does not widen its column', async () => {
    const table = await orders(
      '<x-column field="amount" width="90" filter-kind="range" filter-value="10..100"></x-column>',
    );
    await showsIds(2, 3);
    const { offsetWidth } = opener('amount');
    table.filter('amount', { from: 1, to: 123456789012 });
    await showsIds(1, 2, 3);
    expect(opener('amount').offsetWidth).to.be.at.most(offsetWidth);
  });

  it('warns of a column of text', async () => {
    await orders(rangeColumn('city'));
    expect(reports().join()).to.contain('needs numbers or dates');
  });

  it('sends days for a column of days, and the instants of the user’s days for one of instants', async () => {
    const rows = [{ id: 1, date: '2026-03-01', at: '2026-03-01T12:00:00+01:00' }];
    const { server, table } = await ordersOnServer(rangeColumn('date') + rangeColumn('at'), '', rows);
    for (const id of ['date', 'at']) table.filter(id, { from: '2026-03-01', to: '2026-03-31' });
    await settled();
    expect(server.sent().map(({ condition, arg1, arg2 }) => [condition, arg1, arg2])).to.eql([
      ['between', '2026-03-01', '2026-03-31'],
      ['between', new Date(2026, 2, 1).toISOString(), new Date(2026, 2, 31, 23, 59, 59, 999).toISOString()],
    ]);
  });
});
