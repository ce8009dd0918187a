import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, ready, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const page = (more) => `<meta name="viewport" content="width=device-width">
  <x-data-table id="t" value='[{"city":"Oslo","kind":"a"},{"city":"Bern","kind":"b"}]'>
    <x-grouping-box slot="above"></x-grouping-box><x-row-grouping group-by="city"></x-row-grouping>${more}
  </x-data-table>${'<p>Text that makes the page scroll.</p>'.repeat(40)}`;

const testWithFinger = exceptInFirefox(test, 'the driver’s finger scrolls nothing');

const pointOf = async (tab, selector) => (await tab.waitForSelector(selector)).clickablePoint();

async function slide(tab, from, to) {
  const touch = await tab.touchscreen.touchStart(from.x, from.y);
  for (const share of [0.2, 0.4, 0.6, 0.8, 1])
    await touch.move(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
  await touch.end();
}

for (const [name, more] of Object.entries({ without: '', with: '<x-column-reordering></x-column-reordering>' })) {
  testWithFinger(`a finger drags a header and a chip in the grouping box, ${name} column reordering`, async () => {
    const origin = await listen(site().get('/', (c) => c.html(htmlPage(page(more)))));
    const tab = await open('about:blank');
    await tab.setViewport({ width: 375, height: 700, hasTouch: true, isMobile: true });
    await tab.goto(origin);
    await ready(tab);
    const header = await pointOf(tab, 'th.x-groupable[data-column=kind]');
    const chip = await pointOf(tab, 'x-grouping-box >>> .name');
    await slide(tab, header, { x: header.x, y: chip.y });
    await tab.waitForFunction('t.state.groupBy.join() === "city,kind"', { timeout: 20_000 });
    await slide(tab, chip, { x: 300, y: chip.y });
    await tab.waitForFunction('t.state.groupBy.join() === "kind,city"', { timeout: 20_000 });
    assert.deepEqual(await tab.evaluate('t.state.sort'), []);
  });
}
