import { Hono } from 'hono';
import { instantOf, readInstant } from '../../../src/data/instants.js';
import { momentAt, readIso } from '../../../src/data/formats/iso.js';

interface Booking {
  id: string;
  name: string;
  description?: string;
  start: number;
  end: number;
  resourceId: string;
}

const ZONE = 'Europe/Berlin';
const MAX_BOOKINGS = 5000;
const MAX_DAYS = 7;

const ROOMS = [
  { id: 'atrium', name: 'Atrium' },
  { id: 'library', name: 'Library' },
  { id: 'studio', name: 'Studio' },
];

/** What each day starts with. */
const USUAL = [
  ['Stand-up', '09:00', '09:15', 'atrium'],
  ['Design review', '10:00', '11:30', 'atrium', 'Bring the new booking flow.'],
  ['Team lunch', '12:30', '13:30', 'atrium'],
  ['Interview', '08:30', '09:30', 'library'],
  ['Reading group', '11:00', '12:00', 'library'],
  ['Podcast', '09:30', '12:15', 'studio', 'Episode 12, with two guests.'],
  ['Cleaning', '05:30', '06:30', 'studio'],
  ['Film night', '20:30', '23:00', 'atrium'],
] as const;

/** Rooms that anyone may book, though not twice at once. */
export function bookingRoutes(): Hono {
  const bookings = new Map<string, Booking>();
  const filled = new Set<string>();
  let count = 0;

  function fill(date: string): void {
    if (filled.has(date) || bookings.size > MAX_BOOKINGS) return;
    filled.add(date);
    for (const [name, from, to, resourceId, description] of USUAL) {
      const [start, end] = [from, to].map((time) => readInstant(`${date}T${time}`, ZONE)!) as [number, number];
      const id = String(++count);
      bookings.set(id, { id, name, description, start, end, resourceId });
    }
  }

  const during = (start: number, end: number): Booking[] =>
    [...bookings.values()].filter((each) => each.start < end && each.end > start);

  return new Hono()
    .get('/day-table/bookings', (c) => {
      const day = readIso(c.req.query('day') ?? '', ZONE)?.day;
      if (!day) return c.text('Give a day, such as ?day=2025-12-31.', 400);
      fill(day.toString());
      return c.json(during(instantOf({ day }, ZONE), instantOf({ day: day.add({ days: 1 }) }, ZONE)));
    })
    .post('/day-table/bookings', async (c) => {
      const fields = await c.req.formData();
      const field = (name: string): string => String(fields.get(`event${name}`) ?? '').slice(0, 2000);
      const refuse = (message: string): Response => c.json({ message }, 422);
      const adds = field('Change') === 'add';
      if (!adds && !bookings.has(field('Id'))) return refuse('Someone has deleted this booking.');
      if (field('Change') === 'delete') return (bookings.delete(field('Id')), c.body(null, 204));

      const [start, end] = [readInstant(field('Start'), ZONE), readInstant(field('End'), ZONE)];
      const room = ROOMS.find(({ id }) => id === field('ResourceId'));
      if (!room || start === undefined || end === undefined || end <= start) return refuse('Choose a room and a time.');
      if (adds && bookings.size > MAX_BOOKINGS) return refuse('The demo is full.');
      const [first, last] = [momentAt(start, ZONE).day, momentAt(end, ZONE).day];
      if (last.compare(first) > MAX_DAYS) return refuse('A booking can last a week at most.');
      // A day that nobody has viewed yet must get its usual bookings before this one is compared with them.
      for (let day = first; day.compare(last) <= 0; day = day.add({ days: 1 })) fill(day.toString());
      const id = adds ? String(++count) : field('Id');
      const rival = during(start, end).find((each) => each.resourceId === room.id && each.id !== id);
      if (rival) return refuse(`The ${room.name} is booked for “${rival.name || 'Untitled'}” then.`);
      bookings.set(id, { id, name: field('Name'), description: field('Description'), start, end, resourceId: room.id });
      return c.json({ event: { id } });
    });
}
