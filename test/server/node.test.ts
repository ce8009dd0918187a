import express from 'express';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { ajaxResponse, nodeHandler, readTableQuery } from '../../src/server/index.js';
import { makeHub, serve, subscribe, until } from '../support/streams.js';

const echo = nodeHandler(async (request) => Response.json([request.url, ...(await request.formData())]));
const post = (url, body, headers) => fetch(url, { method: 'POST', body, headers });

describe('nodeHandler in Express', () => {
  const PARSERS = {
    'no parser': [],
    'urlencoded()': [express.urlencoded()],
    'urlencoded({ extended })': [express.urlencoded({ extended: true })],
    'raw()': [express.raw({ type: '*/*' })],
    'json(), which leaves a form alone': [express.json()],
  };
  for (const [name, parsers] of Object.entries(PARSERS)) {
    test(`reads a form on a sub-path behind ${name}`, async (t) => {
      const router = express.Router().post('/cart', ...parsers, echo);
      const { origin } = await serve(t, express().use('/shop', router));
      const fields = [
        ['a', 'é &'],
        ['a', '2'],
        ['user[name]', ''],
        ['rows[0][n]', '1'],
      ];
      const url = `${origin}/shop/cart?q=1`;
      assert.deepEqual(await (await post(url, new URLSearchParams(fields))).json(), [url, ...fields]);
      assert.deepEqual(await (await post(url, new URLSearchParams())).json(), [url]);
    });
  }

  test('reads parsed JSON and a file', async (t) => {
    const app = express()
      .use(express.json(), express.urlencoded())
      .post(
        '/json',
        nodeHandler(async (request) => Response.json([await request.json(), request.headers.get('Content-Encoding')])),
      )
      .post(
        '/file',
        nodeHandler(async (request) => new Response((await request.formData()).get('file'))),
      );
    const { origin } = await serve(t, app);
    const headers = { 'Content-Type': 'application/json', 'Content-Encoding': 'gzip' };
    assert.deepEqual(await (await post(`${origin}/json`, gzipSync('{"a":[1]}'), headers)).json(), [{ a: [1] }, null]);
    const form = new FormData();
    form.set('file', new Blob(['é'.repeat(200_000)]), 'a.txt');
    assert.equal(await (await post(`${origin}/file`, form)).text(), 'é'.repeat(200_000));
  });

  test('keeps the cookies and Vary of middleware, and passes on what it declines or throws', async (t) => {
    const cookies = [
      ['Set-Cookie', 'b=2'],
      ['Set-Cookie', 'c=3'],
    ];
    const app = express()
      .use((req, res, next) => ((req.user = 'one'), res.cookie('a', '1').vary('Origin'), next()))
      .get(
        '/',
        nodeHandler((request, { user }) => ajaxResponse(request, { page: user, headers: cookies })),
      )
      .post(
        '/',
        nodeHandler(() => undefined),
        express.urlencoded(),
        (req, res) => res.send(req.body.a),
      )
      .get(
        '/throw',
        nodeHandler(() => Promise.reject(new Error('broken'))),
      )
      .use((error, _req, res, _next) => res.status(418).send(error.message));
    const { origin } = await serve(t, app);
    const response = await fetch(origin);
    assert.equal(await response.text(), 'one');
    assert.deepEqual(response.headers.getSetCookie(), ['a=1; Path=/', 'b=2', 'c=3']);
    assert.match(response.headers.get('Vary'), /^Origin, X-Ajax-Source/);
    assert.equal(await (await post(origin, new URLSearchParams({ a: 'unread' }))).text(), 'unread');
    assert.equal(await (await fetch(`${origin}/throw`)).text(), 'broken');
  });

  test('streams a hub, until the client leaves', async (t) => {
    const { hub } = makeHub(t);
    const { origin } = await serve(
      t,
      express()
        .use(express.json())
        .use(
          '/live',
          nodeHandler((request) => hub.eventStream(request)),
        ),
    );
    const client = await subscribe(`${origin}/live?address=a`);
    await hub.publish('a', 1);
    await until(() => client.data[0] === 1);
    assert.equal((await fetch(`${origin}/live?address=a`, { method: 'HEAD' })).status, 405);
    client.close();
    await until(() => hub.connections === 0);
  });

  test('pulls a stream no faster than the client reads, and cancels it when the client leaves', async (t) => {
    const chunk = new Uint8Array(2 ** 16);
    let [pulled, cancelled, overfull] = [0, false, false];
    let signal, outgoing;
    const source = {
      pull(controller) {
        overfull ||= outgoing.writableLength > 2 * chunk.length;
        if (++pulled < 10_000) controller.enqueue(chunk);
      },
      cancel: () => (cancelled = true),
    };
    const handler = nodeHandler((request, { res }) => {
      [signal, outgoing] = [request.signal, res];
      return new Response(new ReadableStream(source, { highWaterMark: 0 }));
    });
    const { origin } = await serve(t, express().use(handler));
    const [response] = await once(get(origin), 'response');
    await until(() => outgoing.writableNeedDrain);
    const stalledAt = pulled;
    response.resume();
    await until(() => pulled > stalledAt + 200);
    response.destroy();
    await until(() => cancelled && signal.aborted);
    assert.equal(overfull, false);
  });
});

describe("nodeHandler in Node's own server", () => {
  test('answers 404 for nothing, 413 by name, and a 500 that tells the client nothing', async (t) => {
    const logged = t.mock.method(console, 'error', () => {});
    const handler = async (request) => {
      if (request.url.endsWith('throw')) throw new Error('password');
      return request.method === 'POST' ? new Response((await request.formData()).get('a')) : undefined;
    };
    const { origin } = await serve(t, nodeHandler(handler, { maxBodyBytes: 10 }));
    assert.equal((await fetch(origin)).status, 404);
    const large = await post(origin, new URLSearchParams({ a: 'x'.repeat(300_000) }));
    assert.deepEqual([large.status, await large.json()], [413, { error: 'The body is larger than maxBodyBytes, 10.' }]);
    assert.equal(await (await post(origin, new URLSearchParams({ a: 'fits' }))).text(), 'fits');
    const failed = await fetch(`${origin}/throw`);
    assert.deepEqual([failed.status, await failed.json()], [500, { error: 'The server failed.' }]);
    assert.equal(logged.mock.calls[0].arguments[0].message, 'password');
  });

  test('lets neither the path change the host, nor the host the path', async (t) => {
    const { origin } = await serve(
      t,
      nodeHandler(({ url }) => new Response(url)),
    );
    const urlFor = async (options) => text((await once(get(origin, options), 'response'))[0]);
    assert.equal(await urlFor({ path: '//other.example/a' }), `${origin}//other.example/a`);
    assert.equal(await urlFor({ path: '/a', headers: { host: 'x/admin?' } }), 'http://unknown.invalid/a');
  });
});

test('nodeHandler answers a bad table query with a 400 that names the cause', async (t) => {
  const { origin } = await serve(
    t,
    nodeHandler((request) => Response.json(readTableQuery(request))),
  );
  const response = await fetch(`${origin}/?pageSize=many`);
  assert.equal(response.status, 400);
  assert.match((await response.json()).error, /^pageSize must be a whole number/);
});
