/** A place among a server's rows. */
export interface Spot {
  /** The path of the innermost group as JSON, or `PLAIN_LIST`. */
  readonly list: string;
  readonly index: number;
}

export interface Sighting extends Spot {
  /** The row as the server has sent it. It is absent while the place is only presumed from an earlier answer. */
  readonly data?: unknown;
}

/** The one list of a result that has no groups. */
export const PLAIN_LIST = '[]';

/** The number of rows beyond which the oldest are forgotten. */
const MAX_SIGHTINGS = 20_000;

const idOf = ({ list, index }: Spot): string => index + list;

/** Remembers where in one result the rows were seen, by their keys. */
export class Sightings {
  readonly #byKey = new Map<string, Sighting>();
  readonly #keys = new Map<string, string>();

  get(key: string): Sighting | undefined {
    return this.#byKey.get(key);
  }

  entries(): Iterable<[key: string, Sighting]> {
    return this.#byKey;
  }

  keyAt(spot: Spot): string | undefined {
    return this.#keys.get(idOf(spot));
  }

  /** Notes a row's place. The row that was there before is no longer known to be anywhere. */
  set(key: string, sighting: Sighting): void {
    this.#delete(key);
    this.#delete(this.keyAt(sighting));
    this.#byKey.set(key, sighting);
    this.#keys.set(idOf(sighting), key);
  }

  /** Makes room by forgetting the oldest rows, except for those that `isNeeded` names. */
  trim(isNeeded: (key: string) => boolean): void {
    let excess = this.#byKey.size - MAX_SIGHTINGS;
    for (const key of this.#byKey.keys()) {
      if (excess-- <= 0) return;
      if (!isNeeded(key)) this.#delete(key);
    }
  }

  #delete(key?: string): void {
    const old = key === undefined ? undefined : this.#byKey.get(key);
    if (!old) return;
    this.#byKey.delete(key!);
    this.#keys.delete(idOf(old));
  }
}
