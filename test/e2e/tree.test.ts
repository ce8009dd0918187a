import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open, shows } from '../support/browser.js';

const origin = await listen(createApp());

test('a city is reached by keys through its country and region, and the server hears of it', async () => {
  const page = await open(`${origin}/tree`);
  await (await page.waitForSelector('[data-key=AF]')).focus();
  await page.keyboard.type('norw');
  for (const level of [2, 3]) {
    await page.keyboard.press('ArrowRight');
    await page.waitForSelector(`:focus + [aria-level="${level}"]`);
    await page.keyboard.press('ArrowRight');
  }
  await page.keyboard.press('Enter');
  await shows(page, '#place-sent', 'The server got: place = 3143244');

  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  assert.deepEqual(
    await page.evaluate('axe.run({ preload: false }).then(({ violations }) => violations.map(({ id }) => id))'),
    [],
  );
});

test('all the places expand and filter', async () => {
  const page = await open(`${origin}/tree`);
  await page.click('#world-open');
  await page.waitForSelector('#world [aria-level="3"]');
  await page.type('#world-filter', 'reykjavik');
  await shows(page, '#world .x-node', 'Iceland');
});
