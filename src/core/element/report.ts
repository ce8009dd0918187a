import { native } from '../dom/native.js';

const reported = new WeakMap<Element, Set<string>>();

/** An element as its author would search for it: `<x-column id="price">`. */
function describe(element: Element): string {
  const name = ['id', 'field', 'name'].find((each) => native(element).hasAttribute(each));
  return `<${native(element).localName}${name ? ` ${name}="${native(element).getAttribute(name)}"` : ''}>`;
}

/** Tells the page's author of a mistake. Each one is logged once, however many rows or updates meet it. */
export function report(element: Element, problem: string, level: 'error' | 'warn' = 'error'): void {
  const seen = reported.get(element) ?? new Set();
  if (seen.has(problem)) return;
  reported.set(element, seen.add(problem));
  // The format string keeps a `%c` in the author's text from being read as a directive.
  console[level]('%s', `${describe(element)}: ${problem}`, element);
}

/** The message of whatever was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
