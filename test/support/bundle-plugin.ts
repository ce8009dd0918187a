import { build } from 'esbuild';
import { resolve } from 'node:path';

/**
 * Serves each test file as one bundle. As modules it would be some 800 requests, which take longer than its tests.
 * What only shows while a module is on its way is for the end-to-end tests, which load the CDN's files.
 */
export function bundlePlugin() {
  const bundle = async (path, sourcemap) => {
    const { outputFiles } = await build({
      entryPoints: [resolve(`.${path}`)],
      outfile: resolve(`.${path}.js`),
      bundle: true,
      write: false,
      format: 'esm',
      target: 'es2022',
      conditions: ['production'],
      external: ['/__web-*'],
      ignoreAnnotations: true,
      sourcemap,
    });
    return outputFiles[0].text;
  };
  return {
    name: 'bundle-tests',
    async serve({ path }) {
      // The runner asks for a map only when a test has failed.
      if (path.endsWith('.test.ts.map')) return { body: await bundle(path.slice(0, -4), 'external'), type: 'json' };
      if (!path.endsWith('.test.ts')) return undefined;
      return { body: `${await bundle(path, false)}//# sourceMappingURL=${path.replace(/.*\//, '')}.map`, type: 'js' };
    },
  };
}
