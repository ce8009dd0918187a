// Times a form of 100 and of 1,000 validated fields, with real keys. npm run bench -- form [--runs 5] [--only icons]
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { bundle, machine, median, printTable } from './shared.js';

const { values } = parseArgs({ options: { runs: { type: 'string', default: '5' }, only: { type: 'string' } } });
const KINDS = {
  messages: '`x-input-text`, `x-message`',
  icons: '`x-input-text`, floating icon',
  native: '`<input>`, `x-message`',
  schema: '`<input>`, one schema',
  plain: '`<input>`, with no Facetry tag',
};
const SIZES = [100, 1000];
const TYPED = 'abcdefghij';
const SCROLL_STEPS = 10;

const here = import.meta.dirname;
const script = await bundle('form', `import '${here}/../dist/index.js'; import '${here}/form/page.js';`);
const browser = await puppeteer.launch(await launchOptions());

/** Uses a form in a new page. Returns the main thread's own time for each step, which other work does not add to. */
async function visit(kind, count) {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><html lang="en"><body>');
  await page.addScriptTag({ content: script });
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const clock = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const painted = () => page.evaluate('bench.painted()');
  const timed = async (action) => {
    await painted();
    const start = await clock();
    await action();
    await painted();
    return (await clock()) - start;
  };
  const timeKey = async (field) => {
    await page.focus(field);
    let total = 0;
    for (const key of TYPED) total += await timed(() => page.keyboard.press(key));
    return total / TYPED.length;
  };
  const times = {
    Draw: await timed(() => page.evaluate((...input) => window.bench.draw(...input), kind, count)),
    Key: await timeKey('#f1'),
    'Submit, empty': await timed(() => page.keyboard.press('Enter')),
    'Key after that': await timeKey('#f2'),
    'Scroll step': (await timed(() => page.evaluate(`bench.scroll(${SCROLL_STEPS})`))) / SCROLL_STEPS,
  };
  const invalid = await page.evaluate('bench.countInvalid()');
  if (invalid !== count - 2) throw new Error(`${invalid} of ${count} fields are marked, although two were filled in.`);
  await page.close();
  return times;
}

const lines = [];
let steps;
for (const kind of values.only ? [values.only] : Object.keys(KINDS)) {
  const runs = SIZES.map(() => []);
  for (let run = 0; run < values.runs; run++)
    for (const [at, count] of SIZES.entries()) runs[at].push(await visit(kind, count));
  steps = Object.keys(runs[0][0]);
  const cells = steps.map((step) => {
    const [small, large] = runs.map((list) => median(list.map((times) => times[step])));
    const [from, to] = [small, large].map((time) => time.toFixed(time < 20 ? 1 : 0));
    return `${from}, ${to} (${(large / small).toFixed(1)}×)`;
  });
  lines.push([KINDS[kind], ...cells]);
}
console.log(`${await machine(browser)}, median of ${values.runs}`);
printTable(['100, then 1,000 fields, ms', ...steps], lines);
await browser.close();
