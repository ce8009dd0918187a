// A table's groups and pivots, with `facetry/server` and SQLite behind it.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { openSqlite } from '../../demo/sqlite.js';
import { tableResponse } from '../../src/server/index.js';
import { htmlPage, listen, open, site } from '../support/browser.js';

const ORDERS = Array.from({ length: 1200 }, (_, id) => ({
  id,
  customer: id < 900 ? ['Acme', 'Boreal', null][id % 3] : `Shop ${id}`,
  date: `2026-0${1 + (id % 2)}-15`,
  status: id % 5 ? 'paid' : 'new',
  amount: 0.1,
}));
const COLUMNS = {
  id: { type: 'number', groupable: true },
  customer: { groupable: true },
  date: { type: 'date', groupable: true },
  status: { groupable: true },
  amount: { type: 'number', summaries: ['sum'] },
};
const TAGS = `<x-column field="id"></x-column><x-column field="customer"></x-column><x-column field="date"></x-column>
  <x-column field="status"></x-column><x-column field="amount" format="currency:EUR" summary="sum"></x-column>`;
const SELECTION =
  '<x-multiple-row-selection name="k"></x-multiple-row-selection><x-selection-column></x-selection-column>';

const db = openSqlite();
before(async () => {
  await db.schema
    .createTable('orders')
    .addColumn('id', 'integer')
    .addColumn('customer', 'text')
    .addColumn('date', 'text')
    .addColumn('status', 'text')
    .addColumn('amount', 'real')
    .execute();
  await db.insertInto('orders').values(ORDERS).execute();
});

/** Opens a table. `server.before` may hold or answer a request, and `server.paths` lists the groups that were asked for. */
async function openTable(
  grouping,
  { children = TAGS, attributes = 'page-size="10"', columns = COLUMNS, expected } = {},
) {
  const server = { paths: [] };
  const table = `<form><x-data-table src="/orders" custom-data-providing row-key="id" ${attributes}>
    <x-row-grouping ${grouping}></x-row-grouping>${children}</x-data-table></form>`;
  const app = site()
    .get('/', (c) => c.html(htmlPage(table)))
    .get('/orders', async (c) => {
      if (c.req.query('groupBy')) server.paths.push(c.req.query('groupPath') ?? '[]');
      const select = db.selectFrom('orders').selectAll();
      return (await server.before?.(c)) ?? tableResponse(c.req.raw, select, { key: 'id', columns });
    });
  return [await open(await listen(app), { expected }), server];
}

/** Waits until the first rows, the footer or the messages read as expected. A record is read by its first text. */
async function reads(page, selector, expected) {
  const source = `(() => {
    const table = document.querySelector('x-data-table');
    const texts = (cells) => [...cells].map((cell) => cell.textContent.replace(/\\s+/g, ' ').trim()).filter(Boolean);
    return [...table.querySelectorAll('${selector}'), ...table.shadowRoot.querySelectorAll('${selector}')]
      .slice(0, ${expected.length || 1})
      .map((row) => texts(row.cells ?? [row]).slice(0, row.matches('.x-body-row:not(.x-group-row)') ? 1 : 9).join(' | '));
  })()`;
  const isRight = `JSON.stringify(${source}) === ${JSON.stringify(JSON.stringify(expected))}`;
  await page.waitForFunction(isRight, { timeout: 20_000 }).catch(() => {});
  assert.deepEqual(await page.evaluate(source), expected);
}
const ROW = '.x-body-row';
const MESSAGE = '.note[role=alert]';
const clickGroup = (page, at, target = '.x-group-label') => page.click(`${ROW}:nth-child(${at}) ${target}`);
const [ACME, BOREAL] = ['Acme (300) | €30.00', 'Boreal (300) | €30.00'];

test('a server’s groups load as they are opened, and only once', async () => {
  const [page, server] = await openTable('group-by="customer date:month"');
  await reads(page, ROW, [ACME, BOREAL]);
  await reads(page, 'tfoot tr', ['Sum €120.00']);
  await clickGroup(page, 1);
  await reads(page, ROW, [ACME, 'January 2026 (150) | €15.00']);
  await clickGroup(page, 3);
  await reads(page, ROW, [ACME, 'January 2026 (150) | €15.00', 'February 2026 (150) | €15.00', '3', '9']);
  await clickGroup(page, 1);
  await reads(page, ROW, [ACME, BOREAL]);
  await page.keyboard.press('Enter');
  await reads(page, ROW, [ACME, 'January 2026 (150) | €15.00']);
  assert.deepEqual(server.paths, ['[]', '["Acme"]', '["Acme","2026-02-01"]']);
});

