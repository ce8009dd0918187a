import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { centreOf } from '../../../support/table.js';
import {
  $,
  cellAt,
  click,
  column,
  editing,
  expect,
  fieldsOf,
  frame,
  LINES,
  mockServer,
  NO_CHANGES,
  numbered,
  once,
  orderForm,
  press,
  reports,
  settled,
  show,
  until,
} from '../../../support/saving.js';

const RAILS = 'field-name="order[lines_attributes][{index}][{field}]"';
const RUSH =
  '<x-column field="rush" type="boolean" editable></x-column><x-column field="due" type="date" editable></x-column>';
const showOrder = (options) => show(orderForm('/orders/7', options));

function changeEachWay() {
  editing().addRow({ product: 'Pin', qty: 4 }, 1);
  editing().setValues(3, { qty: 1234.5 });
  editing().removeRows([2]);
}

/** Notes the submits that get through, and keeps the page. */
function watchSubmits() {
  const submits = [];
  $('form').addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push(fieldsOf());
  });
  return submits;
}

const hasFocus = (row, at) => until(() => document.activeElement === cellAt(row, at));

describe('the fields that a table gives its form', () => {
  it('hold the changes as JSON under name', async () => {
    await showOrder({ attributes: 'name="lines"' });
    changeEachWay();
    expect(JSON.parse(fieldsOf().lines)).to.eql(editing().changes);
  });

  it('are those of a Django formset, with the new rows last', async () => {
    await showOrder({ after: '<input type="hidden" name="lines-TOTAL_FORMS" value="3">' });
    changeEachWay();
    expect([...new FormData($('form'))].map((entry) => entry.join('=')).sort()).to.eql(
      [
        ...['lines-0-id=1', 'lines-0-product=Bolt', 'lines-0-qty=2'],
        ...['lines-1-id=2', 'lines-1-product=Nut', 'lines-1-qty=10', 'lines-1-DELETE=true'],
        ...['lines-2-id=3', 'lines-2-product=Washer', 'lines-2-qty=1234.5'],
        ...['lines-3-product=Pin', 'lines-3-qty=4', 'lines-TOTAL_FORMS=4', 'lines-INITIAL_FORMS=3'],
      ].sort(),
    );
  });

  it('are nested attributes for Rails, of the changed rows alone', async () => {
    await showOrder({ attributes: RAILS, children: RUSH });
    editing().removeRows([2]);
    editing().addRow({ product: 'Pin' });
    const fields = Object.entries(fieldsOf()).map(
      ([name, value]) => name.replace('order[lines_attributes]', '') + value,
    );
    expect(fields).to.eql([
      ...['[0][id]2', '[0][product]Nut', '[0][qty]10', '[0][rush]1', '[0][due]2027-02-01', '[0][_destroy]1'],
      ...['[1][product]Pin', '[1][qty]', '[1][rush]0', '[1][due]'],
    ]);
  });

  it('leave out the unchanged rows with changed-only', async () => {
    await showOrder({ attributes: 'field-name="lines-{index}-{field}" changed-only' });
    editing().setValues(3, { qty: 6 });
    expect(fieldsOf()).to.include({ 'lines-0-id': '3', 'lines-TOTAL_FORMS': '1', 'lines-INITIAL_FORMS': '1' });
  });

  it('leave out the unchanged rows of a server', async () => {
    await showOrder({ rows: null });
    $('#t').dataProvider = async () => ({ rows: LINES, totalRowCount: 3 });
    await until(() => column()[2] === 'Washer');
    editing().setValues(3, { qty: 6 });
    expect(fieldsOf()).to.include({ 'lines-0-id': '3', 'lines-0-qty': '6', 'lines-TOTAL_FORMS': '1' });
  });

  it('hold the place and the version of a row', async () => {
    await showOrder({
      attributes: `${RAILS} version-field="lock_version"`,
      rows: [{ ...LINES[0], position: 4, lock_version: 9 }],
      children: '<x-row-reordering field="position"></x-row-reordering>',
    });
    editing().setValues(1, { qty: 6 });
    expect(Object.values(fieldsOf())).to.eql(['1', 'Bolt', '6', '4', '9']);
  });

  it('come with a warning when Django would refuse so many', async () => {
    await showOrder({ rows: numbered(400), table: 'page-size="5"' });
    fieldsOf();
    expect(reports().join()).to.contain('Set changed-only');
  });

  it('are missing, with a report, if field-name is no pattern', async () => {
    await showOrder({ attributes: 'field-name="lines"' });
    expect(reports().join()).to.contain('needs {index}');
    expect(fieldsOf()).to.eql({});
  });

  it('hold what is typed in an open editor', async () => {
    await showOrder();
    await click(cellAt(0, 1));
    await press('7');
    expect(fieldsOf()['lines-0-qty']).to.equal('7');
  });

  it('leave the editor open for a script that reads the form at each keystroke', async () => {
    await showOrder();
    $('form').addEventListener('input', () => fieldsOf());
    await click(cellAt(0, 1));
    await press('7', '8', '9', 'Enter');
    expect(column(1)[0]).to.equal('789');
  });

  it('are absent in a disabled fieldset, where nothing can be edited', async () => {
    await showOrder({ attributes: 'name="lines"' });
    const fieldset = Object.assign(document.createElement('fieldset'), { disabled: true });
    $('form').appendChild(fieldset).append($('#t'));
    await settled();
    expect([fieldsOf(), await editing().edit(1)]).to.eql([{}, false]);
    fieldset.disabled = false;
    expect(await editing().edit(1)).to.equal(true);
  });

  it('are reverted by a reset', async () => {
    await showOrder();
    changeEachWay();
    $('form').reset();
    expect(editing().changes).to.eql(NO_CHANGES);
  });
});

