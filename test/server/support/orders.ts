// Awkward orders, the allow-list for them, and arbitrary reports about them.
import fc from 'fast-check';
import { sql } from 'kysely';
import { DATE_UNITS } from '../../../src/data/reports/levels.js';
import { SUMMARY_NAMES } from '../../../src/data/reports/report-query.js';
import { foldText } from '../../../src/server/index.js';

/** São Paulo used to change its clocks at midnight, and Lord Howe changes them by half an hour. */
const ZONES = [
  'UTC',
  'Europe/Berlin',
  'America/Sao_Paulo',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Pacific/Pago_Pago',
];

/** Midnights in those zones, at the turn of a period or beside a change of the clocks. */
const MIDNIGHTS = [
  '2025-12-31T23:00Z',
  '2026-01-01T00:00Z',
  '2026-01-01T11:00Z',
  '2026-03-28T23:00Z',
  '2026-03-29T22:00Z',
  '2026-03-31T18:15Z',
  '2026-03-31T22:00Z',
  '2026-04-04T13:00Z',
  '2026-04-05T13:30Z',
  '2026-10-24T22:00Z',
  '2026-10-25T23:00Z',
  '2018-02-18T02:00Z',
  '2018-02-18T03:00Z',
  '2018-11-04T03:00Z',
  '2018-11-05T02:00Z',
  '1969-12-31T23:00Z',
];
const INSTANTS = MIDNIGHTS.flatMap((text) => [-1, 0].map((step) => new Date(Date.parse(text) + step).toISOString()));
const DAYS = ['2024-02-29', '2025-12-28', '2025-12-29', '2026-01-01', '2026-03-31', '2026-04-01', '9999-12-31'];

const VALUES = {
  customer: ['Acme', 'acmé', 'Émile', 'Sao Paulo', 'São Paulo', "O'Hara", 'Zoe', 'Zoë', '100%', '', '  ', null],
  city: ['Århus', 'Berlin', 'Zürich', null],
  amount: [0.1, 0.2, 0.3, -0.3, 19.99, 1234567.89, -1234567.79, 0, null],
  weight: [0.1, 0.7, 1.5, 12345.67, null],
  items: [0, 1, 2, 10, -3, null],
  paid: [true, false, null],
  day: [...DAYS, null],
  due: [...DAYS.flatMap((day) => [`${day}T00:00:00`, `${day}T23:59:59`]), null],
  placed: [...INSTANTS, null],
};

const anyOf = (values) => fc.constantFrom(...values);
const anyOrder = fc.record(Object.fromEntries(Object.entries(VALUES).map(([id, values]) => [id, anyOf(values)])));
const STORED = fc
  .sample(anyOrder, { seed: 19, numRuns: 160, unbiased: true })
  .map((order, id) => ({ ...order, id, deleted: id % 8 === 0 }));

/** The orders that `selectOrders` finds. */
export const ORDERS = STORED.filter(({ deleted }) => !deleted);

const ORDERED = ['min', 'max', 'count', 'count-distinct'];
const offer = (type, more) => ({
  type,
  groupable: true,
  summaries: type === 'number' ? SUMMARY_NAMES : ORDERED,
  ...more,
});
export const COLUMNS = {
  customer: offer('text', { folded: 'orders.folded' }),
  city: offer('text', { column: 'cities.name', folded: 'cities.folded' }),
  amount: offer('number'),
  weight: offer('number'),
  items: offer('number'),
  paid: offer('boolean'),
  day: offer('date'),
  due: offer('date'),
  placed: offer('date', { instants: true }),
};

