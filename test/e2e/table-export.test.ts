import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { GALLERIES } from '../../demo/examples/galleries.js';
import { listen, open } from '../support/browser.js';

const origin = await listen(createApp());
const TABLES = 'x-data-table,x-extended-data-table,x-tree-table';

/** Runs in the page. Returns each table's export, and the text of its drawn cells as the browser lays it out. */
function readTables(selector) {
  const tables = [...document.querySelectorAll(selector)].filter((table) => table.checkVisibility());
  return Promise.all(
    tables.map(async (table) => {
      while (table.matches(':state(loading)')) await new Promise(requestAnimationFrame);
      const csv = await table.toCsv({ separator: '\t' });
      const trs = table.querySelector(':scope>.x-table-view table').querySelectorAll(':scope>tbody>.x-body-row');
      // A merged cell is the notice of an `x-cell`, which an export leaves out.
      const rows = [...trs]
        .filter((tr) => !tr.querySelector(':scope>[colspan]'))
        .map((tr) =>
          [...tr.cells].map((td) => {
            const field = td.querySelector('input:not([type=checkbox],[type=radio])');
            const captions = [...td.querySelectorAll('button,.x-group-count')].map(({ innerText }) => innerText);
            return field?.value ?? captions.reduce((text, caption) => text.replace(caption, ''), td.innerText);
          }),
        );
      return { name: table.label ?? table.id, csv, rows };
    }),
  );
}

const tidy = (text) => text.replace(/\s+/g, ' ').trim();
const cellsOf = (line) => line.split('\t').map((cell) => tidy(cell.replace(/^"|"$/g, '').replaceAll('""', '"')));

/** Whether an exported cell is the displayed text, or the plain value that the text formats. */
function agrees(exported, shown) {
  if (exported === shown || exported === { Yes: 'true', No: 'false' }[shown]) return true;
  // The label of a pivot's row starts with the groups around it.
  if (exported.endsWith(` / ${shown}`)) return true;
  // Some dates show no year.
  if (/^\d{4}-\d\d-\d\d/.test(exported))
    return [shown, `${shown} ${exported.slice(0, 4)}`]
      .map(Date.parse)
      .includes(Date.parse(exported.padEnd(16, 'T00:00')));
  const [, number, decimals = ''] = /^\D*?(-?\d+(?:\.(\d+))?)\D*$/.exec(shown.replaceAll(',', '')) ?? [];
  return !!exported && Math.abs(number - exported) <= 0.501 * 10 ** -decimals.length;
}

/** Whether a line of the export holds the cells of a row in their order. It may have more, such as a tree's level. */
function holds(line, row) {
  const rest = line.values();
  return row.every((shown) => {
    for (const exported of rest) if (agrees(exported, shown)) return true;
    return false;
  });
}

const galleries = GALLERIES.filter(({ examples }) =>
  examples.some(({ markup }) => /<x-(\w+-)*(data|tree)-table/.test(markup)),
);

for (const { path } of galleries) {
  test(`the export of every table on ${path} holds what its cells show`, async () => {
    const page = await open(origin + path);
    const tables = await page.evaluate(readTables, TABLES);
    assert.ok(tables.some(({ rows }) => rows.length));
    const missing = tables.flatMap(({ name, csv, rows }) => {
      const lines = csv.split('\r\n').slice(1, -1).map(cellsOf);
      // Text that is the same in every row, such as that of a link, is no data.
      const varies = (_, at) => rows.length < 2 || rows.some((row) => row[at] !== rows[0][at]);
      const lacking = rows
        .map((row) => row.filter(varies).map(tidy).filter(Boolean))
        .filter((row) => !lines.some((line) => holds(line, row)));
      return lacking.map((row) => `${name}: ${row.join(' | ')}`);
    });
    assert.deepEqual(missing, []);
  });
}
