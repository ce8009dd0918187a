import { $, $$, click, COLUMNS, expect, numbered, people, PEOPLE, press, reports, rows } from '../../support/table.js';
import { settled, show, textOf, until } from '../../support/table.js';

const SUMMARY =
  '<x-selection-summary slot="above"><button id="act" type="button">Delete</button></x-selection-summary>';
const MANY = '<x-multiple-row-selection></x-multiple-row-selection><x-selection-column></x-selection-column>';

const inSummary = () => $('x-selection-summary').shadowRoot;
const status = () => textOf($('[role=status]', inSummary()));
const buttons = () => $$('button', inSummary());
const usable = () => buttons().flatMap((button) => (button.ariaDisabled === 'true' ? [] : textOf(button)));
const showsContent = () => $('#act').checkVisibility({ visibilityProperty: true });

async function tick(...positions) {
  for (const at of positions) await click($('input', rows()[at]));
}

async function filter(...criteria) {
  $('#t').filterCriteria = { logic: 'and', criteria };
  await settled();
}

const test = (expression, condition, arg1) => ({ expression, condition, arg1 });

/** Shows a table whose server answers every filter with 40 other rows, or with `few`. */
async function onServer(few) {
  const table = await people('page-size="5"', SUMMARY + MANY + COLUMNS, { rows: null });
  const others = few ?? numbered(40).map(({ id }) => ({ id: id + 10, name: 'Other' }));
  table.dataProvider = async ({ filterCriteria, pageStart, pageSize }) => {
    const all = filterCriteria.criteria.length ? others : [...PEOPLE, ...others];
    return { rows: all.slice(pageStart, pageStart + pageSize), totalRowCount: all.length };
  };
  await settled();
  return table;
}

