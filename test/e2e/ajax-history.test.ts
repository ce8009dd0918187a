// `history` on a sender, with a real server and the browser's own Back and Forward.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ajaxResponse } from '../../src/server/index.js';
import { until } from '../support/back-office.js';
import { htmlPage, listen, open, ready, site } from '../support/browser.js';

const link = (id, href, render, mode = 'push') =>
  `<a id="${id}" href="${href}">${id}<x-ajax render="${render}" history="${mode}"></x-ajax></a>`;

/** The page at `/mail?box=…&item=…&q=…`. Its list is long, except for the box `empty`. */
function mail({ box = 'in', item = 'none', q = '' }, { more = '', head = '', note = '' }) {
  const rows = Array.from({ length: box === 'empty' ? 0 : 150 }, (_, at) => at);
  const row = (at) =>
    at === 100 ? link('deep', '/mail?box=empty', 'list').replace(' id="deep"', ' class="deep"') : at;
  const body = `<nav>${link('sent', '/mail?box=sent', 'list')} ${link('spam', '/mail?box=spam#end', 'list')}
      ${link('swap', '/mail?box=swap', 'list', 'replace')} ${link('read', '/mail?box=sent&item=7', 'item')}
      <a id="hash" href="#end">End</a> <a id="away" href="/other">Other</a></nav>
    <form id="search" action="/mail"><input id="q" name="q" value="${q}"><x-ajax event="submit" render="list" history="push"></x-ajax></form>
    <form id="item" method="post" action="/save"><output>${item}</output><input id="note" name="note" value="${note}">
      <x-command-button id="save" render="item" history="push">Save</x-command-button></form>
    <div id="list"><h1>${box}${q}</h1>${rows.map((at) => `<p>${row(at)}</p>`).join('')}</div><p id="end">End</p>${more}`;
  const script = `${head}<script type="module" src="/facetry/facetry.js"></script>`;
  return htmlPage(`<body>${body}`, script).replace('<title>Test', `<title>${box} ${item}`);
}

/** `server.before` may hold or answer a request by Ajax. */
async function openMail(options = {}) {
  const server = { log: [], before: () => undefined };
  const app = site()
    .get('/turbo.js', (c) =>
      c.body(readFileSync('node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js'), 200, {
        'Content-Type': 'text/javascript',
      }),
    )
    .use(async (c, next) => {
      const isAjax = c.req.header('X-Ajax-Source');
      server.log.push(
        `${c.req.method} ${c.req.url.replace(/.*?\/\/[^/]*/, '')} ${isAjax ? c.req.header('X-Ajax-Render') : 'page'}`,
      );
      return (isAjax && (await server.before(c))) || next();
    })
    .get('/other', (c) => c.html(htmlPage('<body><h1>Other</h1>', options.head ?? '')))
    .get('/mail', (c) => c.html(mail(c.req.query(), options)))
    .post('/mail', (c) => c.html(mail({}, options)))
    .post('/save', async (c) => {
      const { note } = await c.req.parseBody();
      const page = mail({ item: note }, { ...options, note });
      if (note === 'redirect') return c.redirect('/mail?item=redirect', 303);
      const location = { header: '/mail?item=header', foreign: 'https://example.invalid/', bad: '/mail?item=bad' }[
        note
      ];
      return ajaxResponse(c.req.raw, { page, location, invalid: note === 'bad' });
    });
  // Turbo writes inline styles.
  const fetch = async (request) => {
    const response = await app.fetch(request);
    if (options.head) response.headers.delete('Content-Security-Policy');
    return response;
  };
  const page = await open(`${await listen({ fetch })}/mail`, { expected: options.expected });
  return { page, server };
}

/** Waits until the address's query and hash, the list, the item and the title are these. */
const sees = (page, expected) =>
  until(
    () =>
      page
        .evaluate(() => {
          const texts = ['h1', 'output'].map((selector) => document.querySelector(selector)?.textContent);
          return `${location.search}${location.hash} | ${texts.join(' ')} | ${document.title}`;
        })
        .catch(() => 'loading'),
    expected,
  );

