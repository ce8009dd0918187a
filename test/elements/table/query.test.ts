import { setViewport } from '@web/test-runner-commands';
import { provide } from '../../../src/index.js';
import {
  $,
  $$,
  choose,
  click,
  column,
  COLUMNS,
  expect,
  filterOf,
  header,
  numbered,
  pager,
  pagerButton,
  people,
  press,
  record,
  settled,
  submitted,
  textOf,
  type,
  until,
} from '../../support/table.js';

const names = () => column().join(' ');

describe('sorting an x-data-table', () => {
  it('goes by the locale on a click or a key, and says so in aria-sort', async () => {
    const heard = record(await people(), 'sort');
    await click(header('name'));
    expect([names(), header('name').ariaSort]).to.eql(['adam Bea Carl Émile Zoë', 'ascending']);
    await press('Enter');
    expect([names(), header('name').ariaSort, heard.length]).to.eql(['Zoë Émile Carl Bea adam', 'descending', 2]);
  });

  it('puts blanks last in both directions, or first for a column that asks', async () => {
    await people('sort-column-id="age" sort-ascending="false"');
    expect(names()).to.equal('Bea Zoë Carl adam Émile');
    await click(header('age'));
    expect(names()).to.equal('adam Zoë Carl Bea Émile');
    $('[field=age]').blanks = 'first';
    await until(() => names() === 'Émile adam Zoë Carl Bea');
    await click(header('age'));
    expect(names()).to.equal('Émile Bea Zoë Carl adam');
  });

  it('adds a column with Shift or sort-mode, and stops with unsorted-state-allowed', async () => {
    const table = await people('unsorted-state-allowed');
    await click(header('team'));
    await click(header('name'), 'Shift');
    expect(names()).to.equal('adam Carl Émile Zoë Bea');
    table.sortMode = 'multi';
    await click(header('name'));
    expect(names()).to.equal('Carl adam Zoë Émile Bea');
    await click(header('name'));
    expect(table.state.sort).to.eql([{ columnId: 'team', ascending: true }]);
  });

  it('starts from sort-order and sort-priority, and takes sorting-expression, sorting-comparator and comparator', async () => {
    provide({ byLength: (a, b) => a.length - b.length, byId: (a, b) => b.id - a.id });
    const table = await people(
      'sort-priority="team n"',
      `<x-column column-id="n" field="name" sorting-comparator="#{byLength}" sort-order="descending"></x-column>
      <x-column field="team" sort-order="ascending"></x-column><x-column id="c" comparator="#{byId}"></x-column><x-column id="e" sorting-expression="id mod 2"></x-column>`,
    );
    expect(names()).to.equal('adam Carl Émile Zoë Bea');
    table.sort('c');
    await until(() => names() === 'Carl Bea Émile adam Zoë');
    table.sort('e', 'ascending');
    await until(() => names() === 'adam Bea Zoë Émile Carl');
    table.clearSorting();
    await until(() => names() === 'Zoë adam Émile Bea Carl');
    expect(() => table.sort('nope')).to.throw('cannot sort by "nope". Use one of: n, team, c, e.');
  });

  it('is off where sortable is false', async () => {
    const table = await people(
      '',
      '<x-column field="name" sortable="false"></x-column><x-column field="age"></x-column>',
    );
    expect($$('th button')).to.have.length(1);
    table.sortable = false;
    await until(() => !$('th button'));
  });

  it('shows only the newest query when a slow one is overtaken', async () => {
    const table = await people('page-size="2"', '<x-column field="name"></x-column>', { rows: numbered(200_000) });
    table.sort('name', 'ascending');
    await until(() => table.matches(':state(loading)') || table.sortColumnId);
    table.sort('name', 'descending');
    await table.updateComplete;
    expect(names()).to.equal('Row 199999 Row 199998');
  });
});

