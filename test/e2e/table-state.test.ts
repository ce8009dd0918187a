import assert from 'node:assert/strict';
import { test } from 'node:test';
import { stream } from 'hono/streaming';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';

const STATE = {
  version: 1,
  order: ['age', 'name', 'team'],
  widths: {},
  sort: [{ columnId: 'age', ascending: false }],
  filters: { team: 'red', '#search': 'a' },
  pageSize: 0,
};
const ROWS = [
  { name: 'Ada', team: 'Red', age: 36 },
  { name: 'Dana', team: 'Blue', age: 70 },
  { name: 'Bo', team: 'Red', age: 60 },
  { name: 'Cara', team: 'Red', age: 41 },
];
const START = '<x-data-table id="t" src="/rows" state-key="k" filterable><x-column field="name"></x-column>';
const REST = `<x-column field="team"></x-column><x-column field="age" sort-order="ascending"></x-column>
  <x-input-text-filter id="search" slot="above"></x-input-text-filter></x-data-table>`;
const CLASSIC = '<script src="/facetry/facetry.all.js"></script>';
const ASYNC_LOADER = '<script type="module" async src="/facetry/facetry.js"></script>';

/** Opens a page that arrives in pieces. The function that comes with it sends the next piece. */
async function openInPieces(script, [first, ...others], state = STATE) {
  const gates = others.map(() => {
    const gate = {};
    gate.opened = new Promise((resolve) => (gate.open = resolve));
    return gate;
  });
  const app = site()
    .get('/blank', (c) => c.html(htmlPage('', '')))
    .get('/rows', (c) => c.json(ROWS))
    .get('/', (c) => {
      c.header('Content-Type', 'text/html');
      return stream(c, async (out) => {
        // A browser may wait for a kilobyte before it starts to parse.
        await out.write(htmlPage(`<!--${' '.repeat(2000)}-->${first}`, script));
        for (const [at, piece] of others.entries()) await gates[at].opened.then(() => out.write(piece));
      });
    });
  const page = await open(`${await listen(app)}/blank`);
  if (state) await page.evaluate((json) => localStorage.setItem('facetry:table:k', json), JSON.stringify(state));
  await page.evaluate(() => void setTimeout(() => location.assign('/')));
  let sent = 0;
  return [page, () => gates[sent++].open()];
}

async function finalView(page) {
  await page.waitForFunction('document.readyState === "complete" && document.querySelectorAll("th").length === 3');
  return page.evaluate(async () => {
    // The loader may define the last tag after the page is complete.
    await customElements.whenDefined('x-input-text-filter');
    await window.search.updateComplete;
    await window.t.updateComplete;
    const texts = [...document.querySelectorAll('.x-cell')].map((td) => td.textContent).join(' ');
    return [texts, JSON.parse(localStorage.getItem('facetry:table:k'))];
  });
}

const RESTORED = ['41 Cara Red 36 Ada Red', STATE];

test('a saved state is applied with the whole script in the head', async () => {
  const [page] = await openInPieces(CLASSIC, [START + REST]);
  await page.waitForSelector('.x-cell');
  assert.deepEqual(await finalView(page), RESTORED);
});

for (const [name, script] of Object.entries({ 'the whole script': CLASSIC, 'the loader': ASYNC_LOADER })) {
  test(`a saved state is applied to the columns that arrive after ${name} has drawn the rows`, async () => {
    const [page, sendNext] = await openInPieces(script, [START, REST]);
    await shows(page, '.x-cell', 'Ada');
    sendNext();
    assert.deepEqual(await finalView(page), RESTORED);
  });
}

test('a sort that the user makes while the rest of the page arrives stays, and is saved', async () => {
  const [page, sendNext] = await openInPieces(CLASSIC, [START + REST, '<p>The end</p>']);
  await shows(page, '.x-cell', '41');
  await page.evaluate('t.sort("name")');
  await shows(page, '.x-cell', '36');
  sendNext();
  const sort = [{ columnId: 'name', ascending: true }];
  assert.deepEqual(await finalView(page), ['36 Ada Red 41 Cara Red', { ...STATE, sort }]);
});

test('the sort of a column that arrives late is not saved as if the user had chosen it', async () => {
  const [page, sendNext] = await openInPieces(CLASSIC, [START, REST], null);
  await shows(page, '.x-cell', 'Ada');
  sendNext();
  assert.equal((await finalView(page))[1], null);
});
