// Knows which requests are older than which steps. A step is a reply that has taken the page to another address. A request
// that was made before it is about the page as it was, even if it has waited in a queue and leaves afterwards.
import { ancestry } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import type { RequestContext } from '../context.js';
import { regionsOf } from './fragments.js';

/** Counts the requests, the steps and the presses of Back, in their order. */
let clock = 0;
let lastStep = 0;
let lastTraversal = 0;
const madeAt = new WeakMap<RequestContext, number>();
const replacedAt = new WeakMap<Node, number>();
/** For the name of each fragment, the last step that has changed it. */
const changedAt = new Map<string, number>();

/** A request that is not known here is older than this module, and so than every step. */
const timeOf = (request: RequestContext): number => madeAt.get(request) ?? 0;

export const noteRequest = (request: RequestContext): unknown => madeAt.set(request, ++clock);

export const noteTraversal = (): unknown => (lastTraversal = ++clock);

/** Whether the user has pressed Back or Forward since a request was made. */
export const precedesTraversal = (request: RequestContext): boolean => timeOf(request) < lastTraversal;

/** Call this before a step's reply is applied, and the returned function after. `names` are the fragments it changes. */
export function noteStep(request: RequestContext, names: readonly string[]): () => void {
  const time = (lastStep = ++clock);
  const regions = regionsOf(request).filter(({ part }) => !part);
  for (const name of names) changedAt.set(name, time);
  return () => {
    // What merely comes along, such as a panel of messages with `ajax-rendered`, does not belong to an address.
    for (const each of request.patched) {
      const id = native(each).getAttribute('id');
      if (regions.some((region) => region.element === each || region.id === id)) replacedAt.set(each, time);
    }
  };
}

/** Returns the names of the fragments that steps have changed since a request was made. */
export const changedSince = (request: RequestContext): string[] =>
  [...changedAt].flatMap(([name, time]) => (time > timeOf(request) ? name : []));

export const isReplacedSince = (request: RequestContext, node: Node): boolean =>
  (replacedAt.get(node) ?? 0) > timeOf(request);

/** Whether a step has replaced the source of a request, or something that it renders. */
export function isLeft(request: RequestContext): boolean {
  if (timeOf(request) >= lastStep) return false;
  const elements = [request.target, ...request.plan.render.flatMap(({ element }) => element ?? [])];
  return elements.some(
    (element) => !native(element).isConnected || ancestry(element).some((node) => isReplacedSince(request, node)),
  );
}