const START = ' | in none | in none';
const SENT = '?box=sent | sent none | sent none';
const READ = '?box=sent&item=7 | sent 7 | sent 7';

const go = (page, delta) => page.evaluate((delta) => void setTimeout(() => history.go(delta)), delta);
const length = (page) => page.evaluate(() => history.length);
const noticeOf = (page) => page.evaluate(() => document.querySelector('.x-notice')?.shadowRoot.textContent ?? '');
const seesNotice = (page, pattern) => until(async () => pattern.test(await noticeOf(page)), true);
const pageLoads = ({ log }) => log.filter((line) => line.endsWith(' page')).length;

async function step(page, action, expected) {
  await (typeof action === 'number' ? go(page, action) : page.click(action));
  await sees(page, expected);
}

/** Holds the server's replies, until the returned function is called. */
function hold(server) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  server.before = () => released;
  return release;
}

async function save(page, note) {
  await page.$eval('#note', (field) => field.select());
  await page.type('#note', note);
  const done = page.$eval(
    '#save',
    (save) => new Promise((resolve) => save.addEventListener('complete', () => resolve())),
  );
  await page.click('#save button');
  await done;
}

const answer = async (page, button) =>
  (await page.waitForSelector(`x-unsaved-guard >>> x-confirmation >>> #${button}`, { visible: true })).click();

test('Back and Forward restore the fragments that differ, over several steps', async () => {
  const { page, server } = await openMail();
  await step(page, '#sent', SENT);
  await until(() => page.$eval('[aria-live]', (region) => region.textContent), 'sent none');
  await step(page, '#read', READ);
  assert.equal(await page.evaluate(() => history.state.facetry.version), 1);
  await step(page, -1, SENT);
  await step(page, 1, READ);
  await step(page, -2, START);
  await step(page, 2, READ);
  assert.deepEqual(server.log.slice(3), [
    'GET /mail?box=sent item',
    'GET /mail?box=sent&item=7 item',
    'GET /mail list item',
    'GET /mail?box=sent&item=7 list item',
  ]);
});

test('the same address twice adds one entry, and `replace` adds none', async () => {
  const { page, server } = await openMail();
  const before = await length(page);
  await step(page, '#sent', SENT);
  await page.$eval('#sent x-ajax', (ajax) => ajax.run());
  await step(page, '#swap', '?box=swap | swap none | swap none');
  assert.deepEqual([await length(page), server.log.length], [before + 1, 4]);
  await step(page, -1, START);
});

test('new content starts at its heading, and Back returns to the scroll position and the focus', async () => {
  const { page } = await openMail();
  const place = () => page.evaluate(() => `${Math.round(scrollY)} ${document.activeElement.textContent}`);
  await page.focus('.deep');
  const deep = await place();
  await page.keyboard.press('Enter');
  await until(place, '0 empty');
  await go(page, -1);
  await until(place, deep);
  await go(page, 1);
  await until(place, '0 empty');
  await page.reload();
  await ready(page);
  await go(page, -1);
  await until(place, deep);
});

test('a search form puts its query in the address, and Back restores its field', async () => {
  const { page } = await openMail();
  await page.type('#q', 'x\n');
  await sees(page, '?q=x | inx none | in none');
  await step(page, -1, START);
  assert.equal(await page.$eval('#q', ({ value }) => value), '');
});

test('a POST shows the address of its redirect or its header, and is never repeated', async () => {
  const { page, server } = await openMail();
  await save(page, 'redirect');
  await sees(page, '?item=redirect | in redirect | in redirect');
  await save(page, 'header');
  await sees(page, '?item=header | in header | in header');
  await step(page, -2, START);
  await step(page, 2, '?item=header | in header | in header');
  assert.equal(server.log.filter((line) => line.startsWith('POST')).length, 2);
});

test('a refusal, a failure, a POST without an address and another origin add no entry', async () => {
  const { page, server } = await openMail({ expected: /status of (422|500)|history: "https:\/\/example.invalid\/"/ });
  const before = await length(page);
  for (const note of ['bad', 'plain', 'foreign']) await save(page, note);
  server.before = (c) => c.body(null, 500);
  await page.$eval('#sent x-ajax', (ajax) => ajax.run());
  assert.deepEqual([await length(page), await page.evaluate(() => location.search)], [before, '']);
});

