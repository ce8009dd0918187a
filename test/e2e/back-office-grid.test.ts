import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, paste, serveOffice, SOME_CITIES, until, visit } from '../support/back-office.js';
import { exceptInFirefox } from '../support/skip.js';

const CITIES = SOME_CITIES.slice(0, 8);
const PEOPLE = CITIES.reduce((sum, { population }) => sum + population, 0);
const COLUMNS = ['name', 'country', 'population', 'latitude', 'longitude'];
const NOTE = '#cities .x-cell-note';
const EXPECTED = /status of 4(03|09|22)/;

const cellAt = (row, column) =>
  `#cities :nth-child(${row} of .x-body-row) > :nth-child(${COLUMNS.indexOf(column) + 1})`;
const isSaved = (user) => user.is('#cities:not(:has(.x-changed-cell, .x-new-row))');
const showsTotals = (user, count, people) =>
  user.sees('#cities tfoot', `Count ${count} Sum ${people.toLocaleString('en')}`);
const editorText = ({ page }) => page.$$eval('#cities .x-cell-editor :focus', ([field]) => field?.value);

async function typeInto({ page }, row, column, text) {
  await page.click(cellAt(row, column));
  await page.keyboard.type(text);
}

async function office(options) {
  const origin = await serveOffice({ cities: CITIES, ...options });
  return () => visit(origin, EXPECTED);
}

test('a row is saved when the user leaves it, and keeps its place while the totals and the charts follow', async () => {
  const user = await (await office())();
  await typeInto(user, 1, 'population', '1,000\n');
  await isSaved(user);
  await user.chart('sizes', '<10K 1, 10K+ 0, 100K+ 0, 1M+ 7');
  await showsTotals(user, 8, PEOPLE - CITIES[0].population + 1000);
  await user.rows('Shanghai China 1,000', 'Istanbul');
  await user.press('Control+z');
  await user.press('ArrowDown');
  await user.chart('sizes', '<10K 0, 10K+ 0, 100K+ 0, 1M+ 8');
  await showsTotals(user, 8, PEOPLE);
});

test('a double click and Enter edit a cell, and the country is chosen from a list', async () => {
  const user = await (await office())();
  await user.page.click(cellAt(2, 'name'), { count: 2 });
  await user.press('!', 'Tab');
  await user.press('Enter');
  await user.page.keyboard.type('Peru');
  await user.sees('#cities x-select >>> [role=option]', 'Peru');
  await assertAccessible(user);
  await user.press('Enter');
  await user.rows('Shanghai', 'Istanbul! Peru');
  await isSaved(user);
});

test("the page's and the server's errors show in their cells", async () => {
  const user = await (await office())();
  await typeInto(user, 1, 'latitude', '91\n');
  await typeInto(user, 3, 'population', '1.5\n');
  await user.is(`${cellAt(3, 'population')}[aria-invalid]`);
  await user.page.click(cellAt(3, 'population'));
  await user.sees(NOTE, 'Enter a whole number.');
  await user.page.click(cellAt(1, 'latitude'));
  await user.sees(NOTE, 'Enter a number from -90 to 90.');
  await assertAccessible(user);
  await user.page.keyboard.type('31\n');
  await typeInto(user, 3, 'population', '13000000\n');
  await isSaved(user);
});

test('a row is added and removed, and the removal is undone', async () => {
  const user = await (await office())();
  await user.page.click(cellAt(1, 'name'));
  await user.press('Control+Enter');
  await user.page.locator('#cities .x-new-row td').click();
  await user.press(...'Vineta', 'Tab', ...'Germany', 'Tab', ...'500');
  await until(() => editorText(user), '500');
  await user.page.click('h1');
  await user.sees('#places [data-key=all] .count', '9');
  await isSaved(user);
  await showsTotals(user, 9, PEOPLE + 500);
  await user.rows('Shanghai', 'Vineta Germany 500', 'Istanbul');
  await user.sees('#cities tr[aria-selected=true] td:first-child', 'Vineta');
  await user.page.click(cellAt(3, 'name'));
  await user.press('Control+Delete');
  await user.sees('#places [data-key=all] .count', '8');
  await user.press('Control+z');
  await user.page.click(cellAt(1, 'name'));
  await user.sees('#places [data-key=all] .count', '9');
  await showsTotals(user, 9, PEOPLE + 500);
});

