import type { PropertyValues } from 'lit';
import { focusedElement, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import type { Saved } from '../../core/element/storage.js';
import { FOCUSABLE, focusQuietly, tabbablesIn } from '../../core/input/focus.js';
import { findById } from '../../core/template/scope.js';
import { ViewStateElement } from './view-state-element.js';

/** Identifies an element in a way that also works on the next page: as match number `index` of `selector`. */
type FocusState = { selector: string; index: number; caret?: (number | null)[] };

const hasCaret = (element: unknown): element is HTMLInputElement =>
  typeof (element as HTMLInputElement | null)?.selectionStart === 'number';

/** Returns true if neither the user nor script has moved the focus yet. */
const isIdle = (): boolean => native(native(document).activeElement)?.matches('body,[autofocus]') ?? true;

function selectorOf(element: Element): string {
  if (native(element).id) return `#${CSS.escape(native(element).id)}`;
  const name = native(element).getAttribute('name');
  const around = native(native(element).parentElement)?.closest('[id]');
  return `${around ? `${selectorOf(around)} ` : ''}${CSS.escape(native(element).localName)}${name ? `[name="${CSS.escape(name)}"]` : ''}`;
}

/** Focuses an element or, if it is not focusable, its first control. Returns true on success. */
function enter(element: HTMLElement | null | undefined, options?: FocusOptions): boolean {
  if (!element || !native(element).matches(':defined') || Reflect.get(native(element), 'isUpdatePending')) return false;
  native(element).focus(options);
  if (!native(element).matches(`:focus-within,${FOCUSABLE},:disabled`)) {
    const [control] = tabbablesIn(element);
    if (control) control.focus(options);
    else if (native(element).checkVisibility() && !native(element).querySelector(':not(:defined)'))
      focusQuietly(element);
  }
  return native(element).contains(native(rootOf(element)).activeElement);
}

/** Focuses an element, and restores the user's focus after a submit, a reload or an Ajax update. */
export class Focus extends ViewStateElement {
  static override tag = 'x-focus';

  /**
   * The id of the element to focus, initially and whenever this changes. For a container, its first control is focused.
   */
  @attr.string() focusedComponentId?: string;

  /** Whether the focus and the caret come back after a submit, a reload, or a re-render that replaces their element. */
  @attr.boolean() autoSaveFocus = true;

  protected get storageKey(): string {
    return `focus:${this.id}`;
  }

  protected get saves(): boolean {
    return this.autoSaveFocus;
  }

  protected get requestedState(): string {
    return this.focusedComponentId ?? '';
  }

  protected get targetId(): string | undefined {
    return this.focusedComponentId;
  }

  protected changesRequestedState(changed: PropertyValues): boolean {
    return changed.has('focusedComponentId');
  }

  protected applyRequestedState(first: boolean): void {
    const id = this.focusedComponentId;
    // On a slow connection, the user may already be typing when this element loads.
    const typing = first && !isIdle() && native(focusedElement())?.matches(':read-write');
    if (id && !typing) this.retryUntilDone(() => enter(findById(this, id)));
  }

  protected capture(): FocusState | undefined {
    const root = rootOf(this);
    const element = native(root).activeElement;
    if (!element || element === native(document).body) return undefined;
    const selector = selectorOf(element);
    const inner = focusedElement();
    const caret = hasCaret(inner) ? [inner.selectionStart, inner.selectionEnd] : undefined;
    return { selector, index: [...native(root).querySelectorAll(selector)].indexOf(element), caret };
  }

  protected restore({ selector, index, caret }: Saved, submitted: boolean): boolean {
    if (typeof selector !== 'string' || typeof index !== 'number' || !CSS.supports(`selector(${selector})`))
      return false;
    const root = rootOf(this);
    const find = (): HTMLElement | undefined => native(root).querySelectorAll<HTMLElement>(selector)[index];
    if (!find() && this.focusedComponentId) return false;
    // After a submit the page is at its top, so focusing should scroll, unless an `x-scroll-position` restores the
    // page's position.
    const preventScroll =
      !submitted ||
      [...native(document).querySelectorAll('x-scroll-position:not([for])')].some((each) => !Reflect.get(each, 'for'));
    this.retryUntilDone(() => {
      if (!isIdle()) return true;
      if (!enter(find(), { preventScroll })) return false;
      const inner = focusedElement();
      if (hasCaret(inner) && Array.isArray(caret)) inner.setSelectionRange(Number(caret[0]), Number(caret[1]));
      return true;
    });
    return true;
  }

  protected beforeRerender(): (() => void) | undefined {
    const state = this.capture();
    return state && (() => native(document).activeElement === native(document).body && this.restore(state, false));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-focus': Focus;
  }
}
