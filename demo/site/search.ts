import { Hono } from 'hono';
import { html } from 'hono/html';
import { foldText } from '../../src/server/index.js';
import { aliasesOf, apiOf } from './api.js';
import { exhibitLink, EXHIBITS } from './example-pages.js';
import { FAMILIES } from './families.js';
import { GUIDES } from './guides.js';
import { page } from './layout.js';
import { once, type Link } from './markup.js';
import { demosOf } from './navigation.js';
import { TAGS } from './tags.js';

interface Hit extends Link {
  /** What it is, and where. */
  place: string;
}

/** Among hits that match equally well, the higher comes first. */
const WEIGHTS = { tag: 4, guide: 3, example: 2, heading: 2, member: 0 };
const [SUGGESTED, LISTED] = [20, 100];

/** So that `pageSize`, `page-size` and `<x-page size>` are all the same words. */
const wordsOf = (text: string): string[] =>
  foldText(text.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && word !== 'x');

const entry = (kind: keyof typeof WEIGHTS, hit: Hit, more = '') => ({
  hit,
  weight: WEIGHTS[kind],
  name: wordsOf(hit.label).join(''),
  text: `${wordsOf(hit.label).join('')} ${wordsOf(`${hit.place} ${more}`).join(' ')}`,
});

const index = once(() => [
  ...[...TAGS.values()].flatMap((tag) => [
    entry('tag', { href: tag.href, label: tag.tagName, place: `Element · ${tag.family.name}` }, tag.description),
    ...apiOf(tag).flatMap(({ noun, rows }) =>
      rows.flatMap((row) =>
        [row.label, ...aliasesOf(row.entry, tag)].map((label) =>
          entry('member', { href: `${tag.href}#${row.id}`, label, place: `${noun} of ${tag.tagName}` }),
        ),
      ),
    ),
  ]),
  ...GUIDES.flatMap(({ href, title, render }) =>
    render().headings.map(({ id, text, depth }) =>
      depth > 1
        ? entry('heading', { href: `${href}#${id}`, label: text, place: `Guide · ${title}` })
        : entry('guide', { href, label: title, place: 'Guide' }),
    ),
  ),
  ...EXHIBITS.map((each) => entry('example', { ...exhibitLink(each), place: `Example · ${each.gallery.title}` })),
  ...FAMILIES.flatMap((family) =>
    demosOf(family).map((link) => entry('example', { ...link, place: `Example · ${family.name}` })),
  ),
]);

/** What has all the words. A whole name counts most, then a part of one. */
function search(query: string): Hit[] {
  const words = wordsOf(query.slice(0, 200));
  const whole = words.join('');
  const fit = (name: string): number => {
    if (name.includes(whole)) return name === whole ? 9 : name.startsWith(whole) ? 6 : 5;
    return words.some((word) => name.includes(word)) ? 1 : -4;
  };
  return index()
    .filter(({ text }) => whole && words.every((word) => text.includes(word)))
    .map(({ hit, name, weight }) => ({ hit, score: fit(name) + weight - name.length / 100 }))
    .sort((a, b) => b.score - a.score)
    .map(({ hit }) => hit);
}

export const searchPages = new Hono()
  .get('/manual/suggestions', (c) =>
    c.json(
      search(c.req.query('query') ?? '')
        .slice(0, SUGGESTED)
        .map(({ href, ...hit }) => ({ value: href, ...hit })),
    ),
  )
  .get('/manual/search', (c) => {
    const query = c.req.query('words') ?? '';
    const hits = search(query);
    const count =
      hits.length > LISTED
        ? `The best ${LISTED} of ${hits.length} results`
        : `${hits.length} result${hits.length > 1 ? 's' : ''}`;
    const lead = hits.length
      ? `${count} for “${query}”.`
      : `${query.trim() ? `Nothing matches “${query}”. ` : ''}Try the name of a tag, an attribute, an event or a topic.`;
    const list = html`<ol class="hits">
      ${hits.slice(0, LISTED).map(({ href, label, place }) => html`<li><a href="${href}">${label}</a> <span class="hint">${place}</span></li>`)}
    </ol>`;
    return c.html(page(c.req.path, 'Search', lead, list));
  });
