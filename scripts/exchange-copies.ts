import { normalizePath, type Plugin } from 'vite';

/** Marks the id of a module's copy. */
export const COPY = '?exchange';

/** Only a module whose copies need not share any state may be listed here. */
const COPIED = /\/(dom\/(arrange|download)|http\/body|overlay\/announce|styles\/visually-hidden)\.js$/;

/**
 * Gives `exchange.js` its own copies of a few small modules that other files use too. A shared module would have to be
 * in `core.js`, which a page with only `x-ajax` downloads before it needs any of them.
 */
export const exchangeCopies = (): Plugin => ({
  name: 'facetry-exchange-copies',
  enforce: 'pre',
  async resolveId(specifier, importer) {
    if (!importer || !(importer.endsWith(COPY) || normalizePath(importer).includes('/src/ajax/'))) return undefined;
    if (!COPIED.test(specifier)) return undefined;
    return (await this.resolve(specifier, importer))!.id + COPY;
  },
});
