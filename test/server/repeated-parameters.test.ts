import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readTableQuery } from '../../src/server/index.js';
import { serveHub, subscribe, until } from '../support/streams.js';

describe('sortKeys', () => {
  const sortOf = (sortKeys, pairs) => readTableQuery(new URLSearchParams({ sortKeys, ...pairs })).sort;
  const KEYS = [
    { columnId: 'name', ascending: false },
    { columnId: 'id', ascending: true },
  ];

  test('gives every key, although a proxy has kept only the last pair', () => {
    assert.deepEqual(sortOf(JSON.stringify(KEYS), { sortColumnId: 'id', sortAscending: 'true' }), KEYS);
  });

  for (const json of [
    '{',
    '{}',
    'null',
    '[null]',
    '["name"]',
    '[{"columnId":1,"ascending":true}]',
    '[{"columnId":"a","ascending":"no"}]',
  ])
    test(`is refused as ${json}`, () => {
      assert.throws(() => sortOf(json), { name: 'TableQueryError', message: /^sortKeys must be/ });
    });

  test('has the same limit as the pairs', () => {
    assert.throws(() => sortOf(JSON.stringify(Array(33).fill(KEYS[0]))), /limit of 32/);
  });
});

describe('addresses', () => {
  const urlOf = (origin, addresses) => `${origin}/?${new URLSearchParams({ address: 'b', addresses })}`;

  test('subscribes to every address, although a proxy has kept only the last parameter', async (t) => {
    const { hub, origin } = await serveHub(t);
    const client = await subscribe(urlOf(origin, '["a","b"]'));
    await hub.publish('a', 1);
    await hub.publish('b', 2);
    await until(() => client.data.includes(2));
    assert.deepEqual(client.data, [1, 2]);
  });

  test('asks authorize for each of them', async (t) => {
    const { origin } = await serveHub(t, { authorize: ({ topic }) => topic === 'b' });
    const { opening } = await subscribe(urlOf(origin, '["a","b"]'));
    assert.deepEqual(
      opening.refused.map(({ address }) => address),
      ['a'],
    );
  });

  for (const json of ['[', '"a"', '[1]'])
    test(`is refused as ${json}`, async (t) => {
      const response = await fetch(urlOf((await serveHub(t)).origin, json));
      assert.equal(response.status, 400);
      assert.equal((await response.json()).reason, 'bad-address');
    });
});
