import {
  $,
  $$,
  click,
  drag,
  expect,
  filterOf,
  frame,
  header,
  headers,
  people,
  press,
  rows,
  settled,
  show,
  tableOf,
  textOf,
  type,
  until,
} from '../../support/table.js';

const COUNT = 150;
const range = (length) => [...Array(length).keys()];
const data = (length = 3) =>
  range(length).map((id) => ({ id, ...Object.fromEntries(range(COUNT).map((at) => [`c${at}`, `${id}/${at}`])) }));
const tag = (at, attributes = '', content = '') =>
  `<x-column field="c${at}" width="100" ${attributes}>${content}</x-column>`;
/** The tags of all columns, with those in `special` in place of the plain ones. */
const tags = (special = {}) =>
  range(COUNT)
    .map((at) => special[at] ?? tag(at))
    .join('');
const SELECTION = '<x-single-row-selection></x-single-row-selection>';

async function wide(attributes = '', children = tags(), options = {}) {
  const table = await people(attributes, children, { rows: data(), css: '#t { width: 600px }', ...options });
  await table.updateComplete;
  await frame();
  return table;
}

const box = () => $('.x-scroller');
const drawn = (tr = rows()[0]) => $$(':scope > [aria-colindex]', tr);
const cellOf = (at, tr = rows()[0]) => $(`:scope > [aria-colindex="${at + 1}"]`, tr);
const focused = () => document.activeElement;
/** Returns the text in the middle of a row, at a distance from the left of the table. */
function textAt(x, tr = rows()[0]) {
  const { top, height } = tr.getBoundingClientRect();
  return textOf(document.elementFromPoint(box().getBoundingClientRect().left + x, top + height / 2));
}
function isInView(element) {
  const [{ left, right }, view] = [element, box()].map((each) => each.getBoundingClientRect());
  return left >= view.left - 1 && right <= view.right + 1;
}
async function scrollSideways(left) {
  box().scrollLeft = left;
  await frame();
  await settled();
}

