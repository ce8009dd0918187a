import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open, shows } from '../support/browser.js';

const origin = await listen(createApp());

test('the cities sort, filter and page, and the server renders the one that is selected', async () => {
  const page = await open(`${origin}/cities`);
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
  await (await page.waitForSelector('#name')).type('A');
  await page.type('#email', 'ada@example.org\n');
  await shows(page, '#name-problem', 'A name has two letters or more.');
  await page.keyboard.press('End');
  await page.keyboard.type('da\n');
  await shows(page, ':focus', 'Where to?');
  await page.type('#city', 'Oslo');
  await page.type('#nights', '3\n');
  await shows(page, 'dd', 'Ada');

  await page.goto(`${origin}/progress`);
  await (await page.waitForSelector('x-command-button button')).click();
  await shows(page, '#job label', 'All cities are counted');
  assert.equal(await page.$eval('x-poll', ({ enabled }) => enabled), false);
});

test('a row is edited from its menu in a modal panel, refused, mended and saved, and only it changes', async () => {
  const page = await open(`${origin}/edit`, { expected: /status of 422/ });
  const texts = () => page.$$eval('.x-body-row', (rows) => rows.map(({ textContent }) => textContent));
  // The server's times tell which rows it rendered anew, so these must differ from any of them.
  await page.$$eval('.x-body-row > :last-child', (cells) => cells.forEach((cell) => (cell.firstChild.data = 'old')));
  const before = await texts();
  await page.click('.x-body-row:nth-child(2) td', { button: 'right' });
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.waitForSelector('#name:focus');
  await page.keyboard.press('Tab');
  await page.keyboard.type('many\n');
  await shows(page, '#population-problem', 'Give a whole number, in digits.');
  await page.$eval('#population', (field) => field.select());
  await page.keyboard.type('1234\n');
  await page.waitForSelector('x-modal-panel:not(:state(open))');
  await shows(page, '.x-body-row:nth-child(2) td:nth-child(3)', '1,234');
  assert.deepEqual((await texts()).toSpliced(1, 1), before.toSpliced(1, 1));
  assert.equal(await page.$eval(':focus', ({ textContent }) => textContent), 'Istanbul');
});

test('a modal panel with keep-visual-state survives a full submit', async () => {
  const page = await open(`${origin}/popups`);
  await page.$eval('#panel', (panel) => panel.showAtXY(40, 50));
  await Promise.all([page.waitForNavigation(), page.click('#panel button:not([type])')]);
  const panel = await page.waitForSelector('#panel:state(open)');
  assert.deepEqual(await panel.evaluate((each) => [each.getLeft(), each.getTop()]), [40, 50]);
});
