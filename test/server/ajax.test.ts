import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  ajaxExpired,
  ajaxRedirect,
  ajaxResponse,
  html,
  messagesHtml,
  readAjaxRequest,
  unsafeHtml,
} from '../../src/server/index.js';

const URL = 'http://127.0.0.1/shop/cart';
const VARY = 'X-Ajax-Source, X-Ajax-Event, X-Ajax-Render, X-Ajax-Execute, X-Ajax-Action, X-Ajax-Options';
const plain = new Request(URL);
const ajax = (headers = {}) =>
  new Request(URL, {
    headers: Object.entries({ Source: '-', ...headers }).map(([name, value]) => [`X-Ajax-${name}`, value]),
  });
const bodyOf = async (request, reply) => (await ajaxResponse(request, reply)).text();

describe('the location of a reply', () => {
  test('is encoded into X-Ajax-Location, for an Ajax request only', async () => {
    const locationFor = async (request) =>
      (await ajaxResponse(request, { page: '', location: '/städte?q=a b' })).headers.get('X-Ajax-Location');
    assert.deepEqual([await locationFor(ajax()), await locationFor(plain)], ['/st%C3%A4dte?q=a%20b', null]);
  });

  test('must be a web address', () =>
    assert.rejects(ajaxResponse(ajax(), { location: 'mailto:a@b' }), /ajaxResponse\(\).*not an http or https address/));
});

describe('readAjaxRequest', () => {
  test('reads every header, and nothing of another request', () => {
    const request = ajax({
      Source: 'gr%C3%BC%C3%9F',
      Event: 'click',
      Render: 'a  b%20c',
      Execute: 'f:g @form',
      Action: 'save log',
      Options: 'immediate limit-render',
    });
    assert.deepEqual(readAjaxRequest(request), {
      source: 'grüß',
      event: 'click',
      render: [{ id: 'a' }, { id: 'b c' }],
      execute: ['f:g', '@form'],
      actions: ['save', 'log'],
      immediate: true,
      bypassUpdates: false,
      limitRender: true,
    });
    assert.equal(readAjaxRequest(ajax()).source, undefined);
    assert.equal(readAjaxRequest(plain), undefined);
  });

  test('takes the parts of a table apart', () => {
    const Render = '@all t:1:x t@body t@column t@rows() f:t@rows(1,a%2Cb%29,x@y.org,3:4):total';
    assert.deepEqual(readAjaxRequest(ajax({ Render })).render, [
      { id: '@all' },
      { id: 't:1:x' },
      { id: 't', part: 'body' },
      { id: 't', part: 'column' },
      { id: 't', part: 'rows', rows: [] },
      { id: 'f:t', part: 'rows', rows: ['1', 'a,b)', 'x@y.org', '3:4'], innerId: 'total' },
    ]);
  });

  test('names the header that is malformed, and ajaxResponse makes a 400 of it', async () => {
    assert.throws(() => readAjaxRequest(ajax({ Action: '%E0%' })), { status: 400, message: /X-Ajax-Action .*"%E0%"/ });
    const response = await ajaxResponse(ajax({ Render: 't@rows(1' }), { page: '' });
    assert.equal(response.status, 400);
    assert.match((await response.json()).error, /X-Ajax-Render has "t@rows\(1"/);
  });
});

