import { sendKeys } from '@web/test-runner-commands';
import {
  $,
  $$,
  active,
  ALL_TYPES,
  allTypes,
  announced,
  cell,
  changed,
  click,
  column,
  editing,
  editor,
  expect,
  focusCell,
  keys,
  lines,
  mockServer,
  numbered,
  press,
  record,
  rows,
  selected,
  settled,
  show,
  typed,
  until,
} from '../../../support/cell-editor.js';

const NAME = '<x-column field="id"></x-column><x-column field="name" editable></x-column>';

describe('the keys of an editable grid', () => {
  it('make the body one tab stop', async () => {
    const table = await allTypes('', { table: 'sortable="false"' });
    table.insertAdjacentHTML('beforebegin', '<input id="before">');
    $('#before').focus();
    await press('Tab');
    expect(active()).to.eql([0, 0]);
    await press('Tab');
    expect(active()).not.to.be.an('array');
    await press('Shift+Tab');
    expect(active()).to.eql([0, 0]);
  });

  for (const [key, place] of Object.entries({
    ArrowUp: [0, 2],
    ArrowDown: [2, 2],
    ArrowLeft: [1, 1],
    ArrowRight: [1, 3],
    Home: [1, 0],
    End: [1, 4],
    'Control+Home': [0, 0],
    'Control+End': [2, 4],
    PageUp: [0, 2],
    PageDown: [2, 2],
    Enter: [2, 2],
    'Shift+Enter': [0, 2],
  })) {
    it(`move from a read-only cell with ${key}`, async () => {
      await allTypes();
      await focusCell(1, 2);
      await press(key);
      expect([active(), editor()]).to.eql([place, null]);
    });
  }

  it('reach the last page with Ctrl+End', async () => {
    const table = await allTypes('', { table: 'page-size="2"' });
    await focusCell(0, 1);
    await press('Control+End');
    expect([table.pageIndex, active()]).to.eql([1, [0, 4]]);
  });

  it('replace the value with what is typed, and Enter commits without submitting', async () => {
    await allTypes();
    $('form').insertAdjacentHTML('beforeend', '<button>Save</button>');
    const heard = record($('form'), 'submit input change');
    await click(cell(0, 1));
    await keys('42\n');
    expect([changed(), active(), editor(), heard]).to.eql([{ 1: { qty: 42 } }, [1, 1], null, []]);
  });

  for (const key of ['F2', 'Enter']) {
    it(`edit the value with ${key}, and the arrow keys then move the caret`, async () => {
      await allTypes();
      await focusCell(0, 0);
      await press(key, 'ArrowLeft', 'x', 'Home', 'y');
      expect(typed()).to.equal('yBolxt');
    });
  }

  it('switch from typing to the caret with F2, and commit with the next', async () => {
    await allTypes();
    await focusCell(0, 0);
    await press('a', 'F2', 'ArrowLeft', 'b', 'F2');
    expect([changed(), active()]).to.eql([{ 1: { product: 'ba' } }, [0, 0]]);
  });

  for (const [key, place] of Object.entries({
    ArrowUp: [0, 1],
    ArrowDown: [2, 1],
    ArrowLeft: [1, 0],
    ArrowRight: [1, 2],
    'Shift+Enter': [0, 1],
    Tab: [1, 3],
    'Shift+Tab': [1, 0],
  })) {
    it(`commit typed text and move with ${key}`, async () => {
      await allTypes();
      await focusCell(1, 1);
      await press('7', key);
      expect([changed(), active()]).to.eql([{ 2: { qty: 7 } }, place]);
    });
  }

  it('swap left and right in right-to-left text', async () => {
    await allTypes('', { table: 'dir="rtl"' });
    await focusCell(1, 0);
    await press('a', 'ArrowLeft');
    expect(active()).to.eql([1, 1]);
  });

  it('wrap to the next row and page with Tab, and back', async () => {
    const table = await allTypes('', { table: 'page-size="2"' });
    await focusCell(1, 1);
    await keys('7\t\t\tPin\t');
    expect([changed(), table.pageIndex]).to.eql([{ 2: { qty: 7 }, 3: { product: 'Pin' } }, 1]);
    await press('Shift+Tab', 'Shift+Tab');
    expect([table.pageIndex, active()]).to.eql([0, [1, 4]]);
  });

  it('leave the grid with Tab from the last editable cell', async () => {
    await lines();
    await focusCell(2, 1);
    await keys('7\t');
    expect(changed()).to.eql({ 3: { qty: 7 } });
    expect(active()).not.to.be.an('array');
  });

  it('leave the grid with Escape and Tab', async () => {
    await allTypes();
    await focusCell(0, 0);
    await press('a', 'Enter', 'Escape', 'Tab');
    expect(active()).not.to.be.an('array');
  });

  it('cancel with Escape, which closes a dialog only the next time', async () => {
    const table = await allTypes();
    const dialog = $('form').appendChild(document.createElement('dialog'));
    dialog.append(table);
    dialog.showModal();
    await settled();
    await focusCell(0, 0);
    await press('a', 'Escape');
    expect([changed(), active(), dialog.open]).to.eql([{}, [0, 0], true]);
    await press('Escape');
    await until(() => !dialog.open);
  });

  it('clear with Delete and Backspace, and say that a read-only cell stays', async () => {
    await allTypes();
    await focusCell(0, 0);
    await press('Delete', 'ArrowRight', 'Backspace', 'ArrowRight', 'Delete', 'a');
    expect([changed(), editor()]).to.eql([{ 1: { product: '', qty: null } }, null]);
    await until(() => announced() === 'This cell cannot be edited.');
  });

  it('break a line with Alt+Enter', async () => {
    await allTypes();
    await focusCell(0, 0);
    await press('a', 'Alt+Enter', 'b');
    expect(document.activeElement.scrollHeight).to.be.at.most(document.activeElement.clientHeight + 1);
    await press('Enter');
    expect([changed(), cell(0, 0).innerText]).to.eql([{ 1: { product: 'a\nb' } }, 'a\nb']);
  });

  it('toggle a boolean with Space or a click', async () => {
    await allTypes();
    await click(cell(0, 4));
    await press('ArrowDown', 'Space');
    expect(changed()).to.eql({ 1: { rush: true }, 2: { rush: false } });
  });

  it('type a character that needs AltGr, and leave shortcuts alone', async () => {
    await allTypes();
    await focusCell(0, 0);
    const send = (init) => cell(0, 0).dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, ...init }));
    for (const init of [{ ctrlKey: true }, { altKey: true }, { metaKey: true }]) send({ key: 'q', ...init });
    expect(editor()).to.equal(null);
    send({ key: '@', ctrlKey: true, altKey: true });
    expect(editor().contains(document.activeElement)).to.equal(true);
  });

  it('undo and redo, say so, and go to the cell', async () => {
    const table = await allTypes('', { table: 'page-size="2"' });
    await focusCell(1, 1);
    await keys('7\n');
    expect(table.pageIndex).to.equal(1);
    await press('Control+z');
    await until(() => announced() === 'Undone. Qty: 10');
    expect([changed(), table.pageIndex, active()]).to.eql([{}, 0, [1, 1]]);
    await press('Control+y');
    expect(changed()).to.eql({ 2: { qty: 7 } });
    await press('Meta+z', 'Control+Shift+Z', 'Control+y');
    await until(() => announced() === 'There is nothing to redo.');
    expect(changed()).to.eql({ 2: { qty: 7 } });
  });

  it('commit and add a row with Ctrl+Enter', async () => {
    await lines('insertable');
    await focusCell(0, 0);
    await press('a', 'Control+Enter', 'b', 'Enter');
    expect(column()).to.eql(['a', 'b', 'Nut', 'Washer']);
  });

  it('lose nothing of fast typing past the drawn rows', async () => {
    await lines('', { children: `<x-scrolling></x-scrolling>${NAME}`, rows: numbered(5000) });
    await click(cell(0, 1));
    const words = Array.from({ length: rows().length + 10 }, (_, at) => String(at % 10));
    await keys(`${words.join('\n')}\n`);
    expect(Object.values(changed()).map(({ name }) => name)).to.eql(words);
  });

  /** Shows two of a server's four rows. Returns a function that answers the next request. */
  async function serverPage() {
    const server = mockServer();
    const answer = async (start) =>
      (await server.next()).json({ rows: numbered(4).slice(start, start + 2), totalRowCount: 4 });
    const showing = show(
      `<x-data-table id="t" row-key="id" src="${server.url}" custom-data-providing page-size="2"><x-cell-editing></x-cell-editing>${NAME}</x-data-table>`,
    );
    await answer(0);
    await showing;
    await until(() => rows().length);
    await click(cell(1, 1));
    return answer;
  }

  it('type into the page that Page Down has asked a server for', async () => {
    const answer = await serverPage();
    await sendKeys({ press: 'PageDown' });
    await sendKeys({ type: 'a\n' });
    await answer(2);
    await until(() => changed()[3]);
    expect(changed()).to.eql({ 3: { name: 'a' } });
  });

  it('wait for the next page of a server, and then apply in order', async () => {
    const answer = await serverPage();
    await sendKeys({ type: 'a\nbx' });
    await sendKeys({ press: 'Backspace' });
    await sendKeys({ type: '\nc\n' });
    await answer(2);
    await until(() => changed()[3]);
    expect(changed()).to.eql({ 1: { name: 'a' }, 2: { name: 'b' }, 3: { name: 'c' } });
  });

  it('type into the active cell after it was scrolled out of the drawn rows', async () => {
    await lines('', { children: `<x-scrolling></x-scrolling>${NAME}`, rows: numbered(5000) });
    await click(cell(1, 1));
    $('.x-scroller').scrollTop = 50_000;
    await until(() => !column().includes('1'));
    await keys('far\n');
    expect(changed()).to.eql({ 1: { name: 'far' } });
  });

  it('pass over the rows of groups', async () => {
    await allTypes('', { children: `<x-row-grouping group-by="rush"></x-row-grouping>${ALL_TYPES}` });
    await editing().edit(2, 'qty');
    await press('Escape');
    await editing().edit(3, 'qty');
    await keys('0\n4\n');
    expect(changed()).to.eql({ 3: { qty: 50 }, 2: { qty: 4 } });
  });

  it('work with a selection of rows, which follows and keeps Space', async () => {
    await allTypes('', { children: `<x-multiple-row-selection></x-multiple-row-selection>${ALL_TYPES}` });
    await click(cell(2, 0));
    await press('a', 'Shift+Enter');
    expect(selected()).to.eql([1]);
    await press('Space');
    expect([selected(), editor()]).to.eql([[], null]);
  });

  it('work with a selection of cells, which follows', async () => {
    await allTypes('', { children: `<x-multiple-cell-selection fill-handle></x-multiple-cell-selection>${ALL_TYPES}` });
    await click(cell(0, 0));
    await press('Shift+ArrowDown', 'a', 'Shift+Home', 'Delete', 'b', 'Tab');
    expect([changed(), $$('td[aria-selected=true]')]).to.eql([{ 2: { product: 'b' } }, [cell(1, 1)]]);
  });

  it('reach a distant column of a wide table with Tab', async () => {
    const fields = Array.from({ length: 300 }, (_, at) => `c${at}`);
    const children = fields
      .map((name) => `<x-column field="${name}" editable="${/^c(0|150)$/.test(name)}"></x-column>`)
      .join('');
    await lines('', {
      children,
      rows: [1, 2].map((id) => ({ id, ...Object.fromEntries(fields.map((name) => [name, 'x'])) })),
    });
    await until(() => $('.x-wide'));
    await click(cell(0, 0));
    await keys('a\tb\tc\n');
    expect(changed()).to.eql({ 1: { c0: 'a', c150: 'b' }, 2: { c0: 'c' } });
  });
});
