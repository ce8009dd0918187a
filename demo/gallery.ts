import { html, raw } from 'hono/html';
import { readFileSync } from 'node:fs';
import type { Markup } from './layout.js';

/** Each example is the markup after a comment that holds its title and, on the next line, what to try. */
const EXAMPLE = /<!-- (.+)\n(.+) -->\n([^]*?)(?=\n<!--|$)/g;

/** The examples in some files of this folder, each with its source. `{{NAME}}` in them is filled from `values`. */
export function gallery(...files: string[]): (values?: Record<string, string>) => Markup {
  const examples = files
    .flatMap((name) => [...readFileSync(new URL(name, import.meta.url), 'utf8').matchAll(EXAMPLE)])
    .map(([, title = '', hint, source = '']) => ({
      id: title.toLowerCase().replace(/\W+/g, '-'),
      title,
      hint,
      source: source.trim(),
    }));
  return (values = {}) =>
    html`<nav class="index" aria-label="Examples">
        ${examples.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}
      </nav>
      ${examples.map(
        ({ id, title, hint, source }) =>
          html`<section id="${id}" class="example">
            <h2>${title}</h2>
            <p class="hint">${hint}</p>
            ${raw(source.replace(/\{\{(\w+)\}\}/g, (_, name: string) => String(html`${values[name]}`)))}
            <details>
              <summary>Source</summary>
              <pre tabindex="0"><code>${source}</code></pre>
            </details>
          </section>`,
      )}`;
}

/** The time of day, to show that a server has rendered something anew. */
export const now = (): string => new Date().toTimeString().slice(0, 8);
