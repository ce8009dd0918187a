import { Hono } from 'hono';
import { cors } from 'hono/cors';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';

const isAjax = (c) => !!c.req.header('X-Ajax-Source');
const FORM = (attributes = '') =>
  `<form method="post" action="/save"><input type="hidden" name="_token" value="secret"><input name="a"><button>Go</button><x-ajax render="out" ${attributes}></x-ajax></form><p id="out"></p>`;

for (const [event, attributes] of [
  ['click', ''],
  ['submit', 'event="submit"'],
]) {
  test(`a ${event} waits for a behaviour that is still loading, and is replayed once`, async () => {
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    const posts = [];
    const app = site(async (c, next) => (c.req.path.includes('/core.js') && (await gate), next()))
      .get('/', (c) => c.html(htmlPage(FORM(attributes))))
      .post('/save', (c) => (posts.push(isAjax(c)), c.html('<p id="out">done</p>')));
    const page = await open(await listen(app), { waitUntil: 'domcontentloaded' });
    await page.click('button', { count: 2 });
    assert.equal(await page.$('x-ajax:defined'), null);
    release();
    await shows(page, '#out', 'done');
    assert.deepEqual(posts, [true]);
  });
}

for (const named of ['', ' event="onClick"'])
  test(`a click waits for <x-confirmation${named}> that is still loading, and goes through only on OK`, async () => {
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    let posts = 0;
    const form = `<form method="post"><button>Delete<x-confirmation${named}></x-confirmation></button></form>`;
    const app = site(async (c, next) => (c.req.path.includes('/popups') && (await gate), next()))
      .get('/', (c) => c.html(htmlPage(form)))
      .post('/', (c) => (posts++, c.html(htmlPage('<h1>Deleted</h1>'))));
    const page = await open(await listen(app), { waitUntil: 'domcontentloaded' });
    await page.click('button');
    assert.equal(await page.$('x-confirmation:defined'), null);
    release();
    await page.waitForFunction(() => document.querySelector('x-confirmation').open);
    assert.equal(posts, 0);
    await Promise.all([page.waitForNavigation(), page.click('x-confirmation >>> ::-p-text(OK)')]);
    assert.equal(posts, 1);
  });

test('Enter in a field waits for a command button that is still loading, and presses it once', async () => {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  const posts = [];
  const form = '<form method="post"><input name="a"><x-command-button render="out">Go</x-command-button></form>';
  const app = site(async (c, next) => (c.req.path.includes('/ajax.js') && (await gate), next()))
    .get('/', (c) => c.html(htmlPage(`${form}<p id="out"></p>`)))
    .post('/', (c) => (posts.push(isAjax(c)), c.html('<p id="out">done</p>')));
  const page = await open(await listen(app), { waitUntil: 'domcontentloaded' });
  await page.type('input', 'x\n\n');
  release();
  await shows(page, '#out', 'done');
  assert.deepEqual(posts, [true]);
});

test('a status or a tooltip that cannot be loaded holds up no click', async () => {
  const app = site((c, next) => (/\/(ajax|popups)\.js/.test(c.req.path) ? c.notFound() : next())).get('/', (c) =>
    c.html(htmlPage('<x-status></x-status><input type="checkbox"><x-tooltip></x-tooltip>')),
  );
  // These tags are never drawn, so only silence shows that loading has ended.
  const page = await open(await listen(app), {
    expected: /404|could not load|Loading module/,
    waitUntil: 'networkidle0',
  });
  await page.click('input');
  assert.ok(await page.$(':checked'));
});

test('a tag that first appears in a reply, or in a template, is loaded', async () => {
  const table = `<x-data-table value='[1]'><x-column><template><x-data-table-paginator show-if-one-page></x-data-table-paginator></template></x-column></x-data-table>`;
  const page = await open(
    await listen(
      site()
        .get('/', (c) => c.html(htmlPage(FORM())))
        .post('/save', (c) => c.html(`<div id="out">${table}</div>`)),
    ),
  );
  assert.equal(await page.evaluate("customElements.get('x-data-table')"), undefined);
  await page.click('button');
  assert.ok(await page.waitForSelector('td x-data-table-paginator >>> nav'));
});

test('a redirect to a login page navigates there', async () => {
  const app = site()
    .get('/', (c) => c.html(htmlPage(FORM())))
    .post('/save', (c) => c.redirect('/login'))
    .get('/login', (c) => c.html(htmlPage('<h1>Log in</h1>')));
  const page = await open(await listen(app));
  await Promise.all([page.waitForNavigation(), page.click('button')]);
  assert.match(page.url(), /\/login$/);
});

