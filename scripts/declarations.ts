import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Writes the types into dist/, such that they check in a project that does not skip its libraries. */
export function writeDeclarations(): void {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
  for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    // Angular's compiler may still be writing its file.
    if (!name.endsWith('.d.ts') || name.endsWith('angular.d.ts')) continue;
    const text = readFileSync(`dist/${name}`, 'utf8')
      // The members that fulfil an interface may be `@internal`, and so left out. The clause adds nothing to a type.
      .replace(/^(.*\bclass .*) implements .* \{$/gm, '$1 {')
      .replace(/^.*['"]kysely['"].*$/gm, '// @ts-ignore -- An optional peer.\n$&');
    writeFileSync(`dist/${name}`, text);
  }
}
