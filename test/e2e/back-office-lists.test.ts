import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, savedFile, serveOffice, SOME_CITIES, until, visit } from '../support/back-office.js';
import { exceptInFirefox } from '../support/skip.js';

const origin = await serveOffice();

const CHIPS = 'x-filter-summary >>> .chip';
const GROUPS = '#cities .x-group-row';
const SELECTION = 'x-selection-summary >>> [role=status]';
const filterOf = (column) => `#cities thead td[data-column=${column}]`;

const within = (...countries) => SOME_CITIES.filter(({ country }) => countries.includes(country));
const peopleIn = (cities) => cities.reduce((sum, { population }) => sum + population, 0).toLocaleString('en');
const showsTotals = (user, cities) => user.sees('#cities tfoot', `Count ${cities.length} Sum ${peopleIn(cities)}`);

async function tickCountry(user, name) {
  await user.fill({ [`${filterOf('country')} >>> input.field`]: name });
  await user.sees(`${filterOf('country')} >>> .name`, name);
  await user.page.click(`${filterOf('country')} >>> .name`);
}

async function groupByCountry({ page, is }) {
  await page.click('#cities th[data-column=country] [aria-haspopup]');
  await page.locator('x-column-menu >>> x-group-by-column-menu-item').click();
  await is(GROUPS);
}

test('the filters for countries and population narrow the rows, the totals and the charts', async () => {
  const user = await visit(origin);
  const { page } = user;
  await showsTotals(user, SOME_CITIES);
  await page.click(`${filterOf('country')} button`);
  await tickCountry(user, 'Germany');
  await tickCountry(user, 'Peru');
  await showsTotals(user, within('Germany', 'Peru'));
  await assertAccessible(user);
  await user.press('Escape');

  await page.click(`${filterOf('population')} button`);
  await user.fill({ [`${filterOf('population')} >>> input`]: '1,500,000' });
  await user.press('Enter');
  await user.rows('Lima', 'Berlin', 'Hamburg');
  await showsTotals(
    user,
    within('Germany', 'Peru').filter(({ population }) => population >= 1_500_000),
  );
  await user.chart('largest', /^Peru [\d,]+, Germany [\d,]+$/);
  await user.sees(CHIPS, /^Country.*Germany.*Peru.* \| Population.*1,500,000/);

  await page.click('x-filter-summary >>> .clear');
  await showsTotals(user, SOME_CITIES);
});

test('the address holds the list, for Back and for a colleague', async () => {
  const user = await visit(origin);
  await user.page.click(`${filterOf('country')} button`);
  await tickCountry(user, 'Germany');
  await user.press('Escape');
  await groupByCountry(user);
  await until(() => user.page.evaluate(() => location.search), /group=country/);

  const colleague = await visit(origin);
  await colleague.page.goto(await user.page.evaluate(() => location.href));
  await colleague.sees(GROUPS, new RegExp(`^Germany[^|]* ${peopleIn(within('Germany'))}$`));

  await user.page.evaluate(() => history.back());
  await user.sees(GROUPS, '');
  await user.rows('Berlin');
});

test('a group opens, and its total follows an edit of one of its cities', async () => {
  const user = await visit(await serveOffice());
  await groupByCountry(user);
  await user.sees('x-grouping-box >>> [part~=chip]', /Country/);
  // The groups are sorted by their sums, as the rows were by population.
  await user.sees(`${GROUPS}:first-of-type`, new RegExp(`^China.* ${peopleIn(within('China'))}$`));
  await user.page.click(`${GROUPS} .x-group-label`);
  await user.edit('Shanghai');
  await user.fill({ '#population': '30000000' });
  await user.press('Enter');
  const changed = within('China').map((city) => (city.name === 'Shanghai' ? { population: 30_000_000 } : city));
  await user.sees(GROUPS, new RegExp(`^China[^|]* ${peopleIn(changed)}`));
  await user.sees('#cities .x-body-row', /Shanghai China 30,000,000/);
  await user.is('#editor:not(:state(open))');
  await assertAccessible(user);
});

test('Enter and a double click on a group ask for no city', async () => {
  const user = await visit(origin);
  const asked = [];
  user.page.on('request', (request) => request.url().includes('/office/cities') && asked.push(request.url()));
  await groupByCountry(user);
  await user.page.click(`${GROUPS} .x-group-label`, { count: 2 });
  await user.cell('Shanghai');
  await user.press('Enter');
  await user.is(`${GROUPS}:first-of-type[aria-expanded=false]`);
  assert.deepEqual(asked, []);
});

test('the grouping and the filters outlast the choice of a country', async () => {
  const user = await visit(origin);
  await user.fill({ [`${filterOf('name')} input`]: 'buenos' });
  await user.rows('Buenos Aires');
  await groupByCountry(user);
  await user.page.click('#places [data-key=Algeria] .name');
  await user.sees('#cities .x-message', /No records match/);
  await user.page.click(`${CHIPS} button`);
  await user.sees(GROUPS, new RegExp(`^Algeria[^|]* ${peopleIn(within('Algeria'))}$`));
});

test('the user is told when a filter hides the selected city', async () => {
  const user = await visit(origin);
  await user.sees(SELECTION, 'None selected');
  await (await user.cell('Shanghai')).click();
  await user.sees(SELECTION, '1 selected');
  await user.fill({ [`${filterOf('name')} input`]: 'lima' });
  await user.sees(SELECTION, '1 selected, 1 hidden by the filter');
  await user.page.click('x-selection-summary >>> button');
  await user.sees(SELECTION, 'None selected');
  await user.is('#delete button:disabled');
});

exceptInFirefox(test, 'the driver cannot save a download')(
  'the workbook has the cities of closed groups',
  async (t) => {
    const user = await visit(origin);
    await user.page.goto(`${origin}/?group=country&in.country=Germany,Peru`);
    await user.is(GROUPS);
    const file = await savedFile(t, user, 'cities.xlsx', () => user.page.click('#export-excel'));
    const text = Object.values(unzipSync(file))
      .map((part) => strFromU8(part))
      .join('');
    const listed = SOME_CITIES.filter(({ population }) => text.includes(`<v>${population}</v>`));
    assert.deepEqual(
      listed.filter(({ name }) => text.includes(`>${name}<`)),
      within('Germany', 'Peru'),
    );
  },
);
