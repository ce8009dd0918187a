// Looks up skins by name, among the built-in ones and those that `x-skin` elements have loaded.
import { sameName } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { messageOf } from '../../core/element/report.js';
import { readBody } from '../../core/http/body.js';
import { readProperties } from '../../data/files/properties.js';
import { SKINS, type Tokens } from '../../skins/palettes.js';
import { complete } from '../../skins/sheets.js';
import { readSkin } from './read-skin.js';

const MAX_MEGABYTES = 1;

/** The named skins, by the element that loaded each. */
export const named = new Map<Element, { name: string; tokens: Tokens }>();

export function skinNamed(name: string): Tokens | undefined {
  const own = [...named.values()].findLast((each) => sameName(each.name, name));
  const builtIn = Object.keys(SKINS).find((each) => sameName(each, name));
  return own?.tokens ?? (builtIn ? complete(SKINS[builtIn]!) : undefined);
}

export const skinNames = (): string[] => [...Object.keys(SKINS), ...[...named.values()].map(({ name }) => name)];

export interface Loading {
  signal: AbortSignal;
  /** Overrides the file's `baseSkin`. */
  base?: Tokens;
  problem(words: string): void;
}

async function fetchParameters(url: URL, { signal, problem }: Loading): Promise<Map<string, string>> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
    const { entries, warnings } = readProperties(await readBody(response, MAX_MEGABYTES));
    warnings.forEach(problem);
    return entries;
  } catch (cause) {
    throw new Error(`${url.pathname} could not be read. ${messageOf(cause) || `It is above ${MAX_MEGABYTES} MB.`}`, {
      cause,
    });
  }
}

/**
 * Loads the tokens of the file at `src`. If its `baseSkin` is not a known name, the file of that name in the same
 * folder is loaded too. The files are merged first, so a reference in the base follows what the derived skin has
 * changed.
 */
export async function loadSkin(src: string, loading: Loading): Promise<Tokens> {
  let url = new URL(src, native(document).baseURI);
  let parameters = await fetchParameters(url, loading);
  const seen = [url.pathname];
  let baseName = parameters.get('baseSkin')?.trim();
  while (!loading.base && baseName && !skinNamed(baseName)) {
    url = new URL(`${encodeURIComponent(baseName)}.skin.properties`, url);
    try {
      if (seen.includes(url.pathname)) throw new Error('It is based on itself, by way of others.');
      seen.push(url.pathname);
      const below = await fetchParameters(url, loading);
      parameters = new Map([...below, ...parameters]);
      baseName = below.get('baseSkin')?.trim();
    } catch (cause) {
      loading.signal.throwIfAborted();
      loading.problem(`baseSkin=${baseName} is left out. ${messageOf(cause)}`);
      baseName = undefined;
    }
  }
  return readSkin(parameters, loading.base ?? skinNamed(baseName || 'DEFAULT')!, loading.problem);
}
