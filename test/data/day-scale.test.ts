import { parseDate } from '@internationalized/date';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DayScale } from '../../src/data/day-scale.js';
import { momentAt } from '../../src/data/formats/iso.js';
import { instantsOf, MINUTE, readInstant, writeInstant } from '../../src/data/instants.js';
import { sideBySide } from '../../src/data/overlap.js';

const SEEDED = { seed: 9, numRuns: 200 };

/** Days, with their zones and their hours. */
const DAYS = [
  ['2026-06-11', 'Asia/Kathmandu', 24],
  ['2026-03-29', 'Europe/Berlin', 23],
  ['2026-10-25', 'Europe/Berlin', 25],
  ['2026-04-05', 'Australia/Lord_Howe', 24.5],
  ['2026-10-04', 'Australia/Lord_Howe', 23.5],
  // These change at midnight.
  ['2026-03-08', 'America/Havana', 23],
  ['2026-11-01', 'America/Havana', 25],
  ['2026-04-04', 'America/Santiago', 25],
  ['1969-07-20', 'America/New_York', 24],
];

const scaleOf = ([day, zone], more) =>
  new DayScale({ day: parseDate(day), zone, from: 0, to: 1440, major: 60, minor: 15, ...more });
const clockIn = (timeZone) => new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' }).format;
const labels = (day) =>
  scaleOf(day)
    .ticks.filter(({ major }) => major)
    .map(({ at }) => clockIn(day[1])(at));

const scales = fc
  .record({
    day: fc.constantFrom(...DAYS),
    from: fc.nat(47).map((half) => half * 30),
    to: fc.nat(48).map((half) => half * 30),
    major: fc.constantFrom(30, 60, 120),
    minor: fc.constantFrom(5, 15, 25, 60),
  })
  .map(({ day, ...options }) => ({ scale: scaleOf(day, options), zone: day[1], ...options }));
const shares = fc.double({ min: -0.5, max: 1.5, noNaN: true });
const near = (scale, share) => Math.round(scale.start + share * (scale.end - scale.start));

test('a day is as long as its clocks make it', () => {
  for (const day of DAYS) assert.equal((scaleOf(day).end - scaleOf(day).start) / MINUTE / 60, day[2], String(day));
});

test('the labels skip and repeat as the clocks do', () => {
  assert.deepEqual(labels(DAYS[1]).slice(0, 3), ['00:00', '01:00', '03:00']);
  assert.deepEqual(labels(DAYS[2]).slice(1, 5), ['01:00', '02:00', '02:00', '03:00']);
  assert.deepEqual(labels(DAYS[3]).slice(1, 4), ['01:00', '01:30', '02:00']);
  assert.deepEqual(labels(DAYS[4]).slice(1, 4), ['01:00', '02:30', '03:00']);
  assert.equal(labels(DAYS[5])[0], '01:00');
  assert.deepEqual(labels(DAYS[7]).slice(-2), ['23:00', '23:00']);
});

test('ticks are in order, leave no gap, and are on the grid of the clock', () =>
  fc.assert(
    fc.property(scales, ({ scale, zone, major, minor }) => {
      const clock = clockIn(zone);
      assert.equal(scale.ticks[0].at, scale.start);
      scale.ticks.forEach(({ at, major: isMajor }, index) => {
        const gap = (scale.ticks[index + 1]?.at ?? scale.end) - at;
        const [hour, minute] = clock(at).split(':').map(Number);
        assert.ok(gap > 0 && gap <= minor * MINUTE);
        if ((hour * 60 + minute) % major === 0) assert.ok(isMajor);
        if (!isMajor) assert.equal((hour * 60 + minute) % minor, 0);
      });
    }),
    SEEDED,
  ));

test('snapping finds the nearest place, and a step there and back returns', () =>
  fc.assert(
    fc.property(scales, shares, ({ scale }, share) => {
      const instant = near(scale, share);
      const snapped = scale.snap(instant);
      assert.ok(scale.ticks.every(({ at }) => Math.abs(at - instant) >= Math.abs(snapped - instant)));
      assert.equal(scale.snap(snapped), snapped);
      assert.equal(scale.next(scale.next(snapped), -1), snapped);
    }),
    SEEDED,
  ));

test('what is moved, resized or drawn still shows and has a length, and a move keeps that length', () =>
  fc.assert(
    fc.property(scales, shares, shares, shares, ({ scale }, one, other, target) => {
      const [start, end] = [near(scale, one), near(scale, other)].sort((a, b) => a - b);
      const shows = (span) => span.start < span.end && span.start < scale.end && span.end > scale.start;
      fc.pre(shows({ start, end }));
      const to = scale.snap(near(scale, target));
      const moved = scale.move({ start, end }, to);
      const [top, bottom] = ['start', 'end'].map((edge) => scale.resize({ start, end }, edge, to));
      assert.deepEqual([moved.end - moved.start, top.end, bottom.start], [end - start, end, start]);
      assert.ok([moved, top, bottom, scale.between(start, to)].every(shows));
    }),
    SEEDED,
  ));

test('an instant survives being written and read, and is among those of its time on the clock', () =>
  fc.assert(
    fc.property(scales, shares, ({ scale, zone }, share) => {
      const instant = near(scale, share);
      const written = writeInstant(instant, zone);
      assert.deepEqual([Date.parse(written), readInstant(written, 'Asia/Tokyo')], [instant, instant]);
      assert.ok(instantsOf(momentAt(instant, zone), zone).includes(instant));
    }),
    SEEDED,
  ));

test('what is no instant is not read as one', () => {
  for (const value of ['', '10:00', '2026-02-30', 'soon', null, {}, NaN, 1e18, new Date(NaN)])
    assert.equal(readInstant(value, 'UTC'), undefined);
});

test('events side by side never cover each other, in no more lanes than overlap at once, and leave none free', () => {
  const spans = fc.tuple(fc.nat(60), fc.nat(15)).map(([start, more]) => ({ start, end: start + 1 + more }));
  fc.assert(
    fc.property(fc.array(spans, { maxLength: 30, size: 'max' }), (items) => {
      const placed = sideBySide(Object.freeze(items));
      assert.equal(new Set(placed.map(({ item }) => item)).size, items.length);
      for (const each of placed) {
        const { item, lane, width, lanes } = each;
        const rivals = placed.filter(
          (other) => other !== each && other.item.start < item.end && item.start < other.item.end,
        );
        assert.ok(rivals.every((other) => other.lanes === lanes));
        assert.ok(rivals.every((other) => other.lane >= lane + width || other.lane + other.width <= lane));
        assert.ok(lane + width === lanes || rivals.some((other) => other.lane === lane + width));
        if (!rivals.length) assert.equal(lanes, 1);
      }
      const depths = items.map(({ start }) => items.filter((each) => each.start <= start && start < each.end).length);
      assert.equal(Math.max(0, ...placed.map(({ lanes }) => lanes)), Math.max(0, ...depths));
    }),
    SEEDED,
  );
});
