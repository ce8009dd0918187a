import { resetLocalTimeZone } from '@internationalized/date';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dateFormat } from '../../src/data/formats/date.js';

const LOCALES = ['en-US', 'de', 'fr', 'hi', 'ar', 'ar-EG', 'ja'];
const ZONES = ['Pacific/Kiritimati', 'Asia/Kathmandu', 'America/St_Johns', 'Pacific/Pago_Pago'];

const moments = (from, to) =>
  fc
    .date({ min: new Date(`${from}-01-01T00:00Z`), max: new Date(`${to}-12-31T23:59Z`), noInvalidDate: true })
    .map((date) => date.toISOString());

/** Each form, with the part of an ISO date-time that it holds. */
const FORMS = [
  ...['short', 'medium', 'long', 'full'].flatMap((dateStyle) => [
    [{ dateStyle }, 0, 10],
    [{ dateStyle, timeStyle: 'short' }, 0, 16],
  ]),
  [{ dateStyle: 'medium', timeStyle: 'medium' }, 0, 19],
  [{ timeStyle: 'short' }, 11, 16],
  [{ timeStyle: 'medium' }, 11, 19],
  ...['dd.MM.yyyy', 'M/d/y', 'yyyyMMdd', 'EEEE, d MMMM yyyy G', 'EEE MMM d yyyy', 'yyyy年M月d日', 'yyyy-DDD'].map(
    (pattern) => [{ pattern }, 0, 10],
  ),
  [{ pattern: "YYYY-'W'ww-u" }, 0, 10],
  [{ pattern: "d LLL yyyy 'at' h 'o''clock' mm a" }, 0, 16],
  [{ pattern: 'dd/MM/yyyy kk:mm z' }, 0, 16],
  [{ pattern: 'dd/MM/yyyy KK:mm a zzzz' }, 0, 16],
  [{ pattern: 'yyyyMMddHHmmssZ' }, 0, 19],
  [{ pattern: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX" }, 0, 23],
  [{ pattern: 'Hmm' }, 11, 16],
];

function roundTrips(options, [form, from, to], numRuns, years = ['0002', '9998']) {
  const { format, parse } = dateFormat({ ...options, ...form });
  const returns = (moment) => {
    const iso = moment.slice(from, to);
    assert.equal(parse(format(iso)), iso, `${format(iso)} with ${JSON.stringify({ ...options, ...form })}`);
  };
  fc.assert(fc.property(fc.oneof(moments(...years), moments(1950, 2049)), returns), { seed: 6, numRuns });
}

for (const locale of LOCALES) {
  test(`what is written in ${locale} is read back, in zones on both sides of UTC`, () => {
    for (const timeZone of ZONES) {
      for (const form of FORMS) roundTrips({ locale, timeZone }, form, 15);
      roundTrips({ locale, timeZone, twoDigitYearStart: 1950 }, [{ pattern: 'ddMMyy' }, 0, 10], 15, [1950, 2049]);
    }
  });
}

test('the zone of the process changes nothing', (t) => {
  const { TZ } = process.env;
  t.after(() => (TZ ? (process.env.TZ = TZ) : delete process.env.TZ, resetLocalTimeZone()));
  for (const [zone, offset] of [
    ['Asia/Dhaka', '+0600'],
    ['America/Los_Angeles', '-0800'],
  ]) {
    process.env.TZ = zone;
    resetLocalTimeZone();
    assert.equal(
      dateFormat({ locale: 'de', pattern: 'd.M. H:mm Z' }).format('2024-01-01T00:30'),
      `1.1. 0:30 ${offset}`,
    );
    for (const locale of LOCALES) for (const form of FORMS) roundTrips({ locale }, form, 5);
  }
});

test('the styles of other languages are read back too', () => {
  for (const locale of 'es pt ru pl cs fi hu tr el he fa th vi ko zh zh-TW bn my'.split(' '))
    for (const form of FORMS.slice(0, 11)) roundTrips({ locale }, form, 15);
});

test('patterns are written as Java writes them', () => {
  const written = (pattern, locale = 'en-US') =>
    dateFormat({ locale, pattern, timeZone: 'America/Los_Angeles' }).format('2001-07-04T12:08:56.235');
  assert.equal(written("yyyy.MM.dd G 'at' HH:mm:ss z"), '2001.07.04 AD at 12:08:56 PDT');
  assert.equal(written("EEE, MMM d, ''yy"), "Wed, Jul 4, '01");
  assert.equal(written("hh 'o''clock' a, zzzz"), "12 o'clock PM, Pacific Daylight Time");
  assert.equal(written('K:mm a X XX XXX'), '0:08 PM -07 -0700 -07:00');
  assert.equal(written("YYYY-'W'ww-u W F D"), '2001-W27-3 1 1 185');
  assert.equal(written('d MMMM, LLLL', 'ru'), '4 июля, июль');
  assert.equal(written('d/M/yyyy', 'ar-EG'), '٤/٧/٢٠٠١');
  assert.equal(dateFormat({ locale: 'de', pattern: 'w YYYY' }).format('2021-01-03'), '53 2020');
  assert.equal(dateFormat({ locale: 'de', pattern: 'd.M.YYYY' }).format('2021-01-03'), '3.1.2021');
});

test('the spellings that people use are understood', () => {
  const spellings = {
    'en-US': '3/5/24|03-05-2024|3.5.2024|March 5th, 2024|5 MAR 24|tue, mar. 5 2024|030524|03052024|20240305|2024/3/5',
    de: '5.3.24|05.03.2024|5. März 2024|5 marz 24|5/3/2024|Di., 5. Mär. 2024|5 March 2024|050324',
    fr: '5/3/24|5 mars 2024|mar. 5 mars 2024|05 03 2024',
    es: 'mar, 5 mar 2024|5 de marzo de 2024',
    hi: '5/3/24|५/३/२०२४|5 मार्च 2024',
    'ar-EG': '٥/٣/٢٠٢٤|\u200f5\u200f/3\u200f/2024|٥ مارس ٢٠٢٤|۵/۳/۲۰۲۴',
    ja: '2024年3月5日|２０２４／３／５|24/3/5|2024年3月5日(火)|5 Mar 2024',
  };
  for (const [locale, texts] of Object.entries(spellings)) {
    const { parse } = dateFormat({ locale, twoDigitYearStart: 1950 });
    for (const text of [...texts.split('|'), ' 2024-03-05 ']) assert.equal(parse(text), '2024-03-05', text);
  }
  assert.equal(dateFormat({ locale: 'fr' }).parse('1er AOUT 2024'), '2024-08-01');
  assert.equal(dateFormat({ locale: 'ar' }).parse('1 ابريل 2024'), '2024-04-01');
  assert.equal(dateFormat({ locale: 'en', pattern: 'MM/yyyy' }).parse('sept 2024'), '2024-09-01');
});

test('so are those of times', () => {
  for (const [locale, texts] of Object.entries({
    en: '3:04 pm|3:04p|15:04|1504|3.04 P.M.|15:04 pm',
    fr: '15h04|15 h 04',
    de: '15.04 Uhr',
    ja: '午後3時4分|１５：０４',
  })) {
    for (const text of texts.split('|')) {
      assert.equal(dateFormat({ locale, timeStyle: 'short' }).parse(text), '15:04', text);
      const both = dateFormat({ locale, dateStyle: 'short', timeStyle: 'short' });
      assert.equal(both.parse(`2024/3/5 ${text}`), '2024-03-05T15:04', text);
    }
  }
  const { parse } = dateFormat({ locale: 'en', pattern: 'M/d/yyyy h:mm a', defaultTime: '09:00' });
  assert.deepEqual(['3/5/2024', '3/5/2024 12am', '3/5/2024 12 pm'].map(parse), [
    '2024-03-05T09:00',
    '2024-03-05T00:00',
    '2024-03-05T12:00',
  ]);
});

test('what is no date is refused, and never rolled over', () => {
  const { parse } = dateFormat({ locale: 'de', dateStyle: 'medium', timeStyle: 'short' });
  const texts = `|31.2.2024|29.2.2023|2023-02-29|0.1.2024|1.13.2024|5.3.|5.3.202|5.3.2|5.3.20245|1.1.0000|morgen|15:04|5 Marzipan 2024|5 Mai Juni 2024|5 Ju 2024|5.3.2024 24:00|5.3.2024 9:60|5.3.2024 15:00 am|5.3.2024 pm|5.3.2024 9:00 7|5.3.2024 9:00 +02:00|${'1 '.repeat(1e5)}`;
  for (const text of texts.split('|')) assert.equal(parse(text), undefined, text.slice(0, 30));
  assert.equal(dateFormat({ locale: 'de' }).parse('5.3.2024 15:04'), undefined);
  assert.equal(dateFormat({ locale: 'ja' }).parse('5/3/2024'), undefined);
  assert.equal(dateFormat({ locale: 'de', pattern: 'yyyy-DDD' }).parse('2023-366'), undefined);
  assert.equal(dateFormat({ locale: 'de', pattern: "YYYY-'W'ww" }).parse('2023-W53'), undefined);
});

test('two digits are a year in the window, and a style writes any other in full', () => {
  const { parse, format } = dateFormat({ locale: 'en-US', dateStyle: 'short', twoDigitYearStart: 1930 });
  assert.deepEqual(['1/1/30', '1/1/29', '1/1/0029'].map(parse), ['1930-01-01', '2029-01-01', '0029-01-01']);
  assert.deepEqual(['1930-01-01', '1900-01-01'].map(format), ['1/1/30', '1/1/1900']);
});

test('text with an offset is moved to the zone', () => {
  const { parse, format } = dateFormat({ locale: 'en', pattern: 'yyyy-MM-dd HH:mm Z', timeZone: 'Asia/Dhaka' });
  assert.equal(format('2024-03-05T20:00:00Z'), '2024-03-06 02:00 +0600');
  assert.equal(parse('2024-03-05 20:00 -0100'), '2024-03-06T03:00');
  assert.equal(parse('2024-03-05T20:00Z'), '2024-03-06T02:00');
});

test('a bad pattern, zone or value is an error that names the cause', () => {
  for (const [pattern, cause] of [
    ['dd.MM.jjjj', /unknown letter j/],
    ["d 'of MMMM", /quote that is not closed/],
    ['DD/MM/YYYY', /day of the month is d/],
    ['dd/mm/yyyy', /month is M/],
    ["'today'", /no year, month, day or hour/],
  ])
    assert.throws(() => dateFormat({ locale: 'en', pattern }), cause);
  assert.throws(() => dateFormat({ locale: 'en', timeZone: 'Mars/Olympus' }), /"Mars\/Olympus" is unknown/);
  assert.throws(() => dateFormat({ locale: 'en' }).format('2024-02-31'), /"2024-02-31" is not an ISO date/);
});
