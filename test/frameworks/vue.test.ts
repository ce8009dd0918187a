import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { optionsOf, testFields } from './fields.js';
import { becomes, lab, retype, showsText, texts } from './support.js';

const ROWS = [
  { id: 1, name: 'Rope', qty: 5 },
  { id: 2, name: 'Axe', qty: 2 },
];

async function show(template, value, more = {}, expected?) {
  const page = await lab(expected);
  await page.evaluate((...input) => mount.vue(...input), template, value, more);
  return page;
}

testFields('v-model', (page, tag, choices, value, flag) =>
  page.evaluate(
    (...input) => mount.vue(...input),
    `<${tag} id="field" v-model="state.value" ${flag}>${optionsOf(choices)}</${tag}>`,
    value,
  ),
);

test('v-model takes .trim, .lazy and .number', async () => {
  const page = await show(
    `<x-input-text id="trim" v-model.trim="state.value" /><x-input-text id="lazy" v-model.lazy="state.lazy" />
    <x-select-one-radio v-model.number="state.size"><option>1</option><option>2</option></x-select-one-radio>`,
    '',
    { lazy: '', size: 1 },
  );
  await retype(page, '#trim', ' a b ');
  await retype(page, '#lazy', 'late');
  await becomes(page, () => ({ ...state }), { value: 'a b', lazy: '', size: 1 });
  for (const key of ['Tab', 'ArrowRight']) await page.keyboard.press(key);
  await becomes(page, () => ({ ...state }), { value: 'a b', lazy: 'late', size: 2 });
});

test('text that is not yet a value outlasts the model being written back', async () => {
  const page = await show(
    `<x-input-number-spinner v-model="state.value" /><x-date-chooser v-model="state.day" />{{ state }}`,
    3,
    { day: '2027-03-15' },
  );
  await retype(page, 'x-input-number-spinner', '12x');
  await retype(page, 'x-date-chooser', 'soon');
  await becomes(page, () => ({ ...state }), { value: null, day: '' });
  await showsText(page, 'x-input-number-spinner', '12x');
  await showsText(page, 'x-date-chooser', 'soon');
});

test('a model of null empties each kind of field', async () => {
  const page = await show(
    `<form><x-input-number-spinner name="a" v-model="state.value" /><x-input-text name="b" v-model="state.value" />
    <x-select-many-checkbox name="c" v-model="state.value"><option>1</option></x-select-many-checkbox></form>`,
    1,
  );
  const sent = () => String(new URLSearchParams(new FormData(document.forms[0])));
  await becomes(page, sent, 'a=1&b=1&c=1');
  await page.evaluate(() => set(null));
  await becomes(page, sent, 'a=&b=');
});

test('false in a hyphenated attribute is false, and undefined brings back the default', async () => {
  const page = await show(`<x-input-number-spinner :typing-allowed="state.value" :min-value="state.min" />`, false, {
    min: 2,
  });
  const read = () =>
    ['typingAllowed', 'minValue'].map((name) => document.querySelector('x-input-number-spinner')[name]);
  await becomes(page, read, [false, 2]);
  await page.evaluate(() => void Object.assign(state, { value: undefined, min: undefined }));
  await becomes(page, read, [true, null]);
});

test('a function or an array may be bound in kebab case', async () => {
  const page = await show(
    `<x-data-table :value="state.value" :row-key="(row) => row.name + ', a'" sort-column-id="name">
      <x-multiple-row-selection :row-keys="state.keys" />
      <x-column field="name" :sorting-expression="(row) => -row.qty" />
    </x-data-table>`,
    ROWS,
    { keys: ['Axe, a'] },
  );
  await texts(page, 'tbody td', ['Rope', 'Axe']);
  await texts(page, '[aria-selected=true]', ['Axe']);
  await page.evaluate(() => void (state.keys = null));
  await texts(page, '[aria-selected=true]', []);
});

