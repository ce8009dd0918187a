import { ancestry, within } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { isGenerated, rerendering } from '../core/dom/rerender.js';
import type { FieldRule } from '../core/element/form-value.js';
import type { RequestContext } from './context.js';
import { keepFocus } from './kept-focus.js';
import type { NativeField } from './field-state.js';
import { morph, morphContent, type MorphRules } from './morph.js';
import { nextNumber, type Patch } from './patch.js';
import { DisplacedElements, keepSelection, preservedIn } from './preserve.js';
import { watchRecords } from './reused-fields.js';
import type { Review } from './review.js';

/** Decides a field's value. If the input was `invalid`, passwords and files stay, since no reply returns them. */
function ruleFor(patch: Patch, field: NativeField, { detail: { invalid }, options }: RequestContext): FieldRule {
  if (patch.discarded.has(field)) return 'take';
  if (patch.wasEdited(field) || (invalid && /^(password|file)$/.test(field.type))) return 'keep';
  // Unparsable text was not sent, so the reply must not overwrite it.
  const sent = field.validity.badInput ? 'keep' : 'take';
  if (patch.resetsValues || patch.reset.has(field)) return 'take';
  if (patch.executed.has(field)) return sent;
  // With `history` the page must show what the address does, as after a link.
  return options.history && !invalid ? 'take' : 'follow';
}

/** For each element, the number of the request whose reply it shows. */
const shownBy = new WeakMap<Node, number>();

/** Applies the changes of one reply, except to elements that already show a newer reply. */
export class Patcher {
  /** The scripts that came with the changes, in their order. */
  readonly scripts: HTMLScriptElement[] = [];
  readonly rules: MorphRules;
  /** This is set if the request or the reply names a part of a widget. */
  parts?: typeof import('./widget-parts.js');

  readonly #request: RequestContext;
  readonly #patch: Patch;
  readonly #isStep: boolean;
  readonly #number: number;
  readonly #restoreFocus = keepFocus();
  readonly #restoreSelection = keepSelection();
  readonly #displaced: DisplacedElements;

  constructor(request: RequestContext, patch: Patch, review?: Review) {
    this.#isStep = !!review?.isStep;
    this.#request = request;
    this.#patch = patch;
    this.#number = request.handler.ordersByArrival ? nextNumber() : patch.number;
    this.#displaced = new DisplacedElements(request.reply?.body ?? '');
    this.rules = {
      field: (field) => ruleFor(patch, field, request),
      skips: (node) => (shownBy.get(node) ?? 0) > this.#number || !!review?.skips(node),
      keeps: request.handler.keepsChildren,
      remove: (node) => this.#displaced.remove(node),
    };
  }

  /** Lets `action` change `target`, if this reply may. The action returns the elements that hold the reply's markup. */
  change(target: Element, action: () => Element[]): void {
    const { bounds, patched, page } = this.#request;
    if (native(bounds)?.contains(target) === false || ancestry(target).some(this.rules.skips)) return;
    const preserved = page.runScripts ? preservedIn(target) : [];
    const preservedScripts = new Set(preserved.flatMap((element) => within(element, 'script')));
    rerendering(target, () => {
      for (const element of action()) {
        shownBy.set(element, this.#number);
        patched.push(element);
        if (page.runScripts) this.scripts.push(...this.#scriptsIn(element, preservedScripts));
      }
    });
  }

  /** Makes `target` look like `fragment`. */
  update(target: Element, fragment: Element): void {
    this.#morph(target, () => morph(target, fragment, this.rules));
  }

  /** Gives `target` the children of `content`, and leaves its attributes alone. */
  fill(target: Element, content: ParentNode): void {
    this.#morph(target, () => {
      morphContent(target, content, this.rules);
      return target;
    });
  }

  /** Puts preserved elements in their new places, and restores the focus if its element was moved, replaced or removed. */
  finish(): void {
    this.#displaced.settle();
    this.#restoreFocus(this.#request.patched);
    this.#restoreSelection();
  }

  /** Runs a morph, and runs it again if it has reused fields for another record, which must then take its values. */
  #morph(target: Element, run: () => Element): void {
    this.change(target, () => {
      const hasReusedFields = watchRecords(target, this.#request, this.#patch, this.#isStep);
      const result = run();
      return [result === target && hasReusedFields() ? run() : result];
    });
  }

  /** @param old - The scripts of the elements that were preserved, which have run before. */
  #scriptsIn(element: Element, old: ReadonlySet<Element>): HTMLScriptElement[] {
    return within<HTMLScriptElement>(element, 'script').filter((script) => {
      if (old.has(script)) return false;
      const around = ancestry(script);
      return !around.slice(0, around.indexOf(element)).some((node) => isGenerated(node) || this.rules.skips(node));
    });
  }
}
