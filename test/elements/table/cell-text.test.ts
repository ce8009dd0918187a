import { html } from 'lit';
import { provide } from '../../../src/index.js';
import {
  $,
  $$,
  cells,
  choose,
  click,
  column,
  expect,
  filterOf,
  header,
  people,
  reports,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/table.js';

const ORDERS = [
  { id: 1, first: 'Ada', last: 'Okafor', status: 'paid', rank: 2, qty: 3, net: 812.9333333333334, paid: true },
  { id: 2, first: 'Bo', last: 'Lind', status: 'new', rank: 1, qty: 12, net: 10, paid: false },
  { id: 3, first: 'Cy', last: 'Lind', status: 'renewed', rank: 3, qty: 5, net: 1000.5, paid: false },
];

const orders = (columns, attributes = '') => people(attributes, columns, { rows: ORDERS });
const exported = async () => (await $('#t').toCsv()).split('\r\n').slice(0, -1);

async function found(id, value) {
  $('#t').filter(id, value);
  await settled();
  return $('#t').displayedRowDatas.map((row) => row.id);
}

async function retype(field, text) {
  field.select();
  await type(field, text);
}

describe('the text of a template', () => {
  const NAME = '<x-column id="name" header="Name"><template>#{p.first} <b>#{p.last}</b></template></x-column>';

  it('is exported whole', async () => {
    await orders(NAME);
    expect(await exported()).to.eql(['Name', 'Ada Okafor', 'Bo Lind', 'Cy Lind']);
  });

  it('is found by any of its parts', async () => {
    await orders(NAME);
    expect([await found('name', 'Okafor'), await found('name', 'bo lind')]).to.eql([[1], [2]]);
  });

  it('is found by the search box', async () => {
    await orders(`${NAME}<x-input-text-filter slot="above" value="okafor"></x-input-text-filter>`);
    expect(column()).to.eql(['Ada Okafor']);
  });

  it('is exported in place of the value to sort by', async () => {
    await orders('<x-column id="s" sorting-expression="#{p.rank}"><template>#{p.status}</template></x-column>');
    await click(header('s'));
    expect(await exported()).to.eql(['s', 'new', 'paid', 'renewed']);
  });

  it('is found and exported where it replaces a field, whose value is still found', async () => {
    provide({ medals: ['', 'Gold', 'Silver', 'Bronze'] });
    await orders('<x-column field="rank"><template>#{medals[p.rank]}</template></x-column>');
    expect(await exported()).to.eql(['Rank', 'Silver', 'Gold', 'Bronze']);
    expect([await found('rank', 'gol'), await found('rank', '>1')]).to.eql([[2], [1, 3]]);
  });

  it('names the choices of a list filter, unless rows of one value differ in it', async () => {
    await orders(`<x-column field="paid" filter-kind="combo-box"><template>#{p.paid ? 'Settled' : 'Open'}</template></x-column>
      <x-column field="last" filter-kind="combo-box"><template>#{p.first} #{p.last}</template></x-column>`);
    const labels = (id) => [...filterOf(id).options].map(textOf);
    expect([labels('paid'), labels('last')]).to.eql([
      ['All', 'Open', 'Settled'],
      ['All', 'Lind', 'Ada Okafor'],
    ]);
    await choose(filterOf('paid'), 'Settled');
    expect(column(1)).to.eql(['Ada Okafor']);
  });

  it('leaves a number a number where it only adds a unit', async () => {
    await orders('<x-column id="q"><template>#{p.qty} kg</template></x-column>');
    expect(await exported()).to.eql(['q', '3', '12', '5']);
    expect([await found('q', '>4'), await found('q', '12 kg')]).to.eql([[2, 3], [2]]);
  });

  it('follows rendered and hidden, and leaves out buttons and popups', async () => {
    await orders(`<x-column id="s"><template>
      <i rendered="#{p.paid}">Paid</i><i hidden="#{p.paid}">Open</i><br>today
      <button>Edit</button><x-tooltip>#{p.last}</x-tooltip></template></x-column>`);
    expect(await exported()).to.eql(['s', 'Paid today', 'Open today', 'Open today']);
  });

  it('sees the key and the position of its row', async () => {
    await orders(
      '<x-column field="qty"></x-column><x-column id="n"><template>#{key} at #{at}</template></x-column>',
      'row-key-var="key" row-index-var="at" sort-column-id="qty"',
    );
    expect(await exported()).to.eql(['Qty,n', '3,1 at 0', '5,3 at 1', '12,2 at 2']);
  });

  it('sees the id and the index of its column', async () => {
    await orders(
      '<x-column field="last"><template>#{p[id]} #{at}</template></x-column>',
      'column-id-var="id" column-index-var="at"',
    );
    expect(await exported()).to.eql(['Last', 'Okafor 0', 'Lind 0', 'Lind 0']);
  });

  it('gives way to the value where the cell shows only a picture', async () => {
    await orders('<x-column field="status"><template><img alt="" data-icon="#{p.status}"></template></x-column>');
    expect(await exported()).to.eql(['Status', 'paid', 'new', 'renewed']);
  });

  it('is found and exported in a tree table, with the level of its node', async () => {
    await people(
      'node-level-var="level"',
      `${NAME}<x-column id="kind"><template>#{['Head', 'Member'][level]}</template></x-column>`,
      { tag: 'x-tree-table', rows: [{ ...ORDERS[1], children: [ORDERS[0]] }, ORDERS[2]] },
    );
    expect([await found('name', 'Okafor'), await found('name', '')]).to.eql([
      [2, 1],
      [2, 3],
    ]);
    expect(await found('kind', 'member')).to.eql([2, 1]);
    expect(await exported()).to.eql(['Level,Name,kind', '1,Bo Lind,Head', '2,Ada Okafor,Member']);
  });
});

describe('the text of a renderer', () => {
  const RENDERERS = {
    text: ({ first, last }) => `${first} ${last}`,
    node: ({ first, last }) => Object.assign(document.createElement('b'), { textContent: `${first} ${last}` }),
    'Lit template': ({ first, last }) => html`<b>${first}</b> ${last} <button>Edit</button>`,
  };

  async function rendered(renderer, attributes = '') {
    await orders(`<x-column id="name" ${attributes}></x-column><x-column field="qty"></x-column>`, 'filterable');
    $('x-column').renderer = renderer;
    await settled();
  }

  for (const [kind, renderer] of Object.entries(RENDERERS)) {
    it(`is found and exported if it returns a ${kind}`, async () => {
      await rendered(renderer);
      expect([await found('name', 'ada oka'), await exported()]).to.eql([[1], ['name,Qty', 'Ada Okafor,3']]);
    });
  }

  it('is worked out once for all the keys that are typed', async () => {
    const asked = [];
    await rendered((row) => (asked.push(row.id), row.last));
    await found('name', 'x');
    asked.length = 0;
    await found('name', 'xy');
    expect(asked).to.eql([]);
  });

  it('gives a column of buttons neither a filter nor a place in the export', async () => {
    await rendered(() => html`<button>Edit</button>`);
    expect([filterOf('name'), (await exported())[0]]).to.eql([null, 'Qty']);
  });

  it('leaves a number a number where it only formats it', async () => {
    await rendered(({ net }) => `$${net.toFixed(2)}`, 'field="net"');
    expect([await found('name', '$812.93'), await found('name', '10'), await exported()]).to.eql([
      [1],
      [2],
      ['Net,Qty', '10,12'],
    ]);
  });
});

describe('a field in a cell', () => {
  const QUANTITY = '<x-column field="qty"><template><input type="number" value="#{p.qty}"></template></x-column>';

  it('is exported as the user edited it, also from another page', async () => {
    const table = await orders(QUANTITY, 'page-size="1"');
    await retype($('tbody input'), '40');
    table.pageIndex = 1;
    expect(await exported()).to.eql(['Qty', '40', '12', '5']);
  });

  it('is found and sorted as the user edited it', async () => {
    await orders(QUANTITY);
    await retype($('tbody input'), '40');
    await click(header('qty'));
    expect([await found('qty', '>4'), await found('qty', '3')]).to.eql([[3, 2, 1], []]);
  });

  it('is exported as it was once its form is reset', async () => {
    await orders(QUANTITY);
    await retype($('tbody input'), '40');
    $('form').reset();
    expect(await exported()).to.eql(['Qty', '3', '12', '5']);
  });

  it('keeps the first keys if a renderer made it, and is exported with them', async () => {
    await orders('<x-column field="last"></x-column>');
    $('x-column').renderer = ({ last }) => Object.assign(document.createElement('input'), { value: last });
    await settled();
    await retype($('tbody input'), 'Eze');
    expect([await exported(), $('tbody input').value]).to.eql([['Last', 'Eze', 'Lind', 'Lind'], 'Eze']);
  });

  it('gives a column with no field its text', async () => {
    await orders(`<x-column header="Note"><template><x-input-text value="#{p.last}"></x-input-text></template></x-column>
      <x-column header="Paid"><template><input type="checkbox" checked="#{p.paid}"></template></x-column>
      <x-column header="State"><template><select><option value="n">New</option><option value="p" selected="#{p.paid}">Paid</option></select></template></x-column>`);
    await retype($('input', $('x-input-text').shadowRoot), 'Call');
    await click($$('tbody [type=checkbox]')[1]);
    await choose($$('tbody select')[2], 'Paid');
    expect(await exported()).to.eql(['Note,Paid,State', 'Call,true,Paid', 'Lind,true,New', 'Lind,false,Paid']);
  });
});

describe('the cells of a child table', () => {
  const childTable = () =>
    show(`<x-data-table id="t"><table><tr><th>Level</th><th>Price</th><th>Note</th></tr>
      <tr><td data-value="3">High</td><td data-value="1200.456">$1,200.46</td><td><input value="a"></td></tr>
      <tr><td data-value="1">Low</td><td data-value="9">$9.00</td><td><input value="b"></td></tr></table></x-data-table>`);

  it('are exported as they show, with amounts as numbers', async () => {
    await childTable();
    await retype($('.x-body-row input'), 'edited');
    expect(await exported()).to.eql(['Level,Price,Note', 'High,1200.456,edited', 'Low,9,b']);
  });

  it('are found by their text although data-value is a number', async () => {
    const table = await childTable();
    table.filter('Level', 'high');
    table.filter('Price', '$1,200.46');
    await settled();
    expect(column()).to.eql(['High']);
  });
});

it('an amount in the data is found and exported with its sign, and compared by its size', async () => {
  const rows = ['$1,200.00', '$9.25'].map((price, id) => ({ id, price }));
  await people('locale="de"', '<x-column field="price"></x-column>', { rows });
  expect([await found('price', '>10'), await found('price', '$1,200.00')]).to.eql([[0], [0]]);
  expect(await exported()).to.eql(['Price', '"$1,200.00"']);
});

describe('expression on a column', () => {
  const GROSS = '<x-column id="gross" expression="#{p.net * 1.2}" format="currency:EUR"></x-column>';

  it('is formatted and sorted like a field', async () => {
    await orders(GROSS);
    await click(header('gross'));
    expect([textOf(header('gross')), ...column()]).to.eql(['Gross', '€12.00', '€975.52', '€1,200.60']);
  });

  it('is filtered and exported like a field', async () => {
    await orders(GROSS);
    expect([await found('gross', '975.52'), await found('gross', '<100'), await exported()]).to.eql([
      [1],
      [2],
      ['Gross', '12'],
    ]);
  });

  it('may be a function, or leave out the braces', async () => {
    await orders('<x-column expression="qty * 2"></x-column><x-column id="f"></x-column>');
    $('#f').expression = ({ first }) => first.length;
    await until(() => String(cells()) === '6,3,24,2,10,2');
  });

  it('sees the item of x-columns', async () => {
    await orders('<x-columns value="[1, 10]" var="n" expression="#{p.qty * n}"></x-columns>');
    expect(cells()[0]).to.eql(['3', '30']);
  });

  it('is reported beside a field', async () => {
    await orders('<x-column field="qty" expression="#{p.rank}"></x-column>');
    expect([column(), reports().join()]).to.eql([
      ['2', '1', '3'],
      '<x-column field="qty">: it has both field and expression, so the field only names the column. Use id for that.',
    ]);
  });
});

describe('fn:format', () => {
  const GROSS = `<x-column id="g"><template><b>#{fn:format(p.net * 1.2, 'currency:EUR')}</b></template></x-column>`;

  it('formats in the locale of the table', async () => {
    await orders(GROSS, 'locale="de"');
    expect(column()).to.eql(['975,52 €', '12,00 €', '1.200,60 €']);
  });

  it('leaves the column its number', async () => {
    await orders(GROSS, 'locale="de"');
    expect([await found('g', '1.200,60 €'), await found('g', '<100'), await exported()]).to.eql([
      [3],
      [2],
      ['g', '12'],
    ]);
  });

  it('follows lang outside a table, and leaves alone what it cannot format', async () => {
    const list = await show(`<x-for-each lang="de" items='["2026-03-15", null, "soon"]' var="day">
      <template>[#{fn:format(day, 'date:long')}]</template></x-for-each>`);
    expect(textOf(list)).to.equal('[15. März 2026][][soon]');
  });

  it('names the presets when it gets another', async () => {
    await orders(`<x-column><template>#{fn:format(p.net, 'money')}</template></x-column>`);
    expect(reports().join()).to.include('"money" is not a format. Use plain, number, number:2');
  });

  it('is what a format beside a template points to', async () => {
    await orders('<x-column format="currency:EUR"><template>#{p.net * 1.2}</template></x-column>');
    expect(reports().join()).to.match(/format has no effect.*expression.*fn:format/);
  });
});

it('a table and a date field show the same year under lang="th-TH"', async () => {
  await show(`<div lang="th-TH"><x-date-chooser value="2026-03-15"></x-date-chooser>
    <x-data-table id="t" value='[{"day":"2026-03-15"}]'></x-data-table></div>`);
  expect($('input', $('x-date-chooser').shadowRoot).value).to.include('2026');
  expect(column()[0]).to.include('2026');
});
