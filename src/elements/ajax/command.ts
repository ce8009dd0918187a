import { html, render, type PropertyValues } from 'lit';
import type { RequestOptions } from '../../ajax/types.js';
import { copiesOf, hasContent } from '../../core/dom/copies.js';
import { rootOf } from '../../core/dom/dom.js';
import { removeStaleClones } from '../../core/dom/host-page.js';
import { afterListeners } from '../../core/dom/last-listener.js';
import { native } from '../../core/dom/native.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { isBehavior } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { styleParts } from '../../core/styles/parts.js';
import { spinnerStyles } from '../../core/styles/spinner.js';
import { adopt } from '../../core/styles/styles.js';
import { BUTTON_VARIANTS } from '../../skins/variants.js';
import { commandStyles } from './command-styles.js';
import { REQUEST_EVENTS, Requesting } from './request-attributes.js';
import { isBusy, sendFrom } from './requesting.js';

/**
 * The base class of commands, which send a request when pressed. The native control is in the light DOM, where forms
 * and the page's CSS see it.
 */
export abstract class Command extends Requesting(FacetryElement) {
  static override kind = 'widget' as const;
  static override events = REQUEST_EVENTS;
  static override misplaced = 'x-command-button,x-command-link';
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** The field name under which `value` is sent. */
  @attr.string() name?: string;

  /** The value that is sent under `name`. It is also the label, if the element has no content. */
  @attr.string() value?: string;

  /**
   * The look. A link with a variant looks like a button. Without one, a submit button is `primary` and any other button
   * is `secondary`.
   */
  @attr.oneOf(BUTTON_VARIANTS) variant?: 'primary' | 'secondary' | 'danger' | 'quiet';

  protected readonly control: HTMLButtonElement | HTMLAnchorElement;

  #label?: Node[];

  constructor(tag: 'button' | 'a') {
    super();
    this.control = markGenerated(document.createElement(tag));
    afterListeners<MouseEvent>(this, 'click', (event) => {
      const path = event.composedPath();
      const onControl = path[0] === this || path.includes(this.control);
      if (onControl && !event.defaultPrevented && !this.disabled && !this.control.matches(':disabled'))
        this.press(event);
    });
    whileConnected(this, () => {
      const observer = new MutationObserver((records) => {
        // Changes to the copied label are ignored, even just after a copy has been removed, or each copy would cause
        // another.
        if (records.every(({ target }) => this.control.contains(target) || !this.contains(target))) return;
        this.#label = undefined;
        this.requestUpdate();
      });
      observer.observe(this, { childList: true, subtree: true, characterData: true, attributes: true });
      this.#label = undefined;
      return () => observer.disconnect();
    });
  }

  /** Presses the control. */
  override click(): void {
    if (this.isUpdatePending && this.isConnected) this.performUpdate();
    this.control.click();
  }

  /** Focuses the control. */
  override focus(options?: FocusOptions): void {
    if (this.isUpdatePending && this.isConnected) this.performUpdate();
    this.control.focus(options);
  }

  /** Removes the focus from the control. */
  override blur(): void {
    this.control.blur();
  }

  /** Sets the control's own attributes, and returns its content. */
  protected abstract draw(label: unknown): unknown;

  protected press(event: MouseEvent, options?: RequestOptions): void {
    const { control, name, value = '' } = this;
    event.preventDefault();
    // A submit button sends its own name, as part of the form's data.
    const params: [string, string][] = name && control.type !== 'submit' ? [[name, value]] : [];
    void sendFrom(
      this,
      { target: this, activator: control, command: true, params, yieldsToNewer: true },
      { event, ...options },
    );
  }

  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { control } = this;
    const part = control.localName === 'a' ? 'link' : 'button';
    removeStaleClones(this, `.x-${part}`);
    if (control.parentNode !== this) this.append(control);
    for (const styles of [commandStyles, spinnerStyles]) adopt(rootOf(this), styles);
    const behaviors = [...this.children].filter(isBehavior);
    this.renderRoot.querySelector('slot')!.assign(control, ...behaviors);

    // The control shows copies of the label, because the author's nodes must not be moved and a slot cannot reach into
    // it. A nested command, which results from a missing end tag, is left out, since it would double the copies at each
    // level.
    this.#label ??= copiesOf(
      [...this.childNodes].filter(
        (node) =>
          node !== control &&
          !behaviors.includes(node as Element) &&
          !(node instanceof Element && native(node).matches(Command.misplaced)),
      ),
    );
    control.ariaBusy = isBusy(this) ? 'true' : null;
    control.ariaLabel = this.getAttribute('aria-label');
    styleParts(control, [[this, part]], { disabled: this.disabled });
    render(this.draw(hasContent(this.#label) ? this.#label : this.value), control);
  }
}
