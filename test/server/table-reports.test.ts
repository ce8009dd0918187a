import fc from 'fast-check';
import { CamelCasePlugin, sql } from 'kysely';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { withQuery } from '../../src/data/rows/query-codec.js';
import { filterTable, readTableQuery, readTableSelection, tableResponse } from '../../src/server/index.js';
import { shownInBrowser, shownOf } from './support/browser-report.js';
import { DATABASES } from './support/databases.js';
import { groupValueOf, naiveAnswer } from './support/naive-report.js';
import { anyDistinct, anyReport, COLUMNS, ORDERS, selectOrders, storeOrders } from './support/orders.js';

// The zone of the server's process must make no difference.
process.env.TZ = 'Pacific/Auckland';

const RUNS = { seed: Number(process.env.SEED ?? 19), numRuns: Number(process.env.RUNS ?? 100) };
const PLAIN = { pageStart: 0, pageSize: 100, sort: [], filterCriteria: { logic: 'and', criteria: [] } };
const OPTIONS = { columns: COLUMNS, key: 'orders.id' };

const reports = anyReport.map(({ followed, depth, ...query }) => {
  const groupPath = query.groupBy?.slice(0, depth).map((level) => groupValueOf(followed, level, query.timeZone));
  return { ...query, groupPath: depth ? groupPath : undefined };
});

const only = (expression, condition, arg1, more) => ({
  filterCriteria: { logic: 'and', criteria: [{ expression, condition, arg1, ...more }] },
});

async function respond(url, select, options) {
  const response = await tableResponse(new Request(url), select, options);
  return response.ok ? response.json() : { status: response.status, ...(await response.json()) };
}

/** Sends a query as a table does. */
function send(parts, select, options) {
  const query = { ...PLAIN, ...parts };
  const url = withQuery(
    new URL('http://localhost/'),
    { ...query, filter: query.filterCriteria },
    query.pageStart,
    query.pageSize,
  );
  return respond(url, select, options);
}

describe('the parameters of reports', () => {
  it('add no member to a query that lacks them', () => {
    assert.deepEqual(readTableQuery(new URLSearchParams()), PLAIN);
  });

  it('are not refused by readTableQuery, since they may be the program’s own', () => {
    const query = readTableQuery(new URLSearchParams('groupBy=country&distinct=true&summaries=1'));
    assert.deepEqual(Object.keys(query), Object.keys(PLAIN));
  });
});

