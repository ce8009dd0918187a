import { Chart } from 'chart.js';
import {
  $,
  $$,
  click,
  clickAt,
  expect,
  focused,
  frame,
  inside,
  mockServer,
  moveTo,
  once,
} from '../../support/popups.js';
import { press, reports, show, textOf, type, until } from '../../support/popups.js';

const SALES = [
  { region: 'North', year: 2026, units: 1200, cost: 5 },
  { region: 'South', year: 2026, units: 30, cost: 6 },
  { region: 'North', year: 2027, units: 34.5, cost: 7 },
  { region: 'East', year: 2027, units: 600, cost: null },
];

const host = () => $('x-chart');
const ready = async () => (await frame(), until(() => !host().matches(':state(loading)')));
const data = () => $$('tr', host().shadowRoot).map((tr) => [...tr.cells].map(textOf).join('|'));
const said = (selector) => textOf(inside(host(), selector));
const drawn = () => Chart.getChart(inside(host(), 'canvas'));

async function chart(attributes = '', model = SALES, css = '') {
  await show(`<div><x-chart ${attributes}></x-chart><button id="after">After</button></div>`, css);
  host().model = model;
  await ready();
  return host();
}

/** The middle of a bar, a point or a slice, once it has come to rest. */
async function middleOf(series, index) {
  await until(
    () =>
      !drawn().getDatasetMeta(series).data[index].$animations ||
      !Object.values(drawn().getDatasetMeta(series).data[index].$animations).some((each) => each.active()),
  );
  const { x, y } = drawn().getDatasetMeta(series).data[index].getCenterPoint(true);
  const box = drawn().canvas.getBoundingClientRect();
  return { onCanvas: [x, y], onPage: [box.x + x, box.y + y] };
}

async function paintOf(series, index) {
  const { onCanvas } = await middleOf(series, index);
  return () =>
    String(
      drawn()
        .ctx.getImageData(...onCanvas, 1, 1)
        .data.slice(0, 3),
    );
}

function selections() {
  const heard = [];
  host().addEventListener('pointselect', ({ detail }) => heard.push(detail));
  return heard;
}

