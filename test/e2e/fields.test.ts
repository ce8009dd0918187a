import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isFirefox } from '../../scripts/browser.js';
import { htmlPage, listen, open, ready, site } from '../support/browser.js';

const OPTIONS = '<option value="a">Ant</option><option value="b">Bee</option>';
const RETYPE = ['End', 'b'];

/** Each field with its markup, and the keys that change it. A browser lets no page restore a file. */
const FIELDS = {
  'x-input-text': ['value="a">', RETYPE],
  'x-input-textarea': ['>a', RETYPE],
  'x-editor': ['value="<p>a</p>">', RETYPE],
  'x-select': [`value="a">${OPTIONS}`, ['b', 'Enter']],
  'x-autocomplete': [`value="a">${OPTIONS}`, ['End', 'x']],
  'x-drop-down-field': [`value="a">${OPTIONS}`, ['End', 'x']],
  'x-suggestion-field': [`value="a">${OPTIONS}`, ['End', 'x']],
  'x-inplace-input': ['value="a">', ['Enter', ...RETYPE]],
  'x-inplace-select': [`value="a">${OPTIONS}`, ['Enter', 'b', 'Enter']],
  'x-select-boolean-checkbox': ['checked>Tick', ['Space']],
  'x-select-many-checkbox': [`value="b">${OPTIONS}`, ['Space']],
  'x-select-one-radio': [`value="a">${OPTIONS}`, ['ArrowDown']],
  'x-tab-set': ['><x-tab-set-item>A</x-tab-set-item><x-tab-set-item>B</x-tab-set-item>', ['ArrowRight']],
  'x-two-list-selection': [`>${OPTIONS}`, ['ArrowDown', 'Enter']],
  'x-ordering-list': [`>${OPTIONS}`, ['Space', 'Tab', 'Tab', 'Tab', 'Enter']],
  'x-input-number-spinner': ['value="1">', ['ArrowUp']],
  'x-spinner': ['value="1">', ['ArrowUp']],
  'x-input-number-slider': ['value="1">', ['ArrowUp']],
  'x-calendar': ['value="2026-01-05">', ['ArrowRight', 'Enter']],
  'x-date-chooser': ['value="2026-01-05" pattern="yyyy-MM-dd">', ['End', 'Backspace', '7']],
  'x-date-range-chooser': ['value="2026-01-05/.." pattern="yyyy-MM-dd">', ['End', 'Backspace', '7']],
};

let served = 'old';
const origin = await listen(
  site()
    .get('/', (c) => {
      const fields = Object.entries(FIELDS).map(([tag, [rest]]) => `<${tag} name="${tag}" label="F" ${rest}</${tag}>`);
      // Firefox restores no field of a page that may not be stored, so there Back shows the page from its cache.
      if (!isFirefox) c.header('Cache-Control', 'no-store');
      return c.html(
        htmlPage(`<form>${fields[0]}<x-input-text id="untouched" value="${served}"></x-input-text>
          <x-input-text id="secret" name="secret" type="password"></x-input-text>${fields.slice(1).join('')}</form>
          <a href="/away">Away</a>`),
      );
    })
    .get('/mixed', (c) =>
      c.html(
        htmlPage(`<form><x-input-text name="a"></x-input-text><x-input-textarea name="b"></x-input-textarea>
          <x-input-text name="c"></x-input-text></form><a href="/away">Away</a>`),
      ),
    )
    .get('/periods', (c) => {
      if (!isFirefox) c.header('Cache-Control', 'no-store');
      return c.html(
        htmlPage(`<form><x-date-chooser name="month" value="2026-03" precision="month"></x-date-chooser>
          <x-date-range-chooser start-name="from" end-name="to" start="2026-03-05" end="2026-03-20"></x-date-range-chooser>
          <x-date-range-chooser id="unread" start-name="a" end-name="b"></x-date-range-chooser></form><a href="/away">Away</a>`),
      );
    })
    .get('/chips', (c) => {
      if (!isFirefox) c.header('Cache-Control', 'no-store');
      return c.html(
        htmlPage(`<form><x-select name="f" label="F" src="/animals" mode="ajax" multiple></x-select></form>
          <a href="/away">Away</a>`),
      );
    })
    .get('/tags', (c) => {
      if (!isFirefox) c.header('Cache-Control', 'no-store');
      return c.html(
        htmlPage('<form><x-select name="f" label="F" value="a" multiple custom-value-allowed></x-select></form>'),
      );
    })
    .get('/animals', (c) => c.json([{ id: c.req.query('query'), name: `Animal ${c.req.query('query')}` }]))
    .get('/away', (c) => c.html(htmlPage('Away')))
    .get('/languages', (c) =>
      c.html(
        htmlPage('<p id="box"><x-input-text required></x-input-text><x-data-table value="[]"></x-data-table></p>'),
      ),
    ),
);

