import type { PropertyValues } from 'lit';
import { attr } from '../../core/attributes.js';
import { FOCUSABLE, focusQuietly, tabbablesIn } from '../../core/focus.js';
import { findById } from '../../core/scope.js';
import type { Saved } from '../../core/storage.js';
import { focusedElement, rootOf } from '../../core/tree.js';
import { Keeper } from './keeper.js';

/** An element, in terms that hold for the next page too: the match of `selector` at `index`. */
type Spot = { selector: string; index: number; caret?: (number | null)[] };

const hasCaret = (element: unknown): element is HTMLInputElement =>
  typeof (element as HTMLInputElement | null)?.selectionStart === 'number';

/** Whether the focus is where nobody put it. */
const isIdle = (): boolean => document.activeElement?.matches('body,[autofocus]') ?? true;

function selectorOf(element: Element): string {
  if (element.id) return `#${CSS.escape(element.id)}`;
  const name = element.getAttribute('name');
  const around = element.parentElement?.closest('[id]');
  return `${around ? `${selectorOf(around)} ` : ''}${CSS.escape(element.localName)}${name ? `[name="${CSS.escape(name)}"]` : ''}`;
}

/** Focuses an element or, for one that takes no focus, its first control. Returns whether that worked. */
function enter(element: HTMLElement | null | undefined, options?: FocusOptions): boolean {
  if (!element?.matches(':defined') || Reflect.get(element, 'isUpdatePending')) return false;
  element.focus(options);
  if (!element.matches(`:focus-within,${FOCUSABLE},:disabled`)) {
    const [control] = tabbablesIn(element);
    if (control) control.focus(options);
    else if (element.checkVisibility() && !element.querySelector(':not(:defined)')) focusQuietly(element);
  }
  return element.contains(rootOf(element).activeElement);
}

/** Gives an element the focus, and keeps the focus where the user had it through a submit, a reload and Ajax. */
export class Focus extends Keeper {
  static override tag = 'x-focus';

  /** The id of the element to focus, at first and whenever this changes. Of a container, its first control is focused. */
  @attr.string() focusedComponentId?: string;

  /** Whether the focus and the caret come back after a submit, a reload, or a re-render that replaces their element. */
  @attr.boolean() autoSaveFocus = true;

  protected get storageKey(): string {
    return `focus:${this.id}`;
  }

  protected get saves(): boolean {
    return this.autoSaveFocus;
  }

  protected get wanted(): string {
    return this.focusedComponentId ?? '';
  }

  protected get targetId(): string | undefined {
    return this.focusedComponentId;
  }

  protected asksAnew(changed: PropertyValues): boolean {
    return changed.has('focusedComponentId');
  }

  protected goToWanted(first: boolean): void {
    const id = this.focusedComponentId;
    // On a slow link the user may be typing by the time that this tag arrives.
    const typing = first && !isIdle() && focusedElement()?.matches(':read-write');
    if (id && !typing) this.pursue(() => enter(findById(this, id)));
  }

  protected capture(): Spot | undefined {
    const root = rootOf(this);
    const element = root.activeElement;
    if (!element || element === document.body) return undefined;
    const selector = selectorOf(element);
    const inner = focusedElement();
    const caret = hasCaret(inner) ? [inner.selectionStart, inner.selectionEnd] : undefined;
    return { selector, index: [...root.querySelectorAll(selector)].indexOf(element), caret };
  }

  protected restore({ selector, index, caret }: Saved, submitted: boolean): boolean {
    if (typeof selector !== 'string' || typeof index !== 'number' || !CSS.supports(`selector(${selector})`))
      return false;
    const root = rootOf(this);
    const find = (): HTMLElement | undefined => root.querySelectorAll<HTMLElement>(selector)[index];
    if (!find() && this.focusedComponentId) return false;
    // After a submit the page is at its top, unless something else sees to that.
    const preventScroll =
      !submitted ||
      [...document.querySelectorAll('x-scroll-position:not([for])')].some((each) => !Reflect.get(each, 'for'));
    this.pursue(() => {
      if (!isIdle()) return true;
      if (!enter(find(), { preventScroll })) return false;
      const inner = focusedElement();
      if (hasCaret(inner) && Array.isArray(caret)) inner.setSelectionRange(Number(caret[0]), Number(caret[1]));
      return true;
    });
    return true;
  }

  protected beforeRerender(): (() => void) | undefined {
    const spot = this.capture();
    return spot && (() => document.activeElement === document.body && this.restore(spot, false));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-focus': Focus;
  }
}
