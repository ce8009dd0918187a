import { html, nothing, type ReactiveElement } from 'lit';
import { part } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import { text } from './text.js';

const ICONS = {
  add: 'm6 4 4 4-4 4',
  'add-all': 'm3.5 4 4 4-4 4m5-8 4 4-4 4',
  remove: 'm10 4-4 4 4 4',
  'remove-all': 'm7.5 4-4 4 4 4m5-8-4 4 4 4',
  'move-first': 'M4 3.5h8M4 11.5l4-4 4 4',
  'move-last': 'M4 12.5h8M4 4.5l4 4 4-4',
  'move-up': 'm4 10 4-4 4 4',
  'move-down': 'm4 6 4 4 4-4',
  sort: 'M5 13V3M2.5 5.5 5 3l2.5 2.5M11 3v10m-2.5-2.5L11 13l2.5-2.5',
};

export type ListAction = keyof typeof ICONS;

export interface ListButton {
  /** The author's text. With `''`, the button shows only its icon. */
  label: string | undefined;
  /** Whether a press would do anything. If not, the button looks disabled, but keeps the focus. */
  possible: boolean;
  /** Whether the whole field is disabled. */
  disabled: boolean;
  act(): void;
}

/** A button that acts on the items of a listbox. */
export function listButton(host: ReactiveElement, name: ListAction, button: ListButton): unknown {
  const own = text(host, `lists.${name}`);
  const shown = button.label ?? own;
  return html`<button
    aria-label=${shown ? nothing : own}
    title=${shown ? nothing : own}
    aria-disabled=${!button.possible}
    ?disabled=${button.disabled}
    @click=${() => button.possible && button.act()}
    ${part(host, 'button', { disabled: !button.possible })}
  >
    ${icon(ICONS[name])}${shown}
  </button>`;
}