test('inferred columns, open levels and the last page work on a server', async () => {
  const [page] = await openTable('group-by="customer status" expanded-levels="2"', { children: '' });
  await reads(page, ROW, ['Acme (300)', 'new (60)', '0', '15']);
  await page.$eval('x-row-grouping', (tag) => tag.collapseAll());
  await reads(page, ROW, ['Acme (300)', 'Boreal (300)']);
  await page.$eval('x-data-table', (table) => (table.pageIndex = table.pageCount - 1));
  await reads(page, ROW, ['Shop 998 (1)', 'Shop 999 (1)', 'Customer: (Empty) (300)']);
});

test('a server’s groups scroll, and stay at the top', async () => {
  const children = `<x-scrolling></x-scrolling>${TAGS}`;
  const [page] = await openTable('group-by="status" expanded-levels="1"', { children, attributes: '' });
  await reads(page, ROW, ['new (240) | €24.00', '0']);
  await page.$eval('.x-scroller', (box) => (box.scrollTop = box.scrollHeight));
  await reads(page, `${ROW}:last-child`, ['1199']);
  await reads(page, '.x-stuck', ['paid (960) | €96.00']);
});

test('a server sorts groups by their totals, and pivots them', async () => {
  const [page] = await openTable('group-by="date:month" pivot-by="status"');
  await reads(page, ROW, ['January 2026 (600) | €12.00 | €48.00 | €60.00']);
  await page.$eval('x-row-grouping', (tag) => (tag.groupBy = ['customer']));
  await page.$eval('x-data-table', (table) => table.sort('amount', 'ascending'));
  await reads(page, ROW, ['Shop 1000 (1) | €0.10 | €0.10']);
  await reads(page, 'tfoot tr', ['Total | €24.00 | €96.00 | €120.00']);
});

test('a closed group on a server is selected whole', async () => {
  const [page] = await openTable('group-by="customer status"', { children: SELECTION + TAGS });
  await reads(page, ROW, [ACME, BOREAL]);
  await clickGroup(page, 2, 'input');
  await page.waitForSelector(`${ROW}:nth-child(2)[aria-selected=true]`);
  const keys = await page.$eval('form', (form) => new FormData(form).getAll('k').map(Number));
  assert.deepEqual(
    keys,
    ORDERS.flatMap(({ id, customer }) => (customer === 'Boreal' ? id : [])),
  );
});

test('a selection of all grouped rows names the time zone, as their query does', async () => {
  const [page] = await openTable('group-by="customer"', { children: SELECTION + TAGS });
  await reads(page, ROW, [ACME, BOREAL]);
  const [sent, zone] = await page.$eval('form', (form) => {
    form.querySelector('x-data-table').selectAllRows();
    return [[...new FormData(form)], new Intl.DateTimeFormat().resolvedOptions().timeZone];
  });
  assert.deepEqual(Object.fromEntries(sent), { 'k.all': 'true', 'k.timeZone': zone });
});

test('a second click on a group that is slow to open leaves it opening', async () => {
  const [page, server] = await openTable('group-by="customer"');
  await reads(page, ROW, [ACME, BOREAL]);
  const release = hold(server);
  await clickGroup(page, 1);
  await page.waitForSelector(`${ROW}[aria-busy]`);
  await clickGroup(page, 1);
  release();
  await reads(page, ROW, [ACME, '0', '3']);
  assert.deepEqual(server.paths, ['[]', '["Acme"]']);
});

test('a group that fails to load can be tried again', async () => {
  const [page, server] = await openTable('group-by="customer"', { expected: /500/ });
  await reads(page, ROW, [ACME, BOREAL]);
  server.before = (c) => c.text('Down', 500);
  await clickGroup(page, 1);
  await page.waitForSelector('.x-message button');
  server.before = undefined;
  await page.click('.x-message button');
  await reads(page, ROW, [ACME, '0', '3']);
});

test('a server that ignores the parameters gives plain rows and says why', async () => {
  const columns = { id: { type: 'number' } };
  const [page] = await openTable('group-by="customer"', { columns, expected: /does not support/ });
  await reads(page, MESSAGE, ['The server does not support grouping.', 'The server does not support totals.']);
  await reads(page, ROW, ['0', '1']);
  await reads(page, 'tfoot tr', []);
});

