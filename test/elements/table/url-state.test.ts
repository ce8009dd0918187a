import {
  $,
  $$,
  click,
  column,
  COLUMNS,
  filterOf,
  header,
  headers,
  pagerButton,
  people,
  PEOPLE,
  expect,
  press,
  settled,
  show,
  type,
  until,
} from '../../support/table.js';

const START = location.href;
const STORED = 'facetry:table:address';

/** The query without the test runner's own parameters. */
const query = () => location.search.replace(new URL(START).search, '').replace(/^[?&]/, '');
const visit = (parameters) => history.replaceState(null, '', `${START}&${parameters}`);

async function go(steps) {
  await new Promise((resolve) => (addEventListener('popstate', resolve, { once: true }), history.go(steps)));
  await settled();
}

async function onServer(children, attributes = '') {
  const queries = [];
  await show('<div></div>');
  $('div').innerHTML = `<x-data-table id="t" url-state page-size="2" ${attributes}>${children}</x-data-table>`;
  $('#t').dataProvider = async ({ sort, filterCriteria, pageStart, pageSize }) => {
    const tests = filterCriteria.criteria.map((each) => `${each.expression} ${each.condition} ${each.arg1}`);
    queries.push([pageStart, ...sort.map(({ columnId }) => columnId), ...tests].join());
    const rows = tests.some((each) => each.startsWith('age contains')) ? [] : PEOPLE;
    return { rows: rows.slice(pageStart, pageStart + pageSize), totalRowCount: rows.length };
  };
  await settled();
  return queries;
}

