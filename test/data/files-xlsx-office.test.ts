import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readSheet } from '../../src/data/files/read-any.js';
import { runWhole } from '../../src/data/slices.js';
import { readXlsx } from '../../src/data/xlsx/read-xlsx.js';
import { convert, withLibreOffice } from '../support/libre-office.js';

const cell = (attributes, content = '') => `<table:table-cell ${attributes}>${content}</table:table-cell>`;
const text = (content, more = '') => cell(`office:value-type="string" ${more}`, `<text:p>${content}</text:p>`);
const number = (value) => cell(`office:value-type="float" office:value="${value}"`);
const typed = (type, value) =>
  cell(`table:style-name="${type}" office:value-type="${type}" office:${type}-value="${value}"`);
const formula = (source) => cell(`table:formula="of:=${source}"`);
const COVERED = '<table:covered-table-cell/>';

const ROWS = [
  [text('Orders in March', 'table:number-columns-spanned="7"')],
  [cell('')],
  ['Customer', 'Zip', 'Day', 'Time', 'Paid', 'Net', 'Gross'].map((heading) => text(heading)),
  [
    text('Zoë <text:span text:style-name="bold">&amp; Co</text:span>', 'table:number-rows-spanned="2"'),
    ...[text('01234'), typed('date', '2026-03-14'), typed('time', 'PT09H30M'), typed('boolean', true)],
    ...[number(10.5), formula('[.F4]*2')],
  ],
  [COVERED, text('99999'), typed('date', '1850-01-02'), cell(''), typed('boolean', false), number(-2), formula('1/0')],
  [
    text('Bo'),
    text('50000'),
    typed('date', '2026-12-31'),
    typed('time', 'PT18H'),
    typed('boolean', true),
    number(1),
    number(2),
  ],
  [text('Total'), cell('table:number-columns-repeated="4"'), formula('SUM([.F4:.F6])')],
];

const NAMESPACES = {
  office: 'office:1.0',
  table: 'table:1.0',
  text: 'text:1.0',
  style: 'style:1.0',
  number: 'datastyle:1.0',
  fo: 'xsl-fo-compatible:1.0',
  of: 'of:1.2',
};

const SPREADSHEET = `<?xml version="1.0" encoding="UTF-8"?>
<office:document office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet"
  ${Object.entries(NAMESPACES)
    .map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}"`)
    .join(' ')}>
  <office:automatic-styles>
    <number:date-style style:name="date-format"><number:day/><number:text>.</number:text><number:month/><number:text>.</number:text><number:year/></number:date-style>
    <number:time-style style:name="time-format"><number:hours/><number:text>:</number:text><number:minutes number:style="long"/></number:time-style>
    <number:boolean-style style:name="boolean-format"><number:boolean/></number:boolean-style>
    ${['date', 'time', 'boolean'].map((name) => `<style:style style:name="${name}" style:family="table-cell" style:data-style-name="${name}-format"/>`).join('')}
    <style:style style:name="bold" style:family="text"><style:text-properties fo:font-weight="bold"/></style:style>
  </office:automatic-styles>
  <office:body><office:spreadsheet><table:table table:name="March">
    ${ROWS.map((cells) => `<table:table-row>${cells.join('')}</table:table-row>`).join('')}
  </table:table></office:spreadsheet></office:body>
</office:document>`;

test('a workbook that LibreOffice saved is read', withLibreOffice, async () => {
  const { orders } = await convert({ 'orders.fods': SPREADSHEET }, 'xlsx');
  const { fields, value, remarks, warnings } = runWhole(readSheet(readXlsx(orders, 'March', 256), {}));
  assert.deepEqual(
    [fields, ...value.map(Object.values)],
    [
      ['Customer', 'Zip', 'Day', 'Time', 'Paid', 'Net', 'Gross'],
      ['Zoë & Co', '01234', '2026-03-14', '09:30', true, 10.5, 21],
      ['Zoë & Co', '99999', '1850-01-02', null, false, -2, null],
      ['Bo', '50000', '2026-12-31', '18:00', true, 1, 2],
      ['Total', null, null, null, null, 9.5, null],
    ],
  );
  assert.deepEqual([...remarks], [value[3]]);
  assert.match(warnings.at(-1), /line 5 has the error #DIV\/0! in the column "Gross"/);
});
