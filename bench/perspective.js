// Runs in the page, whose server has Perspective at this address.
const ADDRESS = '/perspective.js';
const PART = 100_000;

const typeOf = (name, value) =>
  typeof value === 'string' ? 'string' : /amount|score/.test(name) ? 'float' : 'integer';

/** Resolves to a table of Perspective that has these rows. */
export async function perspectiveTable(rows, options) {
  const { default: perspective } = await import(/* @vite-ignore */ ADDRESS);
  const schema = Object.fromEntries(Object.entries(rows[0]).map(([name, value]) => [name, typeOf(name, value)]));
  const table = await (await perspective.worker()).table(schema, options);
  for (let at = 0; at < rows.length; at += PART) await table.update(rows.slice(at, at + PART));
  await table.size();
  return table;
}
