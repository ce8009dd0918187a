import {
  $,
  $$,
  click,
  column,
  details,
  dragTo,
  expect,
  frame,
  grab,
  indicator,
  moveTo,
  numbered,
  pairs,
  people,
  press,
  release,
  rows,
  said,
  selected,
  settled,
  show,
  textOf,
  until,
} from '../../support/drag.js';

const ROWS = `<x-column field="name"><template>#{p.name}
  <x-drag-source for="@row" type="p" drag-value="p-#{p.id}"></x-drag-source>
  <x-drop-target for="@row" accepted-types="p"></x-drop-target></template></x-column><x-column field="id"></x-column>`;
const SELECTION = '<x-single-row-selection></x-single-row-selection>';
const long = () =>
  people('', `${ROWS}${SELECTION}<x-scrolling></x-scrolling>`, { rows: numbered(5000), css: '#t { height: 300px }' });
const idOf = (tr) => textOf(tr.cells[1]);

describe('dragging table rows', () => {
  it('drags a whole row onto another, not onto itself, and selects neither', async () => {
    await people('', ROWS + SELECTION);
    const drops = details();
    await grab(rows()[0].cells[1]);
    expect([textOf(indicator()), $$('.x-drop-ready')]).to.eql(['Zoë', rows().slice(1)]);
    await release(rows()[0].cells[0]);
    await dragTo(rows()[0].cells[1], rows()[3].cells[1]);
    expect([pairs(drops), selected()]).to.eql([[['p-1', '4']], []]);
    expect(drops[0]).to.include({ dragKey: '1', dropKey: '4', dropElement: rows()[3] });
  });

  it('names the right rows after a filter, also one that takes the source away', async () => {
    const table = await people('filterable', ROWS);
    const drops = details();
    table.filter('name', 'e');
    await until(() => column().length === 3);
    await grab(rows()[1]);
    table.filter('name', 'a');
    await until(() => column()[0] === 'adam');
    await release(rows()[2]);
    expect(pairs(drops)).to.eql([['p-3', '5']]);
  });

  it('reorders rows by keyboard in a grid, whose keys and single Tab stop stay as they are', async () => {
    const table = await people('', ROWS + SELECTION);
    const drops = details();
    expect($$('tbody [tabindex="0"]')).to.have.length(1);
    await click(rows()[0].cells[1]);
    await press('ArrowDown', 'Space');
    await until(() => selected()[0] === 1);
    await press('Control+x', 'ArrowDown', 'ArrowDown');
    await said('Over Bea.');
    await press('Enter');
    expect([pairs(drops), selected(), document.activeElement]).to.eql([[['p-2', '4']], [1], rows()[1].cells[1]]);
    await expect(table).to.be.accessible();
  });

  it('makes the rows of a plain table Tab stops, until it becomes a grid', async () => {
    const table = await people('', ROWS);
    expect($$('tbody [tabindex="0"]')).to.eql(rows());
    table.insertAdjacentHTML('beforeend', SELECTION);
    await until(() => $$('tbody [tabindex="0"]').length === 1);
    expect($('tbody [tabindex="0"]')).to.equal(rows()[0].cells[0]);
  });

  it('scrolls a virtualised table at its edge, and still knows the row that is no longer drawn', async () => {
    await long();
    const drops = details();
    const first = rows()[1];
    const { left, top, bottom } = $('.x-scroller').getBoundingClientRect();
    await grab(first);
    await moveTo([left + 200, bottom - 3]);
    await until(() => !first.isConnected && +idOf(rows()[0]) > 15);
    await moveTo([left + 200, (top + bottom) / 2]);
    await settled();
    const id = idOf($('.x-drop-over'));
    await release();
    expect(pairs(drops)).to.eql([['p-1', id]]);
  });

  it('steps and pages by keyboard beyond the rows that were drawn', async () => {
    await long();
    const drops = details();
    const drawn = rows().length;
    await click(rows()[0].cells[0]);
    await press('Control+x');
    for (let id = 1; id <= drawn + 2; id++) {
      await press('ArrowDown');
      await said(`Over Row ${id}.`);
    }
    await press('PageDown');
    await until(() => $('.x-drop-over') && +idOf($('.x-drop-over')) > drawn + 4);
    const paged = +idOf($('.x-drop-over'));
    for (let back = 1; back <= 12; back++) {
      await press('ArrowUp');
      await said(`Over Row ${paged - back}.`);
    }
    const id = idOf($('.x-drop-over'));
    await press('Enter');
    expect([pairs(drops), $('#t').contains(document.activeElement)]).to.eql([[['p-0', id]], true]);
  });
});

describe('dragging in the other data widgets', () => {
  const TEMPLATE = `<template><b>#{item.id}</b><x-drag-source for="@row" type="t"></x-drag-source><x-drop-target for="@row" accepted-types="t"></x-drop-target></template>`;
  const DATA = `var="item" row-key="id" value='[{"id":"a","children":[{"id":"b"}]},{"id":"c"}]'`;
  const WIDGETS = {
    'a tree table': [
      `<x-tree-table ${DATA} expansion-state="all-expanded"><x-tree-column header="Id">${TEMPLATE}</x-tree-column></x-tree-table>`,
      'b',
    ],
    'a list': [`<x-list ${DATA}>${TEMPLATE}</x-list>`, 'c'],
  };
  for (const [name, [markup, second]] of Object.entries(WIDGETS)) {
    it(`names the rows of ${name} by their keys`, async () => {
      await show(markup);
      await until(() => $$('b').length > 1);
      await frame();
      const drops = details();
      await dragTo($$('b')[1], $('b'));
      expect(pairs(drops)).to.eql([[second, 'a']]);
    });
  }
});
