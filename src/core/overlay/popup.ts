import { css, type PropertyValues } from 'lit';
import { listen } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { attr } from '../element/attributes.js';
import { setState, type Class, type FacetryElement } from '../element/element.js';
import { offHeader } from '../element/header.js';
import { whileConnected } from '../element/lifetime.js';
import { floating } from '../styles/styles.js';
import { shieldForeignDialog } from './foreign-dialog.js';

/** The options that `show()` and `hide()` pass to the event listeners. */
export type PopupParameters = Readonly<Record<string, unknown>>;

/** The `detail` of a popup's events. */
export interface PopupDetail {
  /** The event that triggered the change, if there was one. */
  event?: Event;
  /** The options of `show()` or `hide()`. They are also `event.parameters`. */
  parameters: PopupParameters;
}

/** The public members that every popup has. */
export interface Showing {
  /**
   * Whether the popup is open. The property follows the user's actions. The attribute takes effect whenever it changes.
   */
  open: boolean;
  /** Shows the popup. Listeners get `options` as `event.parameters`. */
  show(event?: Event | null, options?: PopupParameters): void;
  /** Hides the popup. Listeners get `options` as `event.parameters`. */
  hide(event?: Event | null, options?: PopupParameters): void;
  /** Returns true while the popup is open. */
  isVisible(): boolean;
}

/** The protected members through which a class works with the `Popup` mixin. */
export abstract class Presenter {
  /** Puts the popup on screen after its view has been rendered. Returns a function that takes it off the screen. */
  protected abstract present(detail: PopupDetail): () => void;
  /** Runs before the view is rendered for showing. Return false to keep the popup hidden. */
  protected prepare(_detail: PopupDetail): boolean {
    return true;
  }
  /** Closes the popup without firing the cancelable `beforehide`. */
  protected withdraw(): void {}
}

export const POPUP_EVENTS = ['beforeshow', 'show', 'beforehide', 'hide'];

/**
 * Declarations for a popup's box. They reset inherited text styles, since a popup may be inside a button, a header or a
 * cell.
 */
export const surface = css`
  ${floating}
  ${offHeader}
  box-sizing: border-box;
  font-style: normal;
  font-weight: 400;
  line-height: 1.45;
  letter-spacing: normal;
  text-align: start;
  text-indent: 0;
  text-transform: none;
  white-space: normal;
  cursor: auto;
  pointer-events: auto;
  -webkit-user-select: text;
  user-select: text;
  outline: none;
`;

const ISOLATED = 'click dblclick auxclick contextmenu mousedown mouseup pointerdown'.split(' ');

/** Returns the control that contains a popup. A click in the popup would otherwise activate that control. */
const controlAround = (popup: Element): Element | null | undefined =>
  native(popup.parentElement)?.closest('button,a[href],label,summary,x-command-button,x-command-link');

/**
 * Returns true if a click on an element has a default action. A plain button has none, so the control around it would
 * act.
 */
const hasDefault = (node: Element): boolean =>
  node instanceof HTMLButtonElement
    ? (!!node.form && node.type !== 'button') || node.matches('[popovertarget],[commandfor]')
    : native(node).matches?.('a[href],input,select,textarea,label,summary');

/** Returns true if an event comes from a popup inside `element`, and so should not count as that element's event. */
export function fromPopupIn(element: Element, event: Event): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(element)).some((node) => native(node).matches?.('[popover],dialog'));
}

/** Keeps mouse events inside a popup from reaching a surrounding control, or the element that opens the popup. */
function isolate(popup: FacetryElement): void {
  for (const type of ISOLATED) {
    popup.addEventListener(type, (event) => {
      const path = event.composedPath() as Element[];
      const inside = path.slice(0, path.indexOf(popup));
      if (!fromPopupIn(popup, event)) return;
      const control = controlAround(popup);
      const targets = (popup as { attachedTo?: Element[] }).attachedTo;
      if (control || targets?.some((target) => native(target).contains(popup))) event.stopPropagation();
      if (control && type === 'click' && !inside.some((node) => hasDefault(node))) event.preventDefault();
    });
  }
}

