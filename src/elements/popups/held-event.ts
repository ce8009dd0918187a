import { isToken } from '../../ajax/is-token.js';
import { native } from '../../core/dom/native.js';
import { replay } from '../../core/dom/replay.js';
import { formOf } from '../../core/element/attach-rule.js';
import { scopeAt } from '../../core/template/scope.js';

/** The confirmations that have already approved the event which is being replayed. */
let passed: ReadonlySet<Element> = new Set();

export const hasPassed = (confirmation: Element): boolean => passed.has(confirmation);

/**
 * Summarises what pressing an element would act on. That can change, since re-rendering and scrolling reuse a button
 * for another row.
 */
function subjectOf(target: Element): string {
  const form = formOf(target);
  const values = (element: Element | null | undefined, names: string): unknown[] =>
    names.split(' ').map((name) => native(element)?.getAttribute(name));
  const hidden = [...(native(form)?.querySelectorAll<HTMLInputElement>('input[type=hidden]') ?? [])].filter(
    ({ name }) => !isToken(name),
  );
  return JSON.stringify([
    values(target, 'id name value href formaction url'),
    values(form, 'action'),
    values(native(target).closest('tr,[data-key]'), 'id data-key'),
    scopeAt(target).idPrefix,
    [...hidden, ...native(target).querySelectorAll('x-param')].map((each) => values(each, 'name value')),
  ]);
}

/** An event that is held back until the user answers. */
export class HeldEvent {
  readonly #event: Event;
  readonly #origin: EventTarget;
  readonly #subject: string;
  readonly #passed = passed;

  constructor(
    event: Event,
    readonly target: Element,
  ) {
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#event = event;
    this.#origin = event.composedPath()[0]!;
    this.#subject = subjectOf(target);
  }

  /** True if the event would still do what the user was asked about. */
  get intact(): boolean {
    return native(this.target).isConnected && subjectOf(this.target) === this.#subject;
  }

  /** Replays the event. `confirmation`, and those that approved it earlier, let it pass. */
  release(confirmation: Element): void {
    passed = new Set([...this.#passed, confirmation]);
    try {
      replay(this.#event, native(this.#origin as Node).isConnected ? this.#origin : this.target);
    } finally {
      passed = new Set();
    }
  }
}
