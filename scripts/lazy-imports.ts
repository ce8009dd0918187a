import MagicString from 'magic-string';
import { resolve } from 'node:path';
import { Visitor, type Plugin } from 'vite';

const IMPORT_CHUNK = JSON.stringify(resolve('src/cdn/import-chunk.ts'));

/**
 * Turns each `import('./module.js')` into a call of `importChunk` with the address of that module's file, so that the
 * import can be repeated after a failure.
 *
 * @param found - Receives the id of each such module.
 */
export const lazyImports = (found: Set<string>): Plugin => ({
  name: 'facetry-lazy-imports',
  async transform(code, importer) {
    if (!importer.endsWith('.ts') || !code.includes('import(')) return undefined;
    const imports: { start: number; end: number; specifier: string }[] = [];
    new Visitor({
      ImportExpression({ start, end, source }) {
        if (source.type === 'Literal') imports.push({ start, end, specifier: String(source.value) });
      },
    }).visit(this.parse(code));
    if (!imports.length) return undefined;

    const edited = new MagicString(code).prepend(`import { importChunk } from ${IMPORT_CHUNK};`);
    for (const { start, end, specifier } of imports) {
      const { id } = (await this.resolve(specifier, importer))!;
      found.add(id);
      // As an entry, the module keeps the names of its exports, even if it shares its file with other modules.
      const file = this.emitFile({ type: 'chunk', id, preserveSignature: 'allow-extension' });
      edited.update(start, end, `importChunk(import.meta.ROLLUP_FILE_URL_${file})`);
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
