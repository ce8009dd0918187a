import { sendMouse } from '@web/test-runner-commands';
import {
  $,
  click,
  dayTable,
  event,
  expect,
  field,
  fill,
  focused,
  grab,
  inside,
  listed,
  markup,
  moveTo,
  on,
  opener,
  pointAt,
  press,
  problems,
  record,
  release,
  ROOMS,
  said,
  settled,
  show,
  textOf,
  until,
} from '../../support/day-table.js';

const meeting = (more) =>
  Object.freeze([Object.freeze(event('A', '09:00', '10:00', { resourceId: 1, own: 7, ...more }))]);
const editable = (attributes = '', more) => dayTable(`${attributes} editable ${ROOMS}`, meeting(more));
const fault = () => textOf(inside('.fault:not(:empty)'));
const clickAt = async (position) => (await sendMouse({ type: 'click', position }), settled());

describe('x-day-table by mouse', () => {
  it('moves an event to another time and resource, leaving the author’s objects alone', async () => {
    const table = await editable();
    const heard = [];
    for (const type of ['beforeeventchange', 'eventchange', 'eventclick'])
      table.addEventListener(type, ({ detail }) => heard.push([type, detail]));
    await grab(pointAt(1.5));
    await moveTo(pointAt(3.03, 1));
    expect(textOf(inside('.draft'))).to.equal('A 10:30 – 11:30');
    await release();
    expect(listed()).to.eql(['A, 10:30 – 11:30, Blue']);
    const moved = { ...meeting()[0], start: on('10:30:00+02:00'), end: on('11:30:00+02:00'), resourceId: 2 };
    const detail = { change: 'update', event: moved, oldEvent: meeting()[0] };
    expect(heard).to.eql([
      ['beforeeventchange', detail],
      ['eventchange', detail],
    ]);
    expect([table.events, table.getEvents()]).to.eql([meeting(), [moved]]);
    await said('A was changed: 10:30 – 11:30, Blue.');
  });

  it('resizes at both edges, and no further than one step', async () => {
    await editable();
    await grab(pointAt(1.96));
    await release(pointAt(3));
    expect(listed()).to.eql(['A, 09:00 – 11:00, Red']);
    await grab(pointAt(1.04));
    await release(pointAt(5));
    expect(listed()).to.eql(['A, 10:45 – 11:00, Red']);
  });

  it('cancels by Escape, by beforeeventchange, and for an event that is not editable', async () => {
    const table = await editable();
    await grab(pointAt(1.5));
    await moveTo(pointAt(3));
    await press('Escape');
    await release();
    await said('Nothing was changed.');
    table.addEventListener(
      'beforeeventchange',
      (change) => ((change.detail.message = 'Lunch.'), change.preventDefault()),
      { once: true },
    );
    await grab(pointAt(1.5));
    await release(pointAt(4));
    expect(problems()).to.eql(['The change to “A” was not saved. Lunch.']);
    table.events = meeting({ editable: false });
    await grab(pointAt(1.5));
    await release(pointAt(1.9));
    expect([listed(), inside('.editor')]).to.eql([['A, 09:00 – 10:00, Red'], null]);
  });

  it('scrolls while the pointer rests at the edge', async () => {
    await editable('end-time="18:00"');
    const scroller = inside('.scroller');
    await grab(pointAt(1.5, 0, 10));
    await moveTo([200, scroller.getBoundingClientRect().bottom - 5]);
    await until(() => textOf(inside('.draft')) === 'A 17:30 – 18:30');
    await release();
    expect(listed()).to.eql(['A, 17:30 – 18:30, Red']);
  });

  it('creates by a drag upwards, or by a click, but not by the click that closes the editor', async () => {
    await editable();
    await grab(pointAt(3.9, 1));
    await release(pointAt(2.6, 1));
    await fill('name', 'B');
    await press('Enter');
    expect([listed()[1], focused()]).to.eql(['B, 10:30 – 12:00, Blue', opener('B')]);
    await clickAt(pointAt(4.1));
    expect([field('start-time').value, field('end-time').value]).to.eql(['12:00', '13:00']);
    await clickAt(pointAt(0.2));
    expect([inside('.editor'), listed().length]).to.eql([null, 2]);
  });
});

describe('x-day-table by keyboard', () => {
  it('picks up, moves, resizes and drops, saying each step and keeping the focus', async () => {
    const table = await editable();
    inside('.create').focus();
    await press('Tab', 'Tab', 'Space');
    await said('A is picked up.');
    await press('ArrowDown', 'ArrowDown', 'ArrowUp', 'Shift+ArrowDown', 'ArrowRight', 'ArrowRight');
    await said('09:15 – 10:30, Blue');
    await expect(table).to.be.accessible();
    await press('Space');
    expect([listed(), focused(), inside('.editor')]).to.eql([['A, 09:15 – 10:30, Blue'], opener('A'), null]);
    await press('Space', 'ArrowDown', 'Escape', 'Space', 'ArrowDown', 'Shift+Tab');
    expect([listed(), inside('.draft')]).to.eql([['A, 09:15 – 10:30, Blue'], null]);
  });

  it('follows right-to-left text, as the pointer does', async () => {
    await editable('dir="rtl"');
    expect(pointAt(0, 1)[0]).to.be.below(pointAt(0, 0)[0]);
    opener('A').focus();
    await press('Space', 'ArrowLeft', 'Enter');
    expect(listed()).to.eql(['A, 09:00 – 10:00, Blue']);
    await grab(pointAt(1.5, 1));
    await release(pointAt(1.5, 0));
    expect(listed()).to.eql(['A, 09:00 – 10:00, Red']);
  });

  it('steps through the repeated hour', async () => {
    const table = await dayTable('editable day="2026-10-25" start-time="00:00" minor-time-interval="60"', [
      { name: 'A', start: '2026-10-25T02:00' },
    ]);
    opener('A').focus();
    await press('Space', 'ArrowDown', 'Enter');
    expect(table.getEvents()).to.eql([
      { name: 'A', start: '2026-10-25T02:00:00+01:00', end: '2026-10-25T03:00:00+01:00' },
    ]);
  });
});

