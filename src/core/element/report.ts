import { native } from '../dom/native.js';

const reported = new WeakMap<Element, Set<string>>();

/** Describes an element so that its author can find it, as in `<x-column id="price">`. */
function describe(element: Element): string {
  const name = ['id', 'field', 'name'].find((each) => native(element).hasAttribute(each));
  return `<${native(element).localName}${name ? ` ${name}="${native(element).getAttribute(name)}"` : ''}>`;
}

/** Logs a mistake for the page's author. Each problem is logged once for each element, however often it occurs. */
export function report(element: Element, problem: string, level: 'error' | 'warn' = 'error'): void {
  const seen = reported.get(element) ?? new Set();
  if (seen.has(problem)) return;
  reported.set(element, seen.add(problem));
  // The format string keeps a `%c` in the author's text from being read as a directive.
  console[level]('%s', `${describe(element)}: ${problem}`, element);
}

/** Returns the message of a thrown value, which need not be an `Error`. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