describe('x-chart', () => {
  it('sums the rows of each category, and has them as a table for screen readers', async () => {
    await chart('x-field="region" y-field="units" title-text="Sales" width="400" height="250"');
    expect(data()).to.eql(['Region|Units', 'North|1,234.5', 'South|30', 'East|600']);
    expect(drawn().data.datasets[0].data).to.eql([1234.5, 30, 600]);
    expect([said('figcaption'), host().offsetWidth, host().offsetHeight]).to.eql(['Sales', 400, 250]);
    expect(inside(host(), '.legend')).to.be.null;
    await expect(host()).to.be.accessible();
  });

  it('makes series of a field or of several, stacks them, and lists them in a legend', async () => {
    await chart('x-field="region" y-field="units" series-field="year" stacked');
    expect(data()).to.eql(['Region|2026|2027', 'North|1,200|34.5', 'South|30|', 'East||600']);
    expect(said('.legend')).to.match(/2026\s*2027/);
    const [low, high] = [await middleOf(0, 0), await middleOf(1, 0)].map(({ onCanvas }) => onCanvas);
    expect([low[0] === high[0], low[1] > high[1]]).to.eql([true, true]);
    await chart('y-field="cost, @count" legend-visible="false"');
    expect(data()).to.eql(['Region|Cost|Count', 'North|12|2', 'South|6|1', 'East||1']);
    expect(inside(host(), '.legend')).to.be.null;
  });

  it("takes the original's series, a number for each category, and a model changed in place", async () => {
    await chart('', {
      series: [
        { key: 'A', data: new Map([['x', 1]]) },
        { key: '<b>', tuples: [{ key: 'y', value: 2 }] },
      ],
    });
    expect(data()).to.eql(['|A|<b>', 'x|1|', 'y||2']);
    await expect(host()).to.be.accessible();
    const model = { Tea: 1, Milk: 3, Debt: -1 };
    await chart('type="pie"', model);
    expect([data(), said('.note')]).to.eql([
      ['|Value', 'Tea|1 (25%)', 'Milk|3 (75%)'],
      'Negative values are left out.',
    ]);
    model.Tea = 3;
    host().refresh();
    await once(host(), 'load');
    expect(data()[1]).to.equal('Tea|3 (50%)');
  });

  it('puts the dates of a line in order and at their distances, in the words of the locale', async () => {
    const rows = [
      ['2027-03-05', 1234.5],
      ['2027-03-01', 2],
      ['2027-03-02', 3],
    ].map(([day, n]) => ({ day, n }));
    await chart('type="line" locale="de"', rows);
    expect(data().slice(1)).to.eql(['01.03.2027|2', '02.03.2027|3', '05.03.2027|1.234,5']);
    const [a, b, c] = [await middleOf(0, 0), await middleOf(0, 1), await middleOf(0, 2)].map(
      ({ onCanvas }) => onCanvas[0],
    );
    expect((c - a) / (b - a)).to.be.closeTo(4, 0.01);
    host().type = 'bar';
    await once(host(), 'load');
    expect(drawn().config.type).to.equal('bar');
  });

  it('says what it leaves out of too many bars, slices, series and points', async () => {
    const rows = Array.from({ length: 5000 }, (_, at) => ({
      name: `N${at}`,
      at,
      n: at === 1234 ? 9999 : at,
      kind: at % 10,
    }));
    await chart('y-field="n" max-categories="3"', rows);
    expect(data().slice(1)).to.eql(['N1234|9,999', 'N4999|4,999', 'N4998|4,998']);
    expect(said('.note')).to.equal('Only the 3 largest of 5,000 categories are shown.');
    await chart('y-field="@count" type="pie"', rows);
    expect(data().slice(7)).to.eql(['N6|1 (0%)', 'Other (4,993)|4,993 (99.9%)']);
    await chart('y-field="n" series-field="kind"', rows);
    expect(data()[0]).to.equal('Name|3|4|5|6|7|8|9|Other (3)');
    await chart('x-field="at" y-field="n" type="line"', rows);
    expect(data()).to.include.members(['0|0', '1234|9,999', '4999|4,999']).and.have.length.below(302);
    expect(said('.note')).to.match(/^Only \d+ of 5,000 points/);
  });

  it('says so when it is given one page of the rows', async () => {
    await chart('y-field="units"', { rows: SALES, totalRowCount: 5000 });
    expect(said('.note')).to.equal('Only 4 of 5,000 rows are included.');
  });

  for (const kind of ['bar', 'line', 'pie']) {
    it(`tells of the point of a ${kind} chart under the pointer, and fires pointselect at a click`, async () => {
      await chart(`type="${kind}" y-field="units"`);
      const heard = selections();
      const { onPage } = await middleOf(0, 2);
      await moveTo(onPage);
      expect(said('.tip')).to.match(/^East Units 600/);
      await clickAt(onPage);
      expect(heard).to.eql([{ x: 'East', y: 600, series: 'units', label: 'East' }]);
      await click('#after');
      expect(inside(host(), '.tip').hidden).to.be.true;
    });
  }

  it('is one tab stop, whose arrows pass over gaps, and whose Enter and Space select', async () => {
    await chart('y-field="units" series-field="year"');
    const heard = selections();
    $('#after').focus();
    for (const [key, name] of [
      ['Shift+Tab', 'North, 2026: 1,200'],
      ['ArrowLeft', 'North, 2026: 1,200'],
      ['End', 'South, 2026: 30'],
      ['Home', 'North, 2026: 1,200'],
      ['ArrowDown', 'North, 2027: 34.5'],
      ['ArrowRight', 'East, 2027: 600'],
      ['ArrowUp', 'South, 2026: 30'],
      ['Tab', 'after'],
      ['Shift+Tab', 'South, 2026: 30'],
    ]) {
      await press(key);
      expect(focused(), key).to.equal(name);
    }
    expect(said('.tip')).to.equal('South 2026 30');
    await press('Enter', 'Space', 'Escape');
    expect(heard).to.eql(Array(2).fill({ x: 'South', y: 30, series: 2026, label: 'South' }));
    expect(inside(host(), '.tip').hidden).to.be.true;
    host().model = SALES.slice(0, 1);
    await once(host(), 'load');
    expect(focused()).to.equal('North, 2026: 1,200');
  });

  it('runs from right to left, and so do its keys', async () => {
    await chart('dir="rtl" y-field="units"');
    expect((await middleOf(0, 0)).onCanvas[0]).to.be.above((await middleOf(0, 1)).onCanvas[0]);
    host().focus();
    await press('ArrowLeft');
    expect(focused()).to.equal('South, Units: 30');
  });

  it('is drawn again when a class, a skin or the colour scheme changes, also while it is hidden', async () => {
    const css = `.warm { --x-accent-color: light-dark(#f00, #0f0) } [data-skin=cold] { --x-accent-color: #00f; --x-chart-color-2: #0ff }`;
    await chart('y-field="units year"', SALES, css);
    const around = host().parentElement;
    const [first, second] = [await paintOf(0, 0), await paintOf(1, 0)];
    around.className = 'warm';
    await until(() => first() === '255,0,0');
    around.style.colorScheme = 'dark';
    await until(() => first() === '0,255,0');
    around.hidden = true;
    await frame();
    around.dataset.skin = 'cold';
    await frame();
    around.hidden = false;
    await until(() => drawn().width && first() === '0,0,255' && second() === '0,255,255');
  });

  it('loads src, says why that failed, and tries again', async () => {
    const server = mockServer();
    await show(`<x-chart src="${server.url}" y-field="Unit price"></x-chart>`);
    expect(said('.message')).to.equal('Loading…');
    const failed = once(host(), 'error');
    await (await server.next()).reply('', { status: 500 });
    expect((await failed).detail.message).to.equal(`${server.url} answered with status 500.`);
    await expect(host()).to.be.accessible();
    await click(inside(host(), '.message button'));
    await (await server.next()).reply('Item;Unit price\nTea;2\nTea;3\n', { headers: { 'Content-Type': 'text/csv' } });
    await ready();
    expect([data(), focused()]).to.eql([['Item|Unit price', 'Tea|5'], 'Tea, Unit price: 5']);
    host().refresh();
    await (await server.next()).json({ series: [{ key: 'A', data: { x: 7 } }] });
    await ready();
    expect(data()).to.eql(['|A', 'x|7']);
  });

  it('shows the no-data-message, and names what is wrong with a model or a field', async () => {
    await show('<x-chart model="[]"><i slot="no-data-message">None</i></x-chart>');
    await ready();
    expect([host().matches(':state(empty)'), $('i').checkVisibility()]).to.eql([true, true]);
    await chart('y-field="unit"');
    expect(host().matches(':state(error)')).to.be.true;
    await chart('', 5);
    await chart('x-field="year" y-field="region"');
    expect(reports().join('\n')).to.match(
      /no field "unit". Use one of: region, year[^]*model must be[^]*such as "North"/,
    );
  });

  it('lets go of Chart.js when it leaves the page, and draws again when it comes back', async () => {
    const element = await chart();
    const [canvas, around] = [drawn().canvas, element.parentElement];
    element.remove();
    expect(Chart.getChart(canvas)).to.be.undefined;
    around.append(element);
    await until(() => drawn()?.data.labels.length === 3);
  });
});

