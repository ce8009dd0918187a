import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cities } from '../../demo/cities.js';
import {
  assertAccessible,
  savedFile,
  scratchFolder,
  serveOffice,
  SOME_CITIES,
  textsOf,
  until,
  visit,
} from '../support/back-office.js';
import { exceptInFirefox } from '../support/skip.js';

const SAMPLE = 'demo/back-office/public/sample.csv';
const count = (list) => list.length.toLocaleString('en');

/** The lines of the file that `act` has the browser save. */
const download = async (t, user, act) =>
  String(await savedFile(t, user, 'cities.csv', act))
    .split('\r\n')
    .slice(0, -1);

exceptInFirefox(test, 'the driver cannot save a download')(
  'the back office, from end to end by mouse, on all the cities',
  async (t) => {
    const user = await visit(await serveOffice({ cities }));
    const { page } = user;
    await user.sees('x-data-table-paginator >>> nav [role=status]', '1–50 of 135,233');
    await user.sees('#user', 'Guest 1');
    await user.chart('largest', /^China [\d,]{11}, India/);

    // The tree and a filter narrow the table, and the charts cover all its pages.
    await page.click('x-data-table-paginator >>> [title="Next page"]');
    await user.sees('x-data-table-paginator >>> nav [role=status]', /^51–100/);
    await page.click('#places [data-key=Austria] .x-handle');
    await page.locator('#places [data-key="Austria/s"]').click();
    await user.sees('h1', 'Austria Under 10,000 people');
    const small = cities.filter(({ country, population }) => country === 'Austria' && population < 10_000);
    await user.sees('x-data-table-paginator >>> nav [role=status]', `1–50 of ${count(small)}`);
    await page.type('#cities td[data-column=name] input', 'dorf');
    const villages = small.filter(({ name }) => /d[oö]rf/i.test(name));
    await user.chart('sizes', `<10K ${count(villages)}, 10K+ 0, 100K+ 0, 1M+ 0`);
    await user.rows(villages[0].name);

    // A new city is checked in the page, and then by the server.
    await page.click('#add button');
    await user.editing();
    await user.fill({ '#population': '1.5', '#latitude': '91' });
    await page.click('#save button');
    await user.sees(
      '#city x-form-field >>> .message',
      'Fill in this field. | Enter a whole number. | Enter a number from -90 to 90.',
    );
    await assertAccessible(user);
    const { name, latitude, longitude } = villages[0];
    await user.fill({ '#name': name, '#population': '9999', '#latitude': `${latitude}`, '#longitude': `${longitude}` });
    await page.click('#save button');
    await user.sees('x-form-field:has(#name) >>> .message', /Austria already has a city named/);
    await user.is('#name:focus');
    await user.fill({ '#name': '=Neudorf<b>' });
    await page.click('#save button');
    await user.rows('=Neudorf<b> Austria 9,999');
    await user.sees('#places [data-key="Austria/s"] .count', count([...small, 1]));

    // The export has every filtered row, the columns on display, and no formula.
    await page.click('#cities th[data-column=latitude] [aria-haspopup]');
    await page.locator('x-column-menu >>> x-hide-column-menu-item').click();
    await page.waitForSelector('#cities th[data-column=latitude]', { hidden: true });
    const lines = await download(t, user, () => page.click('#export'));
    assert.deepEqual(lines.slice(0, 2), [
      '\ufeffCity,Country,Population,Long.',
      `'=Neudorf<b>,Austria,9999,${longitude}`,
    ]);
    assert.equal(lines.length, villages.length + 2);

    await user.menu('=Neudorf', 'Edit');
    await user.editing();
    await user.fill({ '#name': 'Neudorf am Test' });
    await page.click('#save button');
    await user.told('Saved Neudorf am Test.');
    await user.rows('Neudorf am Test');
    await (await user.cell('Neudorf am Test')).click();
    await page.locator('#delete button:enabled').click();
    await user.sees('#delete x-confirmation >>> #message', 'Delete Neudorf am Test?');
    await page.click('#delete x-confirmation >>> #cancel');
    await user.remove('Neudorf am Test');
    await user.told('Deleted Neudorf am Test.');
    await user.chart('sizes', new RegExp(`^<10K ${count(villages)},`));
    await user.is('#delete button:disabled');

    await page.click('#open-import');
    const otherFile = join(scratchFolder(t), 'prices.csv');
    writeFileSync(otherFile, 'Item,Price\nTea,2');
    const picker = await user.is('#file >>> input[type=file]');
    await picker.uploadFile(otherFile);
    await user.sees('#import-result', /was not imported The header lacks “City”, “Country”, “Population”/);
    await picker.uploadFile(SAMPLE);
    await user.sees('#import-result strong', '3 cities added, 5 lines refused');
    await user.sees('#refused td:first-child', '6 | 8 | 9 | 10 | 11');
    assert.match(
      (await textsOf(page, '#refused .x-body-row'))[0],
      /Population: “many” is not a number\. Vineta;Germany/,
    );
    await assertAccessible(user);
    await page.click('#close-import');
    await user.sees('#places [data-key=all] .count', '135,236');

    // The country, the filter and the hidden column outlast a reload.
    await page.reload();
    await user.ready();
    await user.sees('#cities th[data-column]:not([data-column=remove-row])', 'City | Country | Population | Long.');
    await user.sees('h1', 'Austria');
    await user.rows('Floridsdorf');
    await user.fill({ '#cities td[data-column=name] input': 'no such city' });
    await user.sees('#cities .x-message', /No records match/);
    await user.is('#sizes:state(empty)');
  },
);

