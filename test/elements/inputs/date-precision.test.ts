import { focusedElement } from '../../../src/core/dom/dom.js';
import { $, click, expect, inside, press, reports, settled, textOf, until } from '../../support/popups.js';
import { all, button, dateForm, error, hear, isOpen, open, title, typed } from './calendar-helpers.js';
import { fieldContract, retype, sent } from './contract.js';

const valued = (value) => ({ attribute: `value="${value}"`, value, sent: [value] });
fieldContract('x-date-chooser', {
  title: 'x-date-chooser for a month',
  attributes: 'precision="month" locale="en-US"',
  first: valued('2026-03'),
  second: valued('2026-04'),
  edit: () => retype('4/26'),
});

const months = (attributes = '', children = '') =>
  dateForm('x-date-chooser', `${attributes} precision="month"`, children);
const years = (attributes = '') => dateForm('x-date-chooser', `${attributes} precision="year"`);
const enter = async (text) => ($('#f').focus(), await retype(text), await press('Tab'));
const nameOf = (element) => element.ariaLabel ?? textOf($('.unseen', element));
const focusedName = () => nameOf(focusedElement());
const cell = (name) => all('td').find((each) => nameOf(each) === name);
const disabledCells = () => all('td[aria-disabled] > [aria-hidden]').map(textOf);

describe('the value of a date field with a precision', () => {
  for (const [precision, given, value] of [
    ['month', '2026-03-15T10:00', '2026-03'],
    ['month', new Date(2026, 2, 31, 23, 30), '2026-03'],
    ['month', '2026', '2026-01'],
    ['year', new Date(2026, 11, 31), '2026'],
    ['year', 2026, '2026'],
  ]) {
    it(`is ${value} when script sets a ${given.constructor.name} at the precision ${precision}`, async () => {
      const field = await dateForm('x-date-chooser', `precision="${precision}"`);
      field.value = given;
      expect([field.value, sent()]).to.eql([value, [value]]);
    });
  }

  it('follows a change of the precision', async () => {
    const field = await months('value="2026-03"');
    field.precision = 'year';
    expect(sent()).to.eql(['2026']);
    await settled();
    field.precision = 'day';
    await settled();
    expect([sent(), typed()]).to.eql([['2026-03-01'], 'Mar 1, 2026']);
  });

  it('is refused without a precision, and the console names that attribute', async () => {
    const field = await dateForm('x-date-chooser', 'value="2026-03"');
    expect([field.value, typed(), sent()]).to.eql(['', '', ['']]);
    expect(reports().join()).to.match(/value="2026-03" makes no sense.*set precision/);
  });

  it('is refused if the month does not exist', async () => {
    expect((await months('value="2026-13"')).value).to.equal('');
    expect(reports().join()).to.match(/value="2026-13" makes no sense/);
  });
});

describe('typing a month or a year', () => {
  for (const [attributes, texts, shown] of [
    ['', ['3/2026', 'march 26', '2026-03', '2026-03-15'], 'Mar 2026'],
    ['locale="de" date-format="long"', ['3.26', 'marz 2026'], 'März 2026'],
    ['date-format="short"', ['3 2026'], '03/2026'],
    ['locale="ja"', ['2026/3'], '2026年3月'],
    ['pattern="yyyy.MM"', ['2026.3'], '2026.03'],
  ]) {
    it(`reads a month and writes it as ${shown}`, async () => {
      await months(attributes);
      for (const text of texts) {
        await enter(text);
        expect([typed(), sent()], text).to.eql([shown, ['2026-03']]);
      }
    });
  }

  it('reads a year of two digits', async () => {
    await years();
    await enter('26');
    expect([typed(), sent()]).to.eql(['2026', ['2026']]);
  });

  for (const [show, text, message] of [
    [months, '13/2026', /^Enter a month such as Dec \d{4}\.$/],
    [months, '2026', /^Enter a month/],
    [years, '202', /^Enter a year such as \d{4}\.$/],
  ]) {
    it(`keeps ${text}, and gives an example`, async () => {
      const field = await show();
      await enter(text);
      expect([typed(), sent(), field.validity.badInput]).to.eql([text, [], true]);
      expect(error()).to.match(message);
    });
  }

  it('allows the whole of a month that holds a limit, and names the limit as a month', async () => {
    const field = await months('min="2026-03-15" max="2026"');
    for (const [value, message] of [
      ['2026-02', 'Choose Mar 2026 or later.'],
      ['2026-03', ''],
      ['2026-12', ''],
      ['2027-01', 'Choose Dec 2026 or earlier.'],
    ]) {
      field.value = value;
      expect(field.validationMessage).to.equal(message);
    }
  });

  it('asks for a year when one is required', async () => {
    expect((await years('required')).validationMessage).to.equal('Choose a year.');
  });

  it('reports a pattern with a day, and uses the locale’s form', async () => {
    await months('value="2026-03" pattern="dd.MM.yyyy"');
    expect(typed()).to.equal('Mar 2026');
    expect(reports().join()).to.match(/does not suit the precision month.*MM\/yyyy/);
  });
});

