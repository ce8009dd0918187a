// The expected values are what OpenJDK 17 and Hibernate Validator 5.3 give for the same input.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundleFiles } from '../../src/data/files/bundle.js';
import { dateFormat } from '../../src/data/formats/date.js';
import { validateValues } from '../../src/server/index.js';

const { raw } = String;

const passes = async (constraints, value, options) =>
  (await validateValues({ f: value }, { f: constraints }, options)).valid;

async function assertVerdicts(constraints, good, bad) {
  for (const value of [...good, ...bad]) assert.equal(await passes(constraints, value), good.includes(value), value);
}

/** Each pattern, the texts that it matches, and those that it does not. */
const PATTERNS = [
  [raw`[\p{L}-']+`, ["Zoë-d'Arc"], ['a1', 'a,']],
  [raw`\[\d+]`, ['[12]'], ['[12']],
  [raw`\pL`, ['é'], ['1']],
  [raw`\PL\pN`, ['-1'], ['a1']],
  [raw`\p{Print}+`, ['a ~'], ['é', '\t']],
  [raw`\p{Graph}\P{Alpha}`, ['!é'], [' 1', '!a']],
  [raw`\p{IsLatin}+`, ['Zoë'], ['Зоя']],
  [raw`\p{InGreek}\p{IsAlphabetic}\p{javaLowerCase}`, ['αБé'], ['aБé']],
  [raw`a\Z\n?`, ['a', 'a\n'], ['ab']],
  [raw`a\hb`, ['a\tb', 'a\u00a0b'], ['a\nb']],
  [raw`a\Rb\v`, ['a\r\nb\n'], ['a b\n']],
  ['^(?i)abc$', ['ABC'], ['abd']],
  ['a(?i)b|c', ['aB', 'C'], ['AB']],
  ['(?i:[a-c])[^x](?-i)d', ['BXd'], ['BxD', 'BXD']],
  [raw`(?i)(a)\1`, ['aA'], ['ab']],
  ['a++a?b', ['aab'], ['b']],
  ['a*+a', [], ['aa']],
  [raw`(?>ab|a)b(c)\1`, ['abbcc'], ['abcc']],
  [raw`\Qa.b\E+`, ['a.bb'], ['axb']],
  ['[a-z&&[^aeiou]]+', ['xyz'], ['xa']],
  ['[a-c[1-3]]', ['2'], ['4']],
  ['[]a]}', [']}'], ['b}']],
  [raw`(?x) \d+ # digits`, ['12'], ['1 2']],
  [raw`(?m)^a$\n^b$`, ['a\nb'], ['ab']],
  ['(?s)a.b', ['a\nb'], ['ab']],
  [raw`(?U)\w+`, ['Zoë'], ['a-']],
  [raw`\x{1F600}\0101\e`, ['😀A\u001b'], ['😀a\u001b']],
];

for (const [regexp, good, bad] of PATTERNS)
  test(`the pattern ${regexp} matches as in Java`, () => assertVerdicts({ Pattern: { regexp } }, good, bad));

test('a pattern that only JavaScript accepts keeps its meaning', async () => {
  await assertVerdicts({ Pattern: raw`[[({]\p{Script=Greek}[^]\u{41}` }, ['[α\nA'], ['aα\nA']);
});

test('a constraint with an empty list of groups belongs to Default', async () => {
  assert.equal(await passes({ NotNull: { groups: [] } }, ''), false);
  assert.equal(await passes({ NotNull: { groups: [] } }, '', { groups: ['Strict'] }), true);
});

test('Email checks its regexp too', () =>
  assertVerdicts(
    { Email: { regexp: raw`.*@example\.com`, flags: ['CASE_INSENSITIVE'] } },
    ['a@example.com', 'a@EXAMPLE.com'],
    ['a@other.com', '@example.com'],
  ));

test('Digits counts as a BigDecimal does', async () => {
  const good = ['1.50', '12.50', '007', '.5', '1e1', '1.234e1', '5.', '0.00', '-12.50', '+1'];
  await assertVerdicts({ Digits: { integer: 2, fraction: 2 } }, good, ['1.500', '123', '1e2', '1e-3', '.']);
  await assertVerdicts({ Digits: { integer: 0, fraction: 2 } }, ['0.5', '0.0', '0.05'], ['0', '00']);
});

const BELOW = "below ${inclusive == true ? 'or at ' : ''}{value}";

