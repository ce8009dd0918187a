// Builds dist/cdn/: the chunks, then the loader that lists them, the two classic scripts, and the style sheets.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';
import { controlRules } from '../src/skins/controls.js';
import { pageRules } from '../src/skins/page.js';
import { SKINS } from '../src/skins/palettes.js';
import { placeholderRules } from '../src/skins/placeholders.js';
import { skinFile } from '../src/skins/sheets.js';
import { bundle } from './bundle.js';
import { COMMON, CORE, FACES, planChunks, reachable } from './chunks.js';
import { exchangeCopies } from './exchange-copies.js';
import { lazyImports } from './lazy-imports.js';
import { checkBudgets, gzipSize, kB } from './size.js';
import { readTags, type Tag } from './tags.js';
import { supplyModules } from './vite-plugins.js';

type Script = Rolldown.OutputChunk;

/** The folders of the tags that `facetry.lite.js` leaves out. */
const NOT_IN_LITE = /\/(chart|editor)\//;

const TAGS = readTags();

/** Returns a hash of all that the build reads. It names the folder of the chunks, so that they can be cached for good. */
function sourceHash(): string {
  const sources = ['src', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).flatMap((path) =>
      path.endsWith('.ts') ? `${folder}/${path}` : [],
    ),
  );
  const hash = createHash('sha256');
  for (const path of ['package-lock.json', 'custom-elements.json', ...sources.sort()]) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 8);
}

const HASH = sourceHash();
const FOLDER = `chunks/${HASH}`;

const MODULE_OPTIONS = {
  treeshake: { moduleSideEffects: false },
  transform: { define: { FACETRY_BUILD: JSON.stringify(HASH) } },
};

const pathOf = (id: string): string => (id.startsWith('\0') ? id : normalizePath(relative('.', id)));

const exportsOf = (tags: Tag[]): string =>
  tags.map(({ className, path }) => `export { ${className} } from ${JSON.stringify(resolve(path))};`).join('\n');

/** Builds the chunks, and the two modules beside the loader that share them. */
async function buildChunks(): Promise<Script[]> {
  let plan = new Map<string, string>();
  const lazy = new Set<string>();
  const planner: Plugin = {
    name: 'facetry-plan-chunks',
    buildEnd() {
      const ids = [...this.getModuleIds()].sort();
      const graph = new Map(ids.map((id) => [pathOf(id), this.getModuleInfo(id)!.importedIds.map(pathOf)]));
      plan = planChunks(graph, TAGS, [...lazy].map(pathOf).sort());
    },
    // This entry only serves to make each chunk export the classes of its tags.
    generateBundle(_options, files) {
      for (const name of ['elements.js', 'elements.js.map']) delete files[name];
    },
  };
  const entry = {
    [`${FOLDER}/core`]: CORE,
    [`${FOLDER}/common`]: COMMON,
    [`${FOLDER}/faces`]: FACES,
    elements: 'src/elements/index.ts',
    'facetry.compat': 'src/compat/index.ts',
    'facetry.validation': 'src/elements/validation/api.ts',
  };
  const chunkOf = (id: string): string | undefined => plan.get(pathOf(id));
  return bundle(
    {
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        ...MODULE_OPTIONS,
        preserveEntrySignatures: 'allow-extension',
        output: {
          minify: true,
          comments: false,
          entryFileNames: '[name].js',
          chunkFileNames: `${FOLDER}/[name].js`,
          codeSplitting: { groups: [{ name: chunkOf, includeDependenciesRecursively: false }] },
        },
      },
    },
    [
      planner,
      lazyImports(lazy),
      exchangeCopies(),
      supplyModules({
        'src/core/element/renderer.ts': `export { renderer } from '../../cdn/renderer.js';`,
        'src/ajax/faces/support.ts': `export { facesSupport } from '../../cdn/faces-support.js';`,
      }),
    ],
  );
}

