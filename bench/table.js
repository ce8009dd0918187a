// Times five grids. npm run bench -- table [--rows 10000,100000] [--grids facetry,ag-grid] [--runs 3] [--only paint,filter]
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { makeRows, QUERY } from './rows.js';
import { bundle, machine, median, printTable, usedMemory } from './shared.js';

const { values } = parseArgs({
  options: {
    rows: { type: 'string', default: '10000,100000,1000000' },
    grids: { type: 'string', default: 'facetry,ag-grid,tabulator,vaadin,revogrid' },
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: 'paint,number,name,filter,middle,sorted,reversed,equal' },
  },
});
const grids = values.grids.split(',');
const here = import.meta.dirname;
const STEPS = 40;
const JUMPS = 10;
const PATIENCE_MS = 90_000;

/** The ids that must be on screen, from a plain sort and filter. */
function expectations(count) {
  const top = (rows) => rows.slice(0, 10).map(({ id }) => id);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const rows = makeRows(count);
  const first = [...Array(10).keys()];
  return {
    amount: top(rows.filter(({ amount }) => amount < 10).sort((a, b) => a.amount - b.amount)),
    name: top(rows.toSorted((a, b) => compare(a.name, b.name))),
    filter: top(rows.filter(({ name }) => name.toLowerCase().includes(QUERY))),
    sorted: first,
    equal: first,
    reversed: first.map((at) => count - 1 - at),
  };
}

/** Each scenario has a new page, in which the grid has just been painted. It returns the lines that it measures. */
const scenarios = (expected) => ({
  paint: ['random', async ({ call, paint, heap, busy }) => {
    const memory = (await heap()) / 1e6;
    const cost = async (action, times) => {
      const before = await busy();
      await call(action, times);
      const spent = (await busy()) - before;
      await call('scrolled');
      return spent / times;
    };
    return { 'First paint, ms': paint, 'Memory after paint, MB': memory, 'Scroll step, ms': await cost('steps', STEPS), 'Jump, ms': await cost('jumps', JUMPS) };
  }],
  number: ['random', async ({ call }) => ({ 'Sort by number, ms': (await call('sort', 'amount', expected.amount)).time })],
  name: ['random', async ({ call, heap }) => {
    const { time, longest } = await call('sort', 'name', expected.name);
    return { 'Sort by name, ms': time, 'Longest task in it, ms (0: under 50)': longest, 'Memory after it, MB': (await heap()) / 1e6 };
  }],
  filter: ['random', async ({ call }) => {
    const { time, complete } = await call('filter', expected.filter);
    return { 'Filter by text, ms': time, 'The same, until all are counted, ms': complete };
  }],
  middle: ['random', async ({ call }) => ({ 'Sort, then jump to the middle, ms': (await call('sortAndJump', expected.amount)).time })],
  ...Object.fromEntries(['sorted', 'reversed', 'equal'].map((order) => [order, [order, async ({ call }) => ({ [`Sort of ${order} input, ms`]: (await call('sort', 'amount', expected[order])).time })]])),
}); // prettier-ignore

const only = values.only.split(',');
const known = Object.keys(scenarios());
if (!only.every((name) => known.includes(name))) throw new Error(`--only takes any of ${known.join(', ')}.`);

async function measure(browser, script, count, order, scenario) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const session = await page.createCDPSession();
    const call = (name, ...input) => page.evaluate((name, input) => window.bench[name](...input), name, input);
    const used = () => usedMemory(session);
    await page.setViewport({ width: 1280, height: 640 });
    await page.setContent(
      '<!doctype html><html lang="en"><body style="margin:0;font-family:sans-serif"><div id="host" style="height:600px"></div>',
    );
    await page.addScriptTag({ content: script });
    await call('makeRows', count, order);
    const data = await used();
    // The browser is still starting this page's process and ending the last one's, which would be timed too.
    await new Promise((resolve) => setTimeout(resolve, 700));
    const { time: paint } = await call('paint');
    await call('findScroller');
    return await scenario({
      call,
      paint,
      heap: async () => (await used()) - data,
      busy: async () => (await page.metrics()).TaskDuration * 1000,
    });
  } finally {
    await context.close();
  }
}

const shown = (value) =>
  value === undefined ? 'failed' : value.toLocaleString('en', { maximumFractionDigits: value < 20 ? 1 : 0 });

const scripts = new Map();
for (const name of grids)
  scripts.set(
    name,
    await bundle(
      name,
      `import { mount } from '${here}/grids/${name}.js'; import { probe } from '${here}/probe.js'; window.bench = probe(mount);`,
    ),
  );
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: PATIENCE_MS });
// The first page of a browser pays for loading fonts, whichever grid it holds.
await measure(browser, scripts.get(grids.at(-1)), 1000, 'random', () => {});
console.log(`${await machine(browser)}, median of ${values.runs}`);

for (const count of values.rows.split(',').map(Number)) {
  const lines = {};
  const all = scenarios(expectations(count));
  for (const [order, scenario] of only.map((name) => all[name])) {
    for (let run = 0; run < values.runs; run++) {
      for (const name of grids) {
        const result = await measure(browser, scripts.get(name), count, order, scenario).catch((error) =>
          console.error(`${name}: ${error.message.slice(0, 90)}`),
        );
        for (const [line, value] of Object.entries(result ?? {})) ((lines[line] ??= {})[name] ??= []).push(value);
      }
    }
  }
  const cells = Object.entries(lines).map(([line, results]) => {
    const [ours, ...peers] = grids.map((name) => median(results[name]));
    const ratio = Math.min(...peers.filter((value) => value !== undefined)) / ours;
    return [line, ...[ours, ...peers].map(shown), Number.isFinite(ratio) && ratio > 0 ? `${ratio.toFixed(1)}×` : ''];
  });
  printTable([`${count.toLocaleString('en')} rows`, ...grids, 'Best peer ÷ ours'], cells);
}
await browser.close();
