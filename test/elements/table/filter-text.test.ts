import {
  $,
  choose,
  column,
  COLUMNS,
  expect,
  filterOf,
  numbered,
  pager,
  people,
  PEOPLE,
  press,
  rows,
  settled,
  textOf,
  type,
  until,
} from '../../support/table.js';

const names = () => column().join(' ');
const ids = () => $('#t').displayedRowDatas.map(({ id }) => id);
const hint = () => textOf($('.x-filter-hint'));
const SEARCH = '<x-input-text-filter slot="above"></x-input-text-filter>';

async function filter(id, value) {
  $('#t').filter(id, value);
  await settled();
}

async function search(text) {
  $('x-input-text-filter').value = text;
  await settled();
}

/** A table with one column, `v`, and a search box. */
const values = (list, attributes, tableAttributes = '') =>
  people(tableAttributes, `<x-column field="v" ${attributes}></x-column>${SEARCH}`, {
    rows: list.map((v, id) => ({ id, v })),
  });

describe('every displayed value is found by typing it', () => {
  const NUMBERS = [12.3456, -1234567.891, 0.1 + 0.2, 999.996, 1.125, 0];
  const DATES = ['2026-03-15T14:30:00', '1965-11-02T00:05:09', '2026-01-05T23:59:59'];
  const FORMATS = [
    ...['', 'plain', 'number', 'number:2', 'percent', 'percent:1', 'currency:EUR', 'currency:DKK'].map((format) => [
      format,
      NUMBERS,
    ]),
    ...[{ notation: 'compact' }, { style: 'unit', unit: 'kilogram' }, { maximumSignificantDigits: 2 }].map((format) => [
      format,
      NUMBERS,
    ]),
    [(cents) => (cents / 100).toFixed(2), NUMBERS],
    ...['', 'date', 'date:short', 'date:full', 'time', 'datetime:long'].map((format) => [format, DATES]),
    [{ dateStyle: 'long', timeZone: 'Pacific/Kiritimati' }, DATES],
    ['', [true, false]],
  ];

  for (const locale of ['en-US', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'hi-IN', 'ar-EG', 'ja-JP', 'th-TH']) {
    it(`in ${locale}, in its filter and in the search box`, async () => {
      const missed = [];
      for (const [format, list] of FORMATS) {
        await values(list, '', `locale="${locale}"`);
        if (format) $('x-column').format = format;
        await settled();
        for (const [id, shown] of column().entries()) {
          // A keyboard has neither the marks of direction nor the typographic minus.
          const typed = shown.replace(/[\u200e\u200f\u061c]/g, '').replace('−', '-');
          await filter('v', typed);
          if (!ids().includes(id) || rows().length === list.length) missed.push(`filter ${typed}`);
          await filter('v', '');
          await search(typed);
          if (!ids().includes(id)) missed.push(`search ${typed}`);
          await search('');
        }
      }
      expect(missed, missed.join('\n')).to.eql([]);
    });
  }
});

