import { provide } from '../../../src/index.js';
import {
  $,
  $$,
  allInside,
  boxOf,
  click,
  dayTable,
  event,
  expect,
  focused,
  inside,
  listed,
  markup,
  mockServer,
  on,
  opener,
  pointAt,
  press,
  problems,
  record,
  reports,
  ROOMS,
  settled,
  show,
  textOf,
  until,
} from '../../support/day-table.js';

const labels = () => allInside('.label').map(textOf);

describe('x-day-table shows a day', () => {
  it('sets events at their times, and those that overlap side by side', async () => {
    await dayTable('', [
      event('A', '09:00', '11:00'),
      event('B', '10:00', '10:30'),
      event('C', '11:00', '11:15'),
      event('D', '11:15', '11:15'),
    ]);
    const [a, b, c, d] = [...'ABCD'].map(boxOf);
    expect(a.top).to.be.closeTo(pointAt(1)[1], 1);
    expect(a.bottom).to.be.closeTo(pointAt(3)[1], 1);
    expect(b.left).to.be.closeTo(a.right, 1);
    expect(c.width).to.be.closeTo(a.width * 2, 1);
    expect([d.width, Math.round(d.height)]).to.eql([c.width, Math.round(c.height)]);
  });

  it('takes JSON and expressions, and has a column for each resource and for what has none', async () => {
    provide({ plan: [event('A', '09:00', '10:00', { resourceId: '2' }), event('B', '09:00', '10:00')] });
    const table = await dayTable(`events="#{plan}" label="Rooms" editable ${ROOMS}`);
    expect(listed()).to.eql(['A, 09:00 – 10:00, Blue', 'B, 09:00 – 10:00, Unassigned']);
    expect(inside('.scroller').ariaLabel).to.equal('Rooms, Thursday, June 11, 2026');
    await expect(table).to.be.accessible();
    await table.deleteEvent('B');
    provide({ unrelated: 1 });
    await settled();
    expect(listed()).to.have.length(1);
    provide({ plan: [] });
    await until(() => textOf(inside('.status')) === 'No events');
  });

  it('cuts events at midnight, and lists those outside the hours', async () => {
    await dayTable('', [
      { name: 'Night', start: on('22:00', '2026-06-10'), end: on('09:00') },
      event('Dawn', '05:00', '08:00'),
      { name: 'Party', start: new Date('2026-06-11T20:00Z'), end: on('02:00', '2026-06-12') },
      { name: 'Fair', start: '2026-06-11' },
      { name: 'Yesterday', start: '2026-06-10' },
    ]);
    expect(boxOf('Night').top).to.be.closeTo(pointAt(0)[1], 1);
    expect(allInside('.shelf').map(textOf)).to.eql([
      'All day Fair All day',
      'Earlier Dawn 05:00 – 08:00',
      'Later Party Jun 11, 2026 22:00 – Jun 12, 2026 02:00',
    ]);
    expect(opener('Yesterday')).to.equal(null);
  });

  it('shows the repeated hour twice and tells them apart, and leaves out the skipped one', async () => {
    const table = await dayTable('day="2026-10-25" start-time="01:00" end-time="04:00" locale="de"', [
      { name: 'A', start: '2026-10-25T02:30+02:00', end: '2026-10-25T02:30+01:00' },
    ]);
    expect(labels()).to.eql(['01:00', '02:00 MESZ', '02:00 MEZ', '03:00']);
    expect(listed()).to.eql(['A, 02:30 MESZ – 02:30 MEZ']);
    table.day = '2026-03-29';
    await settled();
    expect(labels()).to.eql(['01:00', '03:00']);
  });

  it('labels by major-time-interval, runs past midnight, and scrolls to scroll-time once it shows', async () => {
    const table = await dayTable(
      'hidden start-time="20:00" end-time="08:00" major-time-interval="240" minor-time-interval="10" scroll-time="00:00"',
    );
    table.hidden = false;
    expect(labels()).to.eql(['20:00', '00:00', '04:00']);
    await until(() => Math.abs(pointAt(4, 0, 12)[1] - inside('.scroller').getBoundingClientRect().top) < 2);
  });

  it('goes from day to day, and has a line for now only today, in its zone', async () => {
    const table = await dayTable('time-zone="Pacific/Kiritimati" start-time="00:00" end-time="24:00" day="2020-02-28"');
    const heard = record(table, 'daychange');
    await click(inside('[aria-label="Next day"]'));
    expect([table.day, inside('.now')]).to.eql(['2020-02-29', null]);
    await click(inside('[aria-label="Previous day"]'));
    await click(inside('.today'));
    const there = new Date(Date.now() + 14 * 3_600_000);
    expect([table.day, heard.length]).to.eql([there.toISOString().slice(0, 10), 3]);
    expect(inside('.now').getBoundingClientRect().top).to.be.closeTo(pointAt((+there / 3_600_000) % 24, 0, 24)[1], 3);
  });

  it('stamps the event template, whose links work and whose data stays text', async () => {
    const template = '<template slot="event"><b>#{talk.name}</b> #{eventTime} <a href="#more">More</a></template>';
    const table = await dayTable(
      'event-var="talk" editable event-style="font-style: italic" time-scale-class="hours"',
      [event('<i>#{1}', '09:00', '10:00')],
      template,
    );
    const heard = record(table, 'eventclick');
    expect(textOf(table)).to.equal('<i>#{1} 09:00 – 10:00 More');
    expect(getComputedStyle($('b')).fontStyle).to.equal('italic');
    expect([...inside('.hours .gutter').part]).to.eql(['time-scale', 'hours']);
    await expect(table).to.be.accessible();
    $('a').addEventListener('click', (click) => (heard.push('link'), click.preventDefault()));
    await click('a');
    await click('b');
    expect(heard).to.eql(['link', 'eventclick']);
    await table.deleteEvent(table.getEvents()[0]);
    expect($$('b')).to.eql([]);
  });

  it('shows each event’s content once in a copy of the page, as Turbo keeps for Back', async () => {
    const events = JSON.stringify([event('A', '09:00', '10:00')]);
    const table = await dayTable(`events='${events}'`, undefined, '<template slot="event">#{event.name};</template>');
    const copy = await show(table.outerHTML);
    expect(textOf(copy)).to.equal('A;');
  });

  it('keeps text readable on any colour, in both schemes', async () => {
    const paint = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    const luminance = (...layers) => {
      for (const layer of layers) Object.assign(paint, { fillStyle: layer }).fillRect(0, 0, 1, 1);
      const [r, g, b] = [...paint.getImageData(0, 0, 1, 1).data].map((each) => ((each / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    const colours = ['black', 'white', 'yellow', '#777', 'transparent', 'currentcolor', undefined];
    for (const scheme of ['light', 'dark']) {
      const events = colours.map((color, at) => event(`E${at}`, '09:00', '10:00', { color }));
      const table = await dayTable('default-event-color="red"', events, '', `:root { color-scheme: ${scheme} }`);
      for (const { color, backgroundColor } of allInside('.card').map((card) => getComputedStyle(card))) {
        const both = [luminance(color), luminance(getComputedStyle(table).backgroundColor, backgroundColor)];
        expect(Math.max(...both) / Math.min(...both)).to.be.above(4.5);
      }
      expect(getComputedStyle(allInside('.card').at(-1), '::before').borderLeftColor).to.equal('rgb(255, 0, 0)');
    }
  });

  it('names each mistake of the author, and shows the rest', async () => {
    await dayTable('time-zone="Mars" time-pattern="yyyy"', [
      null,
      { name: 'Bad', start: 'soon' },
      event('Back', '10:00', '09:00'),
      event('A', '09:00', '10:00', { color: 'nice' }),
      event('A', '11:00', '12:00'),
    ]);
    const told = reports().join('\n');
    for (const words of [
      'time-zone="Mars"',
      'must have an hour',
      'start is soon',
      'ends before',
      '"nice" is not',
      'two events',
    ])
      expect(told).to.contain(words);
    expect(listed()).to.have.length(2);
  });

  it('is read-only without editable, where Enter still fires eventclick', async () => {
    const table = await dayTable('', [event('A', '09:00', '10:00')]);
    const heard = record(table, 'eventclick');
    opener('A').focus();
    await press('Enter');
    expect([heard, inside('.editor'), inside('.grip'), inside('.create')]).to.eql([['eventclick'], null, null, null]);
  });

  it('scrolls its columns within a narrow page', async () => {
    const resources = JSON.stringify([1, 2, 3, 4].map((id) => ({ id })));
    const box = await show(`<div>${markup(`editable resources='${resources}'`)}</div>`, 'div { width: 343px }');
    expect(box.scrollWidth).to.equal(343);
    expect(inside('.scroller').scrollWidth).to.be.above(500);
  });
});

describe('x-day-table with src', () => {
  it('asks for each day, and drops a late answer', async () => {
    const server = mockServer();
    const table = await dayTable(`src="${server.url}"`);
    const first = await server.next();
    expect(Object.fromEntries(first.query)).to.eql({
      day: '2026-06-11',
      from: '2026-06-11T00:00:00+02:00',
      to: '2026-06-12T00:00:00+02:00',
      timeZone: 'Europe/Berlin',
    });
    expect(table.matches(':state(loading)')).to.be.true;
    await click(inside('[aria-label="Next day"]'));
    await (await server.next()).json({ events: [{ name: 'New', start: on('09:00', '2026-06-12') }] });
    await until(() => opener('New'));
    await first.json([{ name: 'Late', start: on('09:00', '2026-06-12') }]);
    await settled();
    expect(listed()).to.eql(['New, 09:00 – 10:00']);
  });

  it('keeps the digits of a long id', async () => {
    const server = mockServer();
    const table = await dayTable(`src="${server.url}"`);
    await (await server.next()).reply(`[{"id":9007199254740993,"name":"A","start":"${on('09:00')}"}]`);
    await until(() => listed().length);
    expect(table.getEvents()[0].id).to.equal('9007199254740993');
  });

  it('says that a load failed, and tries again', async () => {
    const server = mockServer();
    await dayTable(`src="${server.url}"`);
    await (await server.next()).reply('', { status: 503 });
    await until(() => problems().length);
    expect([problems(), textOf(inside('.status'))]).to.eql([['The events could not be loaded.'], '']);
    expect(reports()[0]).to.contain('status 503');
    expect(document.querySelector('x-day-table').matches(':state(error)')).to.be.true;
    await click(inside('.problem button'));
    await (await server.next()).json([event('A', '09:00', '10:00')]);
    await until(() => opener('A'));
    expect([problems(), focused().className.split(' ')[0]]).to.eql([[], 'scroller']);
  });

  it('keeps a change that was made while refresh() was loading', async () => {
    const server = mockServer();
    const table = await dayTable(`src="${server.url}"`);
    await (await server.next()).json([event('A', '09:00', '10:00')]);
    await until(() => opener('A'));
    table.refresh();
    const stale = await server.next();
    await table.updateEvent({ id: 'A', end: on('11:00') });
    await stale.json([event('A', '09:00', '10:00'), event('B', '12:00', '13:00')]);
    await until(() => opener('B'));
    expect(listed()[0]).to.equal('A, 09:00 – 11:00');
  });
});
