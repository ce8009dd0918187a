// Decides where edited, added and moved rows stand among a server's rows, of which only some are known.
import type { Arrangement, PatchedResult } from '../remote/patched-result.js';
import { PLAIN_LIST, type Spot } from '../remote/sightings.js';
import type { Edits } from './edits.js';
import type { RowEdit } from './row-edit.js';

/** The rows that are shown before one of the server's, wherever the server has them. `null` puts a row last. */
export type Pins = Map<RowEdit, Spot | null>;

interface Slot {
  rows: RowEdit[];
}

/**
 * Replays the placements. A new row whose neighbour has not been seen goes last, and a moved one stays where it is.
 *
 * @param heldAdditions - The added rows that stay where the user put them, even once they are saved.
 */
export function arrangeRemote(
  edits: Edits,
  { sightings, query }: PatchedResult,
  pins: Pins,
  heldAdditions: ReadonlySet<RowEdit>,
): Arrangement {
  const tail: Slot = { rows: [] };
  const slotOf = new Map<RowEdit, Slot>();
  const pinned: [Slot, Spot][] = [];
  const own: [RowEdit, Slot, Spot][] = [];
  const put = (row: RowEdit, slot: Slot): void => {
    slot.rows.push(row);
    slotOf.set(row, slot);
  };
  for (const [row, spot] of pins) {
    const slot = spot ? { rows: [] } : tail;
    if (spot) pinned.push([slot, spot]);
    put(row, slot);
  }
  for (const row of edits.rows.values()) {
    const seen = sightings.get(row.key);
    const slot: Slot = { rows: [] };
    if (seen) own.push([row, slot, seen]);
    if (slotOf.has(row)) continue;
    if (seen) put(row, slot);
    else if (row.isShown && (row.isNew || row.isGone)) put(row, tail);
  }
  for (const { rows, after, before, isActive, isSaved, holds } of edits.placements) {
    if (!isActive) continue;
    const neighbour = [after, before].find((row) => row && slotOf.has(row));
    const applies = (holds || !(isSaved || query.sort.length)) && (!!neighbour || !(after ?? before));
    const moving = new Set(rows.filter((row) => row.isNew || heldAdditions.has(row) || applies));
    for (const slot of new Set([...moving].map((row) => slotOf.get(row))))
      if (slot) slot.rows = slot.rows.filter((row) => !moving.has(row));
    const slot = neighbour ? slotOf.get(neighbour)! : tail;
    const at = neighbour ? slot.rows.indexOf(neighbour) + Number(neighbour === after) : slot.rows.length;
    slot.rows = slot.rows.slice(0, at).concat([...moving], slot.rows.slice(at));
    for (const row of moving) slotOf.set(row, slot);
  }

  const shown = ({ rows }: Slot): RowEdit[] => rows.filter((row) => row.isShown);
  const splices: Arrangement['splices'] = [];
  for (const [slot, { list, index }] of pinned) splices.push({ list, index, drops: 0, rows: shown(slot) });
  for (const [row, slot, { list, index }] of own) {
    const rows = shown(slot);
    if (rows.length !== 1 || rows[0] !== row) splices.push({ list, index, drops: 1, rows });
  }
  return { splices, tail: shown(tail) };
}

/**
 * Pins rows in a newer result of the same query, next to the rows that they stand beside now.
 *
 * @param drawn - The keys of the rows on screen, from top to bottom.
 * @param heldRow - Returns the row with a key, if it is to keep its place.
 */
export function carryPlaces(
  [old, oldPins]: [PatchedResult, Pins],
  [fresh, pins]: [PatchedResult, Pins],
  drawn: readonly string[],
  heldRow: (key: string) => RowEdit | undefined,
): void {
  // A row that has been changed may have been sorted far away, so it says nothing of its old neighbours' places.
  const steady = (key: string, list: string): boolean =>
    !heldRow(key) && !old.patches.has(key) && [old, fresh].every((each) => each.sightings.get(key)?.list === list);
  pins.clear();
  for (const [at, key] of drawn.entries()) {
    const row = heldRow(key);
    const spot = row && (oldPins.has(row) ? oldPins.get(row) : old.sightings.get(key));
    if (!row || spot === undefined) continue;
    // The row's group may have gone with it.
    if (!spot || !fresh.counts.has(spot.list)) {
      if (row.change) pins.set(row, null);
      continue;
    }
    const { list } = spot;
    const above = drawn.slice(0, at).findLast((other) => steady(other, list));
    const neighbour = above ?? drawn.slice(at + 1).find((other) => steady(other, list));
    const index =
      neighbour === undefined ? spot.index : fresh.sightings.get(neighbour)!.index + Number(neighbour === above);
    pins.set(row, { list, index });
  }
  fresh.touch();
  if (!fresh.isPlain) return;

  // If the other rows have moved down, a pinned row that was not seen has probably gone to an earlier page.
  const anchor = drawn.find((key) => steady(key, PLAIN_LIST));
  const [from, to] = [old, fresh].map((each) => (anchor === undefined ? 0 : (each.placeOf(anchor)?.index ?? 0)));
  const lost = [...pins.keys()].filter(({ key }) => !fresh.sightings.get(key));
  let index = 0;
  for (const { key } of lost.slice(0, Math.max(to! - from!, 0))) {
    while (fresh.sightings.keyAt({ list: PLAIN_LIST, index }) !== undefined) index++;
    if (index < fresh.sightings.get(anchor!)!.index) fresh.sightings.set(key, { list: PLAIN_LIST, index });
  }
  fresh.touch();
}
