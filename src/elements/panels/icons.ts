import { html, nothing } from 'lit';
import { sameName } from '../../core/dom/names.js';
import type { Coercion } from '../../core/element/coerce.js';
import { icon } from '../../core/styles/view.js';

const PATHS = new Map(
  Object.entries({
    chevron: 'm6 4 4 4-4 4',
    'chevron-left': 'm10 4-4 4 4 4',
    'chevron-up': 'm4 10 4-4 4 4',
    'chevron-down': 'm4 6 4 4 4-4',
    triangle: 'M6 4.5v7L11 8z',
    'triangle-up': 'M4.5 10.5h7L8 5.5z',
    'triangle-down': 'M4.5 5.5h7L8 10.5z',
    disc: 'M8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
    grid: 'M4 4h2v2H4zm6 0h2v2h-2zm-6 6h2v2H4zm6 0h2v2h-2z',
    transparent: '',
    none: '',
  }),
);

/** Reads an icon: a built-in name in either spelling, or an address. */
export const iconName: Coercion = {
  read(input) {
    const value = String(input).trim();
    return [...PATHS.keys()].find((name) => sameName(name, value)) ?? (/[./:]/.test(value) ? value : undefined);
  },
  allowed: `the address of an image or one of ${[...PATHS.keys()].join(', ')}`,
};

/** Renders an icon that `iconName` has read. The style sheet must include `panelStyles`. */
export function drawIcon(name: string | undefined): unknown {
  if (!name || name === 'none') return nothing;
  const path = PATHS.get(name);
  return path === undefined
    ? html`<img class="icon" src=${name} alt="" />`
    : html`<span class="icon drawn ${name.startsWith('chevron') ? '' : 'solid'}">${icon(path)}</span>`;
}
