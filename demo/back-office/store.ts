import { sql, type Generated, type Kysely, type SelectQueryBuilder } from 'kysely';
import { foldText } from '../../src/server/index.js';
import type { City } from '../cities.js';
import { CITY_FIELDS, openCities } from '../database.js';
import type { Place } from './places.js';
import type { CityValues } from './rules.js';

export interface StoredCity extends CityValues {
  id: number;
  /** Goes up with each change. A change names the version that its author saw, and fails if that is not the last. */
  version: number;
}

interface Schema {
  cities: CityValues & {
    id: Generated<number>;
    version: Generated<number>;
    name_folded: string;
    country_folded: string;
  };
  /** Who last changed or deleted a city. */
  authors: { city: number; author: string };
}

export type CitySelect = SelectQueryBuilder<Schema, 'cities', object>;

export const STORED_FIELDS = [...CITY_FIELDS, 'version'] as const;

/** Degrees within which two coordinates are the same. The table shows two decimal places. */
const SAME_PLACE = 0.006;

const withFolded = <Values extends CityValues>(
  city: Values,
): Values & Record<`${'name' | 'country'}_folded`, string> => ({
  ...city,
  name_folded: foldText(city.name),
  country_folded: foldText(city.country),
});

/** The cities in a SQLite database of their own, in memory. */
export class Store {
  private constructor(private readonly db: Kysely<Schema>) {}

  static async open(cities: readonly City[]): Promise<Store> {
    const db = await openCities<Schema>(cities);
    const statements = [
      sql`create table authors (city integer primary key, author text not null)`,
      sql`create index by_population on cities (population desc)`,
      sql`create index by_country on cities (country, population desc)`,
      sql`create index by_name on cities (name_folded)`,
    ];
    for (const statement of statements) await statement.execute(db);
    return new Store(db);
  }

  /** A select of the cities in a place, with no columns yet. */
  within({ country, size }: Place): CitySelect {
    let select = this.db.selectFrom('cities');
    if (country) select = select.where('country', '=', country);
    return size ? select.where('population', '>=', size.min).where('population', '<', size.max) : select;
  }

  find(id: number): Promise<StoredCity | undefined> {
    return this.db.selectFrom('cities').select(STORED_FIELDS).where('id', '=', id).executeTakeFirst();
  }

  async authorOf(id: number): Promise<string> {
    const row = await this.db.selectFrom('authors').select('author').where('city', '=', id).executeTakeFirst();
    return row?.author ?? 'Someone';
  }

  /** Whether a city other than `id` has that name, in that country and at that point. */
  async hasTwin(city: CityValues, id?: number): Promise<boolean> {
    return (await this.#namesakesOf(city)).some(
      (other) => other.id !== id && other.latitude === city.latitude && other.longitude === city.longitude,
    );
  }

  /** Whether a line of a file may be a stored city. An export may lack a coordinate, or have it rounded. */
  async mayHave(city: CityValues): Promise<boolean> {
    const fits = (given: number | null, stored: number | null): boolean =>
      given === null || (stored !== null && Math.abs(given - stored) < SAME_PLACE);
    return (await this.#namesakesOf(city)).some(
      (other) => fits(city.latitude, other.latitude) && fits(city.longitude, other.longitude),
    );
  }

  /** Runs `work` in a transaction. If it throws, nothing is changed. */
  atomically<Result>(work: (store: Store) => Promise<Result>): Promise<Result> {
    return this.db.transaction().execute((transaction) => work(new Store(transaction)));
  }

  /** Resolves to the new city's id. */
  async add(city: CityValues): Promise<number> {
    const { insertId } = await this.db.insertInto('cities').values(withFolded(city)).executeTakeFirstOrThrow();
    return Number(insertId);
  }

  /** Resolves to false, and changes nothing, if the city is gone or is no longer at that version. */
  async update(id: number, version: number, city: CityValues, author: string): Promise<boolean> {
    const { numUpdatedRows } = await this.db
      .updateTable('cities')
      .set({ ...withFolded(city), version: version + 1 })
      .where((eb) => eb.and({ id, version }))
      .executeTakeFirstOrThrow();
    return !!numUpdatedRows && this.#sign(id, author);
  }

  /** Resolves to false as `update` does. */
  async remove(id: number, version: number, author: string): Promise<boolean> {
    const { numDeletedRows } = await this.db
      .deleteFrom('cities')
      .where((eb) => eb.and({ id, version }))
      .executeTakeFirstOrThrow();
    return !!numDeletedRows && this.#sign(id, author);
  }

  async #namesakesOf({ name, country }: CityValues): Promise<Omit<StoredCity, 'version'>[]> {
    const select = this.db.selectFrom('cities').select(CITY_FIELDS).where('name_folded', '=', foldText(name));
    return (await select.execute()).filter((other) => other.country === country);
  }

  async #sign(city: number, author: string): Promise<true> {
    await this.db.replaceInto('authors').values({ city, author }).execute();
    return true;
  }
}
