import { html, nothing } from 'lit';
import { flatAncestry, focusedElement } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { tabbablesIn, trapFocus } from '../../core/input/focus.js';
import { isBlocked } from '../../core/overlay/layers.js';
import { Popup, POPUP_EVENTS, type PopupDetail } from '../../core/overlay/popup.js';
import { raiseLayer } from '../../core/overlay/raise-layer.js';
import { part } from '../../core/styles/parts.js';
import { controlBeside, openDialog } from './dialog.js';
import { focusFirst } from './first-focus.js';
import { text } from './text.js';

/**
 * The base class of windows and drawers. It draws a `<dialog>` with a frame, and sees to the mask, the focus and the
 * ways of closing.
 *
 * @fires {CustomEvent} maskclick - The mask of a modal one was clicked.
 * @csspart frame - The box with the border and the shadow.
 * @csspart body - What holds the content.
 * @csspart mask - What covers the page behind a modal one.
 * @cssstate open - The popup is open.
 */
export abstract class DialogPopup extends Popup(FacetryElement) {
  static override events = [...POPUP_EVENTS, 'maskclick'];
  static override parts = ['frame', 'body', 'mask'];

  /** The popup's name for screen readers. */
  @attr.string() label?: string;

  /** Makes the rest of the page inert while the popup is open. */
  @attr.boolean() modal = false;

  /** Whether Escape hides the popup. */
  @attr.boolean() hideOnEsc = true;

  /** True if the popup is modal, or was shown outside an open modal dialog, which would have made it inert. */
  #modal = false;

  constructor() {
    super();
    // This implements `method="dialog"`. The browser only looks for the dialog among a form's ancestors, not through a
    // slot.
    this.addEventListener('submit', (event) => {
      const { target, submitter } = event as SubmitEvent;
      const method = submitter?.getAttribute('formmethod') ?? native(target as Element).getAttribute('method');
      const own = flatAncestry(target as Node).find((node) => node instanceof HTMLDialogElement) === this.dialog;
      if (own && method?.toLowerCase() === 'dialog' && !event.defaultPrevented) {
        this.hide(event, { returnValue: (submitter as HTMLButtonElement | null)?.value });
      }
    });
    // The browser cannot show a validation message for a hidden field, so the popup opens. Panels listen for this on
    // the whole page, but a closed popup must not.
    const reveal = ({ target }: Event): void => {
      const first = native((target as HTMLInputElement).form)?.querySelector(':invalid:not(fieldset)');
      if (first === target && !this.isVisible()) this.show();
    };
    this.addEventListener('invalid', reveal, true);
  }

  /** Returns the content of the frame, which has an element of the class `body`. */
  protected abstract content(): unknown;

  /** Lays out the open dialog. Returns a function that stops this. */
  protected abstract track(dialog: HTMLDialogElement): () => void;

  protected abstract get hidesOnOuterClick(): boolean;

  protected get escapes(): boolean {
    return this.hideOnEsc;
  }

  /** Whether the popup hides by itself. Such a popup takes the focus only if it is modal. */
  protected get isTransient(): boolean {
    return false;
  }

  /** The id of the element in the shadow root that labels the popup. */
  protected get titleId(): string | undefined {
    return undefined;
  }

  protected get isModal(): boolean {
    return this.#modal;
  }

  protected get dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  protected override prepare(_detail: PopupDetail): boolean {
    if (!this.isVisible()) this.#modal = this.modal || (isBlocked(this) && !this.isTransient);
    return true;
  }

  protected present({ event }: PopupDetail): () => void {
    const dialog = this.dialog!;
    const focused = focusedElement();
    // A popup that opens as the page loads has no opener, and gives the focus to a control beside it.
    const opener = !event && !this.isTransient && focused === native(document).body ? controlBeside(this) : undefined;
    const stops = [
      openDialog({ element: dialog, modal: this.#modal, opener, dismiss: (cause) => this.dismiss(cause) }),
      this.track(dialog),
    ];
    if (this.isTransient && !this.#modal) {
      native(focusedElement())?.blur();
      native(focused)?.focus({ preventScroll: true });
    } else if (focused && this.contains(focused)) native(focused).focus();
    else stops.push(focusFirst(this, dialog));
    return () => {
      for (const stop of stops.reverse()) stop();
    };
  }

  protected override view(): unknown {
    if (!this.isVisible()) return nothing;
    const { titleId } = this;
    const frame = html`<div class="frame" ${part(this, 'frame')}>${this.content()}</div>`;
    const raise = (): void => raiseLayer(this.dialog!);
    return html`<dialog
      tabindex="-1"
      aria-labelledby=${(!this.label && titleId) || nothing}
      aria-label=${this.label ?? (titleId ? nothing : text(this, 'window.label'))}
      @pointerdown=${raise}
      @focusin=${raise}
    >
      ${
        this.#modal
          ? html`<div class="mask" ${part(this, 'mask')} @mousedown=${keepFocus} @click=${this.#maskClicked}></div>
              ${trapFocus(frame)}`
          : frame
      }
    </dialog>`;
  }

  /** Gives scrolling content a tab stop if it has no control, so that the keyboard can scroll it. */
  protected updateBodyTabStop(): void {
    const body = this.renderRoot.querySelector<HTMLElement>('.body')!;
    const scrolls = body.scrollHeight > body.clientHeight || body.scrollWidth > body.clientWidth;
    if (scrolls && !tabbablesIn(body).length) body.tabIndex = 0;
    else if (!body.matches(':focus')) body.removeAttribute('tabindex');
  }

  /** Answers the stack of layers, which asks the popup to close. Returns false to pass Escape on. */
  protected dismiss(cause: 'escape' | 'outside' | 'parent'): boolean {
    // Escape only closes a window that is not modal if the user is not working in the page behind it.
    const aimedAt =
      this.#modal ||
      this.hidesOnOuterClick ||
      native(document).activeElement === native(document).body ||
      hasFocusWithin(this);
    if (cause === 'parent') this.withdraw();
    else if (cause === 'escape' ? this.escapes && aimedAt : this.hidesOnOuterClick)
      this.hide(null, { dismissedBy: cause });
    else return this.#modal;
    return true;
  }

  #maskClicked(event: Event): void {
    this.emit('maskclick');
    if (this.hidesOnOuterClick) this.hide(event);
  }
}

const keepFocus = (event: Event): void => event.preventDefault();
