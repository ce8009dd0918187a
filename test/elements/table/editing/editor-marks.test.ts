import {
  $,
  $$,
  active,
  allTypes,
  cell,
  changed,
  click,
  column,
  editing,
  expect,
  focusCell,
  hover,
  LINES,
  lines,
  note,
  noteButtons,
  press,
  rows,
  session,
  settled,
  textOf,
  until,
} from '../../../support/cell-editor.js';

const description = (td) => td.getAttribute('aria-description');

async function set(key, values) {
  editing().setValues(key, values);
  await settled();
}

describe('the marks of cells', () => {
  it('tell editable cells from read-only ones, row by row', async () => {
    await lines('editable-cell-class="open"', {
      children: '<x-column field="product" editable="#{!p.rush}"></x-column>',
    });
    expect($$('tbody td').map((td) => [td.ariaReadOnly, td.matches('.x-editable-cell.open')])).to.eql([
      [null, true],
      ['true', false],
      [null, true],
    ]);
  });

  it('show a change until it is undone', async () => {
    await allTypes('changed-cell-style="font-weight: 700"');
    await set(1, { qty: 3 });
    expect([$$('.x-changed-cell'), description(cell(0, 1)), cell(0, 1).style.fontWeight]).to.eql([
      [cell(0, 1)],
      'Changed.',
      '700',
    ]);
    editing().undo();
    await settled();
    expect([$$('.x-changed-cell'), description(cell(0, 1)), cell(0, 1).style.fontWeight]).to.eql([[], null, '']);
  });

  it('show that a change is being saved', async () => {
    await allTypes();
    await set(1, { qty: 3 });
    session().saving.add(session().edits.rows.get('1'));
    session().grid.invalidate();
    await settled();
    expect([$$('.x-saving-cell'), description(cell(0, 1))]).to.eql([[cell(0, 1)], 'Saving…']);
  });

  it('show a new row', async () => {
    await allTypes();
    editing().addRow({ product: 'Pin' });
    await settled();
    expect([$$('.x-new-row'), description(cell(3, 0))]).to.eql([[rows()[3]], 'New row.']);
  });

  it('show a warning, which is not invalid', async () => {
    const rule =
      '<x-validate-long-range maximum="9" level="warn" detail="That is a lot." summary="That is a lot."></x-validate-long-range>';
    await lines('', { children: `<x-column field="qty" editable>${rule}</x-column>` });
    await set(1, { qty: 30 });
    expect([cell(0, 0).matches('.x-warning-cell'), cell(0, 0).ariaInvalid]).to.eql([true, null]);
    expect(description(cell(0, 0))).to.equal('Warning: That is a lot. Changed.');
  });

  it("show a server's message for the whole row in its first cell", async () => {
    await allTypes();
    await set(1, { qty: 3 });
    session().problems.setServerErrors(session().edits.rows.get('1'), { order: 'The order is closed.' });
    await settled();
    expect([cell(0, 0).ariaInvalid, description(cell(0, 0))]).to.eql(['true', 'The order is closed.']);
  });
});

describe('the note of a cell', () => {
  it('shows the message of the active cell until Escape, and that of a hovered one', async () => {
    await allTypes();
    await set(2, { qty: 0 });
    await focusCell(1, 1);
    expect([textOf(note()), cell(1, 1).ariaInvalid]).to.eql(['Enter 1 or more.', 'true']);
    await expect($('form')).to.be.accessible();
    await press('Escape');
    expect(note()).to.equal(null);
    await press('ArrowUp');
    await hover(cell(1, 1));
    await until(note);
    await hover(cell(1, 0));
    await until(() => !note());
  });

  async function conflict() {
    const table = await allTypes();
    await set(2, { price: 1 });
    await table.applyChanges({ update: [{ ...LINES[1], price: 2 }] });
    await settled();
    await focusCell(1, 2);
  }

  it('shows both values of a conflict, and a click keeps mine', async () => {
    await conflict();
    expect(noteButtons()).to.eql(['Keep mine: 1.00', 'Take theirs: 2.00']);
    expect(description(cell(1, 2))).to.contain('Take theirs: 2.00');
    await expect($('form')).to.be.accessible();
    await click($('button', note()));
    expect([editing().changes.update, note(), active()]).to.eql([
      [{ key: '2', values: { price: 1 }, before: { price: 2 } }],
      null,
      [1, 2],
    ]);
  });

  it('lets the keyboard take theirs', async () => {
    await conflict();
    await press('Enter', 'Escape');
    expect(active()).to.eql([1, 2]);
    await press('Enter', 'ArrowRight', 'Enter');
    expect([changed(), column(2)[1], note(), active()]).to.eql([{}, '2.00', null, [1, 2]]);
  });

  async function gone(attributes) {
    const table = await allTypes(attributes);
    await set(2, { qty: 7 });
    await table.applyChanges({ remove: [2] });
    await settled();
    await click($('.x-gone-row > td'));
  }

  it('offers to discard the changes of a deleted row', async () => {
    await gone();
    expect(noteButtons()).to.eql(['Discard my changes']);
    await press('Enter', 'Enter');
    expect([column(), changed(), active()]).to.eql([['Bolt', 'Washer'], {}, [1, 0]]);
  });

  it('offers to keep a deleted row as a new one, in one step', async () => {
    await gone('insertable');
    await press('Enter', 'Enter');
    const { add, update } = editing().changes;
    expect([add, update, active()]).to.eql([[{ ...LINES[1], qty: 7, id: add[0].id }], [], [2, 0]]);
    expect(add[0].id).to.match(/^new-/);
    await press('Control+z');
    expect([$$('.x-gone-row').length, editing().changes.add]).to.eql([1, []]);
  });
});
