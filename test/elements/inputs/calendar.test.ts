import {
  $,
  click,
  expect,
  frame,
  inside,
  mockServer,
  press,
  reports,
  settled,
  textOf,
  until,
} from '../../support/popups.js';
import { all, button, cell, dateForm, error, focusedDay, focusedName, hear, title } from './calendar-helpers.js';
import { fieldContract, retype, sent } from './contract.js';

fieldContract('x-calendar', {
  first: { attribute: 'value="2024-03-05"', value: '2024-03-05', sent: ['2024-03-05'] },
  second: { attribute: 'value="2024-03-06"', value: '2024-03-06', sent: ['2024-03-06'] },
  edit: () => press('ArrowRight', 'Enter'),
  enter: false,
});

const calendar = (attributes, children) => dateForm('x-calendar', attributes, children);
const march = (attributes = '', children = '') => calendar(`value="2024-03-05" ${attributes}`, children);
const texts = (selector) => all(selector).map(textOf);
const days = (part) => texts(`[part~=${part}]`).join(' ');

describe('x-calendar', () => {
  it('moves by days, weeks, months and years, and chooses on Enter and Space', async () => {
    const field = await calendar('value="2024-01-31"');
    const heard = hear('currentdateselect beforedateselect input change dateselect');
    field.focus();
    for (const [key, day] of [
      ['PageDown', '2024-02-29'],
      ['Shift+PageDown', '2025-02-28'],
      ['Shift+PageUp', '2024-02-28'],
      ['Home', '2024-02-25'],
      ['ArrowUp', '2024-02-18'],
      ['ArrowLeft', '2024-02-17'],
      ['ArrowRight', '2024-02-18'],
      ['ArrowDown', '2024-02-25'],
      ['End', '2024-03-02'],
      ['PageUp', '2024-02-02'],
    ]) {
      await press(key);
      expect(focusedDay(), key).to.equal(day);
    }
    expect([title(), field.value, all('td[tabindex="0"]').length]).to.eql(['February 2024', '2024-01-31', 1]);
    expect(heard.splice(0).map((each) => each.slice(-10, -3))).to.eql([
      '2024-02',
      '2025-02',
      '2024-02',
      '2024-03',
      '2024-02',
    ]);
    await press('Space');
    expect(heard).to.eql(['beforedateselect', 'input', 'change', 'dateselect'].map((type) => `${type} 2024-02-02`));
    expect([texts('td[aria-selected=true]'), field.submits]).to.eql([['2'], []]);
  });

  it('turns the arrows round in right-to-left text', async () => {
    (await march('dir="rtl"')).focus();
    await press('ArrowLeft');
    expect(focusedDay()).to.equal('2024-03-06');
  });

  it('keeps its value if beforedateselect is cancelled', async () => {
    const field = await march();
    field.addEventListener('beforedateselect', (event) => event.preventDefault());
    await click(cell('2024-03-12'));
    expect(sent()).to.eql(['2024-03-05']);
  });

  it('starts and numbers its weeks as the locale does, or as it is told', async () => {
    const field = await calendar('current-date="2021-01-01" locale="de" show-weeks-bar');
    const look = () => [title(), texts('th[abbr]')[0], texts('th[scope=row]')[0], texts('td')[0]];
    expect(look()).to.eql(['Januar 2021', 'Mo', '53', '28']);
    await expect(field).to.be.accessible();
    field.locale = 'ar-EG';
    await settled();
    expect([texts('td')[0], texts('th[abbr]')[0]]).to.eql(['٢٦', 'س']);
    field.locale = undefined;
    await settled();
    expect(look()).to.eql(['January 2021', 'Sun', '1', '27']);
    field.setAttribute('first-day-of-week', 'wednesday');
    await settled();
    expect(look()).to.eql(['January 2021', 'Wed', '1', '30']);
  });

  it('takes the author’s words and content', async () => {
    const twelve = (word) => Array.from({ length: 12 }, (_, at) => `${word} ${at + 1}`).join();
    const field = await march(
      `month-labels="${twelve('Moon')}" month-labels-short="${twelve('M')}" week-day-labels="a b c d e f g" week-day-labels-short="A B C D E F G" today-text="Now" none-text="None" selected-day-style="color:red"`,
      '<template slot="day">(#{day.day})</template><p slot="optionalHeader">Above</p><p slot="optional-footer">Below</p>',
    );
    expect([title(), all('th')[1].abbr, texts('th')[1], texts('.footer button')]).to.eql([
      'Moon 3 2024',
      'b',
      'B',
      ['Now', 'None'],
    ]);
    await until(() => texts('td.cursor')[0] === 'Tuesday, March 5, 2024 (5)');
    expect([all('td.cursor')[0].ariaLabel, all('td.cursor')[0].style.color]).to.eql([null, 'red']);
    await click(button('Next month'));
    expect(texts('td')[0]).to.equal('Sunday, March 31, 2024 (31)');
    field.showDateEditor();
    expect(texts('[role=option]')[11]).to.equal('M 12');
    field.hideDateEditor();
    field.insertAdjacentHTML('beforeend', '<b slot="header">Head</b><b slot="footer">Foot</b>');
    const shown = () => [...field.querySelectorAll('p,b')].filter((each) => each.checkVisibility()).map(textOf);
    expect([shown(), button('Next month').checkVisibility()]).to.eql([['Above', 'Below', 'Head', 'Foot'], false]);
    for (const name of ['show-header', 'show-footer', 'show-week-days-bar']) field.setAttribute(name, 'false');
    await settled();
    expect([shown(), all('th, button')]).to.eql([['Above', 'Below'], []]);
  });

  it('selects, scrolls to or ignores a day of the next month', async () => {
    for (const [mode, ...outcome] of [
      ['select', 'April 2024', '2024-04-02'],
      ['scroll', 'April 2024', '2024-03-05'],
      ['inactive', 'March 2024', '2024-03-05'],
    ]) {
      const field = await march(`boundary-dates-mode="${mode}"`);
      await click(cell('2024-04-02'));
      expect([title(), field.value], mode).to.eql(outcome);
    }
  });

  it('goes to today, chooses it, and clears', async () => {
    const field = await march('today-control-mode="scroll" time-zone="UTC"');
    const heard = hear('clean change');
    const now = new Date().toISOString().slice(0, 10);
    await click(button('Today'));
    expect([field.value, cell(now).ariaCurrent, cell(now).part.contains('today')]).to.eql(['2024-03-05', 'date', true]);
    field.today();
    await click(button('Clear'));
    field.setValue(new Date(2020, 1, 3));
    expect(field.value).to.equal('2020-02-03');
    field.resetSelectedDate();
    expect(heard).to.eql([`change ${now}`, 'change', 'clean', 'change', 'clean']);
    field.todayControlMode = 'hidden';
    await settled();
    expect(button('Today')).to.be.undefined;
  });

  it('is turned from script, with no change of its value', async () => {
    const field = await march();
    const shown = () => [field.getCurrentYear(), field.getCurrentMonth()];
    field.changeCurrentDate('1999-12-31');
    expect(shown()).to.eql([1999, 12]);
    field.showSelectedDate();
    expect([shown(), field.value]).to.eql([[2024, 3], '2024-03-05']);
    field.value = '2030-07-01';
    expect(shown()).to.eql([2030, 7]);
    field.changeCurrentDate('soon');
    expect(reports().join()).to.contain('cannot read "soon"');
  });

  it('shows the first and the last month that there is', async () => {
    for (const [value, key, turn] of [
      ['0001-01-01', 'ArrowLeft', 'Previous'],
      ['0001-01-01', 'PageUp', 'Previous'],
      ['9999-12-31', 'ArrowRight', 'Next'],
    ]) {
      const field = await calendar(`value="${value}" show-weeks-bar`);
      field.focus();
      await press(key, 'Enter');
      expect([field.value, button(turn).ariaDisabled, all('td.cursor').length]).to.eql([value, 'true', 1]);
    }
  });

  it('tells the author what makes no sense, and goes on', async () => {
    await calendar('value="2024-02-31" time-zone="Mars/Olympus" date-pattern="dd.MM.jjjj" month-labels="a,b"');
    expect(reports().join('\n')).to.match(/value="2024-02-31"[^]*Europe\/Berlin[^]*12 names[^]*unknown letter j/);
    expect([sent(), all('td').length]).to.eql([[''], 42]);
  });
});

