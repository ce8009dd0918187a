// Builds workbooks from XML, as other programs write them.
import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const relationships = (parts) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${parts
    .map(([type, target], at) => `<Relationship Id="r${at}" Type="${OFFICE}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** Returns a cell: text, a number, a boolean, nothing for a gap, or the XML of a cell as it is. */
function cell(value) {
  if (value === undefined) return '<c/>';
  if (typeof value !== 'string') return `<c${typeof value === 'boolean' ? ' t="b"' : ''}><v>${+value}</v></c>`;
  return value.startsWith('<c') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** Returns the XML of a sheet. `rows` is a list of rows of cells, or the XML of the rows. */
export function sheetXml(rows, merges = []) {
  const data = typeof rows === 'string' ? rows : rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet xmlns="${MAIN}"><sheetData>${data}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
}

/**
 * Returns the files of a workbook by their paths.
 *
 * @param sheets - The XML of each sheet by its name. A name in brackets is that of a hidden sheet.
 * @param formats - The number formats of the styles from 1 on, each as a code or as the id of a built-in one.
 */
export function workbookFiles(sheets, { texts = [], formats = [], from1904 = false } = {}) {
  const names = Object.keys(sheets);
  const tabs = names.map((name, at) => {
    const hidden = name.startsWith('(') ? ' state="hidden"' : '';
    return `<sheet name="${name.replace(/[()]/g, '')}" sheetId="${at + 1}"${hidden} r:id="r${at}"/>`;
  });
  const codes = formats.map((code, at) => (code.length ? `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>` : ''));
  const styles = [0, ...formats].map((code, at) => `<xf numFmtId="${code.length ? 163 + at : code}"/>`);
  return {
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><workbookPr date1904="${from1904}"/><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...names.map((_, at) => ['worksheet', `sheets/${at}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'texts.xml'],
    ]),
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/texts.xml': `<sst xmlns="${MAIN}">${texts.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/sheets/${at}.xml`, sheets[name]])),
  };
}

export const zip = (files, options) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, xml]) => [path, typeof xml === 'string' ? strToU8(xml) : xml]),
    ),
    options,
  );

/** Returns a workbook of one sheet. */
export const workbook = (rows, options = {}) => zip(workbookFiles({ Data: sheetXml(rows, options.merges) }, options));
