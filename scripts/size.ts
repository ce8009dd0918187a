import { gzipSync } from 'node:zlib';
import type { Rolldown } from 'vite';
import { readTags } from './tags.js';

const BUDGET = 100_000;

/** The tags of the README's product table, and `x-ajax`. */
const TAGS =
  'x-data-table x-multiple-row-selection x-selection-column x-column x-input-text-filter x-row x-data-table-paginator x-ajax';

/** What such a page fetches with its first request, its first sort or filter, and the first key in its table. */
const LATER = ['src/ajax/receive.ts'];

/** Tells how much script such a page downloads, each file gzipped by itself. Throws above the budget. */
export function checkSize({ output }: Rolldown.RolldownOutput): string {
  const chunks = output.filter((file) => file.type === 'chunk');
  const sizeOf = (paths: string[]): number => {
    const holds = ({ facadeModuleId, moduleIds }: Rolldown.OutputChunk): boolean =>
      [facadeModuleId, ...moduleIds].some((id) => paths.some((path) => id?.endsWith(path)));
    const needed = new Set(chunks.filter(holds));
    for (const { imports } of needed)
      for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
    return [...needed].reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
  };
  const tags = readTags().flatMap(({ name, path }) => (TAGS.split(' ').includes(name) ? path : []));
  const page = ['src/cdn/loader.ts', 'src/elements/define.ts', ...tags];
  const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
  const size = sizeOf(page);
  const line = `A table with x-ajax downloads ${kB(size)} of gzipped script (budget ${kB(BUDGET)}), and ${kB(sizeOf([...page, ...LATER]) - size)} more on first use.`;
  if (size > BUDGET) throw new Error(line);
  return line;
}

/** Throws if a tag outside the table's family would make its page download the table. */
export function checkTableStaysApart({ output }: Rolldown.RolldownOutput): void {
  const chunks = output.filter((file) => file.type === 'chunk');
  const ofTable = ({ moduleIds }: Rolldown.OutputChunk): boolean =>
    moduleIds.some((id) =>
      /src\/elements\/table\/|src\/data\/(rows\/(local-rows|remote-rows|filter|sort|order)|read-criteria)\.ts/.test(id),
    );
  const table = chunks.find(({ name }) => name === 'table')!.fileName;
  const needing = chunks.filter((chunk) => chunk.imports.includes(table) && chunk.moduleIds.length && !ofTable(chunk));
  if (!needing.length) return;
  const names = needing.map(({ fileName }) => fileName).join(', ');
  throw new Error(`${names} would load the table. Move what they share with it to the core, in scripts/chunks.ts.`);
}