describe('the text of a number filter', () => {
  it('finds the rows that show that number, and no others', async () => {
    await values([12.3456, 12.3549, 12.355, 12.3449, 112.35], 'format="number:2"');
    await filter('v', '12.35');
    expect(ids()).to.eql([0, 1]);
  });

  it('still finds a value by more digits than are shown', async () => {
    await values([12.3456, 12.3549], 'format="number:2"');
    await filter('v', '12.3456');
    expect(ids()).to.eql([0]);
  });

  it('compares with the numbers as they show', async () => {
    await values([12.3456, 12.3549, 12.355], 'format="number:2"');
    await filter('v', '<=12.35');
    expect(ids()).to.eql([0, 1]);
    await filter('v', '>12.35');
    expect(ids()).to.eql([2]);
  });

  it('needs no percent sign', async () => {
    await values([0.05, 0.15, 0.5], 'format="percent"');
    for (const text of ['15', '0.15', '10..20', '10..20%', '0.1..0.2']) {
      await filter('v', text);
      expect(ids(), text).to.eql([1]);
    }
  });

  it('reads both ends of a range of percentages alike', async () => {
    await values([0.01, 0.16, 0.5], 'format="percent"');
    for (const text of ['1..20', '1..20%', '0.5..20', '1%..20', '0.01..0.2']) {
      await filter('v', text);
      expect(ids(), text).to.eql([0, 1]);
    }
  });

  it('may be a range with one end', async () => {
    await values([48, 49, 50]);
    await filter('v', '49..');
    expect(ids()).to.eql([1, 2]);
    await filter('v', '..49');
    expect(ids()).to.eql([0, 1]);
  });

  it('is marked while it cannot be read, with the forms that can', async () => {
    await people('filterable auto-filter-delay="0"');
    await type(filterOf('age'), '>2M');
    await until(() => filterOf('age').ariaInvalid === 'true');
    expect(hint()).to.equal('Type 5, >5, <=5 or 5..9');
    await expect($('#t')).to.be.accessible();
    await press('Backspace');
    await until(() => names() === 'Zoë adam Bea Carl');
    expect([filterOf('age').ariaInvalid, hint()]).to.eql([null, undefined]);
  });

  it('is not marked where it finds a cell that holds a word', async () => {
    await values([1, 'n/a'], 'type="number"', 'filterable');
    await filter('v', 'n/a');
    expect([ids(), hint()]).to.eql([[1], undefined]);
    await filter('v', 'many');
    expect([ids(), hint()]).to.eql([[], 'Type 5, >5, <=5 or 5..9']);
  });

  it('is offered once, as it shows, by a list filter', async () => {
    await values([12.3456, 12.3549, 13], 'format="currency:USD" filter-kind="combo-box"');
    expect([...filterOf('v').options].map(textOf)).to.eql(['All', '$12.35', '$13.00']);
    await choose(filterOf('v'), '$12.35');
    expect(ids()).to.eql([0, 1]);
  });

  it('is read as it shows in a composite filter too', async () => {
    await values([12.3456, 13], 'format="number:2"');
    $('#t').insertAdjacentHTML('beforeend', '<x-composite-filter slot="above"></x-composite-filter>');
    $('x-composite-filter').value = { expression: 'v', condition: 'equals', arg1: 12.35 };
    await until(() => String(ids()) === '0');
  });
});

describe('the text of a date filter', () => {
  const DAYS = ['2026-03-14', '2026-03-15', '2026-03-16'];

  it('compares with a day as the locale writes it', async () => {
    await values(DAYS, '', 'locale="de"');
    for (const text of ['>=15.03.2026', '15.3.26..', '>14. März 2026', '2026-03-15..']) {
      await filter('v', text);
      expect(ids(), text).to.eql([1, 2]);
    }
  });

  it('is marked if a comparison names no day', async () => {
    await values(DAYS, '', 'filterable');
    await filter('v', '>2/30/2026');
    expect(hint()).to.match(/^Type 12\/1\/(\d\d), >12\/1\/\1, <=12\/1\/\1 or 12\/1\/\1..12\/25\/\1$/);
  });
});

describe('a server is asked for what the user sees', () => {
  const ROW = { id: 1, name: 'Ada', qty: 3, price: 12.3456, day: '2026-03-15', paid: true };

  /** Returns a function that gives the tests of the last query, in short. */
  async function served(columns) {
    let asked;
    const table = await people('page-size="5"', columns + SEARCH, { rows: null });
    table.dataProvider = ({ filterCriteria }) => ((asked = filterCriteria), { rows: [ROW], totalRowCount: 1 });
    await until(() => rows().length);
    const testsOf = ({ criteria, expression, condition, arg1, arg2 }) =>
      criteria?.flatMap(testsOf) ?? [[expression, condition, arg1, arg2?.toFixed(4)].join(' ').trim()];
    return () => testsOf(asked);
  }

  const FIELDS = ['name', 'qty', 'day'].map((field) => `<x-column field="${field}"></x-column>`).join('');

  it('when the search text is a number', async () => {
    const asked = await served(FIELDS);
    await search('1,200');
    expect(asked()).to.eql(['name contains 1,200', 'qty equals 1200']);
  });

  it('when the search text is a date', async () => {
    const asked = await served(FIELDS);
    await search('3/15/2026');
    expect(asked()).to.eql(['name contains 3/15/2026', 'day equals 2026-03-15']);
    await search('Mar 15, 2026');
    expect(asked()).to.include('day equals 2026-03-15');
  });

  it('and not for a word among numbers, nor for a column that it cannot know', async () => {
    const asked = await served(
      `${FIELDS}<x-column><template>#{p.qty}</template></x-column><x-column id="r"></x-column>`,
    );
    $('#r').renderer = ({ name }) => name;
    await search('ada 3');
    expect(asked()).to.eql(['name contains ada', 'name contains 3', 'qty equals 3']);
  });

  it('when a filter holds a rounded number, a formatted day or the word for true', async () => {
    const asked = await served(
      '<x-column field="price" format="number:2"></x-column><x-column field="day"></x-column><x-column field="paid"></x-column>',
    );
    for (const [at, id] of ['price', 'day', 'paid'].entries()) await filter(id, textOf(rows()[0].cells[at]));
    expect(asked()).to.eql(['price between 12.345 12.3550', 'day equals 2026-03-15', 'paid equals true']);
  });
});

