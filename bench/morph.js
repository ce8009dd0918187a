// Times the re-rendering of a table of 1,000 rows by 10 columns. npm run bench -- morph [--runs 15]
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { bundle, machine, median, printTable } from './shared.js';

const { values } = parseArgs({ options: { runs: { type: 'string', default: '15' } } });
const script = await bundle('morph', `import '${import.meta.dirname}/morph/page.js';`);
const browser = await puppeteer.launch(await launchOptions());
const page = await browser.newPage();
await page.setContent('<!doctype html><html lang="en"><body><div id="host"></div>');
await page.addScriptTag({ content: script });
const { cases, libraries } = await page.evaluate('window.bench');

const lines = [];
const ratios = [];
for (const name of cases) {
  const results = new Map(libraries.map((library) => [library, []]));
  // The libraries take turns, and the first round only warms them up.
  for (let run = -1; run < values.runs; run++) {
    for (const [library, list] of results) {
      const result = await page.evaluate((...input) => window.bench.measure(...input), library, name);
      if (run >= 0) list.push(result);
    }
  }
  const timeOf = (library) => median(results.get(library).map(({ time }) => time));
  const keeps = (library) => results.get(library).every(({ kept }) => kept);
  if (!keeps('Facetry')) throw new Error(`Facetry lost the focus, the caret or the text in "${name}".`);
  ratios.push(timeOf('idiomorph') / timeOf('Facetry'));
  const times = libraries.map((library) => `${timeOf(library).toFixed(0)}${keeps(library) ? '' : ' †'}`);
  lines.push([name, ...times, `${ratios.at(-1).toFixed(2)}×`]);
}
const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
lines.push(['Geometric mean', ...libraries.map(() => ''), `${mean.toFixed(2)}×`]);

console.log(`${await machine(browser)}, median of ${values.runs}`);
printTable(['Re-rendering, ms', ...libraries, 'idiomorph ÷ ours'], lines);
console.log('\n† The focus, the caret or the typed text was lost.');
await browser.close();
