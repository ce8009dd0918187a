// Opens a workbook and reads one of its sheets. Each error says what is wrong in words for the user.
import type { SheetContent } from '../files/sheet-lines.js';
import type { PausableWork } from '../slices.js';
import { readCells } from './read-cells.js';
import { readStyles } from './read-styles.js';
import { attribute, readXml, RichText, unescapeText } from './read-xml.js';
import { damaged, encrypted, ZipArchive } from './unzip.js';

interface Relationship {
  id?: string;
  /** The last word of the type's address. The addresses differ between the two dialects of the format. */
  type: string;
  path: string;
}

interface Tab {
  name: string;
  hidden: boolean;
  path: string;
}

const SAVE_AS = 'Save it as .xlsx or as CSV.';

const read = (name: string, attributes: string): string => attribute(name)(attributes) ?? '';

/** An old workbook and an encrypted one are both compound files. Those list their parts in UTF-16, in entries of 128 bytes. */
function refuseCompoundFile(bytes: Uint8Array): never {
  const name = [...'EncryptedPackage'].map((letter) => letter.charCodeAt(0));
  for (let at = 0; at < bytes.length; at += 128) {
    if (name.every((code, place) => bytes[at + 2 * place] === code)) throw encrypted();
  }
  throw new Error(`It is in an old format of Office, such as .xls. ${SAVE_AS}`);
}

/** Returns the path that a relationship's target names. The target may be absolute, or relative to a folder. */
function resolve(folder: string, target: string): string {
  const path = target.replaceAll('\\', '/');
  const steps: string[] = [];
  for (const step of (path.startsWith('/') ? path : folder + path).split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** Returns what a part refers to. The archive as a whole has the empty path. */
function* relationshipsOf(zip: ZipArchive, part: string): PausableWork<Relationship[]> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const path = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const found: Relationship[] = [];
  yield* readXml(zip.has(path) ? zip.read(path) : [], {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const type = read('Type', attributes).split('/').at(-1)!;
      found.push({ id: read('Id', attributes), type, path: resolve(folder, read('Target', attributes)) });
    },
  });
  return found;
}

function* findWorkbook(zip: ZipArchive): PausableWork<string> {
  if (zip.has('content.xml')) throw new Error(`It is an OpenDocument file, such as .ods. ${SAVE_AS}`);
  const path = (yield* relationshipsOf(zip, '')).find(({ type }) => type === 'officeDocument')?.path;
  if (path?.endsWith('.bin')) throw new Error(`It is a binary workbook (.xlsb). ${SAVE_AS}`);
  if (!path) throw new Error('It is a zip file, but not a workbook. Unpack it, or save the sheet as .xlsx or as CSV.');
  return path;
}

function* readTabs(xml: Iterable<Uint8Array>, parts: Relationship[]): PausableWork<{ tabs: Tab[]; from1904: boolean }> {
  const worksheets = new Map(parts.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));
  const tabs: Tab[] = [];
  let from1904 = false;
  yield* readXml(xml, {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 ||= /^(1|true)$/.test(read('date1904', attributes));
      const path = name === 'sheet' && worksheets.get(read('id', attributes));
      if (!path) return;
      tabs.push({
        name: unescapeText(read('name', attributes)),
        hidden: /hidden/i.test(read('state', attributes)),
        path,
      });
    },
  });
  return { tabs, from1904 };
}

function chooseTab(tabs: readonly Tab[], sheet?: string | number): Tab {
  if (!tabs.length) throw new Error('It is a document of Office, but has no sheet with cells.');
  const visible = tabs.filter(({ hidden }) => !hidden);
  if (sheet === undefined || sheet === '') return visible[0] ?? tabs[0]!;
  const plain = (name: string): string => name.trim().normalize().toLowerCase();
  const named = typeof sheet === 'string' ? tabs.find(({ name }) => plain(name) === plain(sheet)) : undefined;
  const chosen = named ?? visible[Number(sheet) - 1];
  if (chosen) return chosen;
  const names = tabs.map(({ name, hidden }) => `“${name}”${hidden ? ' (hidden)' : ''}`);
  throw new Error(`The workbook has no sheet “${sheet}”. Its sheets are ${names.join(', ')}.`);
}

function* readTexts(xml: Iterable<Uint8Array>): PausableWork<string[]> {
  const texts: string[] = [];
  const richText = new RichText();
  yield* readXml(xml, {
    open: (name) => richText.open(name),
    text: (text) => richText.text(text),
    close: (name) => (name === 'si' ? texts.push(richText.take()) : richText.close(name)),
  });
  return texts;
}

/**
 * Reads a sheet of a file for which `isWorkbook` is true.
 *
 * @param sheet - The sheet's name, or its number among the visible ones, counted from 1. By default the first of those.
 * @param maxMegabytes - The limit on the unpacked size of the parts that are read.
 */
export function* readXlsx(
  bytes: Uint8Array,
  sheet: string | number | undefined,
  maxMegabytes: number,
): PausableWork<SheetContent> {
  if (bytes[0] === 0xd0) refuseCompoundFile(bytes);
  const zip = new ZipArchive(bytes, maxMegabytes);
  const workbook = yield* findWorkbook(zip);
  if (!zip.has(workbook)) throw damaged();
  const parts = yield* relationshipsOf(zip, workbook);
  const optional = (wanted: string): Iterable<Uint8Array> => {
    const path = parts.find(({ type }) => type === wanted)?.path;
    return path && zip.has(path) ? zip.read(path) : [];
  };
  const { tabs, from1904 } = yield* readTabs(zip.read(workbook), parts);
  const tab = chooseTab(tabs, sheet);
  const styles = yield* readStyles(optional('styles'), from1904);
  const texts = yield* readTexts(optional('sharedStrings'));
  const content = yield* readCells(zip.read(tab.path), { texts, styles, maxMegabytes });
  return {
    ...content,
    name: tab.name,
    otherNames: tabs.flatMap((each) => (each === tab || each.hidden ? [] : each.name)),
  };
}
