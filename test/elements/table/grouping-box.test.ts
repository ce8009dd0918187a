import { dragTo, grab, moveTo, release, said } from '../../support/drag.js';
import { focused } from '../../support/popups.js';
import { $, $$, choose, click, expect, header, headers, people, press, reports } from '../../support/table.js';
import { settled, show, textOf, until } from '../../support/table.js';

const ORDERS = [
  { id: 1, customer: 'Acme', status: 'new', date: '2026-01-05', total: 10 },
  { id: 2, customer: 'Bolt', status: 'paid', date: '2026-02-07', total: 20 },
  { id: 3, customer: 'Acme', status: 'paid', date: '2027-02-09', total: 40 },
];
const COLUMNS = `<x-column field="customer"></x-column><x-column field="status"></x-column>
  <x-column field="date" type="date"></x-column><x-column field="total" summary="sum"></x-column>`;

const orders = (grouping = '', box = '', more = '', attributes = '') =>
  people(
    attributes,
    `<x-grouping-box slot="above" ${box}></x-grouping-box><x-row-grouping ${grouping}></x-row-grouping>${COLUMNS}${more}`,
    { rows: ORDERS },
  );

const inBox = (selector) => $$(selector, $('x-grouping-box').shadowRoot);
const area = (name = 'groupBy') => inBox(`[data-area=${name}]`)[0];
const chips = (name) => $$('.name', area(name));
const levels = () => $('#t').state.groupBy.join(' ');
const firstRow = () => textOf($('tbody > tr', $('#t')));
const startOf = (element) => {
  const { left, top, height } = element.getBoundingClientRect();
  return [left + 3, top + height / 2];
};

describe('x-grouping-box', () => {
  it('shows its prompt until the rows are grouped', async () => {
    await orders('', 'prompt-text="Drop here" prompt-style="order: 2"');
    expect([textOf(inBox('.prompt')[0]), getComputedStyle(inBox('.prompt')[0]).order]).to.eql(['Drop here', '2']);
    await expect($('#t')).to.be.accessible();
    await dragTo(header('customer'), area());
    expect([levels(), chips().map(textOf), inBox('.prompt')]).to.eql(['customer', ['Customer'], []]);
  });

  it('puts a header where it is dropped, a date by month, and does not sort', async () => {
    const table = await orders('group-by="customer"');
    await dragTo(header('date'), startOf(chips()[0]));
    expect([levels(), table.state.sort]).to.eql(['date:month customer', []]);
  });

  it('takes a column that is not groupable only as a value', async () => {
    const table = await orders('', 'pivot', '<x-column field="id" groupable="false"></x-column>');
    await dragTo(header('id'), area());
    await dragTo(header('id'), area('summaries'));
    expect([levels(), table.state.summaries]).to.eql(['', { id: 'sum' }]);
  });

  it('leaves a click on a header to sort', async () => {
    const table = await orders();
    await click($('button', header('status')));
    expect([levels(), table.sortColumnId]).to.eql(['', 'status']);
  });

  it('changes nothing after Escape, or a drop elsewhere', async () => {
    await orders();
    await grab(header('status'));
    await moveTo(area());
    await press('Escape');
    await release();
    await dragTo(header('status'), header('total'));
    expect([levels(), inBox('[data-drop],:popover-open')]).to.eql(['', []]);
  });

  it('shares the drag with x-column-reordering', async () => {
    await orders('', '', '<x-column-reordering></x-column-reordering>');
    await dragTo(header('total'), startOf(area()));
    expect([levels(), headers()]).to.eql(['total', ['Customer', 'Status', 'Date', 'Total']]);
    await dragTo(header('status'), startOf(header('customer')));
    expect([levels(), headers()[0]]).to.eql(['total', 'Status']);
  });

  it('reorders chips by dragging', async () => {
    const table = await orders('group-by="customer status"');
    await dragTo(chips()[1], startOf(chips()[0]));
    expect([levels(), table.state.sort]).to.eql(['status customer', []]);
  });

  it('adds columns by keyboard, and years outside months', async () => {
    await orders();
    $('x-drop-down-menu', area()).focus();
    await press('Enter');
    expect(focused()).to.equal('Customer');
    await expect($('#t')).to.be.accessible();
    await press('Enter', 'Enter', 'ArrowDown', 'Enter', 'Enter', 'ArrowDown', 'Enter');
    expect([levels(), focused()]).to.eql(['customer date:year date:month', 'Group by: Add']);
    await said('Date is now 2 of 3');
  });

  it('moves and removes chips by keyboard, and keeps the focus', async () => {
    await orders('group-by="customer status"');
    chips()[0].focus();
    await press('Shift+ArrowRight', 'Shift+ArrowRight');
    expect([levels(), focused()]).to.eql(['status customer', 'Customer, ascending']);
    await press('Delete');
    expect([levels(), focused()]).to.eql(['status', 'Status, ascending']);
    await said('Customer is removed');
    await press('Tab', 'Enter');
    expect([levels(), focused()]).to.eql(['', 'Group by: Add']);
  });

  it('sorts a level whose column is hidden, also after a sort by a summary', async () => {
    const table = await orders('group-by="customer" hide-grouping-columns');
    await click(chips()[0]);
    expect(firstRow()).to.contain('Bolt');
    table.sort('total', 'ascending');
    await settled();
    await click(chips()[0]);
    expect(firstRow()).to.contain('Acme');
  });

  it('chooses the period of a date, but not one that is in use', async () => {
    await orders('group-by="date:year date:month"');
    const list = inBox('select')[1];
    expect($$(':disabled', list).map(textOf)).to.eql(['Year']);
    await choose(list, 'Quarter');
    expect([levels(), list.isConnected]).to.eql(['date:year date:quarter', true]);
  });

  it('works outside the table that for names', async () => {
    await show(`<x-grouping-box for="t" area-style="order: 1" chip-style="order: 2"></x-grouping-box>
      <x-data-table id="t" value='${JSON.stringify(ORDERS)}'><x-row-grouping></x-row-grouping></x-data-table>`);
    await dragTo(header('status'), area());
    expect([levels(), ...inBox('.area,.chip').map((each) => getComputedStyle(each).order)]).to.eql([
      'status',
      '1',
      '2',
    ]);
  });

  it('reports a table without x-row-grouping', async () => {
    await people('', '<x-grouping-box slot="above"></x-grouping-box>');
    const seen = [];
    await until(() => seen.push(...reports()));
    expect(seen.join()).to.contain('Add an <x-row-grouping>');
  });

  describe('with pivot', () => {
    it('moves a chip between the rows and the columns', async () => {
      const table = await orders('group-by="customer status"', 'pivot');
      await dragTo(chips()[1], area('pivotBy'));
      expect([levels(), table.state.pivotBy]).to.eql(['customer', ['status']]);
      await expect(table).to.be.accessible();
      $('button', area('pivotBy')).focus();
      await press('Shift+ArrowUp');
      expect([levels(), table.state.pivotBy, focused()]).to.eql(['customer status', [], 'Remove Status']);
    });

    it('adds, changes and removes values, with sums for numbers only', async () => {
      const table = await orders('group-by="customer"', 'pivot');
      await dragTo(header('status'), area('summaries'));
      const [ofStatus, ofTotal] = $$('select', area('summaries'));
      expect([...ofStatus.options].map(textOf)).to.eql(['Minimum', 'Maximum', 'Count', 'Distinct count']);
      await choose(ofTotal, 'Maximum');
      expect(table.summaries).to.eql({ status: 3, total: 40 });
      await click($('.remove', area('summaries')));
      expect([table.summaries, focused()]).to.eql([{ total: 40 }, 'Remove Total']);
    });
  });
});

