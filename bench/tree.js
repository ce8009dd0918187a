// Times three tree tables. npm run bench -- tree [--nodes 100000] [--scale 10000,100000,1000000] [--grids facetry,vaadin] [--runs 3]
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { QUERY } from './rows.js';
import { bundle, machine, median, printTable } from './shared.js';
import { makeTree, prune } from './trees/nodes.js';

const { values } = parseArgs({
  options: {
    nodes: { type: 'string', default: '100000' },
    scale: { type: 'string', default: '10000,100000,1000000' },
    grids: { type: 'string', default: 'facetry,tabulator,vaadin' },
    runs: { type: 'string', default: '3' },
  },
});
const grids = values.grids.split(',');
const sizes = values.scale.split(',').filter(Boolean).map(Number);
if (![Number(values.nodes), ...sizes].every((count) => count >= 10_000 && count % 100 === 0))
  throw new Error('--nodes and --scale take multiples of 100, from 10000 up.');

/** An action is given up after this long, and one that takes a fifth of it is not repeated. */
const CAP_MS = 30_000;
const LINES = {
  open: 'Open, ms',
  expand: 'Expand all, ms',
  expandComplete: 'The same, until all are counted, ms',
  filter: 'Filter by text, ms',
  filterComplete: 'The same, until all are counted, ms',
};

/** The ids that must be at the top of the screen after each action. */
function expectations(count) {
  const roots = makeTree(count);
  const flat = (nodes) =>
    nodes
      .slice(0, 10)
      .flatMap(({ id, children = [] }) => [id, ...flat(children)])
      .slice(0, 10);
  return { open: roots.slice(0, 10).map(({ id }) => id), expand: flat(roots), filter: flat(prune(roots, QUERY)) };
}

/** The times of opening a closed tree in a new page, and of one action after that. */
async function measure(browser, script, count, expected, action) {
  const context = await browser.createBrowserContext();
  let timer;
  try {
    const page = await context.newPage();
    const call = (name, input) => page.evaluate((name, input) => window.bench[name](input), name, input);
    const timed = (name) => {
      clearTimeout(timer);
      const capped = new Promise(
        (resolve) => (timer = setTimeout(resolve, CAP_MS, { time: Infinity, complete: Infinity })),
      );
      return Promise.race([call(name, expected[name]), capped]);
    };
    await page.setViewport({ width: 1280, height: 640 });
    await page.setContent(
      '<!doctype html><html lang="en"><body style="margin:0;font-family:sans-serif"><div id="host" style="height:600px"></div>',
    );
    await page.addScriptTag({ content: script });
    await call('makeTree', count);
    await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
    // The browser is still starting this page's process and ending the last one's, which would be timed too.
    await new Promise((resolve) => setTimeout(resolve, 700));
    const { time: open } = await timed('open');
    const { time, complete } = await timed(action);
    return { open, [action]: time, [`${action}Complete`]: complete };
  } finally {
    clearTimeout(timer);
    await context.close();
  }
}

/** The median of each line, for each of `names`. */
async function compare(names, count) {
  const expected = expectations(count);
  const times = names.map(() => Object.fromEntries(Object.keys(LINES).map((line) => [line, []])));
  for (let run = 0; run < values.runs; run++) {
    for (const action of ['expand', 'filter']) {
      for (const [at, name] of names.entries()) {
        if (times[at][action][0] > CAP_MS / 5) continue;
        const result = await measure(browser, scripts.get(name), count, expected, action);
        for (const [line, time] of Object.entries(result)) times[at][line].push(time);
      }
    }
  }
  return times.map((lines) => Object.fromEntries(Object.entries(lines).map(([line, all]) => [line, median(all)])));
}

const number = (value) => value.toLocaleString('en', { maximumFractionDigits: 0 });
const shown = (time) => (time === Infinity ? `over ${number(CAP_MS)}` : number(time));

const scripts = new Map();
for (const name of grids) {
  const from = (file) => JSON.stringify(`${import.meta.dirname}/trees/${file}.js`);
  const entry = `import { mount } from ${from(name)}; import { probe } from ${from('probe')}; window.bench = probe(mount);`;
  scripts.set(name, await bundle(`tree-${name}`, entry));
}
const browser = await puppeteer.launch(await launchOptions());
try {
  // The first page of a browser pays for loading fonts, whichever grid it holds.
  await measure(browser, scripts.get(grids.at(-1)), 10_000, expectations(10_000), 'filter');
  console.log(
    `${await machine(browser)}, median of ${values.runs}; a time over ${number(CAP_MS / 5)} ms is of one run`,
  );

  const count = Number(values.nodes);
  const [ours, ...peers] = await compare(grids, count);
  const ratio = (line) =>
    peers.length ? `${(Math.min(...peers.map((peer) => peer[line])) / ours[line]).toFixed(1)}×` : '';
  printTable(
    [`${number(count)} nodes`, ...grids, 'Best peer ÷ ours'],
    Object.entries(LINES).map(([line, label]) => [
      label,
      ...[ours, ...peers].map((each) => shown(each[line])),
      ratio(line),
    ]),
  );

  const scaled = [];
  for (const size of sizes) scaled.push(size === count ? ours : (await compare([grids[0]], size))[0]);
  if (sizes.length)
    printTable(
      [grids[0], ...sizes.map((size) => `${number(size)} nodes`)],
      Object.entries(LINES).map(([line, label]) => [label, ...scaled.map((each) => shown(each[line]))]),
    );
} finally {
  await browser.close();
}
