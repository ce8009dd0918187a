import { ancestry, rootOf } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { sharedState } from '../element/shared-state.js';
import { context } from '../element/watch.js';

/** The variables that expressions can use at one place in the page. */
export interface Scope {
  variables: Record<string, unknown>;
  parent?: Scope;
  /** The current row. An expression without braces can use its fields as bare names. */
  row?: unknown;
  /** The key of the current row. */
  key?: string;
  /** The locale that `fn:format` uses here, if that is not the page's language. */
  locale?: string;
  /** The objects in which a menu's `{name}` macros are looked up, in order. */
  macros?: readonly unknown[];
  /** The prefix of ids in the current row, in the form `OWNER:KEY:`. */
  idPrefix?: string;
  /** The ids that the row's templates declare, without the prefix. */
  ids?: ReadonlySet<string>;
}

const page = sharedState<Scope>('page scope', { variables: Object.create(null) });
const scopes = sharedState('scopes', new WeakMap<Node, Scope>());
const ownerIds = new WeakMap<Element, string>();
let owners = 0;

/**
 * Makes values and functions available by name to every expression on the page, and updates the elements that use them.
 */
export function provide(variables: Readonly<Record<string, unknown>>): void {
  Object.assign(page.variables, variables);
  context.notify();
}

/** Sets the scope of a node and its descendants. */
export function bindScope(node: Node, scope: Scope): void {
  scopes.set(node, scope);
}

/** Returns the innermost scope at a node. */
export function scopeAt(node: Node): Scope {
  return scopes.get(ancestry(node).find((each) => scopes.has(each)) ?? node) ?? page;
}

/** Returns a scope and its ancestors, innermost first. */
export const scopeChain = (scope?: Scope): Scope[] => (scope ? [scope, ...scopeChain(scope.parent)] : []);

/** Returns the variables at a node: those of the rows around it, and those from `provide()`. */
export function scopeOf(node: Node): Record<string, unknown> {
  return scopeChain(scopeAt(node)).reduce((inner, { variables }) => ({ ...variables, ...inner }), {});
}

/**
 * Returns the prefix for ids in the row `key` of `owner`. Characters that would split a list of ids are
 * percent-encoded.
 */
export function idPrefix(owner: Element, key: string): string {
  if (!native(owner).id && !ownerIds.has(owner)) ownerIds.set(owner, `x${++owners}`);
  return `${native(owner).id || ownerIds.get(owner)}:${key.replace(/[\s,%]/g, encodeURIComponent)}:`;
}

/**
 * Finds an element by id, looking first in the rows around `from`, then in its tree, then in the document. A leading
 * colon is ignored.
 */
export function findById(from: Node, reference: string): HTMLElement | null {
  const id = reference.replace(/^:/, '');
  const root = rootOf(from);
  for (const { idPrefix } of scopeChain(scopeAt(from))) {
    const found = idPrefix && native(root).getElementById(idPrefix + id);
    if (found) return found;
  }
  return native(root).getElementById(id) ?? native(document).getElementById(id);
}