export async function storeOrders(db, engine) {
  // The session's zone must make no difference.
  if (engine === 'PostgreSQL') await sql`set time zone 'America/Los_Angeles'`.execute(db);
  await sql`create temporary table cities (id integer primary key, name text, folded text)`.execute(db);
  await sql`create temporary table orders (
    id integer primary key, customer text, folded text, city_id integer, amount numeric(12, 2), weight real,
    items integer, paid boolean, day date, due timestamp, placed timestamptz, deleted boolean
  )`.execute(db);
  const cities = VALUES.city.filter(Boolean).map((name, id) => ({ id, name, folded: foldText(name) }));
  await db.insertInto('cities').values(cities).execute();
  // SQLite's own functions write an instant with a space and no zone, unlike the instants in a query.
  const written = (instant) =>
    engine === 'SQLite' ? instant && instant.replace('T', ' ').replace(/(\.000)?Z/, '') : instant;
  const rows = STORED.map(({ city, ...order }) => ({
    ...order,
    placed: written(order.placed),
    folded: order.customer && foldText(order.customer),
    city_id: cities.find(({ name }) => name === city)?.id ?? null,
  }));
  await db.insertInto('orders').values(rows.toReversed()).execute();
}

export const selectOrders = (db) =>
  db
    .selectFrom('orders')
    .leftJoin('cities', 'cities.id', 'orders.city_id')
    .select('orders.id')
    .where('deleted', '=', false);

const IDS = Object.keys(COLUMNS);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const LEVELS = IDS.flatMap((id) =>
  COLUMNS[id].type === 'date' ? [id, ...DATE_UNITS.map((unit) => `${id}:${unit}`)] : [id, id, id],
);
const anySummary = anyOf(IDS).chain((id) => fc.tuple(fc.constant(id), anyOf(COLUMNS[id].summaries)));

const DAYS_OF_INSTANTS = [...MIDNIGHTS.map((text) => text.slice(0, 10)), '2026-03-30', '2026-04-01', '2018-02-17'];
const listable = (id) =>
  ({ due: VALUES.day, placed: [...DAYS_OF_INSTANTS, null] })[id] ??
  VALUES[id].filter((value) => value?.trim?.() !== '');
const anyList = anyOf(IDS).chain((id) =>
  fc.record({
    expression: fc.constant(id),
    condition: fc.constant('in'),
    arg1: fc.array(anyOf(listable(id)), { maxLength: 8 }),
    inverse: fc.boolean(),
    caseSensitive: fc.boolean(),
  }),
);
const anyMoment = fc.oneof(anyOf(DAYS_OF_INSTANTS), anyOf(INSTANTS));
const anyRange = fc.record({
  expression: fc.constant('placed'),
  condition: anyOf(['equals', 'less', 'greater', 'lessOrEqual', 'greaterOrEqual', 'between']),
  arg1: anyMoment,
  arg2: anyMoment,
});

const COMMON = {
  timeZone: optional(anyOf(ZONES)),
  filterCriteria: fc.record({
    logic: anyOf(['and', 'or']),
    criteria: fc.array(fc.oneof(anyList, anyRange), { maxLength: 2 }),
  }),
  pageStart: anyOf([0, 0, 0, 2]),
  pageSize: anyOf([3, 100]),
};

/** A query, with the order whose groups its `groupPath` is to follow, and the length of that path. */
export const anyReport = fc.record({
  ...COMMON,
  summaries: optional(fc.array(anySummary, { minLength: 1, maxLength: 5 }).map(Object.fromEntries)),
  groupBy: optional(fc.array(anyOf(LEVELS), { minLength: 1, maxLength: 3 })),
  pivotBy: fc.oneof(fc.constant(undefined), fc.array(anyOf(LEVELS), { minLength: 1, maxLength: 2 })),
  sort: fc.array(fc.record({ columnId: anyOf(IDS), ascending: fc.boolean() }), { maxLength: 4 }),
  followed: anyOf(ORDERS),
  depth: anyOf([0, 0, 1, 1, 2, 3]),
});

const SEARCHES = {
  text: ['', 'SAO', 'é', '%', 'r'],
  number: ['', '1', '-'],
  boolean: ['', 'tr'],
  date: ['', '2026-03', '-01'],
};
export const anyDistinct = fc.record({
  ...COMMON,
  sort: fc.constant([]),
  distinct: anyOf(IDS).chain((id) =>
    fc.record({ columnId: fc.constant(id), query: optional(anyOf(SEARCHES[COLUMNS[id].type])) }),
  ),
});
