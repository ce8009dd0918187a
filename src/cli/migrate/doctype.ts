import { note, PageError, type Note, type SourceLocation } from './nodes.js';

const QUOTED = `"[^"]*"|'[^']*'`;
const COMMENT = '<!--(?:(?!-->)[^])*-->';

/** Matches a doctype, and captures its internal subset. */
export const DOCTYPE = new RegExp(
  `<!DOCTYPE(?:${QUOTED}|[^"'[>])*(?:\\[((?:${COMMENT}|${QUOTED}|(?!<!--)[^"'\\]])*)\\]\\s*)?>`,
  'iy',
);

const DECLARATION = new RegExp(`${COMMENT}|<!(\\w+)\\s+(%\\s+)?([^\\s>]+)\\s*((?:${QUOTED}|[^"'>])*)>`, 'g');

/** The limit on the total number of expanded characters. A few nested entities could otherwise fill the memory. */
const MAX_EXPANSION = 1_000_000;

/** The entities that a page declares for itself. Only plain text is expanded: no file or address is ever read. */
export class Entities {
  readonly #values = new Map<string, string | undefined>();
  #expanded = 0;

  /** Reads an internal subset. Returns notes for the declarations that it ignores. */
  declare(subset: string, place: SourceLocation): Note[] {
    return [...subset.matchAll(DECLARATION)].flatMap(([, kind, parameter, name, rest]) => {
      if (!kind) return [];
      if (kind !== 'ENTITY' || parameter) return note(`The doctype's ${kind} ${name} is not applied.`, place);
      const plain = /^["']/.test(rest!) && !rest!.includes('<');
      if (!this.#values.has(name!)) this.#values.set(name!, plain ? rest!.trim().slice(1, -1) : undefined);
      return [];
    });
  }

  expand(markup: string, place: SourceLocation, notes: Note[], within: readonly string[] = []): string {
    if (!this.#values.size) return markup;
    return markup.replace(/&([\w.:-]+);/g, (whole, name: string) => {
      if (!this.#values.has(name)) return whole;
      const value = this.#values.get(name);
      this.#expanded += (value?.length ?? 0) + 1;
      if (this.#expanded > MAX_EXPANSION) {
        throw new PageError(`Entities expand to more than ${MAX_EXPANSION} characters.`, place);
      }
      if (within.includes(name)) throw new PageError(`The entity ${whole} refers to itself.`, place);
      if (value !== undefined) return this.expand(value, place, notes, [...within, name]);
      notes.push(note(`The entity ${whole} is external or holds markup, and is not read. Paste its content.`, place));
      return `&amp;${name};`;
    });
  }
}
