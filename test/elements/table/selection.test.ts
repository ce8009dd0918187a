import {
  $,
  $$,
  click,
  column,
  COLUMNS,
  expect,
  header,
  mockServer,
  pagerButton,
  PEOPLE,
  people,
  press,
  record,
  rows,
  selected,
  settled,
  submitted,
  tableOf,
  textOf,
  type,
  until,
} from '../../support/table.js';

const MANY = '<x-multiple-row-selection name="s"></x-multiple-row-selection>';
const TICKS = `${MANY}<x-selection-column></x-selection-column>${COLUMNS}`;
const tick = (at) => $('input', rows()[at]);
const focused = () => textOf(document.activeElement);

describe('x-single-row-selection in an x-data-table', () => {
  it('has no checkbox for all rows', async () => {
    const all = '<x-column field="name"><x-select-all-checkbox slot="header"></x-select-all-checkbox></x-column>';
    const ticks = async (tag) => {
      await people('', `<${tag}></${tag}>${all}`);
      return $$('input', $('th x-select-all-checkbox').shadowRoot).length;
    };
    expect([await ticks('x-single-row-selection'), await ticks('x-multiple-row-selection')]).to.eql([0, 1]);
  });

  it('follows a click and the arrow keys, in a grid that has one tab stop', async () => {
    const table = await people('', `<x-single-row-selection name="s"></x-single-row-selection>${COLUMNS}`);
    const selection = $('x-single-row-selection');
    const heard = [record(selection, 'beforechange change'), record(table, 'selectedchange')];
    await click(rows()[1].cells[0]);
    expect([heard.flat(), selection.rowKey, selection.rowData, selection.rowIndex, submitted()]).to.eql([
      ['beforechange', 'change', 'selectedchange'],
      '2',
      PEOPLE[1],
      1,
      's=2',
    ]);
    await press('ArrowDown', 'ArrowRight');
    expect([selected(), focused(), $$('td[tabindex]').length, tableOf().role]).to.eql([[2], 'Red', 1, 'grid']);
    await press('End');
    expect(table.getSelectedRowIndex()).to.equal(4);
    await press('Home', 'ArrowUp');
    expect(focused()).to.equal('Team');
    await press('ArrowLeft', 'ArrowDown');
    expect(focused()).to.equal('Zoë');
    table.setSelectedRowIndex(3);
    expect(submitted()).to.equal('s=4');
    expect(() => table.selectAllRows()).to.throw('needs an <x-multiple-row-selection>');
  });

  for (const attribute of ['row-key="4"', 'row-index="3"', `row-data='{"id":4}'`]) {
    it(`starts at ${attribute}, and returns to it when the form is reset`, async () => {
      await people('', `<x-single-row-selection ${attribute} class="chosen"></x-single-row-selection>${COLUMNS}`);
      expect(textOf($('tr.chosen td'))).to.equal('Bea');
      await click(rows()[0]);
      $('form').reset();
      await until(() => selected().join() === '3');
    });
  }

  for (const off of [
    'enabled="false"',
    'disabled',
    'mouse-support="false" keyboard-support="false"',
    'onbeforechange="return false"',
  ]) {
    it(`does not change with ${off}`, async () => {
      await people('', `<x-single-row-selection ${off}></x-single-row-selection>${COLUMNS}`);
      await click(rows()[1].cells[0]);
      await press('ArrowDown', 'Space');
      expect([selected(), focused()]).to.eql([[], 'Émile']);
    });
  }

  it('is submitted although it has disabled="false"', async () => {
    await people(
      'name="s"',
      `<x-single-row-selection row-key="2" disabled="false"></x-single-row-selection>${COLUMNS}`,
    );
    expect(submitted()).to.equal('s=2');
  });

  it('re-renders with the new key', async () => {
    const server = mockServer();
    await people(
      '',
      `<x-single-row-selection name="s" url="${server.url}" render="out"></x-single-row-selection>${COLUMNS}<p id="out" slot="below"></p>`,
    );
    await click(rows()[2]);
    const { body } = await server.answer('<p id="out" slot="below">three</p>', {}, $('x-single-row-selection'));
    expect([body, textOf($('#out'))]).to.eql(['s=3', 'three']);
  });
});

