// A form's fields hide its members of the same name or id: with `<input name="lang">`, `form.lang` is that input. Named forms,
// images and frames hide the members of a document in the same way. `native()` reads past them.

/** Returns true if a member of a form or a document is hidden, or made up, by a named element. */
export function isShadowed(node: object, name: PropertyKey): boolean {
  if (!Object.hasOwn(node, name)) return false;
  const value: unknown = Reflect.get(node, name);
  if (value instanceof Element || value instanceof NodeList || value instanceof HTMLCollection) return true;
  // A named frame appears as its window.
  return typeof value === 'object' && value !== null && (value as Window).window === value;
}

/** A form is never asked whether it has a name, because Chromium looks through all its fields for the answer. */
const holderOf = (node: object, name: PropertyKey): object =>
  node instanceof HTMLFormElement || isShadowed(node, name) ? Object.getPrototypeOf(node) : node;

// The proxy's target only holds the node. The engine checks each result against the target, which would ask the form too.
const handler: ProxyHandler<{ node: object }> = {
  get({ node }, name) {
    const value: unknown = Reflect.get(holderOf(node, name), name, node);
    return typeof value === 'function' && name !== 'constructor' ? value.bind(node) : value;
  },
  set: ({ node }, name, value) => Reflect.set(holderOf(node, name), name, value, node),
  has: ({ node }, name) => name in holderOf(node, name),
};

/**
 * Gives access to the members of a node as if no element had a name: `native(form).lang`, `native(document).body`. Use it on
 * every node that may be a form or a document, such as an ancestor, an event's target or a child that the author wrote.
 * Any other value is returned as it is.
 *
 * The result is only for reaching a member. It is not the node itself, so never store it, compare it or pass it on.
 */
export function native<Value>(node: Value): Value {
  return node instanceof HTMLFormElement || node instanceof Document ? (new Proxy({ node }, handler) as Value) : node;
}
