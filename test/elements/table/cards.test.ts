import {
  $,
  $$,
  choose,
  click,
  column,
  COLUMNS,
  expect,
  filterOf,
  frame,
  header,
  numbered,
  pagerButton,
  people,
  PEOPLE,
  press,
  record,
  rows,
  selected,
  settled,
  show,
  submitted,
  tableOf,
  textOf,
  type,
  until,
} from '../../support/table.js';

const SELECTION =
  '<x-multiple-row-selection name="id"></x-multiple-row-selection><x-selection-column></x-selection-column>';

async function cards(attributes = '', children = COLUMNS, options = {}) {
  const table = await people(`responsive="cards" ${attributes}`, children, {
    css: 'form { width: 360px }',
    ...options,
  });
  await table.updateComplete;
  return table;
}

const showsCards = (host) => getComputedStyle(rows(host)[0]).display !== 'table-row';
async function resize(width) {
  $('form').style.width = `${width}px`;
  await until(() => showsCards() === width < 576);
  await settled();
}
const labelOf = (cell) => getComputedStyle(cell, '::before').content.replace(/^none$|^"|"$/g, '');
/** Returns the lines of a card that can be seen. */
const lines = (tr) => [...tr.cells].filter((td) => td.offsetHeight > 10).map((td) => `${labelOf(td)}|${textOf(td)}`);
const sortList = () => $('.x-card-tools select');
const directionButton = () => $('.x-card-tools button[title]');
const filtersButton = () => $('.x-card-tools [aria-expanded]');
const focused = () => document.activeElement;

