import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MAX_CELLS, TooManyCells } from '../../src/data/clipboard/clip.js';
import { readClip } from '../../src/data/clipboard/read-clip.js';
import { bandsOf } from '../../src/data/clipboard/rectangles.js';
import { seriesOf } from '../../src/data/clipboard/series.js';
import { dateCell, numberCell } from '../../src/data/clipboard/typed-cells.js';
import { writeClip } from '../../src/data/clipboard/write-clip.js';
import { runWhole } from '../../src/data/slices.js';

const valueOf = (cell) => cell.number ?? cell.date ?? cell.boolean ?? cell.text;
const read = ({ text = '', html = '' }) => runWhole(readClip({ text, html })).map((row) => row.map(valueOf));

describe('pasted text', () => {
  for (const [name, text, expected] of [
    ['a line break at the end', 'a\tb\r\n', [['a', 'b']]],
    ['an empty line', 'a\n\nb\n\n', [['a'], [''], ['b'], ['']]],
    ['one empty cell', '\r\n', [['']]],
    ['quoted cells', '"a\tb"\t"c\r\n""d"""\n', [['a\tb', 'c\n"d"']]],
    [
      'quotes that are only characters',
      '5" nail\t"big" one\t"open\nb\tc\td',
      [
        ['5" nail', '"big" one', '"open'],
        ['b', 'c', 'd'],
      ],
    ],
    [
      'lines of different lengths',
      'a\nb\tc',
      [
        ['a', ''],
        ['b', 'c'],
      ],
    ],
    ['apostrophes', "'=1\t'tis", [['=1', "'tis"]]],
  ])
    it(`is read with ${name}`, () => assert.deepEqual(read({ text }), expected));

  it('is refused past the limit', () => {
    assert.equal(read({ text: 'a\n'.repeat(MAX_CELLS) }).length, MAX_CELLS);
    assert.throws(() => read({ text: 'a\n'.repeat(MAX_CELLS + 1) }), TooManyCells);
    assert.throws(() => read({ text: `${'\t'.repeat(1000)}${'\na'.repeat(1000)}` }), TooManyCells);
  });
});

describe('pasted HTML', () => {
  it('is read as Excel writes it', () => {
    const html = `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta name=ProgId content=Excel.Sheet>
      <style><!--table {mso-displayed-decimal-separator:"\\.";} .xl65 {mso-number-format:"Short Date";}--></style></head>
      <body link="#0563C1"><table border=0 width=192 style='border-collapse:
      collapse'><!--StartFragment--><col width=64 span=3>
      <tr height=20><td class=xl66 align=right x:num="1234.5678">1,234.57</td><td x:num>7</td>
        <td class=xl65 x:num="46447">3/1/2027</td></tr>
      <tr><td colspan=2 style='mso-ignore:colspan'>a long
        line<br>
        and<span style='mso-spacerun:yes'>&nbsp; </span>more</td><td x:bool="TRUE">TRUE</td></tr>
      <tr><td>&nbsp;</td><td x:num="44985">1-Mar-27</td><td>#####</td></tr>
      <![if supportMisalignedColumns]><tr height=0 style='display:none'><td></td><td></td><td></td></tr><![endif]>
      <!--EndFragment--></table></body></html>`;
    const text = '1,234.57\t7\t3/1/2027\r\n"a long line\nand  more"\t\tTRUE\r\n\t1-Mar-27\t99,000\r\n';
    assert.deepEqual(read({ html, text }), [
      [1234.5678, '7', '2027-03-01'],
      ['a long line\nand  more', '', true],
      ['', '2027-03-01', '99,000'],
    ]);
  });

  it('is read as Google Sheets writes it', () => {
    const value = (json) => `data-sheets-value="${JSON.stringify(json).replaceAll('"', '&quot;')}"`;
    const html = `<meta charset='utf-8'><google-sheets-html-origin><style type="text/css"><!--td {border: 1px solid #ccc;}--></style>
      <table data-sheets-root="1"><colgroup><col width="100"/></colgroup><tbody>
      <tr><td rowspan="2" ${value({ 1: 2, 2: 'a  >\nb' })}><span><div>a &gt;<br/>b</div></span></td>
        <td ${value({ 1: 3, 3: 0.12345 })} data-sheets-formula="=R[1]C[0]">12%</td><td ${value({ 1: 4, 4: 1 })}>TRUE</td></tr>
      <tr><td ${value({ 1: 3, 3: 46447.75 })}>01.03.2027 18:00:00</td><td>no attribute</td></tr></tbody></table>`;
    assert.deepEqual(read({ html }), [
      ['a  >\nb', 0.12345, true],
      ['', '2027-03-01T18:00', 'no attribute'],
    ]);
    assert.deepEqual(read({ html: `<span data-sheets-root="1" ${value({ 1: 3, 3: 2.5 })}>$3</span>` }), [[2.5]]);
  });

  it('gives a text column all digits of a long number', () => {
    const [[cell]] = runWhole(readClip({ text: '4.00638E+12', html: '<td x:num="4006381333931">4.00638E+12</td>' }));
    assert.equal(cell.text, '4006381333931');
  });

  it('takes no amount for a date', () => {
    const html = '<td sdval="1905">1905</td><td sdval="3000">3,000.00</td><td sdval="46447">46,447 EUR</td>';
    assert.deepEqual(read({ html }), [[1905, 3000, 46447]]);
  });

  it('gives way to the text if it is not just one table', () => {
    for (const html of ['<p>x</p>', 'x<table><td>a</table>', '<table><td>a</table><table><td>b</table>', '<td a="'])
      assert.deepEqual(read({ html, text: 'plain' }), [['plain']]);
  });

  it('is refused if its merged cells exceed the limit', () => {
    assert.throws(() => read({ html: '<td colspan=99999 rowspan=99999>a' }), TooManyCells);
  });
});

