import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const ROWS = Array.from({ length: 6 }, (_, id) => ({ id, name: id ? `Row ${id}` : '=1+1', price: id + 1 / 3 }));
const COLUMNS =
  '<x-column field="name" editable></x-column><x-column field="price" format="number:2" editable></x-column>';
const SELECTION = '<x-multiple-cell-selection></x-multiple-cell-selection>';
const EDITING = '<x-cell-editing id="editing"></x-cell-editing>';
const inChromium = exceptInFirefox(test, 'the driver cannot do this');

const cell = (row, column = 1) => `tbody > .x-body-row:nth-child(${row}) > :nth-child(${column})`;

async function pageWith(tags, { attributes = 'src="/rows"', policy, fetched = [] } = {}) {
  const body = `<x-data-table row-key="id" ${attributes}>${tags}${COLUMNS}</x-data-table><textarea id="notes"></textarea>`;
  const app = site((c, next) => (fetched.push(c.req.path), next()))
    .get('/', (c) => c.html(htmlPage(body), 200, policy && { 'Content-Security-Policy': policy }))
    .get('/rows', (c) => c.json(ROWS))
    .get('/pages', (c) => {
      const [start, size] = ['pageStart', 'pageSize'].map((name) => Number(c.req.query(name) ?? 0));
      return c.json({ rows: ROWS.slice(start, start + size), totalRowCount: ROWS.length });
    });
  const page = await open(await listen(app));
  await shows(page, cell(1), '=1+1');
  return page;
}

async function press(page, modifier, key) {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}

async function pasteIntoNotes(page) {
  await page.click('#notes');
  await press(page, 'Control', 'v');
  return (await page.waitForFunction('notes.value')).jsonValue();
}

test('the keys cut and paste a range through the clipboard, with its exact values', async () => {
  const page = await pageWith(SELECTION + EDITING);
  await page.click(cell(1));
  await press(page, 'Shift', 'ArrowRight');
  await press(page, 'Control', 'x');
  await shows(page, cell(1), '');
  await page.click(cell(3));
  await press(page, 'Control', 'v');
  await shows(page, cell(3), '=1+1');
  assert.deepEqual(await page.evaluate('editing.changes.update[1].values'), { name: '=1+1', price: 1 / 3 });
});

test('a table without editing copies, and fetches none of the code that edits', async () => {
  const fetched = [];
  const page = await pageWith(SELECTION, { fetched });
  await page.click(cell(1));
  await press(page, 'Shift', 'ArrowDown');
  await press(page, 'Control', 'c');
  assert.equal(await pasteIntoNotes(page), "'=1+1\nRow 1\n");
  assert.deepEqual(
    fetched.filter((path) => /edit|zip/.test(path)),
    [],
  );
});

test('an open editor takes a paste as its text', async () => {
  const page = await pageWith(EDITING);
  await page.click(cell(2));
  await press(page, 'Control', 'c');
  await page.keyboard.press('F2');
  await page.keyboard.press('End');
  await press(page, 'Control', 'v');
  await page.keyboard.press('Enter');
  await shows(page, cell(2), 'Row 1Row 1');
});

test("a copy fetches the server's rows that are not loaded", async () => {
  const page = await pageWith(SELECTION, { attributes: 'src="/pages" custom-data-providing page-size="2"' });
  await page.click(cell(2));
  await press(page, 'Control', 'Space');
  await press(page, 'Control', 'c');
  await shows(page, 'body > [aria-live]', 'Cells copied: 6.');
  assert.equal(await pasteIntoNotes(page), "'=1+1\nRow 1\nRow 2\nRow 3\nRow 4\nRow 5\n");
});

test('pasted HTML loads nothing and runs nothing, under a policy with Trusted Types', async () => {
  const fetched = [];
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  const page = await pageWith(EDITING, { policy, fetched });
  await page.evaluate(() => {
    const html =
      '<table><tr><td style="color: red">a<img src="/picture"><script>document.title = "ran"</script></td><td x:num="0.125">13%</td></table>';
    document.querySelector('#notes').addEventListener('copy', (event) => {
      event.clipboardData.setData('text/html', html);
      event.preventDefault();
    });
  });
  await page.click('#notes');
  await press(page, 'Control', 'c');
  await page.click(cell(2));
  await press(page, 'Control', 'v');
  await shows(page, cell(2), 'a');
  assert.deepEqual(await page.evaluate('editing.changes.update[0].values'), { name: 'a', price: 0.125 });
  assert.deepEqual([fetched.includes('/picture'), (await page.title()) === 'ran'], [false, false]);
});

inChromium('a finger selects a range after a long press, and otherwise scrolls', async () => {
  const page = await pageWith(SELECTION);
  await page.setViewport({ width: 400, height: 260, hasTouch: true });
  const pointOf = (selector) =>
    page.$eval(selector, (td) => ['x', 'y'].map((side) => td.getBoundingClientRect()[side] + 15));
  const selected = () => page.$$eval('td[aria-selected=true]', (cells) => cells.length);
  await shows(page, cell(1), '=1+1');

  await page.touchscreen.touchStart(...(await pointOf(cell(1))));
  await page.waitForSelector('td[aria-selected=true]');
  await page.touchscreen.touchMove(...(await pointOf(cell(3, 2))));
  await page.touchscreen.touchEnd();
  await page.waitForFunction(() => document.querySelectorAll('td[aria-selected=true]').length === 6);

  const [x, y] = await pointOf(cell(4));
  await page.touchscreen.touchStart(x, y);
  for (const up of [30, 60, 90]) await page.touchscreen.touchMove(x, y - up);
  await page.touchscreen.touchEnd();
  await page.waitForFunction('scrollY > 0');
  assert.equal(await selected(), 6);
});