describe('x-selection-summary', () => {
  it('counts the selection, and shows its content only while there is one', async () => {
    await people('', SUMMARY + MANY + COLUMNS);
    expect([status(), usable(), showsContent()]).to.eql(['None selected', ['Select all 5'], false]);
    await expect($('#t')).to.be.accessible();
    await tick(0, 1);
    expect([status(), usable(), showsContent()]).to.eql(['2 selected', ['Select all 5', 'Clear'], true]);
  });

  it('tells how many selected rows the filter hides', async () => {
    await people('', SUMMARY + MANY + COLUMNS);
    await tick(0, 1, 3);
    await filter(test('team', 'equals', 'Blue'));
    expect([status(), usable()[0]]).to.eql(['3 selected, 2 hidden by the filter', 'Select all 2']);
    await expect($('#t')).to.be.accessible();
  });

  it('selects all that pass the filter, and clears the hidden rows too', async () => {
    const table = await people('page-size="1"', SUMMARY + MANY + COLUMNS);
    await tick(0);
    await filter(test('team', 'equals', 'Blue'));
    await click(buttons()[0]);
    expect([status(), usable()]).to.eql(['3 selected, 1 hidden by the filter', ['Clear']]);
    await press('Tab', 'Enter');
    expect([table.isSelectionEmpty(), inSummary().activeElement]).to.eql([true, buttons()[1]]);
  });

  for (const width of [320, 480, 760]) {
    it(`does not move the rows of a table that is ${width} pixels wide`, async () => {
      await people('', SUMMARY + MANY + COLUMNS, { css: `#t { width: ${width}px } #act { height: 50px }` });
      const top = () => rows()[0].getBoundingClientRect().top;
      const before = top();
      await tick(0);
      expect(top()).to.equal(before);
      await click(buttons()[0]);
      expect(top()).to.equal(before);
    });
  }

  it('takes the focus when its content vanishes', async () => {
    const table = await people('', SUMMARY + MANY + COLUMNS);
    $('#act').onclick = () => table.clearSelection();
    await tick(0);
    await click('#act');
    expect(inSummary().activeElement.role).to.equal('status');
  });

  it('follows the table that for names, and offers only Clear for a single selection', async () => {
    await show(`<x-selection-summary for="t"></x-selection-summary>
      <x-data-table id="t" value='[{"n":1},{"n":2}]'><x-single-row-selection></x-single-row-selection></x-data-table>`);
    await click(rows()[1]);
    expect([status(), buttons().map(textOf)]).to.eql(['1 selected', ['Clear']]);
    await click(buttons()[0]);
    expect(status()).to.equal('None selected');
  });

  it('cannot change a selection that is not enabled', async () => {
    await people('', `${SUMMARY}<x-multiple-row-selection enabled="false" row-keys="[1]"></x-multiple-row-selection>`);
    expect([status(), usable()]).to.eql(['1 selected', []]);
  });

  it('styles its parts', async () => {
    await people(
      '',
      MANY + '<x-selection-summary status-style="order: 3" button-style="order: 4"></x-selection-summary>',
    );
    expect([$('[role=status]', inSummary()), buttons()[0]].map((each) => getComputedStyle(each).order)).to.eql([
      '3',
      '4',
    ]);
  });

  it('reports a table without a selection', async () => {
    await people('', SUMMARY);
    const seen = [];
    await until(() => seen.push(...reports()));
    expect(seen.join()).to.contain('Add an <x-multiple-row-selection>');
  });

  it('counts a large selection without working out its keys', async () => {
    const table = await people('page-size="5"', `${SUMMARY}${MANY}<x-column field="id"></x-column>`, {
      rows: numbered(50_000),
    });
    let keys = 0;
    table.rowKey = ({ id }) => (keys++, id);
    await settled();
    await click(buttons()[0]);
    await filter(test('id', 'less', 20_000));
    await until(() => status() === '50,000 selected, 30,000 hidden by the filter');
    expect(keys).to.be.below(1000);
  });

  it('takes neither the branch above a match nor a closed one for hidden', async () => {
    const tree = [
      { id: 1, name: 'Fruit', children: [{ id: 2, name: 'Pear' }] },
      { id: 3, name: 'Nuts' },
    ];
    const children = `${SUMMARY}<x-multiple-node-selection></x-multiple-node-selection><x-tree-column field="name"></x-tree-column>`;
    await people('', children, { rows: tree, tag: 'x-tree-table' });
    await click(buttons()[0]);
    expect(status()).to.equal('3 selected');
    for (const name of ['pear', 'fruit']) {
      await filter(test('name', 'contains', name));
      expect(status()).to.equal('3 selected, 1 hidden by the filter');
    }
  });

  describe('on a server', () => {
    it('counts all rows but the unticked ones', async () => {
      await onServer();
      await click(buttons()[0]);
      expect([status(), usable()]).to.eql(['45 selected', ['Clear']]);
      await tick(1);
      expect([status(), usable()]).to.eql(['44 selected', ['Select all 45', 'Clear']]);
    });

    it('does not take the rows of other pages for hidden', async () => {
      const table = await onServer();
      await tick(0);
      table.pageIndex = 1;
      await settled();
      expect(status()).to.equal('1 selected');
    });

    for (const [criterion, expected] of [
      [test('age', 'greater', 10), '2 selected, 1 hidden by the filter'],
      [test('team', 'contains', 'Re'), '2 selected, 1 hidden by the filter'],
      [test('name', 'contains', 'zoe'), '2 selected, up to 2 may be hidden by the filter'],
      [test('region', 'equals', 'north'), '2 selected, up to 2 may be hidden by the filter'],
    ]) {
      it(`says "${expected}" for ${Object.values(criterion).join(' ')}`, async () => {
        await onServer();
        await tick(0, 1);
        await filter(criterion);
        expect(status()).to.equal(expected);
      });
    }

    it('does not trust the data of a row from before a refresh', async () => {
      const table = await onServer();
      await tick(0);
      await filter(test('team', 'equals', 'Red'));
      expect(status()).to.equal('1 selected');
      table.refresh();
      await settled();
      expect(status()).to.equal('1 selected, up to 1 may be hidden by the filter');
    });

    it('does not doubt the rows of a group that was selected under the present filter', async () => {
      const table = await people('', `${SUMMARY}${MANY}${COLUMNS}<x-row-grouping group-by="team"></x-row-grouping>`, {
        rows: null,
      });
      const members = numbered(3).map(({ id }) => ({ id, name: 'Other', age: 1, team: 'Red' }));
      table.dataProvider = async ({ groupBy, groupPath }) =>
        groupBy && !groupPath?.length
          ? { groupBy, groups: [{ value: 'Red', count: 3 }], totalGroupCount: 1, totalRowCount: 3 }
          : { groupBy, rows: members, totalRowCount: 3 };
      await filter(test('region', 'equals', 'north'));
      await until(() => $('.x-group-row input'));
      await click($('.x-group-row input'));
      await until(() => status().startsWith('3'));
      await settled();
      expect(status()).to.equal('3 selected');
      await filter(test('region', 'equals', 'south'));
      await until(() => status() === '3 selected, up to 3 may be hidden by the filter');
    });

    it('is certain once it has seen every row that passes', async () => {
      await onServer([PEOPLE[0]]);
      await tick(0, 1);
      await filter(test('region', 'equals', 'north'));
      expect(status()).to.equal('2 selected, 1 hidden by the filter');
    });
  });
});
