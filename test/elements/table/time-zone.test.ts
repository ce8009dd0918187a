import { ordersOnServer } from '../../support/filters.js';
import { $, click, expect, people, settled, until } from '../../support/table.js';

const ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;
const ROWS = [{ id: 1, day: '2026-07-14', at: '2026-07-14T23:30:00Z' }];
const DATES = '<x-column field="day" type="date"></x-column><x-column field="at" type="date"></x-column>';
const on = (expression, arg1 = '2026-07-14') => ({
  logic: 'and',
  criteria: [{ expression, condition: 'equals', arg1 }],
});

describe("the user's time zone", () => {
  for (const [name, property, criteria, zone] of [
    ['is sent with a day for instants', 'filterCriteria', on('at'), ZONE],
    ['is sent with a day in extraCriteria', 'extraCriteria', on('at'), ZONE],
    ['is not sent with a day for plain days', 'filterCriteria', on('day'), undefined],
    ['is not sent with an instant', 'filterCriteria', on('at', ROWS[0].at), undefined],
  ]) {
    it(name, async () => {
      const { table, server } = await ordersOnServer(DATES, '', ROWS);
      table[property] = criteria;
      await settled();
      expect([server.sent().length, server.rowQueries.at(-1).timeZone]).to.eql([1, zone]);
    });
  }

  it('is sent before any row has been seen, and plain days then cause no second request', async () => {
    const table = await people('', DATES, { rows: null });
    const zones = [];
    table.extraCriteria = on('day');
    table.dataProvider = async ({ timeZone }) => (zones.push(timeZone), { rows: ROWS, totalRowCount: 1 });
    await until(() => table.filteredRowCount);
    await settled();
    expect(zones).to.eql([ZONE]);
  });

  it('is sent for the rows of an export with totals', async () => {
    const table = await people('', `<x-column field="id" summary="sum"></x-column>${DATES}`, { rows: null });
    const zones = [];
    table.dataProvider = ({ timeZone }) => (
      zones.push(timeZone),
      { rows: ROWS, totalRowCount: 1, summaries: { id: 1 } }
    );
    table.filterCriteria = on('at');
    await until(() => table.filteredRowCount);
    await table.toXlsx();
    expect(zones).to.eql([ZONE, ZONE]);
  });

  it('is submitted with a selection of all rows', async () => {
    const selection =
      '<x-multiple-row-selection name="ids"></x-multiple-row-selection><x-selection-column></x-selection-column>';
    const { table } = await ordersOnServer(selection + DATES, '', ROWS);
    const form = document.createElement('form');
    table.before(form);
    form.append(table);
    table.filterCriteria = on('at');
    await settled();
    await click($('thead input[type=checkbox]'));
    expect(new FormData(form).get('ids.timeZone')).to.equal(ZONE);
  });

  it("is in the request of a chart's src", async () => {
    const { table } = await ordersOnServer(DATES, '', ROWS);
    const { fetch } = window;
    const zones = [];
    window.fetch = async (url) => (zones.push(new URL(url.url ?? url).searchParams.get('timeZone')), Response.json([]));
    try {
      table.filterCriteria = on('at');
      table.insertAdjacentHTML('afterend', `<x-chart for="${table.id}" src="/sums" x-field="a" y-field="b"></x-chart>`);
      await until(() => zones.length);
      expect(zones[0]).to.equal(ZONE);
    } finally {
      window.fetch = fetch;
    }
  });
});
