import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { build } from 'vite';
import { listen, open, site } from '../support/browser.js';

const folders = [];
after(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** Builds an application with Vite, serves it under `default-src 'self'`, and returns its origin. */
export async function serveApp(root, config = {}, app = site()) {
  const outDir = mkdtempSync(join(tmpdir(), 'facetry-app-'));
  folders.push(outDir);
  // The frameworks warn only in their development builds, and a warning fails a test.
  process.env.NODE_ENV = 'development';
  await build({ root, logLevel: 'error', build: { outDir, emptyOutDir: true, minify: false }, ...config });
  return listen(app.use(serveStatic({ root: outDir })));
}

/** A new tab, in which only Lit's notice of its development build and what matches `expected` may be logged. */
export const visit = (url, expected?) =>
  open(url, { expected: new RegExp(`^Lit is in dev mode${expected ? `|${expected.source}` : ''}`), waitUntil: 'load' });

let labOrigin;

/** A new tab with `lab/main.js`. Its compilers evaluate code, so it has no policy. */
export async function lab(expected?) {
  const define = {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
  };
  labOrigin ??= serveApp('test/frameworks/lab', { define }, new Hono());
  return visit(await labOrigin, expected);
}

/** Waits until a function in the page gives that value, and otherwise fails with what it gives. */
export async function becomes(page, read, expected, ...input) {
  const wanted = JSON.stringify(expected);
  let seen;
  for (const end = Date.now() + 20_000; Date.now() < end;) {
    seen = JSON.stringify(await page.evaluate(read, ...input));
    if (seen === wanted) return;
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  throw new Error(`Expected ${wanted}, but saw ${seen}, from ${read}`);
}

/** Waits until a framework has drawn its last change of state. */
export const drawn = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

/** Waits until the elements that match have these texts. */
export const texts = (page, selector, expected) =>
  becomes(
    page,
    (all) => [...document.querySelectorAll(all)].map((each) => each.textContent.trim()),
    expected,
    selector,
  );

/** Types over the text of a field. */
export async function retype(page, selector, text) {
  await page.focus(selector);
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

/** Waits until a field shows that text. */
export const showsText = (page, selector, text) =>
  becomes(page, (field) => document.querySelector(field).shadowRoot.querySelector('.typed').value, text, selector);

/** Clicks the radio button or the checkbox with that label. */
export const tick = (page, selector, label) => page.locator(`${selector} >>> ::-p-text(${label})`).click();
