import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open } from '../support/browser.js';

const demo = await listen(createApp());

test('all widgets share one height and one focus ring, and their targets are large enough', async () => {
  const page = await open('about:blank');
  const measure = (what, ...given) => page.evaluate((what, given) => window.design[what](...given), what, given);
  const show = async (viewport) => {
    await page.setViewport(viewport);
    await page.goto(`${demo}/skins`);
    await page.waitForSelector('html:not([data-settling]) .x-filter');
    await page.evaluate(readFileSync('test/support/design.js', 'utf8'));
  };

  await show({ width: 1280, height: 800 });
  assert.deepEqual(await measure('boxes'), ['32px 6px']);
  assert.deepEqual(await measure('smallTargets', 24), []);
  await page.keyboard.press('Tab');
  assert.deepEqual(await measure('unringed', 'rgb(69, 89, 230) solid 2px'), []);
  await page.$eval('#skin', (skin) => Object.assign(skin, { density: 'compact' }).updateComplete);
  assert.deepEqual(await measure('boxes'), ['27px 6px']);
  assert.deepEqual(await measure('smallTargets', 24), []);

  await show({ width: 375, height: 800, hasTouch: true, isMobile: true });
  assert.deepEqual(await measure('boxes'), ['41px 6px']);
  // A button inside a field is a little less than the field. A tree table's handle has only its indent, and a link its line.
  assert.deepEqual(await measure('smallTargets', 24), []);
  assert.deepEqual(
    (await measure('smallTargets', 34)).filter((line) => !/x-tree-handle|x-link/.test(line)),
    [],
  );
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
});
