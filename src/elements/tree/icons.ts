import { html, nothing } from 'lit';
import { sameName } from '../../core/dom/names.js';
import type { Coercion } from '../../core/element/coerce.js';
import { icon } from '../../core/styles/view.js';

const PATHS = new Map([
  ['file', 'M9 2H4.5a1 1 0 0 0-1 1v10a1 1 0 0 0 1 1h7a1 1 0 0 0 1-1V5.5zv3.5h3.5'],
  ['folder', 'M2 4a1 1 0 0 1 1-1h3l1.5 2H13a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1z'],
  ['folder-open', 'M2 13V4a1 1 0 0 1 1-1h3l1.5 2H12a1 1 0 0 1 1 1v1.5M2 13l2.5-5.5H15L12.5 13z'],
]);

/** Reads a node's icon: a built-in name, or an address. */
export const iconName: Coercion = {
  read(input) {
    const given = String(input).trim();
    return /[./:]/.test(given) ? given : [...PATHS.keys()].find((name) => sameName(name, given));
  },
  allowed: 'the address of an image, or one of file, folder, folder-open',
};

export const drawIcon = (name?: string): unknown =>
  !name ? nothing : PATHS.has(name) ? icon(PATHS.get(name)!) : html`<img src=${name} alt="" draggable="false" />`;
