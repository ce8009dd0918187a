// Holds the first load of the most common pages to a budget.
import { gzipSync } from 'node:zlib';
import { TABLE_PAGES, tagsIn } from './first-pages.js';

/** What is read here of a file that the build has written. */
export interface Script {
  fileName: string;
  code: string;
  /** The files that it imports statically. */
  imports: readonly string[];
  moduleIds: readonly string[];
}

const MAX_TABLE_BYTES = 100_000;
/** Nearly all of this is the base element and the sending of a request, which must be there at the first click, even with the network down. */
const MAX_AJAX_BYTES = 30_000;
const MAX_ROUND_TRIPS = 2;

/** Over HTTP/1.1 a browser has six requests to one host under way at most. Any further one waits for a round trip. */
const CONNECTIONS = 6;

export const gzipSize = ({ code }: Script): number => gzipSync(code, { level: 9 }).length;

export const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** Describes the script that each page downloads, with every file gzipped by itself. Throws if a page is over its budget. */
export function checkBudgets(loader: Script, filesOf: ReadonlyMap<string, readonly Script[]>): string[] {
  const check = (page: string, tags: string[], maxBytes: number, dataRequests: number): string => {
    const chunks = [...new Set(tags.flatMap((tag) => filesOf.get(tag)!))];
    const bytes = [loader, ...chunks].reduce((sum, script) => sum + gzipSize(script), 0);
    const roundTrips = (loader.imports.length ? 2 : 1) + Math.ceil((chunks.length + dataRequests) / CONNECTIONS);
    const line = `${page} downloads ${kB(bytes)} of gzipped script: ${chunks.length + 1} files in ${roundTrips} round trips.`;
    if (bytes <= maxBytes && roundTrips <= MAX_ROUND_TRIPS) return line;
    const files = [loader, ...chunks].map((script) => `${script.fileName} (${kB(gzipSize(script))})`);
    throw new Error(
      `${line} Its budget is ${kB(maxBytes)} and ${MAX_ROUND_TRIPS} round trips. The files: ${files.join(', ')}.`,
    );
  };
  checkTableStaysApart(filesOf);
  return [
    ...Object.entries(TABLE_PAGES).map(([name, html]) => check(`A table (${name})`, tagsIn(html), MAX_TABLE_BYTES, 1)),
    check('A page with only x-ajax', ['x-ajax'], MAX_AJAX_BYTES, 0),
  ];
}

/** Throws if a tag outside the table's family would make its page download the table. */
function checkTableStaysApart(filesOf: ReadonlyMap<string, readonly Script[]>): void {
  const isOfTable = ({ moduleIds }: Script): boolean => moduleIds.some((id) => id.includes('src/elements/table/'));
  const tags = [...filesOf].filter(([, [own, ...others]]) => !isOfTable(own!) && others.some(isOfTable));
  if (tags.length)
    throw new Error(`${tags.map(([tag]) => tag).join(', ')} would load the table. See scripts/chunks.ts.`);
}
