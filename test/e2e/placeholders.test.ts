import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTags } from '../../scripts/tags.js';
import { htmlPage, listen, open, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const ROWS = JSON.stringify(Array.from({ length: 30 }, (_, id) => ({ id, name: `Row ${id}` })));
const OPTIONS = '<option class="unseen">Oslo</option><option>Rome</option>';

/** Each is on a line of its own, which must keep its height. */
const CASES = {
  text: 'Name <x-input-text></x-input-text>',
  native: '<x-input-text><input class="seen" aria-label="Name"></x-input-text>',
  textarea: '<x-input-textarea rows="5">Some text</x-input-textarea>',
  editor: '<x-editor value="<p>Some text</p>"></x-editor>',
  select: `City <x-select>${OPTIONS}</x-select>`,
  suggestions: '<x-suggestion-field></x-suggestion-field>',
  spinner: '<x-input-number-spinner></x-input-number-spinner>',
  date: '<x-date-chooser></x-date-chooser>',
  'date-range': '<x-date-range-chooser></x-date-range-chooser>',
  'date-month': '<x-date-chooser precision="month"></x-date-chooser>',
  months: '<x-calendar precision="month"></x-calendar>',
  checkbox: '<x-select-boolean-checkbox>News</x-select-boolean-checkbox>',
  radios: '<x-select-one-radio><option>Yes</option><option>No</option></x-select-one-radio>',
  days: '<x-select-many-checkbox layout="vertical"><option>Mon</option><option>Tue</option></x-select-many-checkbox>',
  button: '<x-command-button>Save<x-tooltip><p class="unseen">Saves it</p></x-tooltip></x-command-button>',
  'link-button': '<x-command-link variant="quiet">Back</x-command-link>',
  badge: 'Order 7 <x-badge variant="success">Paid</x-badge>',
  breadcrumbs: `<x-breadcrumbs>${'<a href="/">The orders of a customer</a>'.repeat(3)}<span>Order 7</span></x-breadcrumbs>`,
  'form-field': `<x-form-field label="Town" hint="Where you live"><input required><x-message></x-message></x-form-field>`,
  'form-layout': `<x-form-layout columns="3">
    <x-form-field label="Name" span="2"><x-input-text></x-input-text></x-form-field>
    <x-form-field><b slot="label">City</b><x-select>${OPTIONS}</x-select><i slot="hint">Any</i></x-form-field>
    <x-form-field label="Pays"><x-select-one-radio><option>Card</option></x-select-one-radio></x-form-field>
    <x-form-field label="Letter" span="3"><x-editor></x-editor></x-form-field>
    <x-form-field label="Notes" span="3"><x-input-textarea></x-input-textarea></x-form-field>
    <x-form-field><x-select-boolean-checkbox>News</x-select-boolean-checkbox></x-form-field>
    <p class="seen">Small print</p>
    <x-command-button slot="actions">Cancel</x-command-button><x-command-button slot="actions">Save</x-command-button>
  </x-form-layout>`,
  menu: '<x-drop-down-menu label="File"><x-menu-item><b class="unseen">Open</b></x-menu-item></x-drop-down-menu>',
  toolbar: '<x-toolbar><x-command-button type="button">Cut</x-command-button></x-toolbar>',
  popup: 'Text<x-modal-panel header="Edit"><p class="unseen">A form</p></x-modal-panel>',
  panel: '<x-panel header="Order"><p class="seen">Three items</p></x-panel>',
  collapsed: '<x-collapsible-panel header="More" expanded="false"><p class="unseen">Notes</p></x-collapsible-panel>',
  tabs: `<x-tab-panel><x-tab header="A"><p class="seen">One</p></x-tab>
    <x-tab header="B"><p class="unseen">Two</p></x-tab></x-tab-panel>`,
  accordion: `<x-accordion><x-accordion-item header="A"><p class="seen">One</p></x-accordion-item>
    <x-accordion-item header="B"><p class="unseen">Two</p></x-accordion-item></x-accordion>`,
  table: `<x-data-table value='${ROWS}' page-size="5"><x-column field="name"></x-column></x-data-table>`,
  filters: `<x-data-table value='${ROWS}' page-size="10" filterable></x-data-table>`,
  calendar: 'Day <x-calendar></x-calendar>',
  month: '<x-calendar show-footer="false" show-weeks-bar></x-calendar>',
  'date-popup': '<x-calendar popup></x-calendar>',
  upload: '<x-file-upload name="file"></x-file-upload>',
  limits: '<x-file-upload name="sheet" accept=".csv"></x-file-upload>',
  lists: `<x-two-list-selection>${OPTIONS}</x-two-list-selection>`,
  ordering: `<x-ordering-list caption="Steps" size="5">${OPTIONS}</x-ordering-list>`,
  chips: `<x-select multiple>${OPTIONS}</x-select>`,
  headed: `<x-two-list-selection size="6" left-listbox-header="All" right-listbox-header="Mine">${OPTIONS}</x-two-list-selection>`,
  list: `<x-list value='${ROWS}' var="row" page-size="4"><template>#{row.name}</template><x-data-scroller max-pages="3"></x-data-scroller></x-list>`,
  tree: `<x-tree><x-tree-node expanded>A<x-tree-node><b class="seen">B</b></x-tree-node></x-tree-node>
    <x-tree-node>C<x-tree-node><b class="unseen">D</b></x-tree-node></x-tree-node></x-tree>`,
  progress: '<x-progress-bar label="Import" value="60"></x-progress-bar>',
  level: '<x-level-indicator label="Load" value="0.6"></x-level-indicator>',
  chart: `<x-chart model='{"series": [{"key": "A", "data": {"Q1": 1}}]}'></x-chart>`,
};

const CHILD_TABLE = `<x-data-table><table><thead><tr><th>City</th></tr></thead>
  <tbody><tr><td><b class="seen">Oslo</b></td></tr></tbody></table></x-data-table>`;

const HEAD = `<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/facetry/facetry.css">
  <link rel="stylesheet" href="/page.css">`;
const lines = Object.entries(CASES).map(([name, markup]) => `<section id="${name}">${markup}</section>`);
const bare = readTags().map(({ name }) => `<div><${name}></${name}></div>`);

const origin = await listen(
  site()
    .get('/page.css', (c) =>
      c.body('body { font: 16px/1.5 sans-serif } section { display: flow-root }', 200, { 'Content-Type': 'text/css' }),
    )
    .get('/', (c) => c.html(htmlPage(lines.join('') + CHILD_TABLE, HEAD)))
    .get('/bare', (c) => c.html(htmlPage(bare.join(''), HEAD))),
);

/** The pages have no script until this. */
async function loadTags(page) {
  await page.addScriptTag({ url: '/facetry/facetry.all.js' });
  await page.waitForFunction(() => !document.querySelector(':not(:defined), :state(loading)'));
}

const measure = (page) =>
  page.$$eval('section', (sections) =>
    sections.map((section) => {
      const { top, height } = section.getBoundingClientRect();
      const tag = section.firstElementChild.getBoundingClientRect();
      const content = section.querySelector('p.seen')?.getBoundingClientRect();
      return {
        id: section.id,
        height,
        width: tag.width,
        left: content?.left ?? 0,
        top: content ? content.top - top : 0,
      };
    }),
  );

const wronglyShown = (page) =>
  page.$$eval('.seen, .unseen', (all) =>
    all
      .filter((each) => each.checkVisibility({ visibilityProperty: true }) !== each.matches('.seen'))
      .map((each) => each.outerHTML),
  );

for (const [device, viewport] of Object.entries({
  desktop: { width: 1280, height: 800 },
  phone: { width: 375, height: 800, hasTouch: true, isMobile: true },
}))
  test(`with facetry.css, nothing jumps on a ${device} as the tags load`, async () => {
    const page = await open(origin, { waitUntil: 'load' });
    await page.setViewport(viewport);
    assert.deepEqual(await wronglyShown(page), []);
    const before = await measure(page);
    await loadTags(page);
    await page.waitForSelector('#filters .x-filter');
    assert.deepEqual(await wronglyShown(page), []);
    const jumps = (await measure(page)).flatMap((after, at) =>
      // The width of a native input, and the height of a list's markers, are the browser's and the font's to choose.
      Object.entries({
        height: after.id === 'list' ? 2.5 : 1.5,
        top: 1.5,
        left: 1.5,
        width: /text|native|spinner|date/.test(after.id) ? 40 : 1.5,
      })
        .filter(([side, slack]) => Math.abs(after[side] - before[at][side]) > slack)
        .map(([side]) => `${after.id} ${side}: ${before[at][side]} to ${after[side]}`),
    );
    assert.deepEqual(jumps, []);
  });

test('every tag that is never displayed is hidden from the start', async () => {
  // A tag that stands alone says what it lacks, or asks for what this server does not have.
  const page = await open(`${origin}/bare`, { waitUntil: 'load', expected: /x-|404/ });
  const hidden = () =>
    page.$$eval('body > div > *', (all) =>
      all.filter((each) => getComputedStyle(each).display === 'none').map((each) => each.localName),
    );
  const before = await hidden();
  await loadTags(page);
  // These are hidden only while they have nothing to show.
  const idle = /^x-(tab|sub-panel|toggle-panel-item|tree-node|data-scroller|data-table-paginator)$/;
  assert.deepEqual(
    (await hidden()).filter((name) => !before.includes(name) && !idle.test(name)),
    [],
  );
});

exceptInFirefox(test, 'the driver cannot turn script off')('without script, every tab can be read', async () => {
  const page = await open(origin, { waitUntil: 'load' });
  await page.setJavaScriptEnabled(false);
  await page.reload();
  assert.ok(await (await page.$('#tabs .unseen')).boundingBox());
  assert.equal(await (await page.$('#popup .unseen')).boundingBox(), null);
});
