// Keeps a table's edits for the page that follows a refused submit, for the way Back, and for a reload.
import { readSaved, save, takeFromLastPage } from '../../../../core/element/storage.js';
import type { Edits } from '../../../../data/editing/edits.js';
import type { CellEdit, RowEdit } from '../../../../data/editing/row-edit.js';
import type { SentRow } from '../../../../data/editing/submission.js';
import { isObject } from '../../../../data/is-object.js';
import type { Post } from './post-changes.js';

/** A request to `url` that may have added its rows. `key` is a row's present key. */
export interface StoredRequest extends Post {
  rows: { key: string; change: SentRow['change']; data: unknown; cells: [string, CellEdit][] }[];
}

/** What is stored beside the edits. */
export interface StoredPage {
  href: string;
  /** The edits were sent, or may have been. This holds the row's key for each index of the nested fields. */
  sentKeys?: readonly string[] | undefined;
  request?: StoredRequest | undefined;
  /** The session had expired, so the user may come back by way of a login. */
  isExpired?: boolean | undefined;
}

export interface StoredEdits extends StoredPage {
  rows: { key: string; base: unknown; cells: [string, unknown, unknown][]; isNew: boolean; isRemoved: boolean }[];
  placements: { rows: string[]; after?: string | undefined; before?: string | undefined }[];
}

/** Returns what is stored under a name, and removes it. */
export function takeEdits(name: string): StoredEdits | undefined {
  const stored = readSaved(`edits:${name}`, 'sessionStorage');
  takeFromLastPage(`edits:${name}`);
  const { rows, placements, sentKeys = [], request } = stored ?? {};
  const isRow = (row: unknown): boolean =>
    isObject(row) && typeof row.key === 'string' && Array.isArray(row.cells) && row.cells.every(Array.isArray);
  const isPlacement = (each: unknown): boolean => isObject(each) && Array.isArray(each.rows);
  const isWhole =
    Array.isArray(rows) && rows.every(isRow) && Array.isArray(placements) && placements.every(isPlacement);
  const isRequest =
    isObject(request) &&
    [request.url, request.body, request.idempotencyKey].every((each) => typeof each === 'string') &&
    Array.isArray(request.rows) &&
    request.rows.every(isRow);
  return isWhole && (!request || isRequest) && Array.isArray(sentKeys) ? (stored as unknown as StoredEdits) : undefined;
}

export function storeEdits(name: string, edits: Edits, page: StoredPage): void {
  // If the storage is full, older edits must not be restored in place of these.
  takeFromLastPage(`edits:${name}`);
  const { unsaved } = edits;
  if (!unsaved.length && !page.sentKeys?.length && !page.request) return;
  const sent = page.request?.rows.flatMap(({ key }) => edits.rows.get(key) ?? []) ?? [];
  const placements = edits.placements.filter(({ isActive, isSaved }) => isActive && !isSaved);
  const placed = placements.flatMap(({ rows, after, before }) => [...rows, after ?? [], before ?? []].flat());
  const stored: StoredEdits = {
    ...page,
    rows: [...new Set([...unsaved, ...placed, ...sent])].map(({ key, base, cells, isNew, isRemoved }) => ({
      key,
      base,
      cells: [...cells].map(([field, { value, before }]) => [field, value, before]),
      isNew,
      isRemoved,
    })),
    placements: placements.map(({ rows, after, before }) => ({
      rows: rows.map(({ key }) => key),
      after: after?.key,
      before: before?.key,
    })),
  };
  save(`edits:${name}`, stored, 'sessionStorage');
}

/** Brings stored edits back. That is no step, because the page's listeners have seen these changes already. */
export function restoreEdits(edits: Edits, { rows, placements }: StoredEdits): void {
  for (const { key, base, cells, isNew, isRemoved } of rows) {
    const row = Object.assign(edits.track(key, base), { isNew: !!isNew, isRemoved: !!isRemoved });
    for (const [field, value, before] of cells) row.set(String(field), value, { value: before });
  }
  const rowWith = (key = ''): RowEdit | undefined => edits.rows.get(key);
  for (const { rows: keys, after, before } of placements) {
    const moved = keys.flatMap((key) => rowWith(key) ?? []);
    edits.placements.push({ rows: moved, after: rowWith(after), before: rowWith(before), isActive: true, holds: true });
  }
  edits.notify();
}
