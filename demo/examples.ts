import { Hono } from 'hono';
import { html } from 'hono/html';
import { gallery } from './gallery.js';
import { page } from './layout.js';

const examples = gallery('examples.html', 'examples.styles.html', 'examples.script.html');

export const examplePages = new Hono()
  .get('/examples', (c) => {
    return c.html(
      page(
        '/examples',
        'Examples',
        'Every tag at work, each with its markup.',
        html`<link rel="stylesheet" href="/examples.css" />${examples()}`,
      ),
    );
  })
  .post('/echo', async (c) => {
    const id = decodeURIComponent(c.req.header('X-Ajax-Render') ?? '');
    return c.html(
      html`<output id="${id}">The server received ${decodeURIComponent(await c.req.text()) || 'nothing'}</output>`,
    );
  });
