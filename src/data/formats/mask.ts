/** What one place of a mask accepts, and how it writes a character. */
interface Slot {
  accepts: RegExp;
  upperCase?: boolean;
}

const SLOTS: Readonly<Record<string, Slot>> = {
  '9': { accepts: /\d/ },
  a: { accepts: /\p{L}/u },
  A: { accepts: /\p{L}/u, upperCase: true },
  '*': { accepts: /[\p{L}\d]/u },
  '#': { accepts: /[\p{L}\d]/u, upperCase: true },
};

/** Text with the position of the caret in it. */
export interface Entry {
  text: string;
  caret: number;
}

const isSignificant = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);

/** Turns full-width forms, and Arabic and Persian digits, into the usual characters. */
const unify = (text: string): string =>
  text.normalize('NFKC').replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));

/**
 * A mask such as `(999) 999-9999`. It has slots, which the user fills, and literals, which it writes by itself. The
 * characters in the slots are called the content.
 */
export class Mask {
  /** One item for each character of a full text. A string is a literal. */
  readonly #places: (Slot | string)[] = [];
  /** How many slots must be filled, unless all are. */
  readonly #required: number;

  /** @throws A `SyntaxError` if the mask has no slot, has a second `?`, or ends in a backslash. */
  constructor(pattern: string) {
    let required: number | undefined;
    for (const [piece] of pattern.matchAll(/\\?[^]/g)) {
      if (piece === '\\' || (piece === '?' && required !== undefined)) throw new SyntaxError(`Misplaced ${piece}`);
      if (piece === '?') required = this.#slots.length;
      else this.#places.push(SLOTS[piece] ?? piece.at(-1)!);
    }
    if (!this.#slots.length) throw new SyntaxError('The mask has no slot');
    this.#required = required ?? this.#slots.length;
  }

  /** The mask as the user sees it, with a line for each slot. */
  get outline(): string {
    return this.#places.map((place) => (typeof place === 'string' ? place : '_')).join('');
  }

  get isNumeric(): boolean {
    return this.#slots.every((slot) => slot === SLOTS['9']);
  }

  /** Whether some content fills the whole mask, or all that comes before its `?`. */
  isComplete(content: string): boolean {
    return content.length >= this.#required;
  }

  /**
   * Returns the content of a text, whatever its punctuation, or `undefined` if a letter or a digit has no place. Incomplete
   * text must also have whole groups, since `1/12/2027` does not mean `11/22/027`.
   */
  read(text: string): string | undefined {
    const reading = this.#readFrom(0, text);
    return reading && (!reading.endsGroupEarly || this.isComplete(reading.content)) ? reading.content : undefined;
  }

  /** Returns the text for some content, or `undefined` if the content does not fit. A literal waits for the slot after it. */
  write(content: string): string | undefined {
    const slots = this.#slots;
    if (content.length > slots.length || slots.some(({ accepts }, at) => content[at] && !accepts.test(content[at])))
      return undefined;
    let next = 0;
    const places = content.length === slots.length ? this.#places : this.#places.slice(0, this.#after(content.length));
    return places.map((place) => (typeof place === 'string' ? place : inCase(place, content[next++]!))).join('');
  }

  /**
   * Formats what an edit has made of the text `before`. A key of the wrong kind is refused. Any other text that does
   * not fit, such as a number with too many digits, stays as it is, because dropping a part would give a wrong value.
   *
   * @param inputType - The kind of edit, as an `InputEvent` names it.
   */
  edit(before: string, after: Entry, inputType: string): Entry {
    const content = this.read(before);
    if (!content || this.write(content) !== before) return this.#formatAll(after, inputType);

    const { start, end, inserted } = differenceOf(before, after);
    let [from, to] = [this.#slotsBefore(start), this.#slotsBefore(end)];
    if (!from && to === content.length) return this.#formatAll(after, inputType);
    // Deleting only a literal would change nothing, so the character beyond it goes.
    if (!inserted && from === to && inputType.endsWith('Backward')) from = Math.max(from - 1, 0);
    else if (!inserted && from === to && inputType.endsWith('Forward')) to++;

    const added = this.#readFrom(this.#after(from), inserted);
    const isRefused = isKey(inputType, inserted) && from < this.#slots.length;
    if (!added) return isRefused ? { text: before, caret: start } : after;
    const text = this.write(content.slice(0, from) + added.content + content.slice(to));
    if (text === undefined || added.endsGroupEarly) return this.#formatAll(after, inputType);
    const caret = inputType.endsWith('Forward') ? start : this.#after(from + added.content.length);
    return { text, caret: Math.min(caret, text.length) };
  }

  #formatAll(entry: Entry, inputType: string): Entry {
    const content = this.read(entry.text);
    if (content === undefined) return isKey(inputType, entry.text) ? { text: '', caret: 0 } : entry;
    // The user may type the literals at the start, such as a country's code.
    const isPrefix = !inputType.startsWith('delete') && this.outline.startsWith(entry.text);
    if (!content) return isPrefix ? entry : { text: '', caret: 0 };
    const beforeCaret = this.#readFrom(0, entry.text.slice(0, entry.caret))!.content;
    return { text: this.write(content)!, caret: this.#after(beforeCaret.length) };
  }

  /** Reads text into the places from `start` on. A run of literals is taken from the text as far as the text repeats it. */
  #readFrom(start: number, text: string): { content: string; endsGroupEarly: boolean } | undefined {
    let content = '';
    let endsGroupEarly = false;
    let at = start;
    for (const character of unify(text)) {
      if (character.toUpperCase() === this.#literalAt(at)?.toUpperCase()) {
        at++;
      } else if (isSignificant(character)) {
        while (this.#literalAt(at) !== undefined) at++;
        const slot = this.#places[at++] as Slot | undefined;
        if (!slot?.accepts.test(character)) return undefined;
        content += inCase(slot, character);
      } else if (this.#places.includes(character)) {
        endsGroupEarly ||= [at - 1, at].every((position) => typeof this.#places[position] === 'object');
      }
    }
    return { content, endsGroupEarly };
  }

  get #slots(): Slot[] {
    return this.#places.filter((place) => typeof place !== 'string');
  }

  #literalAt(position: number): string | undefined {
    const place = this.#places[position];
    return typeof place === 'string' ? place : undefined;
  }

  #slotsBefore(position: number): number {
    return this.#places.slice(0, position).filter((place) => typeof place !== 'string').length;
  }

  /** Returns the position right after the first `count` slots. */
  #after(count: number): number {
    let position = 0;
    while (position < this.#places.length && this.#slotsBefore(position) < count) position++;
    return position;
  }
}

/** A letter whose capital is two letters, as that of ß, stays as it is. */
function inCase({ upperCase }: Slot, character: string): string {
  const capital = character.toUpperCase();
  return upperCase && capital.length === 1 ? capital : character;
}

const isKey = (inputType: string, inserted: string): boolean => inputType === 'insertText' && inserted.length === 1;

/** Finds the range of `before` that an edit has replaced. What follows the caret is unchanged. */
function differenceOf(before: string, { text, caret }: Entry): { start: number; end: number; inserted: string } {
  const end = before.endsWith(text.slice(caret)) ? before.length - (text.length - caret) : before.length;
  const stop = text.length - (before.length - end);
  let start = 0;
  while (start < Math.min(end, stop) && before[start] === text[start]) start++;
  return { start, end, inserted: text.slice(start, stop) };
}
