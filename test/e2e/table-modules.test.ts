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

const CUSTOM = `<x-data-table id="t" src="/rows"><x-column field="net" format="number:2"></x-column>
  <x-column id="name"><template>#{row.first} #{row.last}</template></x-column></x-data-table>`;

/** A page with a template and a format, whose requests for the code that reads their text go through `intercept`. */
async function customPage(intercept, options) {
  const app = site((c, next) => (/\/(custom-cells|formatted-text)\.js/.test(c.req.path) ? intercept(c, next) : next()))
    .get('/', (c) => c.html(htmlPage(CUSTOM)))
    .get('/rows', (c) => c.text('first,last,net\nBo,Lind,3\nAda,Okafor,12.3456'));
  return open(await listen(app), options);
}

test('the first rows do not wait for the code that reads their text, and a filter and an export do', async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const page = await customPage((_, next) => released.then(next), { waitUntil: 'domcontentloaded' });
  await shows(page, '.x-body-row .x-cell:last-child', 'Bo Lind');
  await page.evaluate('t.filter("name", "Okafor"), t.filter("net", "12.35"), void (window.csv = t.toCsv())');
  release();
  assert.equal(await page.evaluate('csv'), 'Net,name\r\n12.3456,Ada Okafor\r\n');
});

test('a table still filters by values if the code that reads its text cannot be fetched', async () => {
  const page = await customPage((c) => c.body(null, 503), { expected: /503|Loading module|did not load/ });
  await page.evaluate('t.filter("net", ">5"), t.updateComplete');
  await shows(page, '.x-body-row .x-cell:last-child', 'Ada Okafor');
});
