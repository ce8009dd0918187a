// Perspective's engine runs in a worker. It is timed until it has given the screen's rows, with no drawing.
import { perspectiveTable } from '../perspective.js';

export async function mount(_host, rows, field) {
  const table = await perspectiveTable(rows, { index: 'id' });
  const view = await table.view({ sort: [[field, 'asc']] });
  let start = 0;
  const screen = () => view.to_columns({ start_row: start, end_row: start + 16 });
  await screen();
  return {
    async scrollTo(position) {
      start = position;
      return screen();
    },
    async update(update) {
      await table.update(update);
      return screen();
    },
  };
}
