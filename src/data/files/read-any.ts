import { readCsv } from './csv.js';
import type { Dataset, FileHints } from './dataset.js';
import { decodeText, isBinary } from './decode.js';
import { readJson } from './json.js';

function readText(text: string, { name = '', type = '', locale }: FileHints): Dataset {
  const label = `${type} ${name}`;
  const start = text.slice(0, 2000).trimStart();
  const isCsv = /csv|tab-separated|\.tsv$/i.test(label);
  if (isBinary(start)) throw new Error('It is not a text file. Save a spreadsheet as CSV first.');
  if (/^<(!|\?xml|html|head|body)/i.test(start) || (start[0] === '<' && !isCsv)) {
    throw new Error('It is a web page or XML, and not JSON or CSV.');
  }
  if (!start) return { rows: [] };
  const looksJson = isCsv ? /^(\[\s*[{\]]|\{\s*")/.test(start) : /^[[{]/.test(start) || /json/i.test(label);
  if (looksJson) return readJson(text, /ndjson|jsonl/i.test(label));
  // Exports of fixed-width fields pad them with NUL.
  const dataset = readCsv(text.replaceAll('\0', ''), locale);
  if (isCsv || dataset.fields?.length !== 1) return dataset;
  throw new Error(`It is not JSON or CSV. It starts with “${start.slice(0, 40)}”.`);
}

/** Finds out a file's encoding and format, and reads it. */
export function readAny(bytes: Uint8Array, hints: FileHints = {}): Dataset {
  const { text, doubt } = decodeText(bytes, hints.encoding);
  const dataset = readText(text, hints);
  return doubt ? { ...dataset, warnings: [doubt, ...(dataset.warnings ?? [])] } : dataset;
}
