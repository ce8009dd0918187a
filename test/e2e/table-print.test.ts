import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const printTest = exceptInFirefox(test, 'its driver cannot emulate print');

for (const [count, scrolling] of [
  [8, ''],
  [8, '<x-scrolling horizontal></x-scrolling>'],
  [24, ''],
  [24, '<x-scrolling horizontal></x-scrolling>'],
]) {
  printTest(`all of ${count} columns fit on the paper ${scrolling ? 'with' : 'without'} x-scrolling`, async () => {
    const fields = Array.from({ length: count }, (_, at) => `measurement${at}`);
    const columns = fields.map((field, at) => `<x-column field="${field}" ${at ? '' : 'fixed'}></x-column>`);
    const app = site()
      .get('/', (c) => c.html(htmlPage(`<x-data-table src="/rows">${scrolling}${columns.join('')}</x-data-table>`)))
      .get('/rows', (c) => c.json([Object.fromEntries(fields.map((field) => [field, 1234.5]))]));
    const page = await open(await listen(app));
    await page.waitForSelector('.x-cell');
    await page.evaluate(
      'document.querySelector(".x-scroller").scrollLeft = 200; dispatchEvent(new Event("beforeprint"))',
    );
    await page.setViewport({ width: 700, height: 900 });
    await page.emulateMediaType('print');
    const cutOff = await page.$$eval(
      'th,td',
      (cells) =>
        cells.map((cell) => cell.getBoundingClientRect()).filter(({ left, right }) => left < 0 || right > 700).length,
    );
    assert.equal(cutOff, 0);
  });
}
