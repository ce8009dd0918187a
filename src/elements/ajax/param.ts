import type { RequestSetup } from '../../ajax/context.js';
import type { RequestChanges } from '../../ajax/interceptors.js';
import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { toBoolean } from '../../core/element/coerce.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { report } from '../../core/element/report.js';
import { rowExpression } from '../../core/template/expression/interpolate.js';
import { fillText } from '../../core/template/macros.js';
import { scopeAt } from '../../core/template/scope.js';
import type { RequestChild } from './requesting.js';
import { submitWith } from './submit-with.js';

const unescaped = (element: Element): boolean =>
  toBoolean(element.getAttribute('no-escape') ?? element.getAttribute('noescape'));

/**
 * A value to send with the request of its parent element. Inside a button or a link, it is also sent when that submits
 * or navigates without Ajax.
 */
export class Param extends NonVisualElement implements RequestChild {
  static override tag = 'x-param';

  /** The parameter's name. It replaces a field with the same name. */
  @attr.string() name?: string;

  /** The text to send or, with `no-escape`, an expression. */
  @attr.string({ evaluated: unescaped }) value = '';

  /** A second name under which the value is sent. */
  @attr.string() assignTo?: string;

  /**
   * Makes `value` an expression, which is evaluated when the request is sent. In it, `event` is the event that caused
   * the request.
   */
  @attr.boolean({ evaluated: true }) noEscape = false;

  constructor() {
    super();
    whileConnected(this, () => {
      const holder = this.parentElement;
      if (!holder || !native(holder).matches('button,a')) return () => {};
      // The first parameter acts for all of them, since several may share a name.
      return listen(
        holder,
        'click',
        (event) => holder.querySelector(':scope>x-param') === this && submitWith(holder, event),
      );
    });
  }

  /** @internal */
  intercept({ params, options }: RequestSetup): RequestChanges {
    return { params: [...params, ...this.entries({ event: options.event })] };
  }

  /**
   * Returns a function that gives the value. It stays correct after this element has been re-rendered for another row.
   * @internal
   */
  reader(variables: Record<string, unknown> = {}): () => unknown {
    const value = this.noEscape ? this.value : fillText(this, 'value');
    const parent = scopeAt(this);
    const evaluate = this.noEscape ? rowExpression(this, 'value', value) : () => value;
    return () => evaluate({ variables, parent, row: parent.row });
  }

  /** @internal */
  get names(): string[] {
    const names = [...new Set([this.name, this.assignTo])].flatMap((name) => name || []);
    if (!names.length) report(this, 'it has no name, so it is not sent.');
    return names;
  }

  /** @internal */
  entries(variables?: Record<string, unknown>): [name: string, read: () => unknown][] {
    return this.names.map((name) => [name, this.reader(variables)]);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-param': Param;
  }
}
