import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { Param } from './param.js';

/** Makes one object of the `x-param` and `x-hash-param` tags in it, as an argument for an `x-component-control`. */
export class HashParam extends NonVisualElement {
  static override tag = 'x-hash-param';
  static override uses: typeof NonVisualElement.uses = [Param];
  static override misplaced = ':not(x-param,x-hash-param)';

  /** Its key in an `x-hash-param` around it. */
  @attr.string() name?: string;

  /** @internal */
  reader(variables: Record<string, unknown>): () => Record<string, unknown> {
    return () => Object.fromEntries(argumentsIn(this).map((child) => [child.name, child.reader(variables)()]));
  }
}

/** The children of an element that give a value each. */
export const argumentsIn = (holder: Element): (Param | HashParam)[] =>
  [...holder.children].filter((child) => child instanceof Param || child instanceof HashParam);

declare global {
  interface HTMLElementTagNameMap {
    'x-hash-param': HashParam;
  }
}
