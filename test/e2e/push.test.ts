import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { shows } from '../support/browser.js';
import { pushPage } from '../support/push-page.js';
import { makeHub, range, until } from '../support/streams.js';

for (const transport of ['sse', 'websocket']) {
  const push = (id, address = id) => `<x-push id="${id}" address="${address}" transport="${transport}"></x-push>`;

  describe(`x-push by ${transport}`, () => {
    test('shares one connection, and closes it when the last element is removed or not enabled', async (t) => {
      const { hub, page, hears, add, requests } = await pushPage(
        t,
        push('a') + push('b', 'room@a') + push('twin', 'a'),
      );
      await hears('twin', ['subscribed']);
      await add(push('late', 'a'));
      await hears('late', ['subscribed']);
      await hub.publish('a', { n: 1 });
      const id = await hub.publish('room@a', '2');
      for (const each of ['a', 'twin', 'late']) await hears(each, ['subscribed', { n: 1 }]);
      await hears('b', ['subscribed', '2']);
      assert.deepEqual(await page.evaluate('lastDetail'), { address: 'room@a', data: '2', id });
      assert.deepEqual([requests.length, hub.connections], [1, 1]);
      await page.evaluate('a.remove(), twin.remove(), late.remove(), b.setAttribute("enabled", "false")');
      await until(() => hub.connections === 0);

      // More rounds than a browser has connections to a host.
      for (const round of range(0, 8)) {
        await add(push(`r${round}`));
        await hears(`r${round}`, ['subscribed']);
        await page.evaluate(`r${round}.remove()`);
        await until(() => hub.connections === 0);
      }
      await page.evaluate('b.enabled = true');
      await hears('b', ['subscribed', '2', 'subscribed']);
    });

    test('comes back after 503s, with what it missed before its first message, and tells of the outage once', async (t) => {
      const site = await pushPage(t, push('a'));
      await site.hears('a', ['subscribed']);
      site.refusing = 503;
      site.hub.disconnect();
      await site.hub.publish('a', 1);
      await until(() => site.requests.length === 3);
      await site.page.waitForSelector('#a:state(disconnected)');
      site.refusing = 0;
      await site.hears('a', ['subscribed', 'status 503 retrying', 1, 'reconnect']);
      await site.page.waitForSelector('#a:state(connected)');
    });

    test('signals a gap when the server has restarted without its history', async (t) => {
      const site = await pushPage(t, push('a'));
      await site.hears('a', ['subscribed']);
      site.hub.close();
      site.hub = makeHub(t).hub;
      await site.hears('a', ['subscribed', 'missed']);
      await site.hub.publish('a', 1);
      await site.hears('a', ['subscribed', 'missed', 1]);
    });

    test('gives up a connection that has gone silent', async (t) => {
      const { hub, hears, sockets } = await pushPage(t, push('a'), { heartbeat: 500 });
      await hears('a', ['subscribed']);
      sockets[0].cork();
      await hub.publish('a', 1);
      await hears('a', ['subscribed', 1, 'reconnect']);
    });

    test('loses and repeats nothing while connections are cut, elements move and addresses come and go', async (t) => {
      const { hub, page, hears, add, sockets } = await pushPage(t, push('a'));
      await hears('a', ['subscribed']);
      let [count, running] = [0, true];
      const publishing = (async () => {
        for (; running && count < 9000; await pause(3)) await hub.publish('a', count++);
      })();
      for (const round of range(0, 6)) {
        await add(push(`r${round}`));
        if (round % 2) sockets.at(-1).destroy();
        await page.waitForFunction(`heard.r${round}`);
        await page.evaluate(`r${round}.remove(), document.body.prepend(a)`);
        if (round % 3) sockets.at(-1).destroy();
      }
      running = false;
      await publishing;
      await page.waitForFunction(`heard.a.includes(${count - 1})`);
      const heard = await page.evaluate('heard.a');
      assert.deepEqual(
        heard.filter((each) => !/^(reconnect|network retrying)$/.test(each)),
        ['subscribed', ...range(0, count)],
      );
    });

    test('gives a new address nothing from before its time, and disturbs no other', async (t) => {
      const { hub, page, hears, requests } = await pushPage(t, push('a') + push('b'));
      await hears('b', ['subscribed']);
      await hub.publish('c', 'early');
      await page.evaluate('b.address = "c"');
      await hears('b', ['subscribed', 'subscribed']);
      for (const address of ['b', 'c', 'a']) await hub.publish(address, address);
      await hears('a', ['subscribed', 'a']);
      await hears('b', ['subscribed', 'subscribed', 'c']);
      assert.deepEqual(
        requests.map((query) => query.getAll('address').join()),
        ['a,b', 'a,c'],
      );
    });

    test('tells a refused element why, and serves the others', async (t) => {
      let allowed = 'a';
      const options = { authorize: ({ address }) => address === allowed, logged: /^(%s )?<x-push id=/ };
      const { hub, page, hears } = await pushPage(
        t,
        push('a') + push('none', '') + push('bad', 'x y') + push('b'),
        options,
      );
      await hears('b', ['refused 403 final']);
      assert.match(await page.evaluate('lastDetail.message'), /Subscribing to "b" is not allowed/);
      for (const id of ['none', 'bad']) await hears(id, ['status 400 final']);
      await hub.publish('a', 1);
      allowed = 'b';
      hub.disconnect();
      await hears('a', ['subscribed', 1, 'refused 403 final']);
      await page.evaluate('b.enabled = false, b.updateComplete.then(() => (b.enabled = true))');
      await hears('b', ['refused 403 final', 'subscribed']);
    });

    test('takes leaving the page for no error, and resumes in a page that is brought back', async (t) => {
      const { hub, page, hears, origin } = await pushPage(t, push('a'));
      await hears('a', ['subscribed']);
      await page.evaluate('dispatchEvent(new PageTransitionEvent("pagehide", { persisted: true }))');
      await until(() => hub.connections === 0);
      await hub.publish('a', 1);
      await page.evaluate('dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }))');
      await hears('a', ['subscribed', 1, 'reconnect']);
      await page.goto(`${origin}/away`);
      await until(() => hub.connections === 0);
      assert.equal(await page.evaluate('sessionStorage.heard'), '{"a":["subscribed",1,"reconnect"]}');
    });
  });
}

