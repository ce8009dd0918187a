import assert from 'node:assert/strict';
import { after, before, beforeEach, test } from 'node:test';
import { Application } from './servers.js';
import { User } from './user.js';

/** Apple and Banana cost the same, so a reply cannot tell the one's price field from the other's by its value. */
export const PRODUCTS = [
  { id: 1, name: 'Apple', category: 'fruit', price: 3, available: 1 },
  { id: 2, name: 'Banana', category: 'fruit', price: 3, available: 1 },
  { id: 3, name: 'Cherry', category: 'fruit', price: 1, available: 0 },
  { id: 4, name: 'Date', category: 'fruit', price: 1, available: 1 },
  { id: 5, name: 'Hammer', category: 'tools', price: 9, available: 1 },
];
export const FIG = { name: 'Fig', category: 'fruit', price: '7' };

export const changed = (id, values) => PRODUCTS.map((row) => (row.id === id ? { ...row, ...values } : row));
export const without = (...ids) => PRODUCTS.filter(({ id }) => !ids.includes(id));

/** Starts a framework's shop for the enclosing suite, and gives each test a database that holds `PRODUCTS`. */
export function useShop(name) {
  const app = new Application(name);
  before(() => app.start());
  after(() => app.stop());
  beforeEach(() => {
    const rows = PRODUCTS.map((row) => `('${Object.values(row).join("', '")}')`);
    return app.sql(`begin; delete from products; delete from sqlite_sequence where name = 'products';
      insert into products (${Object.keys(PRODUCTS[0])}) values ${rows}; commit`);
  });

  const stored = () => app.sql('select id, name, category, price, available from products order by id');
  return {
    name,
    app,
    stored,
    visit: (path, options) => User.visit(app, path, options),
    databaseHolds: async (rows) => assert.deepEqual(await stored(), rows),
    /** Gives `test` in the frameworks that are named, and a function that does nothing in the others. */
    testIn: (...names) => (names.includes(name) ? test : () => {}),
  };
}