describe('an x-data-table with many columns', () => {
  it('draws all of 100 columns, as any other table does', async () => {
    await wide(
      '',
      range(100)
        .map((at) => tag(at))
        .join(''),
    );
    expect(rows()[0].cells.length).to.equal(100);
    expect(tableOf().ariaColCount).to.equal(null);
  });

  it('draws only the columns near the viewport, each at its place and with its index', async () => {
    await wide();
    expect(drawn().length).to.be.below(25);
    expect([box().scrollWidth, tableOf().ariaColCount]).to.eql([COUNT * 100, String(COUNT)]);
    await scrollSideways(7000);
    expect([textAt(50), textAt(550)]).to.eql(['0/70', '0/75']);
    expect([textOf(cellOf(72)), header('c72').ariaColIndex]).to.eql(['0/72', '73']);
    expect(drawn().length).to.be.below(20);
    await expect($('#t')).to.be.accessible();
  });

  it('fits inferred columns to their content, and keeps the view still as it learns their widths', async () => {
    await wide('', '');
    await scrollSideways(1e6);
    expect(isInView(header('c149'))).to.equal(true);
    for (let step = 0; step < 4; step++) {
      const cell = drawn().find(isInView);
      const before = cell.getBoundingClientRect().left;
      await scrollSideways(box().scrollLeft - 40);
      expect(cell.getBoundingClientRect().left).to.be.closeTo(before + 40, 2);
    }
    expect(drawn().filter((td) => td.scrollWidth > td.clientWidth)).to.eql([]);
  });

  it('scrolls from right to left', async () => {
    await wide('dir="rtl"');
    await scrollSideways(-7000);
    expect([textAt(550), textAt(50)]).to.eql(['0/70', '0/75']);
  });

  it('keeps the fixed columns at both ends', async () => {
    await wide('', tags({ 0: tag(0, 'fixed'), 1: tag(1, 'fixed'), 149: tag(149, 'fixed') }));
    await scrollSideways(7000);
    expect([50, 150, 250, 550].map((x) => textAt(x))).to.eql(['0/0', '0/1', '0/72', '0/149']);
  });

  it('scrolls through many rows and many columns', async () => {
    await wide('', `<x-scrolling horizontal></x-scrolling>${tags()}`, { rows: data(400) });
    box().scrollTo(7000, 1e6);
    await until(() => textOf(cellOf(72, rows().at(-1))) === '399/72');
    expect(textAt(250, rows().at(-1))).to.equal('399/72');
    expect(rows().length).to.be.below(40);
  });

  it('clips groups to the drawn columns, and keeps the height of the header and the footer', async () => {
    const group = (from, name) =>
      `<x-column-group header="${name}" footer="End of ${name}">${range(50)
        .map((at) => tag(from + at, 'footer="sum"'))
        .join('')}</x-column-group>`;
    await wide(
      '',
      range(50)
        .map((at) => tag(at))
        .join('') +
        group(50, 'A') +
        group(100, 'B'),
    );
    const heights = () => [tableOf().tHead.offsetHeight, tableOf().tFoot.offsetHeight];
    const before = heights();
    await scrollSideways(7000);
    expect(heights()).to.eql(before);
    const groups = $$('th.x-group');
    expect(groups.map(textOf)).to.eql(['A', 'B']);
    expect(isInView(groups[0].firstElementChild)).to.equal(true);
    expect([...tableOf().tFoot.rows].map((tr) => textAt(250, tr))).to.eql(['sum', 'End of A']);
  });

  it('clips a cell that spans columns', async () => {
    await wide('', `${tags()}<x-row condition="#{p.id == 1}"><x-cell column-ids="c60" span="12">Wide</x-cell></x-row>`);
    await scrollSideways(7000);
    expect([50, 150, 250].map((x) => textAt(x, rows()[1]))).to.eql(['Wide', 'Wide', '1/72']);
  });

  it('keeps the footer while the only total is out of view', async () => {
    await wide('', tags({ 72: tag(72, 'summary="count"') }));
    expect(textOf(tableOf().tFoot)).to.equal('Count 3');
  });

  it('moves the cursor between a group row and the rows below it, and never into a gap', async () => {
    await wide(
      '',
      `<x-row-grouping group-by="c0" expanded-levels="1"></x-row-grouping>${tags({ 72: tag(72, 'summary="count"') })}`,
    );
    await scrollSideways(7000);
    expect(textAt(250)).to.equal('1');
    await click(cellOf(72));
    await until(() => rows()[0].ariaExpanded === 'false');
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowDown']) {
      await press(key);
      expect(focused().matches('td[aria-colindex]')).to.equal(true);
    }
  });

  it('draws only some of the columns that a pivot generates', async () => {
    const sales = range(300).map((id) => ({ id, region: `R${id % 2}`, item: `I${1000 + (id >> 1)}`, amount: id }));
    await wide(
      '',
      '<x-row-grouping group-by="region" pivot-by="item"></x-row-grouping><x-column field="region"></x-column><x-column field="item"></x-column><x-column field="amount" summary="sum"></x-column>',
      { rows: sales },
    );
    await until(() => tableOf().ariaColCount === '152');
    await scrollSideways(1e6);
    expect([textAt(20), textOf(cellOf(150)), textOf($$('th.x-group').at(-2))]).to.eql(['R0 (150)', '298', 'I1149']);
    expect(drawn().length).to.be.below(25);
    await expect($('#t')).to.be.accessible();
  });

  it('keeps the text and the focus of a filter that is scrolled away', async () => {
    await wide('filterable auto-filter-delay="-1"');
    const field = filterOf('c2');
    await type(field, '1/');
    await scrollSideways(7000);
    expect([focused() === field, field.value]).to.eql([true, '1/']);
    await press('Enter');
    expect(rows().length).to.equal(1);
  });

  it('tabs to the next filter, however far away it is', async () => {
    const filtered = (at) => tag(at, 'filter-kind="search-field"');
    await wide('', tags({ 1: filtered(1), 60: filtered(60), 90: filtered(90), 120: filtered(120) }));
    await click(filterOf('c1'));
    await press('Tab', 'Tab');
    expect(focused().closest('td').dataset.column).to.equal('c90');
  });

  it('moves the cursor to columns that were not drawn', async () => {
    await wide('', SELECTION + tags());
    await click(cellOf(1));
    await press('Control+ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowDown');
    expect([textOf(focused()), isInView(focused())]).to.eql(['1/147', true]);
    await press('ArrowUp', 'ArrowUp');
    expect(focused().closest('th').dataset.column).to.equal('c147');
    await press('ArrowDown');
    expect(textOf(focused())).to.equal('0/147');
    await press('Control+ArrowLeft');
    expect([textOf(focused()), isInView(focused())]).to.eql(['0/0', true]);
  });

  it('keeps the focused cell while it is scrolled away, and goes on from there', async () => {
    await wide('', SELECTION + tags());
    await click(cellOf(3));
    await scrollSideways(7000);
    expect(textOf(focused())).to.equal('0/3');
    await press('ArrowRight', 'ArrowRight');
    expect([textOf(focused()), isInView(focused())]).to.eql(['0/5', true]);
  });

  it('moves through the headers by keyboard', async () => {
    await wide();
    $('button', header('c0')).focus();
    await press('End', 'ArrowLeft', 'ArrowLeft');
    expect([textOf(focused()), isInView(focused())]).to.eql(['C147', true]);
    await press('Home');
    expect(textOf(focused())).to.equal('C0');
  });

  it('resizes a column far from the start', async () => {
    await wide('', `<x-column-resizing></x-column-resizing>${tags()}`);
    await scrollSideways(7000);
    await drag($('.x-resizer', header('c71')), 40);
    expect([header('c71').offsetWidth, box().scrollWidth, textAt(50)]).to.eql([140, COUNT * 100 + 40, '0/70']);
  });

  it('moves a column by dragging and by keyboard', async () => {
    await wide('', `<x-column-reordering></x-column-reordering>${tags()}`);
    await scrollSideways(7000);
    await drag(header('c71'), 150);
    expect([textAt(150), textAt(250)]).to.eql(['0/72', '0/71']);
    $('button', header('c71')).focus();
    await press('Shift+ArrowRight');
    expect([textAt(350), textOf(focused())]).to.eql(['0/71', 'C71']);
  });

  it('opens the column menu for a column far from the start', async () => {
    const table = await wide('', `<div slot="column-menu" popover>Menu</div>${tags()}`);
    await scrollSideways(7000);
    await click($('.x-menu-button', header('c72')));
    expect(table.getCurrentColumn()).to.eql({ index: 72, id: 'c72' });
  });

  it('submits the fields of columns that are out of view', async () => {
    await wide('', tags({ 90: tag(90, '', '<template><input name="q#{p.id}" value="#{p.c90}"></template>') }));
    expect([...new FormData($('form')).values()]).to.eql(['0/90', '1/90', '2/90']);
    expect(drawn().length).to.be.below(25);
  });

  it('always draws a column that has a renderer', async () => {
    await wide();
    $$('x-column')[90].renderer = () => 'Rendered';
    await settled();
    expect(textOf(cellOf(90))).to.equal('Rendered');
  });

  it('draws every column if an x-cell holds a field', async () => {
    await wide('', `${tags()}<x-row><x-cell column-ids="c90"><template><input name="q"></template></x-cell></x-row>`);
    expect(rows()[0].cells.length).to.equal(COUNT);
  });

  it('draws every column of a child table', async () => {
    const line = (name) =>
      `<tr>${range(COUNT)
        .map((at) => `<${name}>c${at}</${name}>`)
        .join('')}</tr>`;
    await show(
      `<x-data-table id="t"><table><thead>${line('th')}</thead><tbody>${line('td')}</tbody></table></x-data-table>`,
    );
    await $('#t').updateComplete;
    expect(headers().length).to.equal(COUNT);
  });

  it('prints every column, and returns to where it was', async () => {
    await wide();
    await scrollSideways(7000);
    dispatchEvent(new Event('beforeprint'));
    expect([headers().length, rows()[0].cells.length]).to.eql([COUNT, COUNT]);
    dispatchEvent(new Event('afterprint'));
    await frame();
    expect([textAt(50), drawn().length < 20]).to.eql(['0/70', true]);
  });

  it('exports every column', async () => {
    const table = await wide();
    expect((await table.toCsv()).split('\n')[1].split(',').length).to.equal(COUNT);
  });

  it('becomes an ordinary table when few columns are left, and back', async () => {
    const table = await wide();
    await scrollSideways(7000);
    table.columnsOrder = ['c0', 'c70'];
    await settled();
    expect([headers(), $$('[aria-colindex],[aria-colcount],.x-gap,td[aria-hidden]')]).to.eql([['C0', 'C70'], []]);
    table.columnsOrder = [];
    await until(() => textAt(150) === '0/1');
  });
});