describe('x-push', () => {
  test('has an x-ajax child re-render on each message, and is not its previous sibling that it listens to', async (t) => {
    let renders = 0;
    const body = `<p id="count"></p><x-push id="a" address="a"><b>Live</b>
      <x-ajax event="dataavailable" url="/count" method="get" render="count"></x-ajax></x-push>`;
    const routes = (app) => app.get('/count', (c) => c.html(`<p id="count">${++renders}</p>`));
    const { hub, page, hears } = await pushPage(t, body, { routes });
    await hears('a', ['subscribed']);
    for (const n of range(0, 3)) await hub.publish('a', n);
    await shows(page, '#count', '3');
  });

  test('stops at once when a listener removes it, and takes a ws: url for a WebSocket', async (t) => {
    const { hub, page, hears, add, origin } = await pushPage(t, '<x-push id="a" address="a"></x-push>');
    await hears('a', ['subscribed']);
    await add(`<x-push id="b" address="a" url="${origin.replace('http', 'ws')}/push"></x-push>`);
    await hears('b', ['subscribed']);
    assert.equal(hub.connections, 2);
    await page.evaluate(
      'window.gone = a, a.ondataavailable = () => gone.remove(), gone.addEventListener("dataavailable", () => (window.calls = (window.calls ?? 0) + 1))',
    );
    for (const n of range(0, 3)) await hub.publish('a', n);
    await hears('b', ['subscribed', 0, 1, 2]);
    await until(() => hub.connections === 1);
    assert.equal(await page.evaluate('calls'), 1);
  });

  test('reads a plain server: named and unnamed events, text, retry, Last-Event-ID and 204', async (t) => {
    const ids = [];
    const streams = [
      'retry: 20\r\n\r\nevent: news\r\ndata: one\r\ndata: two\r\n\r\nid: é1\ndata: {"n":1}\n\nid: 2\ndata: cut',
      'data: back\n\n',
    ];
    const routes = (app) =>
      app.get('/plain', (c) => {
        const body = streams[ids.push(Buffer.from(c.req.header('Last-Event-ID') ?? '', 'latin1').toString()) - 1];
        return body ? c.body(body, 200, { 'Content-Type': 'text/event-stream' }) : c.body(null, 204);
      });
    const body = '<x-push id="news" url="/plain" address="news"></x-push><x-push id="all" url="/plain"></x-push>';
    const { page, hears } = await pushPage(t, body, { routes });
    await until(() => ids.length === 3);
    await page.waitForSelector('#all:state(disconnected)');
    await hears('news', ['subscribed', 'one\ntwo', { n: 1 }, 'missed', 'back']);
    await hears('all', ['subscribed', { n: 1 }, 'missed', 'back']);
    assert.deepEqual(ids, ['', 'é1', 'é1']);
  });

  test('names a url that is wrong, but outlasts a 404 where there has been a stream', async (t) => {
    const site = await pushPage(t, '<x-push id="a" address="a"></x-push>', { logged: /^(%s )?<x-push id=/ });
    for (const [id, url, outcome, message] of [
      ['absent', '/nowhere', 'status 404 final', /status 404/],
      ['markup', '/away', 'bad-reply final', /text\/html.*not text\/event-stream/],
      ['scheme', 'mailto:a', 'bad-request final', /url="mailto:a"/],
    ]) {
      await site.hears('a', ['subscribed']);
      await site.add(`<x-push id="${id}" address="a" url="${url}"></x-push>`);
      await site.hears(id, [outcome]);
      assert.match(await site.page.evaluate('lastDetail.message'), message);
    }
    site.refusing = 404;
    site.hub.disconnect();
    await until(() => site.requests.length === 2);
    site.refusing = 0;
    await site.hears('a', ['subscribed', 'status 404 retrying', 'reconnect']);
  });

  test('asks for longer and longer delays, up to 30 seconds, and tries at once when the network is back', async (t) => {
    const site = await pushPage(t, '');
    await site.page.evaluate(() => {
      const wait = window.setTimeout;
      // Half of each delay is random. The limit on connecting is 30,000 ms, and is left as it is.
      Math.random = () => 0;
      window.delays = [];
      window.setTimeout = (action, ms) =>
        wait(action, !(ms > 0 && ms < 30_000) ? ms : window.delays.push(ms) < 8 ? 0 : 600_000);
    });
    site.refusing = 503;
    await site.add('<x-push id="a" address="a"></x-push>');
    await site.page.waitForFunction('delays.length === 8');
    assert.deepEqual(await site.page.evaluate('delays'), [250, 500, 1000, 2000, 4000, 8000, 15_000, 15_000]);
    site.refusing = 0;
    await site.page.evaluate('dispatchEvent(new Event("online"))');
    await site.hears('a', ['status 503 retrying', 'subscribed']);
  });
});
