import { setViewport } from '@web/test-runner-commands';
import {
  $,
  $$,
  click,
  expect,
  inside,
  mockServer,
  moveTo,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  until,
} from '../../support/popups.js';
import { all, button, cell, dateForm, error, focusedDay, focusedName, isOpen, open } from './calendar-helpers.js';
import { fieldContract, received, retype, sent } from './contract.js';

const valued = (start, end) => ({
  attribute: `value="${start}/${end}"`,
  value: { start, end },
  sent: [`${start}/${end}`],
});
fieldContract('x-date-range-chooser', {
  attributes: 'locale="en-US"',
  first: valued('2026-03-05', '2026-03-20'),
  second: valued('2026-03-06', '2026-03-20'),
  edit: () => retype('3/6/26'),
});

const NAMES = 'start-name="from" end-name="to"';
const MARCH = 'start="2026-03-05" end="2026-03-20"';
const chooser = (attributes = '') => dateForm('x-date-range-chooser', `${NAMES} ${attributes}`);
const march = (attributes = '') => chooser(`${MARCH} ${attributes}`);
const ends = () => [...sent('from'), ...sent('to')];
const texts = (field?) => all('input.typed', field).map(({ value }) => value);
const titles = () => all('.title').map(textOf);
const inRange = () => all('[part~=in-range]').map((each) => textOf($('[aria-hidden]', each) ?? each));
const presets = () => all('.presets button').map(textOf);
const iso = (date) => date.toLocaleDateString('sv');

async function typeInto(end, text, field = $('#f')) {
  inside(field, `input.${end}`).focus();
  await retype(text);
}

async function leave() {
  $('#save').focus();
  await settled();
}

describe('the value of x-date-range-chooser', () => {
  it('is submitted under both names, and as an interval under its own', async () => {
    const field = await march();
    expect([field.value, ends(), sent()]).to.eql([
      { start: '2026-03-05', end: '2026-03-20' },
      ['2026-03-05', '2026-03-20'],
      ['2026-03-05/2026-03-20'],
    ]);
  });

  it('is null while both ends are empty', async () => {
    const field = await chooser();
    expect([field.value, ends(), sent()]).to.eql([null, ['', ''], ['']]);
  });

  it('may be open at one end, unless it is required', async () => {
    const field = await chooser('value="2026-03-05/.."');
    expect([ends(), sent(), field.validity.valid]).to.eql([['2026-03-05', ''], ['2026-03-05/..'], true]);
    field.required = true;
    await click('#save');
    expect([field.validationMessage, focusedName()]).to.eql(['Choose a start and an end.', 'End']);
  });

  it('takes Date objects, and one end at a time', async () => {
    const field = await chooser();
    field.value = { start: new Date(2026, 0, 2, 15), end: null };
    field.end = '2026-02-01';
    expect(ends()).to.eql(['2026-01-02', '2026-02-01']);
  });

  it('stays the same object while it is unchanged', async () => {
    const field = await march();
    expect(field.value).to.equal(field.value);
  });

  it('reports a value of another shape', async () => {
    const field = await march();
    field.value = { from: '2026-01-01', to: '2026-01-02' };
    expect(field.value).to.be.null;
    expect(reports().join()).to.match(/makes no sense.*\{ start, end \}/);
  });

  it('goes back to start and end on reset', async () => {
    await march();
    await typeInto('start', '1/1/26');
    await typeInto('end', 'soon');
    $('form').reset();
    await settled();
    expect([ends(), texts()]).to.eql([
      ['2026-03-05', '2026-03-20'],
      ['Mar 5, 2026', 'Mar 20, 2026'],
    ]);
  });

  it('follows names that script sets', async () => {
    const field = await march();
    Object.assign(field, { startName: 'a', endName: undefined });
    expect([sent('a'), ends(), field.getAttribute('start-name')]).to.eql([['2026-03-05'], [], 'a']);
  });
});

