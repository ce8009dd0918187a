import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open, ready, shows } from '../support/browser.js';

const origin = await listen(createApp());
const valueOf = (page, name) => page.$eval(`[name=${name}]`, ({ value }) => value);

async function pointOf(page, selector) {
  const element = await page.waitForSelector(selector);
  await element.scrollIntoView();
  return element.clickablePoint();
}

test('a finger drags a slider, and holds a button of a spinner without bringing up the keyboard', async () => {
  const page = await open(`${origin}/numbers`);
  const plus = await pointOf(page, '[name=guests] >>> [aria-label=Increase]');
  const hold = await page.touchscreen.touchStart(plus.x, plus.y);
  await page.waitForFunction(() => document.querySelector('[name=guests]').value === 12);
  await hold.end();
  assert.equal(await page.$('[name=guests]:focus-within'), null);
  const { x, y } = await pointOf(page, '[name=volume] >>> [role=slider]');
  const touch = await page.touchscreen.touchStart(x, y);
  for (const dx of [40, 300]) await touch.move(x + dx, y);
  await touch.end();
  await page.waitForFunction(() => document.querySelector('[name=volume]').value === 100);
  await page.keyboard.press('Enter');
  await shows(
    page,
    '#sliders-sent',
    'The server got: volume = 100, balance = 0, brightness = 70, heat = 21, amount = 25',
  );
});

test('a double click moves an item of two lists, and taps mark several', async () => {
  const page = await open(`${origin}/choices`);
  await (await page.waitForSelector('#route >>> #available-1')).click({ count: 2 });
  for (const selector of ['#available-0', '#available-2', '.across > button']) await page.tap(`#route >>> ${selector}`);
  assert.deepEqual(await valueOf(page, 'route'), ['Vienna', 'Prague', 'Berlin', 'Amsterdam', 'Copenhagen']);
});

test('Back restores what the user chose', async () => {
  const page = await open(`${origin}/choices`);
  for (const [name, key] of Object.entries({
    gift: 'Space',
    news: 'Space',
    delivery: 'ArrowDown',
    days: 'Space',
    route: 'Enter',
    period: 'End',
  })) {
    await page.focus(`[name=${name}]`);
    await page.keyboard.press(key);
  }
  await shows(page, '#tabs-sent', 'The server got: period = month');
  const fields = () =>
    page.$$eval('main form', (forms) => forms.map((form) => String(new URLSearchParams(new FormData(form)))));
  const before = await fields();
  assert.equal(before[0], 'gift=on&delivery=courier&days=Wed');
  await page.goto(`${origin}/fields`);
  await page.goBack();
  await ready(page);
  assert.deepEqual(await fields(), before);
});
