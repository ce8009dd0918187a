import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { isFirefox } from '../../scripts/browser.js';
import { WORD } from '../elements/inputs/editor-samples.js';
import { htmlPage, listen, open, ready, site } from '../support/browser.js';

const origin = await listen(
  site()
    .get('/', (c) => {
      c.header('Content-Security-Policy', "default-src 'self'");
      // Firefox restores no field of a page that may not be stored.
      if (!isFirefox) c.header('Cache-Control', 'no-store');
      return c.html(htmlPage('<form><x-editor id="notes" name="notes" label="Notes"></x-editor></form>'));
    })
    .get('/away', (c) => c.html(htmlPage('Away'))),
);

const valueIn = (page) => page.$eval('#notes', ({ value }) => value);

async function pressWithControl(page, key) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

test('under a strict policy, the editor takes Word’s HTML and a table with no console error', async () => {
  const page = await open(origin);
  await page.$eval(
    '#notes',
    (field, html) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/html', html);
      field.focus();
      field.shadowRoot.activeElement.dispatchEvent(Object.assign(new Event('paste'), { clipboardData }));
    },
    WORD[0],
  );
  assert.equal(await valueIn(page), WORD[1]);
  for (const name of ['table', 'column-after', 'header-row']) await page.click(`#notes >>> [data-tool=${name}]`);
  // The real clipboard, and typing over a selection of several blocks, make a browser add styles of its own.
  const before = await valueIn(page);
  for (const key of 'axv') await pressWithControl(page, key);
  assert.equal(await valueIn(page), before);
  await pressWithControl(page, 'a');
  await page.keyboard.type('a');
  assert.equal(await valueIn(page), '<p>a</p>');
});

test('Back restores the last key, although the editor was never left', async () => {
  const page = await open(origin);
  await page.$eval('#notes', (field) => {
    field.focus();
    field.addEventListener('keyup', ({ key }) => key === 'b' && location.assign('/away'));
  });
  await Promise.all([page.waitForNavigation(), page.keyboard.type('a  b')]);
  await page.goBack();
  await ready(page);
  assert.equal(await valueIn(page), '<p>a  b</p>');
});

test('the engine is only in the editor’s own file and in the complete script', () => {
  const scripts = readdirSync('dist/cdn', { recursive: true }).filter((path) => path.endsWith('.js'));
  const holders = scripts.filter((path) => readFileSync(`dist/cdn/${path}`, 'utf8').includes('ProseMirror'));
  const names = new Set(holders.map((path) => path.replace(/.*[\\/]/, '')));
  assert.deepEqual([...names].sort(), ['facetry.all.js', 'inputs-editor.js']);
});
