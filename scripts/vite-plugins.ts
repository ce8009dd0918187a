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

/** Papa Parse is published only as a CommonJS script. This makes a module of it. */
export const asModule = (script: string): string =>
  `const module = { exports: {} }, exports = module.exports;${script};export default module.exports;`;

/** Spares every page the bundler's helpers for CommonJS. The text for its worker would make linters take us for that. */
export const papaparseModule = (): Plugin => ({
  name: 'facetry-papaparse',
  transform: (code, id) =>
    id.includes('/papaparse/')
      ? { code: asModule(code.replace(' global.IS_PAPA_WORKER=', '   self.IS_PAPA_WORKER=')), map: { mappings: '' } }
      : undefined,
});
