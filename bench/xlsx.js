// Times writing a workbook, beside write-excel-file. npm run bench -- xlsx [--rows 100000] [--runs 3]
import { parseArgs } from 'node:util';
import { strFromU8, unzipSync } from 'fflate';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.ts';
import { FIELDS, makeRows } from './rows.js';
import { bundle, longestTask, machine, median, printTable } from './shared.js';

const { values } = parseArgs({
  options: { rows: { type: 'string', default: '100000' }, runs: { type: 'string', default: '3' } },
});
const here = import.meta.dirname;

/** Each defines `prepare(rows)`, which is not timed and resolves to the function that makes the file. */
const WRITERS = {
  facetry: `
    import { mount } from '${here}/grids/facetry.js';
    async function prepare(rows) {
      mount(document.body, rows);
      const table = document.body.firstChild;
      await table.updateComplete;
      return () => table.toXlsx();
    }`,
  'write-excel-file': `
    import writeExcelFile from '${here}/node_modules/write-excel-file/browser/index.js';
    const prepare = (rows) => () => {
      const cells = [FIELDS, ...rows.map((row) => FIELDS.map((field) => row[field]))];
      return writeExcelFile(cells, { columns: FIELDS.map(() => ({ width: 17 })), stickyRowsCount: 1 }).toBlob();
    };`,
};

const entry = (writer) => `
  import { FIELDS, makeRows } from '${here}/rows.js';
  import { timed } from '${here}/probe.js';
  ${writer}
  let write, file;
  window.bench = {
    prepare: async (count) => void (write = await prepare(makeRows(count))),
    run: () => timed(async () => (performance.mark('step'), (file = await write()))),
    read: () => new Promise((resolve) => {
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result.split(',')[1]);
      reader.readAsDataURL(file);
    }),
  };`;

/** Throws unless every cell of the workbook holds the value of its row. */
function check(bytes, rows) {
  const files = unzipSync(bytes);
  const textsIn = (xml) => [...xml.matchAll(/<t(?: [^>]*)?>([^<]*)<\/t>/g)].map(([, text]) => text);
  const shared = textsIn(strFromU8(files['xl/sharedStrings.xml']));
  let count = 0;
  for (const [, attributes, content] of strFromU8(files['xl/worksheets/sheet1.xml']).matchAll(
    /<c\b([^>]*)>(.*?)<\/c>/g,
  )) {
    const number = Number(/<v>(.*)<\/v>/.exec(content)?.[1]);
    const value = attributes.includes('t="s"') ? shared[number] : (textsIn(content)[0] ?? number);
    const row = rows[Math.floor(count / FIELDS.length) - 1];
    if (row && value !== row[FIELDS[count % FIELDS.length]])
      throw new Error(`Cell number ${count + 1} holds ${value}.`);
    count++;
  }
  if (count !== (rows.length + 1) * FIELDS.length) throw new Error(`The workbook has ${count} cells.`);
}

/** Tracing takes time, so the tasks are measured in a page of their own. */
async function measure(browser, script, rows, traced) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const session = await page.createCDPSession();
    await session.send('Performance.enable');
    const processorTime = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ProcessTime').value * 1000;
    await page.setViewport({ width: 1280, height: 640 });
    await page.setContent('<!doctype html><html lang="en"><body style="margin:0;height:600px">');
    await page.addScriptTag({ content: script });
    await page.evaluate((count) => window.bench.prepare(count), rows.length);
    // The browser is still starting this page's process and ending the last one's, which would be timed too.
    await new Promise((resolve) => setTimeout(resolve, 700));
    const run = () => page.evaluate(() => window.bench.run());
    if (traced) {
      await page.tracing.start({ categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
      await run();
      const { task, cpu } = longestTask(await page.tracing.stop());
      return { 'Longest task, ms': task, 'The same in processor time, ms': cpu };
    }
    const before = await processorTime();
    const { time } = await run();
    const spent = (await processorTime()) - before;
    const bytes = Buffer.from(await page.evaluate(() => window.bench.read()), 'base64');
    check(bytes, rows);
    return {
      'Write, ms': time,
      'Processor time of all threads, ms': spent,
      'File, kB': bytes.length / 1000,
    };
  } finally {
    await context.close();
  }
}

const names = Object.keys(WRITERS);
const scripts = new Map();
for (const name of names) scripts.set(name, await bundle(`xlsx-${name}`, entry(WRITERS[name])));
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: 600_000 });
console.log(`${await machine(browser)}, median of ${values.runs}`);

for (const count of values.rows.split(',').map(Number)) {
  const rows = makeRows(count);
  const results = names.map(() => []);
  for (let run = 0; run < values.runs; run++) {
    for (const [at, name] of names.entries()) {
      const script = scripts.get(name);
      results[at].push({ ...(await measure(browser, script, rows)), ...(await measure(browser, script, rows, true)) });
    }
  }
  const lines = Object.keys(results[0][0]).map((line) => {
    const [ours, peer] = results.map((runs) => median(runs.map((result) => result[line])));
    return [
      line,
      ...[ours, peer].map((value) => Math.round(value).toLocaleString('en')),
      `${(peer / ours).toFixed(1)}×`,
    ];
  });
  printTable([`${count.toLocaleString('en')} rows as xlsx`, ...names, 'Peer ÷ ours'], lines);
}
await browser.close();
