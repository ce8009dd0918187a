import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { until } from '../../support/back-office.js';
import { FIG, PRODUCTS } from '../shop.js';
import { field, NOTICE, temporaryFolder } from '../user.js';

/** The user sees what became of a request: a message, a file, a refusal or an expired session. */
export function replyCases({ name, app, visit, databaseHolds, testIn }) {
  test('the flash message of a redirect shows once on the page that loads', async () => {
    const user = await visit('/products/create');
    await user.fill(FIG);
    await user.click('#save');
    await user.sees('h1', 'Products');
    await user.sees('#flash', 'Fig was created.');
    await user.page.reload();
    await user.ready();
    await user.sees('#flash', '');
  });

  test('an attachment is saved as a file', async (t) => {
    const folder = temporaryFolder(t);
    const file = join(folder, 'products.csv');
    const user = await visit('/products');
    await user.saveDownloadsIn(folder);
    await user.click('#export');
    assert.equal(await user.firstOutcome(), 'success');
    const lines = PRODUCTS.map(({ name, price }) => `${name},${price}\n`);
    await until(() => existsSync(file) && readFileSync(file, 'utf8'), lines.join(''));
  });

  test('a validation error in HTML shows at its field, and the other edits stay', async () => {
    const user = await visit('/products/2/edit', { refusal: 422 });
    await user.fill({ name: ' ', price: '8' });
    await user.click('#save');
    await user.sees('x-message[for$=name]', /required|blank|Enter the name/);
    await user.page.waitForSelector(`${field('name')}[aria-invalid=true]`);
    assert.equal(await user.valueOf(field('price')), '8');
    await databaseHolds(PRODUCTS);
  });

  testIn('Laravel')('validation errors in JSON show at their fields', async () => {
    const user = await visit('/products/create', { refusal: 422 });
    await user.fill({ category: 'fruit', price: '-1' });
    const reply = user.nextPostReply();
    await user.click('#save');
    assert.equal((await reply).headers()['content-type'], 'application/json');
    await user.sees('x-message[for=name] >>> [part=summary]', 'Enter the name.');
    await user.sees('x-message[for=price] >>> [part=summary]', 'Enter 0 or more as the price.');
    for (const each of ['name', 'price']) await user.page.waitForSelector(`${field(each)}[aria-invalid=true]`);
    assert.equal(await user.valueOf(field('category')), 'fruit');
    await databaseHolds(PRODUCTS);
  });

  /** Edits a product, and presses Save after `meanwhile`. */
  async function saveAfter(meanwhile, options) {
    const user = await visit('/products/2/edit', options);
    await user.fill({ name: 'Plantain' });
    await meanwhile(user.page);
    await user.click('#save');
    return user;
  }

  async function editIsKeptAndUnsaved(user) {
    assert.equal(await user.valueOf(field('name')), 'Plantain');
    await databaseHolds(PRODUCTS);
  }

  const deleteCookies = async (page) => {
    const context = page.browserContext();
    await context.deleteCookie(...(await context.cookies()));
  };

  test('a Save that is redirected to login-url fires expired', async () => {
    const user = await saveAfter(() => app.revokeLogin());
    assert.equal(await user.firstOutcome(), 'expired');
    await user.sees(NOTICE, /session/);
    await editIsKeptAndUnsaved(user);
  });

  test('without login-url, the login page is recognised by its password field', async () => {
    const user = await saveAfter(async (page) => {
      await page.$eval('x-ajax-settings', (settings) => settings.removeAttribute('login-url'));
      await app.revokeLogin();
    });
    assert.equal(await user.firstOutcome(), 'expired');
    await editIsKeptAndUnsaved(user);
  });

  testIn('Laravel')('the 419 for a lost session fires expired', async () => {
    const user = await saveAfter(deleteCookies, { refusal: 419 });
    assert.equal(await user.firstOutcome(), 'expired');
    await editIsKeptAndUnsaved(user);
  });

  testIn('Django', 'Rails')('the error page for a bad token shows a notice', async () => {
    const user = await saveAfter(deleteCookies, { refusal: name === 'Rails' ? 422 : 403 });
    await user.sees(NOTICE, name === 'Rails' ? /refused/ : /403/);
    await editIsKeptAndUnsaved(user);
  });

  test('a poll that is redirected to the login fires expired, and the page stays', async () => {
    const user = await visit('/');
    await user.page.type('#notes', 'Order figs');
    await app.revokeLogin();
    await user.page.waitForFunction(() => window.outcomes.includes('expired') || location.pathname !== '/');
    assert.equal(user.path, '/');
    assert.equal(await user.valueOf('#notes'), 'Order figs');
  });

  test('a table whose src asks for a login fires expired', async () => {
    // Laravel answers a request for JSON with a 401. The others redirect it.
    const user = await visit('/stock', { refusal: 401 });
    await user.page.waitForSelector('#stock .x-body-row');
    await app.revokeLogin();
    await user.click('#stock th ::-p-text(Price)');
    assert.equal(await user.firstOutcome(), 'expired');
    assert.equal(user.path, '/stock');
  });
}
