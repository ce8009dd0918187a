import MagicString from 'magic-string';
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
      const tags = readTags().sort((a, b) => Number(!!b.behavior) - Number(!!a.behavior));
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
        export const importTag = (tag) => ${shared.join('')} import(/* @vite-ignore */ './${folder}/' + tag + '.js');`;
    },
  };
}

/** Papa Parse is published only as a CommonJS script. This makes a module of it. */
export const asModule = (script: string): string =>
  `const module = { exports: {} }, exports = module.exports;${script};export default module.exports;`;

/** Spares every page the bundler's helpers for CommonJS. */
export const papaparseModule = (): Plugin => ({
  name: 'facetry-papaparse',
  transform: (code, id) => (id.includes('/papaparse/') ? { code: asModule(code), map: { mappings: '' } } : undefined),
});

/** Takes the indentation out of Lit's templates, which a JavaScript minifier must leave as they are. */
export function minifyTemplates(): Plugin {
  const minifyCss = (css: string): string =>
    css
      .replace(/\s+/g, ' ')
      .replace(/ ?([{;,]) ?/g, '$1')
      .replace(/: /g, ':')
      .replace(/;} ?/g, '}')
      .replace(/} }/g, '}}');
  return {
    name: 'facetry-minify-templates',
    transform(code, id) {
      if (!/\/src\/.*\.ts$/.test(id) || !/(css|html)`/.test(code)) return undefined;
      const edits: [start: number, end: number, text: string][] = [];
      const visit = (node: unknown): void => {
        if (!node || typeof node !== 'object') return;
        const { type, tag, quasi } = node as {
          type?: string;
          tag?: { name?: string };
          quasi: { quasis: { start: number; value: { raw: string } }[] };
        };
        if (type === 'TaggedTemplateExpression' && /^(css|html)$/.test(tag?.name ?? '')) {
          for (const {
            start,
            value: { raw },
          } of quasi.quasis) {
            const from = code.indexOf(raw, start);
            // Every run of white space in HTML shows as one space at most.
            edits.push([from, from + raw.length, tag?.name === 'css' ? minifyCss(raw) : raw.replace(/\s+/g, ' ')]);
          }
        }
        Object.values(node).forEach(visit);
      };
      visit(this.parse(code));
      const source = new MagicString(code);
      for (const [start, end, text] of edits) if (end > start) source.update(start, end, text);
      return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
    },
  };
}