test('Back works after a reload, and after a visit to another page', async () => {
  const { page } = await openMail();
  await step(page, '#sent', SENT);
  await step(page, '#read', READ);
  await page.reload();
  await step(page, -1, SENT);
  await step(page, '#away', ' | Other  | Test');
  await step(page, -1, SENT);
  await step(page, -1, START);
});

test('Forward from a reloaded entry that is older than the first step loads the page', async () => {
  const { page } = await openMail();
  await step(page, '#hash', `#end${START}`);
  await step(page, '#sent', SENT);
  await step(page, -2, START);
  await page.evaluate(() => history.replaceState(null, ''));
  await page.reload();
  await ready(page);
  await step(page, 2, SENT);
});

test('a slow Back says so, and a second Back overtakes it', async () => {
  const { page, server } = await openMail();
  await step(page, '#sent', SENT);
  await step(page, '#read', READ);
  const release = hold(server);
  await go(page, -1);
  await seesNotice(page, /does not show this address yet/);
  await go(page, -1);
  await until(() => server.log.at(-1), 'GET /mail list item');
  release();
  await sees(page, START);
  assert.doesNotMatch(await noticeOf(page), /address/);
  await step(page, 1, SENT);
});

test('Back cancels a link that is still loading, and waits for a save', async () => {
  const { page, server } = await openMail();
  await step(page, '#sent', SENT);
  let release = hold(server);
  await page.click('#read');
  await until(() => server.log.length, 3);
  await go(page, -1);
  await until(() => server.log.at(-1), 'GET /mail list');
  release();
  await sees(page, START);

  await step(page, 1, SENT);
  release = hold(server);
  const saved = save(page, 'header');
  await until(() => server.log.at(-1), 'POST /save item');
  await step(page, -1, ' | sent none | sent none');
  release();
  await saved;
  await until(() => server.log.at(-1), 'GET /mail list item');
  await sees(page, START);
});

test('if Back fails, the address returns and a notice says why, and a second failure loads the page', async () => {
  const { page, server } = await openMail({ expected: /status of 503/ });
  await step(page, '#sent', SENT);
  server.before = (c) => c.body(null, 503);
  await go(page, -1);
  await seesNotice(page, /status 503/);
  await sees(page, SENT);
  await step(page, -1, START);
  assert.equal(pageLoads(server), 2);
});

test('without the Navigation API, a failed Back returns the address too', async () => {
  const { page, server } = await openMail({ expected: /status of 503/ });
  await page.evaluate(() => Object.defineProperty(window, 'navigation', { value: undefined }) && undefined);
  await step(page, '#sent', SENT);
  server.before = (c) => c.body(null, 503);
  await go(page, -1);
  await seesNotice(page, /status 503/);
  await sees(page, SENT);
  server.before = () => undefined;
  await step(page, -1, START);
});

test('Back loads the page for an entry of another version', async () => {
  const { page, server } = await openMail();
  await page.evaluate(() => {
    history.replaceState({ facetry: { version: 2 } }, '');
    history.pushState(null, '', '?box=own');
  });
  await step(page, '#sent', SENT);
  await step(page, -2, START);
  assert.equal(pageLoads(server), 2);
});

test('Back loads the page by GET if a fragment is gone, even where the page was the answer to a POST', async () => {
  const { page, server } = await openMail({ more: '<form method="post"><button id="post">Post</button></form>' });
  await Promise.all([page.waitForNavigation(), page.click('#post')]);
  await ready(page);
  await step(page, '#sent', SENT);
  server.before = (c) => c.html('<p>Gone</p>');
  await step(page, -1, START);
  assert.equal(server.log.at(-1), 'GET /mail page');
});

test('hash links send nothing, and are steps like any other', async () => {
  const { page, server } = await openMail();
  await step(page, '#hash', `#end${START}`);
  await step(page, '#sent', SENT);
  await step(page, '#hash', SENT.replace(' ', '#end '));
  await step(page, -1, SENT);
  assert.equal(server.log.length, 2);
  await step(page, -2, START);
  await step(page, 3, SENT.replace(' ', '#end '));
  await step(page, '#spam', '?box=spam#end | spam none | spam none');
  assert.ok(await page.evaluate(() => scrollY > 1000));
  assert.equal(pageLoads(server), 1);
});

