import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { SECTIONS } from '../../demo/layout.js';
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

test('the search answers as one types, the wizard refuses and goes on, and the poll follows a job', async () => {
  const page = await open(`${origin}/search`, { expected: /status of 422/ });
  await page.type('#q', 'reykjavik');
  await shows(page, '#found dt', 'Reykjavík');

  await page.goto(`${origin}/wizard`);
  await (await page.waitForSelector('#name')).type('A\tada@example.org\n');
  await shows(page, '#name-problem', 'A name has two letters or more.');
  await page.keyboard.press('End');
  await page.keyboard.type('da\n');
  await shows(page, ':focus', 'Where to?');
  await page.keyboard.type('\tOslo\t3\n');
  await shows(page, 'dd', 'Ada');

  await page.goto(`${origin}/progress`);
  await (await page.waitForSelector('x-command-button button')).click();
  await shows(page, 'label', 'All cities are counted');
  assert.equal(await page.$eval('x-poll', ({ enabled }) => enabled), false);
});

test('the pages show every tag, with no error and no fault that axe finds', async () => {
  let absent = readTags().map(({ name }) => name);
  for (const path of Object.values(SECTIONS).flatMap(Object.keys)) {
    // The chat's stream stays open.
    const page = await open(origin + path, { waitUntil: path === '/chat' ? 'networkidle2' : 'networkidle0' });
    absent = await page.evaluate((tags) => tags.filter((tag) => !document.querySelector(`${tag}:defined`)), absent);
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    const { violations } = await page.evaluate('axe.run({ preload: false })');
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${path}: ${id}: ${nodes.map(({ html }) => html.slice(0, 120))}`),
      [],
    );
    await page.close();
  }
  assert.deepEqual(absent, []);
});
