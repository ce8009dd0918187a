import { advisers, type Exchange, type Step } from '../../ajax/exchange.js';
import type { FacetryElement } from '../../core/element.js';
import { emit } from '../../core/events.js';
import { whileConnected } from '../../core/lifetime.js';
import { ancestry } from '../../core/tree.js';
import { handlesErrors } from './error-listeners.js';

/**
 * Gives the elements of one kind a say in every request. The returned function enrols one, for whenever it is connected.
 *
 * @param last - They fill in what other kinds leave open.
 */
export function roster<Member extends FacetryElement>(
  advise: (exchange: Exchange, members: Member[]) => void,
  last?: true,
): (member: Member) => void {
  const members = new Set<Member>();
  const adviser = Object.assign((exchange: Exchange) => advise(exchange, [...members]), { last });
  return (member) =>
    void whileConnected(member, () => {
      members.add(member);
      advisers.add(adviser);
      return () => members.delete(member) && (members.size || advisers.delete(adviser));
    });
}

/** What is around a request, nearest first. A control that joins a form from outside counts as in that form. */
function surroundingsOf({ target, activator }: Exchange): Node[] {
  const { form } = (activator ?? target) as HTMLButtonElement;
  const own = ancestry(target);
  return form instanceof HTMLFormElement && !own.includes(form) ? [target, ...ancestry(form)] : [...own, document];
}

/** The members whose scope is the nearest around a request. `scopesOf` gives what a member serves. */
export function nearest<Member>(
  exchange: Exchange,
  members: Member[],
  scopesOf: (member: Member) => unknown[],
): Member[] {
  const scopes = members.map(scopesOf);
  const scope = surroundingsOf(exchange).find((node) => scopes.some((each) => each.includes(node)));
  return scope ? members.filter((_, at) => scopes[at]!.includes(scope)) : [];
}

/** Fires a request's events on another element too. A listener for `error` there replaces the built-in notice. */
export function relay(exchange: Exchange, element: HTMLElement, steps: readonly string[]): void {
  const { detail } = exchange;
  exchange.handlesErrors.push(() => handlesErrors(element));
  exchange.watchers.push(
    (step: Step, cancelable) => steps.includes(step) && !emit(element, step, { detail, cancelable }) && 'cancel',
  );
}
