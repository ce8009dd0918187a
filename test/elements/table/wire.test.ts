import { $, click, column, expect, mockServer, numbered, rows, settled, show, until } from '../../support/table.js';

const sent = () => [...new FormData($('form'))].map((entry) => entry.join('='));
const allBox = () => $('th input') ?? $('th x-select-all-checkbox')?.shadowRoot.querySelector('input');
const selection = (name) =>
  `<x-multiple-row-selection name="${name}"></x-multiple-row-selection><x-selection-column></x-selection-column>`;

/** A table on a server with 40 rows, whose first page has arrived. */
async function orders({ name = 'ids[]', query = '', ticks = selection(name) } = {}) {
  const server = mockServer();
  const stage = await show('<div></div>');
  stage.innerHTML = `<form><x-data-table id="t" src="${server.url}${query}" custom-data-providing row-key="id" page-size="4">
    <x-column field="id"></x-column><x-column field="name"></x-column>${ticks}
    </x-data-table></form>`;
  await (await server.next()).json({ rows: numbered(4), totalRowCount: 40 });
  await until(() => column().length === 4 && allBox());
  return server;
}

async function selectAllBut(...indexes) {
  await click(allBox());
  for (const at of indexes) await click($('input', rows()[at]));
}

describe('selecting all rows of a server', () => {
  it('puts the suffixes before the brackets of a name, and brackets on the list only', async () => {
    await orders();
    await selectAllBut(2, 3);
    expect(sent()).to.eql(['ids.all=true', 'ids.except[]=2', 'ids.except[]=3']);
  });

  it('puts the suffixes inside the last key of a nested name', async () => {
    await orders({ name: 'batch[ids][]' });
    await selectAllBut(2);
    expect(sent()).to.eql(['batch[ids.all]=true', 'batch[ids.except][]=2']);
  });

  it('names the filter by the same rule', async () => {
    const server = await orders();
    $('#t').filter('name', 'Row');
    await (await server.next()).json({ rows: numbered(2), totalRowCount: 2 });
    await until(() => column().length === 2);
    await selectAllBut();
    expect([...new FormData($('form')).keys()]).to.eql(['ids.all', 'ids.filterCriteria']);
  });

  it('names the fields of a checkbox column by the same rule', async () => {
    await orders({
      ticks:
        '<x-checkbox-column name="ids[]"><x-select-all-checkbox slot="header"></x-select-all-checkbox></x-checkbox-column>',
    });
    await selectAllBut(1);
    expect(sent()).to.eql(['ids.all=true', 'ids.except[]=1']);
  });

  it('sends the query of src, and the number of rows that the user saw', async () => {
    await orders({ query: '?status=new&tag=a%26b&pageSize=9#top' });
    await selectAllBut(2);
    expect(sent()).to.eql(['ids.all=true', 'ids.except[]=2', 'ids.query=status=new&tag=a%26b', 'ids.count=40']);
  });

  it('sends the new number once a refresh has shown it', async () => {
    const server = await orders({ name: 'ids', query: '?status=new' });
    await selectAllBut();
    $('#t').refresh();
    await (await server.next()).json({ rows: numbered(3), totalRowCount: 41 });
    await until(() => column().length === 3);
    await settled();
    expect(sent()).to.eql(['ids.all=true', 'ids.query=status=new', 'ids.count=41']);
  });

  it('sends only the keys of rows that are ticked one by one', async () => {
    await orders({ query: '?status=new' });
    await click($('input', rows()[1]));
    expect(sent()).to.eql(['ids[]=1']);
  });
});

describe('selecting all rows of a table that the server prints', () => {
  const printed = (url = '') =>
    show(`<form><x-data-table id="t" ${url} custom-data-providing page-size="1" total-row-count="6">
      <x-multiple-row-selection name="ids[]"></x-multiple-row-selection>
      <table><tr><th data-field="n">N</th></tr><tr data-key="1"><td>a</td></tr></table></x-data-table></form>`);

  it('sends the query of url', async () => {
    await printed(`url="${mockServer().url}?status=new"`);
    $('#t').selectAllRows();
    expect(sent()).to.eql(['ids.all=true', 'ids.query=status=new', 'ids.count=6']);
  });

  it('sends the query of the page if there is no url', async () => {
    await printed();
    $('#t').selectAllRows();
    expect(sent()).to.include(`ids.query=${new URLSearchParams(location.search)}`);
  });

  it('ends when url changes, since "all" meant other rows', async () => {
    const { url } = mockServer();
    await printed(`url="${url}?status=new"`);
    $('#t').selectAllRows();
    await settled();
    $('#t').url = url;
    await until(() => !sent().length);
  });
});

describe('sorting the rows of a server', () => {
  it('adds the keys as JSON when there are two, for a server that keeps the last of a repeated name', async () => {
    const server = await orders();
    $('#t').sort('name', 'descending');
    $('#t').sort('id', 'ascending', false);
    const { query, json } = await server.next();
    await json({ rows: [], totalRowCount: 0 });
    expect([query.getAll('sortColumnId'), query.getAll('sortAscending')]).to.eql([
      ['name', 'id'],
      ['false', 'true'],
    ]);
    expect(JSON.parse(query.get('sortKeys'))).to.eql([
      { columnId: 'name', ascending: false },
      { columnId: 'id', ascending: true },
    ]);
  });

  it('drops a sortKeys that the address had, so that it cannot overrule a single key', async () => {
    const server = await orders({ query: '?sortKeys=[]' });
    $('#t').sort('name', 'ascending');
    const { query, json } = await server.next();
    await json({ rows: [], totalRowCount: 0 });
    expect([query.get('sortColumnId'), query.get('sortKeys')]).to.eql(['name', null]);
  });
});
