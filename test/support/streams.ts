import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { WebSocketServer } from 'ws';
import { EventParser } from '../../src/ajax/push/parser.js';
import { fromNodeRequest, nodeHandler, PushHub } from '../../src/server/index.js';

/** Waits until `condition` gives something true, and returns that. */
export async function until(condition) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await pause(10)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`This never came true: ${condition}`);
}

export const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

/** Serves a handler of Node's on loopback until the test ends. */
export async function serve(t, handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  t.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

/** Hands a server's WebSockets to `accept`. */
export const acceptSockets = (server, accept) =>
  new WebSocketServer({ server }).on('connection', (socket, incoming) => accept(socket, fromNodeRequest(incoming)));

/** A hub that is closed when the test ends, and keeps what it reports in `errors`. */
export function makeHub(t, options = {}) {
  const errors = [];
  const hub = new PushHub({ authorize: () => true, onError: (error) => errors.push(error), ...options });
  t.after(() => hub.close());
  return { hub, errors };
}

/** A hub on loopback, by both transports. A client's context is its `user` parameter. */
export async function serveHub(t, options) {
  const { hub, errors } = makeHub(t, options);
  const userOf = ({ url }) => new URL(url).searchParams.get('user');
  const { server, origin } = await serve(
    t,
    nodeHandler((request) => hub.eventStream(request, userOf(request))),
  );
  acceptSockets(server, (socket, request) => hub.webSocket(socket, request, userOf(request)));
  return { hub, errors, server, origin };
}

/** What a client has read of a stream. */
export class Reading {
  parser = new EventParser();
  /** The data of the messages, and their addresses. */
  data = [];
  names = [];
  heartbeats = 0;
  opening;
  lastId;
  ended = false;

  add(piece) {
    for (const { id, name, data } of this.parser.read(piece)) {
      this.lastId = id;
      if (data === undefined) this.heartbeats++;
      else if (name === '@open') this.opening = JSON.parse(data);
      else {
        this.data.push(JSON.parse(data));
        this.names.push(name);
      }
    }
  }
}

/** Subscribes by Server-Sent Events, and resolves once the hub has said `@open`. */
export async function subscribe(url, lastId) {
  const abort = new AbortController();
  const response = await fetch(url, { signal: abort.signal, headers: lastId ? { 'Last-Event-ID': lastId } : {} });
  if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
  const reading = Object.assign(new Reading(), { response, close: () => abort.abort() });
  const read = async () => {
    for await (const piece of response.body) reading.add(piece);
  };
  const end = () => (reading.ended = true);
  read().then(end, end);
  await until(() => reading.opening);
  return reading;
}
