import { Hono } from 'hono';
import { html } from 'hono/html';
import { page, type Markup } from '../site/layout.js';

const GROUPS = { fruit: 'Fruit', vegetable: 'Vegetables', herb: 'Herbs' };
const FOODS: Record<string, keyof typeof GROUPS> = {
  Apple: 'fruit',
  Basil: 'herb',
  Carrot: 'vegetable',
  Dill: 'herb',
  Fig: 'fruit',
  Leek: 'vegetable',
  Plum: 'fruit',
  Spinach: 'vegetable',
};

const list = (names: string[], type?: string): Markup =>
  html`<ul>
    ${names.map(
      (name) =>
        html`<li id="food-${name}">
          ${name}<x-drag-source type="${type ?? FOODS[name]}" drag-value="${name}"></x-drag-source>
        </li>`,
    )}
  </ul>`;

/** What is sorted travels along in hidden fields, so the server keeps nothing. */
function board(sorted: Set<string>): Markup {
  const names = Object.keys(FOODS);
  const done = names.filter((name) => sorted.has(name));
  return html`<form id="board" class="sorting" method="post" action="/basket">
    ${done.map((name) => html`<input type="hidden" name="sorted" value="${name}" />`)}
    <section id="basket" class="bin basket">
      <h2>Basket</h2>
      ${list(names.filter((name) => !sorted.has(name)))}
      <x-drop-target accepted-types="sorted" drop-value="basket" render="board"></x-drop-target>
    </section>
    ${Object.entries(GROUPS).map(([group, title]) => {
      const own = done.filter((name) => FOODS[name] === group);
      return html`<section id="${group}" class="bin">
        <h2>${title}</h2>
        ${list(own, 'sorted')}
        <x-drop-target accepted-types="${group}" drop-value="${group}" render="board"></x-drop-target>
      </section>`;
    })}
  </form>`;
}

export const basketPage = new Hono()
  .get('/basket', (c) =>
    c.html(
      page(
        '/basket',
        'Sort a basket',
        'Each drop goes to the server. With a finger, hold an item first. With keys, press Space on it, then the arrows and Enter.',
        board(new Set()),
      ),
    ),
  )
  .post('/basket', async (c) => {
    const fields = await c.req.formData();
    const sorted = new Set(fields.getAll('sorted').map(String));
    const name = String(fields.get('dragValue'));
    if (fields.get('dropValue') === 'basket') sorted.delete(name);
    else if (fields.get('dropValue') === FOODS[name]) sorted.add(name);
    return c.html(board(sorted));
  });
