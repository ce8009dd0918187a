// Times a combobox of 100,000 options, with real keys. npm run bench -- combobox [--runs 5] [--options 100000]
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { cities } from '../demo/cities.ts';
import { launchOptions } from '../scripts/browser.ts';
import { bundle, longestTask, machine, median, printTable } from './shared.js';

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '5' }, options: { type: 'string', default: '100000' } },
});
const items = cities.slice(0, values.options).map(({ id, name }) => ({ value: String(id), label: name }));
const PEERS = { Facetry: 'facetry', 'Vaadin combo box': 'vaadin' };

/** Each step's key, and the text in the field after it. */
const STEPS = [
  ['Give it the options'],
  ['Open', 'ArrowDown', ''],
  ['Type “s”', 's', 's'],
  ['Then “a”', 'a', 'sa'],
  ['Then “n”', 'n', 'san'],
  ['Delete that', 'Backspace', 'sa'],
];

const scripts = {};
for (const [peer, file] of Object.entries(PEERS))
  scripts[peer] = await bundle(`combobox-${file}`, `import '${import.meta.dirname}/combobox/${file}.js';`);
const browser = await puppeteer.launch(await launchOptions());

/** One visit, in a new page: nothing is warm, as for a user. */
async function visit(peer) {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><html lang="en"><body>');
  await page.addScriptTag({ content: scripts[peer] });
  await page.evaluate((json) => window.bench.prepare(JSON.parse(json)), JSON.stringify(items));
  const results = [];
  for (const [, key, text] of STEPS) {
    if (key) await page.evaluate((typed) => window.bench.expect(typed), text);
    await page.tracing.start({ categories: ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'] });
    await page.evaluate((pressed) => window.bench.watch(pressed), key);
    if (key) await page.keyboard.press(key);
    results.push({ time: await page.evaluate('window.bench.result'), ...longestTask(await page.tracing.stop()) });
  }
  await page.close();
  return results;
}

const runs = Object.fromEntries(Object.keys(PEERS).map((peer) => [peer, []]));
for (let run = 0; run < values.runs; run++) for (const peer in runs) runs[peer].push(await visit(peer));

const figure = (peer, step, name) => median(runs[peer].map((results) => results[step][name])).toFixed(0);
console.log(`${await machine(browser)}, ${items.length.toLocaleString('en')} options, median of ${values.runs}`);
printTable(
  ['ms', ...Object.keys(PEERS).flatMap((peer) => [`${peer}: until painted`, 'longest task', 'its CPU time'])],
  STEPS.map(([name], step) => [
    name,
    ...Object.keys(PEERS).flatMap((peer) => ['time', 'task', 'cpu'].map((each) => figure(peer, step, each))),
  ]),
);
await browser.close();
