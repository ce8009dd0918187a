// What the user does while a link with `history`, or Back, waits for its reply.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { until } from '../support/back-office.js';
import { htmlPage, listen, open, site } from '../support/browser.js';

const link = (id, href, render = 'main', more = '') =>
  `<a id="${id}" href="${href}">${id}<x-ajax render="${render}" history="push" ${more}></x-ajax></a>`;

const order = (id, name, guard) => `<h1>Order ${id}</h1><form id="f" method="post" action="/orders/${id}">${guard}
  <input name="name" value="${name}"><x-command-button render="f">Save</x-command-button></form>
  <div id="notes-${id}" ajax-preserve><div class="editor" contenteditable></div></div>`;

const list = (q = '') => `<h1>Orders</h1><form action="/orders"><input id="q" name="q" value="${q}">
  <x-ajax event="input" delay="300" render="results" history="replace"></x-ajax></form><div id="results">${q}</div>
  <form id="nf" method="post" action="/orders" hidden><input name="name" value=""></form>`;

const counters = (a, b, more) => `<h1><span id="A">a${a}</span><span id="B">b${b}</span></h1><p id="links">
  ${link('a', `/counters?a=${a + 1}&b=${b}`, 'A links')} ${link('b', `/counters?a=${a}&b=${b + 1}`, 'B links', more)}</p>`;

/** Holds the server's replies, until the returned function is called. */
function hold(server) {
  let release;
  server.held = new Promise((resolve) => (release = resolve));
  return release;
}

/** `server.save` may answer a save in its place. */
async function openShop(path, { guard = '', more = '', expected = undefined } = {}) {
  const server = { log: [], renders: [], held: undefined, save: undefined };
  const nav = ['orders', 'orders/3', 'orders/4', 'about'].map((to) => link(to.replace('/', ''), `/${to}`)).join(' ');
  const script = '<script type="module" src="/facetry/facetry.js"></script>';
  const show = (c, main) => c.html(htmlPage(`<body><nav>${nav}</nav><main id="main">${main}</main>`, script));
  const app = site()
    .use(async (c, next) => {
      if (c.req.header('X-Ajax-Source')) {
        server.log.push(`${c.req.method} ${c.req.url.replace(/.*?\/\/[^/]*/, '')}`);
        server.renders.push(c.req.header('X-Ajax-Render'));
        await server.held;
      }
      return next();
    })
    .get('/about', (c) => show(c, '<h1>About</h1>'))
    .get('/orders', (c) => show(c, list(c.req.query('q'))))
    .get('/orders/:id', (c) => show(c, order(c.req.param('id'), `n${c.req.param('id')}`, guard)))
    .get('/counters', (c) => show(c, counters(Number(c.req.query('a') ?? 0), Number(c.req.query('b') ?? 0), more)))
    .post('/orders/:id', async (c) => {
      c.header('X-Ajax-Notify', encodeURIComponent('[{"summary":"Heard"}]'));
      return server.save?.(c) ?? show(c, order(c.req.param('id'), (await c.req.parseBody()).name, guard));
    });
  const page = await open(`${await listen(app)}${path}`, { expected });
  const state = () =>
    page.evaluate(() => `${location.pathname}${location.search} ${document.querySelector('h1').textContent}`);
  const sees = (wanted) => until(state, wanted);
  const act = (action) =>
    action === 'Back' ? page.evaluate(() => void setTimeout(() => history.back())) : page.click(action);
  return {
    page,
    server,
    sees,
    act,
    async step(action, wanted) {
      await act(action);
      await sees(wanted);
    },
    /** Starts a step whose reply comes when the returned function is called. */
    async slow(action) {
      const count = server.log.length;
      const release = hold(server);
      await act(action);
      await until(() => server.log.length, count + 1);
      server.held = undefined;
      return release;
    },
  };
}

const NAME = '#f [name=name]';
const GUARD = '<x-unsaved-guard></x-unsaved-guard>';

const notices = (page) =>
  page.$$eval('.x-notice,.x-toast', (boxes) => boxes.map(({ shadowRoot }) => shadowRoot.textContent).join());
const seesNotice = (page, pattern) => until(async () => pattern.test(await notices(page)), true);
const formOf = (page) => page.$eval('#f', (form) => `${form.getAttribute('action')} ${form.elements.name.value}`);
const answer = async (page, button) =>
  (await page.waitForSelector(`x-unsaved-guard >>> x-confirmation >>> #${button}`, { visible: true })).click();

async function append(page, selector, keys) {
  await page.focus(selector);
  await page.keyboard.press('End');
  await page.keyboard.type(keys);
}

/** Notes the outcome of the sender's next request. The returned function waits for that, even if the sender has gone. */
async function outcomeOf(page, sender) {
  await page.$eval(sender, (tag) =>
    tag.addEventListener('complete', ({ detail }) => (window.outcome = detail.outcome)),
  );
  return (wanted) => until(() => page.evaluate(() => window.outcome), wanted);
}

/** Opens order 3, with order 4 as the entry before. */
async function openOrder(options?) {
  const shop = await openShop('/orders/4', options);
  await shop.step('#orders3', '/orders/3 Order 3');
  return shop;
}

