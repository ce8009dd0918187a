import { Kysely, SqliteDialect, type SqliteDatabase } from 'kysely';
import sqlite, { type BindValues } from 'node-sqlite3-wasm';

/** A database in memory. The adapter gives node-sqlite3-wasm the shape of better-sqlite3, which Kysely expects. */
export function openSqlite<Schema>(): Kysely<Schema> {
  const raw = new sqlite.Database();
  const database: SqliteDatabase = {
    close: () => raw.close(),
    prepare: (sql) => ({
      reader: /^\s*(select|with)\b/i.test(sql),
      all: (values) => raw.all(sql, values as BindValues),
      run: (values) => raw.run(sql, values as BindValues),
      iterate: (values) => raw.all(sql, values as BindValues).values(),
    }),
  };
  return new Kysely<Schema>({ dialect: new SqliteDialect({ database }) });
}
