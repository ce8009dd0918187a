import assert from 'node:assert/strict';
import { test } from 'node:test';
import { backOffice } from '../../demo/back-office/app.js';
import { serveOffice, SOME_CITIES, textsOf, until, visit } from '../support/back-office.js';
import { listen, site } from '../support/browser.js';

const origin = await serveOffice();

const SELECTED_PLACE = '#places [aria-selected=true] .name';
const QUESTION = 'x-unsaved-guard >>> x-confirmation:state(open)';
const CLOSED = 'body:has(#editor:not(:state(open)))';

async function choose({ page, sees }, country) {
  await page.click(`#places [data-key=${country}] .name`);
  await sees('h1', country);
}

test('two cities of one name have a bar each among the largest', async () => {
  const twins = [9000, 8000].map((population, id) => ({
    ...SOME_CITIES[0],
    id: id + 1,
    country: 'Albania',
    population,
  }));
  const user = await visit(await serveOffice({ cities: twins }));
  await choose(user, 'Albania');
  await user.chart('largest', 'Shanghai 9,000, Shanghai (2) 8,000');
});

test('Edit opens the row that was just selected, although the toolbar has not heard of it yet', async () => {
  const link = {};
  const app = site(async (c, next) => (c.req.path === '/office/actions' && (await link.held), next()));
  const user = await visit(await listen(app.route('/', backOffice({ cities: SOME_CITIES }))));
  await (await user.cell('Shanghai')).click();
  await user.is('#edit button:enabled');
  link.held = new Promise((resolve) => (link.release = resolve));
  await (await user.cell('Istanbul')).click();
  await user.page.click('#edit button');
  link.release();
  await user.editing();
  assert.equal((await user.values())[0], 'Istanbul');
});

test('after a sign-in, the tree and the table show the same place', async () => {
  let minutes = 0;
  const user = await visit(await serveOffice({ idleMinutes: 5, now: () => minutes * 60_000 }));
  await choose(user, 'Algeria');
  await user.chart('largest', /^Algiers/);
  minutes += 5;
  await user.page.click('#places [data-key=Angola] .name');
  await user.signIn();
  await user.sees(`${SELECTED_PLACE}, h1`, 'Algeria | Algeria');
  await choose(user, 'Angola');
  await user.rows('Luanda');
});

test('Escape asks before it discards an edit', async () => {
  const user = await visit(origin);
  await user.edit('Shanghai');
  await user.retype('Half typed');
  for (const answer of ['Escape', 'Enter']) {
    await user.press('Escape');
    await user.is(QUESTION);
    await user.press(answer);
    await user.is('#editor:state(open) #name:focus');
  }
  assert.equal((await user.values())[0], 'Half typed');
  await user.press('Escape');
  await user.page.click(`${QUESTION} >>> #ok`);
  await user.is(CLOSED);
  await until(user.focus, 'Shanghai');
});

test('Escape asks after the server has refused the edit too, and Cancel does not', async () => {
  const user = await visit(origin);
  await user.edit('Shanghai');
  await user.page.$eval('[name=version]', (field) => (field.value = '7'));
  await user.retype('Refused');
  await user.press('Enter');
  await user.is('#conflict:focus');
  await user.press('Escape');
  await user.is(QUESTION);
  await user.press('Enter');
  await user.page.locator('#cancel').click();
  await user.is(CLOSED);
  await user.edit('Istanbul');
  await user.press('Escape');
  await user.is(CLOSED);
});

test('the menu of a row opens the editor by keyboard, and Escape closes it at once if nothing was changed', async () => {
  const user = await visit(origin);
  await (await user.cell('Shanghai')).click();
  for (const name of ['Istanbul', 'Buenos Aires']) {
    await user.press('ArrowDown');
    await until(user.focus, name);
    await user.press('Shift+F10');
    await until(user.focus, `Edit ${name}…`);
    await user.press('Enter');
    await user.editing();
    assert.equal((await user.values())[0], name);
    await user.press('Escape');
    await user.is(CLOSED);
  }
});

test('a reload keeps the country, and shows it in the tree', async () => {
  const user = await visit(origin);
  await user.page.type('#find', 'viet');
  await user.sees('#places .name', 'Vietnam');
  await choose(user, 'Vietnam');
  await user.page.reload();
  await user.ready();
  await user.rows('Ho Chi Minh City');
  await user.sees(`${SELECTED_PLACE}, h1`, 'Vietnam | Vietnam');
  await until(async () => (await user.is(SELECTED_PLACE)).isIntersectingViewport(), true);
});

test('the search narrows the tree, and leaves its selection alone', async () => {
  const user = await visit(origin);
  await user.sees('#countries', /^All countries .*\d$/);
  await choose(user, 'Algeria');
  await user.fill({ '#find': 'turk' });
  await user.sees('#places .name', /^Türkiye \| Turkmenistan/);
  await user.retype('');
  await user.sees(SELECTED_PLACE, 'Algeria');
});

test('one page of rows has a count', async () => {
  const user = await visit(origin);
  await choose(user, 'Angola');
  await user.rows('Luanda');
  const { length } = await textsOf(user.page, '#cities .x-body-row');
  await user.sees('x-data-table-paginator >>> nav [role=status]', `1–${length} of ${length}`);
});

test('on a phone, a name and its population can be seen together', async () => {
  const { page, ready } = await visit(origin);
  await page.setViewport({ width: 375, height: 740 });
  await page.reload();
  await ready();
  const areSeen = () =>
    page.$eval('#cities .x-body-row', ({ cells: [name, , population] }) => {
      population.scrollIntoView({ block: 'center', inline: 'nearest' });
      return [name, population].every((cell) => {
        const { left, right, top } = cell.getBoundingClientRect();
        return [left + 4, right - 4].every((x) => cell.contains(document.elementFromPoint(x, top + 8)));
      });
    });
  await until(areSeen, true);
});
