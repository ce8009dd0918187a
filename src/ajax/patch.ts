import { rerendering } from '../core/rerender.js';
import { ancestry, focusedElement, keepingFocus, listen } from '../core/tree.js';
import type { FieldRule, NativeField } from './field-state.js';
import { morph } from './morph.js';

/** The number of the request whose reply each element shows. */
const shownBy = new WeakMap<Node, number>();
let requests = 0;

/** Radio buttons change as a group, but only the one that was chosen tells of it. */
const identityOf = (field: HTMLInputElement): unknown => (field.type === 'radio' && field.name) || field;

/** The right of one request to change the page. It starts when the fields are read, and notes what is typed since. */
export class Patch {
  readonly #number = ++requests;
  readonly #edited = new Set<unknown>();
  readonly #executed: Set<Element>;
  readonly #resetsValues: boolean;

  /** Stops following the user's typing. */
  readonly end = listen(
    document,
    'input',
    (event) => this.#edited.add(identityOf(event.composedPath()[0] as HTMLInputElement)),
    true,
  );

  constructor(executed: Set<Element>, resetsValues = false) {
    this.#executed = executed;
    this.#resetsValues = resetsValues;
  }

  /** @param invalid - The server refused the input, so the user still needs what it does not send back. */
  apply(fragments: Map<Element, Element>, invalid: boolean): void {
    const isNewer = (node: Node): boolean => (shownBy.get(node) ?? 0) > this.#number;
    const field = (each: NativeField): FieldRule => {
      if (this.#edited.has(identityOf(each as HTMLInputElement))) return 'keep';
      if (invalid && /^(password|file)$/.test(each.type)) return 'keep';
      return this.#resetsValues || this.#executed.has(each) ? 'take' : 'follow';
    };
    const focused = focusedElement();
    keepingFocus(() => {
      for (const [target, fragment] of fragments) {
        const [, ...around] = ancestry(target);
        if (around.some((node) => isNewer(node) || fragments.has(node as Element)) || isNewer(target)) continue;
        rerendering(target, () => shownBy.set(morph(target, fragment, { field, skips: isNewer }), this.#number));
      }
    });
    // The server changed its tag, so it is another element now.
    if (focused?.id && !focused.isConnected) document.getElementById(focused.id)?.focus({ preventScroll: true });
  }
}
