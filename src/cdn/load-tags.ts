// Fetches the files of tags and defines them. What fails to load is reported to the user, and tried again.
import { families, folder } from 'virtual:facetry-tags';
import { native } from '../core/dom/native.js';
import { behaviorTags } from '../core/element/attach-rule.js';
import type { FacetryElement } from '../core/element/element.js';

export type Core = typeof import('./core.js');
type ElementClass = typeof FacetryElement;

/** The files that each tag needs. Its own file is the last. */
export const filesOf = new Map<string, string[]>();

for (const [files, tags, behaviors] of families) {
  for (const tag of `${tags} ${behaviors}`.trim().split(' ')) filesOf.set(`x-${tag}`, files.split(' '));
  for (const tag of behaviors.split(' ')) behaviorTags.add(`x-${tag}`);
}

/** The tags that the page uses and that are not defined yet. */
export const pending = new Set<string>();

/** The milliseconds that are added to the wait before the next attempt with each failure. */
const PAUSE = 2000;

let failures = 0;
let timer: ReturnType<typeof setTimeout>;

/** Imports one of the build's files, and tries a second time if that fails. */
function importFile<Module extends object>(name: string, query = ''): Promise<Module> {
  const attempt = (): Promise<Module> => import(/* @vite-ignore */ `./${folder}/${name}.js${query}`);
  return attempt().catch(attempt);
}

/** Selects the field that every form of Faces has. A portlet puts a prefix before its name. */
export const FACES_STATE = '[name$="faces.ViewState"]';

/** Imports the core, together with the support for Faces if the page needs that. */
export async function importCore(): Promise<Core> {
  const needsFaces = native(document).querySelector(FACES_STATE);
  const [core] = await Promise.all([importFile<Core>('core'), needsFaces && importFile('faces')]);
  return core;
}

/** Fetches the files of a tag side by side, and returns its class. The build shortens the names of their exports. */
async function fetchClass(tag: string): Promise<ElementClass[]> {
  const files = filesOf.get(tag)!;
  const modules = await Promise.all(files.map((name) => importFile(name))).catch(async () => [
    // Some browsers remember a failed address. A new address repairs that, but only for the tag's own file.
    await importFile(files.at(-1)!, `?retry=${failures}`),
  ]);
  return modules.flatMap(Object.values).filter((each) => each?.tag === tag && Object.hasOwn(each, 'tag'));
}

/**
 * Defines tags all in one go, so that a table does not draw before its columns exist. Resolves to the core, unless even
 * that could not be loaded.
 *
 * @param isRetry - Nobody has asked for this attempt, so its failure is not shown again.
 */
export async function load(tags: Iterable<string>, isRetry = false): Promise<Core | undefined> {
  const failed: string[] = [];
  const loadTag = (tag: string): Promise<ElementClass[]> => {
    pending.add(tag);
    return fetchClass(tag).catch((error) => {
      console.error(`Facetry could not load <${tag}>.`, error);
      failed.push(tag);
      return [];
    });
  };
  const [core, ...classes] = await Promise.all([importCore().catch(() => undefined), ...[...tags].map(loadTag)]);
  core?.define(...classes.flat());
  for (const tag of pending) if (customElements.get(tag)) pending.delete(tag);
  if (failed.length || !core) {
    clearTimeout(timer);
    timer = setTimeout(() => load(pending, true), PAUSE * ++failures);
    if (!isRetry) core?.showLoadFailure();
  } else if (!pending.size) core.hideLoadFailure();
  return core;
}
