import { Hono } from 'hono';
import { html, raw } from 'hono/html';
import { cities, type City } from '../cities.js';
import { now } from '../examples/server/echo.js';
import { page, type Markup } from '../site/layout.js';

/** What the panel shows: a city as the user typed it, and what is wrong with that. */
interface Draft {
  id: number;
  name: string;
  population: string;
  problems?: Partial<Record<'name' | 'population', string | false>>;
}

function field(draft: Draft, name: 'name' | 'population', label: string): Markup {
  const problem = draft.problems?.[name] || '';
  return html`<label for="${name}">${label}</label>
    <input id="${name}" name="${name}" value="${draft[name]}" />
    <x-message id="${name}-problem" class="problem" for="${name}">${problem}</x-message>`;
}

/** The server opens the panel by rendering it with a draft, and closes it by rendering it without. */
const editor = (draft?: Draft): Markup =>
  html`<form method="post" action="/edit">
    <x-modal-panel id="editor" header="Edit a city" width="380" ${raw(draft ? 'open show-when-rendered' : '')}>
      ${
        draft &&
        html`<div class="step">
            <input type="hidden" name="id" value="${draft.id}" />
            ${field(draft, 'name', 'Name')} ${field(draft, 'population', 'Population')}
          </div>
          <div slot="footer" class="actions">
            <button type="button">
              Cancel<x-component-control target="editor" operation="hide"></x-component-control>
            </button>
            <x-command-button render="editor refusal cities@rows(${draft.id})">Save</x-command-button>
          </div>`
      }
    </x-modal-panel>
    <x-unsaved-guard message="Discard your changes to this city?"></x-unsaved-guard>
  </form>`;

/** The user may open another city before a refusal arrives, so it also shows outside the panel, until the next save. */
const refusal = (draft?: Draft): Markup =>
  html`<div id="refusal" role="status">
    ${draft?.problems && html`<p class="problem">${draft.name || 'The city'} was not saved.</p>`}
  </div>`;

/** A server that always answers with the whole page, and a page with no script of its own. */
export function editPages(): Hono {
  const rows: City[] = structuredClone(cities.slice(0, 8));
  const view = (draft?: Draft): Markup =>
    page(
      '/edit',
      'Edit a row',
      'Right-click a row, or press Enter or the Menu key on it. Try a population of “many”. The times show which rows were re-rendered.',
      html`<x-data-table id="cities" label="Cities">
          <x-single-row-selection></x-single-row-selection>
          <x-context-menu label="City" submit-mode="ajax">
            <x-menu-item value="Edit {name}…" url="/edit?id={rowKey}" method="get" render="editor"></x-menu-item>
            <x-menu-item value="Undo changes" url="/edit?id={rowKey}&undo" render="cities@rows({rowKey})">
              <x-confirmation message="Undo the changes to this city?" ok-button-text="Undo"></x-confirmation>
            </x-menu-item>
          </x-context-menu>
          <x-ajax event="rowkeypress" url="/edit" method="get" render="editor">
            <x-param name="key" value="event.detail.event.key" no-escape></x-param>
            <x-param name="id" value="event.detail.rowKey" no-escape></x-param>
          </x-ajax>
          <table>
            <thead>
              <tr>
                <th data-field="name">City</th>
                <th>Country</th>
                <th>Population</th>
                <th>Rendered at</th>
              </tr>
            </thead>
            <tbody>
              ${rows.map(
                ({ id, name, country, population }) =>
                  html`<tr data-key="${id}">
                    <td>${name}</td>
                    <td>${country}</td>
                    <td>${population.toLocaleString('en')}</td>
                    <td>${now()}</td>
                  </tr>`,
              )}
            </tbody>
          </table>
        </x-data-table>
        ${refusal(draft)} ${editor(draft)}`,
    );
  const rowOf = (id: unknown): City | undefined => rows.find((row) => row.id === Number(id));

  return new Hono()
    .get('/edit', (c) => {
      // Each key that is typed on a row asks, and only Enter opens the row.
      if ((c.req.query('key') ?? 'Enter') !== 'Enter') return c.body(null, 204);
      const row = rowOf(c.req.query('id'));
      return c.html(view(row && { ...row, population: String(row.population) }));
    })
    .post('/edit', async (c) => {
      const { id = c.req.query('id'), ...fields } = await c.req.parseBody();
      const row = rowOf(id);
      if (!row) return c.notFound();
      if (c.req.query('undo') !== undefined) return c.html((Object.assign(row, cities[rows.indexOf(row)]), view()));
      const [name = '', population = ''] = [fields.name, fields.population].map((value) => String(value ?? '').trim());
      const problems = {
        name: (!name || name.length > 60) && 'A name has 1 to 60 characters.',
        population: !/^\d{1,9}$/.test(population) && 'Give a whole number, in digits.',
      };
      if (problems.name || problems.population) return c.html(view({ id: row.id, name, population, problems }), 422);
      Object.assign(row, { name, population: Number(population) });
      return c.html(view());
    });
}
