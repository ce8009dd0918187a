import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';

const CITIES = '<x-data-table src="cities.csv" page-size="20" filterable></x-data-table>';

const PRODUCTS = `<x-data-table id="products" src="products.json" var="product" row-key="id" page-size="10" label="Products">
  <x-multiple-row-selection name="chosen"></x-multiple-row-selection>
  <x-selection-column></x-selection-column>
  <x-column field="name" header="Name">
    <x-input-text-filter slot="sub-header"></x-input-text-filter>
  </x-column>
  <x-column id="price" header="Price" sorting-expression="#{product.price}" align="right">
    <template><a href="/products/#{product.id}">#{product.price} €</a></template>
  </x-column>
  <x-row condition="#{product.stock == 0}" class="sold-out"></x-row>
  <x-data-table-paginator slot="below"></x-data-table-paginator>
</x-data-table>`;

const greetForm = (who = '', history = []) => `<form method="post" action="/greet">
  <input id="who" name="who">
  <x-ajax event="input" delay="200" method="get" render="greeting"></x-ajax>
  <button name="op" value="save">Save</button>
  <x-ajax render="greeting history"></x-ajax>
</form>
<p id="greeting">${who && `Hello, ${who}`}</p>
<ul id="history">${history.map((name) => `<li>${name}</li>`).join('')}</ul>`;

const products = readFileSync('demo/public/products.json', 'utf8');
const withProducts = (app) => app.get('/products.json', (c) => c.body(products));

test('a table of a CSV file needs one tag', async () => {
  const csv = `name,population\n${Array.from({ length: 50 }, (_, at) => `Town ${at},${at * 1000}`).join('\n')}\nSão Paulo,12000000`;
  const page = await open(
    await listen(
      site()
        .get('/', (c) => c.html(htmlPage(CITIES)))
        .get('/cities.csv', (c) => c.body(csv)),
    ),
  );
  await page.click('>>> [aria-label="Next page"]');
  await shows(page, '.x-cell', 'Town 20');
  await page.click('th:last-child', { count: 2 });
  await shows(page, '.x-cell + td', '12,000,000');
  await page.type('[aria-label="Filter by Name"]', 'town 7');
  await shows(page, '.x-cell', 'Town 7');
});

const SCRIPTS = { 'facetry.js': undefined, 'facetry.all.js': '<script src="/facetry/facetry.all.js"></script>' };
for (const [name, script] of Object.entries(SCRIPTS)) {
  test(`the original tags work from ${name}, and the selection is submitted`, async () => {
    const app = withProducts(site())
      .get('/', (c) => c.html(htmlPage(`<form action="/order">${PRODUCTS}<button id="go">Go</button></form>`, script)))
      .get('/order', (c) => c.html(htmlPage(`<p>${c.req.queries('chosen')}</p>`)));
    const page = await open(await listen(app));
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

test('that page with an x-ajax downloads at most 50 kB of gzipped script', async () => {
  const fetched = new Set();
  const app = withProducts(site((c, next) => (c.req.path.endsWith('.js') && fetched.add(c.req.path), next())));
  const page = await open(await listen(app.get('/', (c) => c.html(htmlPage(PRODUCTS + greetForm())))));
  await page.waitForSelector('.x-body-row');
  const size = [...fetched].reduce(
    (sum, path) => sum + gzipSync(readFileSync(path.replace('/facetry', 'dist/cdn')), { level: 9 }).length,
    0,
  );
  assert.ok(size > 20_000 && size <= 50_000, `${size} bytes in ${[...fetched]}`);
});

test('a form is made live, on a server that knows nothing of Facetry', async () => {
  const history = [];
  const app = site()
    .get('/greet', (c) => c.html(htmlPage(greetForm(c.req.query('who'), history))))
    .post('/greet', async (c) => {
      const { who, op } = await c.req.parseBody();
      if (op === 'save') history.push(who);
      return c.redirect(`/greet?who=${who}`, 303);
    });
  const origin = await listen(app);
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