describe('the editor of x-day-table', () => {
  it('is a dialog that holds Tab, edits, gives the focus back and deletes', async () => {
    const table = await editable('', { start: on('09:00:30') });
    opener('A').focus();
    await press('Enter');
    expect(focused()).to.equal(field('name'));
    await expect(table).to.be.accessible();
    await press('Shift+Tab');
    expect(textOf(focused())).to.equal('Save');
    await fill('end-time', '1130');
    await press('Tab', 'ArrowDown');
    await fill('description', 'Two words');
    await click(inside('.save'));
    expect(table.getEvents()[0]).to.include({
      start: on('09:00:30+02:00'),
      end: on('11:30:00+02:00'),
      resourceId: 2,
      description: 'Two words',
      own: 7,
    });
    expect(focused()).to.equal(opener('A'));
    await press('Enter', 'Escape');
    expect([inside('.editor'), focused()]).to.eql([null, opener('A')]);
    await press('Enter');
    await click(inside('.delete'));
    await said('A was deleted.');
    expect([listed(), focused()]).to.eql([[], inside('.scroller')]);
  });

  it('says what is wrong with a time, and keeps what was typed through a press outside', async () => {
    const table = await editable();
    await click(inside('.create'));
    const refuses = async (name, typed, message, at = name) => {
      await fill(name, typed);
      await press('Enter');
      expect([fault(), focused().name, focused().ariaInvalid]).to.eql([message, at, 'true']);
    };
    await refuses('end-time', 'soon', 'Enter a time, such as 14:30.');
    await refuses('end-time', '7', 'The end must be after the start.');
    await refuses('start-date', '2/30/2026', 'There is no day 30 in February 2026.');
    await refuses('start-date', '30/2/2026', `Enter a date, such as Dec 25, ${new Date().getFullYear()}.`);
    await fill('start-date', '3/29/2026');
    await refuses('start-time', '2:30', 'There is no 2:30 on this day, because the clocks go forward.');
    await expect(table).to.be.accessible();
    await click(inside('#title'));
    expect([field('start-time').value, field('end-date').value]).to.eql(['2:30', '3/29/2026']);
  });

  it('asks which is meant of a time that occurs twice', async () => {
    const table = await dayTable('editable day="2026-10-25"');
    await click(inside('.create'));
    await fill('start-time', '2:30');
    await fill('end-time', '2:15');
    await press('Tab', 'ArrowDown');
    expect(textOf(field('end-turn').selectedOptions[0])).to.equal('After the clocks change (GMT+1)');
    await click(inside('.save'));
    expect(table.getEvents()[0]).to.include({ start: '2026-10-25T02:30:00+02:00', end: '2026-10-25T02:15:00+01:00' });
  });

  it('is no part of a form around the table', async () => {
    const form = await show(`<form>${markup('editable')}<button>Send</button></form>`);
    const heard = record(form, 'input change submit');
    form.addEventListener('submit', (submit) => submit.preventDefault());
    await click(inside('.create'));
    await fill('name', 'B');
    expect([...new FormData(form)]).to.eql([]);
    await press('Enter');
    expect([heard, listed()]).to.eql([[], ['B, 08:00 – 09:00']]);
  });

  it('stays shut if eventclick is cancelled, or the table is disabled', async () => {
    const table = await editable('oneventclick="return false"');
    await click(opener('A'));
    table.removeAttribute('oneventclick');
    table.disabled = true;
    await click(opener('A'));
    expect(inside('.editor')).to.equal(null);
  });
});

describe('x-day-table from script', () => {
  it('adds, updates and deletes, and rejects what makes no sense', async () => {
    await editable();
    const table = $('x-day-table');
    expect(await table.addEvent(event('B', '11:00', '12:00', { resourceId: 2 }))).to.be.true;
    await table.updateEvent({ id: 'B', name: 'C' });
    await table.deleteEvent('A');
    expect(listed()).to.eql(['C, 11:00 – 12:00, Blue']);
    const calls = [
      table.addEvent({ start: 'soon' }),
      table.addEvent(event('B', '09:00', '10:00')),
      table.updateEvent({ id: 'B', end: on('07:00') }),
      table.deleteEvent('A'),
    ];
    const messages = (await Promise.allSettled(calls)).map(({ reason }) => reason.message);
    ['its start is soon', 'id "B" already', 'ends before', 'no event has the id "A"'].forEach((words, at) =>
      expect(messages[at]).to.contain(words),
    );
  });
});
