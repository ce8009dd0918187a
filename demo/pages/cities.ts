import { Hono } from 'hono';
import { html } from 'hono/html';
import { queryTable, readTableQuery, tableResponse, TableQueryError } from '../../src/server/index.js';
import { cities, citiesCsv, type City } from '../cities.js';
import { CITY_FIELDS, cityTable, database } from '../database.js';
import { page, type Markup } from '../site/layout.js';

const count = (value: number): string => value.toLocaleString('en');
const degrees = (value: number, [plus, minus]: string): string =>
  `${Math.abs(value).toFixed(2)}° ${value < 0 ? minus : plus}`;

function details(city?: City): Markup {
  if (!city) return html`<p class="hint">Select a city. The server renders its details here.</p>`;
  const national = cities.filter(({ country }) => country === city.country);
  const distance = ({ latitude, longitude }: City): number =>
    Math.hypot(latitude - city.latitude, (longitude - city.longitude) * Math.cos((city.latitude * Math.PI) / 180));
  const nearby = cities.filter((other) => other !== city && distance(other) < 0.9).slice(0, 5);
  return html`<h2>${city.name}</h2>
    <p class="hint">${city.country}</p>
    <dl>
      <dt>Population</dt>
      <dd>${count(city.population)}</dd>
      <dt>Rank in country</dt>
      <dd>${count(national.indexOf(city) + 1)} of ${count(national.length)}</dd>
      <dt>Latitude</dt>
      <dd>${degrees(city.latitude, 'NS')}</dd>
      <dt>Longitude</dt>
      <dd>${degrees(city.longitude, 'EW')}</dd>
    </dl>
    ${
      nearby.length
        ? html`<h3>Largest within 100 km</h3>
            <dl>
              ${nearby.map(
                (other) =>
                  html`<dt>${other.name}</dt>
                    <dd>${count(other.population)}</dd>`,
              )}
            </dl>`
        : ''
    }`;
}

const columns = html`<x-column field="name" header="City" width="28%"></x-column>
  <x-column field="country"></x-column>
  <x-column field="population" type="number"></x-column>
  <x-column field="latitude" format="number:2"></x-column>
  <x-column field="longitude" format="number:2"></x-column>`;

export const cityPages = new Hono()
  .get('/cities', (c) => {
    const city = cities.find(({ id }) => String(id) === c.req.query('city'));
    const content = html`<div class="split">
      <x-data-table id="cities" src="/cities.csv" row-key="id" page-size="12" label="Cities" filterable>
        <x-single-row-selection name="city" method="get" render="details" delay="40"></x-single-row-selection>
        ${columns}
        <x-data-table-paginator slot="below" page-sizes="12 50 1000"></x-data-table-paginator>
      </x-data-table>
      <aside id="details" class="card" aria-label="Details" aria-live="polite">${details(city)}</aside>
    </div>`;
    return c.html(
      page(
        '/cities',
        `${count(cities.length)} cities`,
        'One CSV file, sorted, filtered and paged in the browser. Try “sao”, or “>5,000,000” under Population.',
        content,
      ),
    );
  })
  .get('/cities.csv', (c) => c.body(citiesCsv(), 200, { 'Content-Type': 'text/csv; charset=utf-8' }))
  .get('/api/cities', async (c) =>
    tableResponse(c.req.raw, (await database()).selectFrom('cities').select(CITY_FIELDS), cityTable),
  )
  .get('/server', (c) => {
    const content = html`<x-extended-data-table
      src="/api/cities"
      custom-data-providing
      row-key="id"
      label="Cities"
      state-key="demo-cities"
      sort-column-id="population"
      sort-ascending="false"
      filterable
    >
      <x-selection-column></x-selection-column>
      ${columns}
    </x-extended-data-table>`;
    return c.html(
      page(
        '/server',
        'Rows from a server',
        'SQLite sorts and filters, and scrolling fetches 100 rows at a time. Drag a header or its edge: the layout is saved.',
        content,
      ),
    );
  })
  .get('/server-html', async (c) => {
    try {
      const query = { ...readTableQuery(c.req.raw), pageSize: 10 };
      const select = (await database()).selectFrom('cities').select(CITY_FIELDS);
      const { rows, totalRowCount } = await queryTable(select, query, cityTable);
      const content = html`<x-data-table
        id="rendered"
        custom-data-providing
        page-size="10"
        total-row-count="${totalRowCount}"
        label="Cities"
        filterable
      >
        <table>
          <thead>
            <tr>
              <th data-field="name">City</th>
              <th data-field="country">Country</th>
              <th data-field="population">Population</th>
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              (city) =>
                html`<tr data-key="${city.id}">
                  <td><a href="/cities?city=${city.id}">${city.name}</a></td>
                  <td>${city.country}</td>
                  <td>${count(city.population)}</td>
                </tr>`,
            )}
          </tbody>
        </table>
      </x-data-table>`;
      return c.html(
        page(
          '/server-html',
          'A table that the server renders',
          'The server prints a plain table for one page. The element asks for the others, and patches them in.',
          content,
        ),
      );
    } catch (error) {
      if (error instanceof TableQueryError) return c.text(error.message, 400);
      throw error;
    }
  });
