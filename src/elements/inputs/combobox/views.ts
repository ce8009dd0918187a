// The contents of a combobox's frame.
import { html, nothing, type ReactiveElement } from 'lit';
import { part } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import type { Listbox } from './listbox.js';
import { text } from './text.js';

type Host = ReactiveElement & { readonly: boolean; promptText?: string };

/** The control of a combobox that cannot be typed into. */
export function shownView(host: Host, list: Listbox, shownText: string, disabled: boolean): unknown {
  return html`<div
    class="control shown ${shownText ? '' : 'prompt'}"
    role="combobox"
    tabindex=${disabled ? nothing : 0}
    aria-controls="list"
    aria-expanded=${list.isOpen}
    aria-activedescendant=${list.activeId ?? nothing}
    aria-readonly=${host.readonly || nothing}
    aria-disabled=${disabled || nothing}
    ${part(host, 'input', { disabled })}
  >${shownText || host.promptText || nothing}</div>`; // prettier-ignore
}

/** The button that opens the list. */
export function openerView(host: Host, list: Listbox, disabled: boolean): unknown {
  return html`<button
    class="opener"
    type="button"
    tabindex="-1"
    aria-label=${text(host, 'combobox.open')}
    aria-controls="list"
    aria-expanded=${list.isOpen}
    ?disabled=${disabled}
    ${part(host, 'button', { disabled })}
  >
    ${icon('M4 6l4 4 4-4')}
  </button>`;
}