describe('x-chart for a table', () => {
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id, team: ['Red', 'Blue'][id % 2], n: 1 }));
  const TABLE = '<x-data-table id="t" page-size="3" filterable><x-column field="team"></x-column></x-data-table>';
  const shows = (...lines) => until(() => String(data().slice(1)) === String(lines));

  it('follows the filtered rows of all pages, and leaves the table on its page', async () => {
    await show(`<div><x-chart for="t" x-field="team" y-field="n"></x-chart>${TABLE}</div>`);
    const table = Object.assign($('#t'), { value: rows, pageIndex: 2 });
    await shows('Red|2,500', 'Blue|2,500');
    expect(table.displayedRowDatas.map(({ id }) => id)).to.eql([6, 7, 8]);
    table.sort('team');
    await shows('Blue|2,500', 'Red|2,500');
    await type('#t input', 'red');
    await shows('Red|2,500');
    table.filterCriteria = { expression: 'id', condition: 'less', arg1: 3 };
    await shows('Blue|1', 'Red|2');
    table.value = [];
    await until(() => host().matches(':state(empty)'));
  });

  it('with a src sends it the filter, again after a refresh, and not for another page or sort', async () => {
    const server = mockServer();
    await show(
      `<div><x-chart for="t" src="${server.url}?year=2"></x-chart>${TABLE}</div>`.replace('id="t"', 'id="later"'),
    );
    await until(() => reports().length);
    const table = $('#later');
    table.dataProvider = ({ pageStart }) => ({ rows: rows.slice(pageStart, pageStart + 3), totalRowCount: 5000 });
    await until(() => table.filteredRowCount);
    table.id = 't';
    const answer = async (sums) => {
      const { query, json } = await server.next();
      await json(sums);
      await shows(...Object.entries(sums).map((pair) => pair.join('|')));
      return [query.get('year'), JSON.parse(query.get('filterCriteria'))?.criteria[0].arg1];
    };
    expect(await answer({ Red: 1, Blue: 2 })).to.eql(['2', undefined]);
    table.pageIndex = 1;
    await table.updateComplete;
    table.sort('team');
    await table.updateComplete;
    table.filter('team', 'red');
    expect(await answer({ Red: 1 })).to.eql(['2', 'red']);
    table.refresh();
    expect(await answer({ Red: 3 })).to.eql(['2', 'red']);
    expect([await server.count(), inside(host(), '.note')]).to.eql([3, null]);
  });

  it('waits for a table that comes later, and says that a server holds the other rows', async () => {
    const stage = await show('<div><x-chart for="t" x-field="team" y-field="n"></x-chart></div>');
    await until(() => reports().join().includes('nothing has the id "t"'));
    stage.insertAdjacentHTML('beforeend', TABLE);
    $('#t').dataProvider = ({ pageStart, pageSize }) => ({
      rows: rows.slice(pageStart, pageStart + pageSize),
      totalRowCount: 5000,
    });
    await shows('Red|2', 'Blue|1');
    expect(said('.note')).to.equal('Only 3 of 5,000 rows are included.');
    $('#t').pageIndex = 1;
    await shows('Blue|2', 'Red|1');
  });
});
