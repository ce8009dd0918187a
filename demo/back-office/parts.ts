// The pieces of the page that replies re-render, apart from the editor and the import.
import { html, type Html } from '../../src/server/index.js';
import { TOPIC } from './office.js';
import type { Place } from './places.js';
import { isRequired, RULES, type Field } from './rules.js';
import type { Session } from './sessions.js';
import type { StoredCity } from './store.js';

/** What is re-rendered when cities have changed. The table applies the changes itself, and the charts follow it. */
const AROUND_TABLE = 'places@body actions revision';

/** What is re-rendered when the page may have missed changes. */
export const LIVE = `cities@body ${AROUND_TABLE}`;

const ICONS = {
  add: 'M8 3v10M3 8h10',
  edit: 'm10.5 3 2.5 2.5L5.5 13H3v-2.5z',
  remove: 'M3 4.5h10M6.5 4.5V3h3v1.5M4.5 4.5 5 13h6l.5-8.5',
  import: 'M8 10V3M5.5 5.5 8 3l2.5 2.5M3 10v3h10v-3',
  workbook: 'M3 3h10v10H3zM3 6.5h10M3 9.75h10M6.5 3v10',
  export: 'M8 3v7M5.5 7.5 8 10l2.5-2.5M3 10v3h10v-3',
};

export const icon = (name: keyof typeof ICONS): Html =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[name]}" /></svg>`;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/** A button that calls a method of another element. */
export const control = (target: string, operation: string): Html =>
  html`<x-component-control target="${target}" operation="${operation}"></x-component-control>`;

export const tokenTag = ({ token }: Session): Html => html`<meta id="token" name="csrf-token" content="${token}" />`;

export const userName = ({ name }: Session): Html => html`<x-badge id="user" variant="info">${name}</x-badge>`;

export const endSession = (attributes: Html): Html =>
  html`<x-command-link ${attributes} url="/office/session" method="delete" execute="@none"
    >End my session</x-command-link
  >`;

export const revisionField = (revision: number): Html =>
  html`<input id="revision" type="hidden" name="revision" value="${revision}" />`;

const rerender = (event: string, ids: string): Html =>
  html`<x-ajax
    event="${event}"
    url="/office/changes"
    method="get"
    execute="cities"
    render="${ids}"
    request-grouping-id="live"
  ></x-ajax>`;

export const push = html`<x-push id="push" for="cities" url="/office/push" address="${TOPIC}">
  <span class="live" title="Changes by others show here at once"
    ><x-badge class="on" variant="success">Live</x-badge><x-badge class="off" variant="warn">Offline</x-badge></span
  >
  ${rerender('subscribed reconnect', LIVE)} ${rerender('dataavailable', AROUND_TABLE)}
</x-push>`;

/** A box for something that the user should read before going on. */
export const callout = (
  tone: 'success' | 'caution' | 'failure',
  title: string,
  content: Html,
  attributes: Html,
): Html =>
  html`<x-panel class="callout ${tone}" ${attributes}><strong slot="header">${title}</strong> ${content}</x-panel>`;

export const deleteQuestion = (name: string): Html =>
  html`<x-confirmation
    message="Delete ${name}?"
    details="It is removed for everyone. This cannot be undone."
    ok-button-text="Delete"
    default-button="cancel"
    ok-button-variant="danger"
  ></x-confirmation>`;

/**
 * The commands for the selected city. On a slow link the user can press one before it is re-rendered for a new
 * selection, so each sends the table's selection along.
 */
export const actions = (city?: StoredCity): Html =>
  html`<div id="actions" class="buttons">
    <x-command-button
      id="edit"
      type="button"
      url="/office/cities/selected"
      method="get"
      process="cities"
      render="editor"
      reset-values
      disabled="${!city}"
      >${icon('edit')}<span class="label">Edit</span></x-command-button
    >
    <x-command-button
      id="delete"
      type="button"
      variant="danger"
      url="/office/cities/${city?.id}?version=${city?.version}"
      method="delete"
      process="cities"
      render="cities@body"
      disabled="${!city}"
      >${icon('remove')}<span class="label">Delete</span>${city && deleteQuestion(city.name)}</x-command-button
    >
  </div>`;

export const heading = ({ country = 'All countries', size }: Place): Html =>
  html`<h1 id="heading">${country}${size && html` <small>${size.name} people</small>`}</h1>`;

const source = (path: string, { key }: Place): string => `/office/data/${path}?place=${encodeURIComponent(key)}`;

/** Makes a column editable, with those of its field's rules that a cell can check. The server checks them all. */
function editable(field: Field): Html {
  const range = RULES[field]!.Range as { min: number; max: number } | undefined;
  return html`field="${field}" editable ${isRequired(field) ? 'required' : ''}
  ${range && html`min="${range.min}" max="${range.max}"`}`;
}

export const table = (place: Place): Html =>
  html`<x-data-table
    id="cities"
    label="Cities"
    src="${source('cities', place)}"
    custom-data-providing
    row-key="id"
    page-size="50"
    sort-column-id="population"
    sort-ascending="false"
    state-key="office-cities"
    url-state
    filterable
  >
    <x-cell-editing url="/office/grid" version-field="version" insertable removable></x-cell-editing>
    <x-row-grouping></x-row-grouping>
    <x-single-row-selection
      name="city"
      url="/office/actions"
      method="get"
      render="actions"
      request-grouping-id="actions"
    ></x-single-row-selection>
    <x-scrolling horizontal auto-scrollbars></x-scrolling>
    <x-column-resizing></x-column-resizing>
    <x-column-reordering></x-column-reordering>
    <x-column-menu slot="column-menu"></x-column-menu>
    <x-column ${editable('name')} header="City" width="24%" body-class="city-name" summary="count" fixed></x-column>
    <x-column ${editable('country')} header="Country" width="21%"
      ><x-set-filter slot="sub-header"></x-set-filter
      ><template slot="editor"
        ><x-select src="/office/data/countries" enable-manual-input select-first></x-select></template
    ></x-column>
    <x-column ${editable('population')} header="Population" type="number" width="26%" summary="sum"
      ><x-range-filter slot="sub-header"></x-range-filter
    ></x-column>
    <x-column ${editable('latitude')} header="Lat." type="number" format="number:2"></x-column>
    <x-column ${editable('longitude')} header="Long." type="number" format="number:2"></x-column>
    <x-data-table-paginator slot="below" page-sizes="25 50 100 200" show-if-one-page></x-data-table-paginator>
    <x-context-menu label="City">
      <x-menu-item
        value="Edit {name}…"
        url="/office/cities/{rowKey}"
        method="get"
        render="editor"
        reset-values
      ></x-menu-item>
      <x-menu-item
        value="Delete {name}…"
        url="/office/cities/{rowKey}?version={version}"
        method="delete"
        render="cities@body"
        >${deleteQuestion('{name}')}</x-menu-item
      >
    </x-context-menu>
  </x-data-table>`;

export const charts = (place: Place): Html =>
  html`<div id="charts">
    <x-chart
      id="largest"
      for="cities"
      src="${source('largest', place)}"
      x-field="place"
      y-field="people"
      title-text="${place.country ? 'Largest cities' : 'Most people in cities'}"
    ></x-chart>
    <x-chart
      id="sizes"
      for="cities"
      src="${source('sizes', place)}"
      x-field="size"
      y-field="cities"
      title-text="Cities by population"
    ></x-chart>
  </div>`;
