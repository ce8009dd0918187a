import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { build } from 'vite';

const here = import.meta.dirname;

/** One classic script, with all that `entry` imports inlined. */
export async function bundle(name, entry) {
  await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    // Vaadin would otherwise report its use over the network.
    resolve: { alias: [{ find: /vaadin-usage-statistics\.js$/, replacement: 'vaadin-usage-statistics-optout.js' }] },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? '\0entry' : undefined),
        load: (id) => (id === '\0entry' ? entry : undefined),
      },
    ],
    build: {
      outDir: `${here}/.build`,
      emptyOutDir: false,
      rolldownOptions: { input: 'entry', output: { format: 'iife', entryFileNames: `${name}.js` } },
    },
  });
  return readFileSync(`${here}/.build/${name}.js`, 'utf8');
}

const PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><body style="margin:0;font-family:sans-serif"><div id="host" style="height:600px"></div>';
const PERSPECTIVE = `${here}/node_modules/@perspective-dev/client/dist/esm/perspective.inline.js`;

/** Resolves to a server of an empty page, and of Perspective. */
export async function servePage() {
  const server = createServer(({ url }, response) => {
    const isScript = url === '/perspective.js';
    response.writeHead(200, { 'Content-Type': isScript ? 'text/javascript' : 'text/html' });
    response.end(isScript ? readFileSync(PERSPECTIVE) : PAGE);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

export const shown = (value) => value?.toLocaleString('en', { maximumFractionDigits: value < 20 ? 1 : 0 }) ?? '';

/** Returns `--rows`, `--peers` and `--runs` from the command line. */
export function readOptions(peers) {
  const option = (value) => ({ type: 'string', default: value });
  return parseArgs({ options: { rows: option('100000,1000000'), peers: option(peers), runs: option('3') } }).values;
}

export const median = (numbers = []) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const machine = async (browser) => `${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`;

/**
 * Returns the longest task of the thread that set the mark "step" in a trace: by the clock, and by the thread's own time,
 * which other work on the machine does not add to.
 */
export function longestTask(trace) {
  const { traceEvents } = JSON.parse(new TextDecoder().decode(trace));
  const { pid, tid } = traceEvents.find(({ name }) => name === 'step');
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid);
  const longest = (name) => Math.max(...tasks.map((task) => task[name] ?? 0)) / 1000;
  return { task: longest('dur'), cpu: longest('tdur') };
}

/** Returns the bytes that a page's scripts hold, after a garbage collection. */
export async function usedMemory(session) {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

/** Prints a Markdown table. */
export function printTable(headings, lines) {
  const rows = [headings, headings.map(() => '---'), ...lines];
  console.log(`\n${rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