test('a pivot that the server refuses leaves the groups, and comes back under a filter', async () => {
  const [page] = await openTable('group-by="customer" pivot-by="id"', { expected: /400|x-data-table/ });
  await reads(page, ROW, [ACME, BOREAL]);
  assert.match(await page.$eval(`x-data-table >>> ${MESSAGE}`, (note) => note.textContent), /1,?000/);
  await page.$eval('x-data-table', (table) => table.filter('id', '<2'));
  await reads(page, ROW, ['Acme (1) | €0.10 | €0.10']);
  await reads(page, MESSAGE, []);
});

test('a summary that the server refuses leaves the groups', async () => {
  const children = TAGS.replace('summary="sum"', 'summary="max"');
  const [page] = await openTable('group-by="customer"', { children, expected: /400|x-data-table/ });
  await reads(page, ROW, ['Acme (300)', 'Boreal (300)']);
  assert.match(await page.$eval(`x-data-table >>> ${MESSAGE}`, (note) => note.textContent), /max/);
});

test('a chart that follows a grouped table shows the records of closed groups', async () => {
  const markup = `<x-data-table id="t" src="/rows"><x-row-grouping group-by="customer"></x-row-grouping></x-data-table>
    <x-chart for="t" x-field="status" y-field="amount"></x-chart>`;
  const app = site()
    .get('/', (c) => c.html(htmlPage(markup)))
    .get('/rows', (c) => c.json(ORDERS.slice(0, 10).map((order) => ({ ...order, amount: 1 }))));
  const page = await open(await listen(app));
  await reads(page, ROW, ['Acme (4)']);
  await page.waitForFunction(() => /new\s*2.*paid\s*8/s.test(document.querySelector('x-chart').shadowRoot.textContent));
});

test('a summary that the server refuses leaves the other totals, and gives the server’s reason', async () => {
  const children = TAGS.replace('field="id"', 'field="id" summary="max"');
  const [page] = await openTable('', { children, expected: /400|to sum up/ });
  await reads(page, 'tfoot tr', ['Sum €120.00']);
  assert.doesNotMatch(await page.$eval(`x-data-table >>> ${MESSAGE}`, (note) => note.textContent), /status 400/);
});

const SUMMARY = '<x-selection-summary slot="above"><button type="button">Archive</button></x-selection-summary>';
const submitted = (page) => page.$eval('form', (form) => String(new URLSearchParams(new FormData(form))));

function hold(server) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  server.before = () => held;
  return release;
}

test('a group that is still being deselected submits nothing, and shows that it waits', async () => {
  const [page, server] = await openTable('group-by="customer"', { children: SUMMARY + SELECTION + TAGS });
  await reads(page, ROW, [ACME, BOREAL]);
  await page.click('thead input');
  await page.waitForSelector(`${ROW}[aria-selected=true]`);
  const release = hold(server);
  await clickGroup(page, 1, 'input');
  await page.waitForSelector(`${ROW} .x-ring`);
  assert.equal(await submitted(page), '');
  release();
  await page.waitForSelector(`${ROW}:first-child[aria-selected=false]`);
  assert.match(await submitted(page), /^k.all=true&k.except=0&/);
});

test('Clear also ends the selecting of a group that is slow to load', async () => {
  const [page, server] = await openTable('group-by="customer"', { children: SUMMARY + SELECTION + TAGS });
  await reads(page, ROW, [ACME, BOREAL]);
  const release = hold(server);
  await clickGroup(page, 1, 'input');
  await page.click('x-selection-summary >>> [aria-label="Clear the selection"][aria-disabled=false]');
  release();
  await page.waitForSelector(`${ROW} .x-ring`, { hidden: true });
  assert.equal(await submitted(page), '');
});

test('all rows cannot be selected while the screen shows those of another filter', async () => {
  const [page, server] = await openTable('', { children: SELECTION + TAGS });
  await page.$eval('x-data-table', (table) => table.filter('id', '>1197'));
  await reads(page, ROW, ['1198', '1199']);
  const release = hold(server);
  await page.$eval('x-data-table', (table) => table.clearFiltering());
  await page.waitForSelector('thead input:disabled');
  await page.click(`${ROW} input`);
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  assert.equal(await submitted(page), 'k=1198');
  release();
  await page.waitForSelector('thead input:enabled');
});
