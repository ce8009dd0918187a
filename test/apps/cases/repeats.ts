import assert from 'node:assert/strict';
import { test } from 'node:test';
import { changed, FIG, PRODUCTS, without } from '../shop.js';
import { NOTICE } from '../user.js';

/** One action reaches the server once, with a method and a token that the framework accepts. */
export function repeatCases({ visit, stored, databaseHolds, testIn }) {
  test('a double click on Save creates one product', async () => {
    const user = await visit('/products/create', { slowLink: true });
    await user.fill(FIG);
    await user.onSlowLink(() => user.click('#save', { count: 2 }));
    await user.sees('#product-6 th', 'Fig');
    assert.equal(user.writes.length, 1);
    assert.equal((await stored()).length, PRODUCTS.length + 1);
  });

  test('a double click on Save in the panel sends one request', async () => {
    const user = await visit('/products', { slowLink: true });
    await user.openRow(5);
    await user.fill({ name: 'Mallet' });
    await user.onSlowLink(() => user.click('#save', { count: 2 }));
    await user.sees('#product-5 th', 'Mallet');
    // Requests leave in order, so a second save would have left before this one.
    await user.openRow(1);
    assert.equal(user.writes.length, 1);
  });

  test('Enter, pressed twice, creates one product', async () => {
    const user = await visit('/products/create', { slowLink: true });
    await user.fill(FIG);
    await user.onSlowLink(async () => {
      await user.page.keyboard.press('Enter');
      await user.page.keyboard.press('Enter');
    });
    await user.sees('#product-6 th', 'Fig');
    assert.equal(user.writes.length, 1);
    assert.equal((await stored()).length, PRODUCTS.length + 1);
  });

  testIn('Rails', 'Laravel')('method="put" is sent once, though the reply is a 302', async () => {
    const user = await visit('/products/2/edit');
    await user.fill({ price: '8' });
    await user.click('#put');
    assert.equal(await user.firstOutcome(), 'success');
    assert.deepEqual(user.writes, ['POST /products/2']);
    await databaseHolds(changed(2, { price: 8 }));
  });

  testIn('Rails', 'Laravel')('method="delete" is sent once, though the reply is a 302', async () => {
    const user = await visit('/products');
    await user.click('#product-2 .delete');
    assert.equal(await user.firstOutcome(), 'success');
    assert.deepEqual(user.writes, ['POST /products/2']);
    await user.sees('tr th', 'Apple, Cherry, Date, Hammer');
    await databaseHolds(without(2));
  });

  for (const [method, path, control, rows] of [
    ['PUT', '/products/2/edit', '#put', PRODUCTS],
    ['PATCH', '/products', '#product-2 [type=checkbox]', changed(2, { available: 0 })],
    ['DELETE', '/products', '#product-2 .delete', without(2)],
  ]) {
    testIn('Django')(`${method} passes the CSRF check`, async () => {
      const user = await visit(path);
      await user.click(control);
      assert.equal(await user.firstOutcome(), 'success');
      assert.deepEqual(user.writes, [`${method} /products/2`]);
      await user.sees('#flash', /^Banana was/);
      await databaseHolds(rows);
    });
  }

  testIn('Django')("a DELETE that is repeated after DeleteView's 302 ends in a notice", async () => {
    const user = await visit('/products', { refusal: 405 });
    await user.page.$eval('#product-2 .delete', (link) => link.setAttribute('url', '/products/2/delete'));
    await user.click('#product-2 .delete');
    await user.sees(NOTICE, /\w/);
    assert.deepEqual(user.writes, ['DELETE /products/2/delete', 'DELETE /products']);
    await databaseHolds(without(2));
  });
}
