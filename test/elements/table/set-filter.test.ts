import { focusedElement } from '../../../src/core/dom/dom.js';
import {
  $,
  $$,
  alertIn,
  buttonIn,
  caption,
  click,
  column,
  expect,
  frame,
  isOpen,
  lines,
  lists,
  mockServer,
  openFilter,
  opener,
  ORDERS,
  orders,
  ordersOnServer,
  press,
  record,
  reports,
  settled,
  show,
  showsIds,
  submitted,
  textOf,
  tick,
  type,
  until,
} from '../../support/filters.js';

const setColumn = (field, attributes = '', columnAttributes = '') =>
  `<x-column field="${field}" ${columnAttributes}><x-set-filter slot="sub-header" ${attributes}></x-set-filter></x-column>`;
const STATUS = setColumn('status');
const search = (list, text) => type($('.field', list), text);
const many = (length) => Array.from({ length }, (_, id) => ({ id, status: `Item ${id}` }));
const answer = (counts, totalRowCount = Object.keys(counts).length) => ({
  values: Object.entries(counts).map(([value, count]) => ({ value, count })),
  totalRowCount,
});

describe('x-set-filter', () => {
  it('lists the exact values with their counts, and filters by those that are ticked', async () => {
    const table = await orders(STATUS);
    expect(caption('status')).to.equal('All');
    await expect(table).to.be.accessible();
    const list = await openFilter('status');
    await lists(list, '(Empty) 1', 'new 1', 'paid 2', 'Paid 1');
    await tick(list, 'paid');
    await showsIds(1, 3);
    await tick(list, '(Empty)');
    await showsIds(1, 3, 4);
    expect([$('x-set-filter').value, caption('status')]).to.eql([['paid', null], 'paid +1']);
    expect(table.filterCriteria.criteria).to.eql([
      { expression: 'status', condition: 'in', arg1: ['paid', null], inverse: false, caseSensitive: true },
    ]);
    await expect(table).to.be.accessible();
  });

  it('fires change and filter once for a tick, and keeps its own events and fields from the form', async () => {
    const table = await orders(STATUS);
    const heard = [
      record($('x-set-filter'), 'change'),
      record(table, 'filter'),
      record($('form'), 'input change submit'),
    ];
    const list = await openFilter('status');
    await search(list, 'ne');
    await tick(list, 'new');
    expect([heard, submitted()]).to.eql([[['change'], ['filter'], []], '']);
  });

  it('counts under the other filters, and still lists a chosen value that no row has', async () => {
    const table = await orders(`${STATUS}<x-column field="city"></x-column>`);
    table.filter('status', ['new']);
    const list = await openFilter('status');
    table.filter('city', 'koln');
    await lists(list, 'new 0', '(Empty) 1', 'paid 1');
    await tick(list, 'new');
    await showsIds(1, 4);
    expect(lines(list)[0]).to.equal('new 0');
  });

  it('selects all and none of the matches of a search', async () => {
    await orders(setColumn('status', `value='["new"]'`));
    const list = await openFilter('status');
    await search(list, 'PA');
    await lists(list, 'paid 2', 'Paid 1');
    await click(buttonIn(list, 'Select all'));
    await showsIds(1, 2, 3, 5);
    await click(buttonIn(list, 'Select none'));
    await showsIds(2);
    await search(list, 'x');
    await until(() => textOf($('[role=status]', list)) === 'No value matches');
  });

  it('shows numbers, days and booleans in the column’s format, and keeps their types', async () => {
    const table = await orders(
      setColumn('amount', '', 'format="currency:EUR"') + setColumn('date') + setColumn('rush'),
    );
    for (const [id, name] of [
      ['amount', '€1,200.50'],
      ['date', 'Mar 1, 2026'],
      ['rush', 'Yes'],
    ]) {
      await tick(await openFilter(id), name);
      await press('Escape');
    }
    await showsIds(1);
    expect(table.state.filters).to.eql({ amount: [1200.5], date: ['2026-03-01'], rush: [true] });
  });

  it('names a value as a template shows it', async () => {
    await orders(`<x-column field="status"><template>#{p.status == 'new' ? 'Open' : p.status}</template>
      <x-set-filter slot="sub-header"></x-set-filter></x-column>`);
    await tick(await openFilter('status'), 'Open');
    await showsIds(2);
    expect(caption('status')).to.equal('Open');
  });

  it('lists instants by the user’s day', async () => {
    const rows = [new Date(2026, 2, 1, 0, 5), new Date(2026, 2, 1, 23, 55), new Date(2026, 2, 2)];
    await orders(
      setColumn('at'),
      '',
      rows.map((at, id) => ({ id, at: at.toISOString() })),
    );
    const list = await openFilter('at');
    await lists(list, 'Mar 1, 2026 2', 'Mar 2, 2026 1');
    await tick(list, 'Mar 1, 2026');
    await showsIds(0, 1);
  });

  it('offers its options in their order and with their labels', async () => {
    await orders(setColumn('status', `options='[{"value":"paid","label":"Settled"},"lost",null]'`));
    const list = await openFilter('status');
    await lists(list, 'Settled 2', 'lost 0', '(Empty) 1');
    await tick(list, 'Settled');
    expect(caption('status')).to.equal('Settled');
  });

  it('works outside the table with for, expression and label, and takes what filter() gives its column', async () => {
    const table = await orders('<x-column field="city"></x-column>');
    table.insertAdjacentHTML('beforebegin', '<x-set-filter for="t" expression="city" label="Town"></x-set-filter>');
    await settled();
    const filter = $('x-set-filter');
    await tick(await openFilter(filter), 'Oslo');
    await showsIds(2, 3);
    await expect($('form')).to.be.accessible();
    expect([caption(filter), table.state.filters]).to.eql(['Town Oslo', { '#city': ['Oslo'] }]);
    table.filter('city', ['Rome']);
    await showsIds(5);
    expect(filter.value).to.eql(['Rome']);
  });

  it('says that it needs an expression outside a column', async () => {
    await orders('<x-set-filter slot="above"></x-set-filter>');
    expect(reports().join()).to.contain('needs an expression');
  });

  it('is used by keyboard alone, also in a table with a selection and pages', async () => {
    const table = await orders(`<x-multiple-row-selection></x-multiple-row-selection>${STATUS}`, 'page-size="2"');
    opener('status').focus();
    await press('Enter', 'ArrowDown', 'PageDown');
    expect(table.pageIndex).to.equal(0);
    await press('Home', 'ArrowDown', 'Space', 'Escape');
    await showsIds(2);
    expect([isOpen('status'), focusedElement()]).to.eql([false, opener('status')]);
    await press('Enter', 'ArrowDown', 'p', 'a', 'Enter');
    expect([isOpen('status'), $('x-set-filter').value]).to.eql([false, ['new', 'paid', 'Paid']]);
  });

  it('closes when the focus leaves, when its column is hidden and when the table is removed', async () => {
    const table = await orders(STATUS + setColumn('city'));
    await openFilter('status');
    await press('Tab', 'Tab', 'Tab', 'Tab');
    expect([isOpen('status'), focusedElement()]).to.eql([false, opener('city')]);
    await openFilter('status');
    table.columnsOrder = ['id', 'city'];
    await settled();
    expect([$(':popover-open'), opener('city').ariaExpanded]).to.eql([null, 'false']);
    await openFilter('city');
    $('form').append(table);
    await until(() => opener('city').ariaExpanded === 'false');
  });

  it('stays under the pointer when a tick makes a summary push the table down', async () => {
    await orders(`<x-filter-summary slot="above"></x-filter-summary>${STATUS}`);
    const list = await openFilter('status');
    const top = () => $('.panel', list).getBoundingClientRect().top;
    const before = top();
    await tick(list, 'new');
    await showsIds(2);
    await frame();
    await frame();
    expect([$('x-filter-summary').checkVisibility(), top()]).to.eql([true, before]);
  });

  it('follows filter(), clearFiltering() and the state', async () => {
    const table = await orders(STATUS);
    table.filter('status', 'new');
    await showsIds(2);
    const { state } = table;
    table.clearFiltering();
    await showsIds(1, 2, 3, 4, 5);
    expect([$('x-set-filter').value, table.state.filters]).to.eql([[], {}]);
    table.state = state;
    await showsIds(2);
  });

  it('ignores a malformed stored value, and names the fault in one from script', async () => {
    const table = await orders(setColumn('status', `value='["new"]'`));
    for (const status of ['new', { from: 1 }, [['new']], many(1001).map(({ id }) => id)]) {
      table.filter('status', ['new']);
      table.state = { ...table.state, filters: { status } };
      await settled();
      expect($('x-set-filter').value).to.eql([]);
    }
    expect(() => table.filter('status', [{}])).to.throw('takes an array');
    $('x-set-filter').value = { a: 1 };
    expect(reports().join()).to.contain('value is ignored');
  });

  it('caps a long list, finds the rest by search, and refuses to choose more than it can send', async () => {
    await orders(STATUS, 'page-size="5"', many(3000));
    const list = await openFilter('status');
    await until(() => /Showing 1,000 of 3,000/.test(textOf($('[role=status]', list))));
    expect(lines(list)).to.have.length(100);
    $('.values', list).scrollTop = 1e6;
    await until(() => lines(list).length > 100);
    await click(buttonIn(list, 'Select all'));
    expect([alertIn(list), $('x-set-filter').value]).to.eql([
      'You can choose at most 1,000 values. Search to narrow the list.',
      [],
    ]);
    await search(list, '2999');
    await press('Enter');
    await showsIds(2999);
  });

  it('comes with filter-kind, filter-value and filter-values', async () => {
    const table = await orders(
      `<x-column field="status" filter-kind="set" filter-value='["new"]' filter-values='["new","paid"]'></x-column>`,
    );
    await showsIds(2);
    const list = await openFilter('status');
    await lists(list, 'new 1', 'paid 2');
    await tick(list, 'paid');
    await showsIds(1, 2, 3);
    expect(table.state.filters).to.eql({ status: ['new', 'paid'] });
  });

  it('keeps what filter() gives it while the code for its filter-kind is loading', async () => {
    const table = await orders('<x-column field="status"></x-column>');
    $('[field=status]').filterKind = 'set';
    await $('[field=status]').updateComplete;
    table.updateNow();
    table.filter('status', ['paid']);
    await showsIds(1, 3);
  });

  it('counts and finds the nodes of a tree table at every level', async () => {
    const table = await show(
      `<x-tree-table id="t" row-key="id"><x-tree-column field="id"></x-tree-column>${STATUS}</x-tree-table>`,
    );
    table.value = [{ ...ORDERS[0], children: [ORDERS[1]] }, ORDERS[2]];
    await settled();
    const list = await openFilter('status');
    await lists(list, 'new 1', 'paid 2');
    await tick(list, 'new');
    await showsIds(1, 2);
  });
});

