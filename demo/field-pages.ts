import { Hono } from 'hono';
import { html } from 'hono/html';
import { gallery } from './gallery.js';
import { page } from './layout.js';

/** A page of examples for fields. Its `{{sent}}` shows what the server was last sent. */
export function fieldGallery(path: string, title: string, file: string): Hono {
  const examples = gallery(file);
  return new Hono().on(['GET', 'POST'], path, async (c) => {
    const fields = c.req.method === 'POST' ? [...(await c.req.formData())] : [];
    const pairs = fields.map(([name, value]) => `${name} = ${typeof value === 'string' ? value : value.name}`);
    const sent = c.req.method === 'POST' ? `The server got: ${pairs.join(', ') || 'nothing'}` : '';
    return c.html(page(path, title, 'Every tag at work, each with its markup.', html`${examples({ sent })}`));
  });
}

export const fieldPages = new Hono()
  .route('/', fieldGallery('/fields', 'Text fields', 'text-examples.html'))
  .route('/', fieldGallery('/numbers', 'Numbers', 'number-examples.html'))
  .route('/', fieldGallery('/choices', 'Choices', 'choice-examples.html'));
