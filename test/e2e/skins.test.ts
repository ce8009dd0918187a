import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { htmlPage, listen, open, site, stopMotion } from '../support/browser.js';

const demo = await listen(createApp());

async function openBoard() {
  const page = await open(`${demo}/skins`);
  await page.setViewport({ width: 1200, height: 900 });
  await stopMotion(page);
  return page;
}

const choose = (page, settings) =>
  page.$eval('#skin', (skin, settings) => Object.assign(skin, settings).updateComplete, settings);

test('the demo switches skin and density, and its editor changes a token live and exports the CSS', async () => {
  const page = await openBoard();
  const header = () =>
    page.$eval('x-panel >>> .header', (each) => [getComputedStyle(each).backgroundColor, each.offsetHeight]);
  const [, normal] = await header();
  await page.focus('.switch [name=skin]');
  await page.keyboard.type('ruby\n');
  await page.focus('.switch [name=density]');
  await page.keyboard.press('ArrowDown');
  await page.waitForFunction("css.value.includes('#900000')");
  const [colour, compact] = await header();
  assert.deepEqual([colour, compact < normal], ['rgb(144, 0, 0)', true]);
  await page.$eval('[aria-label="header background color, light"]', (field) => {
    field.value = '#010203';
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
  assert.equal((await header())[0], 'rgb(1, 2, 3)');
  assert.match(
    await page.evaluate('css.value'),
    /^\[data-skin='mine'\] \{[^]*--x-header-background-color: light-dark\(#010203, #7a0c0c\);/,
  );
});

for (const sheet of ['bootstrap/dist/css/bootstrap.css', 'tailwindcss/preflight.css']) {
  test(`the widgets look the same in a page with ${sheet}`, async () => {
    const page = await openBoard();
    await choose(page, { name: 'classic', colorScheme: 'light', controlSkinning: false });
    const looks = () =>
      page.evaluate(() => {
        const roots = [document.querySelector('.board')];
        for (const root of roots)
          for (const each of root.querySelectorAll('*')) if (each.shadowRoot) roots.push(each.shadowRoot);
        // The browser draws a checkbox, whatever its text would look like.
        const ours = roots.flatMap((root, at) => [...root.querySelectorAll(at ? '*' : '[class^=x-]:not(.x-tick)')]);
        return ours
          .filter((each) => each.checkVisibility() && !each.closest('x-panel[header^=Native]') && each.offsetHeight)
          .map((each) => {
            const {
              color,
              backgroundColor,
              borderTopWidth,
              borderRadius,
              padding,
              fontSize,
              fontWeight,
              textAlign,
              listStyleType,
            } = getComputedStyle(each);
            const host = each.getRootNode().host?.localName ?? '';
            return `${host} ${each.localName}.${each.className}: ${[color, backgroundColor, borderTopWidth, borderRadius, padding, fontSize, fontWeight, textAlign, listStyleType]}`;
          });
      });
    const before = await looks();
    // As a page would link it: ahead of its own sheets.
    const css = readFileSync(`node_modules/${sheet}`, 'utf8').replace(/url\("data:[^"]*"\)/g, 'none');
    await page.setRequestInterception(true);
    page.on('request', (request) => request.respond({ contentType: 'text/css', body: css }));
    await page.evaluate(async () => {
      const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/framework.css' });
      await new Promise((resolve) => document.head.prepend(Object.assign(link, { onload: resolve })));
    });
    const after = await looks();
    assert.ok(before.length > 300);
    assert.deepEqual(
      after.filter((each) => !before.includes(each)),
      [],
    );
  });
}

const own = await listen(
  site()
    .get('/file', (c) =>
      c.html(
        htmlPage(
          `<link rel="stylesheet" href="/facetry/skins/wine.css"><link rel="stylesheet" href="/facetry/skins/controls.css">
          <body data-skin="wine" data-density="compact" data-control-skinning><input>`,
          '',
        ),
      ),
    )
    .get('/page', (c) =>
      c.html(
        htmlPage(
          `<link rel="stylesheet" href="/facetry/facetry.css"><link rel="stylesheet" href="/facetry/skins/page.css">
          <p>Text</p><x-badge>Paid</x-badge>`,
        ),
      ),
    )
    .get('/loader', (c) => c.html(htmlPage('<x-panel header="H"></x-panel>'))),
);

test('page.css gives the page and its tags the system’s font, and the skin’s size of text', async () => {
  const page = await open(`${own}/page`);
  const fonts = await page.$$eval('p, x-badge', (all) => all.map((each) => getComputedStyle(each).fontFamily));
  assert.deepEqual(fonts, ['system-ui, sans-serif', 'system-ui, sans-serif']);
  assert.equal(await page.$eval('p', (text) => getComputedStyle(text).fontSize), '14px');
});

test('a skin’s file applies with no script at all', async () => {
  const page = await open(`${own}/file`);
  const look = await page.$eval('input', (input) => [
    getComputedStyle(input).getPropertyValue('--x-header-background-color'),
    input.offsetHeight,
  ]);
  assert.deepEqual(look, ['light-dark(#5d7343, #45572f)', 27]);
});

test('the loader fetches the skins when data-skin first appears, and not before', async () => {
  const page = await open(`${own}/loader`);
  const fetched = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.endsWith('/skin.js')));
  assert.equal(await fetched(), false);
  await page.evaluate("document.body.dataset.skin = 'ruby'");
  await page.waitForFunction(
    "getComputedStyle(document.querySelector('x-panel').shadowRoot.querySelector('.header')).backgroundColor === 'rgb(144, 0, 0)'",
  );
});
