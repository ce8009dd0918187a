import { sendKeys } from '@web/test-runner-commands';
import {
  $,
  $$,
  acceptAll,
  active,
  ALL_TYPES,
  allTypes,
  cell,
  changed,
  click,
  column,
  editing,
  editor,
  expect,
  frame,
  keys,
  LINES,
  lines,
  mockServer,
  note,
  numbered,
  press,
  record,
  reports,
  settled,
  show,
  submitted,
  textOf,
  typed,
  until,
} from '../../../support/cell-editor.js';
import { notice } from '../../../support/reports.js';

const box = (element) => ['x', 'y', 'width', 'height'].map((name) => Math.round(element.getBoundingClientRect()[name]));
const withEditor = (field, markup, attributes = '') =>
  lines('', {
    children: `<x-column field="${field}" editable ${attributes}><template slot="editor">${markup}</template></x-column>`,
  });
const OPTIONS = ['Bolt', 'Nut', 'Pin', 'Washer'].map((name) => `<option>${name}</option>`).join('');
const shadowPart = (selector, inner) => $(inner, $(selector, editor()).shadowRoot);

describe('the editor of a cell', () => {
  it('opens at a double click, covers its cell and moves nothing', async () => {
    await allTypes();
    const before = $$('td').map(box);
    await click(cell(1, 0));
    await frame();
    cell(1, 0).dispatchEvent(new MouseEvent('dblclick', { bubbles: true, detail: 2 }));
    expect([typed(), box(editor()), $$('td').map(box)]).to.eql(['Nut', box(cell(1, 0)), before]);
    await expect($('form')).to.be.accessible();
  });

  it('commits when the user clicks elsewhere', async () => {
    await allTypes();
    await click(cell(0, 0));
    await keys('Pin');
    await click(cell(2, 1));
    expect([changed(), active()]).to.eql([{ 1: { product: 'Pin' } }, [2, 1]]);
  });

  it('commits when the focus goes nowhere', async () => {
    await allTypes();
    await click(cell(0, 0));
    await keys('Pin');
    document.activeElement.blur();
    await until(() => column()[0] === 'Pin');
  });

  it("reads numbers and dates in the table's locale, and keeps text that it cannot read", async () => {
    await allTypes('', { table: 'locale="de"' });
    await click(cell(0, 1));
    await keys('1,5\t24.12.2027\t\t\tviele\t');
    expect(changed()).to.eql({ 1: { qty: 1.5, due: '2027-12-24' }, 2: { qty: 'viele' } });
    expect([textOf(cell(1, 1)), cell(1, 1).ariaInvalid]).to.eql(['viele', 'true']);
  });

  it('picks a date from a calendar', async () => {
    await allTypes();
    await editing().edit(1, 'due');
    await press('Alt+ArrowDown');
    await until(() => $('x-calendar:state(open)'));
    await press('Escape');
    expect(typed()).to.equal('Mar 1, 2027');
    await click(shadowPart('x-calendar', '.opener'));
    await press('ArrowRight', 'Enter');
    expect([changed(), active(), editor()]).to.eql([{ 1: { due: '2027-03-02' } }, [0, 3], null]);
  });

  it('is opened by edit(), on any page', async () => {
    const table = await allTypes('', { table: 'page-size="2"' });
    expect([await editing().edit(3, 'qty'), table.pageIndex, typed()]).to.eql([true, 1, '5']);
    expect([await editing().edit(1), typed(), await editing().edit(1, 'price')]).to.eql([true, 'Bolt', false]);
    const failure = (...input) =>
      editing()
        .edit(...input)
        .catch(({ message }) => message);
    expect(await failure(9)).to.contain('no row with the key "9"');
    expect(await failure(1, 'size')).to.contain('no column with the id "size"');
  });

  it('stays closed, and the cell unchanged, if beforeedit is cancelled', async () => {
    await allTypes();
    const details = [];
    editing().addEventListener('beforeedit', (event) => details.push(event.detail) && event.preventDefault());
    await click(cell(0, 0));
    await press('a', 'F2', 'Delete', 'Space', 'End', 'Space');
    expect([editor(), changed(), textOf(cell(0, 0))]).to.eql([null, {}, 'Bolt']);
    expect(details[0]).to.eql({ rowKey: '1', row: LINES[0], columnId: 'product', field: 'product', value: 'Bolt' });
  });

  it('commits when the editing is disabled or removed', async () => {
    await allTypes();
    await click(cell(0, 0));
    await keys('Pin');
    editing().disabled = true;
    await until(() => column()[0] === 'Pin');
    editing().disabled = false;
    await settled();
    await keys('Peg');
    editing().remove();
    await until(() => column()[0] === 'Peg');
    expect($$('[aria-readonly],[contenteditable],.x-editable-cell')).to.eql([]);
  });
});

