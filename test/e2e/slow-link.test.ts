import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { backOffice } from '../../demo/back-office/app.js';
import { SOME_CITIES, until, visit } from '../support/back-office.js';
import { listen, open, shows, site } from '../support/browser.js';

/** Serves an app behind a link that can hold the requests of one method and path until they are released. */
async function slowLink(app) {
  let held;
  const origin = await listen({
    async fetch(request, env) {
      if (held?.name === `${request.method} ${new URL(request.url).pathname}`) await held.released;
      return app.fetch(request, env);
    },
  });
  function hold(name) {
    let release;
    held = { name, released: new Promise((resolve) => (release = resolve)) };
    return release;
  }
  return { origin, hold };
}

async function slowOffice() {
  const { origin, hold } = await slowLink(site().route('/', backOffice({ cities: SOME_CITIES.slice(0, 10) })));
  return { user: await visit(origin), hold };
}

/** Selects Shanghai and then Mumbai, and leaves the toolbar as it was rendered for Shanghai. */
async function outrunToolbar() {
  const { user, hold } = await slowOffice();
  await (await user.cell('Shanghai')).click();
  await user.is('#edit button:enabled');
  const release = hold('GET /office/actions');
  await (await user.cell('Mumbai')).click();
  return { user, release };
}

test('Edit opens the city that is selected, before the toolbar has caught up', async () => {
  const { user, release } = await outrunToolbar();
  await user.page.click('#edit button');
  release();
  await user.editing();
  assert.equal((await user.values())[0], 'Mumbai');
});

test('Delete spares the city that was selected before', async () => {
  const { user, release } = await outrunToolbar();
  await user.page.click('#delete > button');
  await user.page.locator('x-confirmation:state(open) >>> #ok').click();
  release();
  await user.told(/^Nothing was deleted/);
  await user.rows('Shanghai');
});

test('the back office tells of a refused save after the user has opened another city', async () => {
  const { user, hold } = await slowOffice();
  await user.edit('Mumbai');
  await user.page.$eval('[name=version]', (field) => (field.value = '7'));
  const release = hold('POST /office/cities');
  await user.page.click('#save button');
  await user.page.click('#cancel');
  await user.menu('Shanghai', 'Edit');
  release();
  await user.told('Mumbai was not saved.');
  await until(async () => (await user.values())[0], 'Shanghai');
  await user.told('Mumbai was not saved.');
});

test('/edit tells of a refused save outside its panel, until the next save', async () => {
  const page = await open(`${await listen(createApp())}/edit`, { expected: /status of 422/ });
  await page.click('.x-body-row td', { button: 'right' });
  await page.locator('x-context-menu:state(open) x-menu-item').click();
  await page.waitForSelector('#name:focus');
  await page.keyboard.press('Tab');
  await page.keyboard.type('many\n');
  await shows(page, '#refusal', 'Shanghai was not saved.');
  await page.$eval('#population', (field) => field.select());
  await page.keyboard.type('1234\n');
  await shows(page, '#refusal', '');
});
