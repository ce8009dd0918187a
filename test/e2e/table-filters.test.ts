// The set filter and the range filter in whole pages: with the loader, the server kit and the address.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sql } from 'kysely';
import { openSqlite } from '../../demo/sqlite.js';
import { tableResponse } from '../../src/server/index.js';
import { htmlPage, listen, open, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

// In Auckland, 1 April 2026 starts at 11:00 UTC on 31 March.
const ORDERS = [
  { id: 1, status: 'paid', placed: '2026-03-31T10:59:59.000Z' },
  { id: 2, status: 'new', placed: '2026-03-31T11:00:00.000Z' },
  { id: 3, status: null, placed: '2026-04-01T10:59:59.000Z' },
  { id: 4, status: 'Paid', placed: '2026-04-01T11:00:00.000Z' },
];
const columns = {
  id: { type: 'number' },
  status: { groupable: true },
  placed: { type: 'date', instants: true, groupable: true },
};
const db = openSqlite();
await sql`create table orders (id integer, status text, placed text)`.execute(db);
await db.insertInto('orders').values(ORDERS).execute();

const SOURCES = { memory: 'src="/orders.json"', server: 'src="/orders" custom-data-providing' };
const origin = await listen(
  site()
    .get('/orders.json', (c) => c.json(ORDERS))
    .get('/orders', (c) => tableResponse(c.req.raw, db.selectFrom('orders').selectAll(), { key: 'id', columns }))
    .get('/:source/:kind', (c) =>
      c.html(
        htmlPage(`<x-data-table ${SOURCES[c.req.param('source')]} row-key="id" url-state><x-column field="id"></x-column>
          <x-column field="status" filter-kind="set"></x-column>
          <x-column field="placed" filter-kind="${c.req.param('kind')}"></x-column></x-data-table>`),
      ),
    ),
);

const showsIds = (page, ids) =>
  page.waitForFunction(
    (wanted) =>
      [...document.querySelectorAll('.x-body-row > :first-child')].map((td) => td.textContent).join() === wanted,
    {},
    ids,
  );

async function tick(page, columnId, line) {
  await page.click(`td[data-column=${columnId}] button`);
  const label = await page.waitForFunction(
    (wanted) =>
      [...document.querySelector(':popover-open').shadowRoot.querySelectorAll('label')].find(
        (each) => each.textContent.replace(/\s+/g, ' ').trim() === wanted,
      ),
    {},
    line,
  );
  await label.click();
  await page.keyboard.press('Escape');
}

async function openInAuckland(path) {
  const page = await open('about:blank');
  await page.emulateTimezone('Pacific/Auckland');
  await page.goto(origin + path);
  return page;
}

for (const source of Object.keys(SOURCES)) {
  test(`ticked values go into the address and come back, with rows from ${source}`, async () => {
    const page = await open(`${origin}/${source}/search-field`);
    await tick(page, 'status', 'paid 1');
    await tick(page, 'status', '(Empty) 1');
    await showsIds(page, '1,3');
    await page.waitForFunction(() => /paid,/.test(decodeURIComponent(location.search)));
    await page.reload();
    await showsIds(page, '1,3');
  });

  const inZone = exceptInFirefox(test, 'its driver cannot set a time zone');

  inZone(`a ticked day is the user's, with rows from ${source}`, async () => {
    const page = await openInAuckland(`/${source}/set`);
    await showsIds(page, '1,2,3,4');
    await tick(page, 'placed', 'Apr 1, 2026 2');
    await showsIds(page, '2,3');
  });

  inZone(`a range in the address is of the user's days, with rows from ${source}`, async () => {
    await showsIds(await openInAuckland(`/${source}/range?from.placed=2026-04-01&to.placed=2026-04-01`), '2,3');
  });
}

test('a page fetches the code of a filter-kind only if it has that kind', async () => {
  const page = await open(`${origin}/memory/search-field`);
  const files = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const code = (await Promise.all(files.map(async (address) => (await fetch(address)).text()))).join();
  assert.deepEqual([code.includes('set-filter.select-all'), code.includes('range-filter.from')], [true, false]);
});
