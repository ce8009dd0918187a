// Reads the cells of one sheet.
import type { CellError, CellValue, MergedRange, SheetContent } from '../files/sheet-lines.js';
import type { PausableWork } from '../slices.js';
import type { NumberReader } from './read-styles.js';
import { attribute, readXml, RichText, unescapeText, type XmlVisitor } from './read-xml.js';
import { damaged, tooLarge } from './unzip.js';

export interface CellContext {
  texts: readonly string[];
  styles: readonly (NumberReader | undefined)[];
  maxMegabytes: number;
}

/** A sheet may span this many cells for each megabyte of the limit, which is about what a full sheet of that size has. */
const CELLS_PER_MEGABYTE = 50_000;

const referenceOf = attribute('r');
const typeOf = attribute('t');
const styleOf = attribute('s');
const rangeOf = attribute('ref');
const levelOf = attribute('outlineLevel');
const summaryBelowOf = attribute('summaryBelow');

/** Returns the column of a reference such as `AB12`, counted from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

const lineOf = (reference: string): number => Number(reference.replace(/\D+/, ''));

const NO_RESULT: CellError = { error: 'a formula with no saved result' };

type SheetCells = Pick<SheetContent, 'rows' | 'merges' | 'outline'>;

class CellReader implements XmlVisitor {
  readonly content: SheetCells = { rows: [], merges: [], outline: { levels: new Map(), summaryBelow: true } };
  readonly #richText = new RichText();
  #width = 0;
  #characters = 0;
  #line = 0;
  #level = 0;
  #column = -1;
  #values: CellValue[] = [];
  /** The attributes of the open cell. */
  #cell = '';
  #value?: string;
  #inValue = false;
  #hasFormula = false;
  #inRows = false;

  constructor(private readonly context: CellContext) {}

  open(name: string, attributes: string): void {
    if (name === 'sheetData') this.#inRows = true;
    else if (name === 'mergeCell') this.#addMerge(rangeOf(attributes) ?? '');
    else if (name === 'outlinePr')
      this.content.outline.summaryBelow = !/^(0|false)$/.test(summaryBelowOf(attributes) ?? '');
    else if (!this.#inRows) return;
    else if (name === 'c') this.#openCell(attributes);
    else if (name === 'v') this.#openValue();
    else if (name === 'f') this.#hasFormula = true;
    else if (name === 'row') this.#openRow(attributes);
    else this.#richText.open(name);
  }

  text(text: string): void {
    if (this.#inValue) this.#value += text;
    else this.#richText.text(text);
  }

  close(name: string): void {
    if (!this.#inRows) return;
    if (name === 'v') this.#inValue = false;
    else if (name === 'c') this.#store(this.#cellValue());
    else if (name === 'sheetData') this.#inRows = false;
    else if (name === 'row') this.#closeRow();
    else this.#richText.close(name);
  }

  #openRow(attributes: string): void {
    this.#line = Number(referenceOf(attributes)) || this.#line + 1;
    this.#level = Number(levelOf(attributes));
    this.#column = -1;
  }

  #closeRow(): void {
    if (!this.#values.length) return;
    this.content.rows.push({ line: this.#line, values: this.#values });
    if (this.#level > 0) this.content.outline.levels.set(this.#line, this.#level);
    this.#values = [];
  }

  #openCell(attributes: string): void {
    const reference = attributes && referenceOf(attributes);
    this.#column = reference ? columnOf(reference) : this.#column + 1;
    this.#cell = attributes;
    this.#value = undefined;
    this.#hasFormula = false;
  }

  #openValue(): void {
    this.#inValue = true;
    this.#value = '';
  }

  #addMerge(range: string): void {
    const [from = '', to = from] = range.replaceAll('$', '').split(':');
    const merge: MergedRange = { top: lineOf(from), bottom: lineOf(to), left: columnOf(from), right: columnOf(to) };
    if (merge.left >= 0) this.content.merges.push(merge);
  }

  #cellValue(): CellValue {
    const type = this.#cell && typeOf(this.#cell);
    const inline = this.#richText.take();
    const text = this.#value;
    if (inline) return inline;
    if (!text) return this.#hasFormula && (type !== 'str' || text === undefined) ? NO_RESULT : undefined;
    if (type === 's') {
      const shared = this.context.texts[+text];
      if (shared === undefined) throw damaged();
      return shared;
    }
    if (type === 'b') return /^\s*(1|true)/i.test(text);
    if (type === 'e') return { error: `the error ${text}` };
    if (type === 'd') return text.replace(/^T|(T00:00:00(\.0+)?)?Z?$/g, '');
    if (type === 'str' || type === 'inlineStr') return unescapeText(text);
    const number = Number(text);
    // An id of many digits must not be rounded.
    if (!text.trim() || !Number.isFinite(number) || (!Number.isSafeInteger(number) && /^\d+$/.test(text))) return text;
    return this.context.styles[Number(styleOf(this.#cell) ?? 0)]?.(number) ?? number;
  }

  #store(value: CellValue): void {
    const trimmed = typeof value === 'string' ? value.trim() : value;
    if (trimmed === undefined || trimmed === '') return;
    const values = this.#values;
    if (this.#column < 0) throw damaged();
    this.#width = Math.max(this.#width, this.#column + 1);
    if (typeof value === 'string') this.#characters += value.length;
    this.#checkLimits();
    while (values.length < this.#column) values.push(undefined);
    values[this.#column] = trimmed;
  }

  /** A small file can span a huge range, or use one long text in every cell. Either would exhaust the memory. */
  #checkLimits(): void {
    const { maxMegabytes } = this.context;
    const maxCells = Math.round(maxMegabytes * CELLS_PER_MEGABYTE);
    if (this.#characters > maxMegabytes * 2 ** 20) throw tooLarge(maxMegabytes);
    if (this.#width * (this.content.rows.length + 1) > maxCells)
      throw new Error(`The sheet spans more than the limit of ${maxCells.toLocaleString('en')} cells.`);
  }
}

/** Returns the rows of a sheet that are not empty, its merged ranges and its outline. */
export function* readCells(xml: Iterable<Uint8Array>, context: CellContext): PausableWork<SheetCells> {
  const reader = new CellReader(context);
  yield* readXml(xml, reader);
  return reader.content;
}
