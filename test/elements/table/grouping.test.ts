import {
  $,
  $$,
  CHECKBOXES,
  click,
  expect,
  focusedText,
  footer,
  frame,
  grouped,
  groupRow,
  header,
  headers,
  label,
  ORDER_COLUMNS,
  ORDERS,
  outline,
  pagerButton,
  people,
  press,
  problems,
  record,
  reports,
  rows,
  settled,
  show,
  submitted,
  tableOf,
  textOf,
  until,
} from '../../support/reports.js';

const CLOSED = ['Acme (3) | €35.00', 'Boréal (2) | €0.30', 'Customer: (Empty) (1)'];
const tag = () => $('x-row-grouping');

describe('x-row-grouping', () => {
  it('shows closed groups with their counts and totals, and blanks last', async () => {
    const table = await grouped('group-by="customer"');
    expect([outline(), footer(), table.filteredRowCount]).to.eql([CLOSED, ['Sum €35.30'], 6]);
  });

  it('opens and closes a group by a click, and fires toggle', async () => {
    await grouped('group-by="customer"');
    const heard = [];
    tag().addEventListener('toggle', ({ detail }) => heard.push(detail));
    await click(label('Boréal'));
    expect(outline()).to.eql([CLOSED[0], CLOSED[1], '1', '3', CLOSED[2]]);
    await click(groupRow('Boréal').lastElementChild);
    expect([outline(), heard]).to.eql([CLOSED, [true, false].map((expanded) => ({ path: ['Boréal'], expanded }))]);
  });

  it('nests levels, groups dates by a period, and starts with expanded-levels open', async () => {
    await grouped('group-by="date:quarter date:month" expanded-levels="1"');
    expect(outline()).to.eql([
      'Q1 2026 (4) | €30.30',
      'January 2026 (1) | €0.10',
      'February 2026 (3) | €30.20',
      'Q2 2026 (1) | €5.00',
      'April 2026 (1) | €5.00',
      'Date: (Empty) (1)',
      'Date: (Empty) (1)',
    ]);
  });

  it('is an ARIA treegrid while it groups', async () => {
    const table = await grouped('group-by="customer status" expanded-levels="2"', { before: CHECKBOXES });
    const aria = ({ ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded }) =>
      [ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded].join();
    expect([tableOf().role, ...rows().slice(0, 4).map(aria)]).to.eql([
      'treegrid',
      '1,1,3,true',
      '2,1,2,true',
      '3,1,1,',
      '2,2,2,true',
    ]);
    await expect(table).to.be.accessible();
    tag().groupBy = [];
    await settled();
    expect([tableOf().role, aria(rows()[0])]).to.eql(['grid', ',,,']);
  });

  it('opens, closes and climbs by keyboard', async () => {
    const table = await grouped('group-by="customer status"');
    table.focus();
    await press('ArrowRight', 'ArrowDown', 'Enter', 'ArrowDown');
    expect([focusedText(), rows().length]).to.eql(['2', 6]);
    await press('ArrowLeft');
    expect(focusedText()).to.equal('new (1)');
    await press('ArrowLeft', 'ArrowLeft');
    expect([focusedText(), rows().length]).to.eql(['Acme (3)', 5]);
    await press('-');
    expect(outline()).to.eql(CLOSED);
  });

  it('keeps the cursor in its column past a group’s label', async () => {
    await grouped('group-by="customer" expanded-levels="1"');
    await click(rows()[3].cells[3]);
    await press('ArrowDown');
    expect(focusedText()).to.equal('Boréal (2)');
    await press('ArrowDown', 'ArrowRight', 'ArrowUp');
    expect(focusedText()).to.equal('€0.30');
  });

  it('has expandAll and collapseAll', async () => {
    await grouped('group-by="customer"');
    tag().expandAll();
    await settled();
    expect(rows()).to.have.length(9);
    tag().collapseAll();
    await settled();
    expect(outline()).to.eql(CLOSED);
  });

  it('sorts groups by their summaries, and keeps them open through a sort and a filter', async () => {
    const table = await grouped('group-by="customer"');
    await click(label('Acme'));
    await click(header('amount'));
    expect(outline()).to.eql([CLOSED[1], CLOSED[0], '5', '2', '6', CLOSED[2]]);
    table.filter('status', 'paid');
    await settled();
    expect(outline()).to.eql([CLOSED[1], 'Acme (2) | €25.00', '5', '6']);
  });

  it('orders groups by their column’s sorting-expression', async () => {
    await grouped('group-by="status"', {
      columns: `<x-column field="status" sorting-expression="#{p.status == 'paid' ? 1 : 2}"></x-column>`,
    });
    expect(outline()).to.eql(['paid (4)', 'new (2)']);
  });

  it('hides the grouping columns, but not a date that is grouped by its month', async () => {
    await grouped('group-by="customer date:month" hide-grouping-columns');
    expect(headers()).to.eql(['ID', 'Date', 'Status', 'Amount']);
  });

  it('ends each open group with its totals under group-footers', async () => {
    await grouped('group-by="customer" group-footers');
    await click(label('Boréal'));
    expect(outline().slice(1, 5)).to.eql([CLOSED[1], '1', '3', 'Total of Boréal | €0.30']);
  });

  it('stamps the slot group-header, and keeps a value’s markup as text', async () => {
    const template = '<template slot="group-header"><b>#{group.text}</b> has #{group.count}</template>';
    await people('', `<x-row-grouping group-by="customer">${template}</x-row-grouping>${ORDER_COLUMNS}`, {
      rows: [{ ...ORDERS[0], customer: '<i>A</i>' }],
    });
    expect([outline(), $('.x-group-label i')]).to.eql([['<i>A</i> has 1 | €0.10'], null]);
  });

  it('leaves group rows out of the row events, rules and indexes', async () => {
    const table = await grouped('group-by="customer" expanded-levels="1"', { before: '<x-row class="any"></x-row>' });
    const indexes = [];
    table.addEventListener('rowclick', ({ detail }) => indexes.push(detail.rowIndex));
    await click(label('Acme'));
    await click(rows()[2]);
    expect([indexes, $$('tr.any').length, table.displayedRowDatas.map(({ id }) => id)]).to.eql([[3], 3, [1, 3, 4]]);
  });

  it('repeats the groups around the first row of a page', async () => {
    await grouped('group-by="customer" expanded-levels="1"', { table: 'page-size="3"' });
    await click(pagerButton('Next page'));
    expect(outline()).to.eql([CLOSED[0], '6', CLOSED[1], '1']);
    await click(label('Acme'));
    await until(() => focusedText() === 'Acme (3)');
    expect(outline()).to.eql([CLOSED[0], CLOSED[1], '1']);
  });

  it('opens the groups around a row that script scrolls to', async () => {
    const table = await grouped('group-by="customer status"');
    expect([await table.scrollToRow('3'), outline().includes('3')]).to.eql([true, true]);
  });

  it('does not let its label leave the frozen columns', async () => {
    await grouped('group-by="customer"', { columns: ORDER_COLUMNS.replace(/field="(id|customer)"/g, '$& fixed') });
    expect([label('Acme').colSpan, getComputedStyle(label('Acme')).position]).to.eql([2, 'sticky']);
  });

  it('groups the rows of a child table', async () => {
    await show(`<x-data-table id="t"><x-row-grouping group-by="Team" expanded-levels="1"></x-row-grouping><table>
      <thead><tr><th>Name</th><th>Team</th></tr></thead>
      <tbody><tr><td>Ann</td><td>Red</td></tr><tr><td>Bo</td><td>Blue</td></tr></tbody></table></x-data-table>`);
    await until(() => outline().length);
    expect(outline()).to.eql(['Blue (1)', 'Bo', 'Red (1)', 'Ann']);
  });

  it('lets the table go back to plain rows when it is removed', async () => {
    await grouped('group-by="customer"');
    tag().remove();
    await settled();
    expect([outline(), tableOf().role]).to.eql([['1', '2', '3', '4', '5', '6'], null]);
  });

  it('names an unknown column and the known ones, and groups by the rest', async () => {
    await grouped('group-by="client customer status:month"');
    const expected = [
      'The rows cannot be grouped by “client”. Use one of: id, customer, date, status, amount.',
      'Status does not hold dates, so it cannot be grouped by a period.',
    ];
    expect([outline(), problems(), reports().length]).to.eql([CLOSED, expected, 2]);
  });

  it('names the units of a date when it is given another', async () => {
    await grouped('group-by="date:decade"');
    expect(reports()[0]).to.contain('date:year, date:quarter, date:month, date:week, date:day');
  });

  it('groups by a column whose id has a space', async () => {
    await grouped('group-by="Order date:year"', { columns: '', rows: [{ 'Order date': '2026-05-01' }] });
    expect(outline()).to.eql(['2026 (1)']);
  });
});

