import { boxOf, inside } from '../../support/popups.js';
import { $, $$, click, expect, mockServer, press, record, reports, settled, show, textOf } from '../../support/page.js';
import { fieldContract, hasFocus, sent } from './contract.js';

const OPTIONS =
  '<option value="a">Apple</option><option value="b" disabled>Berry</option><option value="c">Cherry</option>';

fieldContract('x-select-boolean-checkbox', {
  property: 'checked',
  first: { attribute: 'checked', value: true, sent: ['on'] },
  second: { attribute: '', value: false, sent: [] },
  edit: () => press('Space'),
  empty: [],
});
fieldContract('x-select-one-radio', {
  children: OPTIONS,
  first: { attribute: 'value="a"', value: 'a', sent: ['a'] },
  second: { attribute: 'value="c"', value: 'c', sent: ['c'] },
  edit: () => press('ArrowDown'),
  empty: [],
});
fieldContract('x-select-many-checkbox', {
  children: OPTIONS,
  first: { attribute: 'value="c"', value: ['c'], sent: ['c'] },
  second: { attribute: `value='["a","c"]'`, value: ['a', 'c'], sent: ['a', 'c'] },
  edit: () => press('Space'),
  empty: [],
});

const inForm = async (tag, attributes, children) =>
  (
    await show(
      `<form><${tag} id="f" name="f" ${attributes}>${children}</${tag}><button type="button">Next</button></form>`,
    )
  ).firstChild;
const labels = (field) => $$('label', field.shadowRoot);
const ticked = (field) =>
  labels(field)
    .filter((label) => label.control.checked)
    .map(textOf);

