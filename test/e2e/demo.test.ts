import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { readTags } from '../../scripts/tags.js';
import { listen, open, shows } from '../support/browser.js';

const origin = await listen(createApp());

test('the cities sort, filter and page, and the server renders the one that is selected', async () => {
  const page = await open(origin);
  await shows(page, '.x-cell', 'Shanghai');
  await page.type('[aria-label="Filter by City"]', 'sao paulo');
  await shows(page, '.x-cell', 'São Paulo');
  await page.click('.x-cell');
  await shows(page, '#details h2', 'São Paulo');
});

for (const path of ['/server', '/server-html']) {
  test(`${path} gets its rows from SQLite`, async () => {
    const page = await open(origin + path);
    await page.type('[aria-label="Filter by City"]', 'zurich (kreis 1');
    await page.waitForFunction("document.querySelector('.x-body-row')?.textContent.includes('Zürich (Kreis 1')");
    assert.equal(await page.$eval(':focus', ({ value }) => value), 'zurich (kreis 1');
  });
}

test('the form greets and saves', async () => {
  const page = await open(`${origin}/greet`);
  await page.type('#who', '<b>Ada\n');
  await shows(page, '#history li', '<b>Ada');
});

test('the examples show every tag, with no error and no fault that axe finds', async () => {
  const page = await open(`${origin}/examples`);
  const absent = await page.evaluate(
    (tags) => tags.filter((tag) => !document.querySelector(`${tag}:defined`)),
    readTags().map(({ name }) => name),
  );
  assert.deepEqual(absent, []);
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const { violations } = await page.evaluate('axe.run({ preload: false })');
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120))}`),
    [],
  );
});
