import { html } from 'hono/html';
import { SKINS } from '../../src/skins/palettes.js';
import type { Markup } from './markup.js';

/** The fields for skin, scheme and density. `site.js` gives them their values, and keeps what the user chooses. */
export const appearanceForm = (className = ''): Markup =>
  html`<form class="appearance ${className}">
    <x-form-layout columns="3">
      <x-form-field label="Skin">
        <x-select name="skin">${Object.keys(SKINS).map((name) => html`<option>${name}</option>`)}</x-select>
      </x-form-field>
      <x-form-field label="Scheme">
        <x-select-one-radio name="scheme" layout="horizontal">
          <option value="auto">System</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </x-select-one-radio>
      </x-form-field>
      <x-form-field label="Density">
        <x-select-one-radio name="density" layout="horizontal">
          <option value="normal">Normal</option>
          <option value="compact">Compact</option>
        </x-select-one-radio>
      </x-form-field>
    </x-form-layout>
  </form>`;
