import { html, type Html } from '../../src/server/index.js';
import type { ImportJob } from './import-job.js';
import { callout, control, counted } from './parts.js';

export const MAX_FILE_BYTES = 20_000_000;

const progress = ({ id, fileName, total, added, refused }: ImportJob): Html =>
  html`<x-progress-bar
    id="import-progress"
    label="Importing ${fileName}: ${(added + refused.length).toLocaleString('en')} of ${counted(total, 'line')}"
    value="${added + refused.length}"
    max-value="${total + 1}"
    url="/office/imports/${id}"
    method="get"
    interval="250"
    render="import-result"
  ></x-progress-bar>`;

function report({ id, fileName, state, added, refused, ignored }: ImportJob): Html {
  const title = `${counted(added, 'city', 'cities')} added, ${counted(refused.length, 'line')} refused`;
  const details = html`<p>
    From ${fileName}. ${state === 'failed' ? 'The import stopped early, for a fault of the server.' : ''}
    ${ignored.length ? `Columns left out: ${ignored.join(', ')}.` : ''}
  </p>`;
  return html`${callout(refused.length || state === 'failed' ? 'caution' : 'success', title, details, html`role="status"`)}
  ${
    refused.length
      ? html`<x-data-table
          id="refused"
          label="Refused lines"
          src="/office/imports/${id}/refused"
          row-key="line"
          page-size="5"
          sortable="false"
          data-density="compact"
        >
          <x-column field="line" header="Line" type="number" format="plain" width="4.5em"></x-column>
          <x-column field="cause" header="Why it was refused"
            ><template>#{row.cause}<code>#{row.text}</code></template></x-column
          >
        </x-data-table>`
      : ''
  }`;
}

/** The progress of an import, and then its report. The field lets a new session pick it up. */
export const importResult = (job?: ImportJob): Html =>
  html`<div id="import-result">
    ${job && html`<input type="hidden" name="import" value="${job.id}" />${(job.state === 'running' ? progress : report)(job)}`}
  </div>`;

export const unreadableFile = (fileName: string, cause: string): Html =>
  html`<div id="import-result">
    ${callout('failure', `${fileName} was not imported`, html`<p>${cause}</p>`, html`role="alert"`)}
  </div>`;

export const importPanel = html`<x-modal-panel id="import" header="Import cities" width="600" resizable="false"
  ><x-form-layout>
    <p>
      Add cities from a CSV or Excel file with the columns <b>City</b>, <b>Country</b> and <b>Population</b>, and
      perhaps <b>Latitude</b> and <b>Longitude</b>. Try
      <a href="/office/sample.csv" download>a sample with some mistakes</a>.
    </p>
    <x-form-field label="Numbers are written">
      <select id="decimal" name="decimal">
        <option value="">As the file shows</option>
        <option value=".">1,234.5</option>
        <option value=",">1.234,5</option>
      </select></x-form-field
    >
    <x-form-field label="CSV or Excel file">
      <x-file-upload
        id="file"
        url="/office/imports"
        process="decimal"
        render="import-result"
        accepted-types="csv, tsv, txt, xlsx"
        max-file-size="${MAX_FILE_BYTES}"
        max-files-quantity="1"
        immediate-upload
        add-label="Choose a file"
        ><x-component-control event="success" target="file" operation="clear"></x-component-control></x-file-upload
    ></x-form-field>
    ${importResult()}</x-form-layout
  >
  <button id="close-import" slot="footer" type="button">Close${control('import', 'hide')}</button>
</x-modal-panel>`;