describe('groups in a narrow table', () => {
  const LONG = [{ ...ORDERS[0], customer: 'The Boréal Trading Company' }];
  const css = 'form { width: 360px }';

  it('settle although a label makes a fixed column too wide to stay fixed', async () => {
    const columns = ORDER_COLUMNS.replace('"id"', '"id" fixed').replace('"customer"', '"customer" width="900"');
    await grouped('group-by="customer"', { columns, rows: LONG, css });
    for (let count = 0; count < 6; count++) await frame();
    const frozen = [];
    for (let count = 0; count < 4; count++) frozen.push(await frame().then(() => $$('.x-frozen').length));
    expect(frozen).to.eql([0, 0, 0, 0]);
  });

  for (const [kind, template] of [
    ['default', ''],
    ['own', '<template slot="group-header">#{group.text} has <b>#{group.count}</b></template>'],
  ]) {
    it(`keep their ${kind} labels in view while the table scrolls sideways`, async () => {
      const columns = ORDER_COLUMNS.replaceAll('<x-column ', '<x-column header-style="min-width:200px" ');
      await people('', `<x-row-grouping group-by="customer">${template}</x-row-grouping>${columns}`, {
        rows: ORDERS,
        css,
      });
      const box = $('.x-scroller');
      box.scrollLeft = 300;
      const name = new Range();
      name.selectNodeContents(label('Acme'));
      expect(box.scrollLeft).to.equal(300);
      expect(name.getBoundingClientRect().left).to.be.above(box.getBoundingClientRect().left);
    });
  }
});

