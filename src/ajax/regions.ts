import { formOf } from '../core/attach-rule.js';
import { findById } from '../core/scope.js';

/** A part of the page that `render` or `execute` names. */
export interface Region {
  /** Its id, or the keyword where it has none. */
  name: string;
  element: Element | null;
}

const KEYWORDS = new Map<string, (target: Element) => Element | null>([
  ['@this', (target) => target],
  ['@parent', (target) => target.parentElement],
  ['@form', formOf],
  ['@region', (target) => target.closest('x-region') ?? formOf(target)],
  ['@all', () => document.body],
]);

/** Resolves ids from where `sender` stands, and keywords from its `target`. */
export function resolveRegions(names: readonly string[], sender: Element, target: Element): Region[] {
  return names.flatMap((name) => {
    const keyword = KEYWORDS.get(name);
    const element = keyword ? keyword(target) : findById(sender, name);
    if (name === '@none') return [];
    return { name: (name !== '@all' && element?.getAttribute('id')) || name.replace(/^:/, ''), element };
  });
}

export const elementsOf = (regions: readonly Region[]): Element[] => regions.flatMap(({ element }) => element ?? []);
