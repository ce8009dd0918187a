// Times what must grow no faster than a table does. npm run bench -- scaling [--runs 3] [--rows 1000000]
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { bundle, longestTask, machine, median, printTable } from './shared.js';

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, rows: { type: 'string', default: '1000000' } },
});
const here = import.meta.dirname;
const script = await bundle('scaling', `import '${here}/scaling/facetry.js';`);
const browser = await puppeteer.launch(await launchOptions());

async function inNewPage(measure) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 640 });
  await page.setContent('<!doctype html><html lang="en"><body>');
  await page.addScriptTag({ content: script });
  const result = await measure(page);
  await page.close();
  return result;
}

async function repeated(measure) {
  const results = [];
  for (let run = 0; run < values.runs; run++) results.push(await inNewPage(measure));
  return results;
}

/** Each click, the number of ticked checkboxes among the first three rows after it, and a filter to set before it. */
const CLICKS = [
  ['Select all', 'th .x-tick', 3],
  ['Untick one', 'td .x-tick', 2],
  ['Select all again', 'th .x-tick', 3],
  ['Select none', 'th .x-tick', 0],
  ['Select all under a filter', 'th .x-tick', 3, '>9'],
];

async function select(page) {
  await page.evaluate((count) => window.bench.selectable(count), Number(values.rows));
  const tasks = [];
  for (const [name, selector, ticked, filter] of CLICKS) {
    if (filter) await page.evaluate((text) => window.bench.filterIds(text), filter);
    await page.tracing.start({ categories: ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'] });
    await page.evaluate('performance.mark("step")');
    await page.click(selector);
    if ((await page.evaluate('window.bench.ticked()')) !== ticked) throw new Error(`"${name}" ticked the wrong rows.`);
    // The browser saves the state of a page's fields for its history about a second after they change.
    await new Promise((resolve) => setTimeout(resolve, 1500));
    tasks.push(longestTask(await page.tracing.stop()));
  }
  return tasks;
}

const drawColumns = (count) => async (page) => {
  // The first table of a page also pays for compiling the code and loading the fonts.
  await page.evaluate('window.bench.columns(5)');
  const before = (await page.metrics()).TaskDuration;
  await page.evaluate((count) => window.bench.columns(count), count);
  return ((await page.metrics()).TaskDuration - before) * 1000;
};

console.log(`${await machine(browser)}, median of ${values.runs}`);
const selections = await repeated(select);
printTable(
  [`${Number(values.rows).toLocaleString('en')} rows, ms`, 'Longest task', 'Its CPU time'],
  CLICKS.map(([name], at) => [
    name,
    ...['task', 'cpu'].map((each) => median(selections.map((tasks) => tasks[at][each])).toFixed(0)),
  ]),
);
const [few, many] = [median(await repeated(drawColumns(100))), median(await repeated(drawColumns(1000)))];
printTable(
  ['Main thread, ms', '100 columns', '1,000 columns', 'Ratio'],
  [['Draw', few.toFixed(0), many.toFixed(0), `${(many / few).toFixed(1)}×`]],
);
await browser.close();
