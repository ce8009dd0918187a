import { build } from 'esbuild';
import { relative, resolve } from 'node:path';

const LIBRARY = '/library.js';

async function bundle(options, path) {
  const { outputFiles } = await build({
    outfile: resolve(`.${path}.out.js`),
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    conditions: ['production'],
    external: ['/__web-*'],
    define: { 'process.env.TEST_BROWSER': JSON.stringify(process.env.TEST_BROWSER ?? '') },
    ignoreAnnotations: true,
    ...options,
  });
  return outputFiles[0].text;
}

/** Leaves out what tests import from the source or from a package, takes it from the library, and notes it in `wanted`. */
const fromLibrary = (wanted = new Set()) => ({
  name: 'from-library',
  setup(bundler) {
    bundler.onResolve({ filter: /^[@\w]|\/src\//, namespace: 'file' }, ({ path, resolveDir, kind }) => {
      if (kind === 'entry-point') return undefined;
      const name = path.startsWith('.') ? `./${relative('.', resolve(resolveDir, path))}` : path;
      wanted.add(name);
      return { path: name, namespace: 'library' };
    });
    bundler.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => ({
      contents: `export * from 'data:text/javascript,module.exports = library["${path}"]()';`,
    }));
  },
});

/**
 * Resolves a package as an import would, because its file for `require` may be another and it would then be there twice.
 * Source files must not pass through here: esbuild applies no tsconfig.json to a path that a plugin has resolved.
 */
const requireAsImport = {
  name: 'require-as-import',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[@\w]/ }, ({ path, importer, resolveDir }) =>
      importer === '<stdin>' ? bundler.resolve(path, { kind: 'import-statement', resolveDir }) : undefined,
    ),
};

/**
 * Serves each test file as a small bundle, and all that they import as one library, which is built and compiled once. A
 * module in it runs only when a test imports it. As modules, a file would be some 800 requests, which take longer than its tests.
 * What only shows while a module is on its way is for the end-to-end tests, which load the CDN's files.
 */
export function bundlePlugin(files) {
  const test = (path, sourcemap) =>
    bundle(
      {
        entryPoints: [resolve(`.${path}`)],
        plugins: [fromLibrary()],
        banner: { js: `import library from '${LIBRARY}';` },
        sourcemap,
      },
      path,
    );
  const library = async (path, sourcemap) => {
    const wanted = new Set();
    await bundle({ entryPoints: files, outfile: undefined, outdir: '.', plugins: [fromLibrary(wanted)] }, path);
    const lines = [...wanted].sort().map((name) => `'${name}': () => require('${name}')`);
    const stdin = { contents: `export default {${lines}};`, resolveDir: resolve('.') };
    return bundle({ stdin, plugins: [requireAsImport], sourcemap }, path);
  };
  let built;
  return {
    name: 'bundle-tests',
    async serve(context) {
      const path = context.path.replace(/\.map$/, '');
      const make = path === LIBRARY ? library : path.endsWith('.test.ts') ? test : undefined;
      if (!make) return undefined;
      // The runner asks for a map only when a test has failed.
      if (path !== context.path) return { body: await make(path, 'external'), type: 'json' };
      const code = await (path === LIBRARY ? (built ??= library(path, false)) : test(path, false));
      return { body: `${code}//# sourceMappingURL=${path.replace(/.*\//, '')}.map`, type: 'js' };
    },
    transform(context) {
      if (context.path === LIBRARY) context.set('Cache-Control', 'max-age=3600');
    },
  };
}
