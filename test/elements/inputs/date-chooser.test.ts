import { focusedElement } from '../../../src/core/dom/dom.js';
import {
  $,
  boxOf,
  click,
  clickAt,
  expect,
  frame,
  inside,
  mockServer,
  press,
  record,
  settled,
  show,
  type,
  until,
} from '../../support/popups.js';
import {
  button,
  cell,
  dateForm,
  error,
  focusedDay,
  focusedName,
  hear,
  isOpen,
  open,
  title,
  typed,
} from './calendar-helpers.js';
import { fieldContract, retype, sent } from './contract.js';

const values = {
  first: { attribute: 'value="2024-03-05"', value: '2024-03-05', sent: ['2024-03-05'] },
  second: { attribute: 'value="2024-03-06"', value: '2024-03-06', sent: ['2024-03-06'] },
};
fieldContract('x-date-chooser', { ...values, attributes: 'locale="en-US"', edit: () => retype('3/6/2024') });
fieldContract('x-calendar', {
  ...values,
  title: 'x-calendar with a popup',
  attributes: 'popup',
  edit: async (field) => (await press('Alt+ArrowDown'), isOpen(field) && press('ArrowRight', 'Enter')),
});

const chooser = (attributes, children) => dateForm('x-date-chooser', attributes, children);
const march = (attributes = '') => chooser(`value="2024-03-05" ${attributes}`);
const enter = async (text) => ($('#f').focus(), await retype(text), await press('Tab'));

describe('typing into x-date-chooser', () => {
  it('takes the locale’s spellings and ISO, and writes them its own way', async () => {
    await chooser('locale="de" date-format="long"');
    for (const text of ['5.3.24', '5 marz 2024', '2024-03-05']) {
      await enter(text);
      expect([typed(), sent()], text).to.eql(['5. März 2024', ['2024-03-05']]);
    }
  });

  for (const [text, message] of [
    ['31.02.2026', 'There is no day 31 in February 2026.'],
    ['29.2.25', 'There is no day 29 in February 2025.'],
    ['2026-04-31', 'There is no day 31 in April 2026.'],
  ]) {
    it(`says that the day of ${text} does not exist`, async () => {
      const field = await chooser('date-pattern="dd.MM.yyyy"');
      await enter(text);
      expect([error(), sent(), field.validity.badInput]).to.eql([message, [], true]);
    });
  }

  it('leaves what it cannot read on screen, says the form, and submits nothing', async () => {
    const field = await march('date-pattern="dd.MM.yyyy" current-date="2024-03-01"');
    await enter('02.31.2024');
    await click('#save');
    expect([typed(), sent(), field.validity.badInput, field.submits]).to.eql(['02.31.2024', [], true, []]);
    expect(error()).to.match(/^Enter a date such as 25\.12\.\d{4}\.$/);
    await open();
    await click(cell('2024-03-12'));
    expect([typed(), sent(), error()]).to.eql(['12.03.2024', ['2024-03-12'], '']);
  });

  it('says why a day cannot be had', async () => {
    const field = await chooser(
      'min="2024-03-01" max="2024-03-31"',
      '<x-date-range from-date="2024-03-29" to-date="2024-03-29" title="Good Friday" disabled></x-date-range>',
    );
    field.dayDisableFunction = ({ weekday }) => weekday === 0;
    for (const [text, flag, message] of [
      ['2/29/24', 'rangeUnderflow', 'Choose Mar 1, 2024 or later.'],
      ['4/1/24', 'rangeOverflow', 'Choose Mar 31, 2024 or earlier.'],
      ['3/29/24', 'stepMismatch', 'Mar 29, 2024 is not available: Good Friday'],
      ['3/3/24', 'stepMismatch', 'Mar 3, 2024 is not available.'],
      ['3/4/24', 'valid', ''],
    ]) {
      await enter(text);
      expect([field.validity[flag], error()], text).to.eql([true, message]);
    }
  });

  it('asks the server about a typed day, but not about the one it rendered', async () => {
    const server = mockServer();
    const field = await march(`src="${server.url}"`);
    field.focus();
    await retype('7/4/24');
    await press('Tab');
    const request = await server.next();
    await request.json([{ date: '2024-07-04', disabled: true, title: 'Holiday' }]);
    await until(error);
    expect([request.query.get('from'), error()]).to.eql(['2024-06-30', 'Jul 4, 2024 is not available: Holiday']);
  });

  it('keeps 1900 under a short year until another year is typed', async () => {
    const field = await chooser('value="1900-01-15" pattern="MM/dd/yy" two-digit-year-start="1950"');
    await open();
    expect(title()).to.equal('January 1900');
    await press('Escape', 'Shift+Tab', 'End', 'Backspace', '0', 'Tab');
    expect([typed(), field.value]).to.eql(['01/15/00', '1900-01-15']);
    await enter('1/15/49');
    expect(field.value).to.equal('2049-01-15');
  });

  it('keeps a time that the pattern hides only with keep-time', async () => {
    const field = await chooser('value="2024-03-05T08:30" keep-time');
    await enter('3/6/24');
    expect(field.value).to.equal('2024-03-06T08:30');
    field.keepTime = undefined;
    await enter('3/7/24');
    expect(field.value).to.equal('2024-03-07');
  });

  it('shows an instant as the time in its zone, and gives a typed day the default time', async () => {
    const field = await chooser('value="2024-03-05T20:00:00Z" time-zone="Asia/Dhaka" pattern="d.M.y HH:mm"');
    expect(typed()).to.equal('6.3.2024 02:00');
    await enter('7.3.24');
    expect(field.value).to.equal('2024-03-07T12:00');
  });

  it('can be turned off, and so can the text field', async () => {
    const field = await march('enable-manual-input="false"');
    await type(field, '1');
    await click(inside(field, '.typed'));
    await press('ArrowRight', 'Enter');
    expect([field.typingAllowed, typed()]).to.eql([false, 'Mar 6, 2024']);
    field.showInput = false;
    await settled();
    field.focus();
    await press('Enter', 'ArrowRight', 'Enter');
    expect([inside(field, '.typed'), focusedName(), field.value]).to.eql([null, 'Day', '2024-03-07']);
  });
});

