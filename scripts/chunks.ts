// Decides which of the CDN's files each module goes into, from the folders and the import graph.
import { basename } from 'node:path';
import { COPY } from './exchange-copies.js';
import { USUAL_TABLE_TAGS } from './first-pages.js';

/** What each module imports statically. Modules are named by their path from the project's root. */
export type ImportGraph = ReadonlyMap<string, readonly string[]>;

interface TagModule {
  name: string;
  path: string;
}

/** The name of a file, and the modules that it starts from. */
type Chunk = [name: string, modules: string[]];

/** The module whose imports make up `core.js`, which every page loads. */
export const CORE = 'src/cdn/core.ts';

/** This tag and the sending of a request make up `send.js`, which a table's first rows do not need. */
const SEND = 'src/elements/ajax/ajax.ts';

/** The entry of `common.js`, which every tag but `x-ajax` needs, because it brings Lit's templates. */
export const COMMON = 'src/cdn/common.ts';

/** The entry of `faces.js`, which a page with a Faces form loads beside `core.js`. */
export const FACES = 'src/cdn/faces.ts';

/** That file completes this module. As part of `core.js`, it does not make `faces.js` import `send.js`. */
const FACES_SUPPORT = 'src/cdn/faces-support.ts';

/** The module `lit` exports the templates too, but the bundler links a file only to the exports that it uses. */
const TEMPLATES = /node_modules\/(lit-html|lit-element)\//;

/** This module is fetched for a page's first request. A retry fetches only one file, so its file holds all that it needs. */
const EXCHANGE = 'src/ajax/exchange.ts';

/** Large libraries. Each has a file, together with the shared code that is built on it. */
const LIBRARIES = Object.entries({
  overlay: /node_modules\/@floating-ui\//,
  dates: /node_modules\/@internationalized\/date\//,
  numbers: /node_modules\/@internationalized\/number\//,
  zip: /node_modules\/fflate\/|^src\/data\/xlsx\//,
});

/** Returns `roots` and everything that they import, directly or not. */
export function reachable(roots: Iterable<string>, importsOf: (id: string) => readonly string[]): Set<string> {
  const found = new Set(roots);
  for (const id of found) for (const imported of importsOf(id)) found.add(imported);
  return found;
}

/** Returns the folder of a module below `src/elements`, as in `inputs-calendar`, unless the module is in no family. */
function familyOf(path: string): string | undefined {
  const folder = /^src\/elements\/(?!shared\/)(.+)\//.exec(path)?.[1];
  return folder?.replace('/features/', '/').replaceAll('/', '-');
}

function groupBy(ids: Iterable<string>, nameOf: (id: string) => string): Chunk[] {
  const groups = new Map<string, string[]>();
  for (const id of ids) groups.set(nameOf(id), [...(groups.get(nameOf(id)) ?? []), id]);
  return [...groups];
}

/**
 * Returns the name of each module's file. The files are filled in order, and each takes its modules with all that they
 * import, less what an earlier file has taken. A file therefore imports only earlier files, and no cycle can arise.
 * What only a lazy module imports is left out, and the bundler gives it a file that is named after that module.
 */
export function planChunks(
  graph: ImportGraph,
  tags: readonly TagModule[],
  lazyModules: readonly string[],
): Map<string, string> {
  const closure = (roots: Iterable<string>): Set<string> => reachable(roots, (id) => graph.get(id) ?? []);
  const smallestFirst = (chunks: Chunk[]): Chunk[] =>
    chunks.toSorted(([, a], [, b]) => closure(a).size - closure(b).size);
  const tagAt = new Map(tags.map(({ name, path }) => [path, name]));
  const isInTable = (id: string): boolean => id.startsWith('src/elements/table/');

  // An optional tag of the table goes with its feature, unless it would make that feature load another family.
  const chunkOfTag = (path: string): string => {
    const tag = tagAt.get(path)!;
    if (USUAL_TABLE_TAGS.includes(tag)) return 'table';
    if (!isInTable(path)) return familyOf(path)!;
    const usesOtherFamily = [...closure([path])].some((id) => tagAt.has(id) && !isInTable(id) && !core.has(id));
    return path.includes('/features/') && !usesOtherFamily ? familyOf(path)! : tag;
  };
  const core = closure([CORE, SEND]);
  const families = groupBy(tagAt.keys(), chunkOfTag);

  // A module is shared if two families or lazy modules import it. The tags of the table count as one family.
  const owners = groupBy(tagAt.keys(), (path) => (isInTable(path) ? 'table' : familyOf(path)!));
  const users = [...owners.map(([, paths]) => closure(paths)), ...lazyModules.map((path) => closure([path]))];
  const shared = [...graph.keys()].filter((id) => users.filter((user) => user.has(id)).length > 1);
  const usualTable = closure(families.find(([name]) => name === 'table')?.[1] ?? []);
  const chunkOfShared = (id: string): string => {
    const imported = [...closure([id])];
    const library = LIBRARIES.findLast(([, pattern]) => imported.some((each) => pattern.test(each)))?.[0];
    if (usualTable.has(id)) return library ?? 'common';
    const family = familyOf(id) ?? /^src\/(?:data\/)?(ajax|tree)\//.exec(id)?.[1];
    return family ? `${family}-shared` : (library ?? 'helpers');
  };
  // What a lazy module shares with optional tags is named after that module, as in `export-shared`.
  const chunkOfSharedInTable = (id: string): string => {
    const names = lazyModules.filter((path) => closure([path]).has(id)).map((path) => basename(path, '.ts'));
    return `${names.join('-')}-shared`;
  };
  const sharedOutsideTable = groupBy(
    shared.filter((id) => !isInTable(id)),
    chunkOfShared,
  );
  const named = (chunks: Chunk[], ...names: string[]): Chunk[] =>
    names.flatMap((name) => chunks.filter(([each]) => each === name));

  // If `send` or `exchange` took such a module, the table or its export would depend on that file.
  const belongsInCore = (id: string): boolean =>
    usualTable.has(id) || (id.startsWith('src/core/') && !lazyModules.includes(id) && !id.endsWith(COPY));

  const order: Chunk[] = [
    ['core', [CORE, FACES_SUPPORT, ...[...closure([SEND, EXCHANGE, FACES])].filter(belongsInCore)]],
    ['send', [SEND]],
    ['faces', [FACES]],
    ['common', [COMMON]],
    ...named(sharedOutsideTable, 'common'),
    ['exchange', [EXCHANGE]],
    ...named(sharedOutsideTable, 'helpers', ...LIBRARIES.map(([name]) => name)),
    ...smallestFirst(sharedOutsideTable),
    ...named(families, 'table'),
    ...smallestFirst(groupBy(shared.filter(isInTable), chunkOfSharedInTable)),
    ...smallestFirst(families),
  ];
  const plan = new Map<string, string>();
  for (const [name, modules] of order) {
    for (const id of closure(modules))
      if (!plan.has(id)) plan.set(id, name === 'core' && TEMPLATES.test(id) ? 'common' : name);
  }
  return plan;
}
