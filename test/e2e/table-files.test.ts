import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { htmlPage, listen, open, shows } from '../support/browser.js';

/** Shows a saved file in a table, and returns whether the page fetched the reader of irregular files. */
async function fetchesFullReader(file) {
  const asked = [];
  const table = '<x-data-table src="/file.csv"><x-column field="Day" type="date"></x-column></x-data-table>';
  const app = new Hono()
    .use((c, next) => (asked.push(c.req.path), next()))
    .get('/favicon.ico', (c) => c.body(null, 204))
    .get('/', (c) => c.html(htmlPage(table, '<script type="module" src="/facetry.js"></script>')))
    .get('/file.csv', (c) => c.body(readFileSync(`test/data/saved-files/${file}`)))
    .use(serveStatic({ root: 'dist/cdn' }));
  await shows(await open(await listen(app)), '.x-cell', 'Mar 14, 2026');
  return asked.some((path) => path.includes('read-any'));
}

test('a plain CSV file needs no further script', async () => {
  assert.equal(await fetchesFullReader('libreoffice-de-windows-1252.csv'), false);
});

test('a file with a title and a total is read by a script that is fetched for it', async () => {
  assert.equal(await fetchesFullReader('libreoffice-report-de.csv'), true);
});
