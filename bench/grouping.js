// Times grouping and pivoting. npm run bench -- grouping [--rows 100000] [--peers facetry,perspective] [--runs 3]
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import {
  bundle,
  longestTask,
  machine,
  median,
  printTable,
  readOptions,
  servePage,
  shown,
  usedMemory,
} from './shared.js';

const values = readOptions('facetry,perspective,tabulator,plain');
const peers = values.peers.split(',');
const here = import.meta.dirname;

/** The field that each action pivots by. There are 2 statuses and 36 years. */
const ACTIONS = { Group: undefined, 'Pivot by status': 'status', 'Pivot by year': 'year' };

const server = await servePage();

const scripts = new Map();
for (const name of peers) {
  const mount = name === 'plain' ? 'const mount = undefined;' : `import { mount } from '${here}/grouping/${name}.js';`;
  const entry = `${mount} import { probe } from '${here}/grouping/probe.js'; window.bench = probe(mount);`;
  scripts.set(name, await bundle(`grouping-${name}`, entry));
}
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: 240_000 });

/** Does one action in a new page that has its rows already. A traced run gives the longest task and the memory instead of the time. */
async function measure(name, count, across, isTraced) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const session = await page.createCDPSession();
    const call = (name, ...input) => page.evaluate((name, input) => window.bench[name](...input), name, input);
    await page.setViewport({ width: 1280, height: 640 });
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.addScriptTag({ content: scripts.get(name) });
    await call('load', count);
    const expected = await call('expected', across);
    const before = await usedMemory(session);
    await new Promise((resolve) => setTimeout(resolve, 700));
    if (!isTraced) return (await call('act', across, expected)).time;

    await page.tracing.start({ categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
    await call('act', across, expected);
    const { task } = longestTask(await page.tracing.stop());
    await call('openAndSort');
    return { task, bytes: ((await usedMemory(session)) - before) / count };
  } finally {
    await context.close();
  }
}

console.log(`${await machine(browser)}, median of ${values.runs}`);
await measure(peers[0], 1000);

for (const count of values.rows.split(',').map(Number)) {
  const lines = [];
  for (const [action, across] of Object.entries(ACTIONS)) {
    const times = Object.fromEntries(peers.map((name) => [name, []]));
    const traced = [];
    for (let run = 0; run < values.runs; run++) {
      // Tabulator has no pivot.
      for (const name of peers)
        if (name !== 'tabulator' || !across) times[name].push(await measure(name, count, across));
      traced.push(await measure('facetry', count, across, true));
    }
    const ratio = median(times.perspective) / median(times.facetry);
    const ours = ['task', 'bytes'].map((name) => shown(median(traced.map((each) => each[name]))));
    lines.push([
      action,
      ...peers.map((name) => shown(median(times[name]))),
      ratio ? `${ratio.toFixed(1)}×` : '',
      ...ours,
    ]);
  }
  const ours = ['Perspective ÷ ours', 'Our longest task, ms', 'Our added bytes a row'];
  printTable([`${count.toLocaleString('en')} rows, ms`, ...peers, ...ours], lines);
}
await browser.close();
server.close();
