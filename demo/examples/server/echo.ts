import { Hono } from 'hono';
import { html } from 'hono/html';
import { HTTPException } from 'hono/http-exception';
import { setTimeout as pause } from 'node:timers/promises';
import type { Reply } from '../example.js';

/** The time of day, to show that a server has rendered something anew. */
export const now = (): string => new Date().toTimeString().slice(0, 8);

const listFields = (fields: Iterable<[string, string | File]>): string =>
  [...fields].map(([name, value]) => `${name} = ${typeof value === 'string' ? value : value.name}`).join(', ') ||
  'nothing';

/** Fills `{{sent}}` with what was posted. */
export const echoReply: Reply = async (request) => {
  if (request.method !== 'POST') return { values: {} };
  const fields = await request.formData().catch(() => undefined);
  if (!fields) throw new HTTPException(400, { message: 'The body of the request is no form.' });
  return { values: { sent: `The server got: ${listFields(fields)}` } };
};

/** These answer with an `<output>` of whatever id is asked for. */
export const echoes = new Hono()
  .post('/echo', async (c) => {
    const id = decodeURIComponent(c.req.header('X-Ajax-Render') ?? '');
    return c.html(
      html`<output id="${id}">The server received ${decodeURIComponent(await c.req.text()) || 'nothing'}</output>`,
    );
  })
  .post('/slow-echo', async (c) => {
    const fields = listFields(new URLSearchParams(await c.req.text()));
    const status = c.req.query('status');
    await pause(600);
    if (status) return c.body(null, status === '401' ? 401 : 503);
    return c.html(
      html`<output id="${c.req.header('X-Ajax-Render')}">The server received ${fields}</output>
        <x-output-panel id="clock" class="hint" layout="block" ajax-rendered
          >The last reply came at ${now()}.</x-output-panel
        >`,
    );
  });
