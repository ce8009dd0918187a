import { Hono, type Context } from 'hono';
import { html, raw } from 'hono/html';
import type { Example, Values } from '../examples/example.js';
import { GALLERIES, type Gallery } from '../examples/galleries.js';
import { now } from '../examples/server/echo.js';
import { page } from './layout.js';
import { codeBlock, type Link, type Markup } from './markup.js';
import { TAGS } from './tags.js';

export interface Exhibit {
  gallery: Gallery;
  example: Example;
}

export const EXHIBITS: Exhibit[] = GALLERIES.flatMap((gallery) =>
  gallery.examples.map((example) => ({ gallery, example })),
);

export const exhibitLink = ({ gallery, example }: Exhibit): Link => ({
  href: `${gallery.path}#${example.id}`,
  label: example.title,
});

export const outlineOf = (exhibits: Exhibit[]): Link[] =>
  exhibits.map(({ example }) => ({ href: `#${example.id}`, label: example.title }));

/** Has what an example sends to its gallery go to another page, so that a full submit does not leave that page. */
function redirected({ gallery, example }: Exhibit, path: string): string {
  if (path === gallery.path) return example.markup;
  const own = new RegExp(`\\b(action|url)="${gallery.path}(?:\\?|(?=["#]))`, 'g');
  return example.markup.replace(own, (match, name: string) => {
    return `${name}="${path}?gallery=${gallery.name}${match.endsWith('?') ? '&amp;' : ''}`;
  });
}

const sources = new Map<Example, Markup>();

function exhibitView(exhibit: Exhibit, path: string, values: Values, showsSource: boolean): Markup {
  const { example } = exhibit;
  const { id, title, hint, source, js, css, tags } = example;
  const live = redirected(exhibit, path).replace(/\{\{(\w+)\}\}/g, (_, name: string) => String(html`${values[name]}`));
  if (!sources.has(example)) sources.set(example, codeBlock(source, 'html'));
  return html`<section id="${id}" class="example">
    <h2><a href="#${id}">${title}</a></h2>
    <p class="hint">${hint}</p>
    ${css && html`<link rel="stylesheet" href="/examples/${id}.css" />`}
    <div class="stage">${raw(live)}</div>
    ${js && html`<script type="module" src="/examples/${id}.js"></script>`}
    <x-collapsible-panel class="source" header="Source" expanded="${String(showsSource)}">
      ${sources.get(example)}
      <p class="uses">
        ${[...new Set(tags)].map((name) => html`<a href="${TAGS.get(name)?.href}"><code>${name}</code></a> `)}
      </p>
    </x-collapsible-panel>
  </section>`;
}

/**
 * Answers with a page that has live examples. The gallery that a request is meant for reads it, and the others show
 * as they do at first. So an example works on any page that takes GET and POST and answers through here.
 */
export async function respondWith(
  c: Context,
  exhibits: Exhibit[],
  view: (examples: Markup[]) => Markup,
  { openSources = 0 } = {},
): Promise<Response> {
  const { path } = c.req;
  const answers = new Map(
    await Promise.all(
      [...new Set(exhibits.map(({ gallery }) => gallery))].map(async (gallery) => {
        const isMeant = path === gallery.path || c.req.query('gallery') === gallery.name;
        return [gallery, await gallery.reply(isMeant ? c.req.raw : new Request(new URL(path, c.req.url)))] as const;
      }),
    ),
  );
  const examples = exhibits.map((each, at) =>
    exhibitView(each, path, { time: now(), ...answers.get(each.gallery)!.values }, at < openSources),
  );
  return c.html(view(examples), [...answers.values()].find(({ status }) => status)?.status);
}

export const examplePages = new Hono().get('/examples/:file', (c) => {
  const [, id, kind] = /^(.+)\.(js|css)$/.exec(c.req.param('file')) ?? [];
  const text = EXHIBITS.find(({ example }) => example.id === id)?.example[kind as 'js' | 'css'];
  if (!text) return c.notFound();
  return c.body(text, 200, { 'Content-Type': `text/${kind === 'js' ? 'javascript' : 'css'}; charset=utf-8` });
});

for (const gallery of GALLERIES) {
  const { path, title, lead } = gallery;
  const own = EXHIBITS.filter((each) => each.gallery === gallery);
  examplePages.on(['GET', 'POST'], path, (c) =>
    respondWith(c, own, (examples) => page(path, title, lead, html`${examples}`, outlineOf(own))),
  );
}
