import { html, type Html } from '../../src/server/index.js';
import { editor } from './editor.js';
import { importPanel } from './import-panel.js';
import * as parts from './parts.js';
import { EVERYWHERE, type Place } from './places.js';
import type { Session } from './sessions.js';

const { control, icon } = parts;

/** It opens over whatever the user is doing, so that an open editor keeps what was typed. */
const signIn = html`<x-ajax-settings session-expiration="none">
    <x-component-control event="expired" target="sign-in" operation="show"></x-component-control>
  </x-ajax-settings>
  <x-modal-panel
    id="sign-in"
    header="Your session has ended"
    width="380"
    closable="false"
    resizable="false"
    moveable="false"
  >
    <p>Sign in again to carry on. Whatever you have typed is still here.</p>
    <x-command-button
      slot="footer"
      url="/office/session"
      render="token user push import-result ${parts.LIVE}"
      process="cities"
    >
      Sign in as a guest
      <x-component-control event="success" target="sign-in" operation="hide"></x-component-control>
    </x-command-button>
  </x-modal-panel>`;

const search = html`<input
    id="find"
    name="find"
    type="search"
    aria-label="Find a country"
    placeholder="Find a country"
    autocomplete="off"
  />
  <x-ajax event="input" delay="150" url="/office/tree" method="get" render="places"></x-ajax>`;

export const tree = (place: Place, filter = ''): Html =>
  html`<x-tree
    id="places"
    label="Countries"
    src="/office/data/places"
    row-key="key"
    name="place"
    selection="${JSON.stringify([place.key])}"
    filter-text="${filter}"
    selection-mode="single"
    url="/office/view"
    method="get"
    render="heading cities charts"
    request-grouping-id="view"
  >
    <x-component-control event="selectedchange" target="cities" operation="clearSelection"></x-component-control>
    <template><span class="name">#{node.name}</span> <span class="count">#{node.count}</span></template>
  </x-tree>`;

/** The focus scrolls the tree to a country that was chosen before a reload. */
const showPlace = html`<x-focus focused-component-id="places" auto-save-focus="false"></x-focus>`;

const toolbar = (place: Place): Html =>
  html`<div class="toolbar">
    ${parts.heading(place)}
    <div class="buttons">
      <button id="open-import" type="button" data-variant="secondary">
        ${icon('import')}<span class="label">Import</span>${control('import', 'show')}
      </button>
      <button id="export" type="button" data-variant="secondary">
        ${icon('export')}<span class="label">Export CSV</span>
        <x-component-control target="cities" operation="downloadCsv">
          <x-param value="cities.csv"></x-param>
          <x-hash-param><x-param name="keepText" value="true" no-escape></x-param></x-hash-param>
        </x-component-control>
      </button>
      <button id="export-excel" type="button" data-variant="secondary">
        ${icon('workbook')}<span class="label">Excel</span>
        <x-component-control target="cities" operation="downloadXlsx">
          <x-param value="cities.xlsx"></x-param>
        </x-component-control>
      </button>
      <x-command-button id="add" url="/office/cities/new" method="get" process="places" render="editor" reset-values
        >${icon('add')}New city</x-command-button
      >
    </div>
  </div>`;

/** These stay outside the table, which is re-rendered for each place. */
const listControls = html`<div class="list-controls">
  <x-grouping-box for="cities"></x-grouping-box>
  <x-selection-summary for="cities">${parts.actions()}</x-selection-summary>
  <x-filter-summary for="cities"></x-filter-summary>
</div>`;

export const page = (session: Session, revision: number, place: Place): Html =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        ${parts.tokenTag(session)}
        <title>Cities · Facetry</title>
        <link rel="icon" href="/office/icon.svg" />
        <link rel="stylesheet" href="/facetry/facetry.css" />
        <link rel="stylesheet" href="/facetry/skins/controls.css" />
        <link rel="stylesheet" href="/office/office.css" />
        <script type="module" src="/facetry/facetry.js"></script>
      </head>
      <body data-control-skinning>
        <header>
          <span class="brand"><img src="/office/icon.svg" alt="" width="22" height="22" />Cities</span>
          ${parts.push}
          <nav aria-label="Site" data-density="compact">
            <a href="/manual" data-variant="quiet">Manual</a> ${parts.endSession(html`variant="quiet"`)}
            ${parts.userName(session)}
          </nav>
        </header>
        <main>
          <x-border-layout-panel state-key="office" stack-below="60rem">
            <x-side-panel id="countries" header="Countries" size="15rem" min-size="11rem" max-size="35%" collapsible
              >${search} ${tree(place)} ${place === EVERYWHERE ? '' : showPlace}</x-side-panel
            >
            <x-side-panel
              id="summary"
              header="Summary"
              alignment="right"
              size="18rem"
              min-size="14rem"
              max-size="40%"
              collapsible
              >${parts.charts(place)}</x-side-panel
            >
            <div class="work">${toolbar(place)} ${listControls} ${parts.table(place)}</div>
          </x-border-layout-panel>
          ${parts.revisionField(revision)}
          <x-notify-stack></x-notify-stack>
          <form method="post" action="/office/cities"><x-unsaved-guard></x-unsaved-guard>${editor()}</form>
          ${importPanel} ${signIn}
        </main>
        <footer>
          <span>A back office made with Facetry. Changes last until the server stops.</span>
          <span>City data from <a href="https://www.geonames.org/">GeoNames</a>, under CC BY 4.0.</span>
        </footer>
      </body>
    </html>`;
