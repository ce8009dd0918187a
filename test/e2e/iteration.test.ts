import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';

const LIST = `<x-list value="#{letters}" rows="1"><template>#{row}</template><x-data-scroller></x-data-scroller></x-list>
  <x-data var="letters" value='["a","b"]'></x-data>`;

test('a paged list works from the CDN files, and downloads no table', async () => {
  const paths = [];
  const app = site((c, next) => (paths.push(c.req.path), next())).get('/', (c) => c.html(htmlPage(LIST)));
  const page = await open(await listen(app));
  await page.$eval('x-data-scroller', (scroller) => scroller.next());
  await shows(page, 'li', 'b');
  assert.deepEqual(
    paths.filter((path) => /table|read-any/.test(path)),
    [],
  );
});

test('a provider that is defined after its users reaches them', async () => {
  const app = site().get('/', (c) =>
    c.html(htmlPage('<x-list value="#{letters}"><template>#{row}</template></x-list>')),
  );
  const page = await open(await listen(app));
  await page.evaluate(() => {
    const data = Object.assign(document.createElement('x-data'), { var: 'letters', value: ['late'] });
    document.body.append(data);
    data.append(document.querySelector('x-list'));
  });
  await shows(page, 'li', 'late');
});