for (const [engine, [open, skip]] of Object.entries(DATABASES)) {
  describe(`a report on ${engine}`, { skip }, () => {
    let db;
    before(async () => {
      db = open();
      await storeOrders(db, engine);
    });
    after(() => db.destroy());

    const ask = (query, options = OPTIONS) => send(query, selectOrders(db), options);
    const askRaw = (search, options = OPTIONS) =>
      respond(`http://localhost/?${new URLSearchParams(search)}`, selectOrders(db), options);
    const equalsNaive = async (query) => assert.deepEqual(await ask(query), naiveAnswer({ ...PLAIN, ...query }));

    let tables = 0;
    /** Makes a table of one column, `x`, and returns a function that asks about it. */
    async function column(declaration, values, spec) {
      const table = `single${tables++}`;
      await sql`create temporary table ${sql.table(table)} (x ${sql.raw(declaration)})`.execute(db);
      await db
        .insertInto(table)
        .values(values.map((x) => ({ x })))
        .execute();
      const columns = { x: { groupable: true, summaries: ['sum', 'min', 'max', 'count', 'count-distinct'], ...spec } };
      return (query) => send(query, db.selectFrom(table).select('x'), { columns, key: 'x' });
    }
    const countsOf = ({ groups, values }) => (groups ?? values).map(({ value, count }) => [value, count]);

    it('has the groups, summaries and pivot of a naive computation', () =>
      fc.assert(fc.asyncProperty(reports, equalsNaive), RUNS));

    it('agrees with the browser’s engine', () =>
      fc.assert(
        fc.asyncProperty(reports, async (report) => {
          // Rows whose texts differ only in accents tie on a server, and do not in the browser.
          const hasRows = (report.groupPath ?? []).length === (report.groupBy ?? []).length;
          const query = { ...report, sort: report.sort.filter(({ columnId }) => !hasRows || columnId !== 'customer') };
          assert.deepEqual(shownOf(await ask(query), query), shownInBrowser(query));
        }),
        RUNS,
      ));

    it('agrees with the browser’s engine about a day whose last hour is repeated', async () => {
      const query = { ...PLAIN, ...only('placed', 'equals', '2018-02-17'), timeZone: 'America/Sao_Paulo' };
      assert.deepEqual(shownOf(await ask(query), query), shownInBrowser(query));
    });

    it('has the distinct values of a naive computation', () =>
      fc.assert(fc.asyncProperty(anyDistinct, equalsNaive), RUNS));

    it('ties groups whose sums differ only by the error of binary fractions', async () => {
      await sql`create temporary table ties (name text, x double precision)`.execute(db);
      await sql`insert into ties values ('a', 0.1), ('a', 0.2), ('b', 0.3), ('c', 1000.1), ('c', -999.8)`.execute(db);
      const columns = { name: { groupable: true }, x: { type: 'number', summaries: ['sum'] } };
      for (const ascending of [true, false]) {
        const query = { groupBy: ['name'], summaries: { x: 'sum' }, sort: [{ columnId: 'x', ascending }] };
        const { groups } = await send(query, db.selectFrom('ties'), { columns, key: 'name' });
        assert.deepEqual(
          groups.map(({ value, summaries }) => `${value} ${summaries.x}`),
          ['a 0.3', 'b 0.3', 'c 0.3'],
        );
      }
    });

    it('adds up many cents without error', async () => {
      const askCents = await column('double precision', Array(10_000).fill(0.01), { type: 'number' });
      assert.deepEqual((await askCents({ summaries: { x: 'sum' } })).summaries, { x: 100 });
    });

    it('keeps texts apart that differ only in case, in a column of a special kind too', async () => {
      if (engine === 'PostgreSQL') await sql`create type pg_temp.status as enum ('paid', 'new', 'New')`.execute(db);
      const askStatus = await column(engine === 'SQLite' ? 'text collate nocase' : 'pg_temp.status', [
        'paid',
        'new',
        'New',
        'new',
      ]);
      assert.deepEqual(countsOf(await askStatus({ groupBy: ['x'] })), [
        ['New', 1],
        ['new', 2],
        ['paid', 1],
      ]);
      assert.deepEqual((await askStatus({ groupBy: ['x'], groupPath: ['New'] })).rows, [{ x: 'New' }]);
      assert.deepEqual((await askStatus({ summaries: { x: 'count-distinct' } })).summaries, { x: 3 });
      assert.equal((await askStatus(only('x', 'in', ['NEW']))).totalRowCount, 3);
    });

    if (engine === 'SQLite') {
      it('takes empty text in a column of numbers for a blank', async () => {
        const askSize = await column('integer', [2, '', ' ', null], { type: 'number' });
        assert.deepEqual(countsOf(await askSize({ groupBy: ['x'] })), [
          [2, 1],
          [null, 3],
        ]);
        assert.equal((await askSize(only('x', 'in', [null]))).totalRowCount, 3);
      });
    }

    it('divides instants by a zone’s days over centuries, in a column without a zone too', async () => {
      const years = Array.from({ length: 60 }, (_, at) => 1981 + at * 5);
      const instants = years.flatMap((year) => [`${year}-01-15T22:30:00Z`, `${year}-07-15T22:30:00Z`]);
      const askTime = await column('timestamp', ['0001-01-02T12:00:00Z', ...instants, '9999-12-31T12:00:00Z'], {
        type: 'date',
        instants: true,
      });
      const days = ['0001-01-02', ...years.flatMap((year) => [`${year}-01-15`, `${year}-07-16`]), '9999-12-31'];
      const common = { timeZone: 'Europe/Berlin', pageSize: 200 };
      assert.deepEqual(
        (await askTime({ ...common, groupBy: ['x'] })).groups.map(({ value }) => value),
        days,
      );
      assert.equal(
        (await askTime({ ...common, ...only('x', 'in', ['0001-01-01', ...days]) })).totalRowCount,
        days.length,
      );
    });

    it('takes a list of 1,000 values of any type', async () => {
      const numbers = Array.from({ length: 1000 }, (_, at) => at);
      const days = numbers.map((at) => new Date(Date.UTC(2024, 0, 1 + at * 2)).toISOString().slice(0, 10));
      const lists = {
        customer: ['Zoë', ...numbers.slice(1).map(String)],
        items: numbers,
        amount: numbers.map((at) => at / 10),
        day: days,
        placed: days,
      };
      for (const [id, list] of Object.entries(lists))
        await equalsNaive({ ...only(id, 'in', list), timeZone: 'Europe/Berlin' });
    });

    it('passes over listed values that do not fit the column', async () => {
      const misfits = {
        customer: ['\0'],
        items: ['abc', '', 1.5, 1e30],
        day: ['2026-02-30', 5],
        placed: ['x'],
        paid: ['x'],
      };
      for (const [id, list] of Object.entries(misfits))
        assert.equal((await ask(only(id, 'in', list))).totalRowCount, 0, id);
    });

    it('applies the user’s zone to a selection of all rows', async () => {
      const query = { ...PLAIN, ...only('placed', 'in', ['2026-01-01']), timeZone: 'Pacific/Pago_Pago' };
      const fields = new URLSearchParams({
        'ids.all': 'true',
        'ids.filterCriteria': JSON.stringify(query.filterCriteria),
        'ids.timeZone': query.timeZone,
      });
      const selected = await filterTable(selectOrders(db), readTableSelection(fields, 'ids'), OPTIONS);
      assert.deepEqual(await selected.orderBy('orders.id').execute(), naiveAnswer(query).rows);
    });

    it('works with a plugin that renames columns', async () => {
      const query = { ...PLAIN, groupBy: ['placed:year'], summaries: { amount: 'sum' }, timeZone: 'Europe/Berlin' };
      const renaming = db.withPlugin(new CamelCasePlugin());
      assert.deepEqual(await send(query, selectOrders(renaming), OPTIONS), naiveAnswer(query));
    });

    it('ignores the parameters wholly where no column opts in', async () => {
      const released = { columns: { items: { type: 'number' } }, key: 'orders.id' };
      const expected = { rows: [{ id: 1 }], totalRowCount: ORDERS.length };
      assert.deepEqual(
        await askRaw('pageSize=1&groupBy=country&distinct=1&summaries=no&timeZone=local', released),
        expected,
      );
      assert.deepEqual(await ask({ pageSize: 1, groupBy: ['items'], summaries: { items: 'sum' } }, released), expected);
    });

    it('answers a bad or oversized query with a 400 that names the cause', async () => {
      const options = {
        ...OPTIONS,
        columns: { ...COLUMNS, items: { type: 'number', summaries: ['sum'] }, weight: { type: 'number' } },
      };
      const long = { expression: 'items', condition: 'in', arg1: Array(1000).fill(1) };
      const faults = [
        [{ groupBy: ['nothing'] }, /"nothing" is not a column to group by. Use one of customer, city, amount, paid/],
        [{ groupBy: ['constructor'] }, /not a column to group by/],
        [{ groupBy: ['items'] }, /"items" is not a column to group by/],
        [{ pivotBy: ['items'] }, /"items" is not a column to pivot by/],
        [{ distinct: { columnId: 'items' } }, /"items" is not a column to list the values of/],
        [{ summaries: { weight: 'sum' } }, /"weight" is not a column to sum up/],
        [{ summaries: { items: 'avg' } }, /avg is not offered for "items". Use one of sum/],
        [{ summaries: { items: 'median' } }, /summaries must be .* sum, avg/],
        [{ summaries: { customer: 'sum' } }, /sum needs numbers, but "customer" is a text column/],
        [{ groupBy: ['customer:month'] }, /:month needs dates, but "customer" is a text column/],
        [{ groupBy: Array(9).fill('city') }, /more levels to group by than the limit of 8/],
        [{ groupBy: ['city'], groupPath: ['a', 'b'] }, /groupPath is longer than groupBy/],
        [{ groupPath: ['a'] }, /groupPath is longer than groupBy/],
        [{ groupBy: ['amount'], groupPath: ['1'] }, /groupPath needs a number or null for "amount"/],
        [{ groupBy: ['day'], groupPath: ['2026-02-30'] }, /groupPath needs an ISO day/],
        [{ groupBy: ['city'], groupPath: [{}] }, /groupPath must be a JSON list/],
        [{ groupBy: 'city' }, /groupBy must be a JSON list/],
        [{ distinct: ['city'] }, /distinct must be a JSON object/],
        [{ distinct: { columnId: 'city', query: 'a'.repeat(1001) } }, /limit of 1000 characters/],
        [{ timeZone: 'Mars/Olympus' }, /timeZone must be .* "Mars\/Olympus"/],
        [{ filterCriteria: { logic: 'or', criteria: Array(11).fill(long) } }, /limit of 10000/],
      ];
      for (const [query, cause] of faults) {
        const { status, error } = await ask(query, options);
        assert.equal(status, 400, JSON.stringify(query));
        assert.match(error, cause);
      }
    });

    it('refuses a pivot whose combinations times summaries pass 1,000', async () => {
      await sql`create temporary table wide as with recursive up (x) as (select 1 union all select x + 1 from up where x < 501) select x from up`.execute(
        db,
      );
      const spec = { column: 'x', type: 'number', groupable: true, summaries: ['sum'] };
      const query = { pivotBy: ['a'], summaries: { a: 'sum', b: 'sum' } };
      const askWide = (more) =>
        send({ ...query, ...more }, db.selectFrom('wide').select('x'), { columns: { a: spec, b: spec }, key: 'x' });
      assert.match((await askWide()).error, /pivot by a has more columns than the limit of 1000/);
      assert.equal((await askWide(only('a', 'less', 501))).pivot.length, 500);
    });

    it('refuses a page of groups with more than 250,000 values in its pivot', async () => {
      await sql`create temporary table deep as with recursive up (x) as (select 1 union all select x + 1 from up where x < 2501) select x, 0 as y from up`.execute(
        db,
      );
      const ids = Array.from({ length: 100 }, (_, at) => `count${at}`);
      const columns = { x: { type: 'number', groupable: true }, y: { type: 'number', groupable: true } };
      for (const id of ids) columns[id] = { column: 'x', type: 'number', summaries: ['count'] };
      const query = {
        groupBy: ['x'],
        pivotBy: ['y'],
        summaries: Object.fromEntries(ids.map((id) => [id, 'count'])),
        pageSize: 2501,
      };
      assert.match(
        (await send(query, db.selectFrom('deep'), { columns, key: 'x' })).error,
        /limit of 250000. Ask for a smaller pageSize/,
      );
    });
  });
}
