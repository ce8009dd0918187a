import { emulateMedia } from '@web/test-runner-commands';
import { editing, LINES, lines } from '../../support/editing.js';
import { exceptInFirefox } from '../../support/skip.js';
import {
  $,
  $$,
  cells,
  click,
  column,
  COLUMNS,
  expect,
  frame,
  numbered,
  PEOPLE,
  people,
  press,
  rows,
  selected,
  settled,
  submitted,
  textOf,
  type,
  until,
} from '../../support/table.js';

const NAME = '<x-column field="name"></x-column>';
const SCROLLING = '<x-scrolling></x-scrolling>';
const SELECTION = '<x-multiple-row-selection name="k"></x-multiple-row-selection>';
const flashing = () =>
  $$('td')
    .filter((td) => td.getAnimations().length)
    .map(textOf);
const newRows = (length, name = 'A') =>
  Array.from({ length }, (_, at) => ({ id: `${name}${at}`, name: `${name} ${at}` }));

describe('the flash of changed cells', () => {
  it('marks the changed and the computed cells, and no others', async () => {
    const table = await lines();
    await table.applyChanges({ update: [{ ...LINES[0], qty: 4 }, { ...LINES[1] }] });
    expect(flashing()).to.eql(['4', '6.00']);
  });

  it('marks a row that was changed in place, and a whole new row', async () => {
    const data = structuredClone(PEOPLE);
    const table = await people('', COLUMNS, { rows: data });
    await table.applyChanges({
      update: [Object.assign(data[0], { age: 32 })],
      add: [{ id: 6, name: 'Ann', team: 'Red', age: 1 }],
    });
    expect(flashing()).to.eql(['32', 'Ann', 'Red', '1']);
  });

  it('marks the changed cell of a row that comes into view', async () => {
    const table = await people('sort-column-id="name" page-size="2"');
    await table.applyChanges({ update: [{ ...PEOPLE[0], name: 'Aaron' }] });
    expect(flashing()).to.eql(['Aaron']);
  });

  it('is turned off by its colour', async () => {
    const table = await people('', COLUMNS, { css: '#t { --x-table-flash-color: none }' });
    await table.applyChanges({ update: [{ ...PEOPLE[0], age: 32 }] });
    expect(flashing()).to.eql([]);
  });

  it('does not pass to the row that takes over its nodes', async () => {
    const table = await people('', SCROLLING + NAME, { rows: numbered(5000) });
    await table.applyChanges({ update: [{ id: 1, name: 'Changed' }] });
    await table.scrollToRow(3000);
    expect(flashing()).to.eql([]);
  });

  exceptInFirefox(it, 'its driver cannot emulate media')('is left out for a user who wants less motion', async () => {
    const table = await people();
    await emulateMedia({ reducedMotion: 'reduce' });
    try {
      await table.applyChanges({ update: [{ ...PEOPLE[0], age: 32 }] });
      expect(flashing()).to.eql([]);
    } finally {
      await emulateMedia({ reducedMotion: 'no-preference' });
    }
  });
});

