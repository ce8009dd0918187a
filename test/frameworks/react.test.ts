import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { testFields } from './fields.js';
import { becomes, lab, retype, showsText, texts } from './support.js';

/** `draw(value, set)` runs in the page, where `h` is `createElement`. */
async function show(draw, value?) {
  const page = await lab();
  await page.evaluate(`mount.react(${draw}, ${JSON.stringify(value)})`);
  await page.waitForSelector('main > *');
  return page;
}

testFields('React state', (page, ...input) =>
  page.evaluate(
    (tag, choices, first, flag) => {
      const options = choices.map((each) => h('option', { key: each }, each));
      const [name, setting = true] = flag.split('=');
      mount.react(
        (value, set) =>
          h(
            tag,
            {
              id: 'field',
              value,
              ...(flag && { [name]: setting }),
              onInput: (event) => set(event.currentTarget.value),
            },
            options,
          ),
        first,
      );
    },
    ...input,
  ),
);

test('the state may change what is typed', async () => {
  const page = await show(
    (value, set) =>
      h('x-input-text', { value, onInput: ({ currentTarget }) => set(currentTarget.value.toUpperCase()) }),
    '',
  );
  await retype(page, 'x-input-text', 'abc');
  await showsText(page, 'x-input-text', 'ABC');
  await becomes(page, () => model(), 'ABC');
});

test('the state may refuse a value, by writing back its own', async () => {
  const page = await show(
    (value, set) => [
      h('x-input-text', {
        key: 1,
        value,
        onInput: ({ currentTarget: field }) => set((field.value = field.value.replace(/\D/g, ''))),
      }),
      h('x-select-boolean-checkbox', {
        key: 2,
        value: false,
        onInput: ({ currentTarget: field }) => (field.value = false),
      }),
    ],
    '',
  );
  await retype(page, 'x-input-text', '1a2b');
  await showsText(page, 'x-input-text', '12');
  await becomes(page, () => model(), '12');
  const box = await page.$('x-select-boolean-checkbox >>> input');
  await box.click();
  await becomes(page, (input) => input.checked, false, box);
});

test('onChange of a field comes when the edit ends, and checked can be bound', async () => {
  const page = await show(
    (value, set) => [
      h('x-input-text', { key: 1, onChange: ({ currentTarget }) => set({ ...value, text: currentTarget.value }) }),
      h('x-select-boolean-checkbox', {
        key: 2,
        checked: value.on,
        onChange: ({ currentTarget }) => set({ ...value, on: currentTarget.checked }),
      }),
    ],
    { text: '', on: true },
  );
  await retype(page, 'x-input-text', 'a');
  await becomes(page, () => model(), { text: '', on: true });
  for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
  await becomes(page, () => model(), { text: 'a', on: false });
});

test("a form's action gets uncontrolled fields, which then go back to their defaults", async () => {
  const page = await show((_, set) =>
    h(
      'div',
      null,
      h('form', { id: 'f', action: (data) => set([...data].join()) }, h('button', { id: 'send' }, 'Send')),
      h('x-input-text', { form: 'f', name: 'a', defaultValue: 'one' }),
      h('x-select-boolean-checkbox', { form: 'f', name: 'b', defaultChecked: true }),
      h('x-select-many-checkbox', { form: 'f', name: 'c', defaultValue: ['x y'] }, h('option', null, 'x y')),
    ),
  );
  await retype(page, 'x-input-text', 'two');
  await page.click('x-select-boolean-checkbox >>> input');
  await page.click('#send');
  await becomes(page, () => model(), 'a,two,c,x y');
  await becomes(page, () => [...new FormData(document.forms[0])].join(), 'a,one,b,on,c,x y');
});

