// Every scene of the contract suite, with the script loaded before, during and after the parsing of the page.
import { buildSync } from 'esbuild';
import { stream } from 'hono/streaming';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { SCENES } from '../contract/scenes.js';
import { htmlPage, listen, open, site } from '../support/browser.js';

const SEEN = buildSync({ entryPoints: ['test/contract/seen.ts'], bundle: true, globalName: 'seen', write: false });

const BODY = Object.entries(SCENES)
  .map(([name, { markup }]) => `<section data-scene="${name}">${markup.replaceAll('"URL"', '"/quiet"')}</section>`)
  .join('');

const CLASSIC = '<script src="/facetry/facetry.all.js"></script>';

/** Makes the parser wait for a file, so that the elements update with only some of their children. */
const withPauses = (markup) =>
  markup.replace(/<template[^]*?<\/template>|<(x-[a-z-]+)(?:[^>"']|"[^"]*"|'[^']*')*>(?:<\/\1>)?/g, (tag, name) =>
    name ? `${tag}<script src="/pause.js"></script>` : tag,
  );

const PAGES = {
  after: htmlPage(`<body>${BODY}`),
  before: htmlPage(`<body>${withPauses(BODY)}`, CLASSIC),
  // The loader runs while the parser still has the whole body before it.
  during: htmlPage(`<body>${withPauses(BODY)}`, '<script type="module" async src="/facetry/facetry.js"></script>'),
};

const origin = await listen(
  site()
    .get('/pause.js', (c) =>
      c.body('document.currentScript.remove()', 200, {
        'Content-Type': 'text/javascript',
        'Cache-Control': 'max-age=600',
      }),
    )
    .get('/quiet', (c) =>
      c.req.header('Accept')?.includes('event-stream')
        ? (c.header('Content-Type', 'text/event-stream'),
          stream(c, (out) => out.write(':\n\n').then(() => new Promise((resolve) => out.onAbort(resolve)))))
        : c.body(null, 204),
    )
    .get('/demo/public/icon.svg', (c) =>
      c.body(readFileSync('demo/public/icon.svg'), 200, { 'Content-Type': 'image/svg+xml' }),
    )
    .get('/test/contract/:name', (c) => c.text(readFileSync('test/contract/texts.properties', 'utf8')))
    .get('/:name', (c) => c.html(PAGES[c.req.param('name')])),
);

/** Opens a page, and waits until each scene shows what it should and, if they are given, the `expected` views. */
async function viewsOf(name, expected) {
  const page = await open(`${origin}/${name}`, { waitUntil: 'load' });
  await page.evaluate(`${SEEN.outputFiles[0].text}; window.seen = seen`);
  const read = (states) =>
    page.$$eval(
      'section[data-scene]',
      (boxes, states) => Object.fromEntries(boxes.map((box) => [box.dataset.scene, window.seen.seenIn(box, states)])),
      states,
    );
  for (let last, end = Date.now() + 30_000; ;) {
    const [texts, views] = [await read(false), await read(true)];
    try {
      for (const [scene, { shows }] of Object.entries(SCENES)) assert.match(texts[scene], shows, scene);
      assert.deepEqual(views, expected ?? last);
      return views;
    } catch (error) {
      if (Date.now() > end) throw error;
      last = views;
    }
  }
}

let usual;

for (const name of ['before', 'during']) {
  test(`every scene shows the same with the script loaded ${name} parsing as after it`, async () => {
    usual ??= await viewsOf('after');
    assert.deepEqual(await viewsOf(name, usual), usual);
  });
}