for (const [name, action] of [
  ['link', '#orders4'],
  ['Back', 'Back'],
]) {
  for (const guard of ['', GUARD]) {
    test(`a save during a slow ${name} leaves the next record alone${guard && ', with a guard'}`, async () => {
      const { page, server, slow, sees } = await openOrder({ guard });
      const ends = await outcomeOf(page, 'x-command-button');
      const release = await slow(action);
      await append(page, NAME, 'X\n');
      release();
      await ends('success');
      await sees('/orders/4 Order 4');
      assert.deepEqual([server.log.at(-1), await formOf(page)], ['POST /orders/3', '/orders/4 n4']);
      await seesNotice(page, /Heard/);
      assert.doesNotMatch(await notices(page), /not saved/);
      await append(page, NAME, 'Y\n');
      await until(() => page.$eval(NAME, (field) => field.defaultValue), 'n4Y');
    });
  }

  test(`a guard asks about what was typed during a slow ${name}`, async () => {
    const { page, slow, sees } = await openOrder({ guard: GUARD });
    let release = await slow(action);
    await append(page, NAME, 'X');
    release();
    await answer(page, 'cancel');
    await sees('/orders/3 Order 3');
    assert.equal(await formOf(page), '/orders/3 n3X');

    await page.$eval('x-unsaved-guard', (guard) => guard.discard());
    await page.waitForSelector('x-unsaved-guard >>> x-confirmation', { hidden: true });
    release = await slow(action);
    await append(page, NAME, 'Y');
    release();
    await answer(page, 'ok');
    await sees('/orders/4 Order 4');
    assert.equal(await formOf(page), '/orders/4 n4');
    assert.doesNotMatch(await notices(page), /not saved/);
  });
}

for (const [name, save, outcome, words] of [
  ['refusal', (c) => c.html(order(3, 'n3X', ''), 422), 'success', /refused/],
  ['refusal in JSON', (c) => c.json({ errors: { name: 'Taken.' } }, 422), 'success', /refused.*Taken/],
  ['failure', (c) => c.body(null, 500), 'error', /status 500/],
]) {
  test(`the ${name} of a save whose record has gone is told, with the text`, async () => {
    const { page, server, slow } = await openShop('/orders/3', { expected: /status of (422|500)/ });
    const ends = await outcomeOf(page, 'x-command-button');
    server.save = save;
    const release = await slow('#orders4');
    await append(page, NAME, 'X\n');
    release();
    await ends(outcome);
    await seesNotice(page, words);
    await seesNotice(page, /not saved: n3X/);
    assert.equal(await formOf(page), '/orders/4 n4');
  });
}

test('a save that redirects to its form does not take the user back there', async () => {
  const { page, server, slow, sees } = await openShop('/orders/3');
  const ends = await outcomeOf(page, 'x-command-button');
  server.save = (c) => c.redirect('/orders/3', 303);
  const release = await slow('#about');
  await append(page, NAME, 'X\n');
  release();
  await ends('success');
  await sees('/about About');
  assert.doesNotMatch(await notices(page), /missing|not saved/);
});

test('without a guard, a notice quotes what was typed in a field or an editor that the step removes', async () => {
  const { page, slow } = await openShop('/orders/3');
  const release = await slow('#about');
  await append(page, NAME, 'X');
  await append(page, '.editor', 'rich');
  release();
  await seesNotice(page, /not saved: n3X, rich/);
});

test('typed text does not pass to the field of another form', async () => {
  const { page, step, slow, sees } = await openShop('/orders');
  await step('#orders3', '/orders/3 Order 3');
  const release = await slow('Back');
  await append(page, NAME, 'X');
  release();
  await sees('/orders Orders');
  assert.equal(await page.$eval('#nf input', ({ value }) => value), '');
  await seesNotice(page, /not saved: n3X/);
});

test('Back cancels a search that waits for its delay', async () => {
  const { page, server, step } = await openShop('/about');
  await step('#orders', '/orders Orders');
  await page.$eval('#q + x-ajax', (ajax) => (ajax.delay = 60_000));
  const ends = await outcomeOf(page, '#q + x-ajax');
  await page.type('#q', 'x');
  await step('Back', '/about About');
  await ends('cancelled');
  assert.deepEqual(server.log, ['GET /orders', 'GET /about']);
});

test('a search that a slow link removes is cancelled without a notice', async () => {
  const { page, server, slow, sees } = await openShop('/orders');
  const ends = await outcomeOf(page, '#q + x-ajax');
  const release = await slow('#orders3');
  await page.type('#q', 'x');
  release();
  await ends('cancelled');
  await sees('/orders/3 Order 3');
  assert.deepEqual([server.log, await notices(page)], [['GET /orders/3'], '']);
});

test('a search goes on with what was typed during its own request', async () => {
  const { page, server, sees } = await openShop('/orders');
  const release = hold(server);
  await page.type('#q', 'x');
  await until(() => server.log.length, 1);
  await page.type('#q', 'y');
  release();
  await sees('/orders?q=xy Orders');
  await until(() => page.$eval('#results', ({ textContent }) => textContent), 'xy');
  assert.equal(await notices(page), '');
});

for (const more of ['', 'queue="other"']) {
  test(`a link during another step renders that step's fragments too${more && ', in another queue'}`, async () => {
    const { server, step, slow, act, sees } = await openShop('/counters', { more });
    await step('#a', '/counters?a=1&b=0 a1b0');
    let release = await slow('Back');
    await act('#b');
    release();
    await sees('/counters?a=1&b=1 a1b1');
    release = await slow('#a');
    await act('#b');
    release();
    await sees('/counters?a=1&b=2 a1b2');
    assert.equal(server.renders.at(-1), 'B links A');
  });
}