describe('the scroll position under changes', () => {
  const inView = () =>
    textOf(document.elementFromPoint(60, Math.max($('.x-scroller').getBoundingClientRect().top, 0) + 200));

  async function scrolled(attributes, children = '') {
    const data = numbered(5000).map((row) => ({ ...row, team: row.id % 2 ? 'Odd' : 'Even' }));
    const table = await people(
      attributes,
      `${SCROLLING}${children}<x-column field="name" editable></x-column><x-column field="team"></x-column>`,
      { rows: data },
    );
    await table.scrollToRow(2000);
    await frame();
    return table;
  }

  async function expectToStay(change) {
    const before = inView();
    await change();
    await settled();
    await frame();
    expect(inView()).to.equal(before);
  }

  it('stays when updates sort rows from below to above', async () => {
    const table = await scrolled('sort-column-id="name"');
    for (const from of [3000, 4000])
      await expectToStay(() =>
        table.applyChanges({ update: newRows(50).map((row, at) => ({ ...row, id: from + at })) }),
      );
  });

  it('stays among groups', async () => {
    const table = await scrolled('', '<x-row-grouping group-by="team" expanded-levels="1"></x-row-grouping>');
    await expectToStay(() => table.applyChanges({ add: newRows(500).map((row) => ({ ...row, team: 'A' })) }));
  });

  it('stays when the user removes rows above, and undoes that', async () => {
    await scrolled('', '<x-cell-editing removable></x-cell-editing>');
    await expectToStay(() => editing().removeRows(['1', '2', '3']));
    await expectToStay(() => editing().undo());
  });

  it('stays in a table that draws all its rows', async () => {
    const table = await people('sort-column-id="name"', NAME, { rows: numbered(200) });
    scrollTo(0, 2000);
    await frame();
    await expectToStay(() => table.applyChanges({ add: newRows(10) }));
    scrollTo(0, 0);
  });

  it('lets new rows arrive at the very top', async () => {
    const table = await people('sort-column-id="name"', SCROLLING + NAME, { rows: numbered(5000) });
    await table.applyChanges({ add: newRows(1) });
    expect([column()[0], $('.x-scroller').scrollTop]).to.eql(['A 0', 0]);
  });

  it('follows the row in which the user is typing, also from the very top', async () => {
    const field = '<x-column id="note"><template><input aria-label="Note"></template></x-column>';
    const table = await people('sort-column-id="name"', SCROLLING + NAME + field, { rows: numbered(5000) });
    const input = $('input', rows()[2]);
    await type(input, 'half');
    const { top } = input.getBoundingClientRect();
    await table.applyChanges({ add: newRows(100), update: [{ id: 2, name: 'Row 3000' }] });
    await frame();
    expect([document.activeElement === input, input.value]).to.eql([true, 'half']);
    expect(input.getBoundingClientRect().top).to.be.closeTo(top, 2);
  });
});

describe('the selection under changes', () => {
  it('gives the new rows, and drops a removed one', async () => {
    const table = await people('', SELECTION + COLUMNS);
    table.setSelectedRowIndexes([0, 1]);
    const older = { ...PEOPLE[1], age: 10 };
    await table.applyChanges({ remove: [1], update: [older] });
    expect([$('x-multiple-row-selection').rowDatas, submitted(), selected()]).to.eql([[older], 'k=2', [0]]);
  });

  it('keeps the ticks of a checkbox column', async () => {
    const table = await people('', `<x-checkbox-column name="c"></x-checkbox-column>${COLUMNS}`);
    await click($('input', rows()[1]));
    await table.applyChanges({ remove: [1], update: [{ ...PEOPLE[1] }] });
    expect([submitted(), $('input', rows()[0]).checked]).to.eql(['c=2', true]);
  });

  it('follows very many rows without working out their keys', async () => {
    const table = await people('', SELECTION + SCROLLING + NAME);
    let reads = 0;
    const counted = numbered(12_000).map(({ id, name }) => ({
      name,
      get id() {
        return ((reads += id > 100), id);
      },
    }));
    table.value = counted;
    await settled();
    table.selectAllRows();
    await settled();
    reads = 0;
    await table.applyChanges({ remove: [0], update: [{ id: 1, name: 'Changed' }] });
    expect(reads).to.be.below(100);
    await table.applyChanges({ add: newRows(1) });
    const { rowKeys, rowDatas } = $('x-multiple-row-selection');
    expect([rowKeys.length, rowKeys.at(-1), rowDatas[0].name]).to.eql([11_999, '11999', 'Changed']);
  });

  it('keeps the focus on its row', async () => {
    const table = await people('sort-column-id="name"', SELECTION + COLUMNS);
    await click(rows()[0].cells[0]);
    await table.applyChanges({ update: [{ ...PEOPLE[1], name: 'Dan' }] });
    expect(textOf(document.activeElement)).to.equal('Dan');
    await press('ArrowUp');
    expect(textOf(document.activeElement)).to.equal('Carl');
  });
});

