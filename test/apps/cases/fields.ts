import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { changed, PRODUCTS, without } from '../shop.js';
import { field, temporaryFolder } from '../user.js';

/** A request carries the fields that the user meant, and no others. */
export function fieldCases({ app, visit, databaseHolds, testIn }) {
  test('Save changes the product, though a delete form is in the rendered region', async () => {
    const user = await visit('/products/2/edit');
    await user.fill({ name: 'Plantain' });
    await user.click('#save');
    await user.firstOutcome();
    await databaseHolds(changed(2, { name: 'Plantain' }));
    await user.sees('#flash', 'Plantain was saved.');
  });

  test('Save in the panel takes nothing from the forms of the rows', async () => {
    const user = await visit('/products');
    await user.openRow(3);
    await user.fill({ price: '8' });
    await user.click('#save');
    await user.sees('#flash', 'Cherry was saved.');
    await databaseHolds(changed(3, { price: 8 }));
  });

  test('the delete form deletes the product', async () => {
    const user = await visit('/products/2/edit');
    await user.click('#delete');
    await user.firstOutcome();
    await databaseHolds(without(2));
    await user.sees('#flash', 'Banana was deleted.');
  });

  test('after one row is cancelled, the next row that is opened is the one that is saved', async () => {
    const user = await visit('/products');
    await user.openRow(1);
    await user.cancel();
    await user.openRow(2);
    await user.fill({ price: '8' });
    await user.click('#save');
    await user.sees('#flash', /was saved/);
    await databaseHolds(changed(2, { price: 8 }));
  });

  test('cancelled text does not come back in the next row that is opened', async () => {
    const user = await visit('/products');
    await user.openRow(1);
    await user.fill({ price: '99' });
    await user.cancel();
    await user.openRow(2);
    assert.deepEqual([await user.valueOf(field('name')), await user.valueOf(field('price'))], ['Banana', '3']);
  });

  test('an x-ajax with a url inside the edit form is a plain POST, and saves nothing', async () => {
    const user = await visit('/products/2/edit');
    await user.fill({ price: '8' });
    await user.click('#show-preview');
    assert.equal(await user.firstOutcome(), 'success');
    await user.sees('#preview', 'Banana costs 8.');
    await databaseHolds(PRODUCTS);
  });

  test('ticking a checkbox saves it', async () => {
    const user = await visit('/products');
    await user.click('#product-3 [type=checkbox]');
    assert.equal(await user.firstOutcome(), 'success');
    await databaseHolds(changed(3, { available: 1 }));
  });

  test('unticking a checkbox saves it', async () => {
    const user = await visit('/products');
    await user.click('#product-2 [type=checkbox]');
    assert.equal(await user.firstOutcome(), 'success');
    await databaseHolds(changed(2, { available: 0 }));
    await user.sees('#status-2', 'Sold out');
  });

  test('an upload inside the edit form is a plain POST, and saves nothing', async (t) => {
    const file = join(temporaryFolder(t), 'banana.txt');
    writeFileSync(file, 'yellow');
    const user = await visit('/products/2/edit');
    await user.fill({ price: '8' });
    await (await user.page.waitForSelector('x-file-upload >>> input[type=file]')).uploadFile(file);
    assert.equal(await user.firstOutcome(), 'success');
    await user.sees('#photo', 'banana.txt has 6 bytes.');
    await databaseHolds(PRODUCTS);
  });

  test('a checkbox can be unticked and ticked again', async () => {
    const user = await visit('/products');
    await user.click('#product-2 [type=checkbox]');
    await user.sees('#status-2', 'Sold out');
    await user.click('#product-2 [type=checkbox]');
    assert.deepEqual(await user.outcomes(2), ['success', 'success']);
    await databaseHolds(PRODUCTS);
  });

  test('two rows are saved one after the other', async () => {
    const user = await visit('/products');
    for (const { id, name } of PRODUCTS.slice(0, 2)) {
      await user.openRow(id);
      await user.fill({ price: '8' });
      await user.click('#save');
      await user.sees('#flash', `${name} was saved.`);
    }
    await databaseHolds(PRODUCTS.map((row) => (row.id <= 2 ? { ...row, price: 8 } : row)));
  });

  testIn('Django')(
    'a poll that renders a formset of 120 rows keeps its address short, and the formset saves',
    async () => {
      await app.sql(`insert into products (id, name, category, price, available)
    select value, 'Nail', 'tools', 1, 1 from generate_series(6, 120)`);
      const user = await visit('/products/prices', { warning: /2,?000/ });
      const poll = await user.page.waitForRequest((request) => 'x-ajax-source' in request.headers());
      assert.ok(poll.url().length <= 2000, `The address has ${poll.url().length} characters.`);
      await user.replaceText('[name=form-119-price]', '8');
      await user.click('#save');
      await user.sees('h1', 'Products');
      assert.deepEqual(await app.sql('select id from products where price = 8'), [{ id: 120 }]);
    },
  );
}
