import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { htmlPage, listen, open, shows } from '../support/browser.js';

const FOLDER = '/npm/facetry@1/dist/cdn';
const asked = [];

const cdn = await listen(
  new Hono()
    .use(cors())
    .use((c, next) => (asked.push(c.req.path), next()))
    .use(
      serveStatic({
        root: 'dist/cdn',
        rewriteRequestPath: (path) =>
          path.startsWith(FOLDER) ? path.slice(FOLDER.length).replace('.3f2a9c', '') : '/no',
      }),
    ),
);

const BODY = `<div lang="de" data-skin="ruby"><x-data-table var="row" src="towns.csv" page-size="1">
    <x-column field="name"><template>#{greeting} #{row.name}</template></x-column>
  </x-data-table></div>
  <button>Go</button><x-ajax url="fragment" render="out"></x-ajax><p id="out"></p>`;

/** A page in a folder of its own origin. `code` is its own script. */
async function useFrom(head, code) {
  const app = new Hono()
    .use(async (c, next) => (await next(), c.header('Content-Security-Policy', `default-src 'self' ${cdn}`)))
    .get('/favicon.ico', (c) => c.body(null, 204))
    .get('/shop/', (c) => c.html(htmlPage(BODY, `${head}<script type="module" src="own.js"></script>`)))
    .get('/shop/own.js', (c) => c.body(code, 200, { 'Content-Type': 'text/javascript' }))
    .get('/shop/towns.csv', (c) => c.body('name;size\nOslo;2\nBern;1'))
    .post('/shop/fragment', (c) => c.html('<p id="out"><x-panel header="Late"></x-panel></p>'));
  const page = await open(`${await listen(app)}/shop/`);
  await shows(page, '.x-cell', 'Hallo Oslo');
  await page.waitForSelector('>>> [aria-label="Nächste Seite"]');
  await page.click('.x-header button');
  await shows(page, '.x-cell', 'Hallo Bern');
  await page.click('body > button');
  await page.waitForSelector('x-panel:defined');
  assert.equal(await page.$eval('thead', (head) => getComputedStyle(head).backgroundColor), 'rgb(144, 0, 0)');
}

for (const name of ['facetry.js', 'facetry.js?v=2', 'facetry.3f2a9c.js']) {
  test(`${name} works from a sub-path of another origin, and is loaded once`, async () => {
    asked.length = 0;
    await useFrom('', `import { provide } from '${cdn}${FOLDER}/${name}'; provide({ greeting: 'Hallo' });`);
    assert.equal(asked.filter((path) => path.includes('/facetry.')).length, 1);
  });
}

test('facetry.all.js works from there too, as the only file', async () => {
  asked.length = 0;
  await useFrom(`<script src="${cdn}${FOLDER}/facetry.all.js"></script>`, `Facetry.provide({ greeting: 'Hallo' });`);
  assert.equal(asked.length, 1);
});

test('facetry.all.js has the old global names in time for the next script, if it is asked', async () => {
  const script = (ask) => `<script src="${cdn}${FOLDER}/facetry.all.js" ${ask}></script>`;
  const body = `<x-modal-panel id="panel"></x-modal-panel><script>window.Richfaces?.showModalPanel('panel')</script>`;
  const origin = await listen(new Hono().get('*', (c) => c.html(htmlPage(body, script(c.req.path.slice(1))))));
  const isOpen = async (path) => (await open(origin + path)).$eval('#panel', (panel) => panel.open);
  assert.deepEqual([await isOpen('/data-compat'), await isOpen('/')], [true, false]);
});

test('each script names a source map that holds its sources', () => {
  const scripts = readdirSync('dist/cdn', { recursive: true }).filter((name) => name.endsWith('.js'));
  const mapped = new Set();
  for (const name of scripts) {
    const code = readFileSync(`dist/cdn/${name}`, 'utf8');
    // What only passes on exports, or is the bundler's own, has no source.
    if (code.length < 1000 && !code.includes('sourceMappingURL')) continue;
    assert.ok(code.trimEnd().endsWith(`sourceMappingURL=${name.replace(/.*[\\/]/, '')}.map`), name);
    const { sources, sourcesContent } = JSON.parse(readFileSync(`dist/cdn/${name}.map`, 'utf8'));
    assert.equal(sourcesContent.filter(Boolean).length, sources.length, name);
    for (const source of sources) mapped.add(source.replace(/^(\.\.\/)+/, ''));
  }
  assert.ok(mapped.has('src/elements/table/tags/grid.ts') && mapped.has('src/cdn/loader.ts'));
});
