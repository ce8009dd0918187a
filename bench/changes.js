// Times changes to sorted rows. npm run bench -- changes [--rows 100000] [--peers facetry,perspective] [--runs 3]
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { bundle, machine, median, printTable, readOptions, servePage, shown } from './shared.js';

const values = readOptions('facetry,editing,perspective,ag-grid');
const peers = values.peers.split(',');
const here = import.meta.dirname;

/** The field that each case sorts by, and how far it has scrolled. */
const CASES = {
  'By number, at the top': ['amount', 0],
  'By number, in the middle': ['amount', 0.5],
  'By text, at the top': ['name', 0],
  'By text, in the middle': ['name', 0.5],
};
const LATER_CHANGES = 5;

const server = await servePage();
const scripts = new Map();
for (const name of peers) {
  // "editing" is our table with an x-cell-editing.
  const file = `${here}/changes/${name === 'editing' ? 'facetry' : name}.js`;
  const entry = `import { mount } from '${file}'; import { probe } from '${here}/changes/probe.js'; window.bench = probe(mount);`;
  scripts.set(name, await bundle(`changes-${name}`, entry));
}
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: 240_000 });

/** Returns the times of the first change and of the later ones, in a new page that has sorted and drawn its rows. */
async function measure(name, count, field, share) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport({ width: 1280, height: 640 });
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.addScriptTag({ content: scripts.get(name) });
    await page.evaluate((...input) => window.bench.load(...input), count, field, {
      share,
      editing: name === 'editing',
    });
    await new Promise((resolve) => setTimeout(resolve, 700));
    const changes = [];
    for (let round = 0; round <= LATER_CHANGES; round++) changes.push(await page.evaluate(() => window.bench.change()));
    // The marked row may be pushed off the screen of a peer that keeps its scroll position and not its rows.
    const mustShow = !share || name === 'facetry' || name === 'editing';
    if (mustShow && !changes.every(({ isShown }) => isShown)) throw new Error(`${name} did not show its changes.`);
    const [first, ...later] = changes.map(({ time }) => time);
    return { first, later: median(later) };
  } finally {
    await context.close();
  }
}

console.log(`${await machine(browser)}, median of ${values.runs}`);
await measure(peers[0], 10_000, 'amount', 0);

for (const count of values.rows.split(',').map(Number)) {
  const lines = [];
  for (const [title, [field, share]] of Object.entries(CASES)) {
    const runs = Object.fromEntries(peers.map((name) => [name, []]));
    for (let run = 0; run < values.runs; run++)
      for (const name of peers) runs[name].push(await measure(name, count, field, share));
    for (const which of ['first', 'later']) {
      const timeOf = (name) => median(runs[name]?.map((each) => each[which]));
      const ratios = ['facetry', 'editing'].map((name) => timeOf('perspective') / timeOf(name));
      const times = peers.map((name) => shown(timeOf(name)));
      lines.push([`${title}, ${which}`, ...times, ...ratios.map((ratio) => (ratio ? `${ratio.toFixed(1)}×` : ''))]);
    }
  }
  const headings = [...peers, 'Perspective ÷ ours', 'Perspective ÷ editing'];
  printTable([`1,000 of ${count.toLocaleString('en')} rows, ms`, ...headings], lines);
}
await browser.close();
server.close();
