// A table's `url-state` in whole pages: with the loader, a server's HTML, Turbo and htmx.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';

const LIBRARIES = { Turbo: '@hotwired/turbo/dist/turbo.es2017-umd.js', htmx: 'htmx.org/dist/htmx.js' };
const NAMES = ['Oslo', 'Bern', 'Rome', 'Riga', 'Graz'];
const NEXT = '>>> [aria-label="Next page"]';

const pageOf = ({ pageStart = 0, sortColumnId }) =>
  (sortColumnId ? NAMES.toSorted() : NAMES).slice(Number(pageStart), Number(pageStart) + 2);

const TABLES = {
  JSON: () => `<x-data-table id="t" url-state page-size="2" src="/rows" custom-data-providing>
    <x-column field="name"></x-column></x-data-table>`,
  HTML: (query) => `<x-data-table id="t" url-state page-size="2" total-row-count="5" custom-data-providing><table>
    <thead><tr><th data-field="name">Name</th></tr></thead>
    <tbody>${pageOf(query)
      .map((name) => `<tr><td>${name}</td></tr>`)
      .join('')}</tbody></table></x-data-table>`,
};

/** Serves `/list`, and returns the page and the queries for rows. `first` sees each request before the site. */
async function openList(query, markup, { library, first } = {}) {
  const queries = [];
  const head = `${library ? '<script src="/library.js"></script>' : ''}<script type="module" src="/facetry/facetry.js"></script>`;
  const app = site(first)
    .use((c, next) => (c.req.query('pageStart') && queries.push(new URL(c.req.url).search), next()))
    .get('/library.js', (c) =>
      c.body(readFileSync(`node_modules/${LIBRARIES[library]}`), 200, { 'Content-Type': 'text/javascript' }),
    )
    .get('/rows', (c) => c.json({ rows: pageOf(c.req.query()).map((name) => ({ name })), totalRowCount: 5 }))
    .get('/other', (c) => c.html(htmlPage('<body><h1>Other</h1>', head)))
    .all('/list', (c) =>
      c.html(htmlPage(`<body hx-boost="true"><a id="away" href="/other">Other</a>${markup(c.req.query())}`, head)),
    );
  // These libraries write inline styles, so their pages have no content security policy.
  const fetch = async (request) => {
    const response = await app.fetch(request);
    response.headers.delete('Content-Security-Policy');
    return response;
  };
  return { page: await open(`${await listen({ fetch })}/list${query}`), queries };
}

const lists = (page, names, search) =>
  page.waitForFunction(
    (names, search) =>
      [...document.querySelectorAll('.x-body-row')].map((tr) => tr.textContent.trim()).join(' ') === names &&
      location.search === search &&
      document.querySelector('#t').matches(':defined:not(:state(loading))') &&
      document.querySelector('#t').hasUpdated,
    { timeout: 20_000 },
    names,
    search,
  );

const go = (page, steps) => page.evaluate((steps) => history.go(steps), steps);

test('a server’s first query waits for a filter whose code comes late', async () => {
  const first = async (c, next) => {
    if (/drop-down-field-filter/.test(c.req.path)) await new Promise((resolve) => setTimeout(resolve, 300));
    return next();
  };
  const filter =
    '<x-drop-down-field-filter id="f" for="t" expression="name" options=\'["o"]\'></x-drop-down-field-filter>';
  const { page, queries } = await openList('?filter:f=o&page=2', () => filter + TABLES.JSON(), { first });
  await lists(page, 'Rome Riga', '?filter:f=o&page=2');
  assert.equal(queries.length, 1);
  assert.match(decodeURIComponent(queries[0]), /^\?pageStart=2&.*"arg1":"o"/);
});

test('a table that the server renders as HTML asks once for each list, without the table’s parameters', async () => {
  const { page, queries } = await openList('?shop=7&sort=name', TABLES.HTML);
  await lists(page, 'Bern Graz', '?shop=7&sort=name');
  await page.click(NEXT);
  await lists(page, 'Oslo Riga', '?shop=7&sort=name&page=2&url-state=1');
  await go(page, -1);
  await lists(page, 'Bern Graz', '?shop=7&sort=name');
  const sorted = (start) => `?shop=7&pageStart=${start}&pageSize=2&sortColumnId=name&sortAscending=true`;
  assert.deepEqual(queries, [sorted(0), sorted(2), sorted(0)]);
});

for (const [kind, table] of Object.entries(TABLES)) {
  test(`a re-render by x-ajax keeps the list and the address of a table with ${kind} rows`, async () => {
    let renders = 0;
    const markup = (query) => `<form><button id="again">Again<x-ajax render="box"></x-ajax></button></form>
      <div id="box"><h1>${query.pageStart ? '' : renders++}</h1>${table(query)}</div>`;
    const { page } = await openList('', markup);
    await page.click(NEXT);
    await lists(page, 'Rome Riga', '?page=2&url-state=1');
    await page.click('#again');
    await shows(page, 'h1', '1');
    await lists(page, 'Rome Riga', '?page=2&url-state=1');
    await go(page, -1);
    await lists(page, 'Oslo Bern', '');
  });

  for (const library of Object.keys(LIBRARIES)) {
    test(`Back and Forward under ${library} show the ${kind} rows of each address`, async () => {
      const { page } = await openList('', table, { library });
      await page.click(NEXT);
      await lists(page, 'Rome Riga', '?page=2&url-state=1');
      await page.click('#away');
      await shows(page, 'h1', 'Other');
      for (let round = 0; round < 2; round++) {
        await go(page, -1);
        await lists(page, 'Rome Riga', '?page=2&url-state=1');
        await go(page, -1);
        await lists(page, 'Oslo Bern', '');
        await go(page, 1);
        await lists(page, 'Rome Riga', '?page=2&url-state=1');
        await go(page, 1);
        await shows(page, 'h1', 'Other');
      }
    });
  }
}
