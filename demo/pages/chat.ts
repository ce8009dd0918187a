import { Hono, type Context } from 'hono';
import { getCookie } from 'hono/cookie';
import { raw } from 'hono/html';
import { isTimeZone } from '../../src/data/formats/date.js';
import { ajaxResponse, html, messagesHtml, PushHub, type AjaxReply, type Html } from '../../src/server/index.js';
import { page } from '../site/layout.js';

interface Line {
  number: number;
  name: string;
  text: string;
  sent: Date;
}

const KEPT = 100;

/**
 * Formats times in the reader's zone, which `boot.js` puts in a cookie. A first visit has no cookie yet, but gets the
 * lines again as soon as it has subscribed.
 */
function clockFor(c: Context): Intl.DateTimeFormat {
  const zone = getCookie(c, 'time-zone');
  if (zone && isTimeZone(zone)) return new Intl.DateTimeFormat('en', { timeStyle: 'short', timeZone: zone });
  return new Intl.DateTimeFormat('en', { hour: 'numeric', minute: '2-digit', timeZone: 'UTC', timeZoneName: 'short' });
}

const lineHtml = ({ number, name, text, sent }: Line, clock: Intl.DateTimeFormat): Html =>
  html`<li id="line-${number}">
    <b dir="auto">${name}</b> <time datetime="${sent.toISOString()}">${clock.format(sent)}</time>
    <p dir="auto">${text}</p>
  </li>`;

const textField = html`<input
  id="text"
  name="text"
  maxlength="500"
  autocomplete="off"
  aria-describedby="text-messages"
  required
/>`;

const roomHtml = (lines: Html, name: string): Html =>
  html`<link rel="stylesheet" href="/chat.css" />
    <section class="card chat" aria-labelledby="room">
      <div class="bar">
        <h2 id="room">Lobby</h2>
        <x-push url="/chat/push" address="lobby@chat">
          <x-ajax
            event="subscribed dataavailable reconnect"
            method="get"
            render="lines"
            request-grouping-id="lines"
          ></x-ajax>
          <span role="status">
            <x-badge class="waiting">Connecting…</x-badge>
            <x-badge class="live" variant="success">Live</x-badge>
            <x-badge class="lost" variant="warn">Reconnecting…</x-badge>
          </span>
        </x-push>
      </div>
      <div class="log" role="log" aria-label="Messages" tabindex="0">
        ${lines}
        <p class="empty"><b>No messages yet</b>Write one here, and watch it arrive in the other tab.</p>
      </div>
      <form method="post" action="/chat">
        <x-form-field label="Name">
          <input name="name" value="${name}" placeholder="Guest" maxlength="30" autocomplete="nickname" />
        </x-form-field>
        <x-form-field label="Message">${textField}</x-form-field>
        <button>Send</button>
        <x-ajax event="submit" render="lines" clear-on-send="text"></x-ajax>
        ${messagesHtml('text')}
      </form>
    </section>`;

/** A chat room. A message on the hub only says that there is news: each page then re-renders the list. */
export function chatPages(): Hono {
  const hub = new PushHub({ authorize: ({ address }) => address === 'lobby@chat' });
  let lines: Line[] = [];

  function views(c: Context, name = ''): AjaxReply {
    const clock = clockFor(c);
    const list = html`<ol id="lines">
      ${lines.map((line) => lineHtml(line, clock))}
    </ol>`;
    const lead =
      'Open this page in a second tab. What you send in one shows in both, with no script of the page’s own.';
    return {
      fragments: { lines: list },
      page: async () => String(await page('/chat', 'A chat that tabs share', lead, raw(String(roomHtml(list, name))))),
    };
  }

  return new Hono()
    .get('/chat', (c) => ajaxResponse(c.req.raw, views(c)))
    .get('/chat/push', (c) => hub.eventStream(c.req.raw))
    .post('/chat', async (c) => {
      const fields = await c.req.parseBody();
      const read = (field: string, length: number): string =>
        String(fields[field] ?? '')
          .trim()
          .slice(0, length);
      const [name, text] = [read('name', 30), read('text', 500)];
      if (text) {
        const number = (lines.at(-1)?.number ?? 0) + 1;
        lines = [...lines, { number, name: name || 'Guest', text, sent: new Date() }].slice(-KEPT);
        await hub.publish('lobby@chat', { number });
      }
      const messages = { text: text ? undefined : 'A message needs more than spaces.' };
      return ajaxResponse(c.req.raw, { ...views(c, name), messages, invalid: !text });
    });
}
