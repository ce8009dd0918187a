import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { importCsv, validateValues, type ImportColumn, type ImportedRow } from '../../src/server/index.js';
import type { Office } from './office.js';
import { cityFrom, duplicateOf, FIELDS, LABELS, RULES, type Field } from './rules.js';
import type { Store } from './store.js';

const COLUMNS: Record<Field, ImportColumn> = {
  name: { headings: ['City', 'City name', 'Town'], required: true },
  country: { headings: ['Country', 'Country name', 'Country code'], required: true },
  population: { headings: ['Population', 'Inhabitants', 'Pop'], type: 'integer', required: true },
  latitude: { headings: ['Lat'], type: 'number' },
  longitude: { headings: ['Lon', 'Lng', 'Long'], type: 'number' },
};

/** Milliseconds of work after which the server turns to its other requests. */
const SLICE = 20;

/** Adds a line as a city, or says why not. */
async function take(store: Store, { values, problems }: ImportedRow<Field>): Promise<string[]> {
  if (problems.length) return problems;
  const { value, messages } = await validateValues(values, RULES);
  if (!value)
    return FIELDS.flatMap((field) => (messages[field] ?? []).map((message) => `${LABELS[field]}: ${message}`));
  const city = cityFrom(value);
  if ('problems' in city) return Object.values(city.problems);
  if (await store.mayHave(city)) return [duplicateOf(city)];
  await store.add(city);
  return [];
}

/** One file on its way into the database. Each line is added or refused by itself. */
export class ImportJob {
  readonly id = randomUUID();
  readonly total: number;
  /** The headings that name nothing which a city has. */
  readonly ignored: string[];
  readonly refused: { line: number; cause: string; text: string }[] = [];
  added = 0;
  state: 'running' | 'done' | 'failed' = 'running';

  readonly #rows: ImportedRow<Field>[];

  /** Throws a `CsvError` for a file that cannot be read. */
  constructor(
    readonly fileName: string,
    bytes: Uint8Array,
    decimal?: '.' | ',',
  ) {
    ({ rows: this.#rows, ignored: this.ignored } = importCsv(bytes, { columns: COLUMNS, decimal }));
    this.total = this.#rows.length;
  }

  async run(office: Office): Promise<void> {
    try {
      const store = await office.store;
      let pauseAt = 0;
      for (const row of this.#rows.splice(0)) {
        if (performance.now() > pauseAt) {
          await nextTurn();
          pauseAt = performance.now() + SLICE;
        }
        const causes = await take(store, row);
        if (causes.length) this.refused.push({ line: row.line, cause: causes.join(' '), text: row.text.slice(0, 200) });
        else this.added++;
      }
      this.state = 'done';
    } catch (error) {
      console.error(error);
      this.state = 'failed';
    }
    if (this.added) await office.changed();
  }
}
