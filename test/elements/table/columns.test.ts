import {
  $,
  $$,
  cells,
  click,
  column,
  COLUMNS,
  drag,
  expect,
  filterOf,
  header,
  headers,
  notice,
  once,
  people,
  press,
  record,
  rows,
  settled,
  textOf,
  type,
  until,
} from '../../support/table.js';

const widths = () => $$('th[data-column]').map(({ offsetWidth }) => offsetWidth);
const style = (selector) => getComputedStyle(typeof selector === 'string' ? $(selector) : selector);

describe('the columns of an x-data-table', () => {
  it('x-columns makes one for each item of its value', async () => {
    await people(
      'page-size="1"',
      `<x-columns value='["name","team","age"]' var="c" column-id="c-#{c}" header="#{fn:toUpperCase(c)}" column-rendered="#{c != 'team'}" sorting-enabled="#{c == 'age'}" sorting-expression="#{p[c]}"><template>#{c}=#{p[c]}</template></x-columns>`,
    );
    expect([headers(), cells(), $$('th button').length]).to.eql([['NAME', 'AGE'], [['name=Zoë', 'age=31']], 1]);
    await click(header('c-age'));
    expect(column()).to.eql(['name=adam']);
  });

  it('x-column-group nests headers and footers, is fixed or not rendered as a whole', async () => {
    await people(
      'multi-header-separator="3px solid, 4px solid" multi-footer-separator="5px solid" vertical-grid-lines="1px solid, 2px solid"',
      `<x-column-group header="Who" footer="End" fixed>
      <x-column field="id"></x-column><x-column-group header="Called"><x-column field="name"></x-column><x-column field="team"></x-column></x-column-group></x-column-group>
      <x-column field="age"></x-column><x-column-group rendered="false"><x-column field="age"></x-column></x-column-group>`,
    );
    const heard = record($('x-column-group'), 'headerclick');
    expect(
      $$('thead tr').map((tr) => [...tr.cells].map((th) => `${textOf(th)} ${th.colSpan}x${th.rowSpan}`).join()),
    ).to.eql(['Who 3x1,Age 1x3', 'ID 1x2,Called 2x1', 'Name 1x1,Team 1x1']);
    expect([...$$('th.x-group').map((th) => style(th).borderBottomWidth), style('td.x-group').borderTopWidth]).to.eql([
      '4px',
      '3px',
      '5px',
    ]);
    expect([...rows()[0].cells].map((td) => style(td).borderRightWidth + style(td).position)).to.eql([
      '2pxsticky',
      '1pxsticky',
      '2pxsticky',
      '0pxstatic',
    ]);
    await click('th.x-group');
    expect([heard, textOf($('tfoot'))]).to.eql([['headerclick'], 'End']);
  });

  it('x-column spans and breaks rows, in the body and in free header rows', async () => {
    await people(
      'page-size="1" sortable="false"',
      `<x-column-group slot="header"><x-column colspan="2">Top</x-column><x-column break-row-before>A</x-column><x-column>B</x-column></x-column-group>
      <x-column field="name" header="" rowspan="2" valign="top"></x-column><x-column field="team" header="" align="right"></x-column><x-column field="age" header="" break-before></x-column>`,
    );
    expect([$$('thead tr').map(textOf), cells(), rows()[0].cells[0].rowSpan]).to.eql([
      ['Top', 'AB'],
      [['Zoë', 'Red'], ['31']],
      2,
    ]);
    expect([style(rows()[0].cells[0]).verticalAlign, style(rows()[0].cells[1]).textAlign]).to.eql(['top', 'right']);
  });

  it('x-row and x-cell style and merge by condition, column-ids and span', async () => {
    await people(
      'column-id-var="id" column-index-var="at" row-index-var="n"',
      `${COLUMNS}<x-row condition="#{p.age == 31}" class="same"></x-row>
      <x-row condition="#{n == 1}"><x-cell class="first"></x-cell><x-cell span="2"><template>#{p.name} in #{id}</template></x-cell></x-row>
      <x-row><x-cell column-ids="age" class="age-#{p.age}"></x-cell><x-cell condition="#{at == 0 and n == 4}">plain</x-cell></x-row>`,
    );
    expect([
      $$('tr.same').length,
      cells()[1],
      rows()[1].cells[1].colSpan,
      textOf($('td.first')),
      textOf($('td.age-100')),
      column()[4],
    ]).to.eql([2, ['adam', 'adam in team'], 2, 'adam', '100', 'plain']);
  });

  it('have the row’s key and status as variables, and classes in turn', async () => {
    await people(
      'page-size="2" page-index="1" row-key-var="key" iteration-status-var="s" row-class="#{p.team}" row-classes="a b" column-classes="c" row-height="70"',
      '<x-column><template>#{key} #{s.index} #{s.count} #{s.first} #{s.last} #{s.even} #{s.begin}-#{s.end} #{s.rowCount}</template></x-column>',
    );
    expect(column()).to.eql(['3 2 1 true false false 2-3 5', '4 3 2 false true true 2-3 5']);
    expect([$$('tr.a.Red > td.c').length, $$('tr.b').length, rows()[0].offsetHeight]).to.eql([1, 1, 70]);
  });

  it('take part styles and lines, weigh less than a class and more than a reset', async () => {
    const lines = {
      'horizontal-grid-lines': ['.x-body-row + tr td', 'Top'],
      'header-horiz-separator': ['.x-filter-cell', 'Bottom'],
      'sub-header-row-separator': ['.x-filter-cell', 'Top'],
      'footer-horiz-separator': ['.x-footer', 'Top'],
      'header-vert-separator': ['th', 'Right'],
      'footer-vert-separator': ['.x-footer', 'Right'],
    };
    const table = await people(
      `filterable sort-column-id="age" sorted-column-body-class="wide" body-odd-row-style="opacity:0.5" common-header-separator="7px solid" common-footer-separator="8px solid" ${Object.keys(
        lines,
      )
        .map((name, at) => `${name}="${at + 1}px solid"`)
        .join(' ')}`,
      `<b slot="header">h</b><b slot="footer">f</b><x-column field="name" footer="n" header-class="own"></x-column><x-column field="age"></x-column>`,
      { css: 'td { padding: 0 } .wide { padding: 33px }' },
    );
    expect(Object.values(lines).map(([selector, side]) => parseInt(style(selector)[`border${side}Width`]))).to.eql([
      1, 2, 3, 4, 5, 6,
    ]);
    expect([
      style($('.header', table.shadowRoot)).borderBottomWidth,
      style($('.footer', table.shadowRoot)).borderTopWidth,
    ]).to.eql(['7px', '8px']);
    expect([
      style('.x-cell').paddingLeft,
      style('td.wide').paddingLeft,
      style(rows()[1]).opacity,
      textOf($('th.own')),
    ]).to.eql(['14px', '33px', '0.5', 'Name']);
    table.applyDefaultStyle = false;
    await until(() => style('.x-cell').paddingLeft === '0px');
  });

  it('tell of clicks on their cells, and of the menu that was opened', async () => {
    const table = await people(
      '',
      '<x-column field="name" footer="f"></x-column><x-column field="age"></x-column><div slot="column-menu" popover>menu</div><i slot="column-menu-button">M</i><i slot="sorted-ascending-icon">up</i>',
    );
    const heard = [
      record($('x-column'), 'headerclick bodyclick footerclick'),
      record(table, 'rowdblclick rowcontextmenu'),
    ];
    const clicked = once(table, 'rowclick');
    for (const target of [rows()[1].cells[0], 'th .x-sort', '.x-footer']) await click(target);
    for (const name of ['dblclick', 'contextmenu'])
      rows()[0].cells[0].dispatchEvent(new MouseEvent(name, { bubbles: true }));
    expect((await clicked).detail).to.include({ rowKey: '2', rowIndex: 1, columnId: 'name' });
    await click($('.x-menu-button', header('age')));
    expect([heard.flat().join(), table.getCurrentColumn(), !!$(':popover-open'), textOf(header('name'))]).to.eql([
      'bodyclick,headerclick,footerclick,rowdblclick,rowcontextmenu',
      { index: 1, id: 'age' },
      true,
      'Nameup M',
    ]);
  });
});

