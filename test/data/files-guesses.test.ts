import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAny } from '../../src/data/files/read-any.js';

const read = (text, hints) => readAny(Buffer.from(text), { name: 'a.csv', ...hints });
const readJson = (value, hints) => read(JSON.stringify(value), { name: 'a.json', ...hints });
const typed = (types) => ({ types: new Map(Object.entries(types)) });

/** Checks the header and the rows of a file, and that it gives no warning, or one that matches. */
function reads(name, text, table, warning?, hints?) {
  test(name, () => {
    const { fields, rows, warnings } = read(text, hints);
    assert.deepEqual([fields, ...rows.map((row) => fields.map((field) => row[field]))], table);
    assert.match(warnings.join('\n'), warning ?? /^$/);
  });
}

/** Does the same for one column of a comma-separated file. */
function readsColumn(name, cells, values, warning?, hints?) {
  const text = ['name,v', ...cells.map((cell) => `Ada,${cell}`)].join('\n');
  reads(name, text, [['name', 'v'], ...values.map((value) => ['Ada', value])], warning, hints);
}

// prettier-ignore
{
  reads('a header whose first cell is empty stays the header', ',score\nAda,1\nBo,2\nCy,3',
    [['Column 1', 'score'], ['Ada', 1], ['Bo', 2], ['Cy', 3]]);
  reads('a header with two empty cells stays the header', ',,score\nAda,x,1\nBo,y,2',
    [['Column 1', 'Column 2', 'score'], ['Ada', 'x', 1], ['Bo', 'y', 2]]);

  const STATEMENT = 'Account:;Current;\nPeriod:;March;\n;;\nDate;Payee;Amount\n14.03.2026;Ada;-1,5\n15.03.2026;Bo;20';
  const ENTRIES = [['Date', 'Payee', 'Amount'], ['2026-03-14', 'Ada', -1.5], ['2026-03-15', 'Bo', 20]];
  reads("a bank's lines above the header are left out, with a warning", STATEMENT, ENTRIES, /line 4.*header-line="4"/);
  reads('header-line settles the header', STATEMENT, ENTRIES, undefined, { headerLine: 4 });
  reads('two lines that may be the header both stay, with a warning', 'Account,Current\nDate,Sum\n2026-03-14,5\n2026-03-15,6',
    [['Account', 'Current'], ['Date', 'Sum'], ['2026-03-14', 5], ['2026-03-15', 6]], /header-line="1"/);
  reads('comments above the header are left out', '# Made by hand, in March\n# Do not edit\na,b,c,d\nw,x,y,1',
    [['a', 'b', 'c', 'd'], ['w', 'x', 'y', 1]]);
  reads('a header that looks like a row gives a warning', 'Ada,1\nBo,2', [['Ada', '1'], ['Bo', 2]], /header-line.* 0 if there is none/);
  reads('header-line="0" makes every line a row', 'Ada,1\nBo,2', [['Column 1', 'Column 2'], ['Ada', 1], ['Bo', 2]], undefined, { headerLine: 0 });
  reads('a heading may start with a number sign', '# of items,Name\n1,Ada\n2,Bo', [['# of items', 'Name'], [1, 'Ada'], [2, 'Bo']]);
  reads('a heading may end in a colon', 'Question:,Answer\nWhy,So\nHow,Thus', [['Question:', 'Answer'], ['Why', 'So'], ['How', 'Thus']]);
  reads('the header is found below many empty lines', `${';\n'.repeat(500)}a;b\n1;2`, [['a', 'b'], [1, 2]]);
  reads('years are headings', 'Land,2025,2026\nPeru,1,2', [['Land', '2025', '2026'], ['Peru', 1, 2]]);
  reads('a header that is shorter than the rows stays the header', 'a,b\n1,2,3\n4,5,6',
    [['a', 'b', 'Column 3'], [1, 2, 3], [4, 5, 6]], /more cells than the header/);

  reads('commas in the names do not separate a file of semicolons', 'Name, Vorname;Betrag\nBerg, Anna;15\nLee, Tom;25',
    [['Name, Vorname', 'Betrag'], ['Berg, Anna', 15], ['Lee, Tom', 25]]);
  reads('nor do they where every column is text', 'Name, Vorname;Ort\nBerg, Anna;Bonn\nLee, Tom;Ulm',
    [['Name, Vorname', 'Ort'], ['Berg, Anna', 'Bonn'], ['Lee, Tom', 'Ulm']]);
  reads('one column of names with commas keeps every row', 'Name\nBerg, Anna\nLee, Tom', [['Name'], ['Berg, Anna'], ['Lee, Tom']], /separator="none"/);
  reads('an empty line shows that such a first line is a title', 'Staff\n\nname, city\nAda, Rome', [['name', 'city'], ['Ada', 'Rome']], /separator=","/);
  reads('one column of decimal commas is not cut', 'Betrag\n1,5\n2,25', [['Betrag'], [1.5], [2.25]]);
  reads('two separators that fit equally give a warning', 'a;b,c\nx;y,z', [['a;b', 'c'], ['x;y', 'z']], /separator=",".*separator=";"/);
  reads('separator settles it', 'a;b,c\nx;y,z', [['a', 'b,c'], ['x', 'y,z']], undefined, { separator: ';' });
  reads('separator may be any character', 'a~b\n1~2', [['a', 'b'], [1, 2]], undefined, { separator: '~' });

  const TOTAL = 'Date,Payee,Amount\n3/14/2026,Ada,900\n1/2/2026,Bo,24\nTotal,,924';
  const WITH_TOTAL = [['Date', 'Payee', 'Amount'], ['2026-03-14', 'Ada', 900], ['2026-01-02', 'Bo', 24], ['Total', '', 924]];
  reads('a closing line stays visible and does not decide types', TOTAL, WITH_TOTAL, /"Total".*type="date"/);
  reads("a column's type settles a closing line", TOTAL, WITH_TOTAL, undefined, typed({ Date: 'date' }));
  reads('a total below names gives a warning', 'name,n\nAda,1\nBo,2\nTotal,3', [['name', 'n'], ['Ada', 1], ['Bo', 2], ['Total', 3]], /line 4.*a total/);
  reads('a last row named Total is no total by that alone', 'firm,n\nShell,1\nTotal,7', [['firm', 'n'], ['Shell', 1], ['Total', 7]]);
  reads('a line of units does not decide types', 'name,mass,height\n,kg,m\nAda,60,1.7\nBo,80,1.9',
    [['name', 'mass', 'height'], ['', 'kg', 'm'], ['Ada', 60, 1.7], ['Bo', 80, 1.9]], /"kg".*remark/);
  reads('a subtotal does not decide types', 'day,who,n\n3/14/2026,Ada,1\n3/15/2026,Bo,2\nSubtotal,,3\n4/1/2026,Cy,4',
    [['day', 'who', 'n'], ['2026-03-14', 'Ada', 1], ['2026-03-15', 'Bo', 2], ['Subtotal', '', 3], ['2026-04-01', 'Cy', 4]], /"Subtotal"/);
  reads('a last postcode with letters is no closing line', 'zip,town\n10115,Berlin\n75001,Paris\n80331,Munich\nSW1A 1AA,London',
    [['zip', 'town'], ['10115', 'Berlin'], ['75001', 'Paris'], ['80331', 'Munich'], ['SW1A 1AA', 'London']], /stays text/);
  reads('a Markdown fence is not data', '```csv\na,b\n1,2\n```\n', [['a', 'b'], [1, 2]]);
  reads('the rule of a Markdown table is not data', '| a | b |\n|---|--:|\n| 1 | 2 |', [['a', 'b'], [1, 2]]);

  reads('a cell of a tab file may start with a quote', 'song\tyear\n"Blue" Monday\t1983\n"Heroes\t1977',
    [['song', 'year'], ['"Blue" Monday', 1983], ['"Heroes', 1977]]);
  reads('a space before a quote inside a cell stays', '"x, y",z\na 5 "b",c', [['x, y', 'z'], ['a 5 "b"', 'c']]);
  reads('quotes after a space are text where the separators have none', 'a,b\nAda, "the Countess"', [['a', 'b'], ['Ada', '"the Countess"']]);
  reads('a CR LF inside quotes stays', 'a,b\r\n"x\r\ny",z\r\n', [['a', 'b'], ['x\r\ny', 'z']]);
  reads('the other columns settle a number and a date that have two readings', 'a;b;c;d\n1.234;2,5;03/04/2026;14/03/2026',
    [['a', 'b', 'c', 'd'], [1234, 2.5, '2026-04-03', '2026-03-14']]);
  reads('short dates with hyphens are dates below a heading that says so', 'Datum;n\n14-03-26;1', [['Datum', 'n'], ['2026-03-14', 1]]);
}