describe('a column’s own filter test', () => {
  const tested = (filterTag) =>
    people(
      '',
      `<x-column field="name" filter="p.id < 5 and fn:startsWith(p.name, filterValue)">${filterTag}</x-column>`,
    );

  it('leaves a condition to apply', async () => {
    await tested('<x-input-text-filter slot="sub-header" condition="not contains"></x-input-text-filter>');
    expect(names()).to.equal('Zoë adam Émile Bea');
    await filter('name', 'a');
    expect(names()).to.equal('Zoë Émile');
  });

  it('leaves the choice of blanks to apply', async () => {
    await people(
      '',
      '<x-column field="name"></x-column><x-column field="team" filter="empty filterValue or p.team == filterValue" filter-kind="combo-box"></x-column>',
    );
    await choose(filterOf('team'), '(Empty)');
    expect(names()).to.equal('Bea');
  });
});

it('two filters that change within the delay both apply', async () => {
  await people('filterable auto-filter-delay="300"');
  await filter('team', 'Red');
  // Neither field has the focus, so that no change event applies the first text early.
  for (const [id, value] of Object.entries({ team: '', name: 'a' }))
    Object.assign(filterOf(id), { value }).dispatchEvent(new InputEvent('input'));
  await until(() => names() === 'adam Bea Carl');
});

describe('filter() with an array', () => {
  const STATES = ['new', 'paid', 'renewed', 'new, paid'];

  it('matches any of the values', async () => {
    await values(STATES, '', 'filterable');
    await filter('v', ['new', 'paid']);
    expect([ids(), filterOf('v').value]).to.eql([[0, 1], 'new, paid']);
    await filter('v', 'new, paid');
    expect(ids()).to.eql([3]);
  });

  it('takes numbers and blanks, and an empty array for no filter', async () => {
    await people('', COLUMNS);
    await filter('age', [9, 100, null]);
    expect(names()).to.equal('adam Émile Bea');
    await filter('age', []);
    expect(rows()).to.have.length(PEOPLE.length);
  });

  it('is kept in the state', async () => {
    await values(STATES);
    await filter('v', ['new', 'paid']);
    const { state } = $('#t');
    (await values(STATES)).state = JSON.parse(JSON.stringify(state));
    await until(() => String(ids()) === '0,1');
  });
});

it('filter() takes a Date', async () => {
  await values(['2026-03-14', '2026-03-15']);
  await filter('v', new Date(2026, 2, 15));
  expect(ids()).to.eql([1]);
});

describe('the page number', () => {
  async function enter(text) {
    $('input', pager()).select();
    await type($('input', pager()), `${text}\n`);
    await settled();
  }

  it('is marked if it is not a whole number', async () => {
    const table = await people('page-size="1"', COLUMNS.slice(0, 34), { rows: numbered(2000) });
    await enter('2.5');
    expect([table.pageIndex, $('input', pager()).ariaInvalid, textOf($('[role=alert]', pager()))]).to.eql([
      0,
      'true',
      'Type a page from 1 to 2,000',
    ]);
    await enter('1,200');
    expect([table.pageIndex, $('input', pager()).ariaInvalid, $('[role=alert]', pager())]).to.eql([1199, null, null]);
  });
});
