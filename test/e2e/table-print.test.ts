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

/** Opens a table that scrolls, whose amounts grow longer from row to row. */
async function openAmounts(count, attributes = '') {
  const rows = Array.from({ length: count }, (_, id) => ({ id, amount: id * 1000 }));
  const table = `<x-data-table src="/rows" ${attributes}><x-scrolling horizontal></x-scrolling><x-column-resizing></x-column-resizing>
    <x-column field="id" footer="Total"></x-column><x-column field="amount" format="currency:EUR"></x-column></x-data-table>`;
  const app = site()
    .get('/', (c) => c.html(htmlPage(table)))
    .get('/rows', (c) => {
      const { pageStart = 0, pageSize = count } = c.req.query();
      return c.json({ rows: rows.slice(+pageStart, +pageStart + +pageSize), totalRowCount: count });
    });
  const page = await open(await listen(app));
  await page.waitForSelector('.x-cell');
  return page;
}

async function startPrinting(page) {
  await page.evaluate('dispatchEvent(new Event("beforeprint"))');
  await page.emulateMediaType('print');
}

printTest('the header and the footer do not stick, which would print them over rows', async () => {
  const page = await openAmounts(20);
  await startPrinting(page);
  const positions = await page.$$eval('thead,tfoot', (all) => all.map((each) => getComputedStyle(each).position));
  assert.deepEqual(positions, ['static', 'static']);
});

printTest('a header’s label is not in a button’s box, which Chrome prints empty after the first page', async () => {
  const page = await openAmounts(20);
  await startPrinting(page);
  assert.equal(await page.$eval('.x-sort', (button) => getComputedStyle(button).display), 'contents');
});

printTest('a server’s table prints the loaded rows around the view', async () => {
  const page = await openAmounts(5000, 'custom-data-providing');
  await page.waitForSelector('.x-spacer');
  await page.$eval('.x-scroller', (box) => (box.scrollTop = box.scrollHeight));
  await page.waitForSelector('[aria-rowindex="5001"]');
  await startPrinting(page);
  const ids = await page.$$eval('.x-body-row', (rows) => rows.map(({ cells }) => cells[0].textContent));
  assert.deepEqual([ids.length, ids[0], ids.at(-1)], [100, '4900', '4999']);
});

printTest('amounts are printed whole although their column has been made narrow', async () => {
  const page = await openAmounts(200);
  await page.$eval('x-data-table', (table) => {
    table.state = { version: 1, widths: { id: 660, amount: 50 } };
    return table.updateComplete;
  });
  await startPrinting(page);
  await page.setViewport({ width: 700, height: 900 });
  const cutOff = await page.$$eval('.x-cell', (cells) =>
    cells.filter((td) => td.scrollWidth > td.clientWidth || td.getBoundingClientRect().right > 700),
  );
  assert.equal(cutOff.length, 0);
});

/** Returns the line that is printed above the table. */
const noteOf = (page) => page.$eval('.x-table-view', (view) => getComputedStyle(view, '::before').content);

printTest('the paper says which rows it has, unless it has all', async () => {
  const [some, all] = [await openAmounts(5000, 'custom-data-providing'), await openAmounts(20)];
  for (const page of [some, all]) await startPrinting(page);
  assert.match(await noteOf(some), /Only rows 1–\d+ of 5,000 are printed/);
  assert.equal(await noteOf(all), 'none');
});

/** Prints a pivot with a column for each of `count` weeks, and returns the cells of its first row that are on the paper. */
async function printPivot(count) {
  const rows = Array.from({ length: count }, (_, week) => ({ region: 'North', week, amount: 123456.78 }));
  const table = `<x-data-table src="/rows"><x-row-grouping group-by="region" pivot-by="week"></x-row-grouping>
    <x-column field="region"></x-column><x-column field="week"></x-column>
    <x-column field="amount" format="currency:EUR" summary="sum"></x-column></x-data-table>`;
  const app = site()
    .get('/', (c) => c.html(htmlPage(table)))
    .get('/rows', (c) => c.json(rows));
  const page = await open(await listen(app));
  await page.waitForSelector('.x-wide .x-group-row');
  await page.$eval('.x-scroller', (box) => (box.scrollLeft = box.scrollWidth));
  await startPrinting(page);
  await page.setViewport({ width: 700, height: 900 });
  const cells = await page.$$eval('.x-group-row > td', (all) =>
    all
      .filter((td) => td.checkVisibility())
      .map((td) => {
        const { left, right, height } = td.getBoundingClientRect();
        return { text: td.textContent, isWhole: left >= 0 && right <= 700 && height < 25 };
      }),
  );
  assert.ok(cells.every(({ isWhole }) => isWhole));
  return { texts: cells.map(({ text }) => text), note: await noteOf(page) };
}

printTest('a pivot of 24 columns is printed whole, with its total', async () => {
  const { texts, note } = await printPivot(24);
  assert.deepEqual([texts.length, texts.at(-1), note], [26, '€2,962,962.72', 'none']);
});

printTest('the paper says which columns it has if they cannot all be scaled to fit', async () => {
  const { texts, note } = await printPivot(60);
  assert.match(texts[0], /North/);
  assert.equal(note, `"Only columns 1–${texts.length} of 62 are printed."`);
});

printTest('a checkbox is printed with its background, on which the tick is drawn', async () => {
  const page = await openAmounts(2, 'row-key="id"');
  await page.$eval('x-data-table', (table) =>
    table.insertAdjacentHTML(
      'afterbegin',
      '<x-multiple-row-selection></x-multiple-row-selection><x-selection-column></x-selection-column>',
    ),
  );
  await page.waitForSelector('td .x-tick');
  await startPrinting(page);
  assert.equal(await page.$eval('td .x-tick', (box) => getComputedStyle(box).printColorAdjust), 'exact');
});
