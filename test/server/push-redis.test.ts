import { createClient } from '@redis/client';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { needsRedis, startHubProcess, startRedis } from '../support/redis.js';
import { range, serveHub, subscribe, until } from '../support/streams.js';

const KEY = 'facetry:push';

async function hubOn(t, redis, options) {
  const served = await serveHub(t, { redis: createClient({ url: redis.url }), ...options });
  return { ...served, url: `${served.origin}/?address=a` };
}

describe('the push hub on Redis', { concurrency: true }, () => {
  test('loses and repeats nothing when one of two processes is killed mid-stream', needsRedis, async (t) => {
    const redis = await startRedis(t);
    const [doomed, survivor] = await Promise.all([startHubProcess(t, redis), startHubProcess(t, redis)]);
    const [moved, steady] = await Promise.all(
      [doomed, survivor].map(({ origin }) => subscribe(`${origin}/?address=a`)),
    );
    for (const n of range(0, 50)) await doomed.publish('a', n);
    let [count, resumed] = [50];
    const publishing = (async () => {
      while (count < 5000 && !(resumed?.data.length > 50)) await survivor.publish('a', count++);
    })();
    await until(() => moved.data.length > 60);
    await doomed.kill();
    await until(() => moved.ended && steady.data.length > moved.data.length + 10);
    resumed = await subscribe(`${survivor.origin}/?address=a`, moved.lastId);
    await publishing;
    await until(() => [resumed, steady].every(({ data }) => data.at(-1) === count - 1));
    assert.deepEqual([...moved.data, ...resumed.data], range(0, count));
    assert.deepEqual([steady.data, resumed.opening.missed], [range(0, count), false]);

    const newcomer = await startHubProcess(t, redis);
    assert.deepEqual((await subscribe(`${newcomer.origin}/?address=a`, moved.lastId)).data, resumed.data);
  });

  test('goes on unbroken after a restart that keeps the data', needsRedis, async (t) => {
    // What a killed process has written is safe without fsync, which can block Redis for seconds on a busy disk.
    const redis = await startRedis(t, '--appendonly', 'yes', '--appendfsync', 'no');
    const [one, other] = [await hubOn(t, redis), await hubOn(t, redis)];
    const client = await subscribe(other.url);
    for (const n of range(0, 5)) {
      await one.hub.publish('a', n);
      await until(() => client.data.at(-1) === n);
    }
    // On a busy machine the first connection may time out. That is another outage than the one that is counted here.
    other.errors.length = 0;
    await redis.kill();
    await until(() => one.errors.length && other.errors.length);
    await assert.rejects(one.hub.publish('a', 'never'), { reason: 'unavailable' });
    await redis.start();
    await until(() => one.hub.publish('ping').catch(() => {}));
    for (const n of range(5, 10)) await one.hub.publish('a', n);
    await until(() => client.data.at(-1) === 9);
    assert.deepEqual([client.data, client.ended], [range(0, 10), false]);
    assert.deepEqual(
      other.errors.map(({ reason }) => reason),
      ['unavailable'],
    );
  });

  for (const [loss, lose] of Object.entries({
    'a restart that keeps nothing': async (redis) => (await redis.kill(), redis.start()),
    'a restart from an old snapshot': async (redis) => (await redis.kill(), redis.start()),
    'the deletion of the stream': (redis) => redis.send('DEL', KEY),
  })) {
    test(`signals a gap after ${loss}, and then delivers again`, needsRedis, async (t) => {
      const redis = await startRedis(t);
      const { hub, url } = await hubOn(t, redis);
      const before = await subscribe(url);
      await hub.publish('a', 'old');
      if (loss.includes('snapshot')) await redis.send('SAVE');
      await hub.publish('a', 'lost');
      await until(() => before.data.length === 2);
      await lose(redis);
      // More than was lost, so that a count of entries would not show it.
      for (const n of range(0, 5)) await redis.send('XADD', KEY, '*', 'address', 'a', 'data', `${n}`);
      await until(() => before.ended);
      const after = await subscribe(url, before.lastId);
      assert.deepEqual([before.data, after.opening.missed], [['old', 'lost'], true]);
      await hub.publish('a', 'new');
      await until(() => after.data.at(-1) === 'new');
      assert.ok(!after.data.includes('old'));
    });
  }

  test('answers 503 until Redis is there, and recovers from one that hangs', needsRedis, async (t) => {
    const redis = await startRedis(t);
    await redis.kill();
    const { hub, url, errors } = await hubOn(t, redis);
    await assert.rejects(subscribe(url), /503 .*Redis cannot be read/);
    assert.equal(errors[0].cause.code, 'ECONNREFUSED');
    await redis.start();
    const client = await until(() => subscribe(url).catch(() => {}));
    redis.signal('SIGSTOP');
    await assert.rejects(hub.publish('b'), { reason: 'unavailable' });
    redis.signal('SIGCONT');
    await until(() => hub.publish('ping').catch(() => {}));
    await hub.publish('a', 1);
    await until(() => client.data.length);
    assert.deepEqual(client.data, [1]);
  });

  test('resumes from an id that another process has only just given', needsRedis, async (t) => {
    const redis = await startRedis(t);
    const [one, other] = [await hubOn(t, redis), await hubOn(t, redis)];
    for (const n of range(0, 30)) {
      const lastEventId = await one.hub.publish('a', n);
      const reader = (
        await other.hub.eventStream(new Request(`${other.url}&lastEventId=${lastEventId}`))
      ).body.getReader();
      assert.match(new TextDecoder().decode((await reader.read()).value), /@open\n.*"missed":false/);
      await reader.cancel();
    }
  });

  test('delivers what other programs add, keeps a burst in order, and trims the stream', needsRedis, async (t) => {
    const redis = await startRedis(t);
    const { hub, url, errors } = await hubOn(t, redis, { redisKey: 'own', maxHistory: 1500 });
    const client = await subscribe(url);
    await redis.send('XADD', 'own', '*', 'address', 'a\nevent: b', 'data', '1');
    await redis.send('XADD', 'own', '*', 'address', 'a', 'data', '{\n\n"from": "elsewhere"}');
    for (const from of [0, 1200]) {
      await Promise.all(range(from, from + 1200).map((n) => hub.publish('a', n)));
      await until(() => client.data.length === from + 1201);
    }
    assert.deepEqual(client.data, [{ from: 'elsewhere' }, ...range(0, 2400)]);
    assert.deepEqual(
      errors.map(({ reason }) => reason),
      ['bad-address'],
    );
    assert.ok((await redis.send('XLEN', 'own')) < 1700);
  });
});
