import { createHolder } from '../../../core/dom/host-page.js';
import { isGenerated } from '../../../core/dom/rerender.js';
import { slotted } from '../../../core/element/children.js';
import { labelText } from '../../../core/element/labels.js';

let count = 0;

/** The start of the ids by which a control refers to its label and its hint. */
export const TEXT_ID_PREFIX = 'x-field-text-';

/**
 * The label or the hint of a form field, as an element in the light DOM, since a control cannot refer to an id in a
 * shadow root. If the author fills the slot, the element is a hidden copy of that text.
 */
export class FieldText {
  readonly #host: HTMLElement;
  readonly #holder: HTMLElement;
  #text = '';

  constructor(host: HTMLElement, slot: 'label' | 'hint') {
    this.#host = host;
    this.#holder = createHolder('span', { id: `${TEXT_ID_PREFIX}${++count}`, slot });
  }

  /** The id to refer to, if there is any text. */
  get id(): string | undefined {
    return this.#text ? this.#holder.id : undefined;
  }

  /** Whether there is anything to show. */
  get isShown(): boolean {
    return !!this.#text || this.#slotted.length > 0;
  }

  /** Shows the attribute's text, unless the slot is filled. Returns whether the text has changed. */
  update(attribute = ''): boolean {
    const [holder, own, before] = [this.#holder, this.#slotted, this.#text];
    this.#text = own.length ? labelText(own, holder) : attribute.trim();
    // The comparison is not with the holder's text, which the browser may have translated.
    if (this.#text !== before) holder.textContent = this.#text;
    holder.toggleAttribute('hidden', own.length > 0);
    if (!this.#text) holder.remove();
    else if (holder.parentNode !== this.#host || this.#isBeforeAuthors) this.#host.append(holder);
    return this.#text !== before;
  }

  get #slotted(): Element[] {
    return slotted(this.#host, this.#holder.slot).filter((each) => each !== this.#holder);
  }

  /** A rule or an `x-ajax` attaches to the element before it, which must never be the holder. */
  get #isBeforeAuthors(): boolean {
    let next = this.#holder.nextElementSibling;
    while (next && isGenerated(next)) next = next.nextElementSibling;
    return !!next;
  }
}
