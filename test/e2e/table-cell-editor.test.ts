import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, ready, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const ROWS = Array.from({ length: 40 }, (_, id) => ({
  id,
  name: `Row ${id}`,
  qty: id,
  due: '2027-03-01',
  city: 'Oslo',
}));

const PAGE = `<meta name="viewport" content="width=device-width">
  <x-data-table id="t" row-key="id" value='${JSON.stringify(ROWS)}'>
    <x-cell-editing id="e"></x-cell-editing><x-multiple-cell-selection></x-multiple-cell-selection>
    <x-column field="name" editable></x-column><x-column field="qty" editable></x-column><x-column field="due" editable></x-column>
    <x-column field="city" editable><template slot="editor"><x-select enable-manual-input select-first items='["Oslo","東京"]'></x-select></template></x-column>
  </x-data-table>`;

const testWithInputMethod = exceptInFirefox(test, 'the driver has no input method');
const testWithFinger = exceptInFirefox(test, 'the driver’s finger scrolls nothing');

const cell = (row, column) => `.x-body-row:nth-child(${row + 1}) > td:nth-child(${column + 1})`;
const changed = (tab) => tab.evaluate('e.changes.update.map(({ values }) => values)');

async function openTable(viewport) {
  const origin = await listen(site().get('/', (c) => c.html(htmlPage(PAGE))));
  const tab = await open('about:blank');
  if (viewport) await tab.setViewport(viewport);
  await tab.goto(origin);
  await ready(tab);
  return tab;
}

/** Clicks a cell, and returns the table with an input method. */
async function startComposing(column = 0) {
  const tab = await openTable();
  const session = await tab.createCDPSession();
  await tab.click(cell(0, column));
  const compose = async (text) => {
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Process', windowsVirtualKeyCode: 229 });
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  };
  return { tab, session, compose, confirm: (text) => session.send('Input.insertText', { text }) };
}

testWithInputMethod('the first character of an input method is kept, and its Enter does not commit', async () => {
  const { tab, session, compose, confirm } = await startComposing();
  await compose('に');
  await compose('にほん');
  assert.equal(await tab.$eval('.x-composition', (element) => element.textContent), 'にほん');
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await confirm('日本');
  await tab.waitForFunction('document.activeElement.value === "日本"');
  await compose('ご');
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await confirm('語');
  assert.deepEqual(await changed(tab), []);
  await tab.keyboard.press('Enter');
  assert.deepEqual(await changed(tab), [{ name: '日本語' }]);
  assert.equal(await tab.$eval(cell(0, 0), (td) => td.innerHTML), '日本語');
  assert.equal(await tab.evaluate('e.grid.view.rows[0].edited'), undefined);
});

testWithInputMethod('syllables in a row, and a dead key with plain keys after it, make one text', async () => {
  const { tab, compose, confirm } = await startComposing();
  for (const [first, whole] of ['ㅎ한', 'ㄱ글']) {
    await compose(first);
    await confirm(whole);
  }
  await tab.keyboard.press('Enter');
  await compose('´');
  await confirm('é');
  await tab.keyboard.type('té\n');
  assert.deepEqual(await changed(tab), [{ name: '한글' }, { name: 'été' }]);
});

testWithInputMethod('a composition outlasts a change from outside, and a click elsewhere commits it', async () => {
  const { tab, compose } = await startComposing();
  await compose('に');
  await tab.evaluate('t.applyChanges({ update: [{ id: 0, name: "Row 0", qty: 5 }] })');
  await compose('にほ');
  await tab.click(cell(3, 1));
  await tab.waitForFunction('e.changes.update[0]?.values.name === "にほ"');
});

testWithInputMethod('a cancelled composition changes nothing', async () => {
  const { tab, compose } = await startComposing();
  await compose('に');
  await compose('');
  await tab.keyboard.press('ArrowDown');
  assert.deepEqual([await changed(tab), await tab.$eval(cell(0, 0), (td) => td.innerHTML)], [[], 'Row 0']);
});

testWithInputMethod('a composition starts the search of a list', async () => {
  const { tab, compose, confirm } = await startComposing(3);
  await compose('ひ');
  await confirm('東');
  await tab.keyboard.press('Enter');
  await tab.waitForFunction('e.changes.update[0]?.values.city === "東京"');
});

testWithFinger('a tap on the active cell edits it, and scrolling does not', async () => {
  const tab = await openTable({ width: 375, height: 700, hasTouch: true, isMobile: true });
  await tab.tap(cell(8, 1));
  await tab.waitForSelector(`${cell(8, 1)}:focus:not([contenteditable])`);
  const { x, y } = await (await tab.$(cell(8, 1))).clickablePoint();
  const touch = await tab.touchscreen.touchStart(x, y);
  for (const by of [20, 40, 60, 61, 61]) await touch.move(x, y - by);
  await touch.end();
  await tab.waitForFunction('scrollY > 0');
  assert.equal(await tab.$('.x-cell-editor'), null);
  await tab.waitForFunction('window.lastY === (window.lastY = scrollY)', { polling: 100 });
  await tab.tap(cell(8, 1));
  const input = await tab.waitForSelector('.x-cell-editor > :focus');
  assert.deepEqual(await input.evaluate(({ value, inputMode, enterKeyHint }) => [value, inputMode, enterKeyHint]), [
    '8',
    'decimal',
    'next',
  ]);
});

test('a double click edits a date, and its calendar is fetched only then', async () => {
  const tab = await openTable();
  assert.equal(await tab.evaluate('customElements.get("x-calendar")'), undefined);
  await tab.click(cell(0, 2), { count: 2 });
  await tab.click('x-calendar >>> .opener');
  await tab.keyboard.press('ArrowDown');
  await tab.keyboard.press('Enter');
  await tab.waitForFunction('e.changes.update[0]?.values.due === "2027-03-08"');
});
