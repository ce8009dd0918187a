import {
  click,
  dayTable,
  event,
  expect,
  field,
  fill,
  inside,
  listed,
  markup,
  mockServer,
  notice,
  on,
  opener,
  press,
  problems,
  record,
  ROOMS,
  settled,
  until,
} from '../../support/day-table.js';

const fieldsOf = ({ body }) => Object.fromEntries(new URLSearchParams(body));
const AT_FIRST = ['A, 09:00 – 10:00, Red'];

async function served(attributes = '') {
  const server = mockServer();
  const table = await dayTable(`editable url="${server.url}" ${ROOMS} ${attributes}`, [
    event('A', '09:00', '10:00', { resourceId: 1 }),
  ]);
  return { server, table };
}

async function stepDown(name) {
  opener(name).focus();
  await press('Space', 'ArrowDown', 'Enter');
}

describe('x-day-table with a server', () => {
  it('shows a change at once, sends it, and fires eventchange when it is accepted', async () => {
    const { server, table } = await served('action="book"');
    const heard = record(table, 'beforeeventchange begin success eventchange');
    await stepDown('A');
    const request = await server.next();
    expect(listed()).to.eql(['A, 09:15 – 10:15, Red']);
    expect([request.method, request.headers['x-ajax-action']]).to.eql(['POST', 'book']);
    expect(fieldsOf(request)).to.eql({
      eventChange: 'update',
      eventId: 'A',
      eventName: 'A',
      eventDescription: '',
      eventStart: on('09:15:00+02:00'),
      eventEnd: on('10:15:00+02:00'),
      eventResourceId: '1',
      eventColor: '',
    });
    await request.reply('', { status: 204 });
    await until(() => heard.length === 4);
    expect([heard, listed()]).to.eql([
      ['beforeeventchange', 'begin', 'success', 'eventchange'],
      ['A, 09:15 – 10:15, Red'],
    ]);
  });

  it('takes the id of a new event from the server, also for a change that was waiting', async () => {
    const { server, table } = await served();
    void table.addEvent({ name: 'B', start: on('11:00'), resourceId: 2 });
    await settled();
    await stepDown('B');
    const add = await server.next();
    expect(fieldsOf(add).eventChange).to.equal('add');
    await add.json({ event: { id: 42, color: 'teal' } });
    const update = await server.next();
    expect(fieldsOf(update)).to.include({ eventId: '42', eventColor: 'teal', eventStart: on('11:15:00+02:00') });
    await update.reply();
    const deleted = table.deleteEvent(42);
    await (await server.next()).reply();
    expect([await deleted, listed()]).to.eql([true, AT_FIRST]);
  });

  const REFUSALS = {
    'The room is taken.': (request) => request.json({ message: 'The room is taken.' }, { status: 422 }),
    'The server refused the change.': (request) => request.reply('<p>No</p>', { status: 422 }),
    'status 500.': (request) => request.reply('', { status: 500 }),
    'could not be reached.': (request) => request.reply('', { drop: true }),
    'Your session has expired.': (request) => request.reply('', { status: 401 }),
  };
  for (const [reason, refuse] of Object.entries(REFUSALS))
    it(`puts back a change and those behind it, and says: ${reason}`, async () => {
      const { server, table } = await served();
      const heard = record(table, 'eventchange');
      await stepDown('A');
      await stepDown('A');
      expect(listed()).to.eql(['A, 09:30 – 10:30, Red']);
      await refuse(await server.next());
      await until(() => problems().length);
      expect([listed(), heard, await server.count(), problems().length]).to.eql([AT_FIRST, [], 1, 1]);
      expect(problems()[0]).to.contain('The change to “A” was not saved.').and.contain(reason);
      expect(!!notice()).to.equal(reason.includes('expired'));
    });

  it('goes back only to the last accepted change, and still sends those of other events', async () => {
    const { server, table } = await served();
    const kept = Promise.all([
      table.updateEvent({ id: 'A', end: on('11:00') }),
      table.deleteEvent('A'),
      table.addEvent(event('B', '12:00', '13:00', { resourceId: 1 })),
    ]);
    for (const status of [200, 500, 200]) await (await server.next()).reply('', { status });
    expect([await kept, listed()]).to.eql([
      [true, false, true],
      ['A, 09:00 – 11:00, Red', 'B, 12:00 – 13:00, Red'],
    ]);
    await expect(table).to.be.accessible();
    await click(inside('.dismiss'));
    expect(problems()).to.eql([]);
  });

  it('keeps the editor open with the reason, and offers what was typed again if it was closed', async () => {
    const { server } = await served();
    await click(inside('.create'));
    await fill('name', 'Long thought');
    await press('Enter', 'Enter');
    await (await server.next()).json({ message: 'Taken.' }, { status: 422 });
    await until(() => problems().length);
    expect([problems(), field('name').value, listed(), await server.count()]).to.eql([
      ['Taken.'],
      'Long thought',
      AT_FIRST,
      1,
    ]);
    await press('Enter', 'Escape');
    // The event that is not saved yet is edited further.
    await press('Enter');
    await fill('name', 'Longer thought');
    await press('Enter', 'Escape');
    await (await server.next()).reply('', { status: 500 });
    await until(() => problems().length === 2);
    await click(inside('.problem:last-child button'));
    expect(field('name').value).to.equal('Longer thought');
    await press('Enter');
    const again = await server.next();
    expect(fieldsOf(again)).to.include({ eventChange: 'add', eventName: 'Longer thought' });
    await again.reply();
    await until(() => !inside('.editor'));
    expect(listed()).to.have.length(2);
  });

  it('takes the events of a reply that re-renders it, and keeps its template’s content', async () => {
    const server = mockServer();
    const template = '<template slot="event">#{event.name};</template>';
    const attributes = (events) => `id="plan" url="${server.url}" render="plan" events='${JSON.stringify(events)}'`;
    const a = event('A', '09:00', '10:00');
    const table = await dayTable(attributes([a]), undefined, template);
    const kept = table.addEvent({ name: 'B', start: on('11:00') });
    await (await server.next()).reply(markup(attributes([a, event('B', '11:00', '11:30')]), template));
    expect([await kept, listed(), table.textContent]).to.eql([true, ['A, 09:00 – 10:00', 'B, 11:00 – 11:30'], 'A;B;']);
  });

  it('keeps a change that was saved, though the reply lacks what was to be re-rendered', async () => {
    const { server, table } = await served('render="total"');
    const kept = table.deleteEvent('A');
    await (await server.next()).reply('<p>Saved</p>');
    expect([await kept, listed(), problems()]).to.eql([true, [], []]);
    expect(notice()).to.contain('“total” is missing');
  });
});
