import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';

const TABLE = '<x-data-table id="t" src="/rows"><x-column field="name"></x-column></x-data-table>';

/** A page whose first request for that chunk fails. */
async function pageWithout(chunk, rows) {
  let failures = 0;
  const app = site((c, next) => (c.req.path.endsWith(`/${chunk}.js`) && !failures++ ? c.body(null, 503) : next()))
    .get('/', (c) => c.html(htmlPage(TABLE)))
    .get('/rows', (c) => c.text(rows));
  return [await open(await listen(app), { expected: /503|Loading module/ }), () => failures];
}

test('toCsv() works although the first request for its code fails', async () => {
  const [page, requests] = await pageWithout('export', '[{"name":"Ada"}]');
  assert.deepEqual([await page.evaluate('t.toCsv()'), requests()], ['Name\r\nAda\r\n', 2]);
});

test('a table that sorts and exports fetches none of the code of trees', async () => {
  const fetched = [];
  const app = site((c, next) => (fetched.push(c.req.path), next()))
    .get('/', (c) => c.html(htmlPage(TABLE)))
    .get('/rows', (c) => c.text('name,age\nBo,9\nAda,36'));
  const page = await open(await listen(app));
  await shows(page, '.x-cell', 'Bo');
  assert.equal(await page.evaluate('t.sort("name"), t.toCsv()'), 'Name\r\nAda\r\nBo\r\n');
  assert.deepEqual(
    fetched.filter((path) => /tree|node-selection/.test(path)),
    [],
  );
});