describe('typing into x-date-range-chooser', () => {
  it('fires one change for both dates, although the start passes the old end on the way', async () => {
    const field = await march();
    const heard = record(field, 'change');
    await typeInto('start', '5/1/26');
    await press('Tab');
    expect([texts()[0], error(), heard.length]).to.eql(['May 1, 2026', '', 0]);
    await retype('5/9/26');
    await leave();
    expect([ends(), heard.length]).to.eql([['2026-05-01', '2026-05-09'], 1]);
  });

  it('refuses an end before the start, and swaps nothing', async () => {
    const field = await march();
    await typeInto('end', '3/1/26');
    await press('Enter');
    await until(error);
    expect([error(), texts(), field.submits]).to.eql([
      'The end must not be before the start.',
      ['Mar 5, 2026', 'Mar 1, 2026'],
      [],
    ]);
    expect(all('input').map(({ ariaInvalid }) => ariaInvalid)).to.eql([null, 'true']);
  });

  it('keeps text that it cannot read, names its end, and submits nothing', async () => {
    const field = await march();
    await typeInto('end', '2/31/27');
    await click('#save');
    expect([texts(), ends(), field.submits, focusedName()]).to.eql([['Mar 5, 2026', '2/31/27'], [], [], 'End']);
    expect(error()).to.equal('End: There is no day 31 in February 2027.');
    await expect($('form')).to.be.accessible();
  });

  it('keeps unreadable text while the other end is typed', async () => {
    await march();
    await typeInto('start', 'soon');
    await typeInto('end', '4/1/26');
    await leave();
    expect(texts()).to.eql(['soon', 'Apr 1, 2026']);
  });

  it('holds both ends to the limits', async () => {
    const field = await march('min="2026-03-06"');
    expect(field.validationMessage).to.equal('Start: Choose Mar 6, 2026 or later.');
    Object.assign(field, { min: undefined, max: '2026-03-19' });
    expect(field.validationMessage).to.equal('End: Choose Mar 19, 2026 or earlier.');
  });

  it('lets a click reach the end inside a label', async () => {
    await show('<label>Stay <x-date-range-chooser id="f"></x-date-range-chooser></label>');
    await click(inside($('#f'), 'input.end'));
    expect(focusedName()).to.equal('End');
  });

  it('reports a pattern with a time', async () => {
    await march('pattern="dd.MM.yyyy HH:mm"');
    expect(texts()[0]).to.equal('Mar 5, 2026');
    expect(reports().join()).to.match(/has a time/);
  });
});

