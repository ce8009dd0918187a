import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const demo = await listen(createApp());

async function openBoard(viewport) {
  const page = await open('about:blank');
  await page.setViewport(viewport);
  await page.goto(`${demo}/skins`);
  await page.waitForSelector('html:not([data-settling]) .x-filter');
  await page.evaluate(readFileSync('test/support/design.js', 'utf8'));
  const measure = (what, ...given) => page.evaluate((what, given) => window.design[what](...given), what, given);
  return { page, measure };
}

test('all widgets share one height and one focus ring, and their targets are large enough', async () => {
  const { page, measure } = await openBoard({ width: 1280, height: 800 });
  assert.deepEqual(await measure('boxes'), ['32px 6px']);
  assert.deepEqual(await measure('smallTargets', 24), []);
  assert.deepEqual(await measure('native'), []);
  await page.keyboard.press('Tab');
  assert.deepEqual(await measure('unringed', 'rgb(69, 89, 230) solid 2px'), []);
  await page.$eval('#skin', (skin) => Object.assign(skin, { density: 'compact' }).updateComplete);
  assert.deepEqual(await measure('boxes'), ['27px 6px']);
  assert.deepEqual(await measure('smallTargets', 24), []);
});

exceptInFirefox(test, 'the driver makes no pointer coarse')(
  'on a phone the targets are large enough for a finger',
  async () => {
    const { page, measure } = await openBoard({ width: 375, height: 800, hasTouch: true, isMobile: true });
    assert.deepEqual(await measure('boxes'), ['41px 6px']);
    // What is in a table's row has that row's height. A larger link would take presses from the next line of text.
    assert.deepEqual(await measure('smallTargets', 24), []);
    assert.deepEqual(
      (await measure('smallTargets', 38)).filter((line) => !/x-link/.test(line)),
      [],
    );
    assert.deepEqual(
      (await measure('smallTargets', 40)).filter((line) => !/x-tree-handle|x-sort|x-link/.test(line)),
      [],
    );
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);

    await page.goto(`${demo}/day-table`);
    await page.waitForSelector('x-day-table >>> .hours .short');
    await page.evaluate(readFileSync('test/support/design.js', 'utf8'));
    assert.deepEqual(await measure('smallTargets', 28), []);
  },
);
