import { sendMouse } from '@web/test-runner-commands';
import {
  $,
  $$,
  cells,
  centreOf,
  click,
  COLUMNS,
  expect,
  filterOf,
  header,
  pagerButton,
  PEOPLE,
  people as plainPeople,
  reports,
  rows,
  settled,
  until,
} from '../../support/table.js';

const indent = (element) => parseInt(getComputedStyle(element).textIndent);
const hover = (element) => sendMouse({ type: 'move', position: centreOf(element) });

/** Under this page's policy Firefox empties a `style` attribute in markup, so there it is set as a script would. */
async function people(attributes, children = '') {
  const table = await plainPeople(attributes, children, { rows: [] });
  const written = [...children.matchAll(/ style="([^"]*)"/g)];
  const styled = $$('[style]', table).filter(({ localName }) => localName.startsWith('x-'));
  for (const [at, [, style]] of written.entries())
    if (!styled[at].getAttribute('style')) styled[at].style.cssText = style;
  table.value = PEOPLE;
  await settled();
  return table;
}

describe('the styles of an x-data-table', () => {
  it('reach each section, row and sorted cell', async () => {
    const targets = {
      'header-section': 'thead',
      'body-section': 'tbody',
      'footer-section': 'tfoot',
      'common-header-row': 'thead > tr',
      'header-row': 'thead > tr:nth-child(2)',
      'sub-header-row': 'thead > tr:nth-child(3)',
      'body-row': 'tbody > tr',
      'body-odd-row': 'tbody > tr:nth-child(2)',
      'footer-row': 'tfoot > tr',
      'common-footer-row': 'tfoot > tr:nth-child(2)',
      'sortable-header': 'th[data-column=name]',
      'sorted-column': 'td[data-column=age]',
      'sorted-column-header': 'th[data-column=age]',
      'sorted-column-body': 'tbody td:nth-child(2)',
      'sorted-column-footer': 'tfoot [data-column=age]',
    };
    const names = Object.keys(targets);
    const free = (slot) => `<x-column-group slot="${slot}"><x-column colspan="2">free</x-column></x-column-group>`;
    const table = await people(
      `filterable sort-column-id="age" ${names.map((name, at) => `${name}-style="text-indent:${at + 1}px" ${name}-class="my-${name}"`).join(' ')}`,
      `${free('header')}${free('footer')}<x-column field="name" footer="f"></x-column><x-column field="age"></x-column>`,
    );
    const found = names.map((name) => $(targets[name]));
    expect(found.map(indent)).to.eql(names.map((_, at) => at + 1));
    expect(names.filter((name, at) => !found[at].matches(`.my-${name}`))).to.eql([]);
    table.sortedColumnBodyStyle = 'text-indent:50px';
    await settled();
    expect(indent(rows()[0].cells[1])).to.equal(50);
    table.clearSorting();
    await settled();
    expect(indent(rows()[0].cells[1])).to.equal(7);
  });

  it('of a column and of its group reach their cells, also after a change', async () => {
    const parts = (from) =>
      ['', 'header-', 'body-', 'footer-'].map((part, at) => `${part}style="text-indent:${from + at}px"`).join(' ');
    await people(
      'filterable',
      `<x-column-group header="G" footer="g" ${parts(1)}><x-column field="name" footer="f"></x-column><x-column field="age" ${parts(11)} filter-cell-style="text-indent:15px"></x-column></x-column-group>`,
    );
    const of = (id, at) => [header(id), filterOf(id).parentNode, rows()[0].cells[at], $(`tfoot [data-column=${id}]`)];
    expect([$$('.x-group'), of('name', 0), of('age', 1)].map((each) => each.map(indent))).to.eql([
      [2, 4],
      [1, 1, 3, 1],
      [12, 15, 13, 14],
    ]);
    $('x-column-group').bodyStyle = 'text-indent:30px';
    $('[field=age]').bodyStyle = 'text-indent:40px';
    await settled();
    expect([...rows()[0].cells].map(indent)).to.eql([30, 40]);
  });

  it('of a row rise from plain over odd, conditional and hovered to selected', async () => {
    await people(
      'body-row-style="text-indent:1px" body-odd-row-style="text-indent:2px" rollover-body-row-style="text-indent:4px"',
      `<x-single-row-selection style="text-indent:5px"></x-single-row-selection>${COLUMNS}<x-row condition="#{p.id == 4}" style="text-indent:3px"></x-row>`,
    );
    expect(rows().map(indent)).to.eql([1, 2, 1, 3, 1]);
    await hover(rows()[3]);
    await until(() => indent(rows()[3]) === 4);
    await click(rows()[3]);
    expect(indent(rows()[3])).to.equal(5);
  });

  it('draw the lines between the levels of groups', async () => {
    const group = (content) => `<x-column-group header="G" footer="g">${content}</x-column-group>`;
    await people(
      'multi-header-separator="2px solid, 3px solid" multi-footer-separator="4px solid, 5px solid"',
      group(group('<x-column field="name" footer="f"></x-column>')),
    );
    const width = (cell) => getComputedStyle(cell)[cell.matches('th') ? 'borderBottomWidth' : 'borderTopWidth'];
    expect($$('.x-group').map(width)).to.eql(['3px', '2px', '4px', '5px']);
  });

  it('take align and valign on every kind of column', async () => {
    await people(
      '',
      '<x-multiple-row-selection></x-multiple-row-selection><x-selection-column align="left" valign="top"></x-selection-column><x-checkbox-column></x-checkbox-column><x-column field="age" align="center" valign="bottom"></x-column>',
    );
    const placed = [...rows()[0].cells]
      .map((td) => getComputedStyle(td))
      .map((each) => `${each.textAlign} ${each.verticalAlign}`);
    expect(placed).to.eql(['left top', 'center middle', 'center bottom']);
  });

  it('of free cells follow the declared columns, and yield to bound cells wherever those stand', async () => {
    await people(
      'columns-order="age name"',
      `${COLUMNS}<x-row><x-cell column-ids="name" style="text-indent:2px"></x-cell><x-cell style="text-indent:1px">free</x-cell></x-row>`,
    );
    expect([cells()[0], indent(rows()[0].cells[1])]).to.eql([['31', 'free'], 2]);
  });

  it('of a filter, and its attributes of HTML, are those of its control', async () => {
    await people(
      '',
      `<x-column field="name"><x-input-text-filter slot="sub-header" style="text-indent:1px" focused-style="text-indent:2px" title="Tip" tabindex="3" accesskey="n" dir="rtl" lang="he"></x-input-text-filter></x-column>
      <x-column field="team"><x-combo-box-filter slot="sub-header" predefined-criterion-class="special"></x-combo-box-filter></x-column>`,
    );
    const input = filterOf('name');
    expect(input).to.include({ title: 'Tip', tabIndex: 3, accessKey: 'n', dir: 'rtl', lang: 'he' });
    expect(indent(input)).to.equal(1);
    input.focus();
    await until(() => indent(input) === 2);
    expect($$('option').map((option) => option.matches('.special'))).to.eql([true, true, true, false, false]);
  });

  it('give a pager’s button other content while it is disabled', async () => {
    await people(
      'page-size="2"',
      `${COLUMNS}<x-data-scroller><b slot="first">on</b><b slot="first-disabled">off</b></x-data-scroller>`,
    );
    const shown = () => $$('b').flatMap((each) => (each.offsetWidth ? each.textContent : []));
    expect(shown()).to.eql(['off']);
    await click(pagerButton('Next page', 'x-data-scroller'));
    expect(shown()).to.eql(['on']);
  });

  it('fall back to the default for a format or a comparator that makes no sense', async () => {
    await people('sort-column-id="age"', '<x-column field="age" format="money" sorting-comparator="best"></x-column>');
    expect(cells().join(' ')).to.equal('9 31 31 100 ');
    expect(reports().map((text) => /field="age">: (\S+) makes no sense/.exec(text)?.[1])).to.eql([
      'format="money"',
      'sorting-comparator="best"',
    ]);
  });
});

it('x-data-table takes a false row-class for no class', async () => {
  const table = await plainPeople();
  table.rowClass = ({ age }) => age > 50 && 'old';
  await until(() => $('tr.old'));
  expect([$$('tr.old').length, $$('tr.false').length]).to.eql([1, 0]);
});

it('x-column keeps what is typed in a header whose template a framework has filled', async () => {
  const table = await plainPeople();
  const template = Object.assign(document.createElement('template'), { slot: 'header' });
  template.append(Object.assign(document.createElement('input'), { ariaLabel: 'Note' }));
  $('x-column').append(template);
  await until(() => $('th input'));
  await settled();
  $('th input').value = 'typed';
  table.refresh();
  await settled();
  expect($('th input').value).to.equal('typed');
});
