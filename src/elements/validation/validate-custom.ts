import { listen } from '../../core/dom/dom.js';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { messageOf } from '../../core/element/report.js';
import { AsyncResultCache, cacheKey } from './async-result-cache.js';
import { runOnValue } from './controls.js';
import type { Problem } from './problem.js';
import { ValidationRule, type Failure } from './rule.js';
import { ServerCheck } from './server-check.js';
import type { RuleInput, Stage } from './types.js';

/** True for a valid value. For an invalid one, false or a message. */
export type CustomVerdict = boolean | string;

const FAILURE: Failure = { builtIn: ['validation.invalid'], key: 'org.openfaces.CustomValidatorMessage' };

/**
 * Checks a field with an expression, a function, a listener or a request to the server.
 *
 * @fires {CustomEvent<{ value: unknown, field: HTMLElement }>} validate - A value is being checked. Cancel the event if the value is invalid.
 */
export class ValidateCustom extends ValidationRule {
  static override tag = 'x-validate-custom';
  static override events = ['validate'];

  /**
   * An expression over `value`, or a function. The result is true, false or a message. A function may return a promise
   * of it.
   */
  @attr.expression() clientFunction?:
    string | ((value: never, field: HTMLElement) => CustomVerdict | Promise<CustomVerdict>);

  /** An address that checks the field once all other rules have passed. A submit waits for its reply. */
  @attr.string() serverFunction?: string;

  /** @internal */
  readonly readsOtherFields = true;

  readonly #results = new AsyncResultCache<{ result: unknown }>();
  readonly #server = new ServerCheck(this);

  constructor() {
    super();
    whileConnected(this, () => () => {
      this.#results.clear();
      this.#server.clear();
    });
  }

  /** @internal */
  override check(input: RuleInput, stage: Stage): Problem[] | Promise<unknown> {
    if (!this.applies(input.value)) return [];
    if (stage === 'server' && this.serverFunction)
      return this.#server.check(this.serverFunction, input, () => this.problemFor(input, FAILURE));
    if (stage !== 'rule' || !this.clientFunction) return super.check(input, stage);
    const outcome = this.#run(input);
    if (outcome instanceof Promise) return outcome;
    const result = outcome?.result;
    if (result === true) return super.check(input, stage);
    if (result === false) return [this.problemFor(input, FAILURE)];
    if (typeof result === 'string' && result) return [{ summary: result, level: this.level }];
    throw new Error('its client-function must give true, false or a message');
  }

  protected test({ value, element }: RuleInput): Failure | false {
    let thrown: unknown;
    // A listener's exception does not reach the code that fires the event, but the window reports it.
    const stop = listen<ErrorEvent>(window, 'error', ({ message }) => (thrown = message));
    const valid = this.emit('validate', { cancelable: true, detail: { value, field: element } });
    stop();
    if (thrown) throw new Error(`a listener for validate fails: ${String(thrown)}`);
    return !valid && FAILURE;
  }

  #run({ cacheOwner, element, value }: RuleInput): ReturnType<AsyncResultCache<{ result: unknown }>['get']> {
    try {
      return this.#results.get(cacheOwner, cacheKey(value), () => {
        const result = runOnValue(this, this.clientFunction, value, element);
        return result instanceof Promise ? result.then((later) => ({ result: later })) : { result };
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
