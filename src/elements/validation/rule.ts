import type { PropertyValues, ReactiveElement } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { toText } from '../../core/template/expression/conversions.js';
import { formatMessage, type MessageValues } from '../../data/message-format.js';
import type { BuiltInMessage } from '../../data/validation/messages.js';
import { DeferredWarning } from '../shared/deferred-warning.js';
import { fieldFor, isEmptyValue, noSuchField, type Control } from './controls.js';
import { MessageParam } from './message-param.js';
import { builtInText, fromBundle, numbered } from './message-text.js';
import { brokenRuleText, LEVELS, reportBrokenRule, type Level, type Problem } from './problem.js';
import type { Checker, RuleInput, Stage } from './types.js';
import { register, schedule } from './watch.js';

/** Describes why a value fails a rule. */
export interface Failure {
  builtIn: BuiltInMessage;
  /** The original library's key in a bundle. `values` fill that message, followed by the label and the parameters. */
  key?: string;
  values?: unknown[];
  /** More values for the author's message. They are numbered after the label and before the parameters. */
  more?: unknown[];
}

/** The base class of the rules that check one value. */
export abstract class ValidationRule extends NonVisualElement implements Checker {
  static override uses = [MessageParam];
  static override misplaced = ':not(x-message-param)';

  /** The id or the name of the field. By default, the rule is for the field or `x-column` that contains it, or the field before it. */
  @attr.string() for?: string;

  /**
   * The message. `{0}` is the field's label, `{1}` and so on are the `x-message-param`s, and `{value}` is the field's
   * value.
   */
  @attr.string() summary?: string;

  /** A longer explanation, which can use the same placeholders as `summary`. */
  @attr.string() detail?: string;

  /** The severity of a failure. With `info` or `warn`, the form is still sent. */
  @attr.oneOf(LEVELS) level: Level = 'error';

  /** Turns the rule off. */
  @attr.boolean() disabled = false;

  protected readonly stage: Stage = 'rule';

  readonly #warning = new DeferredWarning(this);

  constructor() {
    super();
    register('checkers', this);
  }

  /** @internal */
  fields(): Control[] {
    const field = this.disabled || this.#column ? undefined : this.target();
    return field ? [field] : [];
  }

  /** @internal */
  bindingError(): string | undefined {
    if (this.disabled || this.#column || this.target()) return undefined;
    return this.for ? noSuchField(this.for) : 'it stands neither in nor after a field, and has no for';
  }

  /** @internal */
  check(input: RuleInput, stage: Stage): Problem[] | Promise<unknown> {
    if (stage !== this.stage) return [];
    this.prepare(input);
    const failure = this.applies(input.value) ? this.test(input) : undefined;
    return failure ? [this.problemFor(input, failure)] : [];
  }

  /** The column of a table whose edited cells the rule checks. The column must be told when the rule has changed. */
  get #column(): Partial<ReactiveElement> | undefined {
    return native(this.parentElement)?.matches('x-column,x-columns') ? this.parentElement! : undefined;
  }

  protected target(): Control | undefined {
    return fieldFor(this);
  }

  /** Throws if the rule's settings are invalid. Such a rule fails every value, even an empty one. */
  protected prepare(_input?: RuleInput): void {}

  protected applies(value: unknown): boolean {
    return !isEmptyValue(value);
  }

  protected abstract test(input: RuleInput): Failure | undefined | false;

  /** Returns more values for the author's message, by name. */
  protected named(): MessageValues {
    return {};
  }

  protected problemFor({ element, label, value }: RuleInput, { builtIn, key, values, more = [] }: Failure): Problem {
    const params = [...this.children].flatMap((child) => (child instanceof MessageParam ? child.text : []));
    const own = [label, ...more, ...params];
    const all = { ...numbered(own), ...this.named(), label, value: toText(value) };
    const [summary, detail] = [this.summary, this.detail].map((each) => each && formatMessage(each, all, false));
    const bundled = key ? fromBundle(element, key, values ? [...values, ...own] : own) : undefined;
    const authored = { summary: summary ?? bundled?.summary ?? '', detail: detail ?? bundled?.detail };
    return {
      ...(authored.summary || authored.detail ? authored : { summary: builtInText(element, builtIn) }),
      level: this.level,
    };
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    schedule();
    this.#column?.requestUpdate?.('@rules', true);
    try {
      if (this.#column ?? this.fields().length) this.prepare();
    } catch (cause) {
      reportBrokenRule(this, cause);
    }
    // The rule's field may be a custom element whose code is still loading.
    const isLoading = (): unknown =>
      native(this.parentElement)?.closest(':not(:defined)') ||
      native(this.previousElementSibling)?.matches(':not(:defined)');
    this.#warning.schedule(() => [this.bindingError() ?? []].flat().map(brokenRuleText), isLoading);
  }
}

/** Throws if an attribute is present but could not be parsed, which leaves its property undefined. */
export function requireValidAttributes(rule: Element, ...properties: string[]): void {
  const lost = properties.find((name) => rule.hasAttribute(name) && Reflect.get(rule, name) === undefined);
  if (lost) throw new Error(`its ${lost} makes no sense`);
}
