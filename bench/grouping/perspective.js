// Perspective's engine runs in a worker. It is timed until it has given the first screen of numbers, with no drawing.
import { perspectiveTable } from '../perspective.js';
import { LEVELS } from './probe.js';

export async function mount(_host, rows) {
  const table = await perspectiveTable(rows);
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
