import assert from 'node:assert/strict';
import { test } from 'node:test';
import { citiesApp, greetApp, productsApp, SCRIPTS } from '../support/first-pages.js';
import { page, serve } from '../support/webkit.js';

test('a table of a CSV file needs one tag', async () => {
  await page.goto(await serve(citiesApp()));
  await page.click('x-data-table >>> [aria-label="Next page"]');
  await page.shows('.x-cell', 'Town 20');
  await page.click('th:last-child');
  await page.has('th:last-child[aria-sort=ascending]');
  await page.click('th:last-child');
  await page.shows('.x-cell + td', '12,000,000');
  await page.type('[aria-label="Filter by Name"]', 'town 7');
  await page.shows('.x-cell', 'Town 7');
});

for (const [name, script] of Object.entries(SCRIPTS)) {
  test(`the original tags work from ${name}, and the selection is submitted`, async () => {
    await page.goto(await serve(productsApp(script)));
    await page.has('.x-body-row');
    await page.click('th[data-column=price]');
    await page.shows('tr.sold-out:first-child a[href="/products/2"]', '24.5 €');
    await page.click('.x-body-row input');
    await page.type('[aria-label="Filter by Name"]', 'fjall');
    await page.shows('.x-cell + td', 'Fjäll parka');
    await page.press('Tab', 'Space');
    await page.has('[aria-selected=true]');
    await page.click('#go');
    await page.shows('p', '2,7');
  });
}

test('columns keep their order in a table that draws while it is parsed', async () => {
  const origin = await serve(productsApp(SCRIPTS['facetry.all.js']));
  // The order of nodes in different trees depends on where they are in memory.
  for (let left = 6; left; left--) {
    await page.goto(origin);
    await page.has('.x-body-row');
    const texts = await page.run(() => [...$('.x-body-row').cells].map((cell) => cell.textContent.trim()));
    assert.deepEqual(texts, ['', 'Alpine jacket', '189 €']);
  }
});

test('a form is made live, on a server that knows nothing of Facetry', async () => {
  const history = [];
  const origin = await serve(greetApp(history));
  await page.goto(`${origin}/greet`);
  await page.has('x-ajax:defined');
  await page.type('#who', 'Ada');
  await page.shows('#greeting', 'Hello, Ada');
  assert.deepEqual(history, []);
  await page.press('Enter');
  await page.shows('#history', 'Ada');
  assert.deepEqual(
    [history, await page.url(), await page.run(() => document.activeElement.value)],
    [['Ada'], `${origin}/greet`, 'Ada'],
  );
});