describe('an open editor', () => {
  const onlyBolts = { logic: 'and', criteria: [{ expression: 'product', condition: 'equals', arg1: 'Bolt' }] };
  const startTyping = async (...input) => {
    const table = await allTypes(...input);
    await click(cell(1, 0));
    await keys('Pi');
    return table;
  };

  it('follows its row through changes from outside and new rows', async () => {
    const table = await startTyping();
    await table.applyChanges({ remove: [1], update: [{ ...LINES[1], qty: 3 }] });
    await settled();
    expect(box(editor())).to.eql(box(cell(0, 0)));
    table.value = LINES.map((row) => ({ ...row })).reverse();
    await settled();
    await keys('n\n');
    expect([changed(), active()]).to.eql([{ 2: { product: 'Pin' } }, [2, 0]]);
  });

  it('says that the value has changed underneath, and the commit is a conflict', async () => {
    const table = await startTyping();
    await table.applyChanges({ update: [{ ...LINES[1], product: 'Cap' }] });
    await settled();
    expect([typed(), textOf(cell(1, 0)), textOf(note())]).to.eql([
      'Pi',
      'Cap',
      'Someone else has just changed this cell to: Cap',
    ]);
    await press('Enter');
    expect(editing().changes.update[0].before).to.eql({ product: 'Nut' });
    expect(cell(1, 0).matches('.x-conflict-cell')).to.equal(true);
  });

  it('keeps its text in a row that someone else deletes', async () => {
    const table = await startTyping();
    await table.applyChanges({ remove: [2] });
    await until(() => textOf(note()) === 'Someone else has deleted this row.');
    await keys('n\n');
    expect(textOf($('.x-gone-row > td'))).to.equal('Pin');
  });

  for (const [cause, change] of [
    ['another page', (table) => (table.pageIndex = 1)],
    ['a filter', (table) => (table.filterCriteria = onlyBolts)],
  ]) {
    it(`commits and closes for ${cause}, and further keys change no other row`, async () => {
      change(await startTyping('', { table: 'page-size="2"' }));
      await until(() => !editor());
      await keys('n\n');
      expect(changed()).to.eql({ 2: { product: 'Pi' } });
      expect(notice()).to.match(/not entered: n$/);
    });
  }

  it('stays while a reply renders the table again', async () => {
    const server = mockServer();
    const markup = `<x-data-table id="t" row-key="id" value='${JSON.stringify(LINES)}'><x-cell-editing></x-cell-editing>${ALL_TYPES}</x-data-table>`;
    await show(`<button>Go<x-ajax url="${server.url}" render="t"></x-ajax></button>${markup}`);
    $('button').click();
    await click(cell(1, 0));
    await keys('Pi');
    await server.answer(markup.replace('Bolt', 'Peg'));
    await keys('n\n');
    expect(column()).to.eql(['Peg', 'Pin', 'Washer']);
  });

  it('stays with a new row that is saved under another key', async () => {
    await allTypes();
    await editing().edit(editing().addRow({ product: 'P', qty: 1 }), 'product');
    await keys('i');
    await acceptAll({ id: 77, product: 'P', qty: 1 });
    await keys('n\n');
    expect([changed(), active()]).to.eql([{ 77: { product: 'Pin' } }, [3, 0]]);
  });

  it('keeps its text while its row is scrolled away, and comes back at the next key', async () => {
    await lines('', {
      children: '<x-scrolling></x-scrolling><x-column field="name" editable></x-column>',
      rows: numbered(5000),
    });
    await click(cell(1, 0));
    await keys('Pi');
    $('.x-scroller').scrollTop = 50_000;
    await until(() => !column().includes('Row 1'));
    await keys('n');
    await until(() => column().includes('Row 1'));
    await keys('\n');
    expect(changed()).to.eql({ 1: { name: 'Pin' } });
  });

  it('stays on a fixed cell while the others scroll', async () => {
    const children = `<x-scrolling horizontal></x-scrolling>${ALL_TYPES.replace('required', 'fixed width="120px"').replaceAll('"qty"', '"qty" width="2000px"')}`;
    await startTyping('', { children });
    $('.x-scroller').scrollLeft = 300;
    await frame();
    await until(() => String(box(editor())) === String(box(cell(1, 0))));
  });
});

