import { $, $$, settled, textOf } from '../../support/page.js';

export { expectAccessible } from '../panels/support.js';

export const GAMES = [
  [1896, 'Greece', 'Athens'],
  [1900, 'France', 'Paris'],
  [1904, 'United States', 'St. Louis'],
  [1908, 'United Kingdom', 'London'],
  [1912, 'Sweden', 'Stockholm'],
  [1920, 'Belgium', 'Antwerp'],
  [1924, 'France', 'Chamonix'],
].map(([year, country, city]) => ({ year, country, city }));

export const script = (data) => `<script type="application/json">${JSON.stringify(data)}</script>`;

/** The text of each element that matches and is on screen. */
export const texts = (selector) =>
  $$(selector)
    .filter((each) => each.checkVisibility())
    .map(textOf);

export const sent = (form = $('form')) => [...new FormData(form)].map((pair) => pair.join('='));

export async function set(element, properties) {
  Object.assign(element, properties);
  await settled();
}

/** A button of the scroller, by its name. */
export const pageButton = (name) => $(`[aria-label="${name}"],[title="${name}"]`, $('x-data-scroller').shadowRoot);
