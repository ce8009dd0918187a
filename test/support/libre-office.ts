// Has LibreOffice open and save files, as a second opinion on workbooks.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { DomUtils, parseDocument } from 'htmlparser2';

/** The options of a test that needs LibreOffice. */
export const withLibreOffice = {
  skip: !!spawnSync('soffice', ['--version']).error && 'LibreOffice (soffice) is not installed',
};

/** Opens files, given by their names, and saves them with another ending. Starting takes seconds, so pass them together. */
export async function convert(files, ending) {
  const folder = await mkdtemp(join(tmpdir(), 'facetry-office-'));
  try {
    const names = Object.keys(files);
    for (const name of names) await writeFile(join(folder, name), files[name]);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const options = { cwd: folder, timeout: 240_000, env: { ...process.env, LC_ALL: 'en_US.UTF-8' } };
    await promisify(execFile)(
      'soffice',
      [profile, '--headless', '--convert-to', ending, '--outdir', 'out', ...names],
      options,
    );
    const saved = (name) => readFile(join(folder, 'out', `${parse(name).name}.${ending}`));
    return Object.fromEntries(await Promise.all(names.map(async (name) => [parse(name).name, await saved(name)])));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

const all = (name, node) => DomUtils.getElementsByTagName(name, node);

function textOf(node) {
  if (node.name === 'text:s') return ' '.repeat(node.attribs['text:c'] ?? 1);
  return node.name === 'text:tab' ? '\t' : (node.data ?? node.children.map(textOf).join(''));
}

/** Describes the sheets of a flat OpenDocument file. Each cell has its type, its value and the text that it shows. */
export function sheetsOf(xml) {
  const root = parseDocument(xml, { xmlMode: true });
  const styles = new Map(all('style:style', root).map((style) => [style.attribs['style:name'], style]));
  const property = (style, name) => styles.get(style)?.children.find(({ attribs }) => attribs?.[name])?.attribs[name];
  const repeated = (nodes, name) => nodes.flatMap((node) => Array(Math.min(node.attribs[name] ?? 1, 50)).fill(node));
  const levelOf = ({ parent }) => (parent.name === 'table:table-row-group' ? levelOf(parent) + 1 : 0);
  return all('table:table', root).map((table) => {
    const columns = repeated(all('table:table-column', table), 'table:number-columns-repeated');
    const cellOf = (cell, at) => {
      const { attribs } = cell;
      const style = attribs['table:style-name'] ?? columns[at]?.attribs['table:default-cell-style-name'];
      return {
        type: attribs['office:value-type'],
        value: ['value', 'date-value', 'time-value', 'boolean-value']
          .map((name) => attribs[`office:${name}`])
          .find(Boolean),
        text: all('text:p', cell).map(textOf).join('\n'),
        formula: attribs['table:formula'],
        span: ['columns', 'rows'].map((name) => Number(attribs[`table:number-${name}-spanned`] ?? 1)),
        bold: property(style, 'fo:font-weight') === 'bold',
        indent: parseFloat(property(style, 'fo:margin-left') ?? 0),
      };
    };
    const rows = all('table:table-row', table).map((row) => {
      const cells = repeated(
        row.children.filter(({ name }) => name),
        'table:number-columns-repeated',
      ).map(cellOf);
      return { level: levelOf(row), cells: cells.slice(0, cells.findLastIndex(({ type }) => type) + 1) };
    });
    return { name: table.attribs['table:name'], rows: rows.filter(({ cells }) => cells.length) };
  });
}

/** Opens workbooks, which are given by name, and returns the sheets of each. */
export async function openWorkbooks(workbooks) {
  const files = Object.entries(workbooks).map(([name, bytes]) => [`${name}.xlsx`, bytes]);
  const saved = await convert(Object.fromEntries(files), 'fods');
  return Object.fromEntries(Object.entries(saved).map(([name, bytes]) => [name, sheetsOf(String(bytes))]));
}
