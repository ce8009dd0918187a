// Builds dist/. With the argument `cdn`, only dist/cdn/. With `scripts`, all but what takes a compiler: the types and facetry/angular.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { buildCdn } from './build-cdn.js';
import { bundle } from './bundle.js';
import { writeDeclarations } from './declarations.js';
import { writeEditorData } from './editor-data.js';
import { buildFrameworks } from './frameworks.js';
import { readTags } from './tags.js';

/** The modules for bundlers and Node, and an entry for each tag. */
async function buildModules(): Promise<void> {
  const input = [
    'src/index.ts',
    'src/compat/index.ts',
    'src/server/index.ts',
    'src/kit/index.ts',
    'src/cli/main.ts',
    'src/frameworks/define.ts',
    ...readTags().map(({ path }) => path),
  ];
  await bundle({
    outDir: 'dist',
    minify: false,
    lib: { entry: input, formats: ['es'] },
    rolldownOptions: {
      external: (id) => /^(?![./\0]|\w:[\\/]|src\/|@oxc-project)/.test(id),
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  });
  mkdirSync('dist/tags', { recursive: true });
  for (const { name, className, path, uses } of readTags()) {
    const from = `'${path.replace(/^src(.*)ts$/, '..$1js')}'`;
    const lines = [
      `import { define } from '../frameworks/define.js';`,
      `import { ${className} } from ${from};`,
      `define(${className});`,
      `export { ${className} };\n`,
    ];
    writeFileSync(`dist/tags/${name}.js`, lines.join('\n'));
    // So that `HTMLElementTagNameMap` also has the tags that are defined along with it.
    const along = uses.map((tag) => `import './${tag}.js';\n`).join('');
    writeFileSync(`dist/tags/${name}.d.ts`, `${along}export { ${className} } from ${from};\n`);
  }
}

async function buildTypes(): Promise<void> {
  const frameworks = buildFrameworks();
  writeDeclarations();
  await frameworks;
  writeEditorData();
}

const only = process.argv[2];
rmSync(only ? 'dist/cdn' : 'dist', { recursive: true, force: true });
if (only !== 'cdn') await buildModules();
if (!only) await buildTypes();
await buildCdn();
