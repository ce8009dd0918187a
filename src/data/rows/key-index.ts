// Finds rows by key for a store that keeps changing. Visiting a million rows for each change would take most of its time.
import { assignedKeys } from './assigned-keys.js';
import type { RowStore } from './row-store.js';

/** A hash of each row's key, by index. It is valid for as long as the store has these rows and this way to their keys. */
interface KeyHashes extends Pick<RowStore, 'rows' | 'keyOf'> {
  hashes: Uint32Array;
}

const known = new WeakMap<RowStore, KeyHashes>();

/** The last bits of a hash, by which most rows are told from the wanted ones. */
const MASK = 0xfffff;

/** A key that is a whole number is its own hash, so a row with such a number needs no text. */
function hashOf(key: string): number {
  const number = Number(key);
  if (Number.isInteger(number)) return number >>> 0;
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

const rawKeyOf = (row: unknown, keyField?: string): unknown =>
  keyField && (row as Record<string, unknown> | undefined)?.[keyField];

function knownHashes(store: RowStore): Uint32Array | undefined {
  const last = known.get(store);
  return last?.rows === store.rows && last.keyOf === store.keyOf ? last.hashes : undefined;
}

function hashAll(store: RowStore): Uint32Array {
  const { rows, keyOf, keyField } = store;
  const hashes = new Uint32Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const raw = assignedKeys.has(rows[at] as object) ? undefined : rawKeyOf(rows[at], keyField);
    hashes[at] = Number.isInteger(raw)
      ? (raw as number)
      : hashOf(raw && typeof raw === 'string' ? raw : keyOf!(rows[at]));
  }
  known.set(store, { rows, keyOf, hashes });
  return hashes;
}

/** Most data comes in the order of its ids. Returns nothing unless a binary search finds every key. */
function searchAscending({ rows, keyOf, keyField }: RowStore, keys: Iterable<string>): Map<string, number> | undefined {
  const found = new Map<string, number>();
  for (const key of keys) {
    const wanted = Number(key);
    let low = 0;
    let high = rows.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (Number(rawKeyOf(rows[middle], keyField)) < wanted) low = middle + 1;
      else high = middle;
    }
    if (low === rows.length || keyOf!(rows[low]) !== key) return undefined;
    found.set(key, low);
  }
  return found;
}

/** Returns what `store.locate()` does. It visits all rows at most once, however often the store changes. */
export function findRows(store: RowStore, keys: readonly string[]): Map<string, number> {
  const { rows, keyOf } = store;
  const found = new Map<string, number>();
  if (!keyOf) return found;
  const wanted = new Set(keys);
  const inOrder = searchAscending(store, wanted);
  if (inOrder) return inOrder;
  const hashes = knownHashes(store) ?? hashAll(store);
  const isWanted = new Uint8Array(MASK + 1);
  for (const key of wanted) isWanted[hashOf(key) & MASK] = 1;
  for (let at = 0; at < hashes.length; at++) {
    if (!isWanted[hashes[at]! & MASK]) continue;
    const key = keyOf(rows[at]);
    if (wanted.has(key) && !found.has(key)) found.set(key, at);
  }
  return found;
}

/**
 * Keeps the hashes in step with a change. Call it before the store takes its new `rows`.
 *
 * @param removedAt - The old positions of the removed rows, ascending.
 * @param addAt - The new positions of the added rows, ascending.
 */
export function moveKeys(
  store: RowStore,
  rows: readonly unknown[],
  removedAt: readonly number[],
  addAt: readonly number[],
): void {
  const { keyOf } = store;
  const old = knownHashes(store);
  if (!old) return;
  const hashes = addAt.length || removedAt.length ? new Uint32Array(rows.length) : old;
  if (hashes !== old) {
    const starts = [0, ...removedAt.map((position) => position + 1)];
    for (const [gone, start] of starts.entries()) hashes.set(old.subarray(start, removedAt[gone]), start - gone);
    for (let count = addAt.length; count > 0; count--) {
      const position = addAt[count - 1]!;
      hashes.copyWithin(position + 1, position + 1 - count, (addAt[count] ?? rows.length) - count);
      hashes[position] = hashOf(keyOf!(rows[position]));
    }
  }
  known.set(store, { rows, keyOf, hashes });
}
