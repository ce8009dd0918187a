import {
  $,
  cells,
  click,
  column,
  expect,
  header,
  headers,
  mockServer,
  reports,
  rows,
  settled,
  show,
  submitted,
  until,
} from '../../support/table.js';

const CSV = { headers: { 'Content-Type': 'text/csv' } };
const answer = async (server, file) => {
  const request = await server.next();
  await (typeof file === 'string' ? request.reply(file, CSV) : request.json(file));
};

/** Shows a table of a file, which is CSV if it is text and otherwise JSON. */
async function tableOf(file, attributes = '', children = '', tag = 'x-data-table') {
  const server = mockServer();
  const shown = show(`<form><${tag} id="t" src="${server.url}" ${attributes}>${children}</${tag}></form>`);
  await answer(server, file);
  await shown;
  await until(() => rows().length);
  await settled();
  return server;
}

async function filtered(id, text) {
  $('#t').filter(id, text);
  await settled();
  return column();
}

describe('x-data-table reads a file', () => {
  const STATEMENT = 'Account:;Current;\nPeriod:;March;\n;;\nDate;Payee;Amount\n14.03.2026;Ada;15';
  const PRICES = 'price,rate\n"$1,200.00",1.5%\n$9.25,1.25%\n$80.00,10%';

  it('and names header-line where it leaves out lines above the header', async () => {
    await tableOf(STATEMENT);
    expect(headers()).to.eql(['Date', 'Payee', 'Amount']);
    expect(reports().join()).to.contain('header-line="4"');
  });

  it('without a warning if header-line is set', async () => {
    await tableOf(STATEMENT, 'header-line="4"');
    expect(cells()).to.eql([['Mar 14, 2026', 'Ada', '15']]);
  });

  it('again when its separator changes', async () => {
    const server = await tableOf('a;b\tc\nx;y\tz', 'separator=";"');
    expect(cells()).to.eql([['x', 'y z']]);
    $('#t').setAttribute('separator', 'tab');
    await answer(server, 'a;b\tc\nx;y\tz');
    await until(() => column()[0] === 'x;y');
  });

  it('whose closing line does not keep its dates from sorting', async () => {
    const columns = '<x-column field="Date"></x-column><x-column field="Sum"></x-column>';
    await tableOf('Date,Payee,Sum\n12/14/2025,Ada,900\n2/20/2026,Bo,20\n1/2/2026,Cy,4\nTotal,,924', '', columns);
    await click(header('Date'));
    expect(column()).to.eql(['Dec 14, 2025', 'Jan 2, 2026', 'Feb 20, 2026', 'Total']);
    expect(reports().join()).to.contain('type="date"');
  });

  it('and shows versions as they are written', async () => {
    await tableOf('v,name\n1.10,a\n1.1,b');
    expect(column()).to.eql(['1.10', '1.1']);
    expect(reports().join()).to.contain('same number');
  });

  it('and keeps the zero of a postcode that comes after many rows without one', async () => {
    await tableOf(`area,town\n${'10115,Berlin\n'.repeat(120)}01067,Dresden`, 'page-size="1" page-index="120"');
    expect(cells()).to.eql([['01067', 'Dresden']]);
  });

  it("by a column's type", async () => {
    await tableOf(
      'v,day\n1.50,20-11-45',
      '',
      '<x-column field="v" type="text"></x-column><x-column field="day" type="date"></x-column>',
    );
    expect(cells()).to.eql([['1.50', 'Nov 20, 1945']]);
  });

  it('and shows days without a time beside one that does not exist', async () => {
    await tableOf('day,n\n31.02.2026,1\n14.03.2026,2', '', '<x-column field="day" type="date"></x-column>');
    expect(column()).to.eql(['31.02.2026', 'Mar 14, 2026']);
    expect(reports().join()).to.contain('"31.02.2026" is not a date');
  });

  for (const written of [
    ['1.234', '900'],
    ['1,234', '1200'],
  ]) {
    it(`and shows ${written.join(' and ')} as written where type="number" leaves two readings`, async () => {
      await tableOf(`N;Amt\na;${written[0]}\nb;${written[1]}`, '', '<x-column field="Amt" type="number"></x-column>');
      expect(column()).to.eql(written);
      expect(reports().join()).to.match(/stays text.*Set its locale/);
    });
  }

  it('and warns of the error in a reply', async () => {
    const server = mockServer();
    const shown = show(`<x-data-table src="${server.url}"></x-data-table>`);
    await answer(server, { error: 'Not allowed', data: [] });
    await shown;
    await until(() => reports().join().includes('Not allowed'));
  });

  it('again when a column comes later with another type', async () => {
    const server = await tableOf('v,name\n1.50,a');
    $('#t').insertAdjacentHTML('beforeend', '<x-column field="v" type="text"></x-column>');
    await answer(server, 'v,name\n1.50,a');
    await until(() => column()[0] === '1.50');
  });

  it('only once when a later column has the type that was found', async () => {
    const server = await tableOf('v,name\n1.5,a');
    $('#t').insertAdjacentHTML('beforeend', '<x-column field="v" type="number"></x-column>');
    await until(() => headers().length === 1);
    expect(await server.count()).to.equal(1);
  });

  it('and sorts amounts by size, showing them as they are written', async () => {
    await tableOf(PRICES);
    await click(header('price'));
    expect(column()).to.eql(['$9.25', '$80.00', '$1,200.00']);
    await click(header('rate'));
    expect(column(1)).to.eql(['1.25%', '1.5%', '10%']);
  });

  it('and filters amounts by size', async () => {
    await tableOf(PRICES, 'filterable');
    expect(await filtered('price', '>50')).to.eql(['$1,200.00', '$80.00']);
    expect(await filtered('rate', '<2')).to.eql(['$1,200.00']);
  });

  it('of JSON, whose amounts sort by size under type="number"', async () => {
    const prices = ['1.200,00 €', 'on request', '9,25 €', 80].map((price) => ({ price }));
    await tableOf(prices, 'sort-column-id="price"', '<x-column field="price" type="number"></x-column>');
    expect(column()).to.eql(['9,25 €', '80', '1.200,00 €', 'on request']);
  });

  for (const tag of ['x-data-table', 'x-tree-table']) {
    it(`with an envelope in an ${tag}, and warns that there are more rows`, async () => {
      await tableOf({ count: 90, results: [{ name: 'Ada' }, { name: 'Bo' }] }, '', '', tag);
      expect(column()).to.eql(['Ada', 'Bo']);
      expect(reports().join()).to.contain('there are more');
    });
  }

  it('at its rows-path', async () => {
    await tableOf({ data: [{ name: 'no' }], shop: { staff: [{ name: 'Ada' }] } }, 'rows-path="shop.staff"');
    expect(column()).to.eql(['Ada']);
  });

  it("at its rows-path in a server's page", async () => {
    await tableOf(
      { totalRowCount: 1, staff: [{ name: 'Ada' }] },
      'custom-data-providing page-size="5" rows-path="staff"',
    );
    expect(column()).to.eql(['Ada']);
  });
});

describe('a field of exactly the name that an attribute gives wins', () => {
  const ORDERS = 'Order No,order-id,order,id,row\nA7,x2,9,1,r1\nB3,x1,5,2,r2';

  for (const [name, key] of [
    ['Order No', 'B3'],
    ['order-id', 'x1'],
    ['row', 'r2'],
    ['order - id', '3'],
  ]) {
    it(`so that row-key="${name}" submits ${key}`, async () => {
      await tableOf(ORDERS, `name="o" row-key="${name}"`, '<x-single-row-selection></x-single-row-selection>');
      await click(rows()[1].cells[0]);
      expect(submitted()).to.equal(`o=${key}`);
    });
  }

  it('in sorting-expression', async () => {
    await tableOf(ORDERS, '', '<x-column field="id" sorting-expression="order-id" sort-order="ascending"></x-column>');
    expect(column()).to.eql(['2', '1']);
  });

  it('in columns-order', async () => {
    await tableOf(ORDERS, 'columns-order="id, Order No"');
    expect(cells()[0]).to.eql(['1', 'A7']);
  });
});
