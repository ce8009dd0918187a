import { inferType, type ValueType } from '../values.js';
import type { TypedColumn } from './column.js';

/** Rows as a file or a page gave them. */
export interface Dataset {
  rows: readonly unknown[];
  /** There may be more rows than these, as in a tree whose branches load on demand. */
  readonly partial?: boolean;
  /** The names of the columns in their order, where the source has a header. */
  fields?: readonly string[];
  /** The fields that must stay text although their first values look like numbers, as postcodes do. */
  textFields?: readonly string[];
  /** The fields that stay text although their columns have another type, because their cells have two readings. */
  unsettledFields?: readonly string[];
  /** Those of the rows that are totals, units or notes. They do not decide the types of the columns. */
  remarks?: ReadonlySet<unknown>;
  /** What the reader had to guess, and which attribute settles it. */
  warnings?: readonly string[];
}

/** What was read from a file: its rows, or another value of JSON. */
export interface FileContent extends Omit<Dataset, 'rows'> {
  value: unknown;
}

/**
 * What is wanted of a file: its `rows`, or `any` value that JSON can hold. A function also wants rows, but tells which
 * objects the element takes as they are, as a tree takes a single root.
 */
export type ValueKind = 'rows' | 'any' | ((value: object) => boolean);

/** Field names for some headings, none of them empty and each different from the others. */
export function uniqueNames(headings: readonly string[]): string[] {
  const names = new Set<string>();
  headings.forEach((heading, at) => {
    const base = heading.trim().replace(/\s+/g, ' ') || `Column ${at + 1}`;
    let name = base;
    for (let copy = 2; names.has(name); copy++) name = `${base} ${copy}`;
    names.add(name);
  });
  return [...names];
}

/** Joins columns of the same length into rows. */
export function joinColumns(fields: readonly string[], columns: readonly TypedColumn[]): FileContent {
  // A copy of this has every field as its own, so that a column named `__proto__` is only a column.
  const blank = Object.fromEntries(fields.map((name) => [name, null as unknown]));
  const value = (columns[0]?.values ?? []).map((_, index) => {
    const row = { ...blank };
    for (let at = 0; at < fields.length; at++) row[fields[at]!] = columns[at]!.values[index];
    return row;
  });
  const textFields = fields.filter((_, at) => {
    const { type, values } = columns[at]!;
    return type === 'text' && inferType(values.slice(0, 100)) !== type;
  });
  return { value, fields, ...(textFields.length && { textFields }), warnings: [] };
}

/** What the author says about a file, so that the reader need not guess. */
export interface FileSettings {
  /** The locale that it was written in. It settles dates and numbers that can be read in two ways. */
  locale?: string;
  /** The line that names the columns, counted from 1. It is 0 if there is none. */
  headerLine?: number;
  separator?: string;
  /** The name or the number of a workbook's sheet. */
  sheet?: string;
  /** The field of a JSON object that holds the rows. */
  rowsPath?: string;
  /** The types of some columns, by their names. */
  types?: ReadonlyMap<string, ValueType>;
  /** Whether the element has a `locale`, and columns with a `type`. A warning advises only what it has. By default, both. */
  offers?: { locale: boolean; types: boolean };
}

export interface FileHints extends FileSettings {
  /** The file's name or path. */
  name?: string;
  /** Its media type. */
  type?: string;
  /** The encoding that its server declares. */
  encoding?: string;
}
