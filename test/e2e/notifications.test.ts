// What only a whole page shows: the loader's function, navigation, and code that fails to load.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ajaxRedirect, ajaxResponse, notifyHeaders } from '../../src/server/index.js';
import { htmlPage, listen, open, ready, site } from '../support/browser.js';

const FORM = '<form method="post"><button>Save</button><x-ajax></x-ajax></form>';
const headers = notifyHeaders({ summary: 'Saved', level: 'success' });

const saving = async (reply) =>
  open(
    await listen(
      site()
        .get('/', (c) => c.html(htmlPage(FORM)))
        .get('/list', (c) => c.html(htmlPage('<h1>List</h1>')))
        .post('/', (c) => reply(c.req.raw)),
    ),
  );

test("the loader's notify fetches the toasts, and can close one before they have arrived", async () => {
  const page = await saving();
  await page.evaluate(`import('/facetry/facetry.js').then(({ notify }) => {
    notify('Withdrawn').close();
    notify('Saved');
  })`);
  await page.waitForSelector('.x-toast >>> ::-p-text(Saved)');
  assert.equal((await page.$$('.x-toast')).length, 1);
});

test('a header shows a toast on a page with only x-ajax', async () => {
  const page = await saving((request) => ajaxResponse(request, { headers }));
  await page.click('button');
  await page.waitForSelector('.x-toast >>> ::-p-text(Saved)');
});

test('the toast of a redirect shows on the next page, and only once', async () => {
  const page = await saving((request) => ajaxRedirect(request, '/list', { headers }));
  await Promise.all([page.waitForNavigation(), page.click('button')]);
  await page.waitForSelector('.x-toast >>> ::-p-text(Saved)');
  await page.reload();
  await ready(page);
  assert.deepEqual([await page.$('.x-toast'), await page.evaluate(() => sessionStorage.length)], [null, 0]);
});

test('the notice shows the text of a header if the toasts cannot be fetched', async () => {
  const app = site((c, next) => (c.req.path.includes('/notifications') ? c.body(null, 503) : next()))
    .get('/', (c) => c.html(htmlPage(FORM)))
    .post('/', (c) => ajaxResponse(c.req.raw, { headers }));
  const page = await open(await listen(app), { expected: /503|notifications/ });
  await page.click('button');
  await page.waitForSelector('.x-notice >>> ::-p-text(Saved)');
});
