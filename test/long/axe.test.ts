import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { GALLERIES } from '../../demo/examples/galleries.js';
import { FAMILIES } from '../../demo/site/families.js';
import { SKINS } from '../../src/skins/palettes.js';
import { listen, open, stopMotion } from '../support/browser.js';

const origin = await listen(createApp());
const DEMOS = FAMILIES.flatMap(({ demos = {} }) => Object.keys(demos));
const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

async function visit(page, path) {
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(origin + path);
  await page.waitForSelector('html:not([data-settling]) main');
  await page.evaluate(AXE);
}

/** Each run of axe reads the whole document, and the navigation is most of that. */
const dropNavigation = (page) => page.$eval('#site-nav', (navigation) => navigation.replaceChildren());

const violations = (page, where, context, rules) =>
  page.evaluate(
    async (where, context, options) =>
      (await window.axe.run(context, options)).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${where}: ${id}: ${html.slice(0, 120)}`),
      ),
    where,
    context,
    { preload: false, resultTypes: ['violations'], ...(rules && { runOnly: rules }) },
  );

test('every example and demo, and each kind of page, runs with no error and no fault that axe finds', async () => {
  const page = await open('about:blank');
  const faults = [];
  for (const path of ['/manual', '/elements/x-poll', '/guides/elements', '/manual/search?words=poll']) {
    await visit(page, path);
    faults.push(...(await violations(page, path, 'html')));
  }
  // What is around the content is the same on every page.
  for (const path of [...GALLERIES.map(({ path }) => path), ...DEMOS]) {
    await visit(page, path);
    await dropNavigation(page);
    faults.push(...(await violations(page, path, 'main')));
  }
  assert.deepEqual(faults, []);
});

test('axe finds nothing on the page of all widgets, contrast included, in any skin or scheme', async () => {
  const page = await open('about:blank');
  await stopMotion(page);
  await visit(page, '/skins');
  const faults = [];
  const check = async (where, context, rules) => faults.push(...(await violations(page, where, context, rules)));
  // A skin changes only how things look, so the rules on structure are run once.
  await check('any', 'html');
  await dropNavigation(page);
  const LOOKS = ['color-contrast', 'link-in-text-block'];
  const inEachLook = async (run) => {
    for (const name of Object.keys(SKINS)) {
      for (const colorScheme of ['light', 'dark']) {
        await page.$eval('#skin', (skin, look) => Object.assign(skin, look).updateComplete, { name, colorScheme });
        await run(`${name} ${colorScheme}`);
      }
    }
  };
  await inEachLook((look) => check(look, 'main', LOOKS));
  const POPUPS = ['#window', '#modal', '#menu', '#tooltip', '#select', '#chooser'];
  // The rest of the board has been checked, and would be read again for each popup.
  await page.$$eval(
    '.board > *',
    (all, popups) => all.forEach((each) => each.matches(`${popups}, :has(${popups})`) || each.remove()),
    POPUPS,
  );
  await inEachLook(async (look) => {
    for (const popup of POPUPS) {
      await page.$eval(popup, (each) => (each.showPopup ?? each.show).call(each));
      await check(look, popup, LOOKS);
      await page.$eval(popup, (each) => (each.hidePopup ?? each.hide).call(each));
    }
  });
  assert.deepEqual(faults, []);
});
