import { Hono } from 'hono';
import { readIso } from '../../../src/data/formats/iso.js';
import { weekdayOf } from '../../../src/data/formats/weeks.js';

/** More than any calendar shows at once. */
const MAX_DAYS = 400;

export const rooms = new Hono().get('/dates/rooms', (c) => {
  const [from, to] = ['from', 'to'].map((name) => readIso(c.req.query(name) ?? '', 'UTC')?.day);
  const length = from && to ? to.compare(from) + 1 : 0;
  if (!from || length < 1 || length > MAX_DAYS) return c.text(`Give from and to, at most ${MAX_DAYS} days apart.`, 400);
  const days = Array.from({ length }, (_, days) => from.add({ days }));
  return c.json(
    days.map((day) =>
      (day.day + day.month * 3) % 11 < 2
        ? { date: `${day}`, disabled: true, title: 'We are fully booked.' }
        : { date: `${day}`, data: { price: weekdayOf(day) > 4 ? 140 : 95 } },
    ),
  );
});
