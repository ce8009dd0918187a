import { Hono } from 'hono';
import { html } from 'hono/html';
import { gallery } from './gallery.js';
import { page } from './layout.js';

const examples = gallery('tree-table-examples.html');

export const treeTablePages = new Hono().on(['GET', 'POST'], '/tree-table', async (c) => {
  const files = c.req.method === 'POST' ? (await c.req.formData()).getAll('file') : undefined;
  const sent = files ? `The server got: ${files.join(', ') || 'nothing'}` : '';
  const lead = 'A table whose rows have children, with everything that the table does.';
  return c.html(page('/tree-table', 'Tree table', lead, html`${examples({ sent })}`));
});
