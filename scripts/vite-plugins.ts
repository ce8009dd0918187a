import MagicString from 'magic-string';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { readTags } from './tags.js';

/** Gives the CDN loader its list of tags. */
export function tagList(): Plugin {
  const id = 'virtual:facetry-tags';
  return {
    name: 'facetry-tags',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    load(source) {
      if (source !== `\0${id}`) return undefined;
      const tags = readTags();
      const loaders = tags.map(({ name, path }) => `'${name}': () => import(${JSON.stringify(resolve(path))})`);
      const behaviors = tags.filter(({ behavior }) => behavior).map(({ name }) => name);
      return `export const loaders = {${loaders.join(',\n')}};\nexport const behaviors = ${JSON.stringify(behaviors)};`;
    },
  };
}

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