describe('the popup of x-date-chooser', () => {
  it('follows the date picker dialog pattern', async () => {
    const field = await march();
    field.focus();
    await press('Tab');
    expect([focusedName(), focusedElement().ariaHasPopup]).to.eql(['Change date, Mar 5, 2024', 'dialog']);
    await press('Space');
    const { role, ariaModal, ariaLabel } = inside(field, ':popover-open');
    expect([role, ariaModal, ariaLabel, focusedDay()]).to.eql(['dialog', 'true', 'Day', '2024-03-05']);
    await expect(field).to.be.accessible();
    const round = [];
    for (let stop = 0; stop < 6; stop++) round.push((await press('Tab'), focusedName()));
    expect(round).to.eql(['Today', 'Clear', 'March 2024', 'Previous month', 'Next month', 'Tuesday, March 5, 2024']);
    await press('Shift+Tab', 'Enter');
    expect([title(), focusedName()]).to.eql(['April 2024', 'Next month']);
    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab');
    expect(focusedName()).to.equal('Clear');
    await press('Escape');
    expect([isOpen(), focusedName()]).to.eql([false, 'Change date, Mar 5, 2024']);
    await press('Enter', 'ArrowDown', 'Enter');
    await frame();
    expect([isOpen(), focusedName(), field.submits]).to.eql([false, 'Change date, Mar 12, 2024', []]);
  });

  it('opens on the day that is half typed, and gives the focus back to the text', async () => {
    const field = await chooser();
    await type(field, '7/4/1976');
    await press('ArrowDown');
    expect(focusedDay()).to.equal('1976-07-04');
    await press('ArrowRight', 'Enter');
    expect([typed(), focusedElement().localName]).to.eql(['Jul 5, 1976', 'input']);
  });

  it('closes on its button, a click outside, a move of the focus, and when it is disabled', async () => {
    const field = await march();
    for (const close of [
      open,
      () => clickAt([700, 500]),
      () => $('#save').focus(),
      () => field.hidePopup(),
      () => (field.disabled = true),
    ]) {
      field.showPopup();
      await frame();
      expect([isOpen(), field.matches(':state(open)')]).to.eql([true, true]);
      await close();
      await settled();
      expect([isOpen(), field.matches(':state(open)')], `${close}`).to.eql([false, false]);
    }
  });

  it('holds a choice back for Apply', async () => {
    const field = await march('show-apply-button');
    const heard = hear('dateselect change');
    await open();
    await press('ArrowRight', 'Enter', 'Escape');
    await open();
    await press('ArrowLeft', 'Enter');
    expect([isOpen(), field.value, cell('2024-03-04').ariaSelected]).to.eql([true, '2024-03-05', 'true']);
    await click(button('Apply'));
    expect([isOpen(), heard]).to.eql([false, ['dateselect 2024-03-06', 'dateselect 2024-03-04', 'change 2024-03-04']]);
  });

  it('stays open for the time, and Escape closes an editor first', async () => {
    const field = await march('pattern="yyyy-MM-dd HH:mm"');
    await open();
    await click(cell('2024-03-06'));
    await click(button('Change time'));
    await press('PageUp', 'Enter', 'Enter', 'ArrowUp', 'Escape');
    await frame();
    expect([isOpen(), typed(), field.submits]).to.eql([true, '2024-03-06 22:00', []]);
    await click(button('Done'));
    expect(isOpen()).to.be.false;
  });

  const markup = '<x-date-chooser id="f" lang="en-US" label="Day" value="2024-03-05"></x-date-chooser>';

  it('is whole and takes clicks in a small transformed modal, which outlasts its Escape', async () => {
    const dialog = await show(
      `<dialog>${markup}</dialog>`,
      'dialog { margin: 0; overflow: hidden; transform: translate(40px, 20px) }',
    );
    dialog.showModal();
    await open();
    await frame();
    expect(boxOf(inside('#f', '.panel')).top - boxOf('#f').bottom).to.be.closeTo(4, 1);
    await click(cell('2024-03-28'));
    await open();
    await press('Escape');
    expect([$('#f').value, isOpen(), dialog.open]).to.eql(['2024-03-28', false, true]);
  });

  it('keeps the focus and stays open in a label', async () => {
    await show(`<label>Day ${markup}</label>`);
    await open();
    await click(inside('#f', 'th'));
    expect(isOpen()).to.be.true;
    await click(button('Next month'));
    expect([title(), focusedName()]).to.eql(['April 2024', 'Next month']);
    await click(cell('2024-04-09'));
    expect([isOpen(), focusedName()]).to.eql([false, 'Change date, Apr 9, 2024']);
  });

  it('keeps its clicks and keys from the table around it', async () => {
    const table = await show(`<x-data-table row-key="id" page-size="1" value='[{"id":1},{"id":2}]'>
      <x-single-row-selection></x-single-row-selection><x-column header="Day"><template>${markup}</template></x-column></x-data-table>`);
    await until(() => $('td x-date-chooser')?.hasUpdated);
    const field = $('td x-date-chooser');
    await open(field);
    const heard = record(table, 'rowclick');
    await click(inside(field, '.turn'));
    await press('PageDown', 'Tab', 'Tab', 'PageDown', 'Escape');
    expect([heard, table.pageIndex, focusedName()]).to.eql([[], 0, 'Change date, Mar 5, 2024']);
    await press('Enter');
    await click(cell('2024-03-28', field));
    expect(field.value).to.equal('2024-03-28');
  });

  it('listens to the page only while it is open and attached', async () => {
    const field = await march();
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    let held = [];
    const isPage = (target) => target === window || target === document || target === visualViewport;
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      if (isPage(this)) held.push([this, type, listener]);
      add.call(this, type, listener, options);
    };
    EventTarget.prototype.removeEventListener = function (type, listener, options) {
      held = held.filter((each) => [this, type, listener].some((item, at) => item !== each[at]));
      remove.call(this, type, listener, options);
    };
    try {
      for (const end of [() => field.hidePopup(), () => field.remove()]) {
        field.showPopup();
        expect(held.map(([, type]) => type)).to.include.members(['scroll', 'resize', 'keydown']);
        end();
        expect(held).to.eql([]);
      }
    } finally {
      Object.assign(EventTarget.prototype, { addEventListener: add, removeEventListener: remove });
    }
    $('form').prepend(field);
    await open();
    expect(focusedDay()).to.equal('2024-03-05');
  });
});
