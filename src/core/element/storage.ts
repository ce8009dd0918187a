/** Saved state as it was found. Anyone may have written it, so each member has yet to be checked. */
export type Saved = Record<string, unknown>;

const VERSION = 1;
/** What is left for the next page is not for a visit some time later. */
const LIFETIME = 60_000;

/** Storage may be off, full or corrupt, and whatever uses it works all the same. */
function guarded<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

type Area = 'localStorage' | 'sessionStorage';

/** The state under `facetry:KEY`. Nothing, if it is missing, unreadable or of another version. */
export function readSaved(key: string, area: Area = 'localStorage'): Saved | undefined {
  const state = guarded(() => JSON.parse(window[area].getItem(`facetry:${key}`) ?? '{}'));
  return state?.version === VERSION ? state : undefined;
}

/** Stores state under `facetry:KEY`, as JSON that starts with the version. */
export function save(key: string, state: object, area: Area = 'localStorage'): void {
  guarded(() => window[area].setItem(`facetry:${key}`, JSON.stringify({ version: VERSION, ...state })));
}

/** Leaves state for the page that comes next in this tab. */
export function leaveForNextPage(key: string, state: object): void {
  save(key, { time: Date.now(), ...state }, 'sessionStorage');
}

/** What the page before has left. It is given only once. */
export function takeFromLastPage(key: string): Saved | undefined {
  const state = readSaved(key, 'sessionStorage');
  guarded(() => sessionStorage.removeItem(`facetry:${key}`));
  return typeof state?.time === 'number' && Date.now() - state.time < LIFETIME ? state : undefined;
}
