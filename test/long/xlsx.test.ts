import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runWhole } from '../../src/data/slices.js';
import { readXlsx } from '../../src/data/xlsx/read-xlsx.js';
import { htmlPage, listen, open, site } from '../support/browser.js';

test("a table with more rows than Excel's sheet holds continues on a second sheet", async () => {
  const page = await open(
    await listen(site().get('/', (c) => c.html(htmlPage('<x-data-table id="t" page-size="5"></x-data-table>')))),
  );
  const address = await page.evaluate(async () => {
    const table = document.querySelector('#t');
    table.value = Array.from({ length: 1_048_577 }, (_, at) => ({ id: at + 1 }));
    const reader = new FileReader();
    reader.readAsDataURL(await table.toXlsx());
    await new Promise((resolve) => (reader.onload = resolve));
    return reader.result;
  });
  const bytes = Buffer.from(address.split(',')[1], 'base64');
  const [first, second] = [1, 2].map((sheet) => runWhole(readXlsx(bytes, sheet, 256)).rows);
  assert.deepEqual([first.length, first.at(-1)], [1_048_576, { line: 1_048_576, values: [1_048_575] }]);
  assert.deepEqual(
    second.map(({ values }) => values[0]),
    ['ID', 1_048_576, 1_048_577],
  );
});
