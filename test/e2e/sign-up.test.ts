import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const app = createApp();
const posts = [];
const origin = await listen({
  fetch: (request) => (request.method === 'POST' && posts.push(new URL(request.url).pathname), app.fetch(request)),
});

const says = (page, id, words) =>
  page.waitForFunction(
    (id, words) => (document.getElementById(id).ariaDescribedByElements?.[0]?.textContent ?? '') === words,
    {},
    id,
    words,
  );

async function fill(page, values) {
  for (const [id, value] of Object.entries(values)) {
    await page.focus(`#${id}`);
    await page.$eval(`#${id}`, (field) => field.select());
    await page.keyboard.type(value);
  }
}

const GOOD = { email: 'grace@example.org', password: 'long enough', again: 'long enough' };

test('the sign-up form checks in the page, asks the server about the name, and then goes through', async () => {
  const page = await open(`${origin}/sign-up`);
  await page.click('#sign-up > button');
  await says(page, 'terms', 'Agree to the terms to go on.');
  assert.deepEqual([await page.$eval(':focus', ({ id }) => id), posts], ['name', []]);
  await page.click('#terms');
  await fill(page, { name: 'Ada', ...GOOD, again: 'another' });
  await says(page, 'name', '“Ada” is taken.');
  await page.keyboard.press('Tab');
  await says(page, 'again', 'The two passwords differ.');
  await fill(page, { again: GOOD.again, name: 'grace' });
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  await shows(page, '.lead', 'The name “grace” is now yours.');
  assert.deepEqual(posts, ['/sign-up/name', '/sign-up/name', '/sign-up']);
});

test('a name that is taken between the check and the submit is refused by the server, in the same place', async () => {
  const page = await open(`${origin}/sign-up`, { expected: /status of 422/ });
  const checked = page.waitForResponse((response) => response.url().endsWith('/name'));
  await fill(page, { name: 'edsger', ...GOOD });
  await page.click('#terms');
  await checked;
  const body = new URLSearchParams({ name: 'edsger', ...GOOD, terms: 'on' });
  await fetch(`${origin}/sign-up`, { method: 'POST', body });
  await page.click('#sign-up > button');
  await says(page, 'name', '“edsger” is taken.');
  assert.deepEqual(await page.evaluate('[document.activeElement.id, password.value]'), ['name', GOOD.password]);
});

exceptInFirefox(test, 'the driver cannot turn script off')(
  'with script off the server says the same, and keeps what was typed',
  async () => {
    const page = await open('about:blank', { expected: /status of 422/ });
    await page.setJavaScriptEnabled(false);
    await page.goto(`${origin}/sign-up`);
    const send = () => Promise.all([page.waitForNavigation(), page.click('#sign-up > button')]);
    const messages = () => page.$$eval('x-message', (all) => all.map(({ textContent }) => textContent));
    await fill(page, { name: '<b>"', ...GOOD, again: 'another' });
    await page.click('#terms');
    await send();
    assert.deepEqual(await messages(), [
      'Use 3 to 20 letters and digits, a letter first.',
      'The two passwords differ.',
    ]);
    assert.equal(await page.$eval('#name', ({ value }) => value), '<b>"');
    await fill(page, { name: 'barbara', ...GOOD });
    await send();
    assert.equal(await page.$eval('h1', ({ textContent }) => textContent), 'Welcome');
  },
);

let release;
const released = new Promise((resolve) => (release = resolve));
const slow = await listen(
  site(async (c, next) => (c.req.path.endsWith('/validation.js') && (await released), next())).get('/slow', (c) =>
    c.html(
      htmlPage(
        '<form action="/sent"><input id="f" value="a"><x-validate-email></x-validate-email><button>Go</button></form>',
      ),
    ),
  ),
);
const own = await listen(
  site()
    .get('/refused', (c) =>
      c.html(
        htmlPage(`<form><x-tab-panel><x-tab header="A">a</x-tab><x-tab header="B">
          <input id="f" aria-label="F"><x-message for="f">Taken.</x-message></x-tab></x-tab-panel></form>`),
      ),
    )
    .get('/throws', (c) =>
      c.html(htmlPage('<form><input id="f" value="a"><x-validate-custom></x-validate-custom></form>')),
    ),
);

test('a page that comes back with a message opens the field’s tab and focuses it', async () => {
  const page = await open(`${own}/refused`);
  await page.waitForSelector('#f:focus', { visible: true });
  await says(page, 'f', 'Taken.');
});

test('a listener that throws is named and passes nothing, through the CDN’s own module of the functions', async () => {
  const page = await open(`${own}/throws`, { expected: /InvalidCharacterError/ });
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.evaluate(`document.querySelector('x-validate-custom').onvalidate = () => document.createElement('Oops ')`);
  assert.equal(
    await page.evaluate(`import('/facetry/facetry.validation.js').then(({ validate }) => validate('f'))`),
    false,
  );
  assert.match(logged.join(), /<x-validate-custom>: a listener for validate fails/);
});

test('a submit waits for a rule that is still loading', async () => {
  const page = await open(`${slow}/slow`, { waitUntil: 'domcontentloaded' });
  await page.click('button');
  release();
  await says(page, 'f', 'Enter an email address, such as name@example.com.');
  assert.equal(page.url(), `${slow}/slow`);
});
