import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTags } from '../../scripts/tags.js';
import { becomes, drawn, lab, retype, tick } from './support.js';

const keys =
  (...names) =>
  async (page) => {
    await page.focus('#field');
    for (const name of names) await page.keyboard.press(name);
  };
const typed = (text) => (page) => retype(page, '#field', text);
// Puppeteer's `focus()` does not see an element's own method, and would go to the toolbar.
const richText = async (page) => {
  await page.click('#field >>> [role=textbox]');
  await page.keyboard.type('b c');
};
const ticked = (page) => tick(page, '#field', 'b');

const text = { first: 'a', act: typed('b c'), entered: 'b c', last: 'c' };
const number = { first: 1, act: keys('ArrowUp'), entered: 2, last: 7 };
const one = { options: true, first: 'a', entered: 'b', last: 'c' };
const many = { options: true, first: ['a'], entered: ['a', 'b'], last: ['c'] };
const date = { first: '2027-03-15', entered: '2027-03-16', last: '2028-01-01' };

/** For each field: a value to start with, what the user does, the value after that, and one to set from the state. */
const FIELDS = {
  'x-autocomplete': text,
  'x-calendar': { ...date, act: (page) => page.locator('#field >>> ::-p-text(16)').click() },
  'x-date-chooser': { ...date, act: typed('Mar 16, 2027') },
  'x-date-range-chooser': {
    first: { start: '2027-03-15', end: '2027-03-20' },
    act: typed('Mar 16, 2027'),
    entered: { start: '2027-03-16', end: '2027-03-20' },
    last: null,
  },
  'x-drop-down-field': text,
  'x-editor': { first: '<p>a</p>', act: richText, entered: '<p>ab c</p>', last: '<p>c</p>' },
  'x-file-upload': {
    first: [],
    act: async (page) => (await page.$('#field >>> input[type=file]')).uploadFile('LICENSE'),
    entered: ['LICENSE'],
    last: [],
  },
  'x-inplace-input': { ...text, act: keys('Enter', 'b', 'Enter'), entered: 'b' },
  'x-inplace-select': { ...one, act: keys('Enter', 'ArrowDown', 'Enter') },
  'x-input-number-slider': number,
  'x-input-number-spinner': { ...number, act: typed('-1.05'), entered: -1.05 },
  'x-input-text': text,
  'x-input-textarea': text,
  'x-ordering-list': {
    options: true,
    first: ['c', 'a', 'b'],
    act: (page) =>
      page
        .locator('#field >>> ::-p-aria(b[role="option"])')
        .click()
        .then(() => page.click('#field >>> button')),
    entered: ['b', 'c', 'a'],
    last: ['a', 'b', 'c'],
  },
  'x-select': { ...one, act: keys('b', 'Enter') },
  'x-select-boolean-checkbox': { first: true, act: keys('Space'), entered: false, last: true },
  'x-select-many-checkbox': { ...many, act: ticked },
  'x-select-one-radio': { ...one, act: ticked },
  'x-spinner': number,
  'x-suggestion-field': text,
  'x-tab-set': { ...one, act: keys('ArrowRight', 'Enter') },
  'x-two-list-selection': {
    ...many,
    act: (page) => page.locator('#field >>> ::-p-aria(b[role="option"])').click({ count: 2 }),
  },
};

/** The fields that an attribute, `flag`, gives another kind of value. */
const MODES = [
  ['x-select', { ...many, flag: 'multiple', act: keys('b', 'Enter') }],
  [
    'x-date-chooser',
    { flag: 'precision=month', first: '2027-03', act: typed('4/27'), entered: '2027-04', last: '2028-01' },
  ],
  ['x-input-text', { flag: 'mask=99-99', first: '12-34', act: typed('5678'), entered: '56-78', last: '90-12' }],
  ['x-spinner', { ...number, flag: 'fraction-digits=2', act: typed('1.05'), entered: 1.05 }],
];

/** The tag, the state's value and the field's. A file stands as its name, and Vue's proxy as a plain object. */
const both = () =>
  [document.querySelector('#field')?.localName, model(), document.querySelector('#field')?.value].map((value) =>
    Array.isArray(value) ? value.map((each) => each.name ?? each) : JSON.parse(JSON.stringify(value ?? null)),
  );

/** Tests every field both ways. `show(page, tag, choices, value, flag)` mounts it with the id `field`. */
export function testFields(title, show) {
  test(`${title} binds every field both ways`, async () => {
    const tags = readTags().flatMap(({ name, field }) => (field ? name : []));
    assert.deepEqual(Object.keys(FIELDS).sort(), tags.sort());
    const page = await lab();
    for (const [tag, { options, first, act, entered, last, flag = '' }] of [...Object.entries(FIELDS), ...MODES]) {
      await show(page, tag, options ? ['a', 'b', 'c'] : [], first, flag);
      await becomes(page, both, [tag, first, first]);
      await act(page);
      await becomes(page, both, [tag, entered, entered]);
      // A value that goes back before the framework has drawn is no change to it.
      await drawn(page);
      await page.evaluate((value) => set(value), last);
      await becomes(page, both, [tag, last, last]);
      await page.evaluate(() => unmount());
    }
  });
}

export const optionsOf = (choices) => choices.map((each) => `<option>${each}</option>`).join('');
