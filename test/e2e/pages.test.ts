import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';
import {
  citiesApp,
  greetApp,
  greetForm,
  PRODUCTS,
  productsApp,
  SCRIPTS,
  withProducts,
} from '../support/first-pages.js';

test('a table of a CSV file needs one tag', async () => {
  const page = await open(await listen(citiesApp()));
  await page.click('>>> [aria-label="Next page"]');
  await shows(page, '.x-cell', 'Town 20');
  await page.click('th:last-child', { count: 2 });
  await shows(page, '.x-cell + td', '12,000,000');
  await page.type('[aria-label="Filter by Name"]', 'town 7');
  await shows(page, '.x-cell', 'Town 7');
});

for (const [name, script] of Object.entries(SCRIPTS)) {
  test(`the original tags work from ${name}, and the selection is submitted`, async () => {
    const page = await open(await listen(productsApp(script)));
    await page.click('th[data-column=price]');
    await shows(page, 'tr.sold-out:first-child a[href="/products/2"]', '24.5 €');
    await page.click('.x-body-row input');
    await page.type('[aria-label="Filter by Name"]', 'fjall');
    await shows(page, '.x-cell + td', 'Fjäll parka');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await page.waitForSelector('[aria-selected=true]');
    await Promise.all([page.waitForNavigation(), page.click('#go')]);
    await shows(page, 'p', '2,7');
  });
}

test('that page with an x-ajax downloads at most 110 kB of gzipped script', async () => {
  const fetched = new Set();
  const app = withProducts(site((c, next) => (c.req.path.endsWith('.js') && fetched.add(c.req.path), next())));
  app.get('/', (c) => c.html(htmlPage(PRODUCTS + greetForm())));
  // Wait for silence, so that a file that is fetched late counts too.
  const page = await open(await listen(app), { waitUntil: 'networkidle0' });
  await page.waitForSelector('.x-body-row');
  const size = [...fetched].reduce(
    (sum, path) => sum + gzipSync(readFileSync(path.replace('/facetry', 'dist/cdn')), { level: 9 }).length,
    0,
  );
  assert.ok(size > 20_000 && size <= 110_000, `${size} bytes in ${[...fetched]}`);
});

test('a form is made live, on a server that knows nothing of Facetry', async () => {
  const history = [];
  const origin = await listen(greetApp(history));
  const page = await open(`${origin}/greet`);
  await page.type('#who', 'Ada');
  await shows(page, '#greeting', 'Hello, Ada');
  assert.deepEqual(history, []);
  await page.keyboard.press('Enter');
  await shows(page, '#history', 'Ada');
  assert.deepEqual(
    [history, page.url(), await page.$eval(':focus', ({ value }) => value)],
    [['Ada'], `${origin}/greet`, 'Ada'],
  );
});

test('facetry.all.js works from a file, in the head of a page that is not UTF-8', async () => {
  const page = await open(pathToFileURL('test/e2e/from-file.html').href);
  await shows(page, '.x-body-row', 'a');
  assert.equal(await page.evaluate('typeof Facetry.request'), 'function');
});
