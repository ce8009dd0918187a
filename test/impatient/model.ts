import { Violation } from './violation.js';

/** The content of a database: the fields of each record, by the record's key. */
export type Records = Record<string, Record<string, unknown>>;

/** Makes records of a list of texts that have no keys. A text that occurs again is a record of its own. */
export function listed(texts: string[]): Records {
  const records: Records = {};
  for (const text of texts) {
    let key = text;
    while (key in records) key += ' (again)';
    records[key] = { text };
  }
  return records;
}

const show = (record: unknown): string => JSON.stringify(record) ?? 'absent';

const occurrences = (records: Records, text: string): number =>
  Object.values(records).filter((record) => show(record).includes(text)).length;

/** What the people at the two windows meant. It is told of their intentions, and never looks at a request. */
export class Model {
  /** What the database should hold. */
  records: Records;
  /** How many of the user's saves the server should have accepted. A deliberate retry is a new save. */
  saves = 0;

  #agreed: Records;
  readonly #texts: string[] = [];
  readonly #unsaved = new Set<string>();

  constructor(records: Records) {
    this.records = structuredClone(records);
    this.#agreed = records;
  }

  /** Returns a text that is no part of any other, so that it can be traced to wherever it ends up. */
  newText(): string {
    const text = `Q${this.#texts.length + 10}`;
    this.#texts.push(text);
    return text;
  }

  /** Returns a new text for the user to type. Until it is saved or discarded, it must stay on the screen. */
  typed(): string {
    const text = this.newText();
    this.#unsaved.add(text);
    return text;
  }

  /** Notes that the user has thrown away, on purpose, whatever is not saved. */
  discard(): void {
    this.#unsaved.clear();
  }

  /** Throws if the database, or the number of saves that the server accepted, is not what was meant. */
  checkRecords(actual: Records, accepted: number): void {
    const keys = Object.keys({ ...this.records, ...actual });
    const wrong = keys.filter((key) => show(actual[key]) !== show(this.records[key]));
    const detail = wrong
      .map((key) => `record ${key} is ${show(actual[key])}, and should be ${show(this.records[key])}.`)
      .join(' And ');
    const isRepeated = (text: string) => occurrences(actual, text) > Math.max(1, occurrences(this.records, text));
    if (wrong.some((key) => !this.#agreed[key]) && this.#texts.some(isRepeated)) throw new Violation('twice', detail);
    if (wrong.some((key) => show(actual[key]) !== show(this.#agreed[key]))) throw new Violation('unchosen', detail);
    if (wrong.length) {
      const isMissing = (text: string) => occurrences(actual, text) < occurrences(this.records, text);
      throw new Violation(this.#texts.some(isMissing) ? 'lost' : 'unseen', detail);
    }
    if (accepted > this.saves)
      throw new Violation('twice', `the server accepted ${accepted} saves, and the user meant ${this.saves}.`);
    this.#agreed = actual;
    for (const text of this.#unsaved) if (occurrences(actual, text)) this.#unsaved.delete(text);
  }

  /** Throws if a text that is neither saved nor discarded is missing from `screen`. */
  checkTexts(screen: string): void {
    const lost = [...this.#unsaved].filter((text) => !screen.includes(text));
    if (lost.length) throw new Violation('lost', `${lost.join(' and ')} is neither saved nor on the screen.`);
  }
}
