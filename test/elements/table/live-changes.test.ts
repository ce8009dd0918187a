import { $, cells, column, COLUMNS, expect, frame, mockServer, PEOPLE, people, show } from '../../support/table.js';

const NAMES = PEOPLE.map(({ name }) => name);
const failureOf = (promise) => promise.then(() => 'It was applied.', String);

async function fetching() {
  const server = mockServer();
  await show(`<x-data-table id="t" row-key="id" src="${server.url}">${COLUMNS}</x-data-table>`);
  return [$('#t'), server];
}

describe('applyChanges()', () => {
  it('resolves once the changes are drawn in their sorted places, and leaves value alone', async () => {
    const table = await people('sort-column-id="name"');
    await table.applyChanges({ add: [{ id: 6, name: 'Ann' }], update: [{ id: 5, name: 'Aaron' }], remove: [1] });
    expect(column()).to.eql(['Aaron', 'adam', 'Ann', 'Bea', 'Émile']);
    expect(table.value).to.equal(PEOPLE);
  });

  it('applies the calls of one frame in order, and draws once', async () => {
    const table = await people();
    await table.applyChanges({});
    await frame();
    let drawings = 0;
    table.addController({ hostUpdated: () => drawings++ });
    await Promise.all([
      table.applyChanges({ add: [{ id: 6, name: 'First' }], remove: ['1'] }),
      table.applyChanges({ update: [{ id: 6, name: 'Second' }, PEOPLE[0]], remove: [2] }),
      table.applyChanges({ add: [PEOPLE[1], { id: 7, name: 'Brief' }] }),
      table.applyChanges({ remove: [7] }),
    ]);
    expect([column(), drawings]).to.eql([['Émile', 'Bea', 'Carl', 'Second', 'adam'], 1]);
  });

  it('replaces a row that is added twice, and passes over unknown keys', async () => {
    const table = await people();
    await table.applyChanges({ add: [{ id: 1, name: 'Again' }], update: [{ id: 8, name: 'Lost' }], remove: [9] });
    expect(column()).to.eql(['Again', ...NAMES.slice(1)]);
  });

  it('takes the lists as they were at the call', async () => {
    const table = await people();
    const remove = [1];
    const applied = table.applyChanges({ remove });
    remove[0] = 2;
    await applied;
    expect(column()).to.eql(NAMES.slice(1));
  });

  it('sorts a row again that was changed in place', async () => {
    const rows = structuredClone(PEOPLE);
    const table = await people('sort-column-id="name"', COLUMNS, { rows });
    for (const [name, at] of Object.entries({ Aaron: 0, Zed: 3 })) {
      await table.applyChanges({ update: [Object.assign(rows[4], { name })] });
      expect(column().indexOf(name)).to.equal(at);
    }
  });

  it('follows an author who makes the same changes to the array', async () => {
    const rows = [...PEOPLE];
    const table = await people('sort-column-id="name"', COLUMNS, { rows });
    rows.shift();
    rows.push({ id: 6, name: 'Ann' });
    await table.applyChanges({ add: [rows.at(-1)], remove: [1] });
    expect(column()).to.eql(['adam', 'Ann', 'Bea', 'Carl', 'Émile']);
  });

  it('fills a table that was given no rows', async () => {
    await show('<x-data-table id="t" row-key="id"></x-data-table>');
    await $('#t').applyChanges({ add: [{ id: 1, name: 'Ada' }] });
    expect(cells()).to.eql([['1', 'Ada']]);
  });

  it('waits for the first rows', async () => {
    const [table, server] = await fetching();
    const applied = table.applyChanges({ remove: [1] });
    await frame();
    await (await server.next()).json(PEOPLE);
    await applied;
    expect(column()).to.eql(NAMES.slice(1));
  });

  it('waits for a reload that is under way', async () => {
    const [table, server] = await fetching();
    await (await server.next()).json(PEOPLE);
    await table.applyChanges({ remove: [2] });
    table.refresh();
    const applied = table.applyChanges({ remove: [1] });
    await frame();
    await (await server.next()).json(PEOPLE);
    await applied;
    expect(column()).to.eql(NAMES.slice(1));
  });

  it('waits until the table is in the page', async () => {
    const table = await people();
    table.remove();
    const applied = table.applyChanges({ remove: [1] });
    await frame();
    $('form').append(table);
    await applied;
    expect(column()).to.eql(NAMES.slice(1));
  });

  it('drops changes to rows that the page has replaced since', async () => {
    const table = await people();
    const applied = table.applyChanges({ add: [{ id: 6, name: 'Ann' }] });
    table.value = PEOPLE.slice(0, 1);
    await applied;
    expect(column()).to.eql(['Zoë']);
  });

  it('rejects if the rows could not be loaded', async () => {
    const [table, server] = await fetching();
    const failure = failureOf(table.applyChanges({ remove: [1] }));
    await (await server.next()).reply('', { status: 500 });
    expect(await failure).to.match(/Its rows could not be loaded/);
  });
});

describe('applyChanges() with bad input', () => {
  for (const [changes, message] of [
    [undefined, /Pass \{ add/],
    [[{ id: 1 }], /Pass \{ add/],
    [{ remove: [1], updates: [] }, /does not know "updates"/],
    [{ remove: [1], add: { id: 6 } }, /"add" is not an array/],
    [{ remove: [1], update: [2] }, /update\[0\] is not a row/],
    [{ remove: [1], add: [{ id: 6 }, { name: 'Ann' }] }, /add\[1\] has no key/],
    [{ remove: [1, { id: 2 }] }, /remove\[1\] is not a key/],
  ]) {
    it(`refuses ${JSON.stringify(changes)}, and applies the next call`, async () => {
      const table = await people();
      const [failure] = await Promise.all([
        failureOf(table.applyChanges(changes)),
        table.applyChanges({ remove: [5] }),
      ]);
      expect(failure).to.match(message);
      expect(column()).to.eql(NAMES.slice(0, 4));
    });
  }

  for (const [kind, markup, message] of [
    ['a table without a row-key', '<x-data-table id="t"></x-data-table>', /needs a row-key/],
    [
      'a tree table',
      '<x-tree-table id="t" row-key="id"><x-column field="id"></x-column></x-tree-table>',
      /rows of a tree/,
    ],
    [
      'a child table',
      '<x-data-table id="t" row-key="id"><table><tr><th>id<tr><td>1</table></x-data-table>',
      /child <table>/,
    ],
  ]) {
    it(`refuses ${kind}`, async () => {
      await show(markup);
      expect(await failureOf($('#t').applyChanges({ remove: [1] }))).to.match(message);
    });
  }
});