describe('filtering an x-data-table', () => {
  const withFilter = (filter, field = 'name') =>
    `${field === 'name' ? '' : '<x-column field="name"></x-column>'}<x-column field="${field}">${filter.replace('>', ' slot="sub-header">')}</x-column>`;

  it('paints the first rows that match while it counts the others, and only for the newest filter', async () => {
    const slow = (row) => {
      for (const end = performance.now() + 0.01; performance.now() < end;);
      return row.name;
    };
    const table = await people('page-size="2"', '<x-column field="name"></x-column>', { rows: numbered(8000) });
    $('x-column').filterExpression = slow;
    await settled();
    table.filter('name', '7');
    do await new Promise(requestAnimationFrame);
    while (names() !== 'Row 7 Row 17');
    expect([table.matches(':state(loading)'), table.filteredRowCount]).to.eql([true, 8000]);
    table.filter('name', '99');
    await table.updateComplete;
    expect([names(), table.filteredRowCount, table.matches(':state(loading)')]).to.eql(['Row 99 Row 199', 152, false]);
  });

  it('ignores case and accents, keeps the focus, returns to the first page and submits nothing', async () => {
    const table = await people('filterable page-size="2" page-index="1" auto-filter-delay="0"');
    const heard = [record(table, 'filter'), record($('form'), 'input change submit')];
    await type(filterOf('name'), 'EM');
    await press('Enter');
    await until(() => names() === 'Émile');
    expect([document.activeElement, table.pageIndex, heard[0].length, heard[1], submitted()]).to.eql([
      filterOf('name'),
      0,
      2,
      [],
      '',
    ]);
    expect(table.filterCriteria.criteria[0]).to.include({
      expression: 'name',
      condition: 'contains',
      arg1: 'EM',
      inverse: false,
    });
  });

  it('compares numbers, from script too', async () => {
    const table = await people('filterable');
    for (const [text, found] of [
      [31, 'Zoë Carl'],
      ['>31', 'Bea'],
      ['9..31', 'Zoë adam Carl'],
    ]) {
      table.filter('age', text);
      await until(() => names() === found);
    }
    table.filter('name', 'b', true);
    await until(() => names() === 'Bea' && filterOf('age').value === '');
    table.filter('name', '', true);
    await until(() => table.getRowCount() === 5);
    table.filterCriteria = { expression: 'team', condition: 'empty', inverse: true };
    await until(() => names() === 'Zoë adam Émile Carl');
    table.clearFiltering();
    await until(() => table.getRowCount() === 5);
  });

  it('offers to clear filters that leave nothing', async () => {
    await people('', withFilter('<x-input-text-filter value="qq"></x-input-text-filter>'));
    expect(textOf($('.x-no-data-row'))).to.include('No records match');
    await click('.x-no-data-row button');
    expect([column().length, filterOf('name').value]).to.eql([5, '']);
  });

  it('x-input-text-filter takes a condition, case-sensitive, prompt-text, maxlength, a label, and can wait for Enter', async () => {
    await people(
      '',
      withFilter(
        '<x-input-text-filter condition="not beginsWith" case-sensitive prompt-text="Who" label="L" maxlength="1" auto-filter-delay="-1"></x-input-text-filter>',
      ),
    );
    const heard = record($('x-input-text-filter'), 'change');
    await type(filterOf('name'), 'Bx');
    expect([filterOf('name').placeholder, filterOf('name').ariaLabel, column().length]).to.eql(['Who', 'L', 5]);
    await press('Enter');
    expect([names(), $('x-input-text-filter').value, heard]).to.eql(['Zoë adam Émile Carl', 'B', ['change']]);
  });

  it('x-input-text-filter outside searches every column with the same matcher, or its expression', async () => {
    const table = await people();
    table.insertAdjacentHTML('beforebegin', '<x-input-text-filter for="t"></x-input-text-filter>');
    await settled();
    await type($('input', $('x-input-text-filter').shadowRoot), 'red zoe');
    await until(() => names() === 'Zoë');
    Object.assign($('x-input-text-filter'), { expression: '#{p.name}/#{p.age}', value: 'l/3' });
    await until(() => names() === 'Carl');
  });

  it('x-combo-box-filter lists the values, and blanks, under all-records-text, empty-records-text and non-empty-records-text', async () => {
    await people(
      '',
      withFilter(
        '<x-combo-box-filter all-records-text="Any" empty-records-text="None" non-empty-records-text="Some"></x-combo-box-filter>',
        'team',
      ),
    );
    expect([...filterOf('team').options].map(textOf)).to.eql(['Any', 'None', 'Some', 'Blue', 'Red']);
    for (const [label, found] of [
      ['Red', 'Zoë Émile'],
      ['None', 'Bea'],
      ['Some', 'Zoë adam Émile Carl'],
    ]) {
      await choose(filterOf('team'), label);
      expect(names()).to.equal(found);
    }
    $('x-combo-box-filter').options = [{ value: 'Blue', label: 'Navy' }];
    await until(() => textOf(filterOf('team')).includes('Navy'));
  });

  it('x-column filters by filter-kind, filter-value, filter-values, filter-expression and filter', async () => {
    await people(
      'all-records-filter-name="A" empty-records-filter-name="E" non-empty-records-filter-name="N"',
      `<x-column field="name" filter-expression="team" filter-value="blue" filter-kind="searchField"></x-column>
      <x-column field="age" filter-kind="comboBox" filter-values="[10, 50]" filter="empty filterValue or age lt filterValue"></x-column>`,
    );
    expect([names(), [...filterOf('age').options].map(textOf).join()]).to.eql(['adam Carl', 'A,E,N,10,50']);
    await choose(filterOf('age'), '10');
    expect(names()).to.equal('adam');
  });

  it('x-composite-filter ignores case and accents, as the other filters do', async () => {
    await people('', `${COLUMNS}<x-composite-filter slot="above"></x-composite-filter>`);
    const { shadowRoot } = $('x-composite-filter');
    await click($('.add', shadowRoot));
    await choose($('[aria-label=Column]', shadowRoot), 'Name');
    await type($$('input', shadowRoot).at(-1), 'EMILE');
    await until(() => names() === 'Émile');
  });

  it('x-composite-filter builds criteria from the columns and x-filter-property, and submits its value', async () => {
    await people(
      '',
      `${COLUMNS}<x-composite-filter slot="above" name="f" no-filter-message="Nothing yet" labels='{"add":"More"}'>
      <x-filter-property name="team" title-text="Side" type="text" options='["Red"]'></x-filter-property></x-composite-filter>`,
    );
    const filter = $('x-composite-filter');
    const inner = (selector) => $$(selector, filter.shadowRoot).at(-1);
    const heard = record(filter, 'change');
    expect(textOf(filter.shadowRoot)).to.equal('More Nothing yet');
    await click(inner('.add'));
    await choose(inner('[aria-label=Column]'), 'Age');
    await choose(inner('[aria-label=Condition]'), 'is more than');
    expect(column()).to.have.length(5);
    await type(inner('input'), '50.0');
    await until(() => names() === 'Bea');
    await click(inner('.add'));
    await choose(inner('[aria-label=Column]'), 'Side');
    await choose(inner('[aria-label=Value]'), 'Red');
    await choose(inner('[aria-label="Rows must match"]'), 'Match any');
    expect([names(), inner('input').value, heard.length > 2]).to.eql(['Zoë Émile Bea', '50.0', true]);
    expect(JSON.parse(new FormData($('form')).get('f')))
      .to.eql(filter.value)
      .and.include({ logic: 'or' });
    Object.assign(filter, {
      value: { expression: 'team', condition: 'equals', arg1: 'Red' },
      autoDetect: false,
      for: 't',
    });
    await until(() => names() === 'Zoë Émile' && inner('[aria-label=Column]').length === 1);
  });
});

