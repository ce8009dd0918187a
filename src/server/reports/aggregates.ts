// The SQL for each summary, and the reading of its result.
import { roundSum } from '../../data/reports/round-sum.js';
import { sortValue, unlessBlank, type QueryContext } from '../table-context.js';
import type { Value } from '../table-dialects.js';
import { exactValue, readValue } from './group-keys.js';
import type { Summary } from './plan.js';

export interface Aggregate {
  /** The id of the column. */
  id: string;
  /** The expressions to select. */
  parts: Value[];
  /** Makes the summary from the results of `parts`. */
  read(results: unknown[]): unknown;
  /** The expression that orders groups by this summary. */
  order: Value;
}

function sumOrMean(context: QueryContext, { id, spec, name }: Summary): Aggregate {
  const { sql, dialect } = context;
  const column = unlessBlank(context, spec, sql.ref(spec.column));
  const sum = dialect.sum(column);
  const magnitude = sql`sum(abs(cast(${column} as double precision)))`;
  const count = sql`count(${column})`;
  const rounded = dialect.roundedSum(sum, magnitude);
  return {
    id,
    parts: [sum, magnitude, count],
    read(results) {
      const [total, size, values] = results.map(Number) as [number, number, number];
      return values ? roundSum(total, size) / (name === 'avg' ? values : 1) : null;
    },
    order: sql`case when ${count} > 0 then ${rounded} / ${name === 'avg' ? count : sql.lit(1)} end`,
  };
}

function extreme(context: QueryContext, { id, spec, name }: Summary): Aggregate {
  const { sql, dialect } = context;
  const value = exactValue(context, spec);
  const extremeOf = (each: Value): Value => sql`${sql.raw(name === 'min' ? 'min' : 'max')}(${each})`;
  const read = ([result]: unknown[]): unknown => readValue(spec, result);
  if (spec.type === 'text') {
    // The exact text travels with the text that it is sorted by.
    const order = extremeOf(unlessBlank(context, spec, dialect.pair(sortValue(context, spec), value)));
    return { id, parts: [dialect.secondOf(order)], read, order };
  }
  const order = extremeOf(value);
  if (spec.type !== 'date') return { id, parts: [order], read, order };
  if (!spec.instants) return { id, parts: [dialect.isoText(order)], read, order };
  return { id, parts: [order], read: ([time]) => (time == null ? null : new Date(Number(time)).toJSON()), order };
}

export function aggregateOf(context: QueryContext, summary: Summary): Aggregate {
  const { sql } = context;
  const { id, spec, name } = summary;
  if (name === 'sum' || name === 'avg') return sumOrMean(context, summary);
  if (name === 'min' || name === 'max') return extreme(context, summary);
  const order =
    name === 'count'
      ? sql`count(${unlessBlank(context, spec, sql.lit(1))})`
      : sql`count(distinct ${exactValue(context, spec)})`;
  return { id, parts: [order], read: ([count]) => Number(count), order };
}
