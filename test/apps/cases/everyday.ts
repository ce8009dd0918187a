import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PASSWORD } from '../servers.js';
import { FIG, PRODUCTS } from '../shop.js';
import { field } from '../user.js';

/** Signing in, creating, polling, and a view that answers with a fragment. */
export function everydayCases({ app, visit, stored, databaseHolds }) {
  async function signIn(password) {
    const user = await visit('/login', { signedIn: false });
    await user.page.type('[name=username]', 'clerk');
    await user.page.type('[name=password]', password);
    await user.click('#sign-in');
    return user;
  }

  test('signing in loads the list', async () => {
    const user = await signIn(PASSWORD);
    await user.sees('tr th', 'Apple, Banana, Cherry, Date, Hammer');
    assert.equal(user.path, '/products');
  });

  test('a wrong password is shown on the login form, and is no expired session', async () => {
    const user = await signIn('wrong');
    assert.equal(await user.firstOutcome(), 'success');
    await user.sees('#login [role=alert]', 'The name or the password is wrong.');
  });

  test('Save creates a product and loads the list', async () => {
    const user = await visit('/products/create');
    await user.fill(FIG);
    await user.click('#save');
    await user.sees('#product-6 th', 'Fig');
    assert.equal(user.path, '/products');
    await databaseHolds([...PRODUCTS, { ...FIG, id: 6, price: 7, available: 1 }]);
  });

  test('a product that was refused can be corrected and saved', async () => {
    const user = await visit('/products/create', { refusal: 422 });
    await user.fill({ ...FIG, name: ' ' });
    await user.click('#save');
    await user.page.waitForSelector(`${field('name')}[aria-invalid=true]`);
    await user.fill({ name: 'Fig' });
    await user.click('#save');
    await user.sees('#product-6 th', 'Fig');
    assert.equal((await stored()).length, PRODUCTS.length + 1);
  });

  test('a poll shows what changed in the database', async () => {
    const user = await visit('/');
    await app.sql('delete from products where id = 5');
    await user.sees('#count', '4 products');
  });

  test('a link opens a product in the panel', async () => {
    const user = await visit('/products');
    await user.openRow(5);
    assert.equal(await user.valueOf(field('name')), 'Hammer');
    assert.equal(user.path, '/products');
  });

  test('a view that reads X-Ajax-Source answers with a fragment', async () => {
    const user = await visit('/cart');
    await user.page.type('[name=item]', 'Fig');
    const reply = user.nextPostReply();
    await user.click('#add');
    await user.sees('#cart li', 'Fig');
    assert.doesNotMatch(await (await reply).text(), /<h1>/);
    assert.match((await reply).headers().vary, /X-Ajax-Source/);
    await user.page.reload();
    await user.sees('h1, #cart li', 'Cart, Fig');
  });

  test('the message in the fragment of a 422 is shown', async () => {
    const user = await visit('/cart', { refusal: 422 });
    await user.click('#add');
    await user.sees('#cart-error', 'Name an item.');
  });

  test('X-Ajax-Redirect loads another page', async () => {
    const user = await visit('/cart');
    await user.click('#checkout');
    await user.sees('h1', 'Products');
  });

  test('the view that answers with a fragment answers a plain submit with the page', async () => {
    const user = await visit('/cart');
    await user.page.type('[name=item]', 'Fig');
    await Promise.all([user.page.waitForNavigation(), user.page.$eval('form', (form) => form.submit())]);
    await user.sees('h1, #cart li', 'Cart, Fig');
  });
}
