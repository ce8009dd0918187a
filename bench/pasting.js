// Times a large paste and its undo. npm run bench -- pasting [--rows 10000] [--peers facetry,tabulator] [--runs 3] [--html]
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { bundle, longestTask, machine, median, printTable } from './shared.js';

const { values } = parseArgs({
  options: {
    rows: { type: 'string', default: '10000' },
    peers: { type: 'string', default: 'facetry,tabulator' },
    runs: { type: 'string', default: '3' },
    html: { type: 'boolean', default: false },
  },
});
const peers = values.peers.split(',');
const count = Number(values.rows);
const folder = `${import.meta.dirname}/pasting`;
const ACTIONS = ['paste', 'undo'];

/** The milliseconds after which an action is given up. */
const PATIENCE = 60_000;

const scripts = new Map();
for (const name of peers) {
  const imports = `import { mount } from '${folder}/${name}.js'; import { probe } from '${folder}/probe.js';`;
  scripts.set(name, await bundle(`pasting-${name}`, `${imports} window.bench = probe(mount);`));
}
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: PATIENCE });

/** Pastes and undoes in a new page. A traced run gives the longest tasks instead of the times. */
async function measure(name, isNew, isTraced) {
  const context = await browser.createBrowserContext();
  const results = {};
  try {
    const page = await context.newPage();
    const call = (name, ...input) => page.evaluate((name, input) => window.bench[name](...input), name, input);
    await page.setViewport({ width: 1280, height: 640 });
    await page.setContent('<!doctype html><html lang="en"><body style="margin:0"><div id="host" style="height:600px">');
    await page.addScriptTag({ content: scripts.get(name) });
    await call('load', count, isNew, values.html);
    for (const action of ACTIONS) {
      await new Promise((resolve) => setTimeout(resolve, 700));
      if (isTraced)
        await page.tracing.start({ categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
      results[action] = await call(action);
      // The trace also covers the checks and the sum, which go on after the paint.
      if (isTraced) await new Promise((resolve) => setTimeout(resolve, 1000));
      if (isTraced) results[action] = longestTask(await page.tracing.stop());
      assert.equal((await call('last')) === `pasted-${count - 1}-0`, action === 'paste');
    }
  } catch (error) {
    if (!/timed out/.test(error.message)) throw error;
    results[ACTIONS.find((action) => !results[action])] = { time: Infinity };
  } finally {
    await context.close();
  }
  return results;
}

function shown(value) {
  if (value === Infinity) return `over ${shown(PATIENCE)}`;
  return value?.toLocaleString('en', { maximumFractionDigits: 0 }) ?? '';
}

console.log(`${await machine(browser)}, median of ${values.runs}`);
const lines = [];
for (const [place, isNew] of Object.entries({ 'over existing rows': false, 'as new rows': true })) {
  const runs = Object.fromEntries([...peers, 'traced'].map((name) => [name, []]));
  for (let run = 0; run < values.runs; run++) {
    for (const name of peers) {
      const hasGivenUp = Object.values(runs[name][0] ?? {}).some(({ time }) => time === Infinity);
      if (!hasGivenUp) runs[name].push(await measure(name, isNew));
    }
    runs.traced.push(await measure('facetry', isNew, true));
  }
  for (const action of ACTIONS) {
    const middle = (name, figure) => median(runs[name]?.flatMap((results) => results[action]?.[figure] ?? []));
    const ratio = middle('tabulator', 'time') / middle('facetry', 'time');
    lines.push([
      `${action === 'paste' ? 'Paste' : 'Undo'}, ${place}`,
      ...peers.map((name) => shown(middle(name, 'time'))),
      Number.isFinite(ratio) ? `${ratio.toFixed(1)}×` : '',
      ...['task', 'cpu'].map((figure) => shown(middle('traced', figure))),
    ]);
  }
}
const ours = ['Tabulator ÷ ours', 'Our longest task, ms', 'Its processor time, ms'];
printTable([`${shown(count)} rows of ten columns, ms`, ...peers, ...ours], lines);
await browser.close();