readsColumn('lists of numbers stay text', ['"1,2"', '3', '"4,10"'], ['1,2', '3', '4,10'], /type="number"/);
readsColumn('a locale makes them numbers', ['"1,2"', '3', '"4,10"'], [1.2, 3, 4.1], undefined, { locale: 'de' });
readsColumn('decimal commas between commas give a warning', ['"1,5"', '3'], [1.5, 3], /may be a version or a list/);
readsColumn('versions that would merge stay text', ['1.10', '1.1'], ['1.10', '1.1'], /same number.*type="text"/);
readsColumn('numbers that may be versions give a warning', ['1.10', '1.9'], [1.1, 1.9], /version.*type="text"/);
readsColumn('prices with uneven decimals are numbers', ['2.50', '2.5', '1.05'], [2.5, 2.5, 1.05]);
readsColumn('a code that could be a date stays text', ['20-11-45'], ['20-11-45'], /date or a code.*type="date"/);
readsColumn('amounts keep their units', ['"$1,200.00"', '$9.25'], ['$1,200.00', '$9.25']);
readsColumn('full-width digits are numbers', ['１２', '－３．５'], [12, -3.5]);
readsColumn('full-width digits are dates', ['２０２６／０３／１４'], ['2026-03-14']);
readsColumn('amounts may have a plus sign', ['+15.00', '-3.20'], [15, -3.2]);
readsColumn('telephone numbers keep their plus sign', ['+4930123', '+33123'], ['+4930123', '+33123']);
readsColumn(
  'a day that does not exist is named',
  ['1.2.2026', '2.2.2026', '3.2.2026', '31.2.2026'],
  ['1.2.2026', '2.2.2026', '3.2.2026', '31.2.2026'],
  /"31.2.2026" is not a date/,
);

