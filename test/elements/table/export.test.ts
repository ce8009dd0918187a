import { expectAccessible } from '../panels/support.js';
import { $, click, expect, notice, people, PEOPLE, settled, until } from '../../support/table.js';

const { click: clickLink } = HTMLAnchorElement.prototype;
let saved;

const inNotice = (selector) => $(selector, $('.x-notice').shadowRoot);

/** A table on a server that sends two rows at a time. `replies` has a function for each request of an export. */
async function slowTable() {
  const table = await people('page-size="1"');
  const replies = [];
  const signals = [];
  table.dataProvider = ({ pageStart, pageSize, signal }) => {
    const page = { rows: PEOPLE.slice(pageStart, pageStart + Math.min(pageSize, 2)), totalRowCount: 4 };
    if (pageSize === 1) return page;
    signals.push(signal);
    return new Promise((resolve, reject) => replies.push((error) => (error ? reject(error) : resolve(page))));
  };
  await settled();
  const reply = async (error) => {
    await until(() => replies.length);
    replies.shift()(error);
  };
  return { table, reply, signals };
}

describe('downloadXlsx', () => {
  beforeEach(() => {
    saved = [];
    HTMLAnchorElement.prototype.click = function () {
      saved.push(this.download);
    };
  });
  afterEach(() => (HTMLAnchorElement.prototype.click = clickLink));

  it("names the file after the table's label", async () => {
    await (await people('label="People"')).downloadXlsx();
    expect(saved).to.eql(['People.xlsx']);
  });

  it('adds the ending to a name that lacks it', async () => {
    const table = await people();
    await table.downloadXlsx('staff');
    await table.downloadXlsx('STAFF.XLSX');
    expect(saved).to.eql(['staff.xlsx', 'STAFF.XLSX']);
  });

  it('can be called by x-component-control', async () => {
    const table = await people();
    const control = '<x-component-control target="t" operation="downloadXlsx"><x-param value="staff.xlsx"></x-param>';
    table.insertAdjacentHTML('beforebegin', `<button type="button">Export${control}</x-component-control></button>`);
    await settled();
    await click($('form > button'));
    await until(() => saved.length);
    expect(saved).to.eql(['staff.xlsx']);
  });

  it("shows how many of a server's rows have come, until the file is saved", async () => {
    const { table, reply } = await slowTable();
    const done = table.downloadXlsx('staff');
    await until(notice);
    expect([notice(), inNotice('progress').position]).to.eql(['Preparing staff.xlsx… Cancel', -1]);
    await reply();
    await until(() => inNotice('progress').value === 0.4);
    await expectAccessible($('.x-notice'));
    await reply();
    await done;
    expect([notice(), saved]).to.eql([undefined, ['staff.xlsx']]);
  });

  it('ignores a second press', async () => {
    const { table, reply } = await slowTable();
    const done = table.downloadXlsx();
    await until(() => table.matches(':state(exporting)'));
    await table.downloadXlsx();
    await reply();
    await reply();
    await done;
    expect(saved).to.eql(['t.xlsx']);
  });

  it('stops at once when the user cancels, and can start again', async () => {
    const { table, reply, signals } = await slowTable();
    const cancelled = table.downloadXlsx('first');
    await until(notice);
    await click(inNotice('button'));
    await cancelled;
    expect([signals[0].aborted, notice(), table.matches(':state(exporting)')]).to.eql([true, undefined, false]);
    await reply();
    const done = table.downloadXlsx('second');
    await reply();
    await reply();
    await done;
    expect(saved).to.eql(['second.xlsx']);
  });

  it('tells the user of a failure, until the next attempt', async () => {
    const { table, reply } = await slowTable();
    const failed = table.downloadXlsx().catch(({ message }) => message);
    await reply(new Error('It is away.'));
    expect([await failed, notice()]).to.eql(['It is away.', 'The data could not be loaded: It is away.']);
    const done = table.downloadXlsx();
    await reply();
    await reply();
    await done;
    expect([notice(), saved]).to.eql([undefined, ['t.xlsx']]);
  });
});

describe('toCsv of a report', () => {
  const COLUMNS =
    '<x-column field="name"></x-column><x-column field="team"></x-column><x-column field="age" summary="sum"></x-column>';
  const rows = [PEOPLE[0], PEOPLE[1], PEOPLE[4]];
  const csvOf = async (grouping) => {
    const table = await people('', `<x-row-grouping ${grouping}></x-row-grouping>${COLUMNS}`, { rows });
    return (await table.toCsv()).trim().split('\r\n');
  };

  it('holds the data rows of closed groups with their grouping column, and no summaries', async () => {
    expect(await csvOf('group-by="team"')).to.eql(['Name,Team,Age', 'adam,Blue,9', 'Carl,Blue,31', 'Zoë,Red,31']);
  });

  it("holds all rows of a server's closed groups", async () => {
    const table = await people('', `<x-row-grouping group-by="team"></x-row-grouping>${COLUMNS}`, { rows: [] });
    const groups = [
      { value: 'Blue', count: 2, summaries: { age: 40 } },
      { value: 'Red', count: 1, summaries: { age: 31 } },
    ];
    const whole = { totalRowCount: 3, summaries: { age: 71 } };
    table.dataProvider = ({ groupBy }) =>
      groupBy ? { ...whole, groupBy, groups, totalGroupCount: 2 } : { ...whole, rows };
    await settled();
    expect(await table.toCsv()).to.equal('Name,Team,Age\r\nadam,Blue,9\r\nCarl,Blue,31\r\nZoë,Red,31\r\n');
  });

  it("holds a pivot's rows, with headings and labels that stand by themselves", async () => {
    expect(await csvOf('group-by="team name" pivot-by="team"')).to.eql([
      'Team / Name,Blue / Age,Red / Age,Total / Age',
      'Blue,40,,40',
      'Blue / adam,9,,9',
      'Blue / Carl,31,,31',
      'Red,,31,31',
      'Red / Zoë,,31,31',
      'Total,40,31,71',
    ]);
  });
});
