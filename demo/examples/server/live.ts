import { Hono } from 'hono';
import { html } from 'hono/html';
import { PushHub } from '../../../src/server/index.js';
import { now } from './echo.js';

/** A clock to poll, and a bell that every page hears. */
export function liveRoutes(): Hono {
  const hub = new PushHub({ authorize: ({ address }) => address === 'bell' });
  return new Hono()
    .get('/live/time', (c) => c.html(html`<span id="polled">The server's time is ${now()}.</span>`))
    .get('/live/push', (c) => hub.eventStream(c.req.raw))
    .post('/live/ring', async (c) => (await hub.publish('bell', { time: now() }), c.body(null, 204)));
}
