import { Hono } from 'hono';
import { setTimeout as pause } from 'node:timers/promises';
import type { EditChanges } from '../../../src/data/editing/submission.js';

const MAX_PRICE = 1000;

/** Checks the rows of the example that saves row by row. It stores nothing, so a new row keeps its temporary key. */
export const prices = new Hono().post('/prices/save', async (c) => {
  const { add, update } = Object(await c.req.json().catch(() => undefined)) as Partial<EditChanges>;
  if (!Array.isArray(add) || !Array.isArray(update)) return c.text('The body must be the changes of a table.', 400);
  await pause(600);
  const rows = [...add.map((values) => ({ key: values.id, values })), ...update];
  if (rows.some(({ values }) => values.price === 0)) return c.body(null, 503);
  const refused = rows.filter(({ values }) => Number(values.price) > MAX_PRICE);
  const errors = refused.map(({ key }) => [key, { price: `Prices above ${MAX_PRICE} need approval.` }]);
  return refused.length ? c.json({ errors: Object.fromEntries(errors) as object }, 422) : c.body(null, 204);
});
