import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open, shows } from '../support/browser.js';

const origin = await listen(createApp());

async function tab() {
  const page = await open(`${origin}/chat`, { waitUntil: 'load', expected: /^$|status of 422/ });
  await page.waitForSelector('.live', { visible: true });
  return page;
}

test('two tabs share the chat, text stays text, and a draft stays while lines arrive', async () => {
  const [one, other] = [await tab(), await tab()];
  await other.type('#text', 'A draft');
  await one.type('[name=name]', '<i>One');
  await one.keyboard.press('Tab');
  await one.keyboard.type('<img src=x> #{1+1}\n');
  for (const page of [one, other]) {
    await shows(page, '#lines b', '<i>One');
    await shows(page, '#lines p', '<img src=x> #{1+1}');
    await page.waitForSelector('.empty', { hidden: true });
  }
  await one.waitForFunction('document.activeElement.id === "text" && document.activeElement.value === ""');
  await other.keyboard.type(', finished\n');
  await shows(one, '#lines li:nth-child(2) p', 'A draft, finished');
});

test('a blank message is refused in words, which the next one clears; axe finds no fault', async () => {
  const page = await tab();
  await page.type('#text', '  \n');
  await shows(page, '#text-messages', 'A message needs more than spaces.');
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  assert.deepEqual(
    await page.evaluate('axe.run({ preload: false }).then((run) => run.violations.map(({ id }) => id))'),
    [],
  );
  await page.keyboard.type('Words\n');
  await shows(page, '#text-messages', '');
});
