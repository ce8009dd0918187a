import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';

const scripts = (page) =>
  page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name.split('/').at(-1)));

const showsInside = (page, selector, text) =>
  page.waitForFunction(
    `document.querySelector('x-select').shadowRoot?.querySelector('${selector}')?.textContent === '${text}'`,
  );

const origin = await listen(
  site()
    .get('/select', (c) =>
      c.html(htmlPage('<form><x-select name="f" src="/rows" mode="lazy-client"></x-select></form>')),
    )
    .get('/table', (c) =>
      c.html(
        htmlPage(
          `<x-data-table src="/rows"><x-column field="name" filter-kind="${c.req.query('kind')}"></x-column></x-data-table>`,
        ),
      ),
    )
    .get('/rows', (c) => c.text('id,name\n1,Ada\n2,Bo')),
);

test('a select reads CSV without the table’s code, and has its choice and its label after Back', async () => {
  const page = await open(`${origin}/select`);
  await page.click('x-select');
  await showsInside(page, '#item-1', 'Bo');
  await page.click('x-select >>> #item-1');
  assert.deepEqual(
    (await scripts(page)).filter((name) => /^(table|common)\.js/.test(name)),
    ['common.js'],
  );
  await page.evaluate('window.old = true');
  await page.goto(`${origin}/table?kind=combo-box`);
  await page.goBack();
  await showsInside(page, '.shown', 'Bo');
  assert.deepEqual(await page.evaluate('["old" in window, new FormData(document.forms[0]).get("f")]'), [false, '2']);
});

test('a table fetches the combobox only for a filter of that kind', async () => {
  const page = await open(`${origin}/table?kind=combo-box`);
  await page.waitForSelector('select');
  assert.deepEqual(
    (await scripts(page)).filter((name) => /drop-down|combobox|editable/.test(name)),
    [],
  );
  await page.goto(`${origin}/table?kind=dropDownField`);
  await (await page.waitForSelector('x-drop-down-field:defined')).type('b');
  await page.waitForFunction('document.querySelector(".x-cell").textContent === "Bo"');
});

test('the demo resolves a city that is typed, and its server gets the id', async () => {
  const page = await open(`${await listen(createApp())}/comboboxes`);
  await page.click('[name=city]');
  await page.keyboard.type('reykjavik\n');
  await page.waitForFunction('document.querySelector("[name=city]").value === "3413829"');
  await page.keyboard.press('Enter');
  await shows(page, '#server-sent', 'The server got: city = 3413829, place = , home =');
});