describe('x-set-filter on a server', () => {
  it('asks for the distinct values under the other filters, and sends in', async () => {
    const server = mockServer();
    await show(`<x-data-table id="t" custom-data-providing page-size="5" sort-column-id="id">
      <x-column field="id"></x-column>${setColumn('status', `value='["new"]'`)}<x-column field="city" filter-value="o"></x-column>
      </x-data-table>`);
    $('#t').src = server.url;
    const first = await server.next();
    expect(JSON.parse(first.query.get('filterCriteria')).criteria[0]).to.deep.include({
      condition: 'in',
      arg1: ['new'],
    });
    await first.json({ rows: ORDERS, totalRowCount: 5 });
    await until(() => column().length === 5);
    const list = await openFilter('status');
    const request = await server.next();
    const { filterCriteria, ...others } = Object.fromEntries(request.query);
    expect(others).to.eql({ pageStart: '0', pageSize: '1000', distinct: '{"columnId":"status"}' });
    expect(JSON.parse(filterCriteria).criteria.map(({ expression }) => expression)).to.eql(['city']);
    expect(textOf($('[role=status]', list))).to.equal('Loading…');
    await request.json(answer({ new: 7, paid: 1200 }));
    await lists(list, 'new 7', 'paid 1,200');
  });

  it('ticks and searches a whole list without asking again', async () => {
    const { server } = await ordersOnServer(STATUS);
    const list = await openFilter('status');
    server.asked[0].resolve(answer({ new: 1, paid: 2 }));
    await lists(list, 'new 1', 'paid 2');
    await tick(list, 'new');
    await search(list, 'pa');
    await lists(list, 'paid 2');
    expect(server.asked).to.have.length(1);
  });

  it('lets the server search a long list, and drops a reply that is overtaken', async () => {
    const { server } = await ordersOnServer(STATUS);
    const list = await openFilter('status');
    server.asked[0].resolve(answer({ a: 1 }, 5000));
    await lists(list, '(Empty)', 'a 1');
    await search(list, 'p');
    await until(() => server.asked[1]);
    await search(list, 'a');
    await until(() => server.asked[2]);
    expect([server.asked[1].query.signal.aborted, server.asked[2].query.distinct.query]).to.eql([true, 'pa']);
    server.asked[2].resolve(answer({ paid: 2 }));
    await lists(list, 'paid 2');
    server.asked[1].resolve(answer({ pending: 9 }));
    await tick(list, 'paid');
    expect(lines(list)).to.eql(['paid 2']);
  });

  it('shows a failure beside the chosen values, and tries again', async () => {
    const { server, table } = await ordersOnServer(setColumn('status', `value='["new"]'`));
    const list = await openFilter('status');
    server.asked[0].reject(new Error('The database is busy.'));
    await until(() => alertIn(list)?.includes('The database is busy.'));
    expect(lines(list)).to.eql(['new']);
    await expect(table).to.be.accessible();
    await click(buttonIn(list, 'Try again'));
    server.asked[1].resolve(answer({ new: 1 }));
    await lists(list, 'new 1');
    expect(alertIn(list)).to.equal(undefined);
  });

  it('abandons its request when it closes', async () => {
    const { server } = await ordersOnServer(STATUS);
    await openFilter('status');
    await press('Escape');
    expect(server.asked[0].query.signal.aborted).to.equal(true);
  });

  it('says that an older server cannot list values, and still offers options', async () => {
    const { server } = await ordersOnServer(STATUS + setColumn('city', `options='["Oslo"]'`));
    const list = await openFilter('status');
    server.asked[0].resolve({ rows: ORDERS, totalRowCount: 5 });
    await until(() => alertIn(list)?.includes('does not support'));
    await press('Escape');
    const cities = await openFilter('city');
    server.asked[1].resolve({ rows: ORDERS, totalRowCount: 5 });
    await tick(cities, 'Oslo');
    expect([alertIn(cities), $$('x-set-filter')[1].value]).to.eql([undefined, ['Oslo']]);
  });

  it('sends the time zone with the chosen days for a column of instants', async () => {
    const { server } = await ordersOnServer(setColumn('at'), '', [{ id: 1, at: '2026-03-01T12:00:00Z' }]);
    const list = await openFilter('at');
    expect(server.asked[0].query.timeZone).to.equal(new Intl.DateTimeFormat().resolvedOptions().timeZone);
    server.asked[0].resolve(answer({ '2026-03-01': 1 }));
    await lists(list, 'Mar 1, 2026 1');
    await tick(list, 'Mar 1, 2026');
    expect(server.sent()).to.eql([{ expression: 'at', condition: 'in', arg1: ['2026-03-01'], inverse: false }]);
    expect(server.asked.at(-1).query.timeZone).to.equal(server.asked[0].query.timeZone);
  });
});

describe('a list of values in other filters', () => {
  it('is sent as equals, which older servers know', async () => {
    const { server, table } = await ordersOnServer('<x-column field="status"></x-column>');
    table.filter('status', ['new', 'paid']);
    await settled();
    expect(server.sent()[0].criteria.map(({ condition }) => condition)).to.eql(['equals', 'equals']);
  });

  it('is typed with commas or semicolons under condition="in"', async () => {
    const filter = '<x-input-text-filter slot="sub-header" condition="in"></x-input-text-filter>';
    const table = await orders(
      `<x-column field="city">${filter}</x-column><x-column field="amount">${filter}</x-column>`,
    );
    table.filter('city', 'koln, ROME,');
    await showsIds(1, 4, 5);
    table.filter('amount', '1,200.5; 80');
    await showsIds(1);
    expect(table.filterCriteria.criteria[1].arg1).to.eql([1200.5, 80]);
  });
});
