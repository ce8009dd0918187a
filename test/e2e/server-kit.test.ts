import express from 'express';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ajaxExpired,
  ajaxRedirect,
  ajaxResponse,
  html,
  messagesHtml,
  nodeHandler,
  readAjaxRequest,
} from '../../src/server/index.js';
import { htmlPage, open } from '../support/browser.js';
import { serve } from '../support/streams.js';

const TEXT = '</script><!-- <img src=x> "\' &amp; $& <body>';

/** A page of an Express app under /shop, and the function that sends its form to `handler`. */
async function shop(t, handler) {
  const body = `<form id="form" method="post"><input id="mail" name="mail">${messagesHtml('mail')}</form>
    <table><tr id="row"><td>Old</table><p id="größe"></p>`;
  const router = express
    .Router()
    .get('/{*page}', (_, res) => res.send(htmlPage(body)))
    .post('/', nodeHandler(handler));
  const app = express()
    .use('/facetry', express.static('dist/cdn'))
    .get('/favicon.ico', (_, res) => res.end())
    .use('/shop', express.urlencoded(), router);
  const page = await open(`${(await serve(t, app)).origin}/shop/`, { expected: /^$|status of (422|403)/ });
  const send = (options) =>
    page.evaluate(async (options) => {
      const { request } = await import('/facetry/facetry.js');
      const { outcome, result, invalid } = await request('form', options);
      return { outcome, result, invalid };
    }, options);
  return { page, send };
}

test('the browser and the kit understand each other, and text stays text everywhere', async (t) => {
  let ajax;
  const { page, send } = await shop(t, async (request) => {
    ajax = readAjaxRequest(request);
    const text = (await request.formData()).get('mail');
    return ajaxResponse(request, {
      fragments: {
        row: html`<tr id="row">
          <td>${text}</td>
        </tr>`,
        form: html`<form id="form" method="post">
          <input id="mail" name="mail" value="${text}" />${messagesHtml('mail')}
        </form>`,
        größe: html`<p id="größe">${text}</p>`,
      },
      render: ['größe'],
      messages: { mail: text },
      result: { text },
      invalid: true,
    });
  });
  await page.type('#mail', TEXT);
  const detail = await send({ render: 'row form', action: 'sichern für', bypassUpdates: true });
  assert.deepEqual(detail, { outcome: 'success', result: { text: TEXT }, invalid: true });
  await page.waitForFunction("document.querySelector('x-message').shadowRoot?.querySelector('[part~=summary]')");
  assert.deepEqual([ajax.source, ajax.actions, ajax.bypassUpdates], ['form', ['sichern für'], true]);
  assert.deepEqual(
    await page.$$eval('form #mail, form x-message, td, #größe, img', (all) =>
      all.map((each) => each.value ?? (each.shadowRoot?.querySelector('[part~=summary]') ?? each).innerText),
    ),
    [TEXT, TEXT, TEXT, TEXT],
  );
});

test('the browser follows the kit to expiry and through a redirect', async (t) => {
  const replies = [() => ajaxExpired(), (request) => ajaxRedirect(request, 'danke schön')];
  const { page, send } = await shop(t, (request) => replies.shift()(request));
  assert.equal((await send({})).outcome, 'expired');
  await Promise.all([page.waitForNavigation(), send({}).catch(() => {})]);
  assert.equal(new URL(page.url()).pathname, '/shop/danke%20sch%C3%B6n');
});
