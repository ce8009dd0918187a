import { native } from '../core/dom/native.js';

/** An element, or its id. */
export type Subject = Element | string;

/** Finds an element as the originals' `O$` and `RichFaces.$` do. */
export const find = (subject?: Subject | null): Element | null =>
  typeof subject === 'string' ? native(document).getElementById(subject.replace(/^:/, '')) : (subject ?? null);

/**
 * Returns the element on which a compatibility function calls `method`. If there is none, throws an error that names
 * the function.
 */
export function having<Found>(caller: string, subject: Subject, method: string, kind: string): Found {
  const element = find(subject);
  if (element && method in native(element)) return element as Found;
  const problem = element
    ? `<${native(element).localName}> is no ${kind}, or is not defined yet`
    : `nothing has the id "${String(subject)}"`;
  throw new TypeError(`${caller}(): ${problem}.`);
}
