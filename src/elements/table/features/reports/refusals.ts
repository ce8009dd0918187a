// Lets a table go on without the part of a query that its server refuses or ignores.
import { messageOf } from '../../../../core/element/report.js';
import type { Query } from '../../../../data/rows/row-model.js';
import { text } from './text.js';

/** The parts that a table can do without, the most dispensable first. */
const PARTS = ['pivotBy', 'groupBy', 'summaries'] as const;
type Part = (typeof PARTS)[number];

/** Says that an answer lacks a part that its query asked for. */
export class Unsupported extends Error {
  constructor(readonly part: Part) {
    super(`The server ignores ${part}.`);
  }
}

const without = (query: Query, part: Part): Query => ({
  ...query,
  [part]: undefined,
  // A pivot shows nothing but summaries.
  ...(part === 'summaries' && { pivotBy: undefined }),
});

/** Returns the part of a query that caused an error. For a 400, that is the first part without which the error is gone. */
export async function findRefusedPart(
  query: Query,
  error: unknown,
  send: (query: Query) => Promise<unknown>,
): Promise<Part | undefined> {
  if (error instanceof Unsupported) return error.part;
  if (Object(error).status !== 400) return undefined;
  for (const part of PARTS.filter((each) => query[each])) {
    const outcome = await send(without(query, part)).then(() => '', messageOf);
    if (outcome !== messageOf(error)) return part;
  }
  return undefined;
}

/** A pivot may fit under another filter, so its refusal holds only for this one. */
const subjectOf = (query: Query, part: Part): string =>
  JSON.stringify(part === 'pivotBy' ? [query.pivotBy, query.groupBy, query.summaries, query.filter] : query[part]);

/** Remembers what a server has refused, until the table asks for something else. */
export class Refusals {
  readonly #refused = new Map<Part, { subject: string; error: unknown }>();
  /** The query that was last wanted, with no part left out. */
  #wanted?: Query;

  add(query: Query, part: Part, error: unknown): void {
    this.#refused.set(part, { subject: subjectOf(this.#wanted ?? query, part), error });
  }

  /** Returns a query without the parts that the server has refused, and adds the reasons to `problems`. */
  apply(wanted: Query, table: Element, problems: Set<string>): Query {
    this.#wanted = wanted;
    let query = wanted;
    for (const [part, { subject, error }] of this.#refused) {
      if (!wanted[part] || subject !== subjectOf(wanted, part)) continue;
      problems.add(error instanceof Unsupported ? text(table, `report.unsupported-${part}`) : messageOf(error));
      query = without(query, part);
    }
    return query;
  }
}
