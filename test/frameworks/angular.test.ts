import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTags } from '../../scripts/tags.js';
import { optionsOf, testFields } from './fields.js';
import { becomes, lab, retype, showsText, texts } from './support.js';

const mount = (page, ...input) => page.evaluate((...given) => window.mount.angular(...given), ...input);

async function show(...input) {
  const page = await lab();
  await mount(page, ...input);
  return page;
}

const errors = () => Object.keys(control.errors ?? {});
const matches = (selector) => document.querySelector('#field').matches(selector);

for (const binding of ['[(ngModel)]="value"', '[formControl]="control"']) {
  testFields(binding, (page, tag, choices, value, flag) =>
    mount(page, `<${tag} id="field" ${binding} ${flag}>${optionsOf(choices)}</${tag}>`, value),
  );
}

test('the accessor imports with no DOM, and its selector is the fields of the manifest', async () => {
  await import('@angular/compiler');
  const { FacetryValueAccessor } = await import('facetry/angular');
  const fields = readTags().flatMap(({ name, field }) => (field ? name : []));
  assert.deepEqual(FacetryValueAccessor.ɵdir.selectors.flat().sort(), fields.sort());
});

test('a control is dirty after an edit, touched when the focus has left, and can be disabled', async () => {
  const page = await show(
    `<x-select-one-radio id="field" [formControl]="control">${optionsOf(['a', 'b'])}</x-select-one-radio>`,
    'a',
  );
  await page.focus('#field');
  await becomes(page, matches, true, '.ng-pristine.ng-untouched');
  await page.keyboard.press('ArrowRight');
  await becomes(page, matches, true, '.ng-dirty.ng-untouched');
  await page.keyboard.press('Tab');
  await becomes(page, matches, true, '.ng-touched');
  await page.evaluate(() => control.disable());
  await becomes(page, matches, true, ':disabled');
  await page.evaluate(() => control.enable());
  await becomes(page, matches, true, ':enabled');
});

test('updateOn: blur waits for the focus to leave', async () => {
  const page = await show(`<x-input-text id="field" [formControl]="control" />`, 'a', { updateOn: 'blur' });
  await retype(page, '#field', 'b');
  await becomes(page, () => model(), 'a');
  await page.keyboard.press('Tab');
  await becomes(page, () => model(), 'b');
});

test("what the field finds wrong is the control's error, until a reset", async () => {
  const page = await show(`<x-input-number-spinner id="field" [formControl]="control" max="9" />`, 1);
  await retype(page, '#field', '12');
  await becomes(page, () => /9/.test(control.errors?.rangeOverflow?.message), true);
  await retype(page, '#field', 'many');
  await page.keyboard.press('Tab');
  await becomes(page, errors, ['badInput']);
  await becomes(page, matches, true, '.ng-invalid:state(user-invalid)');
  await page.evaluate(() => control.reset());
  await showsText(page, '#field', '');
  await becomes(page, matches, true, '.ng-valid.ng-pristine:not(:state(user-invalid))');
});

test('a reset takes the mark off a required field that is empty again', async () => {
  const page = await show(`<x-input-text id="field" [formControl]="control" required />`, 'a');
  await retype(page, '#field', '');
  await page.keyboard.press('Tab');
  await becomes(page, matches, true, ':state(user-invalid)');
  await page.evaluate(() => control.reset());
  await becomes(page, matches, true, '.ng-invalid:not(:state(user-invalid))');
});

test('a bound limit changes the errors of a value that stays the same', async () => {
  const page = await show(`<x-input-number-spinner id="field" [formControl]="control" [max]="value()" />`, 5);
  await becomes(page, errors, []);
  await page.evaluate(() => value.set(4));
  await becomes(page, errors, ['rangeOverflow']);
  await becomes(page, matches, true, '.ng-invalid');
});

test('a template that is filled after it is connected is followed, and false is false', async () => {
  const page = await show(
    `<x-data-table [value]="[{ name: 'Rope' }]" var="row" [attr.sortable]="false">
      <x-column field="name"><template>{{ '#{row.name}' }} {{ value() }}</template></x-column>
    </x-data-table>`,
    'm',
  );
  await texts(page, 'tbody td', ['Rope m']);
  await page.evaluate(() => set('ft'));
  await texts(page, 'tbody td', ['Rope ft']);
  assert.equal(await page.$('th button'), null);
});
