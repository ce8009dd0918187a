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
    name: { folded: 'name_folded', groupable: true, summaries: ['count'] },
    country: { folded: 'country_folded', groupable: true, summaries: ['count-distinct'] },
    population: { type: 'number', groupable: true, summaries: ['sum', 'avg', 'min', 'max'] },
    latitude: { type: 'number', groupable: true },
    longitude: { type: 'number', groupable: true },
  },
};

/** A new database in memory, whose table `cities` has those. */
export async function openCities<Tables>(all: readonly City[]): Promise<Kysely<Tables>> {
  const db = openSqlite<Tables>();
  const rows = all.map((city) => [
    ...CITY_FIELDS.map((field) => city[field]),
    foldText(city.name),
    foldText(city.country),
  ]);
  // With autoincrement no new city gets the id of a deleted one, which an open editor may still hold.
  await sql`create table cities (
    id integer primary key autoincrement, name text not null, country text not null, population integer not null,
    latitude real, longitude real, name_folded text not null, country_folded text not null, version integer not null default 1
  )`.execute(db);
  await sql`insert into cities select value->>0, value->>1, value->>2, value->>3, value->>4, value->>5, value->>6, value->>7, 1
    from jsonb_each(${JSON.stringify(rows)})`.execute(db);
  return db;
}

let filled: Promise<Kysely<Schema>> | undefined;

/** The cities in SQLite. It is filled when it is first asked for, so that the demo starts at once. */
export const database = (): Promise<Kysely<Schema>> => (filled ??= openCities(cities));
