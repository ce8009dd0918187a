import { Hono } from 'hono';
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { serveStatic } from '@hono/node-server/serve-static';
import { listen, open, shows } from '../support/browser.js';
import { facetry } from '../support/cli.js';
import { exceptInFirefox } from '../support/skip.js';

const shop = {
  teas: [
    { id: 1, name: 'Sencha', stock: 4 },
    { id: 2, name: 'assam', stock: 0 },
    { id: 3, name: 'Oolong', stock: 9 },
  ],
  shelves: [{ title: 'green', shelves: [{ title: 'Japan', tins: ['Matcha'] }], tins: ['Gunpowder'] }],
};

const lists = (page, selector, expected) =>
  page.waitForFunction(
    (selector, expected) =>
      [...document.querySelectorAll(selector)].map((each) => each.textContent.trim()).join() === expected,
    {},
    selector,
    expected.join(),
  );
const isOpen = (page, id, state = true) =>
  page.waitForFunction((id, state) => document.getElementById(id).open === state, {}, id, state);

describe('a migrated page, given its data', () => {
  let origin;
  before(async () => {
    const { status, stdout, stderr } = facetry('test/e2e', 'migrate', 'migrate.xhtml', '--stdout');
    assert.equal(status, 0, stderr);
    const beans = `import { provide } from '/facetry/facetry.js'; provide({ shop: ${JSON.stringify(shop)} });`;
    // With no content security policy, since such pages have inline handlers.
    const app = new Hono()
      .use('/facetry/*', serveStatic({ root: 'dist/cdn', rewriteRequestPath: (path) => path.slice('/facetry'.length) }))
      .get('/favicon.ico', (c) => c.body(null, 204))
      .get('/beans.js', (c) => c.body(beans, 200, { 'Content-Type': 'text/javascript' }))
      .get('/', (c) => c.html(stdout))
      .post('/', async (c) => {
        const fields = await c.req.parseBody();
        return c.html(
          stdout.replaceAll('#{shop.last}', `${c.req.header('X-Ajax-Action')} ${fields.tea ?? fields.words}`),
        );
      });
    origin = await listen(app);
  });

  it('has a table that pages, sorts, filters, selects and sends', async () => {
    const page = await open(origin);
    await lists(page, '#teas .name, #teas .gone', ['Sencha', 'assam', 'sold out']);
    await page.locator('#teas th ::-p-text(Name)').click();
    await lists(page, '#teas .name', ['assam', 'Oolong']);
    await page.locator('#pager >>> [aria-label="Next page"]').click();
    await lists(page, '#teas .name', ['Sencha']);
    await page.locator('#teas thead input').fill('ool');
    await lists(page, '#teas .name', ['Oolong']);
    await page.click('#teas .name');
    assert.equal(await page.$eval('#form', (form) => new FormData(form).get('shop.chosen')), '3');
    await page.click('#teas x-command-link a');
    await shows(page, '#last', 'shop.order 3');
  });

  exceptInFirefox(it, 'the driver finds no accessible name in a shadow root')(
    'has context menus that know their row',
    async () => {
      const page = await open(origin);
      await page.locator('#teas .gone').click({ button: 'right' });
      await page.locator('::-p-aria(Restock assam)').click();
      await shows(page, '#last', 'shop.restock 2');
      await page.locator('#stock td::-p-text(9)').click();
      await page.waitForSelector('::-p-aria(About Oolong)');
    },
  );

  it('has a modal panel whose form is checked and sent', async () => {
    const page = await open(origin);
    await page.click('#open');
    await isOpen(page, 'letter');
    await page.locator('#send button').click();
    await page.waitForSelector('x-message ::-p-text(Say something.)');
    await page.type('#words', 'More tea');
    await page.locator('#send button').click();
    await shows(page, '#last', 'letter.send More tea');
    await isOpen(page, 'letter', false);
    await page.click('#openOld');
    await isOpen(page, 'letter');
  });

  it('has a tree that opens', async () => {
    const page = await open(origin);
    await lists(page, '#shelves [role=treeitem]', ['Shelf green']);
    await page.click('#shelves .x-handle');
    await lists(page, '#shelves [role=treeitem]', ['Shelf green', 'Shelf Japan', 'Tin of Gunpowder']);
  });
});
