import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Hono } from 'hono';
import { htmlPage, listen, open, ready, shows, site } from '../support/browser.js';

const GO = '<button>Go</button><x-ajax url="/act" render="out"></x-ajax><p id="out"></p>';

for (const [nonce, expected] of [
  ['', 'inert'],
  ['nonce="page"', 'ran'],
]) {
  test(`under a nonce policy, run-scripts ${nonce ? 'with' : 'without'} the page's nonce leaves a script ${expected}`, async () => {
    const app = new Hono()
      .get('/', (c) =>
        c.html(htmlPage(`<x-ajax-settings run-scripts ${nonce}></x-ajax-settings>${GO}`), 200, {
          'Content-Security-Policy': "script-src 'self' 'nonce-page'",
        }),
      )
      .post('/act', (c) =>
        c.html(`<p id="out"><b>inert</b><script nonce="reply">out.firstChild.textContent = 'ran'</script></p>`),
      )
      .route('/', site());
    const page = await open(await listen(app), { expected: /Content.Security.Policy/ });
    await page.click('button');
    await page.waitForSelector('x-ajax:not(:state(busy)) ~ p > b');
    await shows(page, 'b', expected);
  });
}

test('session-expiration="silent" reloads the page', async () => {
  let loads = 0;
  const app = site()
    .get('/', (c) =>
      c.html(htmlPage(`<x-ajax-settings session-expiration="silent"></x-ajax-settings><h1>${++loads}</h1>${GO}`)),
    )
    .post('/act', (c) => c.body(null, 204, { 'X-Ajax-Expired': '1' }));
  const page = await open(await listen(app));
  await Promise.all([page.waitForNavigation(), page.click('button')]);
  await shows(page, 'h1', '2');
});

test('facetry.compat.js shares the requests of the loader, and goes where onExpired says', async () => {
  const scripts = ['facetry/facetry', 'facetry/facetry.compat'].map(
    (name) => `<script type="module" src="/${name}.js"></script>`,
  );
  const app = site()
    .get('/', (c) => c.html(htmlPage(GO, scripts.join(''))))
    .get('/login', (c) => c.html(htmlPage('<h1>Log in</h1>')))
    .post('/act', (c) => c.body(null, 204, { 'X-Ajax-Expired': '1' }));
  const page = await open(await listen(app));
  await page.evaluate("A4J.AJAX.onExpired = () => '/login'");
  await Promise.all([page.waitForNavigation(), page.click('button')]);
  await shows(page, 'h1', 'Log in');
});

test('a Faces update of the view root brings another view, with its title, styles and state', async () => {
  const form = (inside) =>
    `<form id="f" method="post" action="/view"><input type="hidden" name="f_SUBMIT" value="1">${inside}</form>`;
  const next = `<html><head><title>Next</title><link rel="stylesheet" href="/next.css"></head><body><h1>Next view</h1>${form('')}</body></html>`;
  const app = site()
    .get('/', (c) =>
      c.html(
        htmlPage(
          form(
            '<input type="hidden" name="javax.faces.ViewState" value="1"><button id="f:b">Go</button><x-ajax protocol="faces" render="f"></x-ajax>',
          ),
        ),
      ),
    )
    .get('/next.css', (c) => c.body('h1 { order: 3 }', 200, { 'Content-Type': 'text/css' }))
    .post('/view', (c) =>
      c.body(
        `<partial-response><changes><update id="javax.faces.ViewRoot"><![CDATA[${next}]]></update><update id="javax.faces.ViewState">2</update></changes></partial-response>`,
        200,
        { 'Content-Type': 'text/xml' },
      ),
    );
  const page = await open(await listen(app));
  await page.click('button');
  await page.waitForFunction(
    "document.querySelector('h1') && getComputedStyle(document.querySelector('h1')).order === '3'",
  );
  assert.deepEqual(
    await page.evaluate(
      "[document.title, f.elements['javax.faces.ViewState'].value, !!document.querySelector('.x-notice')]",
    ),
    ['Next', '2', false],
  );
});

const FACES_FORM = `<form id="f" method="post" action="/view"><input type="hidden" name="javax.faces.ViewState" value="1">
  <span id="f:out">Old</span><a id="f:go" href="#">Go</a></form>`;

/** Opens a page, and gives it Mojarra's function and a link's handler that calls it. `sent` lists the requests' bodies. */
async function openWithMojarra(body) {
  const sent = [];
  const app = site()
    .get('/', (c) => c.html(htmlPage(`${body}<x-ajax for="f:go" protocol="faces" render="out"></x-ajax>`)))
    .post('/view', async (c) => {
      sent.push(await c.req.parseBody());
      const update = '<update id="f:out"><![CDATA[<span id="f:out">New</span>]]></update>';
      return c.body(`<partial-response><changes>${update}</changes></partial-response>`, 200, {
        'Content-Type': 'text/xml',
      });
    });
  const page = await open(await listen(app), { expected: /nothing has the id "f:go"/ });
  await page.evaluate(`window.mojarra = { jsfcljs: () => (window.mojarraSubmitted = true) }`);
  return { page, sent };
}

const hasFacesFile = `performance.getEntriesByType('resource').some(({ name }) => name.endsWith('/faces.js'))`;

for (const late of [false, true]) {
  test(`x-ajax sends in Mojarra's place, and resolves relative ids, in a form that ${late ? 'comes late' : 'is there at first'}`, async () => {
    const { page, sent } = await openWithMojarra(late ? '' : FACES_FORM);
    assert.equal(await page.evaluate(hasFacesFile), !late);
    if (late) await page.evaluate((form) => document.body.insertAdjacentHTML('afterbegin', form), FACES_FORM);
    await page.waitForFunction(hasFacesFile);
    await ready(page);
    await page.evaluate(
      `document.getElementById('f:go').onclick = () => (mojarra.jsfcljs(f, { 'f:go': 'f:go', row: '7' }, ''), false)`,
    );
    await page.click('a');
    await shows(page, 'span', 'New');
    assert.deepEqual(
      sent.map((body) => [body.row, body['javax.faces.partial.render']]),
      [['7', 'f:out']],
    );
    assert.equal(await page.evaluate('window.mojarraSubmitted'), undefined);
  });
}
