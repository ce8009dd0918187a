import { collectionIn } from '../shared/value.js';
import type { TreeModelAdaptor } from './adaptor.js';

/** Records which adaptor or map a node came from. */
export interface Origin {
  adaptor?: TreeModelAdaptor;
  /** The node's key in its map or plain object. */
  name?: unknown;
  /** The segment of the node's key that distinguishes it from its siblings. */
  step: string;
}

/** Returns the items of a collection and, for a map or a plain object, their keys. */
export function itemsOf(collection: unknown): [items: readonly unknown[], names?: readonly unknown[]] {
  if (collection == null || Array.isArray(collection)) return [collection ?? []];
  if (collection instanceof Map) return [[...collection.values()], [...collection.keys()]];
  if (typeof collection !== 'object')
    throw new TypeError(`The children of a node must be a collection, not a ${typeof collection}.`);
  if (Symbol.iterator in collection) return [[...(collection as Iterable<unknown>)]];
  return [Object.values(collection), Object.keys(collection)];
}

/** Concatenates the items of several collections, and returns the origin of each item too. */
export function concatItems(
  collections: readonly unknown[],
  adaptors: readonly TreeModelAdaptor[] = [],
): [items: unknown[], origins: Origin[]] {
  const all: unknown[] = [];
  const origins: Origin[] = [];
  collections.forEach((collection, which) => {
    const [items, names] = itemsOf(collection);
    const prefix = collections.length > 1 ? `${which}.` : '';
    for (let at = 0; at < items.length; at++) {
      const name = names?.[at];
      const step = names && Object(name) !== name ? String(name).replace(/[/%]/g, encodeURIComponent) : at;
      all.push(items[at]);
      origins.push({ adaptor: adaptors[which], name, step: prefix + step });
    }
  });
  return [all, origins];
}

/** Returns the roots in a tree's `value` or in its file. A missing value stays missing, since a file must have one. */
export const rootsIn = (value: unknown): unknown => (value == null ? value : collectionIn(value));