describe('an invalid cell', () => {
  const BUTTONS = '<button id="save">Save</button><button id="draft" formnovalidate>Draft</button>';
  const RULE = '<input name="title" aria-label="Title"><x-validate-length maximum="9"></x-validate-length>';

  async function showInvalid(after) {
    await showOrder({ table: 'page-size="2"', after });
    editing().setValues(3, { qty: 0 });
    await settled();
  }

  for (const [where, after] of [
    ['a plain form', BUTTONS],
    ['a form with validation tags', RULE + BUTTONS],
  ]) {
    it(`on another page blocks ${where}, and gets the focus`, async () => {
      await showInvalid(after);
      const submits = watchSubmits();
      await click('#save');
      await until(() => column()[0] === 'Washer');
      await hasFocus(0, 1);
      expect([submits, $('.x-floating-icon')]).to.eql([[], null]);
      await press('4', 'Enter');
      await click('#save');
      expect(submits).to.have.length(1);
    });
  }

  it('blocks a command', async () => {
    const server = mockServer();
    await showInvalid(`<x-command-button id="save" url="${server.url}">Save</x-command-button>`);
    await click('#save');
    await until(() => column()[0] === 'Washer');
    await hasFocus(0, 1);
    expect(await server.count()).to.equal(0);
  });

  it('lets a button with formnovalidate through', async () => {
    await showInvalid(BUTTONS);
    const submits = watchSubmits();
    await click('#draft');
    expect(submits[0]['lines-2-qty']).to.equal('0');
  });

  it('is found by checkValidity(), which moves nothing', async () => {
    await showInvalid(BUTTONS);
    expect([$('form').checkValidity(), editing().validationMessage]).to.satisfy(([valid, words]) => !valid && words);
    await frame();
    expect(column()[0]).to.equal('Bolt');
    await expect($('form')).to.be.accessible();
  });

  it('in an open editor blocks a submit by script', async () => {
    await showOrder({ after: BUTTONS });
    const submits = watchSubmits();
    await click(cellAt(0, 1));
    await press('0');
    const refused = once(editing(), 'invalid');
    $('form').requestSubmit();
    await refused;
    expect(submits).to.eql([]);
  });

  it('is waited for while its check is under way', async () => {
    await showOrder({
      after: BUTTONS,
      children: '<x-column field="price" editable><x-validate-custom></x-validate-custom></x-column>',
    });
    let answer;
    $('x-validate-custom').clientFunction = () => new Promise((resolve) => (answer = resolve));
    await settled();
    const submits = watchSubmits();
    editing().setValues(1, { price: 9 });
    await click('#save');
    expect(submits).to.eql([]);
    answer(true);
    await until(() => submits.length === 1);
  });

  for (const isNew of [false, true]) {
    it(`does not swallow a submit while the list of ${isNew ? 'a new' : 'an old'} row's editor loads`, async () => {
      const server = mockServer();
      const editor = `<template slot="editor"><x-select src="${server.url}" enable-manual-input select-first></x-select></template>`;
      await showOrder({
        after: BUTTONS,
        children: `<x-column field="due" type="text" editable required>${editor}</x-column>`,
      });
      const submits = watchSubmits();
      await editing().edit(isNew ? editing().addRow({ product: 'Pin', qty: 1 }) : 1, 'due');
      await sendKeys({ type: 'hin' });
      await sendMouse({ type: 'click', position: centreOf($('#save')) });
      await (await server.next()).json(['Bolt', 'Hinge']);
      await until(() => submits.length === 1);
      expect(Object.values(submits[0])).to.include('Hinge');
    });
  }

  it('includes one in conflict', async () => {
    await showOrder();
    editing().setValues(1, { qty: 3 });
    await $('#t').applyChanges({ update: [{ ...LINES[0], qty: 7 }] });
    await settled();
    expect(editing().checkValidity()).to.equal(false);
  });
});
