import type { RequestContext } from './context.js';
import { lastEditOf } from './user-input.js';

/** For each field, the last edit that any save has read. */
export const lastSent = new WeakMap<Element, number>();

export const fieldsSavedBy = ({ plan, background }: RequestContext): Element[] =>
  background || plan.method === 'GET' ? [] : [...plan.executed];

/** Notes that a request has read its fields, so that what they hold now counts as sent. */
export function noteSentText(request: RequestContext): void {
  for (const field of fieldsSavedBy(request)) lastSent.set(field, lastEditOf([field]));
}
