import { ancestry, rootOf } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { context } from '../element/watch.js';

/** The variables that expressions see at one place in the page. */
export interface Scope {
  variables: Record<string, unknown>;
  parent?: Scope;
  /** The row whose fields are the bare names of an expression without braces. */
  row?: unknown;
  /** That row's key. */
  key?: string;
  /** What `{name}` in a menu is filled from, in this order. */
  macros?: readonly unknown[];
  /** `OWNER:KEY:`, which a stamped id starts with. */
  idPrefix?: string;
  /** The ids that the row's templates declare, before the prefix. */
  ids?: ReadonlySet<string>;
}

const page: Scope = { variables: Object.create(null) };
const scopes = new WeakMap<Node, Scope>();
const ownerIds = new WeakMap<Element, string>();
let owners = 0;

/** Gives names to values and functions for every expression on the page. What uses them is drawn again. */
export function provide(variables: Readonly<Record<string, unknown>>): void {
  Object.assign(page.variables, variables);
  context.notify();
}

/** Makes `scope` that of a node and all inside it. */
export function bindScope(node: Node, scope: Scope): void {
  scopes.set(node, scope);
}

/** The innermost scope at a node. */
export function scopeAt(node: Node): Scope {
  return scopes.get(ancestry(node).find((each) => scopes.has(each)) ?? node) ?? page;
}

/** A scope and those around it, innermost first. */
export const scopeChain = (scope?: Scope): Scope[] => (scope ? [scope, ...scopeChain(scope.parent)] : []);

/** The variables at a node: those of the rows that it is stamped in, and the provided ones. */
export function scopeOf(node: Node): Record<string, unknown> {
  return scopeChain(scopeAt(node)).reduce((inner, { variables }) => ({ ...variables, ...inner }), {});
}

/** What ids start with in the row `key` of `owner`. Whatever would split a list of ids is percent-encoded. */
export function idPrefix(owner: Element, key: string): string {
  if (!native(owner).id && !ownerIds.has(owner)) ownerIds.set(owner, `x${++owners}`);
  return `${native(owner).id || ownerIds.get(owner)}:${key.replace(/[\s,%]/g, encodeURIComponent)}:`;
}

/** Finds what an id means at `from`: in its own row first, then in its tree. A leading colon is ignored. */
export function findById(from: Node, reference: string): HTMLElement | null {
  const id = reference.replace(/^:/, '');
  const root = rootOf(from);
  for (const { idPrefix } of scopeChain(scopeAt(from))) {
    const found = idPrefix && native(root).getElementById(idPrefix + id);
    if (found) return found;
  }
  return native(root).getElementById(id) ?? native(document).getElementById(id);
}
