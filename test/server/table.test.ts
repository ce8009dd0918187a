import fc from 'fast-check';
import { sql } from 'kysely';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { LocalRows } from '../../src/data/rows/local-rows.js';
import { foldText, tableResponse } from '../../src/server/index.js';
import { DATABASES } from './support/databases.js';

const NAMES = ['São Paulo', 'sao', '100%', 'a_b', 'axb', 'a!b', 'back\\slash', "O'Hara", 'Straße', '', null, 'Zed'];
const ROWS = NAMES.map((name, id) => ({
  id,
  name,
  size: id % 5 ? id % 4 : null,
  day: `2026-03-0${(id % 3) + 1}`,
  done: id % 2 === 0,
}));
const columns = {
  name: { folded: 'folded' },
  plain: { column: 'things.name' },
  size: { type: 'number' },
  day: { type: 'date' },
  done: { type: 'boolean' },
};

for (const [engine, [open, skip]] of Object.entries(DATABASES)) {
  describe(`a table query on ${engine}`, { skip }, () => {
    let db;
    before(async () => {
      db = open();
      await sql`create temporary table things (id integer primary key, name text, folded text, size integer, day date, done boolean)`.execute(
        db,
      );
      await db
        .insertInto('things')
        .values(ROWS.toReversed().map((row) => ({ ...row, folded: row.name && foldText(row.name) })))
        .execute();
    });
    after(() => db.destroy());

    async function ask(params) {
      const response = await tableResponse(
        new Request(`http://localhost/?${new URLSearchParams(params)}`),
        db.selectFrom('things').select('id'),
        { columns, key: 'id' },
      );
      const { rows, ...rest } = await response.json();
      return { status: response.status, ids: rows?.map(({ id }) => id), ...rest };
    }
    const matching = async (expression, condition, arg1, more) =>
      (await ask({ filterCriteria: JSON.stringify({ expression, condition, arg1, ...more }) })).ids;

    it('takes wildcards, escapes and quotes as text', async () => {
      for (const [text, ids] of [
        ['%', [2]],
        ['_', [3]],
        ['!', [5]],
        ['\\', [6]],
        ["'", [7]],
        ["' or 1=1 --", []],
        ['\0', []],
      ]) {
        for (const column of ['name', 'plain']) assert.deepEqual(await matching(column, 'contains', text), ids, text);
      }
      assert.deepEqual(await matching('name', 'contains', '％'), [2]);
    });

    it('ignores case, and accents too with a folded column, unless told not to', async () => {
      assert.deepEqual(
        [await matching('name', 'beginsWith', 'SAO'), await matching('plain', 'beginsWith', 'SAO')],
        [[0, 1], [1]],
      );
      const exact = { caseSensitive: true };
      assert.deepEqual(
        [
          await matching('name', 'contains', 'S', exact),
          await matching('name', 'beginsWith', 's', exact),
          await matching('name', 'endsWith', 'ed', exact),
        ],
        [[0, 8], [1], [11]],
      );
    });

    it('matches nothing for a value of the wrong type', async () => {
      for (const [column, value] of [
        ['size', 'abc'],
        ['size', 1.5],
        ['size', 1e30],
        ['day', '2026-02-30'],
        ['done', 'x'],
      ])
        assert.deepEqual(await matching(column, 'equals', value), []);
    });

    it('filters, sorts and pages as the browser does', async () => {
      const leaf = (expression, conditions, arg) =>
        fc.record({
          expression: fc.constant(expression),
          condition: fc.constantFrom(...conditions.split(' '), 'equals', 'empty'),
          arg1: arg,
          arg2: arg,
          inverse: fc.boolean(),
        });
      const ordered = 'less greater lessOrEqual greaterOrEqual between';
      const any = fc.oneof(
        leaf('name', 'contains beginsWith endsWith', fc.constantFrom('a', 'SÃO', 'ss', 'b')),
        leaf('size', ordered, fc.nat(4)),
        leaf('day', ordered, fc.constantFrom('2026-03-01', '2026-03-02')),
        leaf('done', 'equals', fc.boolean()),
      );
      const filters = fc.record({ logic: fc.constantFrom('and', 'or'), criteria: fc.array(any, { maxLength: 2 }) });
      const sorts = fc.array(fc.record({ columnId: fc.constantFrom('size', 'day', 'done'), ascending: fc.boolean() }), {
        maxLength: 2,
      });
      const field = (id) => ({ type: columns[id].type ?? 'text', value: (row) => row[id] });
      const local = new LocalRows(ROWS, { locale: 'en', filterField: field, sortField: field });
      const agrees = async (filter, sort, start) => {
        const { entries, count } = local.readNow({ filter, sort }, start, 5);
        const keys = sort.flatMap(({ columnId, ascending }) => [
          ['sortColumnId', columnId],
          ['sortAscending', ascending],
        ]);
        const answer = await ask([
          ['pageStart', start],
          ['pageSize', 5],
          ['filterCriteria', JSON.stringify(filter)],
          ...keys,
        ]);
        assert.deepEqual(answer, { status: 200, ids: entries.map(({ index }) => index), totalRowCount: count });
      };
      await fc.assert(fc.asyncProperty(filters, sorts, fc.nat(8), agrees), { seed: 6, numRuns: 250 });
    });

    it('puts blank text last in both directions', async () => {
      for (const sortAscending of [true, false])
        assert.deepEqual((await ask({ sortColumnId: 'name', sortAscending })).ids.slice(-2), [9, 10]);
    });

    it('answers a bad or oversized query with a 400 that names the cause', async () => {
      const test = { expression: 'size', condition: 'empty' };
      const deep = (depth) => (depth ? { criteria: [deep(depth - 1)] } : test);
      const filter = (criteria) => ({ filterCriteria: JSON.stringify(criteria) });
      const faults = [
        [{ pageSize: 10_001 }, /limit of 10000/],
        [{ pageStart: -1 }, /pageStart must be a whole number/],
        [{ sortColumnId: 'id; drop table things' }, /not a column to sort or filter by/],
        [{ sortColumnId: 'constructor' }, /not a column/],
        [{ sortColumnId: 'size', sortAscending: 'up' }, /true or false/],
        [{ filterCriteria: '{' }, /not JSON/],
        [filter({ ...test, expression: 'folded' }), /"folded" is not a column/],
        [filter({ ...test, condition: 'like' }), /"like" is not a condition/],
        [filter({ ...test, condition: 'less', arg1: {} }), /needs "arg1"/],
        [filter({ criteria: Array(201).fill(test) }), /limit of 200/],
        [filter(deep(9)), /limit of 8/],
      ];
      for (const [params, cause] of faults) {
        const { status, error } = await ask(params);
        assert.equal(status, 400);
        assert.match(error, cause);
      }
      for (const largest of [deep(8), { criteria: Array(200).fill(test) }])
        assert.equal((await ask(filter(largest))).status, 200);
    });
  });
}
