import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, test } from 'node:test';
import { suffixedListName, suffixedName } from '../../src/data/field-names.js';
import { readTableSelection } from '../../src/server/index.js';

const read = (body, name = 'ids[]') => readTableSelection(new URLSearchParams(body), name);

/** The fields for all rows but 2 and 3. */
const allBut = (name) =>
  new URLSearchParams([
    [suffixedName(name, 'all'), 'true'],
    [suffixedListName(name, 'except'), '2'],
    [suffixedListName(name, 'except'), '3'],
  ]);

describe('readTableSelection', () => {
  test('gives the keys of rows that were ticked one by one', () => {
    assert.deepEqual(read('ids[]=1&ids[]=5'), { all: false, keys: ['1', '5'] });
  });

  test('gives no keys if nothing was selected', () => {
    assert.deepEqual(read('other=1'), { all: false, keys: [] });
  });

  for (const name of ['ids', 'ids[]', 'batch[ids][]', 'batch[ids]', 'batches[0].ids'])
    test(`gives the exceptions under the name ${name}`, () => {
      const { all, except } = read(allBut(name), name);
      assert.deepEqual([all, except], [true, ['2', '3']]);
    });

  test('finds the exceptions after a body parser has dropped their brackets', () => {
    assert.deepEqual(read('ids.all=true&ids.except=2').except, ['2']);
  });

  test('gives the query, the filter and the count', () => {
    const filter = { logic: 'and', criteria: [{ expression: 'name', condition: 'contains', arg1: 'a' }] };
    const { query, filterCriteria, count } = read({
      'ids.all': 'true',
      'ids.query': 'status=new&tag=a%26b',
      'ids.filterCriteria': JSON.stringify(filter),
      'ids.count': '40',
    });
    assert.deepEqual(
      [query.get('status'), query.get('tag'), filterCriteria.criteria[0].arg1, count],
      ['new', 'a&b', 'a', 40],
    );
  });

  test('refuses a count or a filter that cannot be read', () => {
    assert.throws(() => read('ids.all=true&ids.count=many'), /ids\.count must be a whole number/);
    assert.throws(() => read('ids.all=true&ids.filterCriteria={'), /not JSON/);
  });
});

const PARSERS = {
  PHP: ['php', '-r', 'parse_str($argv[1], $fields); echo json_encode($fields);'],
  Rack: ['ruby', '-rrack', '-rjson', '-e', 'puts Rack::Utils.parse_nested_query(ARGV[0]).to_json'],
};

for (const [parser, [program, ...options]] of Object.entries(PARSERS)) {
  const run = (body) => spawnSync(program, [...options, String(body)], { encoding: 'utf8' });
  const parse = (body) => JSON.parse(run(body).stdout);

  describe(`what ${parser} reads`, { skip: run('a=1').status !== 0 && `${parser} is not installed` }, () => {
    test('has every exception, and none of them among the selected keys', () => {
      const dot = parser === 'PHP' ? '_' : '.';
      assert.deepEqual(parse(allBut('ids[]')), { [`ids${dot}all`]: 'true', [`ids${dot}except`]: ['2', '3'] });
    });

    test('has them beside the keys of a nested name', () => {
      assert.deepEqual(parse(allBut('batch[ids][]')), { batch: { 'ids.all': 'true', 'ids.except': ['2', '3'] } });
    });
  });
}