describe('the days of x-calendar', () => {
  it('end at min and max', async () => {
    const field = await march('min="2024-03-04" max="2024-04-10"');
    await click(cell('2024-03-03'));
    expect([field.value, button('Previous').ariaDisabled, focusedDay()]).to.eql(['2024-03-05', 'true', '2024-03-04']);
    await press('Shift+PageDown');
    expect([focusedDay(), button('Next').ariaDisabled]).to.eql(['2024-04-10', 'true']);
  });

  it('are marked and disabled by x-date-range, as that changes', async () => {
    const field = await march(
      '',
      '<x-date-range from-date="2024-03-11" to-date="2024-03-12" class="fair" day-style="color:red"></x-date-range><x-date-range id="r" from-date="2024-04-05" disabled title="Closed."></x-date-range>',
    );
    expect([days('marked'), days('fair'), days('disabled'), cell('2024-03-11').style.color]).to.eql([
      '11 12',
      '11 12',
      '5 6',
      'red',
    ]);
    $('#r').fromDate = '2024-03-05';
    expect(field.validationMessage).to.equal('Mar 5, 2024 is not available: Closed.');
    await settled();
    await click(cell('2024-03-20'));
    await press('Enter');
    expect([field.value, focusedDay(), cell('2024-03-20').ariaDisabled]).to.eql(['2024-03-05', '2024-03-20', 'true']);
    $('#r').remove();
    await until(() => !days('disabled'));
    expect($('form').checkValidity()).to.be.true;
  });

  it('are disabled and styled by its functions, and outlive one that throws', async () => {
    const field = await march();
    field.dayDisableFunction = ({ isWeekend, month }) => isWeekend && month === 2;
    field.dayClassFunction = ({ date }) => (date === '2024-03-08' ? 'pay day-off' : undefined);
    await settled();
    expect([days('disabled'), days('pay'), days('day-off')]).to.eql(['25', '8', '8']);
    field.dayDisableFunction = ({ data }) => data.free;
    await settled();
    expect([reports().join().includes('dayDisableFunction threw'), days('disabled')]).to.eql([true, '']);
  });

  it('come from src by month, and a late answer is dropped', async () => {
    const server = mockServer();
    await march(`src="${server.url}?room=7"`);
    const late = await server.next();
    expect([`${late.query}`, all('table')[0].ariaBusy]).to.eql(['room=7&from=2024-02-25&to=2024-04-06', 'true']);
    await click(button('Next month'));
    await (
      await server.next()
    ).json([
      { date: '2024-04-02', disabled: true, title: '<b>Full</b>' },
      { date: '2024-04-03', marked: true, class: 'cheap' },
    ]);
    await until(() => days('disabled'));
    await late.json([{ date: '2024-04-04', disabled: true }]);
    await frame();
    expect([days('disabled'), days('marked'), days('cheap'), cell('2024-04-02').title]).to.eql([
      '2',
      '3',
      '3',
      '<b>Full</b>',
    ]);
  });

  it('come once for a preload range, and in ajax mode by month outside it', async () => {
    const server = mockServer();
    const field = await march(
      `src="${server.url}" preload-date-range-begin="2024-03-01" preload-date-range-end="2024-04-30"`,
    );
    const request = await server.next();
    await request.json([{ date: '2024-04-20', disabled: true }]);
    await click(button('Next month'));
    await until(() => days('disabled') === '20');
    await click(button('Next month'));
    expect([`${request.query}`, await server.count()]).to.eql(['from=2024-03-01&to=2024-04-30', 1]);
    field.mode = 'ajax';
    const more = await server.next();
    await more.json([]);
    expect(more.query.get('from')).to.equal('2024-04-28');
  });

  it('say that they failed to load, and can be asked for again', async () => {
    const server = mockServer();
    await march(`src="${server.url}"`);
    for (const [body, status, cause] of [
      ['', 500, 'status 500'],
      ['{"days":[]}', 200, 'not a list'],
    ]) {
      await (await server.next()).reply(body, { status });
      await until(() => textOf(inside('#f', '.failure')).startsWith('Could not load'));
      expect(reports().join()).to.contain(cause);
      await click(button('Try again'));
    }
    await (await server.next()).json([{ date: '2024-03-09', marked: true }]);
    await until(() => days('marked') === '9');
    expect([textOf(inside('#f', '.failure')), focusedDay()]).to.eql(['', '2024-03-05']);
  });
});

