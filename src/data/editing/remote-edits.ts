import type { Arrangement, EditLayer, PatchedResult } from '../remote/patched-result.js';
import { PLAIN_LIST, type Spot } from '../remote/sightings.js';
import { groupReader } from '../reports/group-value.js';
import { parseLevel } from '../reports/levels.js';
import type { RowWindow, Summaries } from '../rows/row-model.js';
import type { Field } from '../values.js';
import type { Edits } from './edits.js';
import { arrangeRemote, carryPlaces, type Pins } from './remote-places.js';
import { RemoteTotals, type Difference } from './remote-totals.js';
import type { RowEdit } from './row-edit.js';
import { sameFields } from './row-values.js';
import type { Step } from './steps.js';

export interface RemoteEditsOptions {
  /** The rows that are on their way to be saved. */
  readonly saving: ReadonlySet<RowEdit>;
  /** Whether a result is the one on screen. The rows of any other may be older. */
  isShown(result: PatchedResult): boolean;
  fieldOf(columnId: string): Field;
  /** Returns a function that tells whether a row passes a result's filter, or undefined if only the server knows. */
  predictor(result: PatchedResult): (row: unknown) => boolean | undefined;
}

/** What is known of the edited rows within one result. */
interface Standing {
  pins: Pins;
  /** Each changed row as the server had it when it worked out the totals, or `null` if it had none. */
  counted: Map<RowEdit, unknown>;
  baselines: Map<string, Summaries>;
  /** The rows that were being saved while the server worked out the totals. */
  doubtful: Set<RowEdit>;
  totals?: { version: string; value: RemoteTotals };
}

/** Lays the user's edits over a server's rows. */
export class RemoteEdits implements EditLayer {
  version = 0;

  readonly #edits: Edits;
  readonly #options: RemoteEditsOptions;
  readonly #standings = new WeakMap<PatchedResult, Standing>();
  /** The rows that the user has changed since the last sort, filter or turn of the page. */
  #held = new Set<RowEdit>();
  /** Those of them that the user has added. */
  #heldAdditions = new Set<RowEdit>();
  /** The key that each added row had before it was saved. */
  readonly #addedAs = new Map<RowEdit, string>();
  /** The addresses and filters under which each row has been listed, for as long as it has the same values. */
  readonly #listings = new WeakMap<RowEdit, { data: unknown; scopes: Set<string> }>();

  constructor(edits: Edits, options: RemoteEditsOptions) {
    this.#edits = edits;
    this.#options = options;
  }

  rowOf(key: string): RowEdit | undefined {
    return this.#edits.rows.get(key);
  }

  /** Is told of each change of the edits. */
  changed(step?: Step): void {
    for (const { row } of step?.cells ?? []) this.#held.add(row);
    for (const row of step?.added ?? []) {
      this.#held.add(row);
      if (!row.isNew) continue;
      this.#heldAdditions.add(row);
      this.#addedAs.set(row, row.key);
    }
    this.version++;
  }

  /** Notes that a row is one of a result's. */
  listed({ scope }: PatchedResult, row: RowEdit, data = row.base): void {
    this.#listings.set(row, { data, scopes: this.#scopesOf(row, data).add(scope) });
  }