describe('ajaxResponse', () => {
  const fragments = { a: '<p id="a"></p>', b: async () => html`<p id="b"></p>` };

  test('makes only the fragments that are wanted, and names those that it adds', async () => {
    const unwanted = () => assert.fail('It was made.');
    const response = await ajaxResponse(ajax({ Render: 'a t@rows(7)' }), {
      fragments: { ...fragments, t: ([{ rows }]) => `<i>${rows}</i>`, 'é (\r\n': '<b></b>', unwanted },
      render: ['é (\r\n'],
      page: unwanted,
      headers: { Vary: 'Cookie' },
    });
    assert.equal(await response.text(), '<p id="a"></p>\n<i>7</i>\n<b></b>');
    assert.equal(response.headers.get('X-Ajax-Render'), '%C3%A9%20%28%0D%0A');
    assert.equal(response.headers.get('Vary'), `Cookie, ${VARY}`);
    assert.equal(response.headers.get('Content-Type'), 'text/html; charset=utf-8');
  });

  test('re-renders parts that the server names, with or without a fragment', async () => {
    const render = ['grid@body', 'grid@column', 't@rows(7, a%2Cé):sum'];
    const response = await ajaxResponse(ajax(), { fragments: { t: ([{ rows }]) => rows.join('|') }, render });
    assert.equal(response.headers.get('X-Ajax-Render'), 'grid@body grid@column t@rows(7,a%2C%C3%A9):sum');
    assert.equal(await response.text(), '7|a,é');
    for (const result of [undefined, 1]) {
      const { status, headers } = await ajaxResponse(ajax(), { render: ['grid@body'], result });
      assert.deepEqual([status, headers.get('X-Ajax-Render')], [200, 'grid@body']);
    }
  });

  test('falls back on the page, which varies too', async () => {
    for (const request of [plain, ajax({ Render: 'a c' }), ajax({ Render: '@all' }), ajax({ Render: 'constructor' })]) {
      const response = await ajaxResponse(request, { fragments, page: () => 'page' });
      assert.deepEqual([await response.text(), response.headers.get('Vary')], ['page', VARY]);
    }
    assert.equal(await bodyOf(ajax({ Render: '@form' }), { fragments }), '<p id="a"></p>\n<p id="b"></p>');
  });

  test('is JSON for a result alone, 204 for nothing, and 422 when invalid', async () => {
    assert.deepEqual(await (await ajaxResponse(ajax(), { result: { n: '<' } })).json(), { n: '<' });
    assert.equal((await ajaxResponse(ajax())).status, 204);
    for (const reply of [{}, { result: 0 }, { fragments }])
      assert.equal((await ajaxResponse(ajax(), { ...reply, invalid: true })).status, 422);
  });

  test('keeps any result inside its script', () =>
    fc.assert(
      fc.asyncProperty(
        fc.string({ unit: fc.constantFrom('</script>', '<!--', '<script', '\\', '"', '\0', 'é') }),
        async (result) => {
          const [, json] = /^<script [^>]+>([^<]*)<\/script>$/.exec(await bodyOf(ajax(), { fragments, result }));
          assert.equal(JSON.parse(json), result);
        },
      ),
    ));

  test('puts messages into their place in a fragment, or beside the fragments', async () => {
    const form = html`<form id="f">${messagesHtml('mail')}</form>`;
    const messages = { mail: '$& <b>', '': { summary: 'Saved', detail: '"x"', level: 'info' }, name: [] };
    assert.deepEqual((await bodyOf(ajax({ Render: 'f' }), { fragments: { f: form }, messages })).split('\n'), [
      '<form id="f"><x-messages id="mail-messages" for="mail" ajax-rendered><x-message level="error"><span class="x-summary">$&#38; &#60;b&#62;</span></x-message></x-messages></form>',
      '<x-messages id="messages" global-only ajax-rendered><x-message level="info"><span class="x-summary">Saved</span> <span class="x-detail">&#34;x&#34;</span></x-message></x-messages>',
      '<x-messages id="name-messages" for="name" ajax-rendered></x-messages>',
    ]);
  });

  test('names the mistakes of its caller', async () => {
    await assert.rejects(ajaxResponse(ajax(), { fragments, render: ['c'] }), /render names "c"/);
    await assert.rejects(ajaxResponse(ajax(), { result: () => {} }), /function as result/);
    assert.throws(() => messagesHtml('a', { summary: '', level: 'bad' }), /info, warn, error, fatal, not "bad"/);
    assert.throws(() => html`${Promise.resolve()}`, /Await it/);
  });
});

test('html escapes all but markup', () => {
  const made = html`${`<'"&`}${[html`<br />`, '<']}${null}${0}${false}${unsafeHtml('<hr>')}`;
  assert.equal(String(made), '&#60;&#39;&#34;&#38;<br />&#60;0false<hr>');
});

test('a redirect fits the request, and its address cannot add a header or run script', () => {
  const [byAjax, byBrowser] = [ajax(), plain].map((request) => ajaxRedirect(request, '/é?a=%20\r\nSet-Cookie: x'));
  const encoded = '/%C3%A9?a=%20%0D%0ASet-Cookie:%20x';
  assert.deepEqual([byAjax.status, byAjax.headers.get('X-Ajax-Redirect')], [204, encoded]);
  assert.deepEqual([byBrowser.status, byBrowser.headers.get('Location')], [303, encoded]);
  for (const { headers } of [byAjax, byBrowser, ajaxExpired()]) assert.equal(headers.get('Vary'), VARY);
  for (const location of ['javascript:alert(1)', '', 'http://'])
    assert.throws(() => ajaxRedirect(plain, location), /not an http or https address/);
});
