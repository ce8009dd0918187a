// Builds dist/. With the argument `cdn`, only dist/cdn/. With `scripts`, all but what takes a compiler: the types and facetry/angular.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type BuildEnvironmentOptions, type Rolldown } from 'vite';
import { controlRules } from '../src/skins/controls.js';
import { SKINS } from '../src/skins/palettes.js';
import { placeholderRules } from '../src/skins/placeholders.js';
import { skinFile } from '../src/skins/sheets.js';
import { CHUNKS, sourceHash } from './chunks.js';
import { writeDeclarations } from './declarations.js';
import { writeEditorData } from './editor-data.js';
import { buildFrameworks } from './frameworks.js';
import { checkSize, checkTableStaysApart } from './size.js';
import { readTags } from './tags.js';
import { inlineRuntime, shrink } from './shrink.js';
import { papaparseModule, tagList } from './vite-plugins.js';

const CHUNK_FOLDER = `chunks/${sourceHash()}`;

async function bundle(options: BuildEnvironmentOptions): Promise<Rolldown.RolldownOutput> {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    base: './',
    publicDir: false,
    plugins: [tagList(CHUNK_FOLDER), shrink(), inlineRuntime(), papaparseModule()],
    build: { target: 'es2022', sourcemap: true, emptyOutDir: false, outDir: 'dist/cdn', ...options },
  });
  return [result].flat()[0] as Rolldown.RolldownOutput;
}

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

/** Each skin as a file, so that a page has it before any script runs. */
function writeSkins(): void {
  mkdirSync('dist/cdn/skins', { recursive: true });
  for (const name of Object.keys(SKINS)) writeFileSync(`dist/cdn/skins/${name}.css`, skinFile(name));
  writeFileSync('dist/cdn/skins/controls.css', controlRules('[data-control-skinning]'));
  writeFileSync('dist/cdn/facetry.css', skinFile('DEFAULT') + placeholderRules);
}

async function buildCdn(): Promise<void> {
  writeSkins();
  const lazy = await bundle({
    lib: {
      entry: {
        facetry: 'src/cdn/loader.ts',
        'facetry.compat': 'src/compat/index.ts',
        'facetry.validation': 'src/elements/validation/api.ts',
      },
      formats: ['es'],
    },
    rolldownOptions: {
      // No chunk may import an entry: a page may load that under a query or another name, and would get it twice.
      preserveEntrySignatures: 'strict',
      treeshake: { moduleSideEffects: false },
      output: {
        minify: true,
        comments: false,
        entryFileNames: '[name].js',
        chunkFileNames: `${CHUNK_FOLDER}/[name].js`,
        codeSplitting: { groups: CHUNKS },
      },
    },
  });
  await bundle({
    lib: { entry: 'src/cdn/all.ts', name: 'Facetry', formats: ['iife'], fileName: () => 'facetry.all.js' },
    // A classic script is read in the page's encoding, which need not be UTF-8.
    rolldownOptions: { output: { minify: { codegen: { asciiOnly: true, removeWhitespace: true } } } },
  });
  console.log(
    `facetry.all.js is ${(gzipSync(readFileSync('dist/cdn/facetry.all.js'), { level: 9 }).length / 1000).toFixed(1)} kB gzipped.`,
  );
  checkTableStaysApart(lazy);
  console.log(checkSize(lazy));
}

const only = process.argv[2];
rmSync(only ? 'dist/cdn' : 'dist', { recursive: true, force: true });
if (only !== 'cdn') await buildModules();
if (!only) await buildTypes();
await buildCdn();