  arrived(result: PatchedResult, keys: Iterable<string>): void {
    const { sightings, patches } = result;
    let hasChanged = false;
    for (const key of keys) {
      const row = this.rowOf(key);
      const seen = sightings.get(key)?.data;
      if (row && seen) this.listed(result, row, seen);
      if (!row || row.isNew || !this.#options.isShown(result)) continue;
      const isGone = patches.removed.has(key);
      const data = patches.rows.get(key) ?? seen;
      if (!isGone && !data) continue;
      hasChanged ||= !!row.change && (isGone !== row.isGone || !(isGone || sameFields(data, row.base)));
      // A row that the user has removed needs no saving once the server has lost it too.
      if (isGone && row.isRemoved) row.markDeleted();
      else row.isGone = isGone;
      if (!isGone) row.rebase(data);
      this.version++;
    }
    if (hasChanged) this.#edits.notify();
  }

  /** Is told that newer answers are shown now. They have a saved row under the server's key, if that was never told. */
  renewed(result: PatchedResult): void {
    for (const [row, key] of this.#addedAs)
      if (!row.isNew && row.key === key && !result.patches.has(key) && !result.sightings.get(key)) row.isGone = true;
    this.arrived(result, this.#edits.rows.keys());
    this.version++;
  }

  /** Lets the saved rows go to where the server has them. */
  release(result?: PatchedResult): void {
    const pins = result && this.#standingIn(result).pins;
    this.#held = new Set([...this.#held].filter((row) => row.change));
    this.#heldAdditions = new Set([...this.#heldAdditions].filter((row) => row.isNew));
    for (const row of pins?.keys() ?? []) if (!row.change) pins!.delete(row);
    for (const placement of this.#edits.placements) if (placement.isSaved) placement.holds = false;
    this.version++;
  }

  /** Keeps the rows that the user has changed in their places on screen, and also the row `alsoHeld`. */
  keepPlaces(old: PatchedResult, fresh: PatchedResult, drawn: readonly string[], alsoHeld?: RowEdit): void {
    const heldRow = (key: string): RowEdit | undefined => {
      const row = this.rowOf(key);
      return row && (this.#held.has(row) || row === alsoHeld) ? row : undefined;
    };
    carryPlaces([old, this.#standingIn(old).pins], [fresh, this.#standingIn(fresh).pins], drawn, heldRow);
  }

  /** Shows a row at a place, or else last, whether the result has it or not. */
  pin(result: PatchedResult, row: RowEdit, spot: Spot | null): void {
    const { pins } = this.#standingIn(result);
    if (!spot || !pins.has(row)) pins.set(row, spot);
    this.#held.add(row);
    this.version++;
  }

  arrange(result: PatchedResult): Arrangement {
    const { pins, baselines, doubtful } = this.#standingIn(result);
    // The edits may have been discarded, with all their records.
    for (const row of pins.keys()) if (this.rowOf(row.key) !== row) pins.delete(row);
    if (!baselines.size) for (const row of this.#options.saving) doubtful.add(row);
    return arrangeRemote(this.#edits, result, pins, this.#heldAdditions);
  }

  withTotals(result: PatchedResult, window: RowWindow): RowWindow {
    return this.totalsOf(result).apply(window, (path) => result.growthOf(path));
  }

  totalsOf(result: PatchedResult): RemoteTotals {
    const standing = this.#standingIn(result);
    const { version, query } = result;
    if (standing.totals?.version !== version) {
      const { fieldOf } = this.#options;
      const value = new RemoteTotals(this.#differences(result), query.summaries ?? {}, fieldOf, standing.baselines);
      standing.totals = { version, value };
    }
    return standing.totals.value;
  }

  #scopesOf(row: RowEdit, data: unknown): Set<string> {
    const listing = this.#listings.get(row);
    return listing && sameFields(listing.data, data) ? listing.scopes : new Set();
  }

  #standingIn(result: PatchedResult): Standing {
    if (!this.#standings.has(result))
      this.#standings.set(result, { pins: new Map(), counted: new Map(), baselines: new Map(), doubtful: new Set() });
    return this.#standings.get(result)!;
  }

  #differences(result: PatchedResult): Difference[] {
    const { sightings, patches, scope } = result;
    const { counted, doubtful } = this.#standingIn(result);
    const listOf = this.#listFinder(result);
    let predict: ((row: unknown) => boolean | undefined) | undefined;
    const differences: Difference[] = [];
    for (const row of this.#edits.rows.values()) {
      const seen = sightings.get(row.key);
      if (!row.change && !counted.has(row) && !patches.has(row.key)) continue;
      if (seen?.data && !counted.get(row)) counted.set(row, seen.data);
      else if (!counted.has(row) && (row.isNew ? row.change : row.isGone && !patches.has(row.key)))
        counted.set(row, null);
      // A row that has come back under a new key was counted under its old one, whose removal is listed below.
      if (row.isNew && !seen && !patches.has(row.key) && counted.has(row)) counted.set(row, null);
      const isUnseen = !counted.has(row);
      let isWithin: boolean | undefined = true;
      if (isUnseen && !this.#scopesOf(row, row.base).has(scope)) {
        predict ??= result.hasSeenAll ? () => false : this.#options.predictor(result);
        isWithin = predict(row.base);
      }
      // The server may have counted a saved row that it has not listed with either of its values.
      if (isWithin === false || (isUnseen && !row.change)) continue;
      differences.push({
        list: listOf(row),
        before: isUnseen ? row.base : counted.get(row),
        after: row.isShown ? row.data : undefined,
        isUncertain: !isWithin || (doubtful.has(row) && !counted.get(row)),
      });
    }
    for (const key of patches.removed) {
      const seen = !this.rowOf(key) && sightings.get(key);
      if (seen) differences.push({ list: seen.list, before: seen.data, after: undefined, isOutside: true });
    }
    return differences;
  }

  /** Returns a function that gives the group in which a row is counted. One that has not been seen goes by its values. */
  #listFinder(result: PatchedResult): (row: RowEdit) => string {
    const readers = (result.query.groupBy ?? []).map((level) => {
      const { columnId, unit } = parseLevel(level);
      return groupReader(this.#options.fieldOf(columnId), unit);
    });
    if (!readers.length) return () => PLAIN_LIST;
    const shownIn = new Map<string, string>();
    for (const list of result.counts.keys())
      for (const { rows } of result.splicesOf(list)) for (const { key } of rows) shownIn.set(key, list);
    return (row) =>
      result.sightings.get(row.key)?.list ??
      shownIn.get(row.key) ??
      (row.isNew ? PLAIN_LIST : JSON.stringify(readers.map((read) => read(row.base, -1))));
  }
}