describe('the column menu’s grouping items', () => {
  const MENU = '<x-column-menu slot="column-menu"></x-column-menu>';
  const item = (name) => $(`x-${name}-menu-item`) ?? $(`x-${name}-menu-item`, $('x-column-menu').shadowRoot);

  async function pick(id, name) {
    await click($('.x-menu-button', header(id)));
    await click(item(name));
  }

  it('are not in the menu of a table that cannot group', async () => {
    await people('', MENU);
    await click($('.x-menu-button', header('name')));
    expect(item('group-by-column')).to.equal(null);
  });

  it('add a column, remove one, and end the grouping', async () => {
    await orders('group-by="status"', '', MENU);
    for (const id of ['date', 'customer']) await pick(id, 'group-by-column');
    expect(levels()).to.equal('status date:month customer');
    await pick('date', 'remove-from-grouping');
    expect(levels()).to.equal('status customer');
    await pick('total', 'cancel-grouping');
    expect(levels()).to.equal('');
  });

  it('open and close all groups from the author’s own menu', async () => {
    const items =
      '<x-expand-groups-menu-item></x-expand-groups-menu-item><x-collapse-groups-menu-item></x-collapse-groups-menu-item>';
    const table = await orders('group-by="customer"', '', `<x-column-menu slot="column-menu">${items}</x-column-menu>`);
    await pick('total', 'expand-groups');
    expect(table.displayedRowDatas).to.have.length(3);
    await pick('total', 'collapse-groups');
    expect(table.displayedRowDatas).to.have.length(0);
  });

  it('are disabled where they do not apply', async () => {
    const table = await orders('group-by="status"', '', MENU);
    const disabled = () => ['group-by-column', 'remove-from-grouping'].filter((name) => item(name).row.ariaDisabled);
    await click($('.x-menu-button', header('status')));
    expect(disabled()).to.eql(['group-by-column']);
    await expect(table).to.be.accessible();
    await press('Escape');
    await click($('.x-menu-button', header('date')));
    expect(disabled()).to.eql(['remove-from-grouping']);
  });
});
