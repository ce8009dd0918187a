import { Hono } from 'hono';
import { html } from 'hono/html';
import { foldText } from '../../src/server/index.js';
import { cities } from '../cities.js';
import { page, type Markup } from '../site/layout.js';

const SHOWN = 8;
const count = new Intl.NumberFormat('en');
let folded: string[] | undefined;

function searchView(query: string): Markup {
  const wanted = foldText(query.trim());
  const found = cities.filter((_, at) => (folded ??= cities.map(({ name }) => foldText(name)))[at]!.includes(wanted));
  const summary = found.length
    ? `${count.format(found.length)} ${found.length > 1 ? 'places' : 'place'}, the largest first`
    : `No place has “${query}” in its name.`;
  return html`<div class="card narrow">
    <form action="/search" role="search">
      <x-form-field>
        <label slot="label" for="q">Name of a city</label>
        <input id="q" name="q" type="search" value="${query}" autocomplete="off" />
        <x-ajax event="input" delay="150" ignore-dup-responses render="summary found"></x-ajax>
        <x-command-button render="summary found">Search</x-command-button>
      </x-form-field>
    </form>
    <div class="line">
      <p id="summary" class="hint" aria-live="polite">${summary}</p>
      <x-status start-text="Searching…" delay="200"></x-status>
    </div>
    <dl id="found">
      ${found.slice(0, SHOWN).map(
        ({ name, country }) =>
          html`<dt>${name}</dt>
            <dd>${country}</dd>`,
      )}
    </dl>
  </div>`;
}

export const searchPage = new Hono().get('/search', (c) =>
  c.html(
    page(
      '/search',
      'Live search',
      'A field that asks the server as you type, and a status for slow answers.',
      searchView(c.req.query('q') ?? ''),
    ),
  ),
);
