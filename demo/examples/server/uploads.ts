import { Hono } from 'hono';
import { html } from 'hono/html';
import { HTTPException } from 'hono/http-exception';
import type { Reply } from '../example.js';
import { receiveFiles, Refused, type Received } from './receive-files.js';

/** The most bytes in one request. */
export const UPLOAD_LIMIT = 20_000_000;

const receive = (request: Request): Promise<Received[]> =>
  receiveFiles(request, UPLOAD_LIMIT).catch((error: unknown) => {
    throw error instanceof Refused ? new HTTPException(error.status, { message: error.message }) : error;
  });

const describe = ({ name, size, sha256 }: Received): string =>
  `${name} (${size.toLocaleString('en')} bytes, SHA-256 ${sha256.slice(0, 12)}…)`;

const receipt = (files: Received[]): string => `The server got: ${files.map(describe).join(', ') || 'no file'}`;

export const uploadReply: Reply = async (request) => ({
  values: request.method === 'POST' ? { sent: receipt(await receive(request)) } : {},
});

export const uploads = new Hono().post('/upload/files', async (c) => {
  const files = await receive(c.req.raw);
  if (files.some(({ size }) => !size)) return c.json({ message: 'This file is empty.' }, 422);
  return c.html(html`<output id="last-file" class="receipt">${receipt(files)}</output>`);
});