for (const [name, settings, message, value, expected] of [
  ['DecimalMax', { value: '10' }, BELOW, '11', 'below or at 10'],
  ['DecimalMax', { value: '10', inclusive: false }, BELOW, '11', 'below 10'],
  ['Size', { min: 2 }, "{min} letter${min > 1 ? 's' : ''}, ${min - 1} ${max}", 'a', '2 letters, 1 $2147483647'],
  ['Max', { value: 10 }, "${formatter.format('%1$.2f', validatedValue)} > ${value}", '12.345', '12.35 > $10'],
  [
    'Max',
    { value: 10 },
    "${formatter.format('%s|%,.1f|%d%%|%05d|%5s|%-5s|', 'a', 1234.56, 7, 42, 'r', 'l')}",
    '11',
    'a|1,234.6|7%|00042|    r|l    |',
  ],
  [
    'Size',
    { min: 20 },
    '\\{min\\} \\${min} \\\\ {min} {none} ${none} ${1 +} $ ${validatedValue}',
    '${1+1}{min}',
    '{min} $20 \\ 20 {none} ${none} ${1 +} $ ${1+1}{min}',
  ],
]) {
  test(`the message "${expected}" is filled in as in Java`, async () => {
    const { messages } = await validateValues({ f: value }, { f: { [name]: { ...settings, message } } });
    assert.deepEqual(messages.f, [expected]);
  });
}

test('S is the number of milliseconds', () => {
  const formats = ['S', 'SS', 'SSS', 'SSSS'].map((letters) =>
    dateFormat({ locale: 'en', pattern: `H:mm:ss.${letters}` }),
  );
  assert.deepEqual(
    formats.map(({ format }) => format('10:00:00.005').slice(9)),
    ['5', '05', '005', '0005'],
  );
  for (const { parse } of formats) assert.equal(parse('10:00:00.5'), '10:00:00.005');
});

const DAYS = ['2021-01-03', '2026-03-01', '2026-03-02', '2026-05-01', '2026-08-31', '2026-12-31'];

for (const [locale, expected] of Object.entries({
  'en-US': ['2 2 2021', '1 10 2026', '1 10 2026', '1 18 2026', '6 36 2026', '5 1 2027'],
  'de-DE': ['0 53 2020', '0 9 2026', '1 10 2026', '0 18 2026', '5 36 2026', '5 53 2026'],
  'pt-PT': ['1 1 2021', '1 9 2026', '1 9 2026', '0 17 2026', '5 35 2026', '5 52 2026'],
  'tr-TR': ['1 1 2021', '1 9 2026', '2 10 2026', '1 18 2026', '6 36 2026', '5 1 2027'],
})) {
  test(`W, w and Y count the weeks of ${locale}`, () => {
    // A pattern needs more than weeks, so the day is written first and then cut off.
    const { format } = dateFormat({ locale, pattern: 'dd W w YYYY' });
    assert.deepEqual(
      DAYS.map((day) => format(day).slice(3)),
      expected,
    );
  });
}

test('W and F choose the day when a date is read', () => {
  for (const [pattern, text, expected] of [
    ['yyyy-MM W u', '2026-03 1 3', '2026-03-04'],
    ['yyyy-MM W u', '2026-03 0 7', '2026-03-01'],
    ['yyyy-MM W', '2026-03 2', '2026-03-09'],
    ['yyyy-MM F u', '2026-03 2 3', '2026-03-11'],
  ])
    assert.equal(dateFormat({ locale: 'de-DE', pattern }).parse(text), expected, text);
});

for (const [locale, expected] of Object.entries({
  'zh-Hant': 'm_zh_Hant m_zh_TW m_zh m',
  'zh-Hans': 'm_zh_Hans m_zh_CN m_zh m',
  'zh-TW': 'm_zh_Hant_TW m_zh_Hant m_zh_TW m_zh m',
  'zh-SG': 'm_zh_Hans_SG m_zh_Hans m_zh_SG m_zh m',
  zh: 'm_zh m',
  'sr-Latn-RS': 'm_sr_Latn_RS m_sr_Latn m_sr_RS m_sr m',
  'de-DE-1996': 'm_de_DE_1996 m_de_DE m_de m',
  'nb-NO': 'm_nb_NO m_no_NO m_nb m_no m',
  no: 'm_no m_nb m',
})) {
  test(`a bundle for ${locale} has the files that Java tries`, () => {
    assert.equal(bundleFiles('m', locale).reverse().join(' ').replaceAll('.properties', ''), expected);
  });
}
