import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { pushPage } from '../support/push-page.js';
import { makeHub, until } from '../support/streams.js';

const PUSH = '<x-push id="a" address="lines" for="lines"></x-push>';
const TABLE = '<x-data-table id="lines" row-key="id" src="/lines"><x-column field="name"></x-column></x-data-table>';
const BOLT = { id: 1, name: 'Bolt' };

async function linesPage(t, { markup = PUSH + TABLE, logged } = {}) {
  const server = { rows: [BOLT], loads: 0 };
  const routes = (app) => app.get('/lines', (c) => (server.loads++, c.json(server.rows)));
  const site = await pushPage(t, markup, { routes, logged });
  const read = () => site.page.$$eval('.x-body-row', (trs) => trs.map((tr) => tr.textContent));
  const lists = async (...names) => {
    await until(async () => String(await read()) === String(names)).catch(() => {});
    assert.deepEqual(await read(), names);
  };
  await site.hears('a', ['subscribed']);
  return Object.assign(site, { server, lists });
}

describe('x-push for a table', () => {
  test('applies messages in order, and still fires its event', async (t) => {
    const { hub, lists, hears } = await linesPage(t);
    const messages = [{ add: [{ id: 2, name: 'Nut' }] }, { update: [{ id: 2, name: 'Wing nut' }], remove: [1] }];
    for (const message of messages) await hub.publish('lines', message);
    await lists('Wing nut');
    await hears('a', ['subscribed', ...messages]);
  });

  test('reloads the rows after missing messages, and not after catching up', async (t) => {
    const site = await linesPage(t);
    await site.lists('Bolt');
    site.hub.disconnect();
    await site.hub.publish('lines', { remove: [1] });
    await site.hears('a', ['subscribed', { remove: [1] }, 'reconnect']);
    await site.lists();
    site.server.rows = [{ id: 3, name: 'Washer' }];
    site.hub.close();
    site.hub = makeHub(t).hub;
    await site.lists('Washer');
    assert.equal(site.server.loads, 2);
  });

  test('reloads the rows after it was turned off', async (t) => {
    const { page, server, lists } = await linesPage(t);
    await lists('Bolt');
    await page.evaluate('a.enabled = false, a.updateComplete');
    server.rows = [{ id: 3, name: 'Washer' }];
    await page.evaluate('a.enabled = true');
    await lists('Washer');
  });

  test('logs a message of another shape, and applies the next', async (t) => {
    const { hub, page, lists } = await linesPage(t, { logged: /cannot apply the changes/ });
    const logged = new Promise((resolve) => page.once('console', (message) => resolve(message.text())));
    await hub.publish('lines', 'Hello');
    await hub.publish('lines', { add: [{ id: 2, name: 'Nut' }] });
    await lists('Bolt', 'Nut');
    assert.match(await logged, /Pass \{ add/);
  });

  test('fetches no table for a page without one, and says that it is missing', async (t) => {
    const { hub, page } = await linesPage(t, { markup: PUSH, logged: /names no table/ });
    const logged = new Promise((resolve) => page.once('console', (message) => resolve(message.text())));
    await hub.publish('lines', { remove: [1] });
    assert.match(await logged, /for="lines" names no table/);
    const files = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    assert.doesNotMatch(files.join(), /table/);
  });
});
