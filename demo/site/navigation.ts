import { html } from 'hono/html';
import { GALLERIES } from '../examples/galleries.js';
import { FAMILIES, type Family } from './families.js';
import { GUIDES, guidesNamed, type Guide } from './guides.js';
import type { Link, Markup } from './markup.js';
import { tagsOf } from './tags.js';

interface Section {
  name: string;
  /** By their captions. */
  lists: Record<string, Link[]>;
}

const guideLink = ({ href, title }: Guide): Link => ({ href, label: title });

export const demosOf = ({ demos = {} }: Family): Link[] =>
  Object.entries(demos).map(([href, label]) => ({ href, label }));

export const galleriesOf = ({ galleries }: Family): Link[] =>
  GALLERIES.filter(({ name }) => galleries.includes(name)).map(({ path, title }) => ({ href: path, label: title }));

const general = GUIDES.filter(({ name }) => !FAMILIES.some(({ guides }) => guides.includes(name)));

const SECTIONS: Section[] = [
  { name: 'Manual', lists: { '': [{ href: '/manual', label: 'Overview' }, ...general.map(guideLink)] } },
  ...FAMILIES.map((family) => ({
    name: family.name,
    lists: {
      Guides: guidesNamed(family.guides).map(guideLink),
      Examples: [...galleriesOf(family), ...demosOf(family)],
      Elements: tagsOf(family).map(({ href, tagName }) => ({ href, label: tagName })),
    },
  })),
];

export const linkList = (links: Link[], current?: string): Markup =>
  html`<ul>
    ${links.map(
      ({ href, label }) =>
        html`<li><a href="${href}" ${href === current ? html`aria-current="page"` : ''}>${label}</a></li>`,
    )}
  </ul>`;

/** Plain links, so that it is there at the first paint. In a narrow window it is a popover. */
export const sidebar = (path: string): Markup =>
  html`<nav id="site-nav" class="sidebar" aria-label="Manual" popover>
    ${SECTIONS.map(({ name, lists }) => {
      const isHere = Object.values(lists).some((links) => links.some(({ href }) => href === path));
      return html`<details ${isHere ? 'open' : ''}>
        <summary>${name}</summary>
        ${Object.entries(lists).map(([caption, links]) => html`${caption && html`<p>${caption}</p>`}${linkList(links, path)}`)}
      </details>`;
    })}
  </nav>`;