describe('the popup of x-date-range-chooser', () => {
  it('shows the range in two months, and passes axe', async () => {
    await chooser('value="2026-03-30/2026-04-02" show-weeks-bar');
    await open();
    expect([titles(), all('td[aria-selected=true]').map(textOf)]).to.eql([
      ['March 2026', 'April 2026'],
      ['30', '31', '1', '2'],
    ]);
    await until(() => !inside($('#f'), '.panel').getAnimations().length);
    await expect($('form')).to.be.accessible();
  });

  it('takes two clicks in either order, twice in a row', async () => {
    const heard = record(await march(), 'change');
    for (const days of [
      ['2026-03-10', '2026-04-02'],
      ['2026-04-07', '2026-03-12'],
    ]) {
      await open();
      for (const day of days) await click(cell(day));
      expect([ends(), isOpen()]).to.eql([days.toSorted(), false]);
    }
    expect(heard).to.have.length(2);
  });

  it('shows the range under the pointer, and then under the focus', async () => {
    await march();
    await open();
    await click(cell('2026-03-10'));
    await moveTo(cell('2026-03-12'));
    await until(() => inRange().join() === '10,11,12');
    await press('ArrowLeft');
    expect(inRange()).to.eql(['9', '10']);
  });

  it('changes nothing on Escape after the first day, and then starts afresh', async () => {
    const heard = record(await march(), 'input change');
    await open();
    await click(cell('2026-03-10'));
    await press('Escape');
    expect([ends(), isOpen(), heard.length, focusedName()]).to.eql([
      ['2026-03-05', '2026-03-20'],
      false,
      0,
      'Choose period',
    ]);
    await press('Enter', 'Enter', 'Enter');
    expect(ends()).to.eql(['2026-03-05', '2026-03-05']);
  });

  it('works by keyboard alone, and turns the months only when the focus leaves both', async () => {
    (await march()).focus();
    await press('ArrowDown', 'Enter');
    for (const [key, day, first] of [
      ['PageDown', '2026-04-05', 'March 2026'],
      ['ArrowLeft', '2026-04-04', 'March 2026'],
      ['Home', '2026-03-29', 'March 2026'],
      ['End', '2026-04-04', 'March 2026'],
      ['PageDown', '2026-05-04', 'April 2026'],
      ['ArrowUp', '2026-04-27', 'April 2026'],
      ['Shift+PageUp', '2025-04-27', 'April 2025'],
      ['ArrowDown', '2025-05-04', 'April 2025'],
    ]) {
      await press(key);
      expect([focusedDay(), titles()[0]], key).to.eql([day, first]);
    }
    await press('Space');
    expect([ends(), focusedName()]).to.eql([['2025-05-04', '2026-03-05'], 'Start']);
  });

  it('keeps the first day while the months are turned', async () => {
    await march();
    await open();
    await click(cell('2026-03-10'));
    await click(button('Next month'));
    expect(titles()).to.eql(['April 2026', 'May 2026']);
    await click(button('May 2026'));
    await click(all('[role=option]')[9]);
    expect(titles()).to.eql(['September 2026', 'October 2026']);
    await click(cell('2026-10-01'));
    expect(ends()).to.eql(['2026-03-10', '2026-10-01']);
  });

  it('shows no month past a limit, and takes no disabled day as an end', async () => {
    const field = await march('max="2026-03-25"');
    field.dayDisableFunction = ({ day }) => day === 11;
    await open();
    expect([titles(), button('Next month').ariaDisabled]).to.eql([['February 2026', 'March 2026'], 'true']);
    for (const day of ['26', '10', '11', '12']) await click(cell(`2026-03-${day}`));
    expect(ends()).to.eql(['2026-03-10', '2026-03-12']);
  });

  for (const [words, expected] of [
    ['No end', ['2026-03-10', '']],
    ['No start', ['', '2026-03-10']],
  ]) {
    it(`leaves the range open with "${words}"`, async () => {
      await march();
      await open();
      await click(cell('2026-03-10'));
      await click(button(words));
      expect(ends()).to.eql(expected);
    });
  }

  it('offers no open end if it is required', async () => {
    await march('required');
    await open();
    await click(cell('2026-03-10'));
    expect(button('No end')).to.be.undefined;
  });

  it('clears the range and unreadable text', async () => {
    const field = await march();
    await typeInto('start', 'soon');
    await open();
    await click(button('Clear'));
    expect([field.value, texts(), field.validity.valid]).to.eql([null, ['', ''], true]);
  });

  it('shows one month while the window is narrow', async () => {
    const size = { width: innerWidth, height: innerHeight };
    await march();
    await open();
    await press('PageDown');
    try {
      await setViewport({ width: 375, height: 700 });
      await until(() => titles().join() === 'April 2026');
      expect(focusedDay()).to.equal('2026-04-05');
    } finally {
      await setViewport(size);
    }
    await until(() => titles().length === 2);
  });

  it('chooses months with a precision', async () => {
    await chooser('start="2026-03" end="2026-05-20" precision="month"');
    await open();
    expect([titles(), inRange()]).to.eql([
      ['2026', '2027'],
      ['Mar', 'Apr', 'May'],
    ]);
    await press('Enter', 'PageDown', 'Enter');
    expect([ends(), texts()]).to.eql([
      ['2026-03', '2027-03'],
      ['Mar 2026', 'Mar 2027'],
    ]);
  });
});

