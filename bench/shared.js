import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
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