describe('an x-data-table with responsive="cards"', () => {
  it('keeps the checkbox of a fixed column clear of the card’s border', async () => {
    await cards('', SELECTION.replace('<x-selection-column', '$& fixed') + COLUMNS);
    await until(() => $('.x-scroller').style.scrollPaddingInline);
    const [card] = rows();
    expect($('input', card).getBoundingClientRect().left - card.getBoundingClientRect().left).to.be.above(6);
  });

  it('shows each row as a card of labelled values, by its own width and not that of the window', async () => {
    await cards();
    expect(lines(rows()[0])).to.eql(['Name|Zoë', 'Team|Red', 'Age|31']);
    expect(header('name').checkVisibility()).to.equal(false);
    await resize(700);
    expect([lines(rows()[0])[0], header('name').checkVisibility(), sortList()]).to.eql(['|Zoë', true, null]);
  });

  it('is a table again once the attribute is removed', async () => {
    const table = await cards();
    table.removeAttribute('responsive');
    await settled();
    expect([showsCards(), tableOf().role, $$('thead [hidden]')]).to.eql([false, null, []]);
  });

  it('labels a value with its groups, and takes a label for text', async () => {
    await cards(
      '',
      `<x-column-group header="Who"><x-column field="name" header="a;b } <i>"></x-column></x-column-group>`,
    );
    expect(lines(rows()[0])).to.eql(['Who · a;b } <i>|Zoë']);
  });

  it('sorts by the chosen column, in both directions', async () => {
    const table = await cards();
    const events = record(table, 'sort');
    await choose(sortList(), 'Name');
    expect(column()[0]).to.equal('adam');
    await click(directionButton());
    expect([column()[0], directionButton().title]).to.eql(['Zoë', 'Descending. Reverse the order']);
    expect([events.length, submitted()]).to.eql([2, '']);
  });

  it('shows a sort that script has set', async () => {
    const table = await cards();
    table.sort('age');
    await settled();
    expect(sortList().value).to.equal('age');
    table.clearSorting();
    await settled();
    expect(sortList().value).to.equal('');
  });

  it('shows the filters on request, and counts those in use', async () => {
    await cards('filterable');
    expect(filterOf('team').checkVisibility()).to.equal(false);
    await click(filtersButton());
    await type(filterOf('team'), 'blue');
    await until(() => rows().length === 2);
    expect([labelOf(filterOf('team').closest('td')), textOf(filtersButton())]).to.eql(['Team', 'Filters (1)']);
  });

  it('selects a card by a click, and all by keyboard', async () => {
    await cards('', SELECTION + COLUMNS);
    await click(rows()[1].cells[1]);
    expect(submitted()).to.equal('id=2');
    directionButton().focus();
    await press('Tab', 'Space');
    expect(selected().length).to.equal(PEOPLE.length);
  });

  it('has no accessibility faults, with the filters closed and open', async () => {
    await cards('filterable label="People"', `${SELECTION}${COLUMNS}<x-column field="id" footer="5"></x-column>`);
    await expect($('#t')).to.be.accessible();
    await click(filtersButton());
    await expect($('#t')).to.be.accessible();
    await cards('label="People"');
    await expect($('#t')).to.be.accessible();
  });

  it('keeps the focus and the text of a field through both switches', async () => {
    await cards('', '<x-column field="name"></x-column><x-column field="id" header="Note"></x-column>');
    $$('x-column')[1].renderer = () => document.createElement('input');
    await settled();
    const field = $('input', rows()[1]);
    await type(field, 'typed');
    await resize(700);
    await resize(360);
    expect([focused() === field, field.value]).to.eql([true, 'typed']);
  });

  it('opens the filters if one has the focus when the table becomes narrow', async () => {
    await cards('filterable auto-filter-delay="-1"');
    await resize(700);
    await type(filterOf('team'), 'bl');
    await resize(360);
    await frame();
    expect([focused() === filterOf('team'), focused().value]).to.eql([true, 'bl']);
  });

  it('moves the focus between a header and the control for sorting', async () => {
    await cards('sort-column-id="team"');
    sortList().focus();
    await resize(700);
    expect(focused() === $('button', header('team'))).to.equal(true);
    await resize(360);
    expect(focused() === sortList()).to.equal(true);
  });

  it('freezes no column, and needs no scrolling sideways', async () => {
    const wide = '<x-column field="name" fixed width="200"></x-column><x-column field="team" width="900"></x-column>';
    await cards('', `<x-scrolling horizontal></x-scrolling>${wide}`);
    const { scrollWidth, clientWidth } = $('.x-scroller');
    expect([getComputedStyle(rows()[0].cells[0]).position, scrollWidth]).to.eql(['static', clientWidth]);
  });

  it('shows the footer as a card of labelled totals', async () => {
    await cards(
      '',
      '<x-column field="name" footer="Total"></x-column><x-column field="team"></x-column><x-column field="age" footer="171"></x-column>',
    );
    expect(lines(tableOf().tFoot.rows[0])).to.eql(['|Total', 'Age|171']);
  });

  it('shows a group as a heading with its labelled totals, and opens it', async () => {
    await cards(
      '',
      '<x-row-grouping group-by="team"></x-row-grouping><x-column field="name"></x-column><x-column field="age" summary="sum"></x-column><x-column field="team"></x-column>',
    );
    const blue = () => rows().find((tr) => textOf(tr).startsWith('Blue'));
    expect(lines(blue())).to.eql(['|Blue (2)', 'Age|40']);
    await click(blue().cells[0]);
    expect(lines(blue().nextElementSibling)).to.eql(['Name|adam', 'Age|9', 'Team|Blue']);
    await expect($('#t')).to.be.accessible();
  });

  it('turns pages', async () => {
    await cards('page-size="2"');
    await click(pagerButton('Next page'));
    expect(lines(rows()[0])[0]).to.equal('Name|Émile');
  });

  it('draws only the cards near the viewport, and reaches the last', async () => {
    await cards('', '<x-scrolling></x-scrolling><x-column field="name"></x-column><x-column field="id"></x-column>', {
      rows: numbered(5000),
    });
    await frame();
    $('.x-scroller').scrollTop = 1e7;
    await until(() => column().at(-1) === 'Row 4999');
    expect(rows().length).to.be.below(30);
    expect(rows().at(-1).getBoundingClientRect().bottom).to.be.closeTo(
      $('.x-scroller').getBoundingClientRect().bottom,
      40,
    );
  });

  it('prints all cards at their own size', async () => {
    await cards('', '<x-column field="name"></x-column>', { rows: numbered(320) });
    dispatchEvent(new Event('beforeprint'));
    expect([rows().length, showsCards(), $('.x-squeezed')]).to.eql([320, true, null]);
    dispatchEvent(new Event('afterprint'));
  });

  it('shows a sub-table as cards too', async () => {
    await cards('', `${COLUMNS}<x-collapsible-sub-table value="#{p.pets}" expanded></x-collapsible-sub-table>`, {
      rows: [{ ...PEOPLE[0], pets: [{ pet: 'Rex', kind: 'Dog' }] }],
    });
    const inner = $('.x-sub-table-row x-data-table');
    await until(() => tableOf(inner) && rows(inner).length && showsCards(inner));
    expect(lines(rows(inner)[0])).to.eql(['Pet|Rex', 'Kind|Dog']);
    await resize(700);
    expect(showsCards(inner)).to.equal(false);
  });

  it('labels the cells of a child table', async () => {
    await show(
      `<x-data-table id="t" responsive="cards"><table>
        <thead><tr><th>Name</th><th>Page</th></tr></thead>
        <tbody><tr><td>Zoë</td><td><a href="#zoe">Open</a></td></tr></tbody>
      </table></x-data-table>`,
      '#t { width: 360px }',
    );
    await $('#t').updateComplete;
    expect(lines(rows()[0])).to.eql(['Name|Zoë', 'Page|Open']);
  });
});
