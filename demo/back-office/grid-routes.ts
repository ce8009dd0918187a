// Saves what the user has changed in the table's cells.
import { Hono } from 'hono';
import { RequestError, validateValues } from '../../src/server/index.js';
import { wholeNumber } from './city-routes.js';
import type { ChangedIds, Env, Office } from './office.js';
import { cityFrom, duplicateOf, FIELDS, RULES, type CityValues } from './rules.js';
import type { Store, StoredCity } from './store.js';

type Values = Record<string, unknown>;

/** What an `x-cell-editing` posts. */
interface Changes {
  add: Values[];
  update: { key: string; values: Values; before: Values }[];
  remove: string[];
  versions: Values;
}

type Saved = Required<ChangedIds>;

const MAX_ROWS = 10_000;
/** The number of requests that are remembered, so that a repeated one changes nothing. */
const MAX_REMEMBERED = 1000;

/** Ends the transaction of a request, which is saved as a whole or not at all. */
class Refusal extends Error {
  constructor(
    readonly status: 409 | 422,
    readonly body: object,
  ) {
    super('The changes are refused.');
  }
}

const isValues = (value: unknown): value is Values => typeof value === 'object' && value !== null;

function readChanges(body: unknown): Changes {
  const {
    add = [],
    update = [],
    remove = [],
    versions = {},
  } = (isValues(body) ? body : { add: null }) as Partial<Changes>;
  const isWellFormed =
    [add, update, remove].every(Array.isArray) &&
    [versions, ...add, ...update.flatMap((each) => [each?.values, each?.before])].every(isValues);
  if (!isWellFormed) throw new RequestError('Send JSON of the form { add, update, remove }.');
  if (add.length + update.length + remove.length > MAX_ROWS)
    throw new RequestError(`Save no more than ${MAX_ROWS} cities at once.`, 413);
  return { add, update, remove, versions };
}

/** Checks a row by the rules that the form and the import have too. */
async function check(store: Store, row: Values, id?: number): Promise<CityValues | { problems: object }> {
  const texts = Object.fromEntries(FIELDS.map((field) => [field, String(row[field] ?? '')]));
  const { value, messages } = await validateValues(texts, RULES);
  if (!value) return { problems: messages };
  const city = cityFrom(value);
  return 'problems' in city || !(await store.hasTwin(city, id)) ? city : { problems: { name: duplicateOf(city) } };
}

/** Whether someone has changed a field since the user saw it, and to something else than the user wants. */
const hasConflict = (stored: StoredCity, { values, before }: Changes['update'][number]): boolean =>
  FIELDS.some((field) => field in values && ![before[field] ?? null, values[field]].includes(stored[field]));

async function save(store: Store, { add, update, remove, versions }: Changes, author: string): Promise<Saved> {
  const saved: Saved = { added: [], updated: [], removed: [] };
  const conflicts = { rows: [] as StoredCity[], remove: [] as string[] };
  const errors = new Map<string, object>();
  for (const key of remove) {
    const stored = await store.find(wholeNumber(key));
    if (!stored) continue;
    if (await store.remove(stored.id, wholeNumber(versions[key]), author)) saved.removed.push(stored.id);
    else conflicts.rows.push(stored);
  }
  for (const change of update) {
    const stored = await store.find(wholeNumber(change.key));
    if (!stored) conflicts.remove.push(change.key);
    else if (hasConflict(stored, change)) conflicts.rows.push(stored);
    else {
      const city = await check(store, { ...stored, ...change.values }, stored.id);
      if ('problems' in city) errors.set(change.key, city.problems);
      else if (await store.update(stored.id, stored.version, city, author)) saved.updated.push(stored.id);
    }
  }
  for (const row of add) {
    const city = await check(store, row);
    if ('problems' in city) errors.set(String(row.id), city.problems);
    else saved.added.push(await store.add(city));
  }
  if (conflicts.rows.length || conflicts.remove.length) throw new Refusal(409, conflicts);
  if (errors.size) throw new Refusal(422, { errors: Object.fromEntries(errors) });
  return saved;
}

export function gridRoutes(office: Office): Hono<Env> {
  /** What each request has saved, by its `Idempotency-Key`. The table sends it again if a reply was lost. */
  const remembered = new Map<string, Saved>();

  return new Hono<Env>().post('/', async (c) => {
    const { store, session } = c.var;
    const changes = readChanges(await c.req.json().catch(() => undefined));
    const key = c.req.header('Idempotency-Key')?.slice(0, 100) ?? crypto.randomUUID();
    try {
      const saved = await store.atomically(async (within) => {
        if (!remembered.has(key)) remembered.set(key, await save(within, changes, session.name));
        return remembered.get(key)!;
      });
      if (remembered.size > MAX_REMEMBERED) remembered.delete(remembered.keys().next().value!);
      const { add, update, remove } = await office.changed(saved);
      // The table finds its new rows by their order.
      return c.json({ rows: [...add, ...update], remove });
    } catch (error) {
      if (error instanceof Refusal) return c.json(error.body, error.status);
      throw error;
    }
  });
}