readsColumn(
  'type="text" keeps every cell as written',
  ['1.50', 'NA', '1e+3'],
  ['1.50', 'NA', '1e+3'],
  undefined,
  typed({ v: 'text' }),
);
readsColumn(
  'type="number" reads what it can',
  ['007', '"1,200"', '1.10', 'soon'],
  [7, 1200, 1.1, 'soon'],
  /"soon" is not a number/,
  typed({ v: 'number' }),
);
readsColumn(
  'type="date" reads short forms',
  ['20-11-45', '20260314', 'soon'],
  ['1945-11-20', '2026-03-14', 'soon'],
  /"soon" is not a date/,
  typed({ v: 'date' }),
);
readsColumn(
  'type="date" reads the day numbers of a spreadsheet',
  ['46095'],
  ['2026-03-14'],
  undefined,
  typed({ v: 'date' }),
);
readsColumn(
  'type="date" leaves milliseconds as numbers',
  ['1773446400000'],
  [1773446400000],
  undefined,
  typed({ v: 'date' }),
);

test('a header-line that the file does not have is refused', () => {
  assert.throws(() => read('a,b\n1,2', { headerLine: 9 }), /header-line="9" names a line/);
});

const ROWS = [{ id: 1 }, { id: 2 }];

test('the rows of a usual envelope are found without a warning', () => {
  for (const reply of [
    { count: 2, next: null, results: ROWS },
    { data: ROWS, included: [{}, {}, {}] },
    { items: ROWS },
  ])
    assert.deepEqual(readJson(reply), { rows: ROWS, warnings: [] });
});

test('an envelope that says that there are more rows gives a warning', () => {
  const signs = [{ count: 90 }, { next: '/2' }, { has_more: true }, { meta: { total: 90 } }, { links: { next: '/2' } }];
  for (const reply of [...signs.map((sign) => ({ ...sign, data: ROWS })), { rows: ROWS, totalRowCount: 90 }])
    assert.match(readJson(reply).warnings.join(), /has 2 rows, and says that there are more/);
});

test('rows in another field are a guess, which rows-path settles', () => {
  const reply = { shop: { staff: [{ id: 9 }], orders: ROWS } };
  assert.deepEqual(readJson(reply).rows, ROWS);
  assert.match(readJson(reply).warnings.join(), /"shop.orders". Set rows-path .*"shop.staff"/);
  assert.deepEqual(readJson(reply, { rowsPath: 'shop.staff' }), { rows: [{ id: 9 }], warnings: [] });
});

test('a rows-path that leads to no list is refused', () => {
  assert.throws(
    () => readJson({ data: ROWS }, { rowsPath: 'date' }),
    /rows-path="date", but found an object with data/,
  );
});

test('the errors of a reply are not its rows', () => {
  assert.throws(() => readJson({ data: null, errors: [{ message: 'No' }] }), /an object with data, errors/);
});

test('rows that are lists take their names from the columns of the reply', () => {
  assert.deepEqual(readJson({ columns: ['id'], index: [0, 1], data: [[1], [2]] }).rows, ROWS);
});

test('JSON may stand in a Markdown fence', () => {
  assert.deepEqual(read(`\`\`\`json\n${JSON.stringify(ROWS)}\n\`\`\``, { name: 'a.json' }).rows, ROWS);
});

const repeated = (line) => Array(30).fill(line).join('\n');