describe('the presets of x-date-range-chooser', () => {
  const now = new Date();
  const firstOfMonth = iso(new Date(now.getFullYear(), now.getMonth(), 1));

  it('are those that the attribute names, and show which is chosen', async () => {
    await chooser('presets="this-month yesterday"');
    await open();
    expect(presets()).to.eql(['This month', 'Yesterday']);
    await click(button('This month'));
    expect([ends(), isOpen()]).to.eql([[firstOfMonth, iso(new Date(now.getFullYear(), now.getMonth() + 1, 0))], false]);
    await open();
    expect(all('[aria-pressed=true]').map(textOf)).to.eql(['This month']);
  });

  it('are left out with none', async () => {
    await chooser('presets="none"');
    await open();
    expect(presets()).to.eql([]);
  });

  it('are cut to the limits, and disabled outside them', async () => {
    await chooser(`presets="this-year last-month" min="${firstOfMonth}" max="${iso(now)}"`);
    await open();
    expect(button('Last month').disabled).to.be.true;
    await click(button('This year'));
    expect(ends()).to.eql([firstOfMonth, iso(now)]);
  });

  it('start a week on first-day-of-week', async () => {
    const field = await chooser('first-day-of-week="wednesday"');
    await open();
    await click(button('This week'));
    expect(new Date(field.start).getUTCDay()).to.equal(3);
  });

  it('are whole years at that precision', async () => {
    await chooser('precision="year"');
    await open();
    expect(presets()).to.eql(['This year', 'Last year']);
    await click(button('Last year'));
    expect(ends()).to.eql(Array(2).fill(String(now.getFullYear() - 1)));
  });
});

describe('x-date-range-chooser with only the names of its ends, in a request', () => {
  const tag = (attributes) => `<x-date-range-chooser label="Stay" ${attributes}></x-date-range-chooser>`;
  const stay = (attributes = MARCH) => tag(`id="f" ${NAMES} ${attributes}`);

  async function page(content, options = '', after = '') {
    const server = mockServer();
    await show(`<form lang="en-US"><div id="box">${content}</div><input name="other">${after}
      <x-ajax standalone url="${server.url}" ${options}></x-ajax><button id="save" type="button">Save</button></form>`);
    return async () => {
      const done = $('x-ajax').run();
      const { reply, ...request } = await server.next();
      return { request, answer: async (...input) => (await reply(...input), await done, await settled()) };
    };
  }

  it('sends both names when it alone is executed, and takes the server’s range', async () => {
    const send = await page(stay(), 'execute="f" render="box"');
    await typeInto('end', '4/1/26');
    const { request, answer } = await send();
    expect(await Promise.all(['from', 'to', 'other'].map((name) => received(request, name)))).to.eql([
      ['2026-03-05'],
      ['2026-04-01'],
      [],
    ]);
    await answer(`<div id="box">${stay()}</div>`);
    expect(ends()).to.eql(['2026-03-05', '2026-03-20']);
  });

  it('keeps what is typed while a slow reply changes both ends', async () => {
    const { answer } = await (await page(stay(), 'execute="f" render="box"'))();
    await typeInto('end', '4/');
    await answer(`<div id="box">${stay('start="2020-01-01" end="2020-01-02"')}</div>`);
    expect(texts()).to.eql(['Mar 5, 2026', '4/']);
  });

  it('keeps its edit when it has no id and the reply puts another range before it', async () => {
    const send = await page(tag(NAMES), 'execute="@none" render="box"');
    const { answer } = await send();
    await typeInto('start', '1/2/26', $('x-date-range-chooser'));
    await answer(`<div id="box">${tag('start-name="a" end-name="b"')}${tag(NAMES)}</div>`);
    expect([sent('a'), sent('from')]).to.eql([[''], ['2026-01-02']]);
  });

  for (const [name, after, selector] of [
    ['from', '', '.x-field-error'],
    ['to', '', '.x-field-error'],
    ['to', '<x-message for="to"></x-message>', 'x-message'],
  ]) {
    it(`shows the server’s error for ${name} in ${selector}, until the next edit`, async () => {
      const { answer } = await (await page(stay(), 'execute="@form"', after))();
      const headers = { 'Content-Type': 'application/json' };
      await answer(JSON.stringify({ errors: { [name]: ['Booked.'] } }), { status: 422, headers });
      const described = () => inside($('#f'), 'input.end').ariaDescribedByElements?.map(textOf).join() ?? '';
      await until(() => described() === 'Booked.');
      expect([$$(selector).length, $('#f').matches(':state(user-invalid)')]).to.eql([1, true]);
      await typeInto('end', '4/1/26');
      await leave();
      await until(() => !described());
    });
  }

  it('gets a schema’s message about its end', async () => {
    await show(`<form><x-validate-all>${stay()}</x-validate-all><button id="save">Save</button></form>`);
    const validate = ({ from, to }) => ({ issues: [{ path: ['to'], message: `Not ${from} to ${to}.` }] });
    $('x-validate-all').schema = { '~standard': { version: 1, vendor: 'test', validate } };
    $('form').addEventListener('submit', (event) => event.preventDefault());
    await click('#save');
    await until(() => $('#f').validationMessage === 'Not 2026-03-05 to 2026-03-20.');
  });
});