const entriesOf = (page) =>
  page.$eval(
    'form',
    (form, tags) => tags.map((tag) => `${tag}=${new FormData(form).getAll(tag)}`),
    Object.keys(FIELDS),
  );

test('every field has what the user entered after Back, but for a password, and an untouched one is the server’s', async () => {
  const page = await open(origin);
  const before = await entriesOf(page);
  for (const [tag, [, keys]] of Object.entries({ ...FIELDS, '#secret': ['', ['s']] })) {
    await page.$eval(tag, (field) => field.focus());
    for (const key of keys) await page.keyboard.press(key);
    await page.focus('a');
  }
  const edited = await entriesOf(page);
  assert.deepEqual(
    edited.filter((entry) => before.includes(entry)),
    [],
  );
  await Promise.all([page.waitForNavigation(), page.click('a')]);
  served = 'new';
  await page.goBack();
  await ready(page);
  assert.deepEqual(await entriesOf(page), edited);
  assert.deepEqual(await page.evaluate('[untouched.value, secret.value]'), [isFirefox ? 'old' : 'new', '']);
});

test('chips from a server have their values and their labels after Back', async () => {
  const page = await open(`${origin}/chips`);
  await page.$eval('x-select', (field) => field.focus());
  for (const key of 'ab') {
    await page.keyboard.type(key);
    await page.waitForSelector('x-select >>> [data-active]', { visible: true });
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('Escape');
  await Promise.all([page.waitForNavigation(), page.click('a')]);
  await page.goBack();
  await ready(page);
  assert.deepEqual(await page.$eval('form', (form) => new FormData(form).getAll('f')), ['a', 'b']);
  assert.deepEqual(await page.$$eval('x-select >>> .chip', (all) => all.map((chip) => chip.textContent.trim())), [
    'Animal a',
    'Animal b',
  ]);
});

test('text that is still in a tag input is there after leaving by address and Back', async () => {
  const page = await open(`${origin}/tags`);
  await page.$eval('x-select', (field) => field.focus());
  await page.keyboard.type('half');
  await page.goto(`${origin}/away`);
  await page.goBack();
  await ready(page);
  assert.deepEqual(await page.$eval('form', (form) => new FormData(form).getAll('f')), ['a', 'half']);
});

test('after Back no field has what was entered in another, where tags are defined out of their order in the form', async () => {
  const page = await open(`${origin}/mixed`);
  for (const name of 'abc') {
    await page.$eval(`[name=${name}]`, (field) => field.focus());
    await page.keyboard.type(name);
  }
  await Promise.all([page.waitForNavigation(), page.click('a')]);
  await page.goBack();
  await ready(page);
  const values = await page.$$eval('form [name]', (fields) => fields.map(({ value }) => value));
  // Firefox keeps one state for the last two.
  assert.match(values.join(), isFirefox ? /^a,b?,c?$/ : /^a,b,c$/);
});

test('a month, and ranges with only the names of their ends, have what the user entered after Back', async () => {
  const page = await open(`${origin}/periods`);
  for (const [selector, text] of [
    ['[name=month] >>> input', '7/27'],
    ['[end-name=to] >>> .end', '4/1/26'],
    ['#unread >>> .end', 'soon'],
  ]) {
    await page.$eval(selector, (input) => (input.focus(), input.select()));
    await page.keyboard.type(text);
  }
  await Promise.all([page.waitForNavigation(), page.click('a')]);
  await page.goBack();
  await ready(page);
  assert.equal(
    await page.$eval('form', (form) => String(new URLSearchParams(new FormData(form)))),
    'month=2027-07&from=2026-03-05&to=2026-04-01',
  );
  assert.equal(await page.$eval('#unread >>> .end', ({ value }) => value), 'soon');
});

test('a language is fetched only once a page uses it, and the page’s own texts go before it', async () => {
  const page = await open(`${origin}/languages`);
  const fetched = () =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').flatMap(({ name }) => /\/(de|es|fr)\.js/.exec(name)?.[1] ?? []),
    );
  const says = (field, table) =>
    page.waitForFunction(
      (field, table) =>
        document.querySelector('x-input-text').validationMessage === field &&
        [...document.querySelectorAll('x-data-table')].some((each) =>
          (each.textContent + each.shadowRoot.textContent).includes(table),
        ),
      {},
      field,
      table,
    );
  await says('Fill in this field.', 'No records');
  assert.deepEqual(await fetched(), []);
  await page.evaluate("box.lang = 'de-AT'");
  await says('Füllen Sie dieses Feld aus.', 'Keine Einträge');
  await page.evaluate(
    "import('/facetry/facetry.js').then(({ setMessages }) => setMessages('fr', { 'table.no-data': 'Rien' }))",
  );
  await page.evaluate("box.lang = 'fr'");
  await says('Remplissez ce champ.', 'Rien');
  assert.deepEqual(await fetched(), ['de', 'fr']);
});
