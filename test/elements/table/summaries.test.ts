import {
  $,
  column,
  expect,
  footer,
  frame,
  mockServer,
  ORDER_COLUMNS,
  ORDERS,
  people,
  problems,
  reports,
  settled,
  show,
  until,
} from '../../support/reports.js';

const orders = (columns = ORDER_COLUMNS, attributes = '') => people(attributes, columns, { rows: ORDERS });

describe('a column’s summary', () => {
  it('shows the total of all pages in the footer, in the column’s format', async () => {
    const table = await orders(ORDER_COLUMNS, 'page-size="2"');
    expect([footer(), table.summaries]).to.eql([['Sum €35.30'], { amount: 35.3 }]);
    await expect(table).to.be.accessible();
  });

  it('follows the filters, and has no floating-point error', async () => {
    const table = await orders();
    table.filter('customer', 'boreal');
    await settled();
    expect([footer(), table.summaries]).to.eql([['Sum €0.30'], { amount: 0.3 }]);
    table.filter('customer', 'nobody');
    await settled();
    expect(footer()).to.eql([]);
  });

  it('has a function for each kind of column, and skips blanks', async () => {
    await orders(`<x-column field="customer" summary="count-distinct"></x-column><x-column field="date" summary="max"></x-column>
      <x-column id="n" field="amount" format="currency:EUR" summary="count"></x-column><x-column field="status" summary="min"></x-column>
      <x-column id="third" expression="#{p.id == 1 ? 1 : 0}" summary="avg"></x-column>`);
    expect(footer()).to.eql(['Distinct 2', 'Maximum Apr 1, 2026', 'Count 5', 'Minimum new', 'Average 0.17']);
  });

  it('sums up a template’s value in the template’s format, after the author’s own footer', async () => {
    await orders(`<x-column id="a" footer="Due:" summary="sum">
      <template><b>#{fn:format(p.amount, 'currency:USD')}</b></template></x-column>`);
    expect(footer()).to.eql(['Due: $35.30']);
  });

  it('may be a function of the values and their rows', async () => {
    const table = await orders();
    $('[field=amount]').summary = (values, rows) => values.sort((a, b) => a - b)[rows.length >> 1];
    await settled();
    expect([footer(), table.summaries]).to.eql([['€5.00'], { amount: 5 }]);
  });

  it('reports a function that throws, and the table goes on', async () => {
    await orders();
    $('[field=amount]').summary = () => {
      throw new Error('No luck');
    };
    await settled();
    expect([reports(), column().length]).to.eql([['<x-column field="amount">: its summary failed: No luck'], 6]);
  });

  it('says that text has no sum, and keeps the other totals', async () => {
    await orders(`<x-column field="status" summary="sum"></x-column><x-column field="id" summary="max"></x-column>`);
    const problem = 'Status does not hold numbers, so it has no sum or average.';
    expect([problems(), footer(), column().length]).to.eql([[problem], ['Maximum 6'], 6]);
    expect(reports()).to.eql([`<x-data-table id="t">: ${problem}`]);
  });

  it('names the functions when it is given another', async () => {
    await orders('<x-column field="amount" summary="total"></x-column>');
    expect(reports()[0]).to.contain('sum, avg, min, max, count, count-distinct, or a function');
  });

  it('sums up the amounts of a child table', async () => {
    await show(`<x-data-table id="t"><x-column field="Price" summary="sum"></x-column>
      <table><thead><tr><th>Price</th></tr></thead><tbody><tr><td>$1,200.50</td></tr><tr><td>$3.00</td></tr></tbody></table></x-data-table>`);
    await until(() => footer().length);
    expect($('#t').summaries).to.eql({ Price: 1203.5 });
  });

  it('leaves out a file’s own line of totals', async () => {
    const server = mockServer();
    await show(`<x-data-table id="t" src="${server.url}"><x-column field="name"></x-column>
      <x-column field="n" summary="sum"></x-column></x-data-table>`);
    const csv = 'name,n\na,1\nb,2\nc,3\nd,4\nTotal,10\n';
    await (await server.next()).reply(csv, { headers: { 'Content-Type': 'text/csv' } });
    await until(() => footer().length);
    expect([footer(), reports().length]).to.eql([['Sum 10'], 1]);
  });

  it('is not offered for a tree, whose rows are not all known', async () => {
    await people('', '<x-column field="amount" summary="sum"></x-column>', { rows: ORDERS, tag: 'x-tree-table' });
    expect([problems(), footer(), reports().length]).to.eql([
      ['Groups and totals are not available for these rows.'],
      [],
      1,
    ]);
  });
});

describe('a column’s summary on a server', () => {
  async function ask(answer) {
    const server = mockServer();
    void show(
      `<x-data-table id="t" src="${server.url}" custom-data-providing page-size="2">${ORDER_COLUMNS}</x-data-table>`,
    );
    const request = await server.next();
    await request.json({ rows: ORDERS.slice(0, 2), totalRowCount: 6, ...answer });
    await until(() => column().length);
    return { server, request };
  }

  it('comes with the first page', async () => {
    const { server, request } = await ask({ summaries: { amount: '35.30' } });
    expect([request.query.get('summaries'), footer(), await server.count()]).to.eql([
      '{"amount":"sum"}',
      ['Sum €35.30'],
      1,
    ]);
  });

  it('does not cover a row that is scrolled to, although it came after the table had its size', async () => {
    const server = mockServer();
    void show(`<x-data-table id="t" src="${server.url}" custom-data-providing page-size="6">
      <x-scrolling></x-scrolling>${ORDER_COLUMNS}</x-data-table>`);
    const request = await server.next();
    $('#t').style.height = '160px';
    await until(() => $('.x-windowed'));
    await frame();
    await frame();
    await request.json({ rows: ORDERS, totalRowCount: 6, summaries: { amount: 35.3 } });
    await until(() => footer().length);
    await settled();
    const row = $(':nth-child(5 of .x-body-row)');
    row.scrollIntoView({ block: 'nearest' });
    expect(row.getBoundingClientRect().bottom).to.be.closeTo($('tfoot').getBoundingClientRect().top, 1);
  });

  it('is never the total of one page', async () => {
    await ask({});
    expect([footer(), $('#t').summaries, problems(), reports().length]).to.eql([
      [],
      {},
      ['The server does not support totals.'],
      1,
    ]);
  });
});
