import { html, nothing, type ReactiveElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { directionOf } from '../../../core/dom/direction.js';
import { consume } from '../../../core/input/drag.js';
import { part } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import { text } from './text.js';

export interface ChipHooks {
  values(): readonly string[];
  labelOf(value: string): string;
  remove(value: string): void;
}

/** Draws the values of a field as chips before its input, and moves the focus among their buttons. */
export class Chips {
  /** The values at the last render, in the order of the buttons. */
  #drawn: readonly string[] = [];

  constructor(
    private readonly host: ReactiveElement,
    private readonly hooks: ChipHooks,
  ) {}

  /** Whether a chip has the focus. */
  get hasFocus(): boolean {
    return this.#focusedIndex >= 0;
  }

  /** @param pending - Texts that are shown as chips although they are not values yet. */
  view(pending: readonly string[], locked: boolean): unknown {
    const { host, hooks } = this;
    const values = hooks.values();
    const at = this.#focusedIndex;
    // A button loses the focus when it is removed or moved, so the input takes the focus first.
    if (at >= 0 && (locked || !this.#keepsPlace(at, values))) host.focus();
    this.#drawn = values;
    if (!values.length && !pending.length) return nothing;
    const chip = (value: string): unknown => {
      const label = hooks.labelOf(value);
      const button = html`<button
        type="button"
        tabindex="-1"
        part="chip-remove"
        aria-label=${text(host, 'combobox.remove', label)}
        @click=${(event: Event) => (consume(event), this.#remove(value, 1))}
      >
        ${icon('m5 5 6 6m0-6-6 6')}
      </button>`;
      return html`<span class="chip" role="listitem" ${part(host, 'chip')}
        ><bdi title=${label}>${label}</bdi>${locked ? nothing : button}</span
      >`;
    };
    const waiting = (typed: string): unknown =>
      html`<span class="chip pending" role="listitem"><bdi>${typed}</bdi></span>`;
    return html`<span class="chips" role="list" aria-disabled=${host.matches(':disabled') ? 'true' : nothing}
      >${repeat(values, (value) => value, chip)}${pending.map(waiting)}</span
    >`;
  }

  /** Handles a key on a chip, or in the input while that is empty. Returns whether the key was consumed. */
  handleKey({ key, repeat: isHeld, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const at = this.#focusedIndex;
    const count = this.#buttons.length;
    const step = altKey || metaKey ? 0 : ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0) * directionOf(this.host);
    if (at < 0) {
      // A key that is held to clear the text must not go on to remove the chips.
      const enters = count > 0 && (step < 0 || (key === 'Backspace' && !isHeld));
      if (enters) this.#focus(count - 1);
      return enters;
    }
    if (step) this.#focus(Math.max(at + step, 0));
    else if (key === 'Home' || key === 'End') this.#focus(key === 'Home' ? 0 : count);
    else if (key === 'Delete' || key === 'Backspace') {
      if (!isHeld) this.#remove(this.#drawn[at]!, key === 'Delete' ? 1 : -1);
    } else {
      // The input takes over any key that is not the button's own, so typing and Tab work as they do there.
      const types = key.length === 1 && key !== ' ' && (!(ctrlKey || metaKey) || altKey || key === 'v');
      if (types || /^(Tab|Arrow(Up|Down)|Process|Dead)$/.test(key)) this.#focus(count);
      return false;
    }
    return true;
  }

  get #buttons(): HTMLElement[] {
    return [...(this.host.shadowRoot?.querySelectorAll<HTMLElement>('.chip > button') ?? [])];
  }

  get #focusedIndex(): number {
    return this.#buttons.indexOf(this.host.shadowRoot?.activeElement as HTMLElement);
  }

  /** Whether the chip at an index stays, and the chips that stay keep their order. */
  #keepsPlace(index: number, values: readonly string[]): boolean {
    const kept = this.#drawn.filter((value) => values.includes(value));
    return kept.includes(this.#drawn[index]!) && kept.every((value, at) => value === values[at]);
  }

  /** Focuses the chip at an index or, past the last one, the input. */
  #focus(index: number): void {
    (this.#buttons[index] ?? this.host).focus();
  }

  /** @param step - The side of the chip that gets the focus, if a chip has it. */
  #remove(value: string, step: 1 | -1): void {
    const at = this.#focusedIndex;
    if (at >= 0) this.#focus(at + step < 0 ? 1 : at + step);
    this.hooks.remove(value);
  }
}
