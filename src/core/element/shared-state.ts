/** The build sets this to its hash in the CDN's modules. In every other form of the library it is not defined. */
declare const FACETRY_BUILD: string | undefined;

type States = Record<string, unknown>;

const states: States =
  typeof FACETRY_BUILD === 'string'
    ? ((globalThis as Record<symbol, States>)[Symbol.for(`facetry ${FACETRY_BUILD}`)] ??= {})
    : {};

/**
 * Returns the page's one value of a name, which is `initial` for the first caller.
 *
 * `facetry.js` has its own copy of each module that it imports: importing a chunk would cost it a round trip, and no chunk
 * can import a file that the page may have renamed. Such a module must keep its state here, so that both copies use the same.
 */
export function sharedState<Value>(name: string, initial: Value): Value {
  states[name] ??= initial;
  return states[name] as Value;
}
