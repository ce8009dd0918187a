import { sql, type Kysely } from 'kysely';
import { foldText, type TableOptions } from '../src/server/index.js';
import { cities, type City } from './cities.js';
import { openSqlite } from './sqlite.js';

interface Schema {
  cities: City & { name_folded: string; country_folded: string };
}

export const CITY_FIELDS = ['id', 'name', 'country', 'population', 'latitude', 'longitude'] as const;

export const cityTable: TableOptions = {
  key: 'id',
  columns: {
    name: { folded: 'name_folded' },
    country: { folded: 'country_folded' },
    population: { type: 'number' },
    latitude: { type: 'number' },
    longitude: { type: 'number' },
  },
};

async function fill(): Promise<Kysely<Schema>> {
  const db = openSqlite<Schema>();
  await sql`create table cities (
    id integer primary key, name text, country text, population integer, latitude real, longitude real,
    name_folded text, country_folded text
  )`.execute(db);
  for (let at = 0; at < cities.length; at += 2000) {
    const rows = cities
      .slice(at, at + 2000)
      .map((city) => ({ ...city, name_folded: foldText(city.name), country_folded: foldText(city.country) }));
    await db.insertInto('cities').orIgnore().values(rows).execute();
  }
  return db;
}

let filled: Promise<Kysely<Schema>> | undefined;

/** The cities in SQLite. It is filled when it is first asked for, so that the demo starts at once. */
export const database = (): Promise<Kysely<Schema>> => (filled ??= fill());