/**
 * A mixin that adds the attribute, methods and events of a popup.
 *
 * @fires {CustomEvent<PopupDetail>} beforeshow - The popup is about to show. Cancel it to keep it hidden.
 * @fires {CustomEvent<PopupDetail>} show - The popup has opened.
 * @fires {CustomEvent<PopupDetail>} beforehide - The popup is about to hide. Cancel it to keep it open.
 * @fires {CustomEvent<PopupDetail>} hide - The popup has closed.
 */
export function Popup<Base extends Class<FacetryElement>>(base: Base): Base & Class<Showing & Presenter> {
  abstract class PopupElement extends base implements Showing {
    @attr.boolean({ alias: 'visible' }) open = false;

    /** The detail with which the popup was shown. It is undefined while the popup is hidden. */
    #detail?: PopupDetail;
    #stopPresenting?: () => void;

    // A mixin's constructor must be typed with `any[]`: the compiler accepts nothing else.
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    constructor(...input: any[]) {
      super(...input);
      isolate(this);
      // A popup stays open when it is moved. The update after the move puts it on screen again.
      whileConnected(this, () => () => this.#removeFromScreen());
    }

    show(event?: Event | null, options: PopupParameters = {}): void {
      const detail = { event: event ?? undefined, parameters: options };
      if (!this.isConnected) {
        this.open = true;
        return;
      }
      const allowed = this.#detail ? true : this.#emitPopupEvent('beforeshow', detail);
      const again = !!this.#detail;
      this.open = again;
      if (!allowed || !this.prepare(detail)) return;
      this.#removeFromScreen();
      this.#setOpen(detail);
      if (!again) this.#emitPopupEvent('show', detail);
    }

    hide(event?: Event | null, options: PopupParameters = {}): void {
      const detail = { event: event ?? undefined, parameters: options };
      this.open = !!this.#detail;
      if (this.#detail && this.#emitPopupEvent('beforehide', detail)) this.withdraw(detail);
    }

    isVisible(): boolean {
      return !!this.#detail;
    }

    protected abstract present(detail: PopupDetail): () => void;

    protected prepare(_detail: PopupDetail): boolean {
      return true;
    }

    protected withdraw(detail: PopupDetail = { parameters: {} }): void {
      if (!this.#detail) return;
      this.#removeFromScreen();
      this.#setOpen();
      this.#emitPopupEvent('hide', detail);
    }

    protected override updated(changed: PropertyValues): void {
      super.updated(changed);
      if (!this.isConnected) return;
      if (this.open !== this.isVisible()) this[this.open ? 'show' : 'hide']();
      else if (this.#detail && !this.#stopPresenting) {
        // `present` may cause another update, and this placeholder keeps that update from presenting again.
        this.#stopPresenting = () => {};
        // The focus may be outside the popup, as it is with a tooltip.
        const stops = [
          listen<KeyboardEvent>(window, 'keydown', (event) => shieldForeignDialog(event), true),
          this.present(this.#detail),
        ];
        this.#stopPresenting = () => stops.forEach((stop) => stop());
      }
    }

    #setOpen(detail?: PopupDetail): void {
      this.#detail = detail;
      this.open = !!detail;
      setState(this, 'open', this.open);
      this.requestUpdate();
      this.performUpdate();
    }

    #removeFromScreen(): void {
      const stopPresenting = this.#stopPresenting;
      this.#stopPresenting = undefined;
      stopPresenting?.();
    }

    #emitPopupEvent(type: string, detail: PopupDetail): boolean {
      return this.emit(type, { detail, members: { parameters: detail.parameters } });
    }
  }
  return PopupElement as unknown as Base & Class<Showing & Presenter>;
}
