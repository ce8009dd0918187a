import type { PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { toText } from '../../core/template/expression/operators.js';
import { formatMessage, type MessageValues } from '../../data/message-format.js';
import type { Saying } from '../../data/validation/messages.js';
import { DeferredWarning } from '../shared/deferred-warning.js';
import { fieldFor, isEmptyValue, labelOf, noSuchField, type Control } from './controls.js';
import { checkers, type Checker, type Stage, type Subject } from './members.js';
import { MessageParam } from './message-param.js';
import { broken, LEVELS, untilMended, type Level, type Problem } from './problem.js';
import { enrol, schedule } from './watch.js';
import { fromBundle, numbered, say } from './wording.js';

/** Why a value fails. */
export interface Failure {
  saying: Saying;
  /** The original's key in a bundle, and the values of that message. By default those are the label and the parameters. */
  key?: string;
  values?: unknown[];
  /** What follows the label in the author's message, before the parameters. */
  more?: unknown[];
}

/** A rule for one field. */
export abstract class ValidationRule extends NonVisualElement implements Checker {
  static override uses = [MessageParam];
  static override misplaced = ':not(x-message-param)';

  /** The id or the name of its field. Without it, the field that it stands in or after. */
  @attr.string() for?: string;

  /** What to say. `{0}` is the field's label, `{1}` and so on are the `x-message-param`s, and `{value}` is its value. */
  @attr.string() summary?: string;

  /** More to say, with the same values as `summary`. */
  @attr.string() detail?: string;

  /** How grave a failure is. With `info` or `warn` the form is still sent. */
  @attr.oneOf(LEVELS) level: Level = 'error';

  /** Turns it off. */
  @attr.boolean() disabled = false;

  protected readonly stage: Stage = 'rule';

  readonly #warning = new DeferredWarning(this);

  constructor() {
    super();
    enrol<Checker>(checkers, this);
  }

  /** @internal */
  fields(): Control[] {
    const field = this.disabled ? undefined : this.target();
    return field ? [field] : [];
  }

  /** @internal */
  lack(): string | undefined {
    if (this.disabled || this.target()) return undefined;
    return this.for ? noSuchField(this.for) : 'it stands neither in nor after a field, and has no for';
  }

  /** @internal */
  check(subject: Subject, stage: Stage): Problem[] | Promise<unknown> {
    if (stage !== this.stage) return [];
    this.prepare();
    const failure = this.applies(subject.value) ? this.test(subject) : undefined;
    return failure ? [this.word(subject, failure)] : [];
  }

  protected target(): Control | undefined {
    return fieldFor(this);
  }

  /** Throws if its settings make no sense. An empty value does not pass such a rule either. */
  protected prepare(): void {}

  protected applies(value: unknown): boolean {
    return !isEmptyValue(value);
  }

  protected abstract test(subject: Subject): Failure | undefined | false;

  /** More values for the author's message, by name. */
  protected named(): MessageValues {
    return {};
  }

  protected word({ field, value }: Subject, { saying, key, values, more = [] }: Failure): Problem {
    const params = [...this.children].flatMap((child) => (child instanceof MessageParam ? child.text : []));
    const own = [labelOf(field), ...more, ...params];
    const all = { ...numbered(own), ...this.named(), label: own[0], value: toText(value) };
    const [summary, detail] = [this.summary, this.detail].map((each) => each && formatMessage(each, all, false));
    const bundled = key ? fromBundle(field, key, values ? [...values, ...own] : own) : undefined;
    const authored = { summary: summary ?? bundled?.summary ?? '', detail: detail ?? bundled?.detail };
    return { ...(authored.summary || authored.detail ? authored : { summary: say(field, saying) }), level: this.level };
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    schedule();
    try {
      if (this.fields().length) this.prepare();
    } catch (cause) {
      broken(this, cause);
    }
    // One of ours may still be loading.
    const isLoading = (): unknown =>
      native(this.parentElement)?.closest(':not(:defined)') ||
      native(this.previousElementSibling)?.matches(':not(:defined)');
    this.#warning.schedule(() => [this.lack() ?? []].flat().map(untilMended), isLoading);
  }
}

/** Throws if an attribute is there, but made no sense and so has left its property empty. */
export function needReadable(rule: Element, ...properties: string[]): void {
  const lost = properties.find((name) => rule.hasAttribute(name) && Reflect.get(rule, name) === undefined);
  if (lost) throw new Error(`its ${lost} makes no sense`);
}
