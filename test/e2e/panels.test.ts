import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open, shows } from '../support/browser.js';

const origin = await listen(createApp());

test("the demo's wizard stays for an unknown city, and goes on for a known one", async () => {
  const page = await open(`${origin}/panels`, { expected: /status of 422/ });
  await page.type('#city', 'Osl\n');
  await shows(page, '#city-problem', 'No city is called “Osl”.');
  await page.keyboard.type('o\n');
  await shows(page, ':focus', 'Off to Oslo, Norway');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForSelector('#city:focus');
  assert.equal(await page.$eval('#city', ({ value }) => value), 'Oslo');
});

test("the demo's tab loads its address, its menu asks the server, and its bar polls to the end", async () => {
  const page = await open(`${origin}/panels`);
  await shows(page, '.largest dt', 'São Paulo');
  await page.click('x-panel-menu-item[name=open]');
  await page.waitForSelector('x-panel-menu-item[name=open]:state(selected)');
  assert.match(await page.$eval('#command', ({ textContent }) => textContent), /ran “open”/);
  await page.click('#job button');
  await page.waitForSelector('#import:state(finished)');
});

test('a finger drags a splitter', async () => {
  const page = await open(`${origin}/panels`);
  const splitter = await page.waitForSelector('#files >>> [role=separator]');
  await splitter.scrollIntoView();
  const width = () => page.$eval('#files', ({ offsetWidth }) => offsetWidth);
  const [before, { x, y }] = [await width(), await splitter.clickablePoint()];
  const touch = await page.touchscreen.touchStart(x, y);
  for (const dx of [30, 60]) await touch.move(x + dx, y);
  await touch.end();
  assert.equal(await width(), before + 60);
});
