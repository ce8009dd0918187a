import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open, ready, shows } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const origin = await listen(createApp());

const visit = (path) => open(origin + path, { expected: /status of 422/ });
const valueOf = (page, field) => page.$eval(field, ({ value }) => value);

async function assertMessageGoes(page, field) {
  await page.waitForSelector(`#${field}[aria-invalid=true]`);
  await page.type(`#${field}`, '1');
  await page.waitForSelector(`#${field}:not([aria-invalid=true])`);
  await page.waitForSelector(`#${field}-problem:state(empty)`);
}

test('in the wizard, the server’s message goes when the value is edited', async () => {
  const page = await visit('/wizard');
  await page.type('#name', 'A');
  await page.type('#email', 'ada@example.org\n');
  await assertMessageGoes(page, 'name');
});

test('on /edit, Enter opens a row, and the server’s message goes when the value is edited', async () => {
  const page = await visit('/edit');
  await page.click('.x-body-row:nth-child(2) td');
  await page.keyboard.type('x\n');
  await page.waitForSelector('#name:focus');
  assert.equal(await valueOf(page, '#name'), 'Istanbul');
  await page.type('#population', 'many\n');
  await assertMessageGoes(page, 'population');
});

test('on /edit, Escape asks before it discards an edit that the server has refused', async () => {
  const page = await visit('/edit');
  await page.click('.x-body-row:nth-child(2) td');
  await page.keyboard.press('Enter');
  await page.waitForSelector('#name:focus');
  await page.type('#population', 'many\n');
  await page.waitForSelector('#population[aria-invalid=true]');
  await page.keyboard.press('Escape');
  await (await page.waitForSelector('x-unsaved-guard >>> x-confirmation >>> #ok', { visible: true })).click();
  await page.waitForSelector('#editor:not(:state(open))');
  assert.doesNotMatch(await valueOf(page, '#population'), /many/);
});

test('a reload of the wizard keeps its step and its answers, until the user starts again', async () => {
  const page = await visit('/wizard');
  await page.type('#name', 'Ada');
  await page.type('#email', 'ada@example.org\n');
  await shows(page, '.step h2', 'Where to?');
  const saved = page.waitForResponse((response) => response.url().endsWith('/wizard/draft?step=1'));
  await page.type('#city', 'Å');
  await saved;
  await page.reload();
  await ready(page);
  await page.type('#nights', '3\n');
  await shows(page, '.step h2', 'All set');
  const answers = await page.$$eval('.step dd', (all) => all.map(({ textContent }) => textContent));
  assert.deepEqual(answers, ['Ada', 'ada@example.org', 'Å', '3']);
  await page.click('[value=restart] button');
  await shows(page, '.step h2', 'Who is travelling?');
  assert.equal(await valueOf(page, '#name'), '');
});

test('a room cannot be booked twice on a day that nobody has viewed', async () => {
  const book = async (eventStart, eventEnd) => {
    const body = new URLSearchParams({ eventChange: 'add', eventResourceId: 'studio', eventStart, eventEnd });
    return (await (await fetch(`${origin}/day-table/bookings`, { method: 'POST', body })).json()).message;
  };
  assert.match(await book('2031-05-05T10:00', '2031-05-05T11:00'), /booked for “Podcast”/);
  assert.match(await book('2031-06-05T23:00', '2031-06-06T06:00'), /booked for “Cleaning”/);
});

exceptInFirefox(test, 'the driver cannot change the time zone')('the chat has the reader’s time zone', async () => {
  const timeZone = 'Asia/Kathmandu';
  await fetch(`${origin}/chat`, { method: 'POST', body: new URLSearchParams({ text: 'Hello' }) });
  const page = await open('about:blank');
  await page.emulateTimezone(timeZone);
  await page.goto(`${origin}/chat`);
  const sent = new Date(await page.$eval('#lines time', ({ dateTime }) => dateTime));
  await shows(page, '#lines time', new Intl.DateTimeFormat('en', { timeStyle: 'short', timeZone }).format(sent));
});

test('the keys that the hint on /drag names move a word', async () => {
  const page = await visit('/drag');
  assert.match(await page.$eval('main', (main) => main.innerText), /press Space on it, then an arrow key, then Enter/);
  await page.focus('.bins li');
  for (const key of ['Space', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await page.waitForFunction(() => document.querySelector('#served').textContent.includes('coffee'));
});

test('on /cities, the table’s header sticks below the site’s bar', async () => {
  const page = await visit('/cities');
  await page.setViewport({ width: 1280, height: 800 });
  await shows(page, '.x-cell', 'Shanghai');
  await (await page.waitForSelector('x-data-table-paginator >>> select')).select('1000');
  await page.waitForFunction(() => {
    scrollTo(0, 2000);
    const [bar, header] = ['.masthead', '#cities thead'].map((each) =>
      document.querySelector(each).getBoundingClientRect(),
    );
    return scrollY > 1000 && Math.abs(header.top - bar.bottom) < 1;
  });
});