test('pasted cells are saved at once, apart from the row that the server refuses', async () => {
  const user = await (await office())();
  await user.page.click(cellAt(1, 'country'));
  await paste(user.page, 'Peru\t100\nAtlantis\t200\nChile\t300');
  await user.chart('sizes', '<10K 2, 10K+ 0, 100K+ 0, 1M+ 6');
  await user.rows('Shanghai Peru 100', 'Istanbul Atlantis 200', 'Buenos Aires Chile 300');
  await user.page.click(`${cellAt(2, 'country')}[aria-invalid]`);
  await user.sees(NOTE, '“Atlantis” is not a known country.');
});

test('an edit outlasts the end of the session, and the choice of another country', async () => {
  let minutes = 0;
  const user = await (await office({ idleMinutes: 5, now: () => minutes * 60_000 }))();
  await user.chart('largest', /China/);
  await user.page.click(cellAt(8, 'name'));
  await user.is('#edit button:enabled');
  minutes += 5;
  await user.page.keyboard.type('Renamed');
  await user.page.click('h1');
  await user.signIn();
  await user.page.click('#places [data-key=Argentina] .name');
  await user.rows('Buenos Aires');
  await user.page.click('#places [data-key=all] .name');
  await user.sees(`${cellAt(8, 'name')}.x-changed-cell`, 'Renamed');
  await user.page.locator('.x-notice >>> button::-p-text(Try again)').click();
  await isSaved(user);
  await user.page.reload();
  await user.sees(cellAt(8, 'name'), 'Renamed');
});

exceptInFirefox(test, 'only one window has the focus')(
  'a change shows in a second window, whose open editor stays with its city',
  async () => {
    const open = await office();
    const [first, second] = [await open(), await open()];
    await typeInto(second, 2, 'name', 'Half typ');
    await typeInto(first, 8, 'population', '30000000\n');
    await typeInto(first, 2, 'population', '5\n');
    await showsTotals(second, 8, PEOPLE - CITIES[7].population - CITIES[1].population + 30_000_005);
    await second.rows(CITIES[7].name, 'Shanghai', 'Istanbul Türkiye 5');
    await second.page.keyboard.type('ed');
    assert.equal(await editorText(second), 'Half typed');
    await second.press('Enter');
    await first.rows('Shanghai', 'Half typed Türkiye 5');
    await isSaved(second);
  },
);

exceptInFirefox(test, 'only one window has the focus')(
  'a conflict shows both values, and either can be chosen',
  async () => {
    const open = await office();
    const [first, second] = [await open(), await open()];
    for (const [row, choice, name] of [
      [1, 'Keep mine', 'Second 1'],
      [3, 'Take theirs', 'First 3'],
    ]) {
      // The second time no message arrives, so it is the server that finds the conflict.
      if (row === 3) await second.page.$eval('#push', (push) => (push.enabled = false));
      await typeInto(second, row, 'name', `Second ${row}`);
      await typeInto(first, row, 'name', `First ${row}\n`);
      await isSaved(first);
      if (row === 1) await second.sees(NOTE, 'Someone else has just changed this cell to: First 1');
      await second.press('Enter');
      await second.page.locator(`${cellAt(row, 'name')}.x-conflict-cell`).click();
      await second.sees(`${NOTE} button`, `Keep mine: Second ${row} | Take theirs: First ${row}`);
      await assertAccessible(second);
      await second.page.click(`${NOTE} button::-p-text(${choice})`);
      await isSaved(second);
      for (const user of [first, second]) await user.sees(cellAt(row, 'name'), name);
    }
  },
);
