import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';

const body = `<x-calendar id="marked" value="2024-03-10"><x-date-range from-date="2024-03-05" to-date="2024-03-05"></x-date-range></x-calendar>
  <x-calendar id="zoned" time-zone="Pacific/Kiritimati"></x-calendar><x-calendar id="local"></x-calendar>
  <form action="/next"><x-date-chooser id="old" name="old" value="1900-01-01" pattern="MM/dd/yy"></x-date-chooser></form>`;
const origin = await listen(
  site()
    .get('/', (c) => c.html(htmlPage(body)))
    .get('/next', (c) => c.html(htmlPage('<p>Next</p>'))),
);

/** The page in a browser that is in that zone, at that instant. */
async function at(zone, instant) {
  const page = await open('about:blank', { waitUntil: 'load' });
  await page.emulateTimezone(zone);
  await page.evaluateOnNewDocument(`Date.now = () => ${Date.parse(instant)}`);
  await page.goto(origin);
  await page.waitForSelector('#old >>> input', { visible: true });
  return page;
}

const valueOf = (page, selector) => page.$eval(selector, ({ value }) => value);

for (const [zone, instant, localDay] of [
  ['Asia/Dhaka', '2024-03-05T19:30Z', '2024-03-06'],
  ['Asia/Dhaka', '2024-03-05T12:30Z', '2024-03-05'],
  ['America/Los_Angeles', '2024-03-06T03:00Z', '2024-03-05'],
]) {
  test(`in ${zone} at ${instant}, marks stay on their days, Today follows the zone, and 1900 stays`, async () => {
    const page = await at(zone, instant);
    assert.deepEqual(
      await page.$$eval('#marked >>> [part~=marked], #marked >>> [part~=selected]', (days) =>
        days.map((day) => day.ariaLabel).sort(),
      ),
      ['Sunday, March 10, 2024', 'Tuesday, March 5, 2024'],
    );
    for (const id of ['zoned', 'local']) await page.click(`#${id} >>> button.today`);
    assert.deepEqual([await valueOf(page, '#zoned'), await valueOf(page, '#local')], ['2024-03-06', localDay]);
    await page.click('#old >>> .opener');
    await page.keyboard.press('Escape');
    await page.click('#old >>> input');
    await page.keyboard.press('Enter');
    await shows(page, 'p', 'Next');
    assert.equal(new URL(page.url()).search, '?old=1900-01-01');
  });
}

test('Back restores a chosen day, and text that could not be read', async () => {
  const page = await at('Asia/Dhaka', '2024-03-05T12:00Z');
  await page.click('#marked >>> [part~=marked]');
  await page.type('#old >>> input', 'x');
  await page.goto(`${origin}/next`);
  await page.goBack();
  await page.waitForSelector('#old:invalid', { visible: true });
  assert.equal(await valueOf(page, '#marked'), '2024-03-05');
  assert.match(await valueOf(page, '#old >>> input'), /x/);
});

test("the demo's calendar gets its prices and its full days from the server, and a finger chooses", async () => {
  const page = await open(`${await listen(createApp())}/dates`);
  await page.waitForSelector('.rooms >>> [part~=disabled][title]', { visible: true });
  const day = await page.$('.rooms >>> td:not([aria-disabled], [part~=boundary])');
  assert.match(await day.evaluate(({ textContent }) => textContent), /\$(95|140)/);
  await day.tap();
  await page.waitForSelector('.rooms >>> td[aria-selected=true]', { visible: true });
});