describe('x-column-resizing', () => {
  const RESIZING = '<x-column-resizing min-col-width="50" resize-handle-width="12"></x-column-resizing>';

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`follows the pointer and the keys in ${dir}, at the next column’s cost`, async () => {
      const table = await people(`dir="${dir}"`, RESIZING + COLUMNS);
      const heard = [record($('x-column-resizing'), 'change'), record(table, 'columnschange sort')];
      const [a, b] = widths();
      await drag($('.x-resizer'), 40 * sign);
      $('.x-resizer').focus();
      await press(sign > 0 ? 'ArrowRight' : 'ArrowLeft');
      expect(widths()[0]).to.be.closeTo(a + 50, 1);
      expect(widths()[1]).to.be.closeTo(b - 50, 1);
      expect(heard.flat().join()).to.equal('change,change,columnschange,columnschange');
      expect(Number($('.x-resizer').ariaValueNow)).to.be.closeTo(a + 50, 1);
    });
  }

  it('keeps to min-resizing-width and resizable, takes a resizing-state, and gives up on Escape', async () => {
    await people(
      '',
      `${RESIZING}<x-column field="name" min-resizing-width="200"></x-column><x-column field="team" resizable="false"></x-column><x-column field="age"></x-column>`,
    );
    const before = widths();
    await drag($('.x-resizer'), 60, () => press('Escape'));
    expect([widths(), $$('.x-resizer').length]).to.eql([before, 1]);
    await drag($('.x-resizer'), -250);
    expect(widths()[0]).to.be.closeTo(200, 1);
    $('x-column-resizing').resizingState = { name: 100, team: 100, age: 200 };
    await until(() => Math.abs(widths()[2] - 2 * widths()[0]) < 3);
  });
});

