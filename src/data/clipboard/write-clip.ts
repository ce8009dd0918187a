// Writes cells in the two forms that spreadsheets read from the clipboard.
import { guard, type Clip, type ClipCell } from './clip.js';
import type { ClipboardText } from './read-clip.js';
import { serialOf } from './typed-cells.js';

const isText = ({ number, date, boolean }: ClipCell): boolean => (number ?? date ?? boolean) === undefined;

/** A spreadsheet may also split pasted text at commas, semicolons or spaces, and would find a formula after one. */
const NEEDS_QUOTES = /^"|[\t\r\n]|[,;]\s*[-=+@"]| [="]/;

function textCell(cell: ClipCell): string {
  if (!isText(cell)) return cell.text;
  const text = guard(cell.text);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign]!);
const json = (value: unknown): string =>
  `'${JSON.stringify(value).replace(/[&'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}'`;

/** Gives a value to Excel, LibreOffice and Google Sheets in turn. 1033 says that the value and the format are in American English. */
const numberAttributes = (value: number, format = 'General'): string =>
  ` x:num="${value}" sdval="${value}" sdnum="1033;0;${format}" data-sheets-value='{"1":3,"3":${value}}'`;

const excelFormat = (format: string): string => ` style='mso-number-format:"${format}"'`;

function dateAttributes(date: string): string {
  const serial = serialOf(date);
  if (typeof serial !== 'number') return '';
  const [type, format] = date.includes('T') ? [7, 'yyyy-mm-dd hh:mm:ss'] : [5, 'yyyy-mm-dd'];
  const sheetsFormat = json({ 1: type, 2: format, 3: 1 });
  return `${numberAttributes(serial, format)}${excelFormat(format)} data-sheets-numberformat=${sheetsFormat}`;
}

/** Matches text that a spreadsheet might take for a value, and text whose white space HTML would not keep. */
const NEEDS_MARK = /\d|^(true|false|wahr|falsch)$|^['\s]|\s$|\s\s|[^\S ]/i;

function attributesOf(cell: ClipCell, text: string): string {
  const { number, date, boolean } = cell;
  if (number !== undefined)
    return text.endsWith('%') ? numberAttributes(number, '0.00%') + excelFormat('0.00%') : numberAttributes(number);
  if (date !== undefined) return dateAttributes(date);
  if (boolean !== undefined)
    return ` x:bool="${text}" sdval="${+boolean}" sdnum="1033;0;BOOLEAN" data-sheets-value='{"1":4,"4":${+boolean}}'`;
  if (!NEEDS_MARK.test(text)) return '';
  return ` x:str sdnum="1033;0;@"${excelFormat('\\@')} data-sheets-value=${json({ 1: 2, 2: text })}`;
}

/** Without its style, Excel would start a new row at a line break. */
const LINE_BREAK = '<br style="mso-data-placement:same-cell">';

const isSimple = (value: unknown): boolean => /string|number|boolean/.test(typeof value);

function htmlCell(cell: ClipCell): string {
  const text = isText(cell) ? guard(cell.text) : cell.text;
  const { stored } = cell;
  const own = stored && [stored.value].flat().every(isSimple) ? ` data-x-stored=${json(stored)}` : '';
  return `<td${attributesOf(cell, text)}${own}>${escape(text).replace(/\r\n?|\n/g, LINE_BREAK)}</td>`;
}

export function writeClip(clip: Clip): ClipboardText {
  const lines = clip.map((row) => row.map(textCell).join('\t'));
  const rows = clip.map((row) => `<tr>${row.map(htmlCell).join('')}</tr>`);
  // One cell has no line break after it, so that it can be pasted into a field.
  const isOneCell = clip.length === 1 && clip[0]!.length === 1 && lines[0] !== '';
  return {
    text: lines.join('\r\n') + (isOneCell ? '' : '\r\n'),
    html:
      '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta charset="utf-8"></head>' +
      `<body><table>${rows.join('')}</table></body></html>`,
  };
}
