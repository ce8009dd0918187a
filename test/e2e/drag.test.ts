import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const demo = await listen(createApp());
const ROWS = `<link rel="stylesheet" href="/page.css"><meta name="viewport" content="width=device-width">
<x-data-table src="/rows.json" var="r" row-key="id"><x-scrolling></x-scrolling><x-column field="name"><template>
  <span class="grip">⠿</span> #{r.name}<x-drag-source for="@row" type="r"></x-drag-source>
  <x-drop-target for="@row" accepted-types="r" url="/drop" render="out"></x-drop-target>
</template></x-column></x-data-table><p id="out"></p>`;
const table = await listen(
  site()
    .get('/', (c) => c.html(htmlPage(ROWS)))
    .get('/order', (c) =>
      c.html(
        htmlPage(`<meta name="viewport" content="width=device-width">
          <x-ordering-list caption="Steps"><x-select-items value='["A", "B", "C"]'></x-select-items></x-ordering-list>`),
      ),
    )
    .get('/page.css', (c) =>
      c.body('x-data-table { height: 400px } .grip { touch-action: none; display: inline-block; width: 40px }', 200, {
        'Content-Type': 'text/css',
      }),
    )
    .get('/rows.json', (c) => c.json(Array.from({ length: 2000 }, (_, id) => ({ id, name: `Row ${id}` }))))
    .post('/drop', async (c) => c.html(`<p id="out">${Object.values(await c.req.parseBody()).join(' on ')}</p>`)),
);

async function phone(url, selector = '.x-draggable') {
  const page = await open('about:blank');
  await page.setViewport({ width: 375, height: 700, hasTouch: true, isMobile: true });
  await page.goto(url);
  await page.waitForSelector(selector, { visible: true });
  return page;
}

const pointOf = async (page, selector) => (await page.waitForSelector(selector)).clickablePoint();

async function slide(touch, from, to) {
  for (const share of [0.2, 0.4, 0.6, 0.8, 1])
    await touch.move(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
}

async function hold(page, from) {
  const touch = await page.touchscreen.touchStart(from.x, from.y);
  await page.waitForSelector('.x-drag-indicator');
  return touch;
}

test('the demo sorts by mouse and by keyboard, through the server', async () => {
  const page = await open(`${demo}/basket`);
  const [from, to] = [await pointOf(page, '#food-Fig'), await pointOf(page, '#fruit')];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  await shows(page, '#fruit li', 'Fig');
  await page.focus('#food-Dill');
  for (const key of ['Space', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.waitForSelector('#herb #food-Dill:focus');
  await shows(page, '#fruit li', 'Fig');
});

exceptInFirefox(test, 'the driver’s finger scrolls nothing')(
  'a finger drags after a long press while the page stays still, and otherwise scrolls it',
  async () => {
    const page = await phone(`${demo}/basket`);
    await page.evaluate(() => ((document.body.style.height = '200vh'), scrollTo(0, 150)));
    const from = await pointOf(page, '#food-Leek');
    const touch = await hold(page, from);
    await slide(touch, from, await pointOf(page, '#vegetable'));
    await touch.end();
    await shows(page, '#vegetable li', 'Leek');
    assert.equal(await page.evaluate(() => scrollY), 150);

    const next = await pointOf(page, '#food-Plum');
    const swipe = await page.touchscreen.touchStart(next.x, next.y);
    await slide(swipe, next, { x: next.x, y: next.y - 150 });
    await swipe.end();
    await page.waitForFunction(() => scrollY > 200);
    assert.equal(await page.$('.x-drag-indicator'), null);
  },
);

test('a long press and then a tap move an item with no dragging', async () => {
  const page = await phone(`${demo}/basket`);
  await (await hold(page, await pointOf(page, '#food-Basil'))).end();
  await shows(page, '.x-drag-prompt', 'Choose where to put it');
  await page.tap('#herb');
  await shows(page, '#herb li', 'Basil');
});

test('a finger drags a row by its handle at once', async () => {
  const page = await phone(table);
  const from = await pointOf(page, 'tbody tr:nth-child(2) .grip');
  const touch = await page.touchscreen.touchStart(from.x, from.y);
  await slide(touch, from, await pointOf(page, 'tbody tr:nth-child(5)'));
  await touch.end();
  await shows(page, '#out', '1 on 4');
});

test('a finger keeps hold of a row that scrolls out of a virtualised table', async () => {
  const page = await phone(table);
  const row = await page.$('tbody tr:nth-child(3)');
  const from = await row.clickablePoint();
  const touch = await hold(page, from);
  const edge = { x: from.x, y: 402 };
  await slide(touch, from, edge);
  await page.waitForFunction((row) => !row.isConnected, {}, row);
  await slide(touch, edge, { x: from.x, y: 200 });
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  const id = await page.$eval('.x-drop-over', ({ textContent }) => /\d+/.exec(textContent)[0]);
  await touch.end();
  await shows(page, '#out', `2 on ${id}`);
});

exceptInFirefox(test, 'the driver’s finger scrolls nothing')(
  'a finger moves an item of an ordering list by its grip, or after a long press',
  async () => {
    const page = await phone(`${table}/order`, 'x-ordering-list >>> .grip');
    const at = (selector) => pointOf(page, `x-ordering-list >>> ${selector}`);
    const last = await at('#items-2');
    for (const [selector, order] of [
      ['.grip', 'B,C,A'],
      ['#items-0', 'C,A,B'],
    ]) {
      const from = await at(selector);
      const touch = await page.touchscreen.touchStart(from.x, from.y);
      if (selector !== '.grip') await page.waitForSelector('x-ordering-list >>> .dragging', { visible: true });
      await slide(touch, from, { x: from.x, y: last.y + 10 });
      await touch.end();
      await page.waitForFunction(
        (order) => String(document.querySelector('x-ordering-list').value) === order,
        {},
        order,
      );
    }
  },
);