/** Returns all the files that each tag needs, its own first. */
function filesOfTags(chunks: Script[]): Map<string, Script[]> {
  const named = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  return new Map(
    TAGS.map(({ name, path }) => {
      const own = chunks.find(({ moduleIds }) => moduleIds.some((id) => pathOf(id) === path))!;
      const files = reachable([own.fileName], (file) => named.get(file)!.imports);
      if (name !== 'x-ajax' && !files.has(`${FOLDER}/common.js`))
        throw new Error(`${name} does not import common.js, so nothing would draw it. See src/cdn/renderer.ts.`);
      return [name, [...files].map((file) => named.get(file)!)];
    }),
  );
}

/** Builds `facetry.js`, with the list that `src/cdn/tags.d.ts` describes. */
async function buildLoader(filesOf: Map<string, Script[]>): Promise<Script> {
  const listOf = (tags: Tag[]): string => tags.map(({ name }) => name.slice('x-'.length)).join(' ');
  // With the most used files first, the lists start alike and compress well, and a tag's own file is last.
  const uses = (file: Script): number => [...filesOf.values()].filter((files) => files.includes(file)).length;
  const fileList = ({ name }: Tag): string =>
    filesOf
      .get(name)!
      .toReversed()
      .toSorted((a, b) => uses(b) - uses(a))
      .map(({ fileName }) => posix.basename(fileName, '.js'))
      .join(' ');
  const families = [...new Set(TAGS.map(fileList))].sort().map((files) => {
    const tags = TAGS.filter((tag) => fileList(tag) === files);
    return [files, listOf(tags.filter(({ behavior }) => !behavior)), listOf(tags.filter(({ behavior }) => behavior))];
  });
  const list = { folder: FOLDER, families };
  const code = Object.entries(list).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`);
  const scripts = await bundle(
    {
      lib: { entry: 'src/cdn/loader.ts', formats: ['es'], fileName: () => 'facetry.js' },
      rolldownOptions: { ...MODULE_OPTIONS, output: { minify: true, comments: false } },
    },
    [supplyModules({ 'virtual:facetry-tags': code.join('\n') })],
  );
  if (scripts.length > 1) throw new Error('The loader must be one file. Reach other code through src/cdn/core.ts.');
  return scripts[0]!;
}

async function buildClassic(fileName: string, replaced: Record<string, string> = {}): Promise<void> {
  const [script] = await bundle(
    {
      lib: { entry: 'src/cdn/all.ts', name: 'Facetry', formats: ['iife'], fileName: () => fileName },
      // A classic script is read in the page's encoding, which need not be UTF-8.
      rolldownOptions: { output: { minify: { codegen: { asciiOnly: true, removeWhitespace: true } } } },
    },
    [supplyModules(replaced)],
  );
  console.log(`${fileName} is ${kB(gzipSize(script!))} gzipped.`);
}

/** Writes each skin as a file, so that a page has it before any script runs. */
function writeSkins(): void {
  mkdirSync('dist/cdn/skins', { recursive: true });
  for (const name of Object.keys(SKINS)) writeFileSync(`dist/cdn/skins/${name}.css`, skinFile(name));
  writeFileSync('dist/cdn/skins/controls.css', controlRules('[data-control-skinning]'));
  writeFileSync('dist/cdn/skins/page.css', pageRules);
  writeFileSync('dist/cdn/facetry.css', skinFile('DEFAULT') + placeholderRules);
}

export async function buildCdn(): Promise<void> {
  writeSkins();
  const filesOf = filesOfTags(await buildChunks());
  const loader = await buildLoader(filesOf);
  await buildClassic('facetry.all.js');
  await buildClassic('facetry.lite.js', {
    'src/elements/index.ts': exportsOf(TAGS.filter(({ path }) => !NOT_IN_LITE.test(path))),
    'src/core/i18n/translations.ts': 'export const translations = {};',
  });
  for (const line of checkBudgets(loader, filesOf)) console.log(line);
}
