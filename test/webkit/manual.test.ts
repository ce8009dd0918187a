import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { GALLERIES } from '../../demo/examples/galleries.js';
import { FAMILIES } from '../../demo/site/families.js';
import { faults, page, serve } from '../support/webkit.js';

const origin = await serve(createApp());
const DEMOS = FAMILIES.flatMap(({ demos = {} }) => Object.keys(demos));

/** Waits for the whole page, also since a module that is left behind on its way counts as an error. */
async function load(path) {
  await page.goto(origin + path);
  await page.until(() => !$(':not(:defined), main :state(loading)') && Boolean($('html:not([data-settling]) main')));
}

test('an exception, a rejection and a console error in a page of the manual are noticed', async () => {
  await load('/manual');
  await page.run(() => {
    console.error('told');
    reportError(new Error('thrown'));
    void Promise.reject(new Error('rejected'));
  });
  await page.until(() => sessionStorage.faults.includes('rejected'));
  assert.match((await faults()).join(), /told.*thrown.*rejected/);
});

for (const path of [...GALLERIES.map(({ path }) => path), ...DEMOS]) {
  test(`${path} loads with every tag defined and no error`, async () => {
    await load(path);
  });
}
