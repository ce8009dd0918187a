import { native } from '../../core/dom/native.js';
import { selectAll, selector } from '../../core/dom/select.js';
import { attr } from '../../core/element/attributes.js';
import { Behavior } from '../../core/element/behavior.js';
import { FacetryElement } from '../../core/element/element.js';
import { messageOf, report } from '../../core/element/report.js';
import { findById, scopeOf } from '../../core/template/scope.js';
import { argumentsIn, HashParam } from './hash-param.js';
import { OPERATIONS } from './operations.js';
import { Param } from './param.js';

const NATIVE = ['focus', 'blur', 'click', 'reset', 'show', 'showModal', 'close'];

/** Returns the methods that markup may call. Allowing any method would let sanitised HTML run arbitrary code. */
function operationsOf(element: Element): string[] {
  let each = element.constructor as typeof FacetryElement | null;
  while (each && !Object.hasOwn(OPERATIONS, each.tag)) each = Object.getPrototypeOf(each) as typeof each;
  const own = each && element instanceof FacetryElement ? OPERATIONS[each.tag]!.split(' ') : [];
  return [...new Set([...own, ...NATIVE])].filter((name) => typeof methodOf(element, name) === 'function');
}

/** Reads a method from the prototype, since a field named `reset` hides its form's method. */
const methodOf = (element: Element, name: string): unknown =>
  Reflect.get(Object.getPrototypeOf(element), name, element);

/**
 * Calls a method of another element when its own target fires an event. Its `x-param` and `x-hash-param` children are
 * the arguments, in order.
 *
 * @fires {CustomEvent<{ target: Element, event: Event }>} beforeoperation - The method is about to be called on `detail.target`. Cancel it to skip that.
 */
export class ComponentControl extends Behavior {
  static override tag = 'x-component-control';
  static override uses: typeof Behavior.uses = [Param, HashParam];
  static override events = ['beforeoperation'];
  static override misplaced = ':not(x-param,x-hash-param)';

  /** The ids of the elements to call. */
  @attr.list() target: readonly string[] = [];

  /** A CSS selector for more elements to call. */
  @attr.custom(selector) selector?: string;

  /**
   * The name of the method. On a Facetry element it may be any documented method. On other elements it is one of
   * `focus`, `blur`, `click`, `reset`, `show`, `showModal` and `close`.
   */
  @attr.string() operation?: string;

  protected trigger(event: Event, source: Element): void {
    // A link that is only there to be clicked would jump to the top of the page.
    if (event.type === 'click' && native(source).matches('a[href="#"]')) event.preventDefault();
    const named = this.target.flatMap((id) => {
      const target = findById(this, id);
      if (!target) report(this, `nothing has the id "${id}", so nothing is called.`);
      return target ?? [];
    });
    if (!this.target.length && !this.selector) report(this, 'it needs a target or a selector.');
    for (const target of new Set([...named, ...selectAll(this, this.selector)])) this.#call(target, event);
  }

  /**
   * Returns the arguments. A popup's `show` and `hide` get the event, and then an options object with the named
   * parameters.
   */
  #arguments(target: Element, event: Event): unknown[] {
    // For `rowclick` and similar events of a table, expressions can use the row's variables.
    const from = ((event as CustomEvent).detail?.event as Event | undefined)?.target ?? event.target;
    const variables = { ...(from instanceof Node && scopeOf(from)), event };
    const children = argumentsIn(this);
    const values = children.map((child) => child.reader(variables)());
    if (!('isVisible' in native(target)) || !/^(show|hide)$/.test(this.operation!) || values[0] instanceof Event)
      return values;
    const options = children.map((child, at) =>
      child instanceof HashParam ? values[at] : { [child.name ?? '']: values[at] },
    );
    return [event, Object.assign({}, ...options)];
  }

  #call(target: Element, event: Event): void {
    const { operation = '' } = this;
    const allowed = operationsOf(target);
    const fail = (error: unknown): void =>
      report(this, `${operation}() of <${native(target).localName}> failed: ${messageOf(error)}`);
    if (!allowed.includes(operation)) {
      return report(
        this,
        `<${native(target).localName}> has no operation "${operation}". Use one of: ${allowed.join(', ')}.`,
      );
    }
    if (!this.emit('beforeoperation', { detail: { target, event } })) return;
    const values = this.#arguments(target, event);
    try {
      Promise.resolve(Reflect.apply(methodOf(target, operation) as () => unknown, target, values)).catch(fail);
    } catch (error) {
      fail(error);
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-component-control': ComponentControl;
  }
}
