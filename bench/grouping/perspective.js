// Perspective's engine runs in a worker. It is timed until it has given the first screen of numbers, with no drawing.
import { LEVELS } from './probe.js';

const PART = 100_000;

export async function mount(_host, rows) {
  const address = '/perspective.js';
  const { default: perspective } = await import(/* @vite-ignore */ address);
  const typeOf = (name, value) =>
    typeof value === 'string' ? 'string' : /amount|score/.test(name) ? 'float' : 'integer';
  const schema = Object.fromEntries(Object.entries(rows[0]).map(([name, value]) => [name, typeOf(name, value)]));
  const table = await (await perspective.worker()).table(schema);
  for (let at = 0; at < rows.length; at += PART) await table.update(rows.slice(at, at + PART));
  await table.size();
  return {
    async group(across) {
      const view = await table.view({
        group_by: LEVELS,
        split_by: across ? [across] : [],
        columns: ['amount', 'score'],
        aggregates: { amount: 'sum', score: 'avg' },
      });
      const screen = Object.values(await view.to_columns({ end_row: 16, end_col: 10 })).flat();
      return screen.flatMap((value) => (typeof value === 'number' ? [String(value), value.toFixed(2)] : []));
    },
  };
}