test('no token goes to another origin, and a redirect there is shown as an error', async () => {
  const received = [];
  const other = await listen(
    new Hono()
      .use(cors())
      .all(
        '*',
        async (c) => (
          received.push([await c.req.text(), c.req.header('X-CSRF-Token')]),
          c.html('<p id="out">other</p>')
        ),
      ),
  );
  const app = new Hono()
    .get('/', (c) => c.html(htmlPage(`<meta name="csrf-token" content="secret">${FORM()}`)))
    .post('/save', (c) => c.redirect(other, 307))
    .route('/', site());
  const page = await open(await listen(app), {
    expected: /same-origin|Failed to load|Unsafe attempt|may not load data/,
  });
  await page.type('[name=a]', 'typed\n');
  await page.waitForSelector('.x-notice');
  assert.deepEqual(received, []);
  await page.$eval('x-ajax', (ajax, url) => ((ajax.url = url), ajax.run()).then(() => {}), other);
  assert.deepEqual(received, [['a=typed', undefined]]);
});

test('Back shows the whole page where one address also serves a fragment', async () => {
  const list = '<p id="out">fragment</p>';
  const app = site()
    .get('/', (c) =>
      c.html(
        isAjax(c) ? list : htmlPage('<h1>Page</h1><a href="/">More<x-ajax render="out"></x-ajax></a><p id="out"></p>'),
        200,
        { 'Cache-Control': 'max-age=60' },
      ),
    )
    .get('/away', (c) => c.html(htmlPage('')));
  const origin = await listen(app);
  const page = await open(origin);
  await page.click('a');
  await shows(page, '#out', 'fragment');
  await page.goto(`${origin}/away`);
  await page.goBack();
  await shows(page, 'h1', 'Page');
  await shows(page, '#out', '');
});

test('x-param goes along with a plain submit and a plain link', async () => {
  const param = '<x-param name="p" value="a&b"></x-param><x-param name="p" value="[1, 2]" no-escape></x-param>';
  const app = site()
    .get('/', (c) =>
      c.html(htmlPage(`<form action="/to"><button>Go${param}</button></form><a href="/to?q=1">Go${param}</a>`)),
    )
    .get('/to', (c) => c.html(htmlPage('')));
  const origin = await listen(app);
  for (const [selector, query] of [
    ['button', 'p=a%26b&p=1&p=2'],
    ['a', 'q=1&p=a%26b&p=1&p=2'],
  ]) {
    const page = await open(origin);
    await Promise.all([page.waitForNavigation(), page.click(selector)]);
    assert.equal(page.url(), `${origin}/to?${query}`);
  }
});

test('code that is fetched on first use is fetched again after the network was down', async () => {
  const table = `<x-data-table value='[{"a":2},{"a":1}]'><x-column field="a"></x-column></x-data-table>`;
  const page = await open(
    await listen(
      site()
        .get('/', (c) => c.html(htmlPage(FORM() + table)))
        .post('/save', (c) => c.html('<p id="out">done</p>')),
    ),
    { expected: /ERR_INTERNET_DISCONNECTED|Loading failed for the module/ },
  );
  await page.setOfflineMode(true);
  await page.click('form button');
  await page.waitForSelector('.x-notice');
  await page.click('th');
  await shows(page, '.x-cell', '1');
  const exported = () => page.$eval('x-data-table', (table) => table.toCsv().catch(() => 'failed'));
  assert.equal(await exported(), 'failed');
  await page.setOfflineMode(false);
  assert.equal(await exported(), 'A\r\n1\r\n2\r\n');
  await page.click('form button');
  await shows(page, '#out', 'done');
});

test('a table that the server renders navigates with use-ajax="false"', async () => {
  const app = site().get('/', (c) => {
    const start = Number(c.req.query('pageStart') ?? 0);
    return c.html(
      htmlPage(
        `<x-data-table custom-data-providing use-ajax="false" page-size="1" page-index="${start}" total-row-count="3"><table><tr><td>row ${start}</td></tr></table></x-data-table>`,
      ),
    );
  });
  const page = await open(await listen(app));
  await Promise.all([page.waitForNavigation(), page.click('>>> [aria-label="Next page"]')]);
  await shows(page, '.x-cell', 'row 1');
  assert.match(page.url(), /\?pageStart=1&pageSize=1$/);
});

test('a reply that never ends is refused at the limit, by name, and its connection is closed', async () => {
  let closed;
  const closing = new Promise((resolve) => (closed = resolve));
  const megabyte = new Uint8Array(2 ** 20).fill(32);
  const app = site()
    .get('/', (c) =>
      c.html(htmlPage('<button>Go</button><x-ajax url="/endless" render="out"></x-ajax><p id="out"></p>')),
    )
    .post('/endless', (c) =>
      c.body(new ReadableStream({ pull: (stream) => stream.enqueue(megabyte), cancel: closed })),
    );
  const page = await open(await listen(app));
  await page.click('button');
  const notice = await page.waitForSelector('.x-notice >>> span');
  assert.equal(await notice.evaluate(({ textContent }) => textContent), 'The reply is larger than the limit of 32 MB.');
  await closing;
});