describe('the editors of x-calendar', () => {
  it('turn to a month and a year by the keys, with no event of a field and no submit', async () => {
    const field = await march();
    const heard = hear('input change currentdateselect');
    await click(button('March 2024'));
    expect(focusedName()).to.equal('Mar');
    await expect(field).to.be.accessible();
    await press('ArrowDown', 'ArrowRight', 'Shift+Tab');
    await retype('85');
    await press('Enter');
    expect(textOf(inside(field, '.fault'))).to.equal('Enter a number from 0001 to 9999.');
    await retype('1985');
    await press('ArrowUp', 'Enter');
    await frame();
    expect([focusedDay(), heard, field.submits]).to.eql(['1986-07-05', ['currentdateselect 1986-07-01'], []]);
    field.showDateEditor();
    await press('End', 'Escape');
    expect([focusedDay(), all('.editor')]).to.eql(['1986-07-05', []]);
  });

  it('offer only the months within the limits', async () => {
    await march('min="2024-02-10" max="2025-02-01"');
    await click(button('March 2024'));
    await click(inside('#f', '.step.up'));
    await click(all('[role=option]')[5]);
    expect(texts('[role=option][aria-disabled=false]')).to.eql(['Jan', 'Feb']);
    await click(all('[role=option]')[0]);
    expect(title()).to.equal('January 2025');
  });

  it('set the time, which reaches the value only when it is confirmed', async () => {
    const field = await calendar('value="2024-03-05T09:30" pattern="M/d/yyyy h:mm a"');
    const heard = hear('input change timeselect');
    await click(button('Change time, 9:30 AM'));
    await expect(field).to.be.accessible();
    await press('1', '2', 'Tab', '7', '5', 'Enter');
    expect([textOf(inside(field, '.fault')), heard]).to.eql(['Enter a number from 00 to 59.', []]);
    await retype('0');
    await press('ArrowDown', 'Enter');
    await frame();
    expect(heard).to.eql(['input', 'change', 'timeselect'].map((type) => `${type} 2024-03-05T00:59`));
    expect([focusedName(), field.submits]).to.eql(['Change time, 12:59 AM', []]);
    field.showTimeEditor();
    await click(button('PM'));
    await click(button('OK'));
    field.showTimeEditor();
    await press('ArrowUp');
    field.hideTimeEditor();
    await click(cell('2024-03-07'));
    expect(sent()).to.eql(['2024-03-07T12:59']);
  });

  it('give a new day the default time, or one chosen before it, within the limits', async () => {
    const field = await calendar(
      'current-date="2024-03-01" pattern="d.M.y HH:mm:ss" default-time="8:15" keep-time="false" min="2024-03-04T10:00"',
    );
    field.showTimeEditor();
    await press('2', '3', 'Enter');
    const values = [];
    for (const day of ['06', '05', '04']) values.push((await click(cell(`2024-03-${day}`)), field.value));
    expect(values).to.eql(['2024-03-06T23:15:00', '2024-03-05T08:15:00', '2024-03-04T10:00:00']);
    field.showTimeEditor();
    await press('ArrowDown', 'Enter');
    expect([textOf(inside(field, '.fault')), error()]).to.eql(['Choose 4.3.2024 10:00:00 or later.', '']);
  });
});
