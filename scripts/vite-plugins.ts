import { resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

/** Supplies the code of modules. A key is a name that starts with `virtual:`, or the path of a source file to replace. */
export function supplyModules(modules: Record<string, string>): Plugin {
  const idOf = (name: string): string => (name.startsWith('virtual:') ? `\0${name}` : normalizePath(resolve(name)));
  const codeOf = new Map(Object.entries(modules).map(([name, code]) => [idOf(name), code]));
  return {
    name: 'facetry-supply-modules',
    resolveId: (source) => (source.startsWith('virtual:') && source in modules ? idOf(source) : undefined),
    load: (id) => codeOf.get(id),
  };
}