describe('what follows changes', () => {
  it('filters take rows in and out', async () => {
    const table = await people('filterable');
    table.filter('team', 'Red');
    await table.applyChanges({
      update: [
        { ...PEOPLE[0], team: 'Blue' },
        { ...PEOPLE[1], team: 'Red' },
      ],
    });
    expect(column()).to.eql(['adam', 'Émile']);
  });

  it('groups and totals change, and an open group stays open', async () => {
    const columns = `${NAME}<x-column field="team"></x-column><x-column field="age" summary="sum"></x-column>`;
    const table = await people('', `<x-row-grouping group-by="team" expanded-levels="0"></x-row-grouping>${columns}`);
    await click(
      $(
        'button',
        rows().find((tr) => /Blue/.test(tr.textContent)),
      ) ?? rows()[0],
    );
    await table.applyChanges({ update: [{ ...PEOPLE[0], team: 'Blue', age: 1 }] });
    expect([table.displayedRowDatas.map(({ name }) => name), table.summaries.age]).to.eql([
      ['Zoë', 'adam', 'Carl'],
      141,
    ]);
  });

  it('a field keeps what was typed while its row moves, and leaves the form with its row', async () => {
    const field = '<x-column id="note"><template><input name="n#{p.id}" aria-label="Note"></template></x-column>';
    const table = await people('page-size="2"', NAME + field);
    await type($('input', rows()[1]), 'Hi');
    await table.applyChanges({ remove: [1] });
    expect(submitted()).to.equal('n2=Hi&n3=');
    await table.applyChanges({ remove: [2] });
    expect(submitted()).to.equal('n3=&n4=');
  });

  it('an open sub-table stays open, and shows the new rows', async () => {
    const sub = `<x-collapsible-sub-table id="s" value="#{p.pets}" expanded="false">${NAME}</x-collapsible-sub-table>`;
    const table = await people('', NAME + sub, { rows: [{ id: 1, name: 'Ann', pets: [{ name: 'Rex' }] }] });
    table.switchSubTable('s', 1);
    await table.applyChanges({ update: [{ id: 1, name: 'Ann', pets: [{ name: 'Tom' }] }] });
    await until(() => /Tom/.test(table.innerText));
  });

  it('a chart of the table draws the new values', async () => {
    const table = await people();
    table.insertAdjacentHTML('afterend', '<x-chart for="t" x-field="name" y-field="age" label="Ages"></x-chart>');
    await until(() => /100/.test($('x-chart').shadowRoot?.textContent));
    await table.applyChanges({ update: [{ ...PEOPLE[3], age: 777 }] });
    await until(() => /777/.test($('x-chart').shadowRoot.textContent));
  });
});

describe('unsaved edits under changes', () => {
  for (const isInPlace of [false, true]) {
    it(`stay in their place when the row is ${isInPlace ? 'changed in place' : 'replaced'}`, async () => {
      const data = structuredClone(LINES);
      const table = await lines('', { table: 'sort-column-id="price"', rows: data });
      await click(rows()[0].cells[1]);
      await press('7', 'Enter');
      await table.applyChanges({ update: [Object.assign(isInPlace ? data[2] : { ...data[2] }, { price: 9 })] });
      expect(cells()[0]).to.eql(['Washer', '7', '9.00', '63.00']);
      expect(editing().changes.update).to.eql([{ key: '3', values: { qty: 7 }, before: { qty: 5 } }]);
    });
  }

  it('keep an open editor with its text and its place on screen', async () => {
    const children = `${SCROLLING}<x-cell-editing></x-cell-editing><x-column field="name" editable></x-column>`;
    const table = await people('sort-column-id="name"', children, { rows: numbered(5000) });
    await click(rows()[2].cells[0]);
    await press('h', 'a');
    const editor = document.activeElement;
    const { top } = editor.getBoundingClientRect();
    await table.applyChanges({ add: newRows(100), update: [{ id: 2, name: 'Row 3000' }] });
    await frame();
    expect(editor.getBoundingClientRect().top).to.be.closeTo(top, 2);
    await press('l', 'f', 'Enter');
    expect(editing().changes.update.map(({ key, values }) => [key, values])).to.eql([['2', { name: 'half' }]]);
  });

  it('do not flash when the same value comes back from outside', async () => {
    const table = await lines();
    await click(rows()[0].cells[1]);
    await press('7', 'Enter');
    await table.applyChanges({ update: [{ ...LINES[0], qty: 7 }] });
    expect([flashing(), editing().changes.update]).to.eql([[], []]);
  });
});