describe('the grid of months', () => {
  it('chooses a month by a click, twice in a row', async () => {
    await months('value="2026-03"');
    const heard = hear('dateselect change');
    for (const name of ['July 2026', 'May 2026']) {
      await open();
      await click(cell(name));
    }
    expect([isOpen(), typed()]).to.eql([false, 'May 2026']);
    expect(heard).to.eql(['change 2026-07', 'dateselect 2026-07', 'change 2026-05', 'dateselect 2026-05']);
  });

  it('follows the keys of a grid', async () => {
    await months('value="2026-05"');
    await open();
    for (const [key, name] of [
      ['ArrowRight', 'June 2026'],
      ['Home', 'April 2026'],
      ['ArrowUp', 'January 2026'],
      ['ArrowLeft', 'December 2025'],
      ['ArrowDown', 'March 2026'],
      ['PageDown', 'March 2027'],
      ['Shift+PageUp', 'March 2017'],
      ['ArrowLeft', 'February 2017'],
      ['End', 'March 2017'],
    ]) {
      await press(key);
      expect([focusedName(), title()], key).to.eql([name, name.slice(-4)]);
    }
    await press('Enter');
    expect([sent(), isOpen()]).to.eql([['2017-03'], false]);
  });

  it('stays within the limits', async () => {
    await months('value="2026-05" min="2026-03-15" max="2026-10"');
    await open();
    expect(disabledCells()).to.eql(['Jan', 'Feb', 'Nov', 'Dec']);
    expect([button('Previous year').ariaDisabled, button('Next year').ariaDisabled]).to.eql(['true', 'true']);
    await press('PageDown', 'Space');
    expect(sent()).to.eql(['2026-10']);
  });

  it('disables the months that a range covers wholly, and those that the function names', async () => {
    const range = '<x-date-range from-date="2026-06-15" to-date="2026-08-15" disabled></x-date-range>';
    const field = await months('value="2026-05"', range);
    field.dayDisableFunction = ({ date }) => date === '2026-12';
    await open();
    expect(disabledCells()).to.eql(['Jul', 'Dec']);
  });

  it('goes to another year by its buttons and by its title', async () => {
    await months('value="2026-05"');
    const heard = hear('currentdateselect');
    await open();
    await click(button('Next year'));
    await click(button('2027'));
    await retype('1985');
    await press('Enter');
    expect([focusedName(), heard]).to.eql(['May 1985', ['currentdateselect 2027-01', 'currentdateselect 1985-01']]);
  });

  it('chooses this month, and clears it', async () => {
    await months();
    const now = new Date();
    await open();
    await click(button('This month'));
    expect(sent()).to.eql([`${now.getFullYear()}-${String(now.getMonth() + 1).padStart(2, '0')}`]);
    await open();
    await click(button('Clear'));
    expect(sent()).to.eql(['']);
  });

  it('passes axe', async () => {
    await months('value="2026-05" min="2026-03"');
    await open();
    await until(() => !inside($('#f'), '.panel').getAnimations().length);
    await expect($('form')).to.be.accessible();
  });
});

describe('the grid of years', () => {
  const calendar = (attributes) => dateForm('x-calendar', `precision="year" ${attributes}`);

  it('shows twelve years, and turns as the keys leave them', async () => {
    (await calendar('value="2026"')).focus();
    expect(title()).to.match(/^2016\s?–\s?2027$/);
    for (const [key, name] of [
      ['ArrowDown', '2029'],
      ['Home', '2028'],
      ['End', '2030'],
      ['PageUp', '2018'],
    ]) {
      await press(key);
      expect(focusedName(), key).to.equal(name);
    }
    await press('Enter');
    expect([sent(), all('[aria-selected=true]').map(textOf)]).to.eql([['2018'], ['2018']]);
    await expect($('form')).to.be.accessible();
  });

  for (const [value, key] of [
    ['0001', 'ArrowUp'],
    ['9999', 'PageDown'],
  ]) {
    it(`ends at ${value}`, async () => {
      (await calendar(`value="${value}"`)).focus();
      await press(key, 'Enter');
      expect([sent(), focusedName()]).to.eql([[value], value]);
    });
  }

  it('goes back to its markup on reset', async () => {
    await calendar('value="2026"');
    await click(cell('2020'));
    $('form').reset();
    expect(sent()).to.eql(['2026']);
  });
});

describe('a month that is typed without a separator', () => {
  for (const [locale, text, value] of [
    ['en-US', '032027', '2027-03'],
    ['en-US', '0327', '2027-03'],
    ['en-US', '202703', '2027-03'],
    ['en-US', '1327', ''],
    ['ja', '202703', '2027-03'],
    ['ja', '2703', '2027-03'],
    ['ja', '2012', ''],
  ]) {
    it(`is ${value || 'refused'} for ${text} in ${locale}`, async () => {
      const field = await months(`locale="${locale}"`);
      await enter(text);
      expect([field.value, field.validity.badInput]).to.eql([value, !value]);
    });
  }
});
