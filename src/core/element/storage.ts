/** State as it was read from storage. Anyone may have written it, so the caller must check each member. */
export type Saved = Record<string, unknown>;

const VERSION = 1;
/** The milliseconds for which state that was left for the next page stays valid. */
const LIFETIME = 60_000;

/** Ignores errors, because storage may be disabled, full or corrupt, and elements must work without it. */
function guarded<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

type Area = 'localStorage' | 'sessionStorage';

/** Reads the state under `facetry:KEY`. Returns undefined if it is missing, unreadable or of another version. */
export function readSaved(key: string, area: Area = 'localStorage'): Saved | undefined {
  const state = guarded(() => JSON.parse(window[area].getItem(`facetry:${key}`) ?? '{}'));
  return state?.version === VERSION ? state : undefined;
}

/** Stores state under `facetry:KEY`, as JSON that starts with the version. */
export function save(key: string, state: object, area: Area = 'localStorage'): void {
  guarded(() => window[area].setItem(`facetry:${key}`, JSON.stringify({ version: VERSION, ...state })));
}

/** Stores state for the next page that loads in this tab. */
export function leaveForNextPage(key: string, state: object): void {
  save(key, { time: Date.now(), ...state }, 'sessionStorage');
}

/** Returns the state that the previous page left, and removes it from storage. */
export function takeFromLastPage(key: string): Saved | undefined {
  const state = readSaved(key, 'sessionStorage');
  guarded(() => sessionStorage.removeItem(`facetry:${key}`));
  return typeof state?.time === 'number' && Date.now() - state.time < LIFETIME ? state : undefined;
}