for (const [name, top, row] of [
  ['in the second row', 'Name,City,Amt\nAda,Rome,1\nBo,Paris, TX,2', 'Cy,Ulm,3'],
  ['in the first row', 'Name,City,Amt\nBo,Paris, TX,2', 'Cy,Ulm,3'],
  ['among text', 'Name,City\nBo,Paris, TX', 'Cy,Ulm'],
  ['several times in a cell', 'Name,Likes\nAda,tea\nBo,figs, nuts, jam, rice', 'Cy,milk'],
]) {
  test(`an unquoted comma ${name} does not displace the header`, () => {
    const { fields, rows, warnings } = read(`${top}\n${repeated(row)}`);
    assert.deepEqual([fields[0], rows.length], ['Name', top.split('\n').length + 29]);
    assert.match(warnings.join(), /"Bo,.* has more cells than the header/);
  });
}

test('a title is still left out above a row with an unquoted comma', () => {
  const { fields, rows } = read(`Staff\nName,City,Amt\nAda,Rome,1\nBo,Paris, TX,2\n${repeated('Cy,Ulm,3')}`);
  assert.deepEqual([fields[0], rows.length], ['Name', 32]);
});

for (const [name, top] of [
  ['two columns', `Name,Amt\nAda,1\n${'Bo,2\n'.repeat(12)}`],
  ['text', 'Name,City,Land\nAda,Rome,Italy\nBo,Ulm,Germany\n'],
  ['no empty line below it', 'Name,City,Amt\nAda,Rome,1\nBo,Ulm,2'],
  ['padded lines', 'Name,City,Amt,,,\nAda,Rome,1,,,\nBo,Ulm,2,,,\n,,,,,'],
]) {
  test(`a wider section does not displace a first one with ${name}`, () => {
    const { fields, rows, warnings } = read(
      `${top}\nItem,Kind,Shop,Price,Count,Tax\n${repeated('Tea,Leaf,Ulm,4,5,6')}`,
    );
    assert.deepEqual([fields[0], rows[0].Name], ['Name', 'Ada']);
    assert.match(warnings.join(), new RegExp(`another table.*header-line="${top.split('\n').length + 1}"`));
  });
}

for (const [name, top] of [
  ['pairs of text', 'Name,City\nAda,Rome\n'],
  ['the balances of an account', 'Account,Current\nOpening,100\nClosing,200\n'],
  ['one row', 'Account,Currency,Balance\n123,EUR,100\n'],
]) {
  test(`a section of ${name} above a wider table is left out, with a warning`, () => {
    const { fields, warnings } = read(`${top}\nItem,Kind,Price,Count,Tax\n${repeated('Tea,Leaf,4,5,6')}`);
    assert.equal(fields[0], 'Item');
    assert.match(warnings.join(), /what is above it is left out/);
  });
}

// prettier-ignore
{
  readsColumn('type="date" names a day that does not exist', ['31.02.2026', '14.03.2026'], ['31.02.2026', '2026-03-14'],
    /"v" has type="date", but "31.02.2026" is not a date/, typed({ v: 'date' }));
  readsColumn('type="number" warns if it converts nothing', ['12.50 DR', '100.00 CR'], ['12.50 DR', '100.00 CR'],
    /"12.50 DR" is not a number/, typed({ v: 'number' }));
  readsColumn('type="number" takes amounts and blanks without a warning', ['$9.25', 'n/a', '4'], ['$9.25', null, 4],
    undefined, typed({ v: 'number' }));
  readsColumn('type="number" is not advised where it is set', ['"1,5"', '2.5'], ['1,5', '2.5'],
    /different ways\. Write them in one way\.$/, typed({ v: 'number' }));
  reads('a separator that the file does not have gives a warning', 'a,b\nx,y', [['a,b'], ['x,y']],
    /separator=";" does not cut.*separator=","/, { separator: ';' });
  reads('so does one that leaves what looks like a number', 'a,b\n1,2', [['a,b'], [1.2]], /separator=","/, { separator: ';' });
  reads('a separator gives no warning for a plain single column', 'a\n1,2', [['a'], [1.2]], undefined, { separator: ';' });
}

test('a reply that reports an error gives a warning', () => {
  for (const sign of [{ error: 'No' }, { errors: [{ message: 'No' }] }, { success: false, message: 'No' }])
    assert.match(readJson({ ...sign, data: [] }).warnings.join(), /reports an error.*No/);
});

test('a reply whose error is empty gives no warning', () => {
  for (const sign of [{ error: null }, { error: false }, { error: '' }, { errors: [] }, { errors: {} }, { ok: true }])
    assert.deepEqual(readJson({ ...sign, data: ROWS }).warnings, []);
});
