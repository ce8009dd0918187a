import { Hono } from 'hono';
import { html, raw } from 'hono/html';
import { readFileSync } from 'node:fs';
import { page } from './layout.js';

/** Each example is the markup after a comment that holds its title and, on the next line, what to try. */
const EXAMPLE = /<!-- (.+)\n(.+) -->\n([^]*?)(?=\n<!--|$)/g;

const examples = ['examples.html', 'examples.styles.html', 'examples.script.html']
  .flatMap((name) => [...readFileSync(new URL(name, import.meta.url), 'utf8').matchAll(EXAMPLE)])
  .map(([, title = '', hint, source = '']) => ({
    id: title.toLowerCase().replace(/\W+/g, '-'),
    title,
    hint,
    source: source.trim(),
  }));

export const examplePages = new Hono()
  .get('/examples', (c) => {
    const sections = examples.map(
      ({ id, title, hint, source }) =>
        html`<section id="${id}" class="example">
          <h2>${title}</h2>
          <p class="hint">${hint}</p>
          ${raw(source)}
          <details>
            <summary>Source</summary>
            <pre tabindex="0"><code>${source}</code></pre>
          </details>
        </section>`,
    );
    const index = html`<nav class="index" aria-label="Examples">
      ${examples.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}
    </nav>`;
    return c.html(
      page(
        '/examples',
        'Examples',
        'Every tag at work, each with its markup.',
        html`<link rel="stylesheet" href="/examples.css" />${index}${sections}`,
      ),
    );
  })
  .post('/echo', async (c) => {
    const id = decodeURIComponent(c.req.header('X-Ajax-Render') ?? '');
    return c.html(
      html`<output id="${id}">The server received ${decodeURIComponent(await c.req.text()) || 'nothing'}</output>`,
    );
  });
