// Reads the parameters of reports from an address. Only a server needs this, so it is apart from the query's codec.
import { SUMMARY_NAMES, type ReportQuery } from '../../data/reports/report-query.js';

/**
 * The member of a query that says why a parameter could not be read. It becomes an error only on a server that offers
 * reports, because elsewhere a parameter of that name may be the program's own.
 */
export const FAULT = Symbol('fault');

export type ReadReportQuery = ReportQuery & { [FAULT]?: string };

const isText = (value: unknown): boolean => typeof value === 'string';
const isGroupValue = (value: unknown): boolean => value === null || typeof value !== 'object';
const isRecord = (value: unknown): value is Record<string, unknown> => !isGroupValue(value) && !Array.isArray(value);
const isListOf = (isItem: (item: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(isItem);

/** The parameters that hold JSON, each with a test of its shape and a description for the client. */
const SHAPES: Record<string, { fits: (value: unknown) => boolean; wanted: string }> = {
  summaries: {
    fits: (value) =>
      isRecord(value) && Object.values(value).every((name) => SUMMARY_NAMES.some((each) => each === name)),
    wanted: `a JSON object such as {"amount":"sum"}, whose functions are among ${SUMMARY_NAMES.join(', ')}`,
  },
  groupBy: { fits: isListOf(isText), wanted: 'a JSON list such as ["customer","date:month"]' },
  groupPath: { fits: isListOf(isGroupValue), wanted: 'a JSON list of texts, numbers, booleans or nulls' },
  pivotBy: { fits: isListOf(isText), wanted: 'a JSON list such as ["status"]' },
  distinct: {
    fits: (value) => isRecord(value) && isText(value.columnId) && isText(value.query ?? ''),
    wanted: 'a JSON object such as {"columnId":"status","query":"pa"}',
  },
};

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Returns a member for each parameter that is present and has the right shape. It never throws. */
export function readReportParameters(params: URLSearchParams): ReadReportQuery {
  const query: ReadReportQuery = {};
  for (const [name, { fits, wanted }] of Object.entries(SHAPES)) {
    const json = params.get(name);
    if (!json) continue;
    const value = parse(json);
    if (fits(value)) Object.assign(query, { [name]: value });
    else query[FAULT] ??= `${name} must be ${wanted}, but is ${json.slice(0, 60)}.`;
  }
  const timeZone = params.get('timeZone');
  return timeZone ? { ...query, timeZone } : query;
}
