import { gzipSync } from 'node:zlib';
import type { Rolldown } from 'vite';
import { readTags } from './tags.js';

const BUDGET = 50_000;

/** The tags of the README's product table, and `x-ajax`. */
const TAGS = 'x-data-table x-multiple-row-selection x-selection-column x-column x-input-text-filter x-row x-data-table-paginator x-ajax';

/** The bytes of script that such a page downloads, each file gzipped by itself. Throws above the budget. */
export function checkSize({ output }: Rolldown.RolldownOutput): string {
  const chunks = output.filter((file) => file.type === 'chunk');
  const paths = readTags().flatMap(({ name, path }) => (TAGS.split(' ').includes(name) ? path : []));
  const starts = (chunk: Rolldown.OutputChunk): boolean =>
    chunk.isEntry || [...paths, 'src/elements/define.ts'].some((path) => [chunk.facadeModuleId, ...chunk.moduleIds].some((id) => id?.endsWith(path)));
  const needed = new Set(chunks.filter(starts));
  for (const { imports } of needed) for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  const sizes = [...needed].map(({ fileName, code }) => [fileName, gzipSync(code, { level: 9 }).length] as const);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  const line = `A table with x-ajax downloads ${(total / 1000).toFixed(1)} kB of gzipped script in ${sizes.length} files (budget ${BUDGET / 1000} kB).`;
  if (total > BUDGET) throw new Error([line, ...sizes.map(([name, size]) => `${size}\t${name}`)].join('\n'));
  return line;
}
