// What Facetry keeps in `history.state`, beside whatever other libraries keep there.
import { native } from '../../core/dom/native.js';

const VERSION = 1;

/** For each fragment that a request with `history` has changed, the id of the last such change. */
export type Changes = Readonly<Record<string, string>>;

/** One entry of the browser's history. It holds no markup: Back asks the server for the entry's address again. */
export interface Entry {
  version: typeof VERSION;
  id: string;
  /** The entries that began with one loaded page share this id. Only between those can fragments be exchanged. */
  page: string;
  /** The address that the entry was written for. A table's `url-state` copies the entry to other addresses. */
  address: string;
  title: string;
  changes: Changes;
}

/** `crypto.randomUUID()` is missing on a page without https. */
export const newId = (): string => Math.random().toString(36).slice(2, 10);

export const withoutHash = (address: string): string => address.split('#')[0]!;

/** Returns an entry for the page as it is now. */
export const newEntry = (page = newId(), changes: Changes = {}): Entry => ({
  version: VERSION,
  id: newId(),
  page,
  address: location.href,
  title: native(document).title,
  changes,
});

/** Returns the present entry, unless it is missing, damaged or of another version. */
export function readEntry(): Entry | undefined {
  const entry = history.state?.facetry as Entry | undefined;
  const hasTexts = [entry?.id, entry?.page, entry?.address, entry?.title].every((each) => typeof each === 'string');
  return entry?.version === VERSION && hasTexts && entry.changes instanceof Object ? entry : undefined;
}

/** Writes an entry, together with the state of other libraries. Turbo restores only the entries that have its own. */
export function writeEntry(mode: 'push' | 'replace', entry: Entry, others: unknown = history.state): void {
  history[`${mode}State`]({ ...(others instanceof Object && others), facetry: entry }, '', entry.address);
}

/** Returns the names of the fragments that differ between two entries. */
export const differences = (a: Changes, b: Changes): string[] =>
  Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name]);
