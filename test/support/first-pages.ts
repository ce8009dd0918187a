import { readFileSync } from 'node:fs';
import { htmlPage, site } from './site.js';

const CITIES = '<x-data-table src="cities.csv" page-size="20" filterable></x-data-table>';

export const PRODUCTS = `<x-data-table id="products" src="products.json" var="product" row-key="id" page-size="10" label="Products">
  <x-multiple-row-selection name="chosen"></x-multiple-row-selection>
  <x-selection-column></x-selection-column>
  <x-column field="name" header="Name">
    <x-input-text-filter slot="sub-header"></x-input-text-filter>
  </x-column>
  <x-column id="price" header="Price" sorting-expression="#{product.price}" align="right">
    <template><a href="/products/#{product.id}">#{product.price} €</a></template>
  </x-column>
  <x-row condition="#{product.stock == 0}" class="sold-out"></x-row>
  <x-data-table-paginator slot="below"></x-data-table-paginator>
</x-data-table>`;

export const greetForm = (who = '', history = []) => `<form method="post" action="/greet">
  <input id="who" name="who">
  <x-ajax event="input" delay="200" method="get" render="greeting"></x-ajax>
  <button name="op" value="save">Save</button>
  <x-ajax render="greeting history"></x-ajax>
</form>
<p id="greeting">${who && `Hello, ${who}`}</p>
<ul id="history">${history.map((name) => `<li>${name}</li>`).join('')}</ul>`;

const products = readFileSync('demo/public/products.json', 'utf8');
export const withProducts = (app) => app.get('/products.json', (c) => c.body(products));

const csv = `name,population\n${Array.from({ length: 50 }, (_, at) => `Town ${at},${at * 1000}`).join('\n')}\nSão Paulo,12000000`;

export const citiesApp = () =>
  site()
    .get('/', (c) => c.html(htmlPage(CITIES)))
    .get('/cities.csv', (c) => c.body(csv));

/** The two ways to load Facetry, for `productsApp`. */
export const SCRIPTS = { 'facetry.js': undefined, 'facetry.all.js': '<script src="/facetry/facetry.all.js"></script>' };

export const productsApp = (script) =>
  withProducts(site())
    .get('/', (c) => c.html(htmlPage(`<form action="/order">${PRODUCTS}<button id="go">Go</button></form>`, script)))
    .get('/order', (c) => c.html(htmlPage(`<p>${c.req.queries('chosen')}</p>`)));

/** A server that knows nothing of Facetry. It adds each saved name to `history`. */
export const greetApp = (history) =>
  site()
    .get('/greet', (c) => c.html(htmlPage(greetForm(c.req.query('who'), history))))
    .post('/greet', async (c) => {
      const { who, op } = await c.req.parseBody();
      if (op === 'save') history.push(who);
      return c.redirect(`/greet?who=${who}`, 303);
    });
