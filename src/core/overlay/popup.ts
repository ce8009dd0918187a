import { css, type PropertyValues } from 'lit';
import { native } from '../dom/native.js';
import { attr } from '../element/attributes.js';
import { setState, type Class, type FacetryElement } from '../element/element.js';
import { offHeader } from '../element/header.js';
import { whileConnected } from '../element/lifetime.js';
import { floating } from '../styles/styles.js';

/** What `show()` and `hide()` hand to the listeners. */
export type PopupParameters = Readonly<Record<string, unknown>>;

/** The `detail` of a popup's events. */
export interface PopupDetail {
  /** What set it off, if an event did. */
  event?: Event;
  /** The options of `show()` or `hide()`. They are also `event.parameters`. */
  parameters: PopupParameters;
}

/** What an element has by being a popup. */
export interface Showing {
  /** Whether it shows. The property follows the user; the attribute acts whenever it changes. */
  open: boolean;
  /** Shows it. Listeners get `options` as `event.parameters`. */
  show(event?: Event | null, options?: PopupParameters): void;
  /** Hides it. Listeners get `options` as `event.parameters`. */
  hide(event?: Event | null, options?: PopupParameters): void;
  /** Whether it shows. */
  isVisible(): boolean;
}

/** What a popup's class does for the mixin. */
export abstract class Presenter {
  /** Puts it on screen, once its view is drawn. Returns the function that takes it off. */
  protected abstract present(detail: PopupDetail): () => void;
  /** Whether it may show, and any work before its view is drawn. */
  protected prepare(_detail: PopupDetail): boolean {
    return true;
  }
  /** Closes it with no event that could be cancelled. */
  protected withdraw(): void {}
}

export const POPUP_EVENTS = ['beforeshow', 'show', 'beforehide', 'hide'];

/** Declarations for a popup's box. It may stand in a button, a header or a cell, and takes nothing of their text's look. */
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

/** The control that a popup stands in, and that its clicks would press. */
const controlAround = (popup: Element): Element | null | undefined =>
  native(popup.parentElement)?.closest('button,a[href],label,summary,x-command-button,x-command-link');

/** Whether a click on an element has a default of its own. A plain button has none, and would pass the click on. */
const hasDefault = (node: Element): boolean =>
  node instanceof HTMLButtonElement
    ? (!!node.form && node.type !== 'button') || node.matches('[popovertarget],[commandfor]')
    : native(node).matches?.('a[href],input,select,textarea,label,summary');

/** Whether an event comes from a popup that stands inside an element, and so is not that element's. */
export function fromPopupIn(element: Element, event: Event): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(element)).some((node) => native(node).matches?.('[popover],dialog'));
}

/** Keeps what happens inside a popup from the invoker around it. */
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
 * Gives an element the attribute, methods and events of a popup.
 *
 * @fires {CustomEvent<PopupDetail>} beforeshow - It is about to show. Cancel it to keep it hidden.
 * @fires {CustomEvent<PopupDetail>} show - It shows.
 * @fires {CustomEvent<PopupDetail>} beforehide - It is about to hide. Cancel it to keep it open.
 * @fires {CustomEvent<PopupDetail>} hide - It is hidden.
 */
export function Popup<Base extends Class<FacetryElement>>(base: Base): Base & Class<Showing & Presenter> {
  abstract class PopupElement extends base implements Showing {
    @attr.boolean({ alias: 'visible' }) open = false;

    /** What it shows for, while it does. */
    #detail?: PopupDetail;
    #takeOff?: () => void;

    // A mixin's constructor must be typed with `any[]`: the compiler accepts nothing else.
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    constructor(...input: any[]) {
      super(...input);
      isolate(this);
      // It stays open through a move, and is put on screen again by the update that follows.
      whileConnected(this, () => () => this.#leave());
    }

    show(event?: Event | null, options: PopupParameters = {}): void {
      const detail = { event: event ?? undefined, parameters: options };
      if (!this.isConnected) return void (this.open = true);
      const allowed = this.#detail ? true : this.#tell('beforeshow', detail);
      const again = !!this.#detail;
      this.open = again;
      if (!allowed || !this.prepare(detail)) return;
      this.#leave();
      this.#set(detail);
      if (!again) this.#tell('show', detail);
    }

    hide(event?: Event | null, options: PopupParameters = {}): void {
      const detail = { event: event ?? undefined, parameters: options };
      this.open = !!this.#detail;
      if (this.#detail && this.#tell('beforehide', detail)) this.withdraw(detail);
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
      this.#leave();
      this.#set();
      this.#tell('hide', detail);
    }

    protected override updated(changed: PropertyValues): void {
      super.updated(changed);
      if (!this.isConnected) return;
      if (this.open !== this.isVisible()) this[this.open ? 'show' : 'hide']();
      else if (this.#detail && !this.#takeOff) {
        // Presenting may update it again.
        this.#takeOff = () => {};
        this.#takeOff = this.present(this.#detail);
      }
    }

    #set(detail?: PopupDetail): void {
      this.#detail = detail;
      this.open = !!detail;
      setState(this, 'open', this.open);
      this.requestUpdate();
      this.performUpdate();
    }

    #leave(): void {
      const takeOff = this.#takeOff;
      this.#takeOff = undefined;
      takeOff?.();
    }

    #tell(type: string, detail: PopupDetail): boolean {
      return this.emit(type, { detail, members: { parameters: detail.parameters } });
    }
  }
  return PopupElement as unknown as Base & Class<Showing & Presenter>;
}
