import type { PropertyValues } from 'lit';
import { watchRerender } from '../../core/dom/rerender.js';
import { attr } from '../../core/element/attributes.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { report } from '../../core/element/report.js';
import { notify, NOTIFY_LEVELS } from './api.js';
import { showToast } from './toasts.js';

/**
 * The element has this attribute once it has shown its toast. The server's markup lacks it, so exactly those replies
 * that carry the element remove it. A move keeps it, and so does the copy of a page that Turbo or htmx restores.
 */
const SHOWN = 'data-shown';

/**
 * Shows a toast when the page loads, and again for each reply that brings or re-renders the tag. Without a text it
 * shows nothing.
 */
export class Notify extends NonVisualElement {
  static override tag = 'x-notify';

  /** @internal The loader's `notify` reaches the function through this class. */
  static notify = notify;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, SHOWN];
  }

  /** The message. The default is the text inside the tag. */
  @attr.string() summary?: string;

  /** A second text, below the summary. */
  @attr.string() detail?: string;

  /** Chooses the icon and the colour. An `error` or a `fatal` stays until it is dismissed. `warning` means `warn`, and `danger` means `error`. */
  @attr.oneOf(NOTIFY_LEVELS) level: 'success' | 'info' | 'warn' | 'warning' | 'error' | 'danger' | 'fatal' = 'info';

  /** The milliseconds for which the toast shows. The default is 5,000, or more for a long text. With 0 it stays. */
  @attr.number({ min: 0 }) stayTime?: number;

  /** Keeps the toast until it is dismissed. */
  @attr.boolean() sticky = false;

  /** The id of an `x-notify-stack`. The default is the page's first. */
  @attr.string() stack?: string;

  constructor() {
    super();
    // A tag without a text has no mark, and a reply may give it a text and change nothing else.
    whileConnected(this, () => watchRerender(this, { after: () => this.requestUpdate() }));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== SHOWN) super.attributeChangedCallback(name, old, value);
    else if (value === null) this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const hasNewText = this.hasUpdated && (changed.has('summary') || changed.has('detail'));
    if (hasNewText) this.removeAttribute(SHOWN);
    whenParsed(() => this.#showOnce());
  }

  #showOnce(): void {
    if (!this.isConnected || this.hasAttribute(SHOWN)) return;
    const texts = [this.summary || this.textContent.replace(/\s+/g, ' '), this.detail];
    const [summary, detail] = texts.map((each) => each?.trim()).filter(Boolean);
    if (!summary) return;
    this.setAttribute(SHOWN, '');
    const { level, stayTime, sticky, stack } = this;
    showToast(summary, { detail, level, stayTime, sticky, stack }, (problem) => report(this, problem));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-notify': Notify;
  }
}
