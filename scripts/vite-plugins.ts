import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { CHUNKS } from './chunks.js';
import { readTags, type Tag } from './tags.js';

/**
 * Gives the CDN loader its list of tags. A tag outside the shared files gets a file of its own name in `folder`, so that
 * the name is all that the loader holds of it.
 */
export function tagList(folder: string): Plugin {
  const id = 'virtual:facetry-tags';
  return {
    name: 'facetry-tags',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    load(source) {
      if (source !== `\0${id}`) return undefined;
      // In the order of their names they compress a little better.
      const tags = readTags().sort((a, b) => Number(!!b.behavior) - Number(!!a.behavior) || (a.name < b.name ? -1 : 1));
      const fileOf = ({ path }: Tag): string | undefined => CHUNKS.find(({ test }) => test.test(path))?.name;
      for (const { name, path } of tags.filter((tag) => !fileOf(tag))) {
        this.emitFile({ type: 'chunk', id: resolve(path), fileName: `${folder}/${name}.js` });
      }
      const namesOf = (some: Tag[]): string => some.map(({ name }) => name.slice(2)).join(' ');
      const shared = ['core', 'table'].map((file) => {
        const names = namesOf(tags.filter((tag) => fileOf(tag) === file)).replaceAll(' ', '|');
        return `/^x-(${names})$/.test(tag) ? import(${JSON.stringify(resolve(`src/cdn/${file}.ts`))}) :`;
      });
      return `export const tags = '${namesOf(tags)}'.split(' ').map((name) => 'x-' + name);
        export const behaviors = tags.slice(0, ${tags.filter(({ behavior }) => behavior).length});
        export const importTag = (tag) => ${shared.join('')} import(/* @vite-ignore */ './' + tag + '.js');`;
    },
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
