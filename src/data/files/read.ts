import type { Dataset } from './dataset.js';
import { decodeText } from './decode.js';
import { readJson } from './json.js';

export interface FileHints {
  /** The file's name or path. */
  name?: string;
  /** Its media type. */
  type?: string;
  /** The encoding that its server declares. */
  encoding?: string;
  /** The locale that it was written in. It settles dates and numbers that can be read in two ways. */
  locale?: string;
}

/** Reads JSON, JSON Lines or CSV. Rejects with an error that says what the file is instead. */
export async function readFile(
  bytes: Uint8Array,
  { name = '', type = '', encoding, locale }: FileHints = {},
): Promise<Dataset> {
  const text = decodeText(bytes, encoding);
  const label = `${type} ${name}`;
  const start = text.slice(0, 2000).trimStart();
  const isCsv = /csv|tab-separated|\.tsv$/i.test(label);
  if (/^(PK|%PDF)[^a-z]|\0/i.test(start) && /[\0-\b]|^%PDF/.test(start)) {
    throw new Error('It is not a text file. Save a spreadsheet as CSV first.');
  }
  if (/^<(!|\?xml|html|head|body)/i.test(start) || (start[0] === '<' && !isCsv)) {
    throw new Error('It is a web page or XML, and not JSON or CSV.');
  }
  if (!start) return { rows: [] };
  const looksJson = isCsv ? /^(\[\s*[{\]]|\{\s*")/.test(start) : /^[[{]/.test(start) || /json/i.test(label);
  if (looksJson) return readJson(text, /ndjson|jsonl/i.test(label));
  const dataset = (await import('./csv.js')).readCsv(text, locale);
  if (!isCsv && dataset.fields?.length === 1)
    throw new Error(`It is not JSON or CSV. It starts with “${start.slice(0, 40)}”.`);
  return dataset;
}