describe('x-multiple-row-selection', () => {
  it('selects nothing in a table that has no rows yet', async () => {
    const table = await people('', MANY + COLUMNS, { rows: null });
    table.selectAllRows();
    expect(table.isSelectionEmpty()).to.equal(true);
  });

  it('takes keys with spaces as JSON', async () => {
    const cities = ['New', 'New York', 'York'].map((id) => ({ id }));
    await people('', `<x-multiple-row-selection row-keys='["New York"]'></x-multiple-row-selection>`, { rows: cities });
    expect(selected()).to.eql([1]);
  });

  it('takes Ctrl and Shift, with the mouse and with keys', async () => {
    const table = await people('', MANY + COLUMNS);
    await click(rows()[0].cells[0]);
    await click(rows()[2].cells[0], 'Control');
    expect(selected()).to.eql([0, 2]);
    await click(rows()[4].cells[0], 'Shift');
    expect(table.getSelectedRowIndexes()).to.eql([2, 3, 4]);
    await press('Shift+ArrowUp', 'Control+ArrowUp', 'Control+ArrowUp', 'Space');
    expect(selected()).to.eql([1, 2, 3]);
    await press('Control+a');
    expect(selected()).to.have.length(5);
    table.setSelectedRowIndexes([0, 4]);
    const { rowKeys, rowDatas, rowIndexes } = $('x-multiple-row-selection');
    expect([rowKeys, rowDatas, rowIndexes]).to.eql([
      ['1', '5'],
      [PEOPLE[0], PEOPLE[4]],
      [0, 4],
    ]);
    table.clearSelection();
    expect(table.isSelectionEmpty()).to.be.true;
  });

  it('with x-selection-column holds ticks by key through paging and sorting, and drops those of rows that are gone', async () => {
    const table = await people('page-size="2"', TICKS);
    await click(tick(1));
    await click(pagerButton('Next page'));
    await click(tick(0));
    await click(header('name'));
    expect([column(1), selected(), tick(0).checked, $('th input').indeterminate, submitted()]).to.eql([
      ['adam', 'Bea'],
      [0],
      true,
      true,
      's=2&s=3',
    ]);
    table.value = PEOPLE.filter(({ id }) => id !== 2).map((row) => ({ ...row }));
    await until(() => submitted() === 's=3');
  });

  it('selects all that passes the filter on every page, and unticking one leaves the others', async () => {
    const table = await people('page-size="1"', TICKS);
    table.filter('name', 'a');
    await settled();
    await click('th input');
    await click(tick(0));
    expect(submitted()).to.equal('s=4&s=5');
  });

  it('x-selection-column can be sortable, fixed and have a width and a header, and x-select-all-checkbox a scope', async () => {
    await people(
      'page-size="2"',
      `<x-multiple-row-selection name="s" row-keys="5"></x-multiple-row-selection>
      <x-selection-column header="Pick" sortable fixed width="120"></x-selection-column>${COLUMNS}<x-select-all-checkbox for="t" slot="above" scope="page"></x-select-all-checkbox>`,
    );
    await click('th .x-sort');
    expect([column(1), header('selection').offsetWidth, getComputedStyle(header('selection')).position]).to.eql([
      ['Carl', 'Zoë'],
      120,
      'sticky',
    ]);
    await click($('input', $('x-select-all-checkbox').shadowRoot));
    expect(submitted()).to.equal('s=5&s=1');
  });

  it('is accessible', async () => {
    await expect(await people('page-size="2" filterable label="People"', TICKS)).to.be.accessible();
  });
});

describe('x-checkbox-column', () => {
  it('reads a field that is named visible', async () => {
    const data = [true, false].map((visible, id) => ({ id, visible }));
    await people('', '<x-checkbox-column visible="visible"></x-checkbox-column>', { rows: data });
    expect(rows().map((tr) => !!$('input', tr))).to.eql([true, false]);
  });

  it('keeps its ticks apart from the selection, for the rows that are visible and not disabled', async () => {
    await people(
      '',
      `${MANY}<x-checkbox-column name="c" header="Gift" row-keys="1" disabled="#{p.id == 2}" visible="id != 3" sortable fixed width="130"><x-select-all-checkbox slot="header"></x-select-all-checkbox></x-checkbox-column>${COLUMNS}`,
    );
    const boxes = $('x-checkbox-column');
    const heard = record(boxes, 'change');
    expect([tick(0).checked, tick(1).disabled, tick(2)]).to.eql([true, true, null]);
    await click($('input', $('th x-select-all-checkbox').shadowRoot));
    await click(tick(3));
    expect([submitted(), boxes.rowIndexes, boxes.rowDatas.length, heard.length, selected()]).to.eql([
      'c=1&c=5',
      [0, 4],
      2,
      2,
      [],
    ]);
  });
});

describe('fields in cells', () => {
  const FIELDS =
    '<x-column field="name"></x-column><x-column><template><input name="q#{p.id}" pattern="\\d*"></template></x-column>';

  it('keep their values through sorting and paging, and are submitted while off screen', async () => {
    const table = await people('page-size="2"', FIELDS);
    await type('[name=q1]', '7');
    await click(header('name'));
    expect([column(), submitted()]).to.eql([['adam', 'Bea'], 'q2=&q4=&q1=7']);
    await click(pagerButton('Last page'));
    expect([$('input', rows()[0]).value, submitted()]).to.eql(['7', 'q1=7']);
    table.value = PEOPLE.slice(1, 2);
    await until(() => submitted() === 'q2=');
  });

  it('come back on screen when they keep the form from being submitted', async () => {
    await people('page-size="2"', FIELDS);
    await type('[name=q1]', 'wrong');
    await click(pagerButton('Last page'));
    $('form').requestSubmit();
    await until(() => document.activeElement.name === 'q1');
  });
});

describe('x-extended-data-table', () => {
  it('toggles rows on a plain click where selection-mode is multipleKeyboardFree', async () => {
    await people('selection-mode="multipleKeyboardFree"', COLUMNS, { tag: 'x-extended-data-table' });
    for (const at of [0, 2, 3, 0]) await click(rows()[at]);
    expect(selected()).to.eql([2, 3]);
  });

  it('selects, scrolls, freezes, resizes and reorders from the start', async () => {
    const table = await people('name="s" selection="2" frozen-columns="1" width="500" height="150"', COLUMNS, {
      tag: 'x-extended-data-table',
    });
    const heard = record(table, 'beforeselectedchange');
    expect([
      table.offsetWidth,
      table.offsetHeight,
      $$('th.x-frozen').length,
      $$('.x-resizer').length,
      $$('.x-movable').length,
    ]).to.eql([500, 150, 1, 3, 3]);
    table.selectRow(0);
    table.selectRows(3, 4);
    table.deselectRow(1);
    expect([table.selection, submitted(), heard.length]).to.eql([['1', '4', '5'], 's=1&s=4&s=5', 3]);
    table.setActiveRow(1);
    await click(rows()[2].cells[0], 'Shift');
    expect(table.selection).to.eql(['2', '3']);
    table.tableState = { version: 1, order: ['age', 'name', 'team'] };
    table.selectionMode = 'none';
    await until(() => column()[0] === '31' && !tableOf().role);
  });
});
