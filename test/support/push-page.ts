import { getRequestListener } from '@hono/node-server';
import assert from 'node:assert/strict';
import { htmlPage, open, site } from './browser.js';
import { acceptSockets, makeHub, serve, until } from './streams.js';

/** Notes the events of every `x-push` in `window.heard`, by its id. It outlives the page, in the session's storage. */
const RECORDER = `
  window.heard = {};
  const words = { dataavailable: (d) => d.data, subscribed: () => 'subscribed', reconnect: (d) => d.missed ? 'missed' : 'reconnect',
    error: (d) => [d.reason, d.status, d.retrying ? 'retrying' : 'final'].filter(Boolean).join(' ') };
  for (const type in words) addEventListener(type, ({ target, detail }) => {
    if (target.localName !== 'x-push') return;
    (heard[target.id] ??= []).push(words[type](detail));
    window.lastDetail = detail;
    sessionStorage.heard = JSON.stringify(heard);
  }, true);`;

const SCRIPTS = '<script src="/recorder.js"></script><script type="module" src="/facetry/facetry.js"></script>';

/**
 * Opens a page whose server has a hub at /push, by both transports. While `refusing` is set, that answers with it as
 * the status. `routes` adds to the server, and `logged` matches what the page may log besides failed connections.
 */
export async function pushPage(t, body, { routes, logged = /^$/, ...options } = {}) {
  const { hub } = makeHub(t, options);
  const state = { hub, refusing: 0, requests: [], sockets: [] };
  const note = (url, socket) => (state.requests.push(new URL(url).searchParams), state.sockets.push(socket));
  const app = site()
    .get('/', (c) => c.html(htmlPage(body, SCRIPTS)))
    .get('/away', (c) => c.html(htmlPage('Away', '')))
    .get('/recorder.js', (c) => c.body(RECORDER, 200, { 'Content-Type': 'text/javascript' }))
    .get('/push', (c) => {
      note(c.req.url, c.env.incoming.socket);
      return state.refusing ? c.text('Away', state.refusing) : state.hub.eventStream(c.req.raw);
    });
  routes?.(app);
  const { server, origin } = await serve(t, getRequestListener(app.fetch));
  acceptSockets(server, (socket, request) => {
    note(request.url, socket._socket);
    return state.refusing ? socket.close(4000 + state.refusing) : state.hub.webSocket(socket, request);
  });
  const expected = new RegExp(
    `^Failed to load resource|^WebSocket connection|connection to (the server at )?ws:|${logged.source}`,
  );
  const page = await open(origin, { waitUntil: 'load', expected });
  return Object.assign(state, {
    page,
    origin,
    add: (markup) => page.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup), markup),
    /** Waits for as many events as `events` has, and asserts that they are those. */
    async hears(id, events) {
      const read = () => page.evaluate((id) => window.heard[id] ?? [], id);
      await until(async () => (await read()).length >= events.length).catch(() => {});
      assert.deepEqual(await read(), events);
    },
  });
}
