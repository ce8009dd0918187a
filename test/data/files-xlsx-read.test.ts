import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readSheet } from '../../src/data/files/read-any.js';
import { runWhole } from '../../src/data/slices.js';
import { readXlsx } from '../../src/data/xlsx/read-xlsx.js';
import { sheetXml, workbook, workbookFiles, zip } from '../support/workbooks.js';

const _ = undefined;
const read = (bytes, { limit = 256, ...settings } = {}) =>
  runWhole(readSheet(readXlsx(bytes, settings.sheet, limit), settings));
const table = ({ fields, value }) => [fields, ...value.map(Object.values)];
/** Returns what some cells below one heading are read as. */
const column = (cells, options = {}) =>
  read(workbook([['a'], ...cells.map((cell) => [cell])], options), { headerLine: 1, ...options }).value.map(
    ({ a }) => a,
  );
const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;

const PEOPLE = [
  ['Name', 'Age', 'Member'],
  ['Ada', 36, true],
  ['Bo', 1.234, false],
];
const PEOPLE_FILES = workbookFiles({ Data: sheetXml(PEOPLE) });
const changed = (change) =>
  zip(Object.fromEntries(Object.entries(PEOPLE_FILES).map(([path, xml]) => [path, change(xml)])));

test('numbers and booleans keep their values in any locale', () => {
  const content = read(workbook(PEOPLE), { locale: 'de-DE' });
  assert.deepEqual([table(content), content.warnings], [PEOPLE, []]);
});

test('shared text may have runs, reading aids, entities, CDATA and escapes', () => {
  const texts = [
    '<r><rPr><b/></rPr><t xml:space="preserve">Bold </t></r>\n<r><t>move</t></r>',
    '<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>',
    '<t>a &amp;lt; &#x1F600;&#233;<![CDATA[<&>]]><!-- <t>no</t> --></t>',
    '<t>a_x000D_b _x005F_x000D_</t>',
  ];
  const cells = texts.map((_, at) => `<c t="s"><v>${at}</v></c>`);
  assert.deepEqual(column(cells, { texts }), ['Bold move', '東京', 'a &lt; 😀é<&>', 'a\rb _x000D_']);
});

test('a formula gives its saved result', () => {
  assert.deepEqual(column(['<c><f>1+1</f><v>2</v></c>', '<c><f t="shared" si="0"/><v>3</v></c>']), [2, 3]);
  assert.deepEqual(column(['<c t="str"><f>A1&amp;"b"</f><v>ab</v></c>']), ['ab']);
});

for (const [cell, words] of [
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'the error #DIV/0!'],
  ['<c><f>1+1</f><v/></c>', 'a formula with no saved result'],
]) {
  test(`a cell with ${words} is blank, and gives a warning`, () => {
    const { value, warnings } = read(workbook([...PEOPLE, ['Cy', cell, true]]));
    assert.deepEqual(
      [value[2].Age, warnings],
      [null, [`line 4 has ${words} in the column "Age". Such cells are blank.`]],
    );
  });
}

for (const [format, number, expected] of [
  [14, 46095, '2026-03-14'],
  [22, 46095, '2026-03-14T00:00'],
  [22, 46095.999988425923, '2026-03-14T23:59:59'],
  [31, 46095, '2026-03-14'],
  [14, 1, '1900-01-01'],
  [14, 61, '1900-03-01'],
  [14, -30876, '1815-06-18'],
  [14, 1e12, 1e12],
  ['[$-407]dd\\.mm\\.yyyy;@', 46095.5, '2026-03-14T12:00'],
  ['MMM', 46095, '2026-03-14'],
  [20, 0.3958333333, '09:30'],
  ['hh:mm:ss.00 AM/PM', 0.75, '18:00:00'],
  ['[h]:mm', 1.5, '36:00'],
  ['00000', 1234, '01234'],
  ['0.0 "days"', 12, 12],
  ['General" m"', 12, 12],
  ['[Red]#,##0\\ \\d;[$kr-41D]', 12, 12],
  ['0.00E+00', 12, 12],
  [9, 0.15, 0.15],
]) {
  test(`${number} in the format ${format} is ${expected}`, () => {
    assert.deepEqual(column([styled(1, number)], { formats: [format] }), [expected]);
  });
}

test('a workbook may count its days from 1904', () => {
  assert.deepEqual(column([styled(1, 44633)], { formats: [14], from1904: true }), ['2026-03-14']);
});

