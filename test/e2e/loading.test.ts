// How the loader fetches code and data. The build's budgets are tested in test/package/chunks.test.ts.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { TABLE_PAGES } from '../../scripts/first-pages.js';
import { readTags } from '../../scripts/tags.js';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';

const TABLE = '<x-data-table id="t" src="/rows"><x-column field="name"></x-column></x-data-table>';

/**
 * Opens a page whose chunks are held back until `release` is called.
 *
 * @param answer - Answers the requests for rows.
 */
async function openHeld(body, { answer = (c) => c.json([{ name: 'Ada' }]), expected = undefined } = {}) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const chunks = [];
  const loads = [];
  const app = site(async (c, next) => {
    if (c.req.path.includes('/chunks/')) {
      chunks.push(c.req.path.split('/').at(-1));
      await released;
    }
    return next();
  })
    .get('/', (c) => c.html(htmlPage(body)))
    .get('/:name{[a-z.]+}', (c) => {
      loads.push(c.req.url.replace(/.*\//, '') + (c.req.header('X-Tenant') ?? ''));
      return answer(c);
    });
  const page = await open(await listen(app), { waitUntil: 'domcontentloaded', expected });
  return { page, release, chunks, loads };
}

async function until(condition) {
  for (const end = Date.now() + 60_000; !condition(); await new Promise((resolve) => setTimeout(resolve, 10))) {
    assert.ok(Date.now() < end, `Never true: ${condition}`);
  }
}

test('a table’s files and its data are all requested before any has arrived, and the data only once', async () => {
  const { page, release, chunks, loads } = await openHeld(TABLE);
  await until(() => loads.length && ['core.js', 'common.js', 'table.js'].every((name) => chunks.includes(name)));
  release();
  await shows(page, '.x-cell', 'Ada');
  assert.deepEqual(loads, ['rows']);
});

for (const [name, body] of Object.entries(TABLE_PAGES)) {
  test(`the page "${name}" shows its rows with the files of one round trip, and its data`, async () => {
    const answer = (c) => c.text(c.req.path.endsWith('csv') ? 'id,name\n7,Ada' : '[{"id":7}]');
    const { page, release, chunks, loads } = await openHeld(body.replace(/ style="[^"]*"/, ''), { answer });
    await until(() => loads.length && chunks.length === 3);
    release();
    await shows(page, '.x-cell', '7');
    assert.deepEqual([chunks.length, loads.length], [3, 1]);
  });
}

test('refresh() after the early request asks the server again', async () => {
  let count = 0;
  const { page, release } = await openHeld(TABLE, { answer: (c) => c.json([{ name: `Ada ${++count}` }]) });
  release();
  await shows(page, '.x-cell', 'Ada 1');
  await page.evaluate('t.refresh()');
  await shows(page, '.x-cell', 'Ada 2');
});

test('a src that changes while the code loads is the one that shows, and the old response is never used', async () => {
  let count = 0;
  const answer = (c) => c.json([{ name: `${c.req.path} ${++count}` }]);
  const { page, release, loads } = await openHeld(TABLE, { answer });
  await until(() => loads.length);
  await page.evaluate('t.setAttribute("src", "/other")');
  release();
  await shows(page, '.x-cell', '/other 2');
  await page.evaluate('t.src = "/rows"');
  await shows(page, '.x-cell', '/rows 3');
});

test('an early request that fails is shown by the table, and is not sent again', async () => {
  const { page, release, loads } = await openHeld(TABLE, { answer: (c) => c.body(null, 500), expected: /500/ });
  await until(() => loads.length);
  release();
  await page.waitForSelector('#t:state(error)');
  assert.deepEqual(loads, ['rows']);
});

test('x-ajax-settings learns from the early request that the session has expired', async () => {
  const options = { answer: (c) => c.body(null, 401), expected: /401/ };
  const { page, release, loads } = await openHeld(`${TABLE}<x-ajax-settings></x-ajax-settings>`, options);
  release();
  await page.waitForSelector('.x-notice >>> ::-p-text(Your session has expired)');
  assert.deepEqual(loads, ['rows']);
});

test('no request leaves without the headers of x-ajax-settings', async () => {
  const { page, release, loads } = await openHeld(
    `${TABLE}<x-ajax-settings headers='{"X-Tenant": "7"}'></x-ajax-settings>`,
  );
  release();
  await shows(page, '.x-cell', 'Ada');
  assert.deepEqual(loads, ['rows7']);
});

test('a table whose server pages sends only its query', async () => {
  const answer = (c) => c.json({ rows: [{ name: 'Ada' }], totalRowCount: 1 });
  const { page, release, loads } = await openHeld(TABLE.replace('src', 'custom-data-providing page-size="5" src'), {
    answer,
  });
  release();
  await shows(page, '.x-cell', 'Ada');
  assert.match(loads.join(' '), /^rows\?\S+$/);
});

test('a table with a value, or in a template, requests nothing', async () => {
  const { page, release, loads } = await openHeld(
    `<template>${TABLE}</template>${TABLE.replace('src', `value='[{"name":"Bo"}]' src`)}`,
  );
  release();
  await shows(page, '.x-cell', 'Bo');
  assert.deepEqual(loads, []);
});

test('provide, scopeOf and setMessages work before any chunk has arrived', async () => {
  const { page, release } = await openHeld(
    '<x-data-table value="#{rows}"><x-column field="name"></x-column></x-data-table>',
  );
  const seen = await page.evaluate(`import('/facetry/facetry.js').then(({ provide, scopeOf, setMessages }) => {
    provide({ rows: [] });
    setMessages('en', { 'table.no-data': 'Nobody' });
    return scopeOf(document.body);
  })`);
  assert.deepEqual(seen, { rows: [] });
  release();
  await page.waitForSelector('::-p-text(Nobody)');
  await page.evaluate(`import('/facetry/facetry.js').then(({ provide }) => provide({ rows: [{ name: 'Ada' }] }))`);
  await shows(page, '.x-cell', 'Ada');
  const names = `import('/facetry/facetry.js').then(({ scopeOf }) => Object.keys(scopeOf(document.querySelector('.x-cell'))))`;
  assert.ok((await page.evaluate(names)).includes('rows'));
});

/** Opens a page on which the first `failures` requests for a chunk fail. */
async function openFailing(chunk, failures, body) {
  let requests = 0;
  const app = site((c, next) =>
    c.req.path.endsWith(`/${chunk}.js`) && ++requests <= failures ? c.body(null, 503) : next(),
  )
    .get('/', (c) => c.html(htmlPage(body)))
    .get('/part', (c) => c.html('<p id="out">done</p>'));
  return open(await listen(app), { expected: /503|Loading module/ });
}

test('a translation is used although the first request for it fails', async () => {
  const page = await openFailing(
    'de',
    1,
    `<x-data-table lang="de" page-size="1" value='[{"a":1},{"a":2}]'></x-data-table>`,
  );
  await page.waitForSelector('>>> [aria-label="Nächste Seite"]');
});

test('a page fetches only the language that it uses, and the hints only for an unknown attribute', async () => {
  const fetched = (page) =>
    page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name.replace(/.*\//, '')));
  const page = await openFailing(
    'none',
    0,
    `<x-data-table lang="ja" page-size="1" value='[{"a":1},{"a":2}]'></x-data-table>`,
  );
  await page.waitForSelector('>>> [aria-label="次のページ"]');
  const extras = (await fetched(page)).filter((name) => /^(\w\w|attribute-hints)\.js$/.test(name));
  assert.deepEqual(extras, ['ja.js']);
});

test('x-ajax fetches the rest of its code when the pointer reaches its target, and a table fetches none of it', async () => {
  const { page, release, chunks } = await openHeld(`<button>Go</button><x-ajax url="/part"></x-ajax>`);
  release();
  await page.waitForSelector('x-ajax:defined');
  assert.deepEqual(chunks.toSorted(), ['core.js', 'send.js']);
  await page.hover('button');
  await until(() => chunks.includes('exchange.js'));

  const table = await openHeld(TABLE.replace('</x-data', '<x-single-row-selection></x-single-row-selection>$&'));
  table.release();
  await shows(table.page, '.x-cell', 'Ada');
  assert.deepEqual(table.chunks.toSorted(), ['common.js', 'core.js', 'table.js']);
});

test('a selection whose request cannot load its code goes back, and the user is told', async () => {
  const page = await openFailing(
    'send',
    Infinity,
    `<x-data-table value='[{"name":"Ada"}]'><x-single-row-selection url="/part"></x-single-row-selection></x-data-table>`,
  );
  await page.click('.x-cell');
  await page.waitForSelector('.x-notice');
  await page.waitForSelector('.x-body-row[aria-selected=false]');
});

const NAME_FORM =
  '<form action="/saved"><x-input-text name="who" value="Ada"></x-input-text><button>Save</button></form>';

/** Opens a form while a file answers 503. `mend` ends that. */
async function openBroken(file, body = NAME_FORM) {
  const state = { broken: true, saves: [] };
  const app = site((c, next) =>
    state.broken && c.req.path.endsWith(`/${file}.js`) ? Promise.resolve(c.text('', 503)) : next(),
  )
    .get('/', (c) => c.html(htmlPage(body)))
    .get('/saved', (c) => (state.saves.push(c.req.query('who')), c.html('<p id="out">saved</p>')));
  const expected = /503|Loading module|could not load/;
  const page = await open(await listen(app), { waitUntil: 'domcontentloaded', expected });
  return { page, saves: state.saves, mend: () => (state.broken = false) };
}

const noticeOf = (page) =>
  page.waitForFunction(() => document.querySelector('.x-notice')?.shadowRoot.textContent).then((h) => h.jsonValue());

test('a request works once the code for replies can be fetched again, and is not sent before', async () => {
  const { page, saves, mend } = await openBroken(
    'exchange',
    '<button>Go</button><x-ajax url="/saved" method="get" render="out"></x-ajax><p id="out"></p>',
  );
  await page.waitForSelector('x-ajax:defined');
  await page.click('button');
  await page.waitForSelector('.x-notice');
  assert.equal(saves.length, 0);
  mend();
  await page.click('button');
  await shows(page, '#out', 'saved');
});

test('a tag works although the first request for its file fails', async () => {
  const page = await openFailing('inputs', 1, NAME_FORM);
  await page.waitForSelector('x-input-text >>> input');
  assert.equal(await page.$('.x-notice'), null);
});

test('a form waits for a field that is still loading, and is then sent with it', async () => {
  const { page, release, loads } = await openHeld(NAME_FORM);
  await page.$eval('button', (button) => button.click());
  release();
  await until(() => loads.length);
  assert.deepEqual(loads, ['saved?who=Ada']);
});

test('while a field cannot be loaded the user is told and its form is held back, until a retry succeeds', async () => {
  const { page, saves, mend } = await openBroken('inputs');
  assert.match(await noticeOf(page), /Part of the page could not be loaded/);
  await page.$eval('.x-notice', (notice) => notice.shadowRoot.querySelector('button').click());
  await page.$eval('button', (button) => button.click());
  assert.match(await noticeOf(page), /Part of the page could not be loaded/);
  mend();
  await page.waitForSelector('x-input-text >>> input');
  await page.waitForSelector('.x-notice', { hidden: true });
  assert.deepEqual(saves, []);
  await page.click('button');
  await until(() => saves.length);
  assert.deepEqual(saves, ['Ada']);
});

test('a request is held back too while a field of its form cannot be loaded', async () => {
  const form = NAME_FORM.replace('</form>', '<x-ajax render="out"></x-ajax></form><p id="out"></p>');
  const { page, saves, mend } = await openBroken('inputs', form);
  await noticeOf(page);
  const outcome = await page.$eval('x-ajax', async (ajax) => (await ajax.run()).outcome);
  assert.deepEqual([outcome, saves], ['cancelled', []]);
  mend();
  await page.click('button');
  await shows(page, '#out', 'saved');
  assert.deepEqual(saves, ['Ada']);
});

test('without the core, a form is held back and an alert says why', async () => {
  const { page, saves } = await openBroken('core');
  const alerted = new Promise((resolve) =>
    page.once('dialog', (dialog) => dialog.dismiss().then(() => resolve(dialog))),
  );
  await page.$eval('button', (button) => button.click());
  assert.match((await alerted).message(), /could not be loaded/);
  assert.deepEqual(saves, []);
});

test('facetry.lite.js has every tag but the chart and the editor, and no translation', async () => {
  const scripts = [];
  const body = `<x-data-table lang="de" page-size="1" value='[{"a":1},{"a":2}]'></x-data-table>`;
  const app = site((c, next) => (c.req.path.endsWith('.js') && scripts.push(c.req.path), next())).get('/:name', (c) =>
    c.html(htmlPage(body, `<script src="/facetry/facetry.${c.req.param('name')}.js"></script>`)),
  );
  const origin = await listen(app);
  const lite = await open(`${origin}/lite`);
  await lite.waitForSelector('>>> [aria-label="Next page"]');
  assert.deepEqual(scripts, ['/facetry/facetry.lite.js']);
  const tags = readTags()
    .map(({ name }) => name)
    .sort();
  assert.deepEqual(await lite.evaluate((tags) => tags.filter((tag) => !customElements.get(tag)), tags), [
    'x-chart',
    'x-editor',
  ]);
  const names = await lite.evaluate('Object.keys(Facetry)');
  const all = await (await open(`${origin}/all`)).evaluate('Object.keys(Facetry)');
  assert.deepEqual(all.filter((name) => !names.includes(name)).sort(), ['Chart', 'RichTextEditor']);
  assert.doesNotMatch(readFileSync('dist/cdn/facetry.lite.js', 'utf8'), /chartjs|ProseMirror/);
});