describe('the saved grouping', () => {
  it('is restored, and fires change only for the user', async () => {
    await grouped('group-by="customer"', { table: 'state-key="g"' });
    const heard = record(tag(), 'change');
    tag().choose({ groupBy: ['status'], summaries: { amount: 'max' } });
    await settled();
    await grouped('group-by="customer"', { table: 'state-key="g"' });
    expect([outline(), heard]).to.eql([['new (2) | €10.00', 'paid (4) | €20.00'], ['change']]);
  });

  it('stays as the markup has it for a state without one, and ignores what does not fit', async () => {
    const table = await grouped('group-by="customer"');
    table.state = { version: 1, widths: {}, sort: [], filters: {}, pageSize: 0 };
    await settled();
    expect(outline()).to.eql(CLOSED);
    table.state = {
      ...table.state,
      groupBy: ['gone', 7, 'status'],
      pivotBy: 'x',
      summaries: { amount: 'rm', gone: 'sum' },
    };
    await settled();
    expect([outline(), problems()]).to.eql([['new (2) | €10.00', 'paid (4) | €25.30'], []]);
  });
});

describe('selecting groups', () => {
  const checkboxOf = (name) => $('input', groupRow(name));

  it('selects the rows of a closed group at any depth, and deselects them', async () => {
    await grouped('group-by="customer status"', { before: CHECKBOXES });
    await click(checkboxOf('Acme'));
    expect([submitted(), groupRow('Acme').ariaSelected, rows().length]).to.eql(['k=2&k=5&k=6', 'true', 3]);
    await click(checkboxOf('Acme'));
    expect(submitted()).to.equal('');
  });

  it('shows a group with some selected rows as mixed', async () => {
    await grouped('group-by="customer" expanded-levels="1"', { before: CHECKBOXES });
    await click(rows()[1]);
    expect([checkboxOf('Acme').indeterminate, checkboxOf('Boréal').indeterminate]).to.eql([true, false]);
  });

  it('selects by Space, and only what passes the filter', async () => {
    const table = await grouped('group-by="customer"', { before: CHECKBOXES });
    table.filter('status', 'paid');
    await settled();
    table.focus();
    await press(' ');
    expect(submitted()).to.equal('k=5&k=6');
  });

  it('counts closed groups among all rows', async () => {
    const many = Array.from({ length: 30_000 }, (_, id) => ({ ...ORDERS[id % 3], id }));
    const table = await grouped('group-by="customer"', { before: CHECKBOXES, rows: many });
    table.selectAllRows();
    await settled();
    await click(checkboxOf('Boréal'));
    await until(() => !checkboxOf('Boréal').checked);
    expect([checkboxOf('Acme').checked, $('x-multiple-row-selection').rowKeys.length]).to.eql([true, 10_000]);
  });
});

