import { Hono, type NotFoundHandler } from 'hono';
import { html } from 'hono/html';
import { readdirSync, readFileSync } from 'node:fs';
import { controlRules } from '../../src/skins/controls.js';
import { defaultSkin } from '../../src/skins/default.js';
import { SKINS } from '../../src/skins/palettes.js';
import { skinRules } from '../../src/skins/sheets.js';
import { elementPages } from './element-pages.js';
import { examplePages } from './example-pages.js';
import { guidePages } from './guide-pages.js';
import { homePage } from './home.js';
import { page } from './layout.js';
import { once } from './markup.js';
import { searchPages } from './search.js';

const STYLES = 'demo/site/styles';

/** With every skin and the look of native controls, so that what the user chose is there at the first paint. */
const styleSheet = once(() =>
  [
    defaultSkin.cssText,
    skinRules(Object.keys(SKINS)),
    controlRules('[data-control-skinning]'),
    ...readdirSync(STYLES)
      .sort()
      .map((name) => readFileSync(`${STYLES}/${name}`, 'utf8')),
  ].join('\n'),
);

/** The manual: its home, the guides, the galleries, a page for each tag, and search. */
export const manual = new Hono()
  .get('/site.css', (c) => c.body(styleSheet(), 200, { 'Content-Type': 'text/css; charset=utf-8' }))
  .route('/', homePage)
  .route('/', guidePages)
  .route('/', examplePages)
  .route('/', elementPages)
  .route('/', searchPages);

export const notFound: NotFoundHandler = (c) => {
  const back = html`<p>Search above, or go to the <a href="/manual">overview</a>.</p>`;
  return c.html(page('', 'No such page', `There is nothing at ${c.req.path}.`, back), 404);
};
