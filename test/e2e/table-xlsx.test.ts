// These pages have the policy `default-src 'self'`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';
import { sheetXml, workbookFiles, zip } from '../support/workbooks.js';

const sheetOf = (name) =>
  sheetXml([
    ['name', 'age'],
    [name, 36],
    ['Cy', 9],
  ]);
const PEOPLE = zip(workbookFiles({ Staff: sheetOf('Ada'), Guests: sheetOf('Bo') }));

/** Opens a page on a site whose `/people` is a workbook, which neither its name nor its type reveals. */
async function pageWith(markup, options) {
  const fetched = [];
  let uploaded;
  const app = site((c, next) => (fetched.push(c.req.path), next()))
    .get('/', (c) => c.html(htmlPage(markup)))
    .get('/people', (c) => c.body(PEOPLE, 200, { 'Content-Type': 'text/csv' }))
    .get('/people.csv', (c) => c.text('name;age\nAda;36\nTotal;'))
    .put('/copy', async (c) => c.text(String((uploaded = await c.req.arrayBuffer()).byteLength)))
    .get('/copy', (c) => c.body(uploaded));
  return { page: await open(await listen(app), options), fetched };
}

const cellsOf = (page, id) => page.$$eval(`#${id} .x-cell`, (cells) => cells.map(({ textContent }) => textContent));

test('a table shows a workbook, and another sheet when its sheet changes', async () => {
  const { page } = await pageWith('<x-data-table id="t" src="/people"></x-data-table>', {
    expected: /only the sheet "Staff"/,
  });
  await shows(page, '.x-cell', 'Ada');
  await page.evaluate('t.sheet = 2');
  await shows(page, '.x-cell', 'Bo');
  assert.deepEqual(await cellsOf(page, 't'), ['Bo', '36', 'Cy', '9']);
});

test('a table lists the sheets if the one that it names is not there', async () => {
  const { page } = await pageWith('<x-data-table id="t" src="/people" sheet="Gusts"></x-data-table>', {
    expected: /no sheet/,
  });
  await page.waitForFunction(() =>
    document.querySelector('#t').innerText.includes('Its sheets are “Staff”, “Guests”.'),
  );
});

/** Waits until the element `#t` shows a text, in its children or in its shadow root. */
const holds = (page, text) =>
  page.waitForFunction(
    (text) =>
      [document.querySelector('#t'), document.querySelector('#t').shadowRoot].some((root) =>
        root?.textContent.includes(text),
      ),
    {},
    text,
  );

const READERS = {
  'a loop': '<x-repeat id="t" var="p" src="/people" sheet="Guests"><template><p>#{p.name}</p></template></x-repeat>',
  'a tree': '<x-tree id="t" src="/people" sheet="Guests" label-field="name"></x-tree>',
  'a chart': '<x-chart id="t" src="/people" sheet="Guests"></x-chart>',
};

for (const [name, markup] of Object.entries(READERS)) {
  test(`${name} reads the sheet that it names, and follows a change of it`, async () => {
    const { page } = await pageWith(markup);
    await holds(page, 'Bo');
    await page.evaluate('t.sheet = "Staff"');
    await holds(page, 'Ada');
  });
}

test('a combobox finds the label of its value in the sheet that it names', async () => {
  const { page } = await pageWith(
    '<x-select id="t" src="/people" sheet="Guests" item-value="age" value="36"></x-select>',
  );
  await holds(page, 'Bo');
});

test('a table reads the workbook that another has written', async () => {
  const rows = [{ name: '=Zoë', zip: '007', day: '2026-03-14', paid: true, net: 1.5, tax: 0.25 }];
  const columns = (names) => names.map((name) => `<x-column field="${name}"></x-column>`).join('');
  const { page } = await pageWith(`
    <x-data-table id="t">${columns(['name', 'zip', 'day', 'paid'])}<x-column-group header="Money">${columns(['net', 'tax'])}</x-column-group>
      <script type="application/json">${JSON.stringify(rows)}</script>
    </x-data-table>
    <x-data-table id="copy"></x-data-table>`);
  await page.evaluate(
    't.toXlsx().then((body) => fetch("/copy", { method: "PUT", body })).then(() => (copy.src = "/copy"))',
  );
  await shows(page, '#copy .x-cell', '=Zoë');
  assert.deepEqual(await cellsOf(page, 'copy'), await cellsOf(page, 't'));
});

test('a page that reads and writes CSV fetches none of the code for workbooks', async () => {
  const { page, fetched } = await pageWith('<x-data-table id="t" src="/people.csv"></x-data-table>', {
    expected: /people.csv/,
  });
  await shows(page, '.x-cell', 'Ada');
  await page.evaluate('t.toCsv()');
  assert.deepEqual(
    fetched.filter((path) => /xlsx|zip/.test(path)),
    [],
  );
});
