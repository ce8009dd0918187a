import { listen } from '../../core/dom/dom.js';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { messageOf } from '../../core/element/report.js';
import { Answers, keyOf } from './answers.js';
import { ServerCheck } from './ask-server.js';
import { runOnValue } from './controls.js';
import type { Stage, Subject } from './members.js';
import type { Problem } from './problem.js';
import { ValidationRule, type Failure } from './rule.js';

/** True for a valid value; false, or a message, for another. */
export type CustomVerdict = boolean | string;

const FAILURE: Failure = { saying: ['validation.invalid'], key: 'org.openfaces.CustomValidatorMessage' };

/**
 * Checks its field by an expression, a function, a listener or the server.
 *
 * @fires {CustomEvent<{ value: unknown, field: HTMLElement }>} validate - A value is being checked. Cancel it if that is not valid.
 */
export class ValidateCustom extends ValidationRule {
  static override tag = 'x-validate-custom';
  static override events = ['validate'];

  /** An expression over `value`, or a function. It gives true, false or a message; a function may promise that. */
  @attr.expression() clientFunction?:
    string | ((value: never, field: HTMLElement) => CustomVerdict | Promise<CustomVerdict>);

  /** An address that is sent the field once all else has passed it, and gives its verdict. A submit waits for that. */
  @attr.string() serverFunction?: string;

  readonly #answers = new Answers<{ verdict: unknown }>();
  readonly #server = new ServerCheck(this);

  constructor() {
    super();
    whileConnected(this, () => () => (this.#answers.clear(), this.#server.clear()));
  }

  /** @internal */
  override check(subject: Subject, stage: Stage): Problem[] | Promise<unknown> {
    if (!this.applies(subject.value)) return [];
    if (stage === 'server' && this.serverFunction)
      return this.#server.check(this.serverFunction, subject, () => this.word(subject, FAILURE));
    if (stage !== 'rule' || !this.clientFunction) return super.check(subject, stage);
    const answer = this.#run(subject);
    if (answer instanceof Promise) return answer;
    const verdict = answer?.verdict;
    if (verdict === true) return super.check(subject, stage);
    if (verdict === false) return [this.word(subject, FAILURE)];
    if (typeof verdict === 'string' && verdict) return [{ summary: verdict, level: this.level }];
    throw new Error('its client-function must give true, false or a message');
  }

  protected test({ value, field }: Subject): Failure | false {
    let thrown: unknown;
    // What a listener throws does not reach the one who fires the event.
    const stop = listen<ErrorEvent>(window, 'error', ({ message }) => (thrown = message));
    const valid = this.emit('validate', { cancelable: true, detail: { value, field } });
    stop();
    if (thrown) throw new Error(`a listener for validate fails: ${String(thrown)}`);
    return !valid && FAILURE;
  }

  #run({ field, value }: Subject): ReturnType<Answers<{ verdict: unknown }>['get']> {
    try {
      return this.#answers.get(field, keyOf(value), () => {
        const verdict = runOnValue(this, this.clientFunction, value, field);
        return verdict instanceof Promise ? verdict.then((later) => ({ verdict: later })) : { verdict };
      });
    } catch (cause) {
      throw new Error(`its client-function fails: ${messageOf(cause)}`, { cause });
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-custom': ValidateCustom;
  }
}
