import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { readClip } from '../../src/data/clipboard/read-clip.js';
import { dateCell, numberCell } from '../../src/data/clipboard/typed-cells.js';
import { writeClip } from '../../src/data/clipboard/write-clip.js';
import { cellCodec } from '../../src/data/editing/cell-codec.js';
import { runWhole } from '../../src/data/slices.js';
import { withLibreOffice } from '../support/libre-office.js';
import { exchangeWithCalc } from '../support/office-clipboard.js';

const cell = (attributes, ...lines) =>
  `<table:table-cell ${attributes}>${lines.map((line) => `<text:p>${line}</text:p>`).join('')}</table:table-cell>`;
const text = (...lines) => cell('office:value-type="string"', ...lines);
const number = (value, style) => cell(`table:style-name="${style}" office:value-type="float" office:value="${value}"`);
const date = (value, style) =>
  cell(`table:style-name="${style}" office:value-type="date" office:date-value="${value}"`);
const COVERED = '<table:covered-table-cell/>';
const NAMESPACES = ['office', 'table', 'text', 'style', 'datastyle']
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');

const SOURCE_ROWS = [
  [text('Größe &amp; &lt;b&gt;'), text('two', 'lines'), text('"quoted" and<text:s text:c="3"/>spaced')],
  [number(1234.56789, 'amount'), number(0.125, 'share'), number(-0.5, 'Default')],
  [
    date('2027-03-01', 'day'),
    date('2027-12-24T18:30:00', 'moment'),
    cell('table:style-name="flag" office:value-type="boolean" office:boolean-value="true"'),
  ],
  [cell('table:number-columns-spanned="2" table:number-rows-spanned="2"', 'merged'), COVERED, text('007')],
  [COVERED, COVERED, text('=1+1')],
];

/** `automatic-order` makes Calc show a date as its locale does. */
const dateStyle = (name, time = '') => `
  <datastyle:date-style style:name="${name}" datastyle:automatic-order="true" datastyle:format-source="language">
    <datastyle:month/><datastyle:text>/</datastyle:text><datastyle:day/><datastyle:text>/</datastyle:text><datastyle:year/>${time}
  </datastyle:date-style>`;
const TIME =
  '<datastyle:text> </datastyle:text><datastyle:hours/><datastyle:text>:</datastyle:text><datastyle:minutes/>';
const cellStyle = (name, at) =>
  `<style:style style:name="${name}" style:family="table-cell" style:data-style-name="N${at + 1}"/>`;

const SOURCE = `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${NAMESPACES} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
  <office:automatic-styles>
    <datastyle:number-style style:name="N1">
      <datastyle:number datastyle:decimal-places="2" datastyle:min-integer-digits="1" datastyle:grouping="true"/>
    </datastyle:number-style>
    <datastyle:percentage-style style:name="N2">
      <datastyle:number datastyle:decimal-places="0" datastyle:min-integer-digits="1"/><datastyle:text>%</datastyle:text>
    </datastyle:percentage-style>
    ${dateStyle('N3')}${dateStyle('N4', TIME)}
    <datastyle:boolean-style style:name="N5"><datastyle:boolean/></datastyle:boolean-style>
    ${['amount', 'share', 'day', 'moment', 'flag'].map(cellStyle).join('')}
  </office:automatic-styles>
  <office:body><office:spreadsheet><table:table>
    ${SOURCE_ROWS.map((cells) => `<table:table-row>${cells.join('')}</table:table-row>`).join('')}
  </table:table></office:spreadsheet></office:body>
</office:document>`;

const texts = (...list) => list.map((text) => ({ text }));
const offeredIn = (locale) => [
  [numberCell(1234.567, locale), numberCell(-0.1, locale), numberCell(0.125, locale, true)],
  [dateCell('2027-03-01'), dateCell('2027-12-24T18:30'), { text: 'TRUE', boolean: true }],
  texts('Größe & <b>', '"quoted"', '007'),
  texts('=1+1', '@SUM(1)', 'a;=1+1'),
  texts('two\n=1+1', ' =1+1', '"=1+1"'),
];

for (const locale of ['en-US', 'de-DE']) {
  describe(`the clipboard of LibreOffice Calc in ${locale}`, withLibreOffice, () => {
    let copied, pasted;
    before(async () => {
      const offered = writeClip(offeredIn(locale));
      ({ copied, pasted } = await exchangeWithCalc({ locale, source: SOURCE, address: 'A1:C5', offered }));
    });

    it('is read with its texts, its exact values and its merged cells', () => {
      const values = runWhole(readClip(copied)).map((row) => row.map((cell) => cell.number ?? cell.date ?? cell.text));
      assert.deepEqual(values, [
        ['Größe & <b>', 'two\nlines', '"quoted" and   spaced'],
        [1234.56789, 0.125, -0.5],
        ['2027-03-01', '2027-12-24T18:30', 1],
        ['merged', '', '007'],
        ['', '', '=1+1'],
      ]);
    });

    it("is read as plain text, in the locale's numbers and dates", () => {
      const [, numbers, others] = runWhole(readClip({ text: copied.text, html: '' }));
      const read = (type, { text }, format) => cellCodec({ type, locale, format }).read(text);
      assert.deepEqual(
        numbers.map((cell) => read('number', cell)),
        [1234.57, 0.13, -0.5],
      );
      assert.deepEqual(
        [read('date', others[0]), read('date', others[1], { timeStyle: 'short' }), read('boolean', others[2])],
        ['2027-03-01', '2027-12-24T18:30:00', true],
      );
    });

    for (const form of ['html', 'text']) {
      it(`takes numbers and dates from our ${form}`, () => {
        const values = pasted[form].slice(0, 2).flatMap((row) => row.map(({ type, value }) => `${type} ${value}`));
        assert.deepEqual(values.slice(0, 5), [
          'float 1234.567',
          'float -0.1',
          'percentage 0.125',
          'date 2027-03-01',
          'date 2027-12-24T18:30:00',
        ]);
      });

      it(`finds no formula in our ${form}`, () => {
        assert.deepEqual(
          pasted[form].flat().filter(({ formula }) => formula),
          [],
        );
        assert.deepEqual(
          pasted[form].slice(3).map((row) => row.map(({ text }) => text.replace(/^'/, ''))),
          offeredIn(locale)
            .slice(3)
            .map((row) => row.map(({ text }) => text)),
        );
      });
    }

    it('keeps the texts and the boolean of our HTML as they are', () => {
      assert.deepEqual(
        pasted.html[2].map(({ type, text }) => `${type} ${text}`),
        ['string Größe & <b>', 'string "quoted"', 'string 007'],
      );
      assert.equal(pasted.html[1][2].type, 'boolean');
    });

    it('shows the numbers of our HTML in its own locale', () => {
      assert.equal(pasted.html[0][1].text, (-0.1).toLocaleString(locale));
    });
  });
}
