import { css, html, type PropertyValues, type ReactiveElement } from 'lit';
import { flatAncestry, listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { precedes } from '../../core/dom/page-order.js';
import { selector } from '../../core/dom/select.js';
import { isBehavior } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { followStructure } from '../../core/element/placement.js';
import { isBlocked } from '../../core/overlay/layers.js';
import { findById } from '../../core/template/scope.js';
import { DeferredWarning } from '../shared/deferred-warning.js';
import { keys } from './hot-key-coercions.js';
import { ariaSpelling, isForTyping, matches, readCombinations, type Combination } from './key-combinations.js';
import { addShortcuts, controlOf } from './key-shortcuts.js';

/** The `detail` of a hot key's `press`. */
export interface HotKeyDetail {
  /** The event of the key. */
  event: KeyboardEvent;
}

const CLICKED =
  'button,a,summary,input:is([type=submit],[type=button],[type=reset],[type=image]),x-command-button,x-command-link,x-menu-item';
const TAKES_TEXT = ':read-write,select,[role=combobox],[role=spinbutton]';
const MENUS = 'x-drop-down-menu,x-popup-menu,x-context-menu';

/** The hot keys in the page. They share one listener, so that a key presses only one of them. */
const hotKeys = new Set<HotKey>();
let stopListening: (() => void) | undefined;

/** Returns true if the user could reach an element now. An item of a closed menu counts if the menu's place does. */
function isAvailable(element: Element): boolean {
  const around = flatAncestry(native(element).closest(MENUS)?.parentNode ?? element).filter(
    (node) => node instanceof Element,
  );
  const box = around.find((each) => getComputedStyle(each).display !== 'contents');
  const isOff = around.some((each) => native(each).matches('[inert]'));
  return !isOff && !!native(box)?.checkVisibility({ visibilityProperty: true }) && !isBlocked(element);
}

const isDisabled = (target: Element): boolean =>
  native(target as { disabled?: boolean }).disabled === true ||
  native(target).matches(':disabled,[aria-disabled=true]');

/**
 * Acts on a key or a combination of keys. Inside a button or a link it clicks that, and inside a field it focuses that.
 * An `x-ajax` or an `x-component-control` inside it may listen to `press`.
 *
 * @fires {CustomEvent<HotKeyDetail>} press - The user has pressed the key. Cancel it to skip the click or the focus.
 */
export class HotKey extends FacetryElement {
  static override tag = 'x-hot-key';
  static override kind: typeof FacetryElement.kind = 'behavior';
  static override events = ['press'];
  static override misplaced = 'x-hot-key,input,button,a,div,p';
  static override styles = css`
    :host {
      display: contents !important;
    }
  `;

  /**
   * The keys, such as `mod+s`, `shift+F2` or `?`. `mod` is Command on Apple's devices and Ctrl elsewhere. Separate
   * alternatives with spaces.
   */
  @attr.custom(keys) key = '';

  /** The id of the element to click or to focus. The default is the button, the link or the field around this tag. */
  @attr.string() for?: string;

  /** A CSS selector. The key then works only while the focus is in an element that matches it. */
  @attr.custom(selector) selector?: string;

  /**
   * Whether the key works while the focus is in a field that takes text. By default it does unless the field has a use
   * for it, so `mod+s` works there, and `/` and `mod+z` do not.
   */
  @attr.boolean() enabledInInput?: boolean;

  /** Keeps the browser from its own action for the key. */
  @attr.boolean() preventDefault = true;

  /** Turns the key off. */
  @attr.boolean() disabled = false;

  #combinations: Combination[] = [];
  #shortcuts?: { control: Element; spelling: string; remove(): void };
  readonly #warning = new DeferredWarning(this);

  constructor() {
    super();
    whileConnected(this, () => {
      hotKeys.add(this);
      // The window hears a key last, so a widget or a popup that uses the key goes first.
      stopListening ??= listen(window, 'keydown', HotKey.#onKeydown);
      return () => {
        hotKeys.delete(this);
        if (hotKeys.size) return;
        stopListening?.();
        stopListening = undefined;
      };
    });
    followStructure(
      this,
      () => this.#target,
      (target) => void this.#labelControl(target),
    );
  }

  static #onKeydown(event: KeyboardEvent): void {
    // Safari ends a composition before its last key, which only the code 229 gives away. Autofill sends no key at all.
    if (event.defaultPrevented || event.isComposing || event.keyCode === 229 || !event.key) return;
    const [chosen] = [...hotKeys]
      .filter((each) => each.#accepts(event))
      .sort((a, b) => Number(!a.selector) - Number(!b.selector) || (precedes(a, b) ? -1 : 1));
    if (chosen) chosen.#press(event);
  }

  get #target(): Element | undefined {
    if (this.for) return findById(this, this.for) ?? undefined;
    const parent = this.parentElement;
    const isField = native(parent)?.matches(':state(field)');
    return (isField ? parent : native(parent)?.closest(CLICKED)) ?? undefined;
  }

  #accepts(event: KeyboardEvent): boolean {
    const pressed = this.#combinations.find((each) => matches(each, event));
    if (!pressed || this.disabled) return false;
    const path = event.composedPath().filter((node) => node instanceof Element);
    if (native(path[0])?.matches(TAKES_TEXT) && !(this.enabledInInput ?? !isForTyping(pressed))) return false;
    const { selector: scope } = this;
    if (scope && !path.some((each) => native(each).matches(scope))) return false;
    const target = this.#target;
    if (target) return isAvailable(target) && !isDisabled(target);
    // With a selector, the place of the focus shows that the user can reach what the key is for.
    return !this.for && (!!scope || isAvailable(this));
  }

  #press(event: KeyboardEvent): void {
    if (this.preventDefault) event.preventDefault();
    // A key that is held down would save or delete many times over.
    if (event.repeat || !this.emit('press', { detail: { event }, cancelable: true })) return;
    const target = this.#target as HTMLElement | undefined;
    if (native(target)?.matches(CLICKED)) native(target)?.click();
    else native(target)?.focus();
  }

  /** Tells assistive technology of the keys. A Facetry tag must have drawn its control first. */
  async #labelControl(target?: Element): Promise<void> {
    await native(target as Partial<ReactiveElement> | undefined)?.updateComplete;
    const spelling = this.#combinations.map(ariaSpelling).join(' ');
    const current = this.isConnected && !this.disabled && spelling ? this.#target : undefined;
    const control = current && controlOf(current);
    if (control === this.#shortcuts?.control && spelling === this.#shortcuts?.spelling) return;
    this.#shortcuts?.remove();
    this.#shortcuts = control && { control, spelling, remove: addShortcuts(control, this, spelling) };
  }

  // If the author omits the end tag, the following content ends up inside this element. The slot keeps it visible.
  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#combinations = readCombinations(this.key) ?? [];
    void this.#labelControl(this.#target);
    this.#warning.schedule(() => this.#mistakes());
  }

  #mistakes(): string[] {
    const deaf = [...this.children].filter(
      (child) => isBehavior(child) && native(child as { event?: string[] }).event?.length === 0,
    );
    return [
      ...(this.key || this.hasAttribute('key') ? [] : ['it needs a key, such as key="mod+s".']),
      ...(this.for && !this.#target ? [`nothing has the id "${this.for}", so the key does nothing yet.`] : []),
      ...deaf.map(({ localName }) => `the <${localName}> inside it does not hear the key. Give it event="press".`),
    ];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-hot-key': HotKey;
  }
}
