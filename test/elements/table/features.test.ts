// These tests use a table as the author of a feature does.
import { grids } from '../../../src/elements/table/api/feature-element.js';
import { changeStore } from '../../../src/elements/table/features/live-changes/row-follower.js';
import { define } from '../../../src/elements/define.js';
import { RowHighlight } from '../../support/row-highlight.js';
import {
  $,
  cells,
  click,
  column,
  COLUMNS,
  expect,
  frame,
  headers,
  numbered,
  PEOPLE,
  people,
  press,
  rows,
  selected,
  settled,
  submitted,
  textOf,
  until,
} from '../../support/table.js';

const SELECTION = '<x-multiple-row-selection name="k"></x-multiple-row-selection>';
const grid = () => grids.get($('#t'));

async function addFeature(feature) {
  grid().addFeature(feature, 'columns');
  await settled();
}

async function apply(changes) {
  const inverse = changeStore(grid(), changes);
  await settled();
  return inverse;
}

describe('the row stages of a table', () => {
  async function countingComparisons() {
    const table = await people('sort-column-id="name"');
    const counter = { comparisons: 0 };
    $('x-column').sortingComparator = (a, b) => (counter.comparisons++, a.localeCompare(b));
    await settled();
    counter.comparisons = 0;
    return [table, counter];
  }

  it('do not sort again when a column is hidden or moved', async () => {
    const [table, counter] = await countingComparisons();
    table.state = { ...table.state, order: ['age', 'name', 'team'], visibility: { team: false } };
    await settled();
    expect([headers(), counter.comparisons]).to.eql([['Age', 'Name'], 0]);
  });

  it('sort again when the comparator changes', async () => {
    await countingComparisons();
    $('x-column').sortingComparator = (a, b) => b.localeCompare(a);
    await settled();
    expect(column()).to.eql(['Zoë', 'Émile', 'Carl', 'Bea', 'adam']);
  });

  it('sort again when the locale changes', async () => {
    const names = ['z', 'ä'].map((name, id) => ({ id, name }));
    const table = await people('sort-column-id="name" locale="de"', '<x-column field="name"></x-column>', {
      rows: names,
    });
    expect(column()).to.eql(['ä', 'z']);
    table.locale = 'sv';
    await settled();
    expect(column()).to.eql(['z', 'ä']);
  });
});

describe('the row store of a table', () => {
  it('shows changes under the sort, keeps the selection, and undoes them', async () => {
    const table = await people('sort-column-id="name"', SELECTION + COLUMNS);
    await click(rows()[2]);
    const undo = await apply({ add: [{ id: 6, name: 'Ann' }], update: [{ id: 5, name: 'Aaron' }], remove: ['1'] });
    expect([column(), selected(), table.value]).to.eql([['Aaron', 'adam', 'Ann', 'Bea', 'Émile'], [0], PEOPLE]);
    await apply(undo);
    expect([column(), submitted()]).to.eql([['adam', 'Bea', 'Carl', 'Émile', 'Zoë'], 'k=5']);
  });

  it('redraws a row that was changed in place', async () => {
    const data = numbered(2);
    await people('', '<x-column field="name"></x-column>', { rows: data });
    await apply({ update: [Object.assign(data[1], { name: 'Changed' })] });
    expect(column()).to.eql(['Row 0', 'Changed']);
  });

  it('gives an empty table its columns with the first row', async () => {
    await people('', '', { rows: [] });
    await apply({ add: [{ id: 1, name: 'Ada' }] });
    expect(cells()).to.eql([['1', 'Ada']]);
  });

  it('keeps the same rows in view when rows come and go above them', async () => {
    await people('', '<x-scrolling></x-scrolling><x-column field="name"></x-column>', { rows: numbered(5000) });
    const box = $('.x-scroller');
    const inView = () => textOf(document.elementFromPoint(60, box.getBoundingClientRect().top + 200));
    box.scrollTop = 40_000;
    await until(() => Number(inView().slice(4)) > 500);
    await frame();
    const before = inView();
    const undo = await apply({ remove: numbered(300).map(({ id }) => String(id)) });
    await frame();
    expect(inView()).to.equal(before);
    await apply(undo);
    await frame();
    expect(inView()).to.equal(before);
  });
});

describe('the cell cursor', () => {
  it('stays with its row and its column when they move', async () => {
    const table = await people('', SELECTION + COLUMNS);
    await click(rows()[0].cells[1]);
    table.blur();
    table.state = { ...table.state, order: ['team', 'name', 'age'], sort: [{ columnId: 'name', ascending: true }] };
    await settled();
    expect([grid().cursor.rowKey, grid().cursor.columnId]).to.eql(['1', 'team']);
    expect($('td[tabindex="0"]') === rows()[4].cells[0]).to.be.true;
  });

  it('works for a feature that makes the table a grid, and yields to one that takes a key', async () => {
    await people();
    await addFeature({ describeGrid: () => ({ role: 'grid' }), handleEvent: ({ key }) => key === 'ArrowRight' });
    await click(rows()[0].cells[0]);
    await press('ArrowRight');
    await press('ArrowDown');
    expect(textOf(document.activeElement)).to.equal('adam');
  });
});

it('a feature of a table gets the clipboard events of a cell', async () => {
  await people('', SELECTION + COLUMNS);
  const seen = [];
  await addFeature({ handleEvent: ({ type }, { row }) => void (type === 'copy' && seen.push(row.key)) });
  rows()[1].cells[0].dispatchEvent(new ClipboardEvent('copy', { bubbles: true }));
  expect(seen).to.eql(['2']);
});

it('the feature in the manual highlights a row by key, and the highlight follows a sort', async () => {
  define(RowHighlight);
  const table = await people('', `<x-row-highlight class="gold"></x-row-highlight>${COLUMNS}`);
  const highlighted = () => rows().flatMap((tr, at) => (tr.matches('.gold') ? at : []));
  await click(rows()[0].cells[0]);
  await press('h');
  table.sort('name');
  await settled();
  expect(highlighted()).to.eql([4]);
  await press('h');
  expect(highlighted()).to.eql([]);
});
