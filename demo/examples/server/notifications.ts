import { Hono } from 'hono';
import { ajaxResponse, html, notifyHeaders, type ReplyNotification } from '../../../src/server/index.js';
import { now } from './echo.js';

const OUTCOMES = new Map<unknown, ReplyNotification>([
  ['Save', { summary: 'Order saved', level: 'success' }],
  ['Send', { summary: 'Message sent', level: 'success' }],
  ['Reserve', { summary: 'Partly reserved', detail: 'Only 3 of 5 items are in stock.', level: 'warn' }],
  ['Delete', { summary: 'The order was not deleted', detail: 'It has been invoiced.', level: 'error' }],
]);

/** Answers with a toast: in the header, or as markup if the request renders something. */
export const notifications = new Hono().post('/api/notify', async (c) => {
  const outcome = OUTCOMES.get(new URLSearchParams(await c.req.text()).get('op'));
  if (outcome) return ajaxResponse(c.req.raw, { headers: notifyHeaders(outcome), invalid: outcome.level === 'error' });
  const news = html`<x-notify id="stock-news" summary="42 in stock" detail="Counted at ${now()}."></x-notify>`;
  return ajaxResponse(c.req.raw, { fragments: { 'stock-news': news } });
});