exceptInFirefox(test, 'the driver cannot save a download')(
  'the back office, from end to end by keyboard alone',
  async (t) => {
    const user = await visit(await serveOffice());
    const { page, press, retype } = user;
    const tabTo = async (wanted, key = 'Tab') => {
      const passed = [];
      while (!wanted.test(await user.focus())) {
        assert.ok(passed.push(await user.focus()) < 60, `${wanted} is not among ${passed.join(' | ')}`);
        await press(key);
      }
    };
    const focusIs = (wanted) => until(user.focus, wanted);
    const german = SOME_CITIES.filter(({ country }) => country === 'Germany');

    await tabTo(/^All countries/);
    await page.keyboard.type('germ');
    await press('ArrowRight', 'Enter');
    await user.sees('h1', 'Germany');
    await user.sees('#places [aria-level="2"] .name', /^1 million or more/);
    await user.rows('Berlin', 'Hamburg');

    await tabTo(/^City$/);
    await press('Enter');
    await user.rows('Berlin', 'Frankfurt');
    await tabTo(/^Filter by City/);
    await retype('ur');
    await user.rows('Frankfurt', 'Hamburg');
    await user.chart('largest', /^Hamburg [\d,]+, Frankfurt[^,]+,000$/);
    await retype('');
    await user.rows('Berlin');
    await tabTo(/^Berlin/);

    // The context menu edits, and the focus comes back to the row.
    await press('Shift+F10');
    await focusIs('Edit Berlin…');
    await press('Enter');
    await user.editing();
    await retype('');
    await press('Enter');
    await user.sees('x-form-field:has(#name) >>> .message', 'Fill in this field.');
    await retype('Berlin-Mitte');
    await tabTo(/#population/);
    await retype('3,600,000');

    // The session ends in the middle of the edit.
    await tabTo(/^End my session/);
    await press('Enter');
    await focusIs('Sign in as a guest');
    await press('Enter');
    await user.sees('#user', 'Guest 2');
    await focusIs('End my session');
    await tabTo(/^Save/);
    await press('Enter');
    await user.rows('Berlin-Mitte Germany 3,600,000');
    await focusIs('Berlin-Mitte');

    await press('ArrowDown', 'Shift+F10');
    await focusIs(/^Edit Frankfurt/);
    await press('ArrowDown', 'Enter');
    await focusIs('Cancel');
    await press('Tab', 'Enter');
    await user.rows('Berlin-Mitte', 'Hamburg');
    await focusIs('Hamburg');

    await tabTo(/^New city/, 'Shift+Tab');
    await press('Enter');
    await user.editing();
    await retype('Aachen');
    await tabTo(/#population/);
    await retype('250000');
    await press('Enter');
    await user.rows('Aachen Germany 250,000');
    await focusIs('New city');

    await tabTo(/^Export/, 'Shift+Tab');
    assert.equal((await download(t, user, () => press('Enter'))).length, german.length + 1);

    await tabTo(/^Import/, 'Shift+Tab');
    await press('Enter');
    const chooser = page.waitForFileChooser();
    await tabTo(/#file/);
    await press('Enter');
    await (await chooser).accept([SAMPLE]);
    await user.sees('#import-result strong', '3 cities added, 5 lines refused');
    await press('Escape');
    await focusIs(/^Import/);
  },
);

exceptInFirefox(test, 'only one window has the focus')(
  'a change reaches another tab, and leaves its selection, scrolling, focus and editor alone',
  async () => {
    const origin = await serveOffice();
    const [first, second] = [await visit(origin), await visit(origin)];
    const { page } = second;
    const { name } = SOME_CITIES[30];
    await page.$eval('#cities .x-scroller', (scroller) => (scroller.scrollTop = 900));
    await (await second.cell(name)).click();
    await second.is('#edit button:enabled');
    await page.$eval('#places', (tree) => (tree.expand('Brazil'), (tree.scrollTop = 200)));
    await second.is('#places [data-key="Brazil/xl"]');
    const place = async () => [
      await second.focus(),
      await textsOf(page, '#cities [aria-selected=true] td:first-child'),
      await page.$$eval('#cities .x-scroller, #places', (boxes) => boxes.map(({ scrollTop }) => scrollTop)),
      await page.$eval('#places', (tree) => tree.isExpanded('Brazil')),
    ];
    const change = async (population) => {
      await first.edit('Shanghai');
      await first.fill({ '#population': population });
      await first.press('Enter');
      await until(() => page.$eval('#cities', (table) => table.displayedRowDatas[0]?.population), Number(population));
      await first.is('#editor:not(:state(open))');
    };
    const before = await place();
    assert.deepEqual(before.slice(0, 2), [name, [name]]);
    await change('30000000');
    assert.deepEqual(await place(), before);

    await second.edit(name);
    await second.retype('Half typ');
    await change('31000000');
    await page.keyboard.type('ed');
    assert.equal((await second.values())[0], 'Half typed');
  },
);

exceptInFirefox(test, 'only one window has the focus')(
  'the second of two who edit one city is told, and keeps what they typed',
  async () => {
    const origin = await serveOffice();
    const [first, second] = [await visit(origin), await visit(origin)];
    await Promise.all([first.edit('Mumbai'), second.edit('Mumbai')]);
    await first.fill({ '#name': 'Bombay', '#population': '12700000' });
    await first.press('Enter');
    await first.told('Saved Bombay.');
    await second.fill({ '#population': '12800000', '#latitude': '19' });
    await second.press('Enter');
    await second.sees('#conflict strong', 'Guest 1 changed this city while you were editing it.');
    await second.sees(
      '#conflict tbody tr',
      'Name Mumbai Bombay Untouched | Population 12,691,836 12,700,000 12,800,000',
    );
    await second.is('#conflict:focus');
    assert.deepEqual(await second.values(), ['Bombay', 'India', 12800000, 19, 72.88261]);
    await first.sees('#cities .x-body-row', /Bombay India 12,700,000/);
    await second.page.click('#save button');
    await first.sees('#cities .x-body-row', /Bombay India 12,800,000 19.00/);

    await second.edit('Bombay');
    await second.retype('Mumbai');
    await first.remove('Bombay');
    await first.told('Deleted Bombay.');
    await second.press('Enter');
    await second.sees('#conflict strong', 'Guest 1 deleted this city while you were editing it.');
    await second.sees('#save button', 'Save as a new city');
    await second.page.click('#save button');
    await first.sees('#cities .x-body-row', /Mumbai India 12,800,000/);

    // A deletion is not of what someone has changed since the question was asked.
    await first.menu('Karachi', 'Delete');
    await second.edit('Karachi');
    await second.fill({ '#population': '11700000' });
    await second.press('Enter');
    await first.sees('#cities .x-body-row', /Karachi Pakistan 11,700,000/);
    await first.page.click('x-confirmation:state(open) >>> #ok');
    await first.told('Karachi was not deleted: Guest 2 has just changed it.');
  },
);

test('an idle session expires under the table and under an edit, and nothing is lost', async () => {
  let minutes = 0;
  const user = await visit(await serveOffice({ idleMinutes: 5, now: () => minutes * 60_000 }));
  await user.chart('sizes', /1M\+/);
  await user.chart('largest', /China/);
  minutes += 5;
  await user.fill({ '#cities td[data-column=name] input': 'lima' });
  await user.signIn();
  await user.rows('Lima');
  await user.chart('largest', /^Peru/);

  await user.edit('Lima');
  await user.retype('Lima Metropolitana');
  minutes += 5;
  await user.press('Enter');
  await user.signIn();
  await user.page.click('#save button');
  await user.rows('Lima Metropolitana');
  await user.sees('#user', 'Guest 3');
});
