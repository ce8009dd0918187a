import { fieldReader } from './expression/access.js';
import { toText } from './expression/operators.js';
import { scopeAt, scopeChain } from './scope.js';

/**
 * Fills each `{name}` or `{name.field}` from the context that the menu around `node` was shown with. Values stay text, and
 * are not looked through again. A name that the context lacks stays as it is written.
 *
 * @param encode - Makes a value safe for its place.
 */
export function fillMacros(node: Node, text: string, encode = (value: string): string => value): string {
  const contexts = text.includes('{') && scopeChain(scopeAt(node)).find(({ macros }) => macros)?.macros;
  if (!contexts) return text;
  return text.replace(/\{([^{}]+)\}/g, (written, path: string) => {
    const context = contexts.find((each) => [path, path.split('.')[0]!].some((name) => name in Object(each)));
    return context ? encode(toText(fieldReader(path)(context))) : written;
  });
}
