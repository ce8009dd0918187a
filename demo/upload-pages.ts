import { Hono } from 'hono';
import { html } from 'hono/html';
import { gallery } from './gallery.js';
import { page, type Markup } from './layout.js';
import { receiveFiles, Refused, type Received } from './receive-files.js';

/** The most bytes in one request. */
export const UPLOAD_LIMIT = 20_000_000;

const examples = gallery('upload-examples.html');

const describe = ({ name, size, sha256 }: Received): string =>
  `${name} (${size.toLocaleString('en')} bytes, SHA-256 ${sha256.slice(0, 12)}…)`;

const uploadPage = (sent = ''): Markup =>
  page(
    '/upload',
    'File upload',
    'The server measures each file as it streams past, and keeps none.',
    html`${examples({ sent })}`,
  );

const receipt = (files: Received[]): string => `The server got: ${files.map(describe).join(', ') || 'no file'}`;

export const uploadPages = new Hono()
  .get('/upload', (c) => c.html(uploadPage()))
  .post('/upload', async (c) => c.html(uploadPage(receipt(await receiveFiles(c.req.raw, UPLOAD_LIMIT)))))
  .post('/upload/files', async (c) => {
    const files = await receiveFiles(c.req.raw, UPLOAD_LIMIT);
    if (files.some(({ size }) => !size)) return c.json({ message: 'This file is empty.' }, 422);
    return c.html(html`<output id="last-file" class="receipt">${receipt(files)}</output>`);
  })
  .onError((error, c) => {
    if (error instanceof Refused) return c.text(error.message, error.status);
    throw error;
  });
