import { build, type BuildEnvironmentOptions, type Plugin, type Rolldown } from 'vite';
import { minifyCss } from './minify-css.js';

/** Runs one build, by default into `dist/cdn`, and returns its scripts. */
export async function bundle(
  options: BuildEnvironmentOptions,
  plugins: Plugin[] = [],
): Promise<Rolldown.OutputChunk[]> {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    base: './',
    publicDir: false,
    plugins: [...plugins, minifyCss()],
    build: { target: 'es2022', sourcemap: true, emptyOutDir: false, outDir: 'dist/cdn', ...options },
  });
  return ([result].flat()[0] as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk');
}