test('a date may be ISO text', () => {
  const cells = ['2026-03-14T00:00:00Z', '2026-03-14T09:30:00'].map((text) => `<c t="d"><v>${text}</v></c>`);
  assert.deepEqual(column(cells), ['2026-03-14', '2026-03-14T09:30:00']);
});

test('text is converted as in CSV, and codes stay text', () => {
  assert.deepEqual(column([1.5, '2.25', 'n/a']), [1.5, 2.25, null]);
  assert.deepEqual(column(['14.03.2026']), ['2026-03-14']);
  assert.deepEqual(column(['007', '12']), ['007', '12']);
  assert.deepEqual(column(['<c><v>12345678901234567891</v></c>']), ['12345678901234567891']);
});

test('a code far down keeps a long column of digits as text', () => {
  const values = column([...Array(3000).fill('12'), '007']);
  assert.deepEqual([values[0], values.at(-1)], ['12', '007']);
});

test('a declared type decides how a number is read', () => {
  assert.deepEqual(column([12, 0.1 + 0.2], { types: new Map([['a', 'text']]) }), ['12', '0.3']);
  assert.deepEqual(column([46095, 20260315], { types: new Map([['a', 'date']]) }), ['2026-03-14', '2026-03-15']);
});

test('a word among numbers is kept, and named in a warning', () => {
  const { value, warnings } = read(workbook([['a'], [1], [2], ['tbd'], [3], [4]]));
  assert.deepEqual(
    [value[2].a, warnings],
    ['tbd', ['the column "a" has the text "tbd" among its values. Mend that cell.']],
  );
});

