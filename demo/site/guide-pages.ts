import { Hono } from 'hono';
import { html, raw } from 'hono/html';
import { getMimeType } from 'hono/utils/mime';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { GUIDES, linkedFile } from './guides.js';
import { frame, page } from './layout.js';
import { codeBlock, once, type Markup } from './markup.js';

/** What the guides link to, and the files right inside each folder among that. Nothing else of the project is served. */
const linkedFiles = once(() => {
  const linked = GUIDES.flatMap(({ file, render }) => render().links.flatMap((href) => linkedFile(file, href) ?? []));
  const present = linked.filter((path) => !path.startsWith('..') && existsSync(path));
  return new Set(present.flatMap((path) => [path, ...filesIn(path)]));
});

const filesIn = (path: string): string[] =>
  statSync(path).isDirectory()
    ? readdirSync(path, { withFileTypes: true }).flatMap((each) =>
        each.isFile() && !each.name.startsWith('.') ? `${path}/${each.name}` : [],
      )
    : [];

/** Gives each PNG picture the size that its header states, so that the text below does not move as it loads. */
const withSizes = (markup: Markup): Markup =>
  raw(
    String(markup).replace(/<img src="\/files\/([^"]+\.png)"/g, (start, path: string) => {
      if (!linkedFiles().has(path)) return start;
      const bytes = readFileSync(path);
      return `${start} width="${bytes.readUInt32BE(16)}" height="${bytes.readUInt32BE(20)}"`;
    }),
  );

export const guidePages = new Hono()
  .get('/guides/:name{.+}', (c) => {
    const guide = GUIDES.find(({ name }) => name === c.req.param('name'));
    if (!guide) return c.notFound();
    const { markup, headings } = guide.render();
    const outline = headings
      .filter(({ depth }) => depth === 2)
      .map(({ id, text }) => ({ href: `#${id}`, label: text }));
    const content = html`<article class="prose">${withSizes(markup)}</article>`;
    return c.html(frame({ path: guide.href, title: guide.title, outline, content }));
  })
  .get('/files/:path{.+}', (c) => {
    const path = c.req.param('path');
    if (!linkedFiles().has(path)) return c.notFound();
    const type = getMimeType(path);
    if (type?.startsWith('image/')) return c.body(readFileSync(path), 200, { 'Content-Type': type });
    const content = statSync(path).isDirectory()
      ? html`<ul>
          ${filesIn(path).map((file) => html`<li><a href="/files/${file}">${file}</a></li>`)}
        </ul>`
      : codeBlock(readFileSync(path, 'utf8'), extname(path).slice(1).replace('vue', 'html'));
    return c.html(page(c.req.path, path, 'From the source of Facetry.', content));
  });
