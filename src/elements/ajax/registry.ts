import type { RequestObserver, RequestSetup } from '../../ajax/context.js';
import { interceptors, type RequestInterceptor } from '../../ajax/interceptors.js';
import { ancestry } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import type { FacetryElement } from '../../core/element/element.js';
import { emit } from '../../core/element/events.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { handlesErrors } from './error-listeners.js';

/**
 * Lets the elements of one kind intercept every request. The returned function registers one element, for whenever it
 * is connected.
 *
 * @param phase - With `late`, these elements fill in what other kinds leave open.
 */
export function registry<Member extends FacetryElement>(
  intercept: (request: RequestSetup, members: Member[]) => ReturnType<RequestInterceptor>,
  phase: keyof typeof interceptors = 'early',
): (member: Member) => void {
  const members = new Set<Member>();
  const interceptor: RequestInterceptor = (request) => intercept(request, [...members]);
  return (member) =>
    void whileConnected(member, () => {
      members.add(member);
      interceptors[phase].add(interceptor);
      return () => {
        members.delete(member);
        if (!members.size) interceptors[phase].delete(interceptor);
      };
    });
}

/**
 * Returns the ancestors of a request's target, nearest first. A control that joins a form through its `form` attribute
 * counts as inside that form.
 */
function surroundingsOf({ target, activator }: RequestSetup): Node[] {
  const { form } = native((activator ?? target) as HTMLButtonElement);
  const own = ancestry(target);
  return form instanceof HTMLFormElement && !own.includes(form) ? [target, ...ancestry(form)] : [...own, document];
}

/**
 * Returns the members whose scope is nearest around a request. `scopesOf` returns the elements that a member serves.
 */
export function nearest<Member>(
  request: RequestSetup,
  members: Member[],
  scopesOf: (member: Member) => unknown[],
): Member[] {
  const scopes = members.map(scopesOf);
  const scope = surroundingsOf(request).find((node) => scopes.some((each) => each.includes(node)));
  return scope ? members.filter((_, at) => scopes[at]!.includes(scope)) : [];
}

/** Fires a request's events on another element too. A listener for `error` there replaces the built-in notice. */
export const relayTo = (element: HTMLElement, steps: readonly string[]): RequestObserver => ({
  showsError: () => handlesErrors(element),
  onStep: (step, { detail }, cancelable) =>
    steps.includes(step) && !emit(element, step, { detail, cancelable }) && 'cancel',
});
