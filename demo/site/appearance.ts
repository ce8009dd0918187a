import { html } from 'hono/html';
import { SKINS } from '../../src/skins/palettes.js';
import type { Markup } from './markup.js';

/** The fields for skin, scheme and density. `site.js` gives them their values, and keeps what the user chooses. */
export const appearanceForm = (className = ''): Markup =>
  html`<form class="appearance ${className}">
    <label class="setting"
      ><b>Skin</b>
      <x-select name="skin">${Object.keys(SKINS).map((name) => html`<option>${name}</option>`)}</x-select></label
    >
    <div class="setting">
      <b aria-hidden="true">Scheme</b>
      <x-select-one-radio name="scheme" label="Scheme" layout="horizontal">
        <option value="auto">System</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </x-select-one-radio>
    </div>
    <div class="setting">
      <b aria-hidden="true">Density</b>
      <x-select-one-radio name="density" label="Density" layout="horizontal">
        <option value="normal">Normal</option>
        <option value="compact">Compact</option>
      </x-select-one-radio>
    </div>
  </form>`;