const TURBO = '<script src="/turbo.js"></script><meta name="turbo-prefetch" content="false">';

const TABLE = `<x-data-table url-state label="Sizes" value='[{"n":2},{"n":1}]'><x-column field="n" sortable></x-column></x-data-table>`;

for (const [name, head] of [
  ['', undefined],
  [', beside Turbo', TURBO],
]) {
  test(`a table's url-state has its own entries${name}`, async () => {
    const { page, server } = await openMail({ more: TABLE, head });
    const first = () => page.$eval('.x-body-row', (row) => row.textContent.trim());
    await step(page, '#sent', SENT);
    await page.click('th button');
    await until(first, '1');
    await step(page, '#read', READ);
    await until(first, '2');
    await go(page, -1);
    await until(first, '1');
    await until(() => page.title(), 'sent none');
    await step(page, -1, SENT);
    await until(first, '2');
    assert.equal(server.log.length, 4);
    await step(page, -1, START);
  });
}

test('beside Turbo, each restores its own steps', async () => {
  const { page, server } = await openMail({ head: TURBO });
  await page.evaluate(() => (document.body.mark = 1));
  await step(page, '#sent', SENT);
  await step(page, -1, START);
  await step(page, 1, SENT);
  assert.deepEqual([await page.evaluate(() => document.body.mark), pageLoads(server)], [1, 1]);
  await step(page, '#away', ' | Other  | Test');
  await step(page, -2, START);
  await step(page, 1, SENT);
  await step(page, 1, ' | Other  | Test');
  await step(page, -1, SENT);
  await page.reload();
  await step(page, -1, START);
  await step(page, 1, SENT);
});

const GUARD = '<x-unsaved-guard for="item"></x-unsaved-guard>';

test('the unsaved guard asks before a link or Back replaces its edits, and not otherwise', async () => {
  const { page, server } = await openMail({ more: GUARD });
  await page.type('#note', 'a');
  await step(page, '#sent', SENT);
  await page.click('#read');
  await answer(page, 'cancel');
  assert.equal(server.log.length, 2);
  await page.click('#read');
  await answer(page, 'ok');
  await sees(page, READ);

  await page.type('#note', 'b');
  await go(page, -1);
  await answer(page, 'cancel');
  await sees(page, READ);
  assert.equal(await page.$eval('#note', ({ value }) => value), 'b');
  await go(page, -1);
  await answer(page, 'ok');
  await sees(page, SENT);
  await save(page, 'header');
  await sees(page, '?item=header | sent header | in header');
});

test('the unsaved guard has the browser ask before a link, and not before a submit of its form', async () => {
  const more =
    '<form method="post" action="/mail?item=posted"><x-unsaved-guard></x-unsaved-guard><input id="own" name="own"></form>';
  const { page } = await openMail({ more });
  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.dismiss());
  await page.type('#own', 'a');
  await page.click('#away');
  await until(() => asked.join(), 'beforeunload');
  await page.type('#own', '\n');
  await sees(page, `?item=posted${START}`);
  assert.equal(asked.length, 1);

  if (!(await page.evaluate(() => !!window.navigation))) return;
  await ready(page);
  await page.type('#own', 'b');
  await Promise.all([page.waitForNavigation(), page.$eval('#own', ({ form }) => form.submit())]);
  assert.equal(asked.length, 1);
});

test('the unsaved guard asks before a Turbo visit, and not after Turbo has saved the form', async () => {
  const more =
    '<form method="post" action="/save"><x-unsaved-guard></x-unsaved-guard><input id="own" name="note"></form>';
  const { page } = await openMail({ more, head: TURBO });
  await page.type('#own', 'redirect\n');
  await sees(page, '?item=redirect | in redirect | in redirect');
  await page.type('#own', 'a');
  await page.click('#away');
  await answer(page, 'cancel');
  await page.click('#away');
  await answer(page, 'ok');
  await sees(page, ' | Other  | Test');
});