test('a template is followed as Vue changes it, and so are rows that are copied as they change', async () => {
  const page = await show(
    `<x-data-table :value="[...state.value]" var="row">
      <x-column header="Name"><template>#{row.name}<b v-if="state.unit"> #{row.qty} {{ state.unit }}</b></template></x-column>
    </x-data-table>`,
    ROWS,
    { unit: '' },
  );
  await texts(page, 'tbody td', ['Rope', 'Axe']);
  await page.evaluate(() => void (state.unit = 'kg'));
  await texts(page, 'tbody td', ['Rope 5 kg', 'Axe 2 kg']);
  await page.evaluate(() => void state.value.push({ name: 'Map', qty: 1 }));
  await texts(page, 'tbody td', ['Rope 5 kg', 'Axe 2 kg', 'Map 1 kg']);
});

test('our tags in a template keep their settings, and the template itself is no part of the form', async () => {
  const page = await show(
    `<form><x-data-table :value="state.value" var="row" row-key="id"><x-column header="Quantity"><template>
      <x-input-number-spinner name="qty#{row.id}" value="#{row.qty}" :max="state.max" required disabled="#{row.id == 2}" />
    </template></x-column></x-data-table></form>`,
    ROWS,
    { max: 9 },
  );
  const read = () => [[...new FormData(document.forms[0])].join(), document.forms[0].checkValidity()];
  await becomes(page, read, ['qty1,5', true]);
  await page.evaluate(() => void (state.max = 4));
  await becomes(page, read, ['qty1,5', false]);
});

test('an object in a template, and an expression outside one, are each reported', async () => {
  const page = await lab(/x-select|x-spinner/);
  const logged = [];
  page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
  await page.evaluate(() =>
    mount.vue(
      `<x-spinner step="#{a}" /><x-for-each :items="[1]"><template><x-select :items="['a']" /></template></x-for-each>`,
    ),
  );
  await page.waitForSelector('x-for-each x-select:not(template *)');
  assert.equal(logged.length, 2);
  assert.match(logged.join(), /step="#{a}" makes no sense.*items is in a template.*provide\(\)/s);
});

test('show opens a popup panel, and leaves its method alone', async () => {
  const page = await show(`<x-popup-panel header="A" :show="state.value" />`, true);
  const visible = () => document.querySelector('x-popup-panel').isVisible();
  await becomes(page, visible, true);
  await page.evaluate(() => set(false));
  await becomes(page, visible, false);
  await page.$eval('x-popup-panel', (panel) => panel.show());
  await becomes(page, visible, true);
});

test('a page from the server is hydrated, with the data that attributes cannot hold', async () => {
  await import('facetry');
  const template = `<div>
    <x-input-text :value="state.value" @input="state.value = $event.target.value" />
    <x-data-table :value.prop="state.rows" data-allow-mismatch="children"><x-column field="name" /></x-data-table></div>`;
  const app = createSSRApp({ template, setup: () => ({ state: { value: 'a', rows: ROWS } }) });
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('x-');
  const html = await renderToString(app);
  assert.match(html, /<x-input-text value="a">/);
  const page = await lab();
  await page.evaluate(
    async (html, template, rows) => {
      document.querySelector('main').innerHTML = html;
      await document.querySelector('x-data-table').updateComplete;
      mount.vue(template, 'a', { rows }, true);
    },
    html,
    template,
    ROWS,
  );
  await texts(page, 'tbody td', ['Rope', 'Axe']);
  await retype(page, 'x-input-text', 'b');
  await becomes(page, () => model(), 'b');
});

test("a column menu's button takes the label that Vue sets as a property", async () => {
  const page = await show(
    `<x-data-table :value="state.value"><x-column field="name" />
      <x-column-menu slot="column-menu" /><x-caption-button slot="column-menu-button" label="Options" />
    </x-data-table>`,
    ROWS,
  );
  await page.waitForSelector('th [aria-label*=Options]');
});
