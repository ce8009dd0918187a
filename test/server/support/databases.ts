import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { openSqlite } from '../../../demo/sqlite.js';

const { POSTGRES_URL } = process.env;

/** For each database, a function that opens it and any reason to skip its tests. One connection keeps temporary tables. */
export const DATABASES = {
  SQLite: [() => openSqlite()],
  PostgreSQL: [
    () =>
      new Kysely({
        dialect: new PostgresDialect({
          pool: new pg.Pool({ connectionString: POSTGRES_URL, max: 1, idleTimeoutMillis: 0 }),
        }),
      }),
    !POSTGRES_URL && 'skipped: set POSTGRES_URL to run these',
  ],
};
