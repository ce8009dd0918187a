import { html, nothing, type TemplateResult } from 'lit';
import { native } from '../../../core/dom/native.js';
import { drawNow } from '../../../core/element/draw-now.js';
import { setState } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { trapFocus } from '../../../core/input/focus.js';
import { tether } from '../../../core/overlay/anchor.js';
import { openLayer } from '../../../core/overlay/layers.js';
import { part } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import { accessibleName } from '../accessible-name.js';
import type { DateHost } from './date-rules.js';
import type { GridPicker } from './grid-picker.js';
import { CALENDAR } from './icons.js';

/** Opens and closes the dialog that holds a field's calendar, and draws that dialog and its button. */
export class PickerPopup {
  readonly #picker: GridPicker;
  readonly #host: DateHost;
  #isOpen = false;
  #stops: (() => void)[] = [];

  constructor(picker: GridPicker) {
    this.#picker = picker;
    this.#host = picker.host;
    whileConnected(this.#host, () => () => this.hide());
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /**
   * Opens the dialog, and moves the focus there.
   *
   * @param whileOpen - Runs once the dialog can be measured. The function that it returns runs when the dialog closes.
   */
  show(whileOpen?: (dialog: HTMLElement) => () => void): void {
    const host = this.#host;
    if (this.#isOpen || this.#picker.field.isLocked() || !host.isConnected) return;
    const opener = this.#find('.typed:focus') ?? this.#find('.opener');
    this.#isOpen = true;
    setState(host, 'open', true);
    drawNow(host);
    const [element, invoker] = [this.#find('.panel')!, this.#find('.box')!];
    const close = openLayer({ element, opener, invoker, dismiss: () => this.hide() });
    const stopOwn = whileOpen?.(element);
    // With a virtual anchor, the popup covers the field instead of scrolling when there is little room.
    const anchor = { contextElement: invoker, getBoundingClientRect: () => native(invoker).getBoundingClientRect() };
    this.#stops = [tether(element, anchor, 'bottom-start').stop, close, ...(stopOwn ? [stopOwn] : [])];
    this.#picker.focus();
  }

  hide(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    setState(this.#host, 'open', false);
    for (const stop of this.#stops.splice(0)) stop();
    this.#picker.reset();
    this.#host.requestUpdate();
  }

  /** Draws the button that opens the dialog. With `isControl`, the field has no text input to take the focus. */
  buttonView(name: string, isControl = false): TemplateResult {
    const disabled = this.#picker.field.isLocked();
    return html`<button
      class="opener ${isControl ? 'control' : ''}"
      aria-haspopup="dialog"
      aria-expanded=${this.#isOpen}
      ?disabled=${disabled}
      ${part(this.#host, 'button', { disabled })}
    >
      ${icon(CALENDAR)}<span class="unseen">${name}</span>
    </button>`;
  }

  /** Draws the dialog. It has the field's name, or else `defaultName`. */
  view(defaultName: string, content: () => unknown): TemplateResult {
    return html`<div
      class="panel"
      part="panel"
      popover="manual"
      role="dialog"
      tabindex="-1"
      aria-modal="true"
      aria-label=${(this.#isOpen && accessibleName(this.#host)) || defaultName}
      @keydown=${this.onKey}
      @click=${this.#keepInside}
      @dblclick=${this.#keepInside}
      @focusout=${this.#onFocusOut}
    >
      ${this.#isOpen ? trapFocus(content()) : nothing}
    </div>`;
  }

  /**
   * Escape closes the editor or else the popup. The key is then cancelled, so that a table or a dialog around the field
   * ignores it.
   */
  readonly onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    if (this.#picker.editor || this.#isOpen) event.preventDefault();
    if (this.#picker.editor) this.#picker.edit();
    else this.hide();
  };

  /**
   * Keeps a click in the popup from reaching a row or a label around the field. Clicks on the author's slotted content
   * still bubble.
   */
  readonly #keepInside = (event: Event): void => {
    if (this.#host.contains(event.target as Node)) return;
    event.stopPropagation();
    if (this.#host.closest('label')) event.preventDefault();
  };

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    const next = relatedTarget as Node | null;
    if (next && !this.#host.contains(next) && !this.#host.shadowRoot!.contains(next)) this.hide();
  };

  #find(selector: string): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector(selector) ?? null;
  }
}
