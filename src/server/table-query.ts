import { QueryError, readQuery } from '../data/rows/query-codec.js';
import type { TableQuery } from '../data/rows/row-model.js';
import { readReportParameters } from './reports/read-parameters.js';
import { RequestError } from './request-error.js';

/** A query that is malformed, too large or about a column that is not offered. Its message is fit for the client. */
export class TableQueryError extends RequestError {
  override readonly name = 'TableQueryError';

  constructor(message: string, options?: ErrorOptions) {
    super(message, 400, options);
  }
}

/** Runs `read`, and turns a complaint about the query into a `TableQueryError`, which is answered with status 400. */
export function refusingBadQuery<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof QueryError ? new TableQueryError(error.message, { cause: error.cause }) : error;
  }
}

/**
 * Reads and checks the query of a table's request. With no `pageSize` it is 100. Throws a `TableQueryError`. The
 * parameters of summaries and groups are left for `queryTable` to check, which knows whether any column offers them.
 */
export function readTableQuery(source: Request | URL | URLSearchParams): TableQuery {
  const params =
    source instanceof URLSearchParams ? source : new URL(source instanceof URL ? source : source.url).searchParams;
  return { ...refusingBadQuery(() => readQuery(params)), ...readReportParameters(params) };
}