describe('a whole period in one input of x-date-range-chooser', () => {
  /** The system's clipboard is not used, because all windows of a test run share it. */
  async function paste(text) {
    const input = inside($('#f'), 'input.start');
    input.value = text;
    input.dispatchEvent(new InputEvent('input', { inputType: 'insertFromPaste', bubbles: true, composed: true }));
    await settled();
  }

  for (const text of [
    '3/5/2027 - 3/9/2027',
    '3-5-27-3-9-27',
    'Mar 5, 2027 – Mar 9, 2027',
    '3/5/2027—3/9/2027',
    '3/5/2027 − 3/9/2027',
    '2027-03-05/2027-03-09',
  ]) {
    it(`fills both ends when ${text} is pasted`, async () => {
      await march();
      await paste(text);
      expect([...ends(), ...texts()]).to.eql(['2027-03-05', '2027-03-09', 'Mar 5, 2027', 'Mar 9, 2027']);
    });
  }

  for (const key of ['Enter', 'Tab']) {
    it(`fills both ends when it is typed and ended with ${key}`, async () => {
      const field = await march();
      await typeInto('start', '3/5/27-3/9/2027');
      const events = [record(field, 'input'), record(field, 'change')];
      await press(key);
      expect([...ends(), error()]).to.eql(['2027-03-05', '2027-03-09', '']);
      await leave();
      expect(events.map(({ length }) => length)).to.eql([1, 1]);
    });
  }

  it('may be one of months', async () => {
    await chooser('precision="month"');
    await paste('2027-03/2027-05');
    expect(ends()).to.eql(['2027-03', '2027-05']);
  });

  it('stays as it is if one end is no date', async () => {
    const field = await march();
    await paste('3/5/2027 - 2/31/2027');
    await leave();
    expect([texts(), field.validity.badInput]).to.eql([['3/5/2027 - 2/31/2027', 'Mar 20, 2026'], true]);
  });
});

describe('the size of x-date-range-chooser', () => {
  it('lines up with a text field beside it', async () => {
    await show('<p><x-date-range-chooser></x-date-range-chooser> <x-input-text></x-input-text></p>');
    const [range, text] = $$('p > *').map((each) => each.getBoundingClientRect());
    expect(range.top).to.be.closeTo(text.top, 0.5);
    expect(range.height).to.equal(text.height);
  });

  for (const [width, lines] of [
    ['', 1],
    ['20em', 1],
    ['12em', 2],
  ]) {
    it(`shows both dates in full on ${lines} lines at a width of ${width || 'its own'}`, async () => {
      (await march()).style.width = width;
      const inputs = all('input.typed');
      expect(inputs.filter((input) => input.scrollWidth > input.clientWidth)).to.eql([]);
      expect(new Set(inputs.map((input) => input.getBoundingClientRect().top)).size).to.equal(lines);
    });
  }
});

describe('a rule in x-date-range-chooser', () => {
  it('can limit the length of the period', async () => {
    const rule = '<x-validate-custom id="length"></x-validate-custom>';
    const field = await dateForm('x-date-range-chooser', `${NAMES} ${MARCH} required`, rule);
    $('#length').clientFunction = ({ start, end }) => {
      const days = (Date.parse(end) - Date.parse(start)) / 86_400_000 + 1;
      return days <= 14 || 'Choose at most 14 days.';
    };
    await click('#save');
    expect(field.validationMessage).to.equal('Choose at most 14 days.');
    await typeInto('end', '3/18/26');
    await leave();
    await until(() => field.validity.valid);
  });
});
