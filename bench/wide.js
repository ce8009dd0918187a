// Times a table of 1,000 columns beside AG Grid. npm run bench -- wide [--rows 1000] [--runs 5] [--kinds listed,inferred]
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { bundle, longestTask, machine, median, printTable } from './shared.js';

const { values } = parseArgs({
  options: {
    rows: { type: 'string', default: '1000' },
    runs: { type: 'string', default: '5' },
    kinds: { type: 'string', default: 'listed,inferred,declared' },
  },
});
const here = import.meta.dirname;
const GRIDS = ['facetry', 'ag-grid'];
const COLUMNS = 1000;
const STEPS = 40;
const JUMPS = 10;

const scripts = new Map();
for (const name of GRIDS) {
  const entry = `import { mounts } from '${here}/wide/${name}.js'; import { probe } from '${here}/wide/probe.js'; window.bench = probe(mounts);`;
  scripts.set(name, await bundle(`wide-${name}`, entry));
}
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: 90_000 });

/** Runs one action in the page. Returns its result, the CPU time of the main thread, and its longest task. */
async function traced(page, name, input) {
  const threadTime = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find((metric) => metric.name === 'ThreadTime').value * 1000;
  };
  const session = await page.createCDPSession();
  await session.send('Performance.enable');
  await page.tracing.start({ categories: ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  await page.evaluate('performance.mark("step")');
  const before = await threadTime();
  const result = await page.evaluate((name, input) => window.bench[name](input), name, input);
  const busy = (await threadTime()) - before;
  return { ...result, busy, ...longestTask(await page.tracing.stop()) };
}

async function measure(name, kind) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1280, height: 640 });
  await page.setContent(
    '<!doctype html><html lang="en"><body style="margin:0;font-family:sans-serif"><div id="host" style="height:600px"></div>',
  );
  await page.addScriptTag({ content: scripts.get(name) });
  await page.evaluate((rows, columns) => window.bench.makeRows(rows, columns), Number(values.rows), COLUMNS);
  // The browser is still starting this page's process and ending the last one's, which would be timed too.
  await new Promise((resolve) => setTimeout(resolve, 700));
  const paint = await traced(page, 'paint', kind);
  await page.evaluate('window.bench.findScroller()');
  const steps = await traced(page, 'steps', STEPS);
  const jumps = await traced(page, 'jumps', JUMPS);
  await context.close();
  return {
    'First paint': paint.time,
    'Its CPU time': paint.busy,
    'Longest task in it': paint.task,
    'CPU time of that task': paint.cpu,
    'Sideways step, CPU time': steps.busy / STEPS,
    'Sideways jump, CPU time': jumps.busy / JUMPS,
    'Longest task in scrolling': Math.max(steps.task, jumps.task),
    'CPU time of the longest in scrolling': Math.max(steps.cpu, jumps.cpu),
  };
}

// The first page of a browser pays for loading fonts, whichever grid it holds.
await measure(GRIDS.at(-1), 'declared');
console.log(`${await machine(browser)}, median of ${values.runs}`);
for (const kind of values.kinds.split(',')) {
  const results = GRIDS.map(() => []);
  for (let run = 0; run < values.runs; run++)
    for (const [at, name] of GRIDS.entries()) results[at].push(await measure(name, kind));
  const lines = Object.keys(results[0][0]).map((line) => {
    const [ours, peer] = results.map((runs) => median(runs.map((run) => run[line])));
    return [line, ours.toFixed(1), peer.toFixed(1), `${(peer / ours).toFixed(1)}×`];
  });
  printTable([`${COLUMNS.toLocaleString('en')} ${kind} columns, ms`, ...GRIDS, 'Peer ÷ ours'], lines);
}
await browser.close();
