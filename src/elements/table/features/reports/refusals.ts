// Lets a table go on without the part of a query that its server refuses or ignores.
import { messageOf } from '../../../../core/element/report.js';
import type { Query } from '../../../../data/rows/row-model.js';
import { text } from './text.js';

/** A part that a table can do without: a whole parameter, or one column's summary. */
interface Part {
  name: 'pivotBy' | 'groupBy' | 'summaries';
  columnId?: string;
}

/** Says that an answer lacks a part that its query asked for. */
export class Unsupported extends Error {
  constructor(readonly part: Part['name']) {
    super(`The server ignores ${part}.`);
  }
}

/** Lists the parts of a query, the most dispensable first. */
function partsOf({ pivotBy, groupBy, summaries }: Query): Part[] {
  const columnIds = Object.keys(summaries ?? {});
  const parts: (Part | undefined)[] = [
    pivotBy && { name: 'pivotBy' },
    groupBy && { name: 'groupBy' },
    ...(columnIds.length > 1 ? columnIds : []).map((columnId): Part => ({ name: 'summaries', columnId })),
    summaries && { name: 'summaries' },
  ];
  return parts.filter((part) => !!part);
}

function without(query: Query, { name, columnId }: Part): Query {
  if (name !== 'summaries') return { ...query, [name]: undefined };
  const others = Object.entries(query.summaries ?? {}).filter(([id]) => columnId !== undefined && id !== columnId);
  // A pivot shows nothing but summaries.
  return others.length
    ? { ...query, summaries: Object.fromEntries(others) }
    : { ...query, summaries: undefined, pivotBy: undefined };
}

/** Returns the part of a query that caused an error. For a 400, that is the first part without which the error is gone. */
export async function findRefusedPart(
  query: Query,
  error: unknown,
  send: (query: Query) => Promise<unknown>,
): Promise<Part | undefined> {
  if (error instanceof Unsupported) return { name: error.part };
  if (Object(error).status !== 400) return undefined;
  for (const part of partsOf(query)) {
    const outcome = await send(without(query, part)).then(() => '', messageOf);
    if (outcome !== messageOf(error)) return part;
  }
  return undefined;
}

/** Returns what a refusal of a part was about. A pivot may fit under another filter, so its refusal holds only for this one. */
function subjectOf(query: Query, { name, columnId }: Part): string | undefined {
  if (!query[name]) return undefined;
  if (name === 'pivotBy') return JSON.stringify([query.pivotBy, query.groupBy, query.summaries, query.filter]);
  return columnId === undefined ? JSON.stringify(query[name]) : query.summaries![columnId];
}

/** Remembers what a server has refused, for as long as the table asks for the same. */
export class Refusals {
  #refused: { part: Part; subject?: string; error: unknown }[] = [];
  /** The query that was last wanted, with no part left out. */
  #wanted?: Query;

  add(query: Query, part: Part, error: unknown): void {
    this.#refused.push({ part, subject: subjectOf(this.#wanted ?? query, part), error });
  }

  /** Returns a query without the parts that the server has refused, and adds the reasons to `problems`. */
  apply(wanted: Query, table: Element, problems: Set<string>): Query {
    this.#wanted = wanted;
    this.#refused = this.#refused.filter(({ part, subject }) => subject === subjectOf(wanted, part));
    for (const { part, error } of this.#refused) {
      const isIgnored = error instanceof Unsupported;
      problems.add(
        isIgnored ? text(table, `report.unsupported-${part.name}`) : Object(error).reason || messageOf(error),
      );
    }
    return this.#refused.reduce((query, { part }) => without(query, part), wanted);
  }
}
