import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { tagTypesModule } from './tag-types.js';

const TYPES = 'dist/frameworks/types';

/**
 * Writes `facetry/vue` and `facetry/jsx`, and compiles `facetry/angular` partially, as Angular asks of a library: an
 * application's own version of Angular finishes it, ahead of time or in the browser.
 */
export async function buildFrameworks(): Promise<void> {
  const compiler = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
  const compiling = spawn(process.execPath, [compiler, '-p', 'tsconfig.angular.json'], { stdio: 'inherit' });
  cpSync('src/frameworks/types', TYPES, { recursive: true });
  writeFileSync(`${TYPES}/tags.d.ts`, tagTypesModule());
  for (const name of ['vue', 'jsx']) writeFileSync(`${TYPES}/${name}.js`, '// Only types.\nexport {};\n');
  const [code] = await once(compiling, 'exit');
  if (code !== 0) throw new Error("Angular's compiler failed on src/frameworks/angular.ts.");
}
