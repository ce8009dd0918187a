import { valueAt } from './form-values.js';
import { wholeMatch } from './java-pattern.js';
import { checkLength, checkRange } from './limits.js';
import type { BuiltInMessage } from './messages.js';
import { isEmail, toNumber } from './patterns.js';

/** The elements of one annotation, such as `min` and `max`. */
export type Settings = Readonly<Record<string, unknown>>;

/** Returns the message for an invalid value. `all` holds the values of the whole form. */
export type Test = (value: unknown, all: unknown) => BuiltInMessage | false | undefined;

function numberIn(settings: Settings, name: string, needed = false): string | undefined {
  const value = settings[name];
  if (value === undefined ? needed : Number.isNaN(toNumber(value))) throw new Error(`its ${name} must be a number`);
  return value === undefined ? undefined : String(value);
}

/** Applies a test to each value in a list. An empty value passes, since only the constraints on presence reject it. */
const each =
  (test: (value: unknown) => ReturnType<Test>): Test =>
  (value) =>
    [value ?? []].flat().map(test).find(Boolean);

const present: Test = (value) =>
  (value === undefined || (Array.isArray(value) && !value.length)) && ['validation.required'];

function size(settings: Settings): Test {
  const [min, max] = [numberIn(settings, 'min') ?? 0, numberIn(settings, 'max') ?? Infinity];
  return (value) => value !== undefined && checkLength(value, +min, +max);
}

const limit =
  (side: 'min' | 'max') =>
  (settings: Settings): Test => {
    const { min, max }: Record<string, string | undefined> = { [side]: numberIn(settings, 'value', true) };
    return each((value) => checkRange(value, min, max, settings.inclusive !== false));
  };

/**
 * Returns -1 for a date in the past, 0 for the present and 1 for the future. A date without an offset is in the local
 * time zone.
 */
function sideOfNow(text: string): number {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:.*))?$/.exec(text) ?? [];
  const midnight = new Date(`${day}T00:00Z`);
  // `Date` would turn 31 February into a day in March.
  if (Number.isNaN(+midnight) || !midnight.toISOString().startsWith(day!)) return NaN;
  const now = new Date();
  if (time) return Math.sign(Date.parse(`${day}T${time}`) - +now);
  return Math.sign(+midnight - Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

const dated =
  (builtIn: BuiltInMessage, ...sides: number[]) =>
  (): Test =>
    each((value) => {
      const side = sideOfNow(String(value));
      return Number.isNaN(side) ? ['validation.date', '2026-12-31'] : !sides.includes(side) && builtIn;
    });

/** An unticked checkbox sends nothing. Some servers put a hidden "false" before it, so the last value decides. */
const isOn = (value: unknown): boolean => !/^(|false|off|no|0)$/i.test(String([value ?? ''].flat().at(-1) ?? ''));

function assertion(wanted: boolean, { equals }: Settings): Test {
  if (equals === undefined)
    return (value) => isOn(value) !== wanted && [wanted ? 'validation.checked' : 'validation.unchecked'];
  if (!Array.isArray(equals) || equals.length < 2) throw new Error('its equals must list two fields or more');
  return (_, all) => {
    const same = new Set(equals.map((path) => JSON.stringify(valueAt(all, String(path))))).size === 1;
    return same !== wanted && [wanted ? 'validation.different' : 'validation.invalid'];
  };
}

const FLAGS = new Map(
  Object.entries({
    CASE_INSENSITIVE: 'i',
    DOTALL: 's',
    UNICODE_CASE: 'u',
    MULTILINE: 'm',
    COMMENTS: 'x',
    UNIX_LINES: 'd',
  }),
);

function pattern({ regexp, value = regexp, flags = [] }: Settings): Test {
  if (typeof value !== 'string') throw new Error('its regexp must be text');
  const letters = [flags].flat().map((flag) => FLAGS.get(String(flag)));
  if (letters.includes(undefined)) throw new Error(`its flags may be ${[...FLAGS.keys()].join(', ')}`);
  const whole = wholeMatch(value, letters.join(''));
  return each((text) => !whole.test(String(text)) && ['validation.pattern']);
}

function email({ regexp, flags }: Settings): Test {
  const narrower = regexp === undefined ? undefined : pattern({ regexp, flags });
  const general = each((value) => !isEmail(String(value)) && ['validation.email']);
  return (value, all) => general(value, all) || narrower?.(value, all);
}

/** Counts digits as a `BigDecimal` does, so zeros at the end of a fraction count. */
function digits(settings: Settings): Test {
  const [integer, fraction] = [+numberIn(settings, 'integer', true)!, +numberIn(settings, 'fraction', true)!];
  return each((value) => {
    if (Number.isNaN(toNumber(value))) return ['validation.number', '12.5'];
    const [, before = '', after = '', exponent = 0] = /(?=[\d.])(\d*)\.?(\d*)(?:e(.*))?/i.exec(String(value))!;
    const precision = (before + after).replace(/^0+/, '').length || 1;
    const scale = after.length - +exponent;
    return (precision - scale > integer || scale > fraction) && ['validation.digits', integer, fraction];
  });
}

/** The test factories, by the name of the annotation. A factory throws if its settings are invalid. */
export const TESTS = new Map<string, (settings: Settings) => Test>(
  Object.entries({
    NotNull: () => present,
    NotEmpty: () => present,
    NotBlank: (): Test => (value) => !String(value ?? '').trim() && ['validation.required'],
    Size: size,
    Length: size,
    Min: limit('min'),
    Max: limit('max'),
    DecimalMin: limit('min'),
    DecimalMax: limit('max'),
    Positive: () => each((value) => checkRange(value, 0, undefined, false)),
    PositiveOrZero: () => each((value) => checkRange(value, 0, undefined)),
    Negative: () => each((value) => checkRange(value, undefined, 0, false)),
    NegativeOrZero: () => each((value) => checkRange(value, undefined, 0)),
    Range(settings: Settings) {
      const [min, max] = [numberIn(settings, 'min') ?? 0, numberIn(settings, 'max')];
      return each((value) => checkRange(value, min, max));
    },
    Digits: digits,
    Pattern: pattern,
    Email: email,
    Past: dated(['validation.past'], -1),
    PastOrPresent: dated(['validation.not-future'], -1, 0),
    Future: dated(['validation.future'], 1),
    FutureOrPresent: dated(['validation.not-past'], 0, 1),
    AssertTrue: (settings: Settings) => assertion(true, settings),
    AssertFalse: (settings: Settings) => assertion(false, settings),
  }),
);
