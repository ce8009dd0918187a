import { isGenerated, rerendering } from '../core/rerender.js';
import { ancestry, focusedElement, within } from '../core/tree.js';
import type { Exchange } from './exchange.js';
import { morph, type MorphRules } from './morph.js';
import type { Patch } from './patch.js';

/** The number of the request whose reply each element shows. */
const shownBy = new WeakMap<Node, number>();

/** Makes the changes of one reply, but for those to what shows a newer one. */
export class Patcher {
  /** The scripts that came with the changes, in their order. */
  readonly scripts: HTMLScriptElement[] = [];
  readonly rules: MorphRules;
  /** There if the request or the reply names a part of a widget. */
  parts?: typeof import('./widget-parts.js');

  readonly #exchange: Exchange;
  readonly #number: number;
  readonly #focused = focusedElement();

  constructor(exchange: Exchange, patch: Patch) {
    this.#exchange = exchange;
    this.#number = exchange.number ?? patch.number;
    exchange.patched = [];
    this.rules = {
      field: (field) => patch.ruleFor(field, exchange.detail.invalid),
      skips: (node) => (shownBy.get(node) ?? 0) > this.#number,
      keeps: exchange.keeps,
    };
  }

  /** Lets `action` change `target`, if this reply may. The action returns the elements that hold the reply's markup. */
  change(target: Element, action: () => Element[]): void {
    const { bounds, patched, runScripts } = this.#exchange;
    if (bounds?.contains(target) === false || ancestry(target).some(this.rules.skips)) return;
    rerendering(target, () => {
      for (const element of action()) {
        shownBy.set(element, this.#number);
        patched?.push(element);
        if (runScripts) this.scripts.push(...this.#scriptsIn(element));
      }
    });
  }

  /** Makes `target` look like `fragment`. */
  update(target: Element, fragment: Element): void {
    this.change(target, () => [morph(target, fragment, this.rules)]);
  }

  /** Gives the focus back, if its element was moved or the server changed its tag. */
  finish(): void {
    const focused = this.#focused;
    if (!focused || focused === document.body || document.activeElement !== document.body) return;
    (focused.isConnected ? focused : document.getElementById(focused.id))?.focus({ preventScroll: true });
  }

  #scriptsIn(element: Element): HTMLScriptElement[] {
    return within<HTMLScriptElement>(element, 'script').filter((script) => {
      const around = ancestry(script);
      return !around.slice(0, around.indexOf(element)).some((node) => isGenerated(node) || this.rules.skips(node));
    });
  }
}
