import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { Param } from './param.js';

/** Combines its `x-param` and `x-hash-param` children into one object, as an argument for an `x-component-control`. */
export class HashParam extends NonVisualElement {
  static override tag = 'x-hash-param';
  static override uses: typeof NonVisualElement.uses = [Param];
  static override misplaced = ':not(x-param,x-hash-param)';

  /** The key of this object in a surrounding `x-hash-param`. */
  @attr.string() name?: string;

  /** @internal */
  reader(variables: Record<string, unknown>): () => Record<string, unknown> {
    return () => Object.fromEntries(argumentsIn(this).map((child) => [child.name, child.reader(variables)()]));
  }
}

/** Returns the children of an element that each supply a value. */
export const argumentsIn = (holder: Element): (Param | HashParam)[] =>
  [...holder.children].filter((child) => child instanceof Param || child instanceof HashParam);

declare global {
  interface HTMLElementTagNameMap {
    'x-hash-param': HashParam;
  }
}
