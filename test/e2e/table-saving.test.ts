// A table's edits in forms that real Turbo and htmx submit.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { until } from '../support/back-office.js';
import { htmlPage, listen, open, ready, site } from '../support/browser.js';

const json = (value) => `<script type="application/json">${JSON.stringify(value)}</script>`;

const orderForm = (attributes, lines, errors) => `
  <form id="order" method="post" action="/order" ${attributes}>
    <x-data-table id="lines" row-key="id" label="Lines">
      <x-cell-editing field-name="lines-{index}-{field}" insertable>${errors ? json(errors) : ''}</x-cell-editing>
      <x-column field="qty" type="number" editable></x-column>${json(lines)}
    </x-data-table>
    <button id="save">Save</button>
  </form>`;

/** Opens an order whose server refuses a quantity above 50. */
async function openOrder(library, attributes, refusal) {
  const order = { lines: [{ id: 1, qty: 2 }] };
  const head = '<script src="/library.js"></script><script type="module" src="/facetry/facetry.js"></script>';
  const page = (errors) => htmlPage(`<body>${orderForm(attributes, order.lines, errors)}`, head);
  const app = site()
    .get('/library.js', (c) =>
      c.body(readFileSync(`node_modules/${library}`), 200, { 'Content-Type': 'text/javascript' }),
    )
    .get('/order', (c) => c.html(page()))
    .post('/order', async (c) => {
      const fields = await c.req.parseBody();
      const length = Number(fields['lines-TOTAL_FORMS']);
      const lines = Array.from({ length }, (_, at) => ({ id: at + 1, qty: Number(fields[`lines-${at}-qty`]) }));
      const errors = lines.map(({ qty }) => (qty > 50 ? { qty: ['Too many.'] } : {}));
      if (errors.some(({ qty }) => qty)) return c.html(page(errors), refusal);
      order.lines = lines;
      return c.redirect('/order', 303);
    });
  // These libraries write inline styles, so the page has no content security policy.
  const fetch = async (request) => {
    const response = await app.fetch(request);
    response.headers.delete('Content-Security-Policy');
    return response;
  };
  return { order, page: await open(`${await listen({ fetch })}/order`, { expected: /status of 422/ }) };
}

const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()).join(' '));

for (const [name, library, attributes, refusal] of [
  ['Turbo', '@hotwired/turbo/dist/turbo.es2017-umd.js', '', 422],
  ['htmx', 'htmx.org/dist/htmx.js', 'hx-post="/order" hx-select="#order" hx-swap="outerHTML"', 200],
]) {
  test(`a new row that ${name} submits stays after a refusal, and is saved once`, async () => {
    const { order, page } = await openOrder(library, attributes, refusal);
    await page.$eval('x-cell-editing', (editing) => editing.edit(editing.addRow()));
    await page.keyboard.type('99');
    await page.$eval('#order', (form) => form.requestSubmit());
    await page.waitForSelector('.x-invalid-cell:focus');
    assert.equal(await textsOf(page, '.x-body-row'), '2 99');
    await page.keyboard.type('4');
    await page.click('#save');
    await until(() => order.lines.map(({ qty }) => qty).join(), '2,4');
    await until(() => textsOf(page, '.x-body-row:not(.x-new-row)'), '2 4');
    await ready(page);
    assert.equal(await textsOf(page, '.x-body-row'), '2 4');
  });
}