describe('x-select-boolean-checkbox', () => {
  it('shows a label that a framework writes into its text node later', async () => {
    const field = await show('<x-select-boolean-checkbox> </x-select-boolean-checkbox>');
    const bare = field.offsetWidth;
    field.firstChild.data = 'Send me the newsletter';
    await settled();
    expect(field.offsetWidth).to.be.above(bare + 50);
  });

  const checkbox = (attributes = '', content = 'Agree') => inForm('x-select-boolean-checkbox', attributes, content);

  it('is ticked by its content, its label and click(), each with one click and one change', async () => {
    const field = await checkbox('value="yes" label="Terms"', '<b>Agree</b>');
    const heard = record($('form'), 'click input change');
    await click('b');
    expect([sent(), field.value, heard, field.matches(':state(checked)')]).to.eql([
      ['yes'],
      'yes',
      ['click', 'input', 'change'],
      true,
    ]);
    expect(inside(field, 'input').ariaLabel).to.equal('Terms Agree');
    field.click();
    expect(sent()).to.eql([]);
    await show('<label><b>Around</b> <x-select-boolean-checkbox></x-select-boolean-checkbox></label>');
    await click('b');
    expect($('x-select-boolean-checkbox').checked).to.be.true;
    await click('x-select-boolean-checkbox');
    expect($('x-select-boolean-checkbox').checked).to.be.false;
  });

  it('leaves a link or a button in its content alone', async () => {
    const field = await checkbox(
      '',
      'Agree to the <a href="#terms">terms</a> <span><button type="button" id="why">Why?</button></span>',
    );
    const heard = record($('form'), 'click');
    await click('a');
    await click('#why');
    expect([field.checked, location.hash, heard.length]).to.eql([false, '#terms', 2]);
  });

  it('goes through three states by Space, and submits empty text for the third', async () => {
    const field = await checkbox('tri-state-allowed indeterminate required');
    const input = inside(field, 'input');
    const seen = [];
    field.focus();
    for (let round = 0; round < 4; round++) {
      seen.push([sent(), input.checked, input.indeterminate, field.validity.valid]);
      await press('Space');
    }
    const open = [[''], false, true, false];
    expect(seen).to.eql([open, [['on'], true, false, true], [[], false, false, true], open]);
    $('form').reset();
    await settled();
    expect(sent()).to.eql(['']);
    await expect(field).to.be.accessible();
  });

  it('follows its state-list, and shows the picture for each state', async () => {
    const pictures = ['selected', 'unselected', 'undefined'].map((state) => `<i slot="${state}">${state}</i>`).join('');
    const field = await checkbox('state-list="unselected, selected, undefined"', `${pictures}Agree`);
    const seen = [];
    for (let round = 0; round < 3; round++) {
      await click(field);
      seen.push(
        $$('i')
          .filter((each) => each.checkVisibility())
          .map(textOf)
          .join(),
      );
    }
    expect(seen).to.eql(['selected', 'undefined', 'unselected']);
  });

  it('shows a dash that submits nothing when it has two states, until it is pressed', async () => {
    const field = await checkbox('indeterminate');
    expect(sent()).to.eql([]);
    await click(field);
    expect([field.checked, field.indeterminate]).to.eql([true, false]);
  });

  it('works under v-model, which binds value and input, and writes empty text for null', async () => {
    for (const [attributes, start, expected] of [
      ['', false, [true, false, true]],
      ['value="yes"', true, [false, true, false]],
      ['', null, [true, false, true]],
      ['tri-state-allowed', null, [true, false, null]],
    ]) {
      const field = await checkbox(attributes);
      const models = [];
      field.value = start ?? '';
      field.addEventListener('input', () => (models.push(field.value), (field.value = field.value ?? '')));
      expect([field.checked, sent().includes('true')]).to.eql([!!start, false]);
      field.focus();
      await press('Space', 'Space', 'Space');
      expect(models).to.eql(expected);
    }
  });

  it('takes null for the third state, and the word true for text', async () => {
    const field = await checkbox('tri-state-allowed value="true"');
    expect([field.checked, field.getValue()]).to.eql([false, 'true']);
    field.setValue(null);
    expect([field.indeterminate, field.getValue()]).to.eql([true, null]);
    field.setValue(true);
    expect([field.getValue(), sent()]).to.eql([true, ['true']]);
  });

  it('has a border with a contrast of 3:1, in light and in dark', async () => {
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    const luminance = (colour) => {
      context.fillStyle = colour;
      context.fillRect(0, 0, 1, 1);
      const [r, g, b] = [...context.getImageData(0, 0, 1, 1).data].map((each) => ((each / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    const field = await checkbox();
    for (const colorScheme of ['light', 'dark']) {
      Object.assign($('form').style, { colorScheme, background: 'var(--x-header-background-color)' });
      const { borderTopColor, backgroundColor } = getComputedStyle(inside(field, '.drawn'));
      for (const behind of [backgroundColor, getComputedStyle($('form')).backgroundColor]) {
        const ratio = luminance(borderTopColor) / luminance(behind);
        expect(Math.max(ratio, 1 / ratio)).to.be.above(3);
      }
    }
  });
});

describe('x-select-one-radio', () => {
  const radio = (attributes = '', children = OPTIONS) =>
    inForm('x-select-one-radio', `label="Fruit" ${attributes}`, children);

  it('is a radio group, key by key', async () => {
    const field = await radio();
    const seen = [];
    $('button').focus();
    await press('Shift+Tab');
    expect([hasFocus(field), field.value, inside(field, '.named').role]).to.eql([true, '', 'radiogroup']);
    field.focus();
    for (const key of ['Space', 'ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowLeft'])
      seen.push((await press(key), field.value));
    expect(seen).to.eql(['a', 'c', 'a', 'c', 'a']);
    await press('Tab');
    expect(hasFocus(field)).to.be.false;
    await press('Shift+Tab');
    expect(field.shadowRoot.activeElement.checked).to.be.true;
  });

  it('lies in a line or in a column', async () => {
    const field = await radio();
    const columns = [];
    for (const layout of ['pageDirection', 'lineDirection', 'vertical', 'horizontal']) {
      field.setAttribute('layout', layout);
      await settled();
      columns.push(new Set(labels(field).map((label) => boxOf(label).x)).size);
    }
    expect(columns).to.eql([1, 3, 1, 3]);
  });

  it('starts at a selected option, and follows the server when that selects another', async () => {
    const options = (chosen) =>
      ['a', 'b', 'c'].map((each) => `<option ${each === chosen ? 'selected' : ''}>${each}</option>`).join('');
    const field = await radio('', options('b'));
    expect(sent()).to.eql(['b']);
    const server = mockServer();
    $('form').insertAdjacentHTML(
      'beforeend',
      `<x-ajax standalone url="${server.url}" execute="@none" render="f"></x-ajax>`,
    );
    const rerender = (chosen) => (
      $('x-ajax').run(),
      server.answer(`<x-select-one-radio id="f" name="f">${options(chosen)}</x-select-one-radio>`)
    );
    await click(labels(field)[0]);
    await rerender('b');
    expect(ticked(field)).to.eql(['a']);
    await rerender('c');
    expect([ticked(field), sent()]).to.eql([['c'], ['c']]);
  });

  it('submits a value only once it is among the choices, and reports one that is there twice', async () => {
    const field = await radio('value="2" required', '<x-select-items></x-select-items>');
    expect([sent(), field.validationMessage]).to.eql([[], 'Make a choice.']);
    $('x-select-items').value = [
      { id: 1, name: 'One' },
      { id: 2, name: '<b>Two</b>' },
      { id: 2, name: 'Again' },
    ];
    await settled();
    expect([sent(), ticked(field)]).to.eql([['2'], ['<b>Two</b>']]);
    expect(reports().join()).to.include('more than one choice has the value "2"');
  });
});

describe('x-select-many-checkbox', () => {
  const many = (attributes, children) => inForm('x-select-many-checkbox', `label="Fruit" ${attributes}`, children);

  it('has a tab stop for each box, and keeps the order of its choices', async () => {
    const field = await many('value="c, b" layout="pageDirection"', OPTIONS);
    field.focus();
    await press('Space');
    expect(field.value).to.eql(['a', 'b', 'c']);
    await press('Tab', 'Space');
    expect([sent(), ticked(field)]).to.eql([
      ['a', 'b'],
      ['Apple', 'Berry'],
    ]);
  });

  it('names each optgroup, and resets to the selected options', async () => {
    const field = await many(
      '',
      '<optgroup label="Red"><option selected>Red currant</option></optgroup><x-select-item item-value="2" item-label="Lime"></x-select-item>',
    );
    expect(textOf(inside(field, '.named [role=group]').ariaLabelledByElements[0])).to.equal('Red');
    field.value = [2];
    expect([field.value, sent()]).to.eql([['2'], ['2']]);
    $('form').reset();
    expect(sent()).to.eql(['Red currant']);
    await expect(field).to.be.accessible();
    field.setAttribute('value', '["broken');
    expect([field.value, reports().length]).to.eql([[], 1]);
  });
});