describe('groups that scroll', () => {
  const many = (length) =>
    Array.from({ length }, (_, id) => ({
      ...ORDERS[0],
      id,
      customer: id < length / 2 ? 'Acme' : 'Boréal',
      status: id % 2 ? 'new' : 'paid',
    }));
  const scrolling = () =>
    grouped('group-by="customer status" expanded-levels="2"', {
      before: '<x-scrolling></x-scrolling>',
      rows: many(4000),
    });

  /** The first texts of the rows that can be seen from `top` down. */
  function seenFrom(top, count) {
    const { left } = tableOf().getBoundingClientRect();
    return Array.from({ length: count }, () => {
      const tr = document.elementFromPoint(left + 5, top + 3).closest('tr');
      top = tr.getBoundingClientRect().bottom;
      return textOf(tr.cells[0]);
    });
  }
  const belowHeader = (count) => seenFrom(tableOf().tHead.getBoundingClientRect().bottom, count);

  async function scrollTo(share) {
    const scroller = $('.x-scroller');
    scroller.scrollTop = share * scroller.scrollHeight;
    await frame();
    await frame();
  }

  it('stay below the header, however far their own rows are', async () => {
    await scrolling();
    await scrollTo(0.3);
    expect(belowHeader(2)).to.eql(['Acme (2,000)', 'paid (1,000)']);
    await scrollTo(0.6);
    expect(belowHeader(2)).to.eql(['Boréal (2,000)', 'new (1,000)']);
    await scrollTo(0);
    expect(belowHeader(3)).to.eql(['Acme (2,000)', 'new (1,000)', '1']);
  });

  it('move their rows by exactly what the user scrolls', async () => {
    await scrolling();
    const scroller = $('.x-scroller');
    for (const step of [...Array(8).fill(130), ...Array(8).fill(-130)]) {
      const { top, height } = scroller.getBoundingClientRect();
      const tr = rows().find((each) => !each.ariaExpanded && each.getBoundingClientRect().top > top + height / 2);
      const [text, before] = [textOf(tr), tr.getBoundingClientRect().top];
      scroller.scrollTop += step;
      await frame();
      const after = rows()
        .find((each) => textOf(each) === text)
        .getBoundingClientRect().top;
      expect(before - after).to.be.closeTo(step, 2);
    }
  });

  it('come back into view with the focus when they are closed from the top', async () => {
    await scrolling();
    await scrollTo(0.3);
    await click(label('paid'));
    await until(() => groupRow('paid')?.ariaExpanded === 'false' && document.activeElement === label('paid'));
    await frame();
    const { x, y, height } = label('paid').getBoundingClientRect();
    expect(document.elementFromPoint(x + 5, y + height / 2) === label('paid')).to.equal(true);
  });

  it('do not cover the row that the keyboard reaches', async () => {
    await scrolling();
    await scrollTo(0.3);
    await click(rows().at(-8));
    await press(...Array(14).fill('ArrowUp'));
    await frame();
    const { x, y } = document.activeElement.getBoundingClientRect();
    expect(document.elementFromPoint(x + 5, y + 4) === document.activeElement).to.equal(true);
  });

  it('stay at the top of the page where the page scrolls', async () => {
    await grouped('group-by="customer" expanded-levels="1"', { rows: many(120) });
    scrollBy(0, groupRow('Boréal').getBoundingClientRect().top + 300);
    await frame();
    await frame();
    expect(seenFrom(0, 1)).to.eql(['Boréal (60)']);
  });

  it('are all drawn for print', async () => {
    await scrolling();
    await scrollTo(0.3);
    dispatchEvent(new Event('beforeprint'));
    expect([rows().length, $$('.x-group-row').length]).to.eql([4006, 6]);
    dispatchEvent(new Event('afterprint'));
  });
});