describe('x-column-reordering', () => {
  it('moves a column by dragging, without sorting it, and by keys, with an announcement', async () => {
    const table = await people('', `<x-column-reordering></x-column-reordering>${COLUMNS}`);
    await drag(header('name'), 400, () => expect(textOf($('.x-dragged-cell:popover-open'))).to.equal('Name'));
    expect([headers(), cells()[0], table.sortColumnId]).to.eql([
      ['Team', 'Name', 'Age'],
      ['Red', 'Zoë', '31'],
      undefined,
    ]);
    $('button', header('age')).focus();
    await press('Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
    expect(headers()).to.eql(['Age', 'Team', 'Name']);
    await until(() => textOf($('[aria-live]')) === 'Age is now column 1 of 3.');
    table.columnsOrder = ['name', 'age'];
    await until(() => headers().join() === 'Name,Age');
  });

  it('follows right-to-left text, by the pointer and by keys', async () => {
    await people('dir="rtl"', `<x-column-reordering></x-column-reordering>${COLUMNS}`);
    await drag(header('name'), -400);
    expect(headers()).to.eql(['Team', 'Name', 'Age']);
    $('button', header('age')).focus();
    await press('Shift+ArrowRight');
    expect(headers()).to.eql(['Team', 'Age', 'Name']);
  });

  it('passes a group whole, and keeps its columns in it', async () => {
    await people(
      '',
      '<x-column-reordering></x-column-reordering><x-column field="id"></x-column><x-column-group header="G"><x-column field="name"></x-column><x-column field="age"></x-column></x-column-group>',
    );
    $('button', header('name')).focus();
    await press('Shift+ArrowLeft');
    $('button', header('id')).focus();
    await press('Shift+ArrowRight');
    expect(cells()[0]).to.eql(['Zoë', '31', '1']);
  });
});

describe('state-key of an x-data-table', () => {
  const KEY = 'facetry:table:k';

  it('saves sort, filters and page size, and widths unless auto-save-state is off', async () => {
    const page = (attributes = '') =>
      people(
        'state-key="k" filterable page-size="4"',
        `<x-column-resizing ${attributes}></x-column-resizing>${COLUMNS}`,
      );
    const table = await page();
    expect(localStorage.getItem(KEY)).to.be.null;
    await click('th .x-sort');
    await type(filterOf('team'), 'e\n');
    await drag($('.x-resizer'), 40);
    table.pageSize = 3;
    await settled();
    const before = [cells(), widths()];
    await page('auto-save-state="false"');
    expect([cells(), widths(), filterOf('team').value]).to.eql([...before, 'e']);
    await click('th .x-sort');
    expect(JSON.parse(localStorage.getItem(KEY)))
      .to.include({ version: 1 })
      .and.not.have.property('widths');
  });

  it('opens version 1, merged by column id', async () => {
    localStorage.setItem(
      KEY,
      '{"version":1,"order":["age","gone","name"],"widths":{"gone":5},"sort":[{"columnId":"gone","ascending":true},{"columnId":"age","ascending":false}],"filters":{"gone":"x","name":"a"},"pageSize":2}',
    );
    await people('state-key="k"');
    expect(cells()).to.eql([
      ['100', 'Bea', ''],
      ['31', 'Carl', 'Blue'],
    ]);
  });

  for (const stored of [
    '{',
    'null',
    '{"version":99,"pageSize":1}',
    '{"version":1,"order":7,"sort":[null],"widths":"x","filters":{"name":{}},"pageSize":-1}',
  ]) {
    it(`ignores ${stored}`, async () => {
      localStorage.setItem(KEY, stored);
      await people('state-key="k"');
      expect([headers().length, rows().length]).to.eql([3, 5]);
    });
  }
});

describe('export from an x-data-table', () => {
  it('toCsv and downloadCsv write what is filtered and sorted, with no formula and with numbers as numbers', async () => {
    const data = [
      { id: 1, name: '=1+1', age: -5 },
      { id: 2, name: 'a;"1"', age: 2.5 },
      { id: 3, name: 'left out' },
    ];
    const table = await people(
      'page-size="1" sort-column-id="age" sort-ascending="false"',
      '<x-column field="name" filter-value="1"></x-column><x-column field="age"></x-column>',
      { rows: data },
    );
    const csv = 'Name,Age\r\n"a;""1""",2.5\r\n\'=1+1,-5\r\n';
    expect(await table.toCsv()).to.equal(csv);
    let link;
    HTMLAnchorElement.prototype.click = function () {
      link = [this.download, this.protocol];
    };
    await table.downloadCsv('people.csv');
    delete HTMLAnchorElement.prototype.click;
    expect(link).to.eql(['people.csv', 'blob:']);
  });

  it('with keepText leaves a spreadsheet no text to turn into a number or a date', async () => {
    const names = ['007', '1-2', 'March 1', '1e5', 'TRUE', 'Paris 15', '2026-03-14', '=1+1'];
    const table = await people('', '<x-column field="name"></x-column>', {
      rows: names.map((name, id) => ({ id, name })),
    });
    expect((await table.toCsv({ keepText: true })).split('\r\n').slice(1, -1)).to.eql([
      ...names.slice(0, 5).map((name) => `"=""${name}"""`),
      'Paris 15',
      '2026-03-14',
      "'=1+1",
    ]);
  });

  it('gives the decimal comma also to amounts that came as text', async () => {
    const rows = [{ id: 1, price: '-12.50', version: 'v1.2' }];
    const table = await people('', '<x-column field="price"></x-column><x-column field="version"></x-column>', {
      rows,
    });
    expect((await table.toCsv({ separator: ';', decimal: ',' })).split('\r\n')[1]).to.equal('"-12,5";v1.2');
  });

  it('shows that it is gathering the rows of a server, once, and tells the user if they do not come', async () => {
    const table = await people('page-size="1"');
    const refusals = [];
    table.dataProvider = ({ pageSize }) =>
      pageSize === 1 ? { rows: table.value, totalRowCount: 9 } : new Promise((_, reject) => refusals.push(reject));
    const failed = table.downloadCsv().catch(({ message }) => message);
    await until(() => refusals.length);
    await table.downloadCsv();
    expect([table.matches(':state(exporting)'), refusals.length]).to.eql([true, 1]);
    refusals[0](new Error('It is away.'));
    expect([await failed, table.matches(':state(exporting)')]).to.eql(['It is away.', false]);
    expect(notice()).to.equal('The data could not be loaded: It is away.');
  });
});