test('cells are placed by their references, past empty rows and columns', () => {
  const text = (at, text) => `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = `<row r="3">${text('C3', 'a')}${text('AB3', 'b')}</row><row r="7"><c r="AB7"><v>2</v></c></row><row><c r="C8"><v>1</v></c></row>`;
  assert.deepEqual(table(read(workbook(rows))), [
    ['a', 'b'],
    [null, 2],
    [1, null],
  ]);
});

test('a title is left out, and a total stays as a remark', () => {
  const rows = [['Members in March'], [], ...PEOPLE, ['Total', 37.234]];
  const content = read(workbook(rows, { merges: ['A1:C1'] }));
  assert.deepEqual(table(content), [...PEOPLE, ['Total', 37.234, null]]);
  assert.deepEqual([...content.remarks], [content.value[2]]);
});

/** Returns the first cells of the remarks of a sheet whose rows each start with their level in the outline. */
function outlineRemarks(rows, properties = '') {
  const levels = [0, ...rows.map(([level]) => level)];
  const xml = sheetXml([['Name', 'Team', 'Amount'], ...rows.map(([, ...cells]) => cells)])
    .replaceAll('<row>', () => `<row outlineLevel="${levels.shift()}">`)
    .replace('<sheetData>', `${properties}<sheetData>`);
  const { value, remarks } = read(zip(workbookFiles({ Data: xml })));
  return value.filter((row) => remarks?.has(row)).map(({ Name }) => Name);
}
const ABOVE = '<sheetPr><outlinePr summaryBelow="0"/></sheetPr>';

test('the summaries above the groups of an outline are remarks, as are the totals that close them', () => {
  const rows = [
    [0, 'North', _, 9],
    [1, 'Week 1', _, 4],
    [2, 'Ada', 'Red', 1],
    [2, 'Bo', 'Red', 3],
    [2, 'Total', _, 4],
    [1, 'Week 2', _, 5],
    [2, 'Cy', 'Red', 5],
    [0, 'Total', _, 9],
  ];
  assert.deepEqual(outlineRemarks(rows, ABOVE), ['North', 'Week 1', 'Total', 'Week 2', 'Total']);
});

test('subtotals are below their rows unless the sheet says otherwise', () => {
  const rows = [
    [2, 'Ada', 'Red', 1],
    [2, 'Bo', 'Red', 3],
    [1, 'Reds', 'Red', 4],
    [2, 'Cy', 'Blue', 5],
    [1, 'Blues', 'Blue', 5],
    [0, 'All', 'Both', 9],
  ];
  assert.deepEqual(outlineRemarks(rows), ['Reds', 'Blues', 'All']);
});

test('a full row with values of its own stays a record, although it heads others', () => {
  assert.deepEqual(
    outlineRemarks(
      [
        [0, 'Ada', 'Red', 7],
        [1, 'Bo', 'Red', 3],
        [1, 'Cy', 'Red', 5],
      ],
      ABOVE,
    ),
    [],
  );
});

test('a title that is merged across the table is not a group, even above text alone', () => {
  const rows = [['Towns'], ['Town', 'Land'], ['Lyon', 'France'], ['Osaka', 'Japan']];
  assert.deepEqual(table(read(workbook(rows, { merges: ['A1:B1'] }))), rows.slice(1));
});

test('header-line counts the rows of the sheet', () => {
  const bytes = workbook([['x', 'y', 'z'], [], ...PEOPLE]);
  assert.deepEqual(table(read(bytes, { headerLine: 3 })), PEOPLE);
  assert.deepEqual(read(bytes, { headerLine: 0 }).fields, ['Column 1', 'Column 2', 'Column 3']);
  assert.throws(() => read(bytes, { headerLine: 2 }), /header-line="2" names a line that is empty/);
});

test('a cell that is merged downwards gives its value to each row', () => {
  const rows = [
    ['Team', 'Name'],
    ['Red', 'Ada'],
    [_, 'Bo'],
    [_, 'Cy'],
  ];
  assert.deepEqual(
    read(workbook(rows, { merges: ['A2:A3'] })).value.map(({ Team }) => Team),
    ['Red', 'Red', null],
  );
});

for (const merges of [['A1:A2'], []]) {
  test(`groups tell equal headings apart, ${merges.length ? 'with' : 'without'} a heading that is merged downwards`, () => {
    const rows = [
      ['Name', 'Plan', _, 'Actual'],
      [_, 'Q1', 'Q2', 'Q1', 'Note'],
      ['Ada', 1, 2, 3, 'ok'],
    ];
    const { fields, warnings } = read(workbook(rows, { merges: [...merges, 'B1:C1', 'D1:E1'] }));
    assert.deepEqual([fields, warnings], [['Name', 'Plan Q1', 'Q2', 'Actual Q1', 'Note'], []]);
  });
}

test('a heading that is merged across two columns leaves the first row a row', () => {
  const rows = [
    ['Name', 'Address'],
    ['Ada', 'High Street', 'Leeds'],
    ['Bo', 'Low Road', 'York'],
  ];
  assert.deepEqual(table(read(workbook(rows, { merges: ['B1:C1'] }))).slice(1), rows.slice(1));
});

test('headings that are merged downwards leave the first row a row', () => {
  const rows = [['Name', 'Age'], [], ['Ada', 36], ['Bo', 9]];
  assert.deepEqual(table(read(workbook(rows, { merges: ['A1:A2', 'B1:B2'] }))), rows.toSpliced(1, 1));
});

const SHEETS = zip(
  workbookFiles(Object.fromEntries(['(Lists)', 'March', 'Q1 2026'].map((name) => [name, sheetXml([['a'], [name]])]))),
);

for (const [sheet, name] of [
  [_, 'March'],
  ['q1 2026', 'Q1 2026'],
  ['2', 'Q1 2026'],
  ['Lists', '(Lists)'],
]) {
  test(`sheet=${sheet} chooses ${name}`, () => assert.deepEqual(read(SHEETS, { sheet }).value, [{ a: name }]));
}

test('a sheet that is not there gives the names of those that are', () => {
  const message = 'The workbook has no sheet “3”. Its sheets are “Lists” (hidden), “March”, “Q1 2026”.';
  assert.throws(() => read(SHEETS, { sheet: '3' }), { message });
});

test('without a sheet, a warning names those that are left out', () => {
  const { value, warnings } = read(zip(workbookFiles({ Cover: sheetXml([]), Data: sheetXml(PEOPLE) })));
  assert.deepEqual(
    [value, warnings],
    [[], ['only the sheet "Cover" is read. Set sheet to that name, or to one of: Data.']],
  );
});

for (const [form, change] of Object.entries({
  prefixes: (xml) =>
    xml
      .replace(/<(\/?)(?=\w)/g, '<$1x:')
      .replace('xmlns=', 'xmlns:x=')
      .replace(/\br(?=:id|=)/g, 'rel'),
  'absolute targets': (xml) => xml.replace(/Target="(xl\/)?/g, 'Target="/XL/'),
  'indents and single quotes': (xml) =>
    `\ufeff<?xml version="1.0"?>\r\n${xml.replaceAll('><', '>\r\n <').replaceAll('"', "'")}`,
  'UTF-16': (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le'),
})) {
  test(`the XML may have ${form}`, () => assert.deepEqual(table(read(changed(change))), PEOPLE));
}

test('text survives wherever the pieces of the XML are cut', () => {
  const cells = Array.from({ length: 6000 }, (_, at) => `é😀&amp;${'x'.repeat(at % 7)}`);
  assert.deepEqual(
    column(cells),
    cells.map((text) => text.replace('&amp;', '&')),
  );
});

/** Calls `change` with the bytes from the start of each entry of the directory. */
function withEntries(bytes, change) {
  const copy = Buffer.from(bytes);
  for (let at = copy.indexOf('PK\x01\x02'); at >= 0; at = copy.indexOf('PK\x01\x02', at + 1)) change(copy.subarray(at));
  return copy;
}

test('the sizes and positions may be in zip64 fields', () => {
  const plain = withEntries(zip(PEOPLE_FILES, { level: 0, extra: { 99: new Uint8Array(24) } }), (entry) => {
    entry.writeUInt16LE(1, 46 + entry.readUInt16LE(28));
    for (const [at, field] of [24, 20, 42].entries()) {
      entry.writeUInt32LE(entry.readUInt32LE(field), 50 + entry.readUInt16LE(28) + 8 * at);
      entry.writeUInt32LE(0xffffffff, field);
    }
  });
  const end = plain.subarray(-22);
  const records = Buffer.alloc(76);
  records.write('PK\x06\x06');
  records.writeUInt32LE(end.readUInt32LE(16), 48);
  records.write('PK\x06\x07', 56);
  records.writeUInt32LE(plain.length - 22, 64);
  end.writeUInt32LE(0xffffffff, 16);
  assert.deepEqual(table(read(Buffer.concat([plain.subarray(0, -22), records, end]))), PEOPLE);
});

const LARGE = workbook('<row/>'.repeat(500_000));

test('a workbook that unpacks to more than the limit is refused', () => {
  assert.throws(() => read(LARGE, { limit: 2 }), /larger than the limit of 2 MB when it is unpacked/);
});

test('a directory that understates a size does not get past the limit', () => {
  const lying = withEntries(LARGE, (entry) => entry.writeUInt32LE(Math.min(entry.readUInt32LE(24), 5000), 24));
  const steps = readXlsx(lying, undefined, 2);
  assert.throws(() => Array.from({ length: 20 }, () => steps.next()), /damaged/);
});

test('a shared text counts towards the limit each time that it is used', () => {
  const bytes = workbook(Array(100).fill(['<c t="s"><v>0</v></c>']), { texts: [`<t>${'x'.repeat(30_000)}</t>`] });
  assert.throws(() => read(bytes, { limit: 2 }), /larger than the limit of 2 MB/);
});

test('a few cells that span a huge range are refused', () => {
  assert.throws(
    () => read(workbook('<row><c r="XFD1"><v>1</v></c></row>'.repeat(9)), { limit: 2 }),
    /limit of 100,000 cells/,
  );
});

const compound = (name) =>
  Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.alloc(1148), Buffer.from(name, 'utf16le')]);

for (const [file, bytes, message] of [
  ['an old .xls', compound('Workbook'), /old format of Office, such as \.xls\. Save it as \.xlsx/],
  ['an encrypted workbook', compound('EncryptedPackage'), /protected by a password/],
  ['an .ods', zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': '' }), /such as \.ods/],
  ['an .xlsb', changed((xml) => xml.replace('workbook.xml', 'workbook.bin')), /\.xlsb/],
  ['another zip file', zip({ 'rows.csv': 'a' }), /zip file, but not a workbook/],
  ['a truncated file', workbook(PEOPLE).subarray(0, -30), /damaged or incomplete/],
  ['a document type', changed((xml) => `<!DOCTYPE a [<!ENTITY b "c">]>${xml}`), /damaged/],
]) {
  test(`${file} is refused with its cause`, () => assert.throws(() => read(bytes), message));
}

test('a changed byte never changes the rows', () => {
  const bytes = workbook(PEOPLE);
  const check = (at, mask) => {
    let content;
    try {
      content = read(bytes.with(at, bytes[at] ^ mask));
    } catch ({ message }) {
      return assert.match(message, /^(The workbook|It is)/);
    }
    assert.deepEqual(table(content), PEOPLE);
  };
  fc.assert(fc.property(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), check), { seed: 19, numRuns: 300 });
});
