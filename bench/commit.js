// Times the commit of one cell in a sorted table with a total. npm run bench -- commit [--rows 10000,1000000] [--runs 3]
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { bundle, machine, median, printTable, usedMemory } from './shared.js';

const { values } = parseArgs({
  options: { rows: { type: 'string', default: '10000,1000000' }, runs: { type: 'string', default: '3' } },
});
const counts = values.rows.split(',').map(Number);

const TYPED = 77;
const COMMITS = 8;

const script = await bundle(
  'commit',
  `import * as bench from '${import.meta.dirname}/commit/facetry.js'; window.bench = bench;`,
);
const browser = await puppeteer.launch(await launchOptions());

/** Types down a column with real keys, in a new page. Returns the times of each commit. */
async function measure(count, isGrouped) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 640 });
  await page.setContent('<!doctype html><html lang="en"><body style="margin:0;font-family:sans-serif">');
  await page.addScriptTag({ content: script });
  const { x, y } = await page.evaluate((...input) => window.bench.load(...input), count, isGrouped);
  // Making and sorting the rows leaves garbage, whose collection is no part of a commit.
  await usedMemory(await page.createCDPSession());
  await page.mouse.click(x, y);
  const times = [];
  for (let commit = 0; commit < COMMITS; commit++) {
    const old = await page.evaluate(() => Number(document.activeElement.closest('td').textContent));
    await page.keyboard.type(String(TYPED), { delay: 50 });
    await page.evaluate((increase) => window.bench.arm(increase), TYPED - old);
    await page.keyboard.press('Enter');
    times.push(await page.evaluate(() => window.commit));
  }
  await page.close();
  return times;
}

const FIGURES = {
  'first commit, until laid out': (runs) => runs.map(([first]) => first.work),
  'later commits, until laid out': (runs) => runs.flatMap((times) => times.slice(1).map(({ work }) => work)),
  'later commits, until painted': (runs) => runs.flatMap((times) => times.slice(1).map(({ painted }) => painted)),
};

console.log(`${await machine(browser)}, median of ${values.runs}`);
const lines = [];
for (const isGrouped of [false, true]) {
  const runs = counts.map(() => []);
  for (let run = 0; run < values.runs; run++)
    for (const [at, count] of counts.entries()) runs[at].push(await measure(count, isGrouped));
  for (const [name, figuresOf] of Object.entries(FIGURES)) {
    const times = runs.map((each) => median(figuresOf(each)));
    const ratio = `${(times.at(-1) / times[0]).toFixed(1)}×`;
    lines.push([`${isGrouped ? 'Grouped' : 'Sorted'}, ${name}`, ...times.map((time) => time.toFixed(1)), ratio]);
  }
}
printTable(
  ['Commit one cell, ms', ...counts.map((count) => `${count.toLocaleString('en')} rows`), 'Most ÷ fewest'],
  lines,
);
await browser.close();
