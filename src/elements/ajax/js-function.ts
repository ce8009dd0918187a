import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { exposeGlobally } from './global-function.js';
import { Param } from './param.js';
import { REQUEST_EVENTS, Requesting } from './request-attributes.js';
import { NOT_REQUEST_CHILD, sendFrom } from './requesting.js';

/**
 * Defines a global function that sends a request.
 *
 * @cssstate busy - A request of this element is waiting or on its way.
 */
export class JsFunction extends Requesting(NonVisualElement) {
  static override tag = 'x-js-function';
  static override uses: typeof NonVisualElement.uses = [Param];
  static override events = REQUEST_EVENTS;
  static override misplaced = NOT_REQUEST_CHILD;

  /** The function's name on `window`. A name that is already in use is refused. */
  @attr.string() name?: string;

  constructor() {
    super();
    exposeGlobally(this, (...values) => this.run(...values));
  }

  /**
   * Sends the request. The promise gives the reply's result. If the request fails or the session has expired, it
   * rejects with an error whose `cause` is the request's detail.
   *
   * @param values - The values fill the `x-param` children in order. One that is left out has its tag's `value`.
   */
  run(...values: unknown[]): Promise<unknown> {
    const given = [...this.querySelectorAll<Param>(':scope>x-param')].flatMap((param, at) =>
      values[at] === undefined ? [] : param.names.map((name): [string, unknown] => [name, values[at]]),
    );
    const result = sendFrom(this, { target: this }, {}, ({ params }) => ({
      params: [...params.filter(([name]) => !given.some(([taken]) => taken === name)), ...given],
    })).then((detail) => {
      if (detail.outcome === 'error' || detail.outcome === 'expired')
        throw new Error(detail.message, { cause: detail });
      return detail.result;
    });
    // The user has already seen the error, so a caller that ignores the promise gets no unhandled rejection.
    result.catch(() => {});
    return result;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-js-function': JsFunction;
  }
}
