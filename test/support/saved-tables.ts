// Generates tables, and saves them as spreadsheets, banks, pandas and R do. `test/data/saved-files` has real files of those
// programs, on which these writers are modelled.
import fc from 'fast-check';

const WORDS = ['Ada', 'Zoë Müller', 'Berg, Anna', 'a;b', 'x|y', '"Blue" Monday', 'a 5 "b"', '12" pipe', 'Two\nlines'];
const MORE_WORDS = [
  'Cr\r\nLf',
  "O'Neil",
  'Route 66',
  '東京',
  'Tea, milk, sugar',
  'Oslo',
  'Rome',
  'Re: hello',
  '#1 fan',
];
const HEADINGS = ['name', 'Order No', 'Name, Vorname', 'Größe', 'a;b', 'Price (net)', 'The "best"', 'order-id', 'Note'];

const two = (number) => String(number).padStart(2, '0');
const orBlank = (value) => fc.option(value, { freq: 7 });

const VALUES = {
  text: fc.constantFrom(...WORDS, ...MORE_WORDS),
  code: fc.integer({ min: 1, max: 9999 }).map((number) => String(number).padStart(5, '0')),
  count: orBlank(fc.integer({ min: -50, max: 2_000_000 })),
  amount: orBlank(fc.integer({ min: -500_000, max: 90_000_000 }).map((cents) => cents / 100)),
  date: orBlank(
    fc.integer({ min: 0, max: 1500 }).map((days) => new Date(Date.UTC(2024, 0, days)).toISOString().slice(0, 10)),
  ),
  flag: fc.boolean(),
};

/** A table whose every row and every column has a value. */
const tables = fc
  .uniqueArray(fc.record({ name: fc.constantFrom(...HEADINGS), kind: fc.constantFrom(...Object.keys(VALUES)) }), {
    selector: ({ name }) => name,
    minLength: 2,
    maxLength: 6,
  })
  .chain((columns) => {
    const row = fc
      .tuple(...columns.map(({ kind }) => VALUES[kind]))
      .filter((cells) => cells.some((cell) => cell !== null));
    return fc.record({ columns: fc.constant(columns), rows: fc.array(row, { minLength: 2, maxLength: 25 }) });
  })
  .filter(({ columns, rows }) => columns.every((_, at) => rows.some((cells) => cells[at] !== null)));