describe('a pivot', () => {
  const headerRows = () => [...tableOf().tHead.rows].map((tr) => [...tr.cells].map(textOf));
  const texts = () => rows().map((tr) => [...tr.cells].map(textOf));

  it('has a column group for each value, and totals both ways', async () => {
    const table = await grouped('group-by="customer" pivot-by="status"');
    expect(headerRows()).to.eql([
      ['Customer', 'new', 'paid', 'Total'],
      ['Amount', 'Amount', 'Amount'],
    ]);
    expect(texts()).to.eql([
      ['Acme (3)', '€10.00', '€25.00', '€35.00'],
      ['Boréal (2)', '', '€0.30', '€0.30'],
      ['Customer: (Empty) (1)', '', '', ''],
    ]);
    expect([footer(), table.summaries]).to.eql([['Total', '€10.00', '€25.30', '€35.30'], { amount: 35.3 }]);
    await expect(table).to.be.accessible();
  });

  it('opens its outer groups, but shows no records', async () => {
    await grouped('group-by="status customer" pivot-by="date:year"');
    await click(label('paid'));
    await click(label('Acme'));
    expect([texts().map(([name]) => name), groupRow('Acme').ariaExpanded]).to.eql([
      ['new (2)', 'paid (4)', 'Acme (2)', 'Boréal (2)'],
      null,
    ]);
  });

  it('sorts by a generated column, until a filter takes that column away', async () => {
    const table = await grouped('group-by="customer" pivot-by="status"');
    await click($$('th[data-column]').find(({ dataset }) => dataset.column.includes('paid')));
    expect(texts()[0][0]).to.equal('Boréal (2)');
    table.filter('status', 'new');
    await settled();
    expect([headerRows()[0], table.state.sort]).to.eql([['Customer', 'new', 'Total'], []]);
  });

  it('is one row of totals without groups', async () => {
    await grouped('pivot-by="status"');
    expect([texts(), footer()]).to.eql([[['Total', '€10.00', '€25.30', '€35.30']], []]);
  });

  it('counts by the column that it is grouped by', async () => {
    await grouped('group-by="customer" pivot-by="status"', {
      columns: '<x-column field="customer" summary="count"></x-column><x-column field="status"></x-column>',
    });
    expect(texts()[0]).to.eql(['Acme (3)', '1', '2', '3']);
  });

  it('gives the columns back when it ends', async () => {
    await grouped('group-by="customer" pivot-by="status"');
    tag().removeAttribute('pivot-by');
    await settled();
    expect([headers(), outline()]).to.eql([['ID', 'Customer', 'Date', 'Status', 'Amount'], CLOSED]);
  });

  it('says when it is past its limit, shows the groups, and comes back under a filter', async () => {
    const many = Array.from({ length: 1001 }, (_, id) => ({ ...ORDERS[1], id }));
    const table = await grouped('group-by="customer" pivot-by="id"', { rows: many });
    expect([outline(), problems(), reports().length]).to.eql([
      ['Acme (1,001) | €10,010.00'],
      ['The pivot would have more than 1,000 columns. Filter the rows, or pivot by another column.'],
      1,
    ]);
    table.filter('id', '<1000');
    await settled();
    expect([problems(), tableOf().ariaColCount, $$('.x-cell').length < 100]).to.eql([[], '1002', true]);
  });

  it('says that it needs a summary', async () => {
    await grouped('group-by="customer" pivot-by="status"', { columns: '' });
    expect([problems(), rows().length, reports().length]).to.eql([['A pivot needs a column with a summary.'], 3, 1]);
  });
});