test('a listener in lower case hears an event that does not bubble, once, and can be taken away', async () => {
  const page = await show(
    (heard, set) =>
      h(
        'x-data-table',
        { value: '[{"id":1},{"id":2},{"id":3}]', rowKey: 'id' },
        h('x-single-row-selection', {
          onchange: heard.length < 2 ? ({ detail }) => set((old) => [...old, ...detail.rowKeys]) : undefined,
        }),
      ),
    [],
  );
  for (const [at, heard] of [
    [1, ['1']],
    [2, ['1', '2']],
    [3, ['1', '2']],
  ]) {
    await page.locator(`tbody tr:nth-child(${at})`).click();
    await texts(page, '[aria-selected=true]', [String(at)]);
    await becomes(page, () => model(), heard);
  }
});

test('our tags in a template keep their settings, and false is false', async () => {
  const page = await show(
    (max) =>
      h(
        'form',
        null,
        h(
          'x-data-table',
          { value: [{ id: 1, qty: 5 }], var: 'row', sortable: false },
          h(
            'x-column',
            { header: 'Quantity', field: 'qty' },
            h(
              'template',
              null,
              h('x-input-number-spinner', { name: 'qty#{row.id}', value: '#{row.qty}', max, typingAllowed: false }),
            ),
          ),
        ),
      ),
    9,
  );
  const read = () => [
    [...new FormData(document.forms[0])].join(),
    document.forms[0].checkValidity(),
    document.querySelector('td x-input-number-spinner')?.typingAllowed,
  ];
  await becomes(page, read, ['qty1,5', true, false]);
  await page.evaluate(() => set(4));
  await becomes(page, read, ['qty1,5', false, false]);
  assert.equal(await page.$('th button'), null);
});

test('React may add, move and remove the children of any tag', async () => {
  const page = await show(
    (names) => {
      const each = (tag, props) =>
        names.map((name) => h(tag, { key: name, ...props(name) }, tag === 'x-column' ? null : name));
      return h(
        'div',
        null,
        h(
          'x-data-table',
          { value: [{ a: 1, b: 2, c: 3 }] },
          each('x-column', (field) => ({ field })),
        ),
        h(
          'x-tab-panel',
          null,
          each('x-tab', (name) => ({ name, header: name })),
        ),
        h(
          'x-accordion',
          null,
          each('x-accordion-item', (name) => ({ name, header: name })),
        ),
        h(
          'x-select',
          null,
          each('option', () => ({})),
        ),
        h(
          'x-window',
          { open: true, header: 'Window' },
          each('p', () => ({})),
        ),
        h(
          'x-tree',
          null,
          each('x-tree-node', () => ({})),
        ),
        h(
          'x-toolbar',
          null,
          each('button', () => ({})),
        ),
      );
    },
    ['a', 'b'],
  );
  for (const [names, cells] of [
    [
      ['c', 'b', 'a'],
      ['3', '2', '1'],
    ],
    [['b'], ['2']],
    [
      ['a', 'c'],
      ['1', '3'],
    ],
  ]) {
    await page.evaluate((next) => set(next), names);
    await texts(page, 'tbody td', cells);
    await texts(page, 'x-window > p', names);
    await becomes(
      page,
      () =>
        [...document.querySelector('x-tab-panel').shadowRoot.querySelectorAll('[role=tab]')].map((tab) =>
          tab.textContent.trim(),
        ),
      names,
    );
  }
});

test('a field from the server is hydrated', async () => {
  await import('facetry');
  const html = renderToString(createElement('x-input-text', { value: 'a', maxlength: 2, required: true }));
  const page = await lab();
  await page.evaluate(async (html) => {
    document.querySelector('main').innerHTML = html;
    await document.querySelector('x-input-text').updateComplete;
    const draw = (value, set) =>
      h('x-input-text', {
        value,
        maxlength: 2,
        required: true,
        onInput: ({ currentTarget }) => set(currentTarget.value),
      });
    mount.react(draw, 'a', true);
  }, html);
  await showsText(page, 'x-input-text', 'a');
  await retype(page, 'x-input-text', 'bcd');
  await becomes(page, () => model(), 'bc');
});