describe('a template for the editor', () => {
  it("takes a native input with the row's scope, and stays out of the form", async () => {
    await withEditor('product', '<input name="own" placeholder="Was #{p.product}">');
    const heard = record($('form'), 'input change');
    await click(cell(1, 0));
    await keys('Pin');
    expect([document.activeElement.placeholder, submitted()]).to.eql(['Was Nut', '']);
    await press('ArrowDown');
    expect([changed(), heard, active()]).to.eql([{ 2: { product: 'Pin' } }, [], [2, 0]]);
  });

  for (const tag of ['select', 'x-select']) {
    it(`takes a ${tag}, in which typing searches`, async () => {
      await withEditor('product', `<${tag}>${OPTIONS}</${tag}>`);
      await click(cell(0, 0));
      await keys('p\nw\t');
      expect([changed(), active()]).to.eql([{ 1: { product: 'Pin' }, 2: { product: 'Washer' } }, [2, 0]]);
    });
  }

  it('opens the list of an x-select, in which a click commits', async () => {
    await withEditor('product', `<x-select>${OPTIONS}</x-select>`);
    await editing().edit(1);
    await until(() => $('x-select:state(open)'));
    await expect($('form')).to.be.accessible();
    await click(shadowPart('x-select', '[role=option]:nth-child(3)'));
    expect([changed(), active()]).to.eql([{ 1: { product: 'Pin' } }, [0, 0]]);
  });

  for (const attributes of ['', 'enable-manual-input select-first']) {
    it(`cancels with one Escape while the list of an x-select ${attributes} is open`, async () => {
      await withEditor('product', `<x-select ${attributes}>${OPTIONS}</x-select>`);
      await click(cell(0, 0));
      await keys('p');
      await until(() => $('x-select:state(open)'));
      await press('Escape');
      expect([editor(), changed(), active()]).to.eql([null, {}, [0, 0]]);
    });

    it(`loses no key while an x-select ${attributes} waits for its items`, async () => {
      const server = mockServer();
      await withEditor('product', `<x-select src="${server.url}" ${attributes}></x-select>`);
      await click(cell(0, 0));
      await sendKeys({ type: 'pi\nw\n' });
      for (let opened = 0; opened < 2; opened++) await (await server.next()).json(['Bolt', 'Nut', 'Pin', 'Washer']);
      await until(() => String(column()) === 'Pin,Washer,Washer');
    });
  }

  it('searches a native select with the keys that had to wait', async () => {
    const server = mockServer();
    const children = [`<x-select src="${server.url}"></x-select>`, `<select>${OPTIONS}</select>`]
      .map(
        (field, at) =>
          `<x-column field="${at ? 'due' : 'product'}" type="text" editable><template slot="editor">${field}</template></x-column>`,
      )
      .join('');
    await lines('', { children });
    await click(cell(0, 0));
    for (const key of ['p', 'Tab', 'w', 'a', 'Enter']) await sendKeys({ press: key });
    await (await server.next()).json(['Bolt', 'Pin']);
    await until(() => changed()[1]?.due === 'Washer');
  });

  it('keeps text that is not in the list as an invalid cell', async () => {
    await withEditor('product', `<x-select enable-manual-input>${OPTIONS}</x-select>`);
    await click(cell(0, 0));
    await keys('Zip\n');
    await until(() => cell(0, 0).ariaInvalid === 'true');
    expect(column()[0]).to.equal('Zip');
  });

  it('takes an x-autocomplete', async () => {
    await withEditor('product', `<x-autocomplete>${OPTIONS}</x-autocomplete>`);
    await click(cell(0, 0));
    await keys('w');
    await press('ArrowDown', 'Enter');
    await keys('Own\n');
    await until(() => String(column()) === 'Washer,Own,Washer');
  });

  it('takes an x-date-chooser, with its calendar', async () => {
    await withEditor('due', '<x-date-chooser></x-date-chooser>', 'type="date"');
    await editing().edit(1);
    await press('ArrowDown', 'ArrowDown', 'Enter', 'Enter');
    await keys('5/6/2027\n');
    expect(changed()).to.eql({ 1: { due: '2027-03-08' }, 2: { due: '2027-05-06' } });
  });

  it('takes a spinner, and gives a number', async () => {
    await withEditor('qty', '<x-input-number-spinner></x-input-number-spinner>');
    await editing().edit(1);
    await press('ArrowUp', 'Enter');
    await keys('12\n');
    expect(changed()).to.eql({ 1: { qty: 3 }, 2: { qty: 12 } });
  });

  it('tells the author if it has no field', async () => {
    await withEditor('product', '<b>None</b>');
    expect([await editing().edit(1), editor()]).to.eql([false, null]);
    expect(reports().join()).to.contain('has no field');
  });
});
