import { Hono } from 'hono';
import { html } from 'hono/html';
import { apiOf, apiView } from './api.js';
import { exhibitLink, EXHIBITS, outlineOf, respondWith, type Exhibit } from './example-pages.js';
import { guidesNamed } from './guides.js';
import { frame } from './layout.js';
import { renderMarkdown } from './markdown.js';
import { codeBlock, type Link, type Markup } from './markup.js';
import { galleriesOf, linkList } from './navigation.js';
import { TAGS, type Tag } from './tags.js';

/** The most examples that are live on a tag's page. The others are links. */
const SHOWN = 3;

/** Whether a text has the last word of a tag's name, such as "Sliders" for `x-input-number-slider`. */
const speaksOf = (text: string, { tagName }: Tag): boolean =>
  new RegExp(`\\b${tagName.split('-').at(-1)}s?\\b`, 'i').test(text);

/** The examples that use a tag: first those of its family, then those that are about it, then in the order of the files. */
export function exhibitsOf(tag: Tag): Exhibit[] {
  const score = ({ gallery, example }: Exhibit): number =>
    4 * Number(tag.family.galleries.includes(gallery.name)) +
    Number(example.tags[0] === tag.tagName || speaksOf(example.title, tag));
  return EXHIBITS.filter(({ example }) => example.tags.includes(tag.tagName)).sort((a, b) => score(b) - score(a));
}

/** The guide of its family that names a tag most, at the section that is about it. */
function guideOf(tag: Tag): Link {
  const name = new RegExp(`(?<![\\w/-])${tag.tagName}(?![\\w-])`, 'g');
  const mentions = (text: string): number => text.match(name)?.length ?? 0;
  const { guide, sections } = guidesNamed(tag.family.guides)
    .map((guide) => {
      const sections = guide.render().headings.filter(({ body }) => mentions(body));
      return { guide, sections, count: mentions(sections.map(({ body }) => body).join()) };
    })
    .sort((a, b) => b.count - a.count)[0]!;
  const section =
    sections.find(({ text }) => mentions(text)) ?? sections.find(({ text }) => speaksOf(text, tag)) ?? sections[0];
  return section && section.depth > 1
    ? { href: `${guide.href}#${section.id}`, label: `${guide.title}: ${section.text}` }
    : { href: guide.href, label: guide.title };
}

function view(tag: Tag, shown: Exhibit[], others: Exhibit[], examples: Markup[]): Markup {
  const { tagName, name, href, family, description } = tag;
  const guide = guideOf(tag);
  return frame({
    path: href,
    title: tagName,
    outline: [
      ...outlineOf(shown),
      { href: '#importing', label: 'Importing' },
      ...apiOf(tag).map(({ id, title }) => ({ href: `#${id}`, label: title })),
    ],
    content: html`<x-breadcrumbs label="Place in the manual">
        <a href="/manual">Manual</a>
        <a href="${galleriesOf(family)[0]!.href}">${family.name}</a>
        <span>${tagName}</span>
      </x-breadcrumbs>
      <h1 class="tag">${tagName}</h1>
      <div class="lead prose">${renderMarkdown(description).markup}</div>
      <p class="guide">Guide <a href="${guide.href}">${guide.label}</a></p>
      <div class="content">
        ${examples}
        <div class="prose">
          ${
            others.length
              ? html`<h2>More examples</h2>
                  <div class="chips">${linkList(others.map(exhibitLink))}</div>`
              : ''
          }
          <h2 id="importing"><a href="#importing">Importing</a></h2>
          <p>The loader fetches each tag when it first appears:</p>
          ${codeBlock('<script type="module" src="/facetry/facetry.js"></script>', 'html')}
          <p>With a bundler, import each tag that you use:</p>
          ${codeBlock(`import 'facetry/${tagName}'; // defines the tag, whose class is ${name}`, 'js')} ${apiView(tag)}
        </div>
      </div>`,
  });
}

export const elementPages = new Hono().on(['GET', 'POST'], '/elements/:name', (c) => {
  const tag = TAGS.get(c.req.param('name'));
  if (!tag) return c.notFound();
  const others = exhibitsOf(tag);
  const shown = others.splice(0, SHOWN);
  return respondWith(c, shown, (examples) => view(tag, shown, others, examples), { openSources: 1 });
});
