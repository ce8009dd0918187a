// What becomes of a table's edits when the browser leaves the page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { until } from '../support/back-office.js';
import { htmlPage, listen, open, ready, site } from '../support/browser.js';

/** Opens a table whose server answers a POST only once the test has called `release`. */
async function openLines(attributes, answer) {
  const server = { lines: [{ id: 1, qty: 2 }], posts: [] };
  const released = new Promise((resolve) => (server.release = resolve));
  const app = site()
    .get('/', (c) =>
      c.html(
        htmlPage(`<form method="post"><x-data-table row-key="id" label="Lines">
          <x-cell-editing ${attributes} insertable></x-cell-editing><x-column field="qty" type="number" editable></x-column>
          <script type="application/json">${JSON.stringify(server.lines)}</script>
        </x-data-table><button id="save">Save</button></form>`),
      ),
    )
    .post('/', async (c) => {
      const body = await c.req.text();
      server.posts.push(`${c.req.header('Idempotency-Key')} ${body}`);
      const response = answer(c, server, body);
      await released;
      return response;
    });
  const page = await open(await listen(app), { expected: /status of 401/ });
  page.on('dialog', (dialog) => dialog.accept());
  return { server, page };
}

const shown = (page, selector = '.x-body-row') =>
  page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()).join(' '));

async function enter(page, key, text) {
  await page.$eval('x-cell-editing', (editing, key) => editing.edit(key ?? editing.addRow()), key);
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

test('edits come back after a reload, and a row whose request was under way is added once', async () => {
  const { server, page } = await openLines('url="/"', (c, { lines }, body) => {
    const { add, update } = JSON.parse(body);
    if (add.length) lines[1] = { id: 2, qty: add[0].qty };
    if (update.length) Object.assign(lines[0], update[0].values);
    return c.json({ rows: lines });
  });
  await enter(page, null, '4\n');
  await until(() => server.posts.length, 1);
  await enter(page, 1, '7');
  await page.reload();
  await until(() => server.posts.length, 2);
  assert.equal(server.posts[1], server.posts[0]);
  assert.equal(await shown(page, '.x-body-row:not(.x-new-row) .x-changed-cell'), '7');
  server.release();
  await until(() => server.lines[0].qty, 7);
  await until(() => shown(page), '7 4');
});

test('closing the tab sends the text of an open editor', async () => {
  const { server, page } = await openLines('url="/"', (c) => c.body(null, 204));
  server.release();
  await enter(page, 1, '7');
  await ready(page);
  await page.close({ runBeforeUnload: true });
  await until(() => server.posts.length, 1);
  assert.match(server.posts[0], /"qty":7/);
});

test('edits that an expired session has kept from being saved come back with a notice', async () => {
  const { server, page } = await openLines('url="/"', (c, { posts }) => c.body(null, posts.length > 1 ? 204 : 401));
  server.release();
  await enter(page, 1, '7\n');
  await page.waitForSelector('.x-notice');
  await page.goto(page.url());
  await ready(page);
  assert.equal(await shown(page, '.x-changed-cell'), '7');
  await page.click('.x-notice >>> button');
  await until(() => shown(page, '.x-changed-cell'), '');
  assert.equal(server.posts.length, 2);
});

test('a plain submit locks the table and is not repeated, until the user stops waiting', async () => {
  const { server, page } = await openLines('field-name="lines-{index}-{field}"', (c) => c.body(null, 204));
  server.release();
  const submit = () => page.$eval('#save', (button) => button.click());
  const opens = () => page.$eval('x-cell-editing', (editing) => editing.edit(1));
  await enter(page, null, '4');
  await submit();
  await page.waitForSelector('.x-saving-cell');
  await until(() => server.posts.length, 1);
  await submit();
  await page.waitForSelector('.x-notice');
  assert.deepEqual([await opens(), server.posts.length], [false, 1]);
  await page.$eval('.x-notice', ({ shadowRoot }) => shadowRoot.querySelector('button').click());
  assert.equal(await opens(), true);
  await submit();
  await until(() => server.posts.length, 2);
  assert.match(server.posts[1], /lines-1-qty=4/);
});