const LOCALES = {
  'en-US': { separator: ',', date: (y, m, d) => `${+m}/${+d}/${y}` },
  'en-GB': { separator: ',', date: (y, m, d) => `${d}/${m}/${y}` },
  'de-DE': { separator: ';', date: (y, m, d) => `${d}.${m}.${y}` },
  'fr-FR': { separator: ';', date: (y, m, d) => `${two(d)}/${m}/${y}` },
};
const FIXED = new Map(
  Object.keys(LOCALES).map((each) => [each, new Intl.NumberFormat(each, { minimumFractionDigits: 2 })]),
);

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const quotedIfNeeded = (separator) => (text) =>
  /["\r\n]/.test(text) || text.includes(separator) ? quoted(text) : text;
const isText = (kind) => kind === 'text' || kind === 'code';

function inLocale(value, kind, { locale, formatted }) {
  if (value === null) return '';
  if (kind === 'date') return LOCALES[locale].date(...value.split('-'));
  if (kind === 'flag') return String(value).toUpperCase();
  if (kind === 'amount' && formatted) return FIXED.get(locale).format(value);
  return isText(kind) || locale.startsWith('en') ? String(value) : String(value).replace('.', ',');
}

/** Writes a table in a locale, between some other lines. */
function localFile({ columns, rows }, options, { above = [], below = [], padded = true, quote }) {
  const separator = options.tabs ? '\t' : LOCALES[options.locale].separator;
  const lines = [
    ...above,
    columns.map(({ name }) => name),
    ...rows.map((cells) => cells.map((value, at) => inLocale(value, columns[at].kind, options))),
    ...below,
  ];
  const filled = (cells) => (padded ? columns.map((_, at) => cells[at] ?? '') : cells);
  const text = lines
    .map(
      (cells) =>
        `${filled(cells)
          .map(quote ?? quotedIfNeeded(separator))
          .join(separator)}\r\n`,
    )
    .join('');
  return { text, locale: options.locale, closing: below.filter((cells) => cells.length).length };
}

const WRITERS = {
  spreadsheet(table, options) {
    const amountAt = table.columns.findIndex(({ kind }, at) => at && kind === 'amount');
    const total = table.columns.map((_, at) =>
      !at ? 'Total' : at === amountAt ? inLocale(924.5, 'amount', options) : '',
    );
    const above = options.extra ? [['Report for March'], []] : [];
    const file = localFile(table, options, { above, below: options.closing && amountAt > 0 ? [total] : [] });
    return { ...file, text: `\ufeff${file.text}` };
  },

  bank(table, options) {
    const above = [
      ['Account:', 'Current'],
      ['Period:', 'March 2026'],
      ['Balance:', inLocale(12.5, 'amount', options)],
      [],
    ];
    const below = options.closing ? [[], ['End of statement']] : [];
    return localFile(table, options, {
      above,
      below,
      padded: options.extra,
      quote: options.formatted ? quoted : undefined,
    });
  },

  pandas({ columns, rows }, { extra: index, tabs }) {
    const separator = tabs ? '\t' : ',';
    const cell = (value, at) => {
      if (typeof value === 'boolean') return value ? 'True' : 'False';
      const isFloat = columns[at].kind === 'amount' || rows.some((cells) => cells[at] === null);
      return Number.isInteger(value) && isFloat ? `${value}.0` : String(value ?? '');
    };
    const lines = [columns.map(({ name }) => name), ...rows.map((cells) => cells.map(cell))];
    const indexed = lines.map((cells, at) => (index ? [at ? String(at - 1) : '', ...cells] : cells));
    return {
      text: indexed.map((cells) => `${cells.map(quotedIfNeeded(separator)).join(separator)}\n`).join(''),
      index,
    };
  },

  /** Writes as `write.csv`, `write.csv2` or, with tabs, `write.table` does. */
  r({ columns, rows }, { extra: index, tabs, formatted }) {
    const separator = tabs ? '\t' : formatted ? ';' : ',';
    const quote = tabs ? (text) => `"${text.replaceAll('"', '\\"')}"` : quoted;
    const cell = (value, at) => {
      if (isText(columns[at].kind)) return quote(value);
      return String(value ?? 'NA')
        .toUpperCase()
        .replace('.', separator === ';' ? ',' : '.');
    };
    const header = [...(index && !tabs ? [''] : []), ...columns.map(({ name }) => name)].map(quote);
    const lines = rows.map((cells, at) => [...(index ? [`"${at + 1}"`] : []), ...cells.map(cell)]);
    return { text: [header, ...lines].map((cells) => `${cells.join(separator)}\n`).join(''), index };
  },
};

const options = fc.record({
  locale: fc.constantFrom(...Object.keys(LOCALES)),
  tabs: fc.constantFrom(false, false, false, true),
  formatted: fc.boolean(),
  extra: fc.boolean(),
  closing: fc.boolean(),
});

export const WRITER_NAMES = Object.keys(WRITERS);

/** Tables with the `text` that a program saves them as, its `locale`, whether it adds an `index`, and its `closing` lines. */
export const savedTables = (writer) =>
  fc.tuple(tables, options).map(([table, chosen]) => ({ ...table, ...WRITERS[writer](table, chosen) }));

/** Returns the names and the rows that were read, without what the program added to the table. */
export function tableIn({ fields, rows }, { index, closing = 0 }) {
  const names = fields.slice(index ? 1 : 0);
  return { names, rows: rows.slice(0, rows.length - closing).map((row) => names.map((name) => row[name])) };
}