describe('copied cells', () => {
  it('come back the same from either form, and none starts a formula', () => {
    const pieces = ['=', '+', '-', '@', "'", '"', '\t', '\n', ' ', '\xa0', '1', 'a', '<', '&amp;', ';', ','];
    let seed = 1;
    const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
    const randomText = () => Array.from({ length: random(5) }, () => pieces[random(pieces.length)]).join('');
    const texts = Array.from({ length: 1500 }, () => [randomText(), randomText()]);
    const { text, html } = writeClip(texts.map((row) => row.map((text) => ({ text }))));
    for (const forms of [{ text }, { html }, { text, html }]) assert.deepEqual(read(forms), texts);
    assert.doesNotMatch(html, /<td(?:[^>']|'[^']*')*>\s*(?:[=+@]|-(?!1+<))/);
  });

  it('have numbers in the locale, and exact values in the HTML', () => {
    const written = writeClip([[numberCell(0.1 + 0.2, 'de'), numberCell(0.07, 'de', true), dateCell('2027-03-01')]]);
    assert.equal(written.text, '0,3\t7%\t2027-03-01\r\n');
    assert.deepEqual(read(written), [[0.1 + 0.2, 0.07, '2027-03-01']]);
  });
});

describe('a series', () => {
  const cellOf = (value) =>
    typeof value === 'number' ? numberCell(value, 'en') : /^\d{4}-/.test(value) ? dateCell(value) : { text: value };

  for (const [given, before, ...after] of [
    [[5], 5, 5, 5],
    [[0.1, 0.2], 0, 0.3, 0.4],
    [[10, 7], 13, 4, 1, -2],
    [[1, 2, 4], 4, 1, 2],
    [['2028-02-28'], '2028-02-27', '2028-02-29', '2028-03-01'],
    [['2027-03-21', '2027-03-28'], '2027-03-14', '2027-04-04'],
    [['2026-12-30', '2027-01-30'], '2026-11-30', '2027-02-28', '2027-03-30'],
    [['2027-03-01T23:00', '2027-03-01T23:30'], '2027-03-01T22:30', '2027-03-02'],
    [['Week 08', 'Week 09'], 'Week 07', 'Week 10'],
    [['M8'], 'M8', 'M8'],
    [['a', 1], 1, 'a', 1],
  ]) {
    it(`continues ${given.join(', ')}`, () => {
      const series = seriesOf(given.map(cellOf), 'en');
      const distances = [-1, ...after.map((_, at) => given.length + at)];
      assert.deepEqual(distances.map(series).map(valueOf), [before, ...after]);
    });
  }
});

it('cuts overlapping rectangles into bands', () => {
  const rectangles = [
    { top: 2, bottom: 3, columnIds: ['b'] },
    { top: 0, bottom: 2, columnIds: ['a'] },
  ];
  assert.deepEqual(bandsOf(rectangles, ['a', 'b']).map(Object.values), [
    [0, 1, ['a']],
    [2, 2, ['a', 'b']],
    [3, 3, ['b']],
  ]);
});
