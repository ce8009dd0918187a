import { Hono } from 'hono';
import { html } from 'hono/html';
import { PushHub } from '../../../src/server/index.js';
import { now } from './echo.js';

const FRUIT = ['Apples', 'Cherries', 'Pears', 'Plums'];

/** Returns new prices for two of the rows of the example's table. */
function newPrices(): object[] {
  const first = Math.floor(Math.random() * FRUIT.length);
  return [first, (first + 1) % FRUIT.length].map((at) => ({
    id: at + 1,
    fruit: FRUIT[at],
    kilos: 20 * (at + 1),
    price: Math.round(150 + Math.random() * 400) / 100,
  }));
}

/** A clock to poll, and a bell and prices that every page hears of. */
export function liveRoutes(): Hono {
  const hub = new PushHub({ authorize: ({ address }) => ['bell', 'prices'].includes(address) });
  return new Hono()
    .get('/live/time', (c) => c.html(html`<span id="polled">The server's time is ${now()}.</span>`))
    .get('/live/push', (c) => hub.eventStream(c.req.raw))
    .post('/live/trade', async (c) => (await hub.publish('prices', { update: newPrices() }), c.body(null, 204)))
    .post('/live/ring', async (c) => (await hub.publish('bell', { time: now() }), c.body(null, 204)));
}