describe('url-state', () => {
  afterEach(() => {
    history.replaceState(null, '', START);
    localStorage.removeItem(STORED);
  });

  it('leaves the address alone until something differs from the markup', async () => {
    const table = await people('url-state page-size="2" sort-column-id="name"');
    expect(query()).to.equal('');
    await click(pagerButton('Next page'));
    expect(query()).to.equal('page=2&url-state=1');
    table.pageIndex = 0;
    await settled();
    expect(location.href).to.equal(START);
  });

  it('opens the list of an address', async () => {
    visit('filter.name=a&sort=-name&size=2&page=2');
    await people('url-state filterable');
    expect([column(), filterOf('name').value]).to.eql([['adam'], 'a']);
  });

  it('says so where the user has removed a default, and opens that', async () => {
    const columns =
      '<x-column field="name" sort-order="ascending"></x-column><x-column field="team" filter-value="red"></x-column>';
    const table = await people('url-state', columns);
    table.clearSorting();
    table.clearFiltering();
    await settled();
    expect(query()).to.equal('filter.team=&sort=none&url-state=1');
    await people('url-state', columns);
    expect(column()).to.eql(PEOPLE.map(({ name }) => name));
  });

  it('follows Back and Forward, and fires the events', async () => {
    const table = await people('url-state page-size="2"');
    await click($('button', header('name')));
    await click(pagerButton('Next page'));
    const events = [];
    for (const name of ['sort', 'page', 'filter']) table.addEventListener(name, () => events.push(name));
    await go(-1);
    expect(column()).to.eql(['adam', 'Bea']);
    await go(-1);
    expect(column()).to.eql(['Zoë', 'adam']);
    await go(2);
    expect(column()).to.eql(['Carl', 'Émile']);
    expect(events).to.eql(['page', 'sort', 'sort', 'page']);
  });

  it('makes one entry of all that is typed into a filter', async () => {
    await people('url-state filterable auto-filter-delay="0"');
    await type(filterOf('team'), 'blu');
    await type(filterOf('name'), 'car');
    expect(query()).to.equal('filter.name=car&filter.team=blu&url-state=1');
    await go(-1);
    expect([query(), filterOf('name').value]).to.eql(['filter.team=blu&url-state=1', '']);
    await go(-1);
    expect(column()).to.have.length(5);
  });

  it('starts a new entry after Enter', async () => {
    await people('url-state filterable auto-filter-delay="-1"');
    await click(filterOf('name'));
    for (const text of ['a', 'r']) {
      await press(text);
      await press('Enter');
    }
    await go(-1);
    expect(filterOf('name').value).to.equal('a');
  });

  it('keeps the hash and the state of the history', async () => {
    history.replaceState({ own: 1 }, '', '#top');
    await people('url-state');
    await click($('button', header('age')));
    expect([query(), location.hash, history.state]).to.eql(['sort=age&url-state=1', '#top', { own: 1 }]);
  });

  it('keeps two tables apart by their prefixes', async () => {
    visit('b.sort=-n');
    const table = (id) =>
      `<x-data-table id="${id}" url-state="${id}" value='[{"n":2},{"n":1},{"n":3}]'></x-data-table>`;
    await show(table('a') + table('b'));
    $('#a').sort('n');
    await settled();
    expect([query(), column(0, $('#a')), column(0, $('#b'))]).to.eql([
      'b.sort=-n&a.sort=n&a.url-state=1',
      ['1', '2', '3'],
      ['3', '2', '1'],
    ]);
  });

  it('ignores the mangled pieces of an address', async () => {
    visit('sort=gone&page=x&filter.gone=1&in.name=%22&filter.team=blue&group=gone');
    await people('url-state sort-column-id="name" sort-ascending="false"');
    expect(column()).to.eql(['Carl', 'adam']);
  });

  it('never evaluates text from the address', async () => {
    visit(`filter:c=${encodeURIComponent('{"criteria":[{"expression":"age","condition":"empty"}]}')}`);
    await people('url-state', `${COLUMNS}<x-composite-filter id="c" slot="above"></x-composite-filter>`);
    expect(column()).to.have.length(5);
  });

  describe('with a condition on an unknown column in where', () => {
    const COMPOSITE =
      '<x-composite-filter id="c" slot="above"><x-filter-property name="size"></x-filter-property></x-composite-filter>';
    const over = (expression) => ({ expression, condition: 'greater', arg1: 10 });
    const where = (...criteria) => visit(`where:c=${encodeURIComponent(JSON.stringify({ logic: 'and', criteria }))}`);

    it('sends only the conditions on columns and properties', async () => {
      where(over('nope'), over('age'), { logic: 'or', criteria: [over('gone')] }, over('size'));
      await onServer(COLUMNS + COMPOSITE);
      expect($('#c').value.criteria.map(({ expression }) => expression)).to.eql(['age', 'size']);
    });

    it('waits for the columns that come with the first rows', async () => {
      where(over('nope'), over('age'));
      await onServer(COMPOSITE);
      await until(() => $('#c').value.criteria.length);
      expect($('#c').value.criteria.map(({ expression }) => expression)).to.eql(['age']);
    });
  });

  it('carries a list of values and a composite filter', async () => {
    const children = `${COLUMNS}<x-composite-filter id="c" slot="above"></x-composite-filter>`;
    const table = await people('url-state', children);
    table.filter('team', ['Blue', null]);
    $('#c').value = { logic: 'and', criteria: [{ expression: 'age', condition: 'greater', arg1: 10 }] };
    await settled();
    await people('url-state', children);
    expect(column()).to.eql(['Bea', 'Carl']);
  });

  describe('with a set filter and a range filter', () => {
    const FILTERS = `<x-column field="name"></x-column>
      <x-column field="team"><x-set-filter slot="sub-header" value='["Red"]'></x-set-filter></x-column>
      <x-column field="age"><x-range-filter slot="sub-header"></x-range-filter></x-column>`;

    it('writes their values, opens them, and goes back', async () => {
      const table = await people('url-state', FILTERS);
      table.filter('team', ['Blue', null]);
      table.filter('age', { from: 10 });
      await settled();
      expect(query()).to.equal('in.team=Blue,null&from.age=10&url-state=1');
      await people('url-state', FILTERS);
      expect(column()).to.eql(['Bea', 'Carl']);
      await go(-1);
      expect(column()).to.eql(['Zoë', 'Émile']);
    });

    it('ignores values of the wrong kind', async () => {
      visit('filter.team=%23%7B1%7D&from.age=soon&from.name=a');
      await people('url-state', FILTERS);
      expect(column()).to.have.length(5);
    });
  });

  it('shows the last page for one past the end, and adds no entry for that', async () => {
    visit('page=99');
    await people('url-state page-size="2"');
    expect([column(), query()]).to.eql([['Carl'], 'page=99']);
  });

  describe('with state-key', () => {
    const state = { version: 1, order: ['team', 'name', 'age'], sort: [], filters: { team: 'red' }, pageSize: 1 };
    beforeEach(() => localStorage.setItem(STORED, JSON.stringify(state)));

    for (const [kind, columns] of Object.entries({ declared: COLUMNS, inferred: '' })) {
      it(`shows the list of the address with the stored order of ${kind} columns`, async () => {
        visit('sort=name&url-state=1');
        await people('url-state state-key="address"', columns);
        expect(headers().slice(-3)).to.eql(['Team', 'Name', 'Age']);
        expect([column(headers().indexOf('Name')).join(), query()]).to.eql([
          'adam,Bea,Carl,Émile,Zoë',
          'sort=name&url-state=1',
        ]);
      });

      it(`writes the stored list of ${kind} columns into a bare address`, async () => {
        await people('url-state state-key="address"', columns);
        expect(query()).to.equal('filter.team=red&size=1&url-state=1');
      });
    }

    it('marks the list of the markup by the version alone', async () => {
      const table = await people('url-state state-key="address"');
      table.state = { version: 1, pageSize: 0 };
      await settled();
      expect(query()).to.equal('url-state=1');
    });
  });

  it('gives a tag that comes late its share, and takes its value for a default', async () => {
    visit('filter:late=blue');
    const table = await people('url-state');
    table.insertAdjacentHTML(
      'beforeend',
      '<x-input-text-filter id="late" slot="above" value="red"></x-input-text-filter>',
    );
    await settled();
    expect(column()).to.eql(['adam', 'Carl']);
    $('#late').value = 'red';
    await settled();
    expect(query()).to.equal('');
  });

  it('opens a tree table', async () => {
    visit('sort=-name');
    const rows = [
      { id: 1, name: 'A', children: [{ id: 2, name: 'B' }] },
      { id: 3, name: 'C' },
    ];
    const table = await people('url-state', '<x-tree-column field="name"></x-tree-column>', {
      rows,
      tag: 'x-tree-table',
    });
    table.expandAll();
    table.sort('name', 'ascending');
    await settled();
    await go(-1);
    expect(column()).to.eql(['C', 'A', 'B']);
  });

  describe('with x-row-grouping', () => {
    const grouped = (attributes) => `<x-row-grouping ${attributes}></x-row-grouping>
      <x-column field="name"></x-column><x-column field="team"></x-column><x-column field="age" summary="sum"></x-column>`;

    it('carries the grouping and the summaries, and brings back those of the markup', async () => {
      const table = await people('url-state', grouped('group-by="team"'));
      $('x-row-grouping').choose({ groupBy: [], summaries: { age: 'max' } });
      await settled();
      expect(query()).to.equal('group=none&summary.age=max&url-state=1');
      await go(-1);
      expect([table.state.groupBy, table.summaries]).to.eql([['team'], { age: 171 }]);
      await go(1);
      expect([table.state.groupBy, table.summaries]).to.eql([[], { age: 100 }]);
    });

    it('opens a pivot that is sorted by one of its columns', async () => {
      const table = await people('url-state', grouped('group-by="name"'));
      $('x-row-grouping').choose({ pivotBy: ['team'] });
      await settled();
      await click($('button', $$('th[data-column]')[2]));
      const [sort, address, names] = [table.state.sort, query(), column()];
      expect(address).to.match(/^sort=.+&pivot=team&url-state=1$/);
      const opened = await people('url-state', grouped('group-by="name"'));
      expect([opened.state.sort, query(), column()]).to.eql([sort, address, names]);
    });

    it('asks a server once, with the grouping and the summaries of the address', async () => {
      visit('group=team&summary.age=max&page=2');
      const asked = [];
      await show('<div></div>');
      $('div').innerHTML = `<x-data-table id="t" url-state page-size="1">${grouped('')}</x-data-table>`;
      $('#t').dataProvider = async ({ groupBy, summaries }) => {
        // The table also asks for one plain row, to learn the types of its columns.
        if (groupBy) asked.push([groupBy, summaries]);
        const groups = ['Blue', 'Red'].map((value) => ({ value, count: 2, summaries: { age: 31 } }));
        return { rows: [PEOPLE[0]], totalRowCount: 4, groupBy, groups, totalGroupCount: 2, summaries: { age: 100 } };
      };
      await until(() => $('tbody')?.textContent.includes('Red'));
      expect([asked, $('#t').pageIndex]).to.eql([[[['team'], { age: 'max' }]], 1]);
    });
  });

  describe('on a server', () => {
    it('sends one first query, the right one', async () => {
      visit('filter.team=e&sort=name&page=2');
      expect(await onServer(COLUMNS)).to.eql(['2,name,team contains e']);
      expect($('#t').pageIndex).to.equal(1);
    });

    it('keeps the page while it learns inferred columns', async () => {
      visit('sort=name&page=2');
      expect(await onServer('')).to.eql(['2', '2,name']);
    });

    it('comes to rest on the last page of inferred columns', async () => {
      visit('page=99');
      await onServer('');
      await until(() => column(1).join() === 'Carl');
    });

    it('learns the type of a column whose filter found nothing as text', async () => {
      visit('filter.age=>5');
      const queries = await onServer(COLUMNS);
      await until(() => queries.length === 3);
      expect(queries).to.eql(['0,age contains >5', '0', '0,age greater 5']);
    });
  });
});