describe('paging an x-data-table', () => {
  const paged = (children = '', attributes = '') =>
    people(`page-size="10" ${attributes}`, `<x-column field="id"></x-column>${children}`, { rows: numbered(95) });

  it('draws a paginator by itself, for the mouse and the keys', async () => {
    const table = await paged();
    const heard = record(table, 'page');
    await click(pagerButton('Last page'));
    expect([
      column()[0],
      textOf($('[role=status]', pager())),
      table.pageCount,
      pagerButton('Next page').ariaDisabled,
    ]).to.eql(['90', '91–95 of 95', 10, 'true']);
    $('input', pager()).select();
    await type($('input', pager()), '3');
    await press('Enter');
    expect([table.pageIndex, table.displayedRowDatas[0].id, table.getPageIndexForRowKey(77)]).to.eql([2, 20, 7]);
    table.focus();
    await press('PageDown', 'PageDown', 'PageUp');
    expect(table.pageIndex).to.equal(3);
    await press('Control+Home');
    table.paginationKeyboardSupport = false;
    await press('Control+End');
    expect([table.pageIndex, heard.length]).to.eql([0, 6]);
  });

  it('stays within the pages there are, after the rows that first skips', async () => {
    const table = await paged('', 'page-index="99" first="3"');
    expect([table.pageIndex, names()]).to.eql([9, '93 94']);
  });

  it('keeps its message in view where the columns are wider than it is', async () => {
    const table = await people(
      '',
      '<x-scrolling horizontal></x-scrolling><x-column field="name" width="900px"></x-column>',
      {
        rows: [],
        css: '#t { width: 300px }',
      },
    );
    const words = new Range();
    words.selectNodeContents($('.x-message'));
    expect(words.getBoundingClientRect().right).to.be.below(table.getBoundingClientRect().right);
  });

  it('fits its paginator on a phone', async () => {
    const { innerWidth: width, innerHeight: height } = window;
    await setViewport({ width: 375, height });
    const table = await people('page-size="1"', '<x-column field="name"></x-column>', {
      rows: numbered(2000),
      css: '#t { width: 330px; --x-control-height: 2.9em }',
    });
    await until(() => $('input', pager()));
    const [last, all] = [pagerButton('Last page'), table].map((each) => each.getBoundingClientRect().right);
    await setViewport({ width, height });
    expect(last).to.be.at.most(all);
  });

  it('x-data-table-paginator takes its words, page-sizes, and hides what leads nowhere', async () => {
    const table = await paged(
      '<x-data-table-paginator for="t" slot="above" page-sizes="10 100" page-number-prefix="S." page-count-preposition="von" first-text="F" previous-text="P" next-text="N" last-text="L" show-disabled-images="false"></x-data-table-paginator>',
      'page-index="4"',
    );
    expect([
      $$('button', pager())
        .map(({ title }) => title)
        .join(''),
      textOf($('div label', pager())),
      $('x-data-table-paginator', table.shadowRoot),
    ]).to.eql(['FPNL', 'S. von 10', null]);
    await choose($('select', pager()), '100');
    expect([column().length, $('button', pager())]).to.eql([95, null]);
    const paginator = Object.assign($('x-data-table-paginator'), { pageSizes: [], showPageCount: false });
    await until(() => !paginator.checkVisibility());
    paginator.showIfOnePage = true;
    await until(() => textOf($('div label', pager())) === 'S.');
  });

  it('x-data-scroller shows max-pages numbers, and turns pages from script', async () => {
    await paged(
      '<x-data-scroller for="t" slot="footer" page="5" max-pages="3" fast-step="3" last-page-mode="full" boundary-controls="auto" step-controls="hide" fast-controls="show" render-if-single-page="false"></x-data-scroller>',
    );
    const scroller = $('x-data-scroller');
    const heard = record(scroller, 'change');
    expect([
      column()[0],
      $$('.number', scroller.shadowRoot).map(textOf).join(),
      pagerButton('Next page', 'x-data-scroller'),
    ]).to.eql(['40', '4,5,6', null]);
    await click(pagerButton('Page 6', 'x-data-scroller'));
    const pages = ['next', 'fastRewind', 'previous', 'fastForward', 'first', 'last'].map(
      (method) => (scroller[method](), scroller.page),
    );
    await settled();
    expect([pages, column()[0], heard.length, pagerButton('Last page', 'x-data-scroller')]).to.eql([
      [7, 4, 3, 6, 1, 10],
      '85',
      7,
      null,
    ]);
    scroller.switchToPage(2);
    await until(() => column()[0] === '10');
    $('#t').pageSize = 0;
    await until(() => !scroller.checkVisibility());
  });
});

it('x-composite-filter fills in the condition in its own word for "not"', async () => {
  await people('', `${COLUMNS}<x-composite-filter slot="above" labels='{"not":"never: {0}"}'></x-composite-filter>`);
  const filter = $('x-composite-filter');
  filter.value = { logic: 'and', criteria: [{ expression: 'name', condition: 'endsWith', arg1: 'a', inverse: true }] };
  await settled();
  expect(textOf($('[aria-label=Condition] :checked', filter.shadowRoot))).to.equal('never: ends with');
});
