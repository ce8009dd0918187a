import { Hono } from 'hono';
import { html } from 'hono/html';
import { EXHIBITS, respondWith } from './example-pages.js';
import { FAMILIES, type Family } from './families.js';
import { guidesNamed } from './guides.js';
import { frame } from './layout.js';
import type { Markup } from './markup.js';
import { galleriesOf } from './navigation.js';
import { TAGS, tagsOf } from './tags.js';

const SHOWN = ['A file as a table', 'Ajax for a plain form'];

function card(family: Family): Markup {
  const count = tagsOf(family).length;
  return html`<li>
    <a href="${galleriesOf(family)[0]!.href}">
      <b>${family.name}</b> <x-badge>${count} ${count > 1 ? 'tags' : 'tag'}</x-badge> <span>${family.about}</span>
    </a>
  </li>`;
}

const view = (examples: Markup[]): Markup =>
  frame({
    path: '/manual',
    title: 'Manual',
    content: html`<div class="hero">
        <h1>Tables, forms and Ajax for any HTML page</h1>
        <p class="lead">
          Facetry carries on the widgets of OpenFaces and RichFaces as ${TAGS.size} custom elements. It takes one script
          tag and no build step, and works with any server or none.
        </p>
        <p class="calls" data-control-skinning>
          <a href="${guidesNamed(['start', 'readme'])[0]!.href}" data-variant="primary">Get started</a>
          <a href="/skins" data-variant="secondary">See all widgets</a>
        </p>
      </div>
      <div class="content">
        ${examples}
        <section class="example">
          <h2>The families</h2>
          <ul class="families">
            ${FAMILIES.map(card)}
          </ul>
        </section>
      </div>`,
  });

export const homePage = new Hono().on(['GET', 'POST'], '/manual', (c) =>
  respondWith(
    c,
    EXHIBITS.filter(({ example }) => SHOWN.includes(example.title)),
    view,
    { openSources: SHOWN.length },
  ),
);
