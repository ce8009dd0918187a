// Writes a list's settings as parameters of an address, and reads them. docs/table.md describes the format. People keep
// these addresses, so whatever a release has written must be read the same way by every later one.
import { MAX_LISTED, readCriteria } from '../../../../data/read-criteria.js';
import { SUMMARY_NAMES } from '../../../../data/reports/report-query.js';
import type { SortKey } from '../../../../data/rows/sort.js';

/**
 * The settings of a list, each under its own name. A filter that has been emptied holds `''`.
 *
 * | Name | Value |
 * | --- | --- |
 * | `page`, `size` | The page's index from 0, and its size |
 * | `sort` | The sort keys |
 * | `group`, `pivot` | The levels |
 * | `filter.ID`, `filter:ID` | The value of a column's filter, or of a filter outside the columns |
 * | `summary.ID` | The name of a summary, or null |
 */
export type Settings = Map<string, unknown>;

export type Parameter = [name: string, value: string];

export const VERSION: Parameter = ['url-state', '1'];

const NONE = 'none';

/** Matches the name of a parameter, and captures its kind and the part that names a column or a filter. */
const NAME = /^(?:(url-state|page|size|sort|group|pivot)|(filter|in|from|to|where|summary)([.:].+))$/s;

/** Matches one item of a list with commas. An item in quotes is JSON text, and may have a minus sign before it. */
const ITEM = /-?"(?:\\.|[^"\\])*"|[^,]+/gs;

const LITERAL = /^(null|true|false|-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?)$/;

export const isListParameter = (name: string): boolean => NAME.test(name);

const isScalar = (value: unknown): boolean => value === null || typeof value !== 'object';

const isRange = (value: object): boolean =>
  Object.entries(value).every(([key, end]) => (key === 'from' || key === 'to') && isScalar(end));

/** Writes a value of a list or a range. Text gets quotes only where it would otherwise be read as something else. */
function writeValue(value: unknown): string {
  const isPlain = typeof value === 'string' && /^[^,"]+$/.test(value) && !LITERAL.test(value);
  return isPlain ? value : JSON.stringify(value);
}

const readValue = (item: string): unknown => (item.startsWith('"') || LITERAL.test(item) ? JSON.parse(item) : item);

const writeId = (id: string): string => (id === NONE || /^-|[,"]/.test(id) ? JSON.stringify(id) : id);

const readId = (item: string): string => (item.startsWith('"') ? (JSON.parse(item) as string) : item);

const writeSortKey = ({ columnId, ascending }: SortKey): string => (ascending ? '' : '-') + writeId(columnId);

const readSortKey = (item: string): SortKey => ({
  columnId: readId(item.replace(/^-/, '')),
  ascending: !item.startsWith('-'),
});

function writeFilter(target: string, value: unknown): Parameter[] {
  if (isScalar(value)) return [[`filter${target}`, String(value)]];
  if (Array.isArray(value)) return [[`in${target}`, value.map(writeValue).join()]];
  if (!isRange(value as object)) return [[`where${target}`, JSON.stringify(value)]];
  const ends = Object.entries(value as object).filter(([, end]) => end != null && end !== '');
  return ends.map(([key, end]) => [key + target, writeValue(end)]);
}

function writeSetting(name: string, value: unknown): Parameter[] {
  if (name.startsWith('filter')) return writeFilter(name.slice('filter'.length), value);
  if (name === 'page') return [[name, String((value as number) + 1)]];
  if (name === 'sort') return [[name, (value as SortKey[]).map(writeSortKey).join() || NONE]];
  if (Array.isArray(value)) return [[name, value.map(writeId).join() || NONE]];
  return [[name, String(value ?? NONE)]];
}

/** Returns the parameters for some settings, without the version. */
export const writeSettings = (settings: Settings): Parameter[] =>
  [...settings].flatMap(([name, value]) => writeSetting(name, value));

function itemsOf(text: string): string[] {
  const items = text.match(ITEM);
  if (!items || items.length > MAX_LISTED) throw new RangeError('The list is empty or too long.');
  return items;
}

function readWholeNumber(text: string, least: number, most: number): number {
  if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) throw new RangeError('It is out of range.');
  return Number(text);
}

/** Returns the value of one parameter, and throws if it has none. `earlier` is what that setting holds so far. */
function readParameter(kind: string, text: string, earlier: unknown): unknown {
  switch (kind) {
    case 'page':
      return readWholeNumber(text, 1, 1e9) - 1;
    case 'size':
      return readWholeNumber(text, 0, 1e6);
    case 'sort':
      return text === NONE ? [] : itemsOf(text).map(readSortKey);
    case 'group':
    case 'pivot':
      return text === NONE ? [] : itemsOf(text).map(readId);
    case 'summary':
      return text === NONE ? null : SUMMARY_NAMES.find((name) => name === text);
    case 'filter':
      return text;
    case 'in':
      return itemsOf(text).map(readValue);
    case 'from':
    case 'to':
      if (!text) return undefined;
      return {
        ...(earlier && typeof earlier === 'object' && isRange(earlier) ? earlier : {}),
        [kind]: readValue(text),
      };
    case 'where': {
      const tree: unknown = JSON.parse(text);
      readCriteria(tree);
      return tree;
    }
    default:
      return undefined;
  }
}

/**
 * Reads the settings in some parameters, and skips each one that makes no sense. Returns undefined if the parameters
 * say nothing about a list, or are of another version. Those without a version are of the first.
 */
export function readSettings(parameters: readonly Parameter[]): Settings | undefined {
  const version = parameters.find(([name]) => name === VERSION[0])?.[1];
  if (version && /^\d+$/.test(version) && version !== VERSION[1]) return undefined;
  const settings: Settings = new Map();
  for (const [name, text] of parameters) {
    const [, whole, kind = whole, target] = NAME.exec(name) ?? [];
    if (!kind) continue;
    const setting = whole ?? (kind === 'summary' ? name : `filter${target}`);
    try {
      const value = readParameter(kind, text, settings.get(setting));
      if (value !== undefined) settings.set(setting, value);
    } catch {
      // The address may have been cut off or edited. Its other parameters still count.
    }
  }
  return settings.size || version !== undefined ? settings : undefined;
}
