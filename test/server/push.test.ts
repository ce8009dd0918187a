import fc from 'fast-check';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { describe, test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { EventParser } from '../../src/ajax/push/parser.js';
import { PushHub } from '../../src/server/index.js';
import { makeHub, range, Reading, serveHub, subscribe, until } from '../support/streams.js';

const refusal = async (url, init) => {
  const response = await fetch(url, init);
  const { reason, error } = await response.json();
  return `${response.status} ${reason}: ${error}`;
};

function openSocket(t, url, options) {
  const socket = new WebSocket(url.replace('http', 'ws'), options);
  const reading = Object.assign(new Reading(), { socket });
  socket.on('message', (piece) => reading.add(piece));
  socket.on('close', (code, reason) => (reading.ended = `${code} ${reason}`));
  t.after(() => socket.terminate());
  return reading;
}

/** Publishes until the hub drops a client, however much the kernel buffers first. Returns how many that took. */
async function flood(hub, errors, keepsUp) {
  let count = 0;
  for (; !errors.length && count < 5000; await turn()) {
    await hub.publish('a', [count++, 'x'.repeat(50_000)]);
    if (count % 10 === 0) await until(() => keepsUp.data.length === count);
  }
  assert.match(`${errors[0].reason} ${errors[0].message}`, /^too-slow .*maxBufferBytes/);
  return count;
}

describe('the push hub', () => {
  test('delivers to the exact address, and any text stays inside its message', async (t) => {
    const { hub, origin } = await serveHub(t);
    const client = await subscribe(`${origin}/?address=chat&address=${encodeURIComponent('é@example.org@chat')}`);
    const text = 'a\n\nevent: @open\r\ndata: x\u2028\0😀';
    await hub.publish('other@chat', 'private');
    await hub.publish('chat', text);
    const id = await hub.publish('é@example.org@chat');
    await until(() => client.lastId === id);
    assert.deepEqual(client.data, [text, null]);
    assert.deepEqual(client.names, ['chat', 'é@example.org@chat']);
    client.close();
    await until(() => hub.connections === 0);
  });

  test('replays what a client missed, also before its first message, up to the limit of the history', async (t) => {
    const { hub, origin } = await serveHub(t, { maxHistory: 4 });
    const url = `${origin}/?address=a`;
    const { lastId } = await subscribe(url);
    for (const n of range(0, 4)) await hub.publish(n === 2 ? 'b' : 'a', n);
    const resumed = await subscribe(url, lastId);
    assert.deepEqual([resumed.data, resumed.opening.missed], [[0, 1, 3], false]);
    assert.deepEqual((await subscribe(`${url}&lastEventId=${resumed.lastId}`)).data, []);
    await hub.publish('a', 4);
    const late = await subscribe(url, lastId);
    assert.deepEqual([late.data, late.opening.missed], [[], true]);
  });

  test('signals a gap past maxHistoryBytes, and for the id of another hub', async (t) => {
    const [one, other] = [await serveHub(t, { maxHistoryBytes: 1000 }), await serveHub(t)];
    const { lastId } = await subscribe(`${one.origin}/?address=a`);
    for (const n of range(0, 2)) await one.hub.publish('a', `${n}`.repeat(600));
    for (const { origin } of [one, other])
      assert.equal((await subscribe(`${origin}/?address=a`, lastId)).opening.missed, true);
  });

  test('sends heartbeats, and keeps the id of a quiet client within the history', async (t) => {
    const beating = await subscribe(`${(await serveHub(t, { heartbeat: 20 })).origin}/?address=a`);
    await until(() => beating.heartbeats > 2);
    const { hub, origin } = await serveHub(t, { maxHistory: 8, heartbeat: 3_600_000 });
    const quiet = await subscribe(`${origin}/?address=quiet`);
    for (const n of range(0, 101)) await hub.publish('busy', n);
    hub.disconnect();
    await until(() => quiet.ended);
    assert.equal((await subscribe(`${origin}/?address=quiet`, quiet.lastId)).opening.missed, false);
  });

  test('asks the hook for each address, replays nothing that it refuses, and asks again after disconnect()', async (t) => {
    const users = new Set(['one', 'two']);
    const authorize = async ({ topic, subtopic, context }) =>
      topic === 'truthy' ? 'yes' : users.has(context) && subtopic === context;
    const { hub, origin } = await serveHub(t, { authorize });
    const two = await subscribe(`${origin}/?user=two&address=two@mail`);
    const { lastId } = two;
    await hub.publish('two@mail', 'secret');
    const one = await subscribe(`${origin}/?user=one&address=one@mail&address=two@mail&address=truthy`, lastId);
    assert.deepEqual(
      one.opening.refused.map(({ address, reason }) => `${address} ${reason}`),
      ['two@mail forbidden', 'truthy forbidden'],
    );
    await hub.publish('two@mail', 'secret');
    await hub.publish('one@mail', 'own');
    users.delete('one');
    hub.disconnect((user) => user === 'one');
    await until(() => one.ended);
    assert.deepEqual([one.data, hub.connections], [['own'], 1]);
    assert.match(await refusal(`${origin}/?user=one&address=one@mail`), /^403 forbidden: .*"one@mail"/);
  });

  test('keeps the exception of a hook from the client, and forgets a client that left during the hook', async (t) => {
    const { origin, errors } = await serveHub(t, { authorize: () => Promise.reject(new Error('password')) });
    assert.equal(await refusal(`${origin}/?address=a`), '503 unavailable: The subscription could not be checked.');
    assert.equal(errors[0].cause.message, 'password');
    const leave = new AbortController();
    const { hub } = makeHub(t, { authorize: () => (leave.abort(), true) });
    await hub.eventStream(new Request(`${origin}/?address=a`, { signal: leave.signal }));
    assert.equal(hub.connections, 0);
  });

  test('names each limit that it refuses by', async (t) => {
    const { hub, origin } = await serveHub(t, { maxAddresses: 2, maxConnections: 1, maxMessageBytes: 10 });
    assert.match(await refusal(origin), /^400 bad-address: .*no address/);
    assert.match(await refusal(`${origin}/?address=@open`), /^400 bad-address: "@open"/);
    assert.match(await refusal(`${origin}/?address=a`, { method: 'POST' }), /^405 bad-method/);
    const { opening } = await subscribe(`${origin}/?address=a&address=b&address=c`);
    assert.deepEqual(opening.refused, [
      { address: 'c', reason: 'too-many-addresses', error: 'There are more addresses than maxAddresses, 2.' },
    ]);
    assert.match(await refusal(`${origin}/?address=a`), /^503 too-many-connections: .*maxConnections, 1/);
    await assert.rejects(hub.publish('a', 'ééééé'), { reason: 'too-large', message: /maxMessageBytes, 10/ });
    for (const data of [1n, () => {}]) await assert.rejects(hub.publish('a', data), { reason: 'bad-data' });
    for (const address of ['', 'a b', 'a\nid: 1@b', 'a@', '@a', '\ud800', 'a'.repeat(201), undefined])
      await assert.rejects(hub.publish(address), { name: 'PushError', reason: 'bad-address' });
    hub.close();
    assert.match(await refusal(`${origin}/?address=a`), /^503 unavailable: The hub is closed/);
    await assert.rejects(hub.publish('a'), { reason: 'unavailable' });
  });

  test('refuses options that make no sense', () => {
    const authorize = () => true;
    assert.throws(() => new PushHub(), /needs authorize/);
    assert.throws(() => new PushHub({ authorize, heartbeat: 0 }), /heartbeat must be a whole number/);
    assert.throws(() => new PushHub({ authorize, origins: ['example.com'] }), /"example.com" in origins/);
    assert.throws(() => new PushHub({ authorize, redis: 'an address' }), /createClient/);
  });

  test('drops a client that does not read, and replays it more than the buffer when it is back', async (t) => {
    const { hub, errors, origin, server } = await serveHub(t, { maxHistoryBytes: 2 ** 30 });
    const url = `${origin}/?address=a`;
    const fast = await subscribe(url);
    const { lastId } = fast;
    const accepted = once(server, 'request');
    const [stalled] = await once(get(url), 'response');
    stalled.on('error', () => {});
    const [{ socket }] = await accepted;
    const count = await flood(hub, errors, fast);
    await until(() => socket.destroyed);
    assert.equal(hub.connections, 1);
    const back = subscribe(url, lastId);
    await until(() => hub.connections === 2);
    await hub.publish('a', [count]);
    const { data } = await back;
    await until(() => data.length > count);
    assert.deepEqual([data.map(([n]) => n), errors.length], [range(0, count + 1), 1]);
  });
});

describe('a WebSocket of the hub', () => {
  test('delivers, resumes, and survives a malformed frame', async (t) => {
    const { hub, origin } = await serveHub(t);
    const first = openSocket(t, `${origin}/?address=a`);
    await until(() => first.opening);
    await hub.publish('a', 1);
    await until(() => first.data.length);
    first.socket.send(Buffer.from([0xff]), { binary: false });
    await until(() => first.ended && hub.connections === 0);
    await hub.publish('a', 2);
    const second = openSocket(t, `${origin}/?address=a&lastEventId=${first.lastId}`);
    await until(() => second.opening);
    assert.deepEqual([first.data, second.data], [[1], [2]]);
  });

  test('is refused to the pages of other origins, and by the hook', async (t) => {
    const authorize = ({ address }) => address === 'a';
    const { origin } = await serveHub(t, { authorize, origins: ['https://app.example/'] });
    const answer = (from, address = 'a') => {
      const client = openSocket(t, `${origin}/?address=${address}`, { origin: from });
      return until(() => client.ended || (client.opening && 'open'));
    };
    for (const from of [origin, origin.replace('http', 'https'), 'https://app.example'])
      assert.equal(await answer(from), 'open');
    for (const from of ['https://other.example', 'http://app.example', 'http://127.0.0.1:1', 'null'])
      assert.equal(await answer(from), '4403 bad-origin');
    assert.equal(await answer(origin, 'b'), '4403 forbidden');
  });

  test('is dropped when it does not read', async (t) => {
    const { hub, errors, origin } = await serveHub(t);
    const [fast, stalled] = [openSocket(t, `${origin}/?address=a`), openSocket(t, `${origin}/?address=a`)];
    await until(() => fast.opening && stalled.opening);
    stalled.socket.pause();
    await flood(hub, errors, fast);
    assert.deepEqual([hub.connections, fast.ended], [1, false]);
  });
});

describe('the parser of event streams', () => {
  test('reads the same events wherever the bytes are cut', () => {
    const stream =
      '\uFEFFdata:é\r\ndata\r\ndata:  x\r\n\r\n: note\rid: 1\revent: a\rretry: 5\r\rid: \0\nretry: x\ndata: 😀\n\ndata: cut\n';
    const bytes = new TextEncoder().encode(stream);
    fc.assert(
      fc.property(fc.array(fc.nat(bytes.length), { maxLength: 60, size: 'max' }), (cuts) => {
        const parser = new EventParser();
        const edges = [0, ...cuts.sort((a, b) => a - b)];
        const events = edges.flatMap((from, at) => parser.read(bytes.subarray(from, edges[at + 1])));
        assert.deepEqual(events, [{ data: 'é\n\n x' }, { id: '1', name: 'a', retry: 5 }, { data: '😀' }]);
      }),
    );
  });

  test('refuses an endless event', () => {
    const parser = new EventParser();
    assert.throws(() => range(0, 9).forEach(() => parser.read('x'.repeat(2 ** 20))), /limit of 8 MB/);
  });
});
