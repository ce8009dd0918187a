import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { htmlPage, listen, open, site } from '../support/browser.js';

const ACTIONS = 1000;

/** The same numbers on every run (Park and Miller's generator). */
function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

const form = (note = '', shown = '') => `<form id="f" method="post" action="/act">
  <textarea id="note" name="note" aria-label="Note">${note}</textarea><output>${shown}</output>
  <x-command-button id="a" value="A" render="f"><x-param name="n" value="next()" no-escape></x-param></x-command-button>
  <x-command-link id="b" value="B" render="f" queue="other"><x-param name="n" value="next()" no-escape></x-param></x-command-link>
  <button id="c">C</button><x-ajax render="f" timeout="150"><x-param name="n" value="next()" no-escape></x-param></x-ajax>
</form>`;

const SCRIPT = `import { provide } from '/facetry/facetry.js';
  let sent = 0;
  provide({ next: () => ++sent });
  window.ends = new Map();
  window.intruded = false;
  document.querySelector('x-ajax-settings').addEventListener('complete', ({ detail }) => ends.set(detail, (ends.get(detail) ?? 0) + 1));
  new MutationObserver(() => (intruded ||= /Broken/.test(document.body.innerHTML))).observe(document, { subtree: true, childList: true, characterData: true });`;

test(`${ACTIONS} actions with typing in between survive a server that delays, drops, truncates and fails`, async () => {
  const fault = seeded(20_261_221);
  const received = [];
  const app = site(async (c, next) => {
    // A browser itself resends what met a closed connection that it had kept open, so none is kept.
    c.env.outgoing.setHeader('Connection', 'close');
    await next();
  })
    .get('/', (c) =>
      c.html(
        htmlPage(
          `<x-ajax-settings></x-ajax-settings><x-status></x-status>${form()}`,
          '<script type="module" src="/page.js"></script>',
        ),
      ),
    )
    .get('/page.js', (c) => c.body(SCRIPT, 200, { 'Content-Type': 'text/javascript' }))
    .post('/act', async (c) => {
      const { n, note } = await c.req.parseBody();
      const { outgoing } = c.env;
      const kind = fault(100);
      received.push(Number(n));
      if (kind < 30) await pause(kind ? fault(20) : 200);
      if (kind < 65) return c.html(form(note, n));
      if (kind < 72) return c.html(form(note, n), 422);
      if (kind < 82) return c.html(htmlPage(form('Broken')), [403, 500, 502][fault(3)]);
      if (kind < 86) return c.html(htmlPage('<h1>Broken</h1>'));
      if (kind < 93) outgoing.destroy();
      else {
        outgoing.writeHead(200, { 'Content-Type': 'text/html', ...(kind % 2 && { 'Content-Length': 9999 }) });
        outgoing.write(form('Broken').slice(0, 140), () => outgoing.destroy());
      }
      // The connection is gone, so there is nothing more to answer.
      return new Promise(() => {});
    });
  const page = await open(await listen(app), { expected: /Failed to load resource/ });
  const act = seeded(7);
  const idle = (count) => page.waitForFunction((count) => window.ends.size >= count, { polling: 10 }, count);
  let typed = '';

  await page.focus('#note');
  for (let done = 1; done <= ACTIONS; done++) {
    await page.evaluate((id) => document.getElementById(id).click(), 'abc'[act(3)]);
    const key = 'abcdefghij'[act(10)];
    typed += key;
    await page.keyboard.sendCharacter(key);
    // Keeps the queues short, so that replies and typing overlap all the way, and now and then lets them drain.
    if (done % 10 === 0) await idle(done - act(5));
  }
  await idle(ACTIONS);
  await page.waitForSelector('x-status:not(:state(busy))');

  const { ends, outcomes, note, intruded, focused } = await page.evaluate(() => ({
    ends: [...window.ends.values()],
    outcomes: [...new Set([...window.ends.keys()].map(({ outcome, reason }) => reason ?? outcome))].sort(),
    note: document.querySelector('#note').value,
    focused: document.activeElement.id,
    intruded: window.intruded,
  }));
  assert.deepEqual(ends, Array(ACTIONS).fill(1));
  assert.equal(new Set(received).size, received.length, 'A POST was sent twice.');
  assert.ok(received.length > ACTIONS * 0.9);
  assert.deepEqual([note, focused, intruded], [typed, 'note', false]);
  for (const outcome of ['missing-fragment', 'network', 'status', 'success'])
    assert.ok(outcomes.includes(outcome), outcome);
  assert.equal(await page.$('[aria-busy],:state(busy)'), null);
});
