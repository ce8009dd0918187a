// Times the first load of a page with a table. npm run bench -- loading [--runs 9] [--cdn dist/cdn]
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { build } from 'vite';
import { launchOptions } from '../scripts/browser.ts';
import { TABLE_PAGES } from '../scripts/first-pages.ts';
import { FIELDS, makeRows } from './rows.js';
import { machine, median, printTable } from './shared.js';

const here = import.meta.dirname;
const { values } = parseArgs({
  options: { runs: { type: 'string', default: '9' }, cdn: { type: 'string', default: `${here}/../dist/cdn` } },
});

/** 100 ms for each request, and 10 Mbit/s that all requests share. */
const LINK = { offline: false, latency: 100, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.csv': 'text/csv',
};

const rows = makeRows(500);

/** Everything is compressed beforehand, so that the server takes no time from the browser. */
const files = new Map();
const serve = (path, content) => files.set(path, gzipSync(content, { level: 9 }));

function servePage(name, head, body) {
  serve(
    `/${name}.html`,
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Rows</title><link rel="icon" href="data:,">${head}
    <body style="margin:0;font-family:sans-serif">${body}`,
  );
  return `/${name}.html`;
}

/** Bundles a peer with only the modules that its page needs, and serves that page. */
async function servePeer(name, body) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, modulePreload: false, rolldownOptions: { input: `${here}/loading/${name}.js` } },
  });
  const tags = output.map(({ fileName, code, source }) => {
    serve(`/${fileName}`, code ?? source);
    return code ? `<script type="module" src="/${fileName}"></script>` : `<link rel="stylesheet" href="/${fileName}">`;
  });
  return servePage(name, tags.join(''), body);
}

serve('/rows.json', JSON.stringify(rows));
serve('/rows.csv', [FIELDS, ...rows.map(Object.values)].join('\n'));
for (const path of readdirSync(values.cdn, { recursive: true }).filter((path) => path.endsWith('.js'))) {
  serve(`/facetry/${path.replaceAll('\\', '/')}`, readFileSync(join(values.cdn, path)));
}
const pages = [
  ...Object.entries(TABLE_PAGES).map(([name, body], at) => ({
    name: `Facetry, ${name}`,
    path: servePage(`facetry-${at}`, '<script type="module" src="/facetry/facetry.js"></script>', body),
    cell: '.x-body-row td',
  })),
  { name: 'Tabulator, bundled', path: await servePeer('tabulator', '<div id="host"></div>'), cell: '.tabulator-cell' },
  {
    name: 'AG Grid, bundled',
    path: await servePeer('ag-grid', '<div id="host" style="height:600px"></div>'),
    cell: '.ag-cell',
  },
];

const server = createServer((request, response) => {
  const body = files.get(request.url);
  if (!body) return response.writeHead(404).end();
  const type = `${TYPES[extname(request.url)]}; charset=utf-8`;
  response
    .writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip', 'Content-Length': body.length })
    .end(body);
});
await once(server.listen(0, '127.0.0.1'), 'listening');

/** Runs in the page. It notes the time just after the first frame in which a cell has the first row's name. */
function watchForRows(selector, name) {
  window.firstRows = new Promise((resolve) => {
    const look = () => {
      const cells = [...document.querySelectorAll(selector)];
      if (
        !cells.some((cell) => cell.textContent.trim() === name && cell.checkVisibility({ visibilityProperty: true }))
      ) {
        return requestAnimationFrame(look);
      }
      // A message that is posted during a frame arrives when that frame has been painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
    };
    requestAnimationFrame(look);
  });
}

/** Loads a page in a new profile, which has an empty cache and no connections. */
async function measure(browser, { path, cell }) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const session = await page.createCDPSession();
    await page.setViewport({ width: 1280, height: 640 });
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', LINK);
    await page.evaluateOnNewDocument(watchForRows, cell, rows[0].name);
    // The browser is still starting this page's process and ending the last one's, which would be timed too.
    await new Promise((resolve) => setTimeout(resolve, 700));
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    return await page.evaluate(async () => {
      const time = await window.firstRows;
      const before = performance.getEntriesByType('resource').filter(({ responseEnd }) => responseEnd <= time);
      const code = before.filter(({ name }) => /\.(js|css)$/.test(name));
      return { time, files: code.length, bytes: code.reduce((sum, file) => sum + file.encodedBodySize, 0) };
    });
  } finally {
    await context.close();
  }
}

const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: 60_000 });
// The first page of a browser pays for loading fonts, whichever grid it holds.
for (const page of pages) await measure(browser, page);
const results = pages.map(() => []);
for (let run = 0; run < values.runs; run++) {
  for (const [at, page] of pages.entries()) results[at].push(await measure(browser, page));
}

const timesOf = (at) => results[at].map(({ time }) => time);
const tabulator = median(timesOf(pages.findIndex(({ name }) => name.startsWith('Tabulator'))));
const whole = (number) => Math.round(number).toLocaleString('en');
console.log(`${await machine(browser)}, median of ${values.runs}`);
printTable(
  ['Until the first rows', 'Files', 'kB', 'ms', 'Fastest and slowest', 'Tabulator ÷ this'],
  pages.map(({ name }, at) => [
    name,
    median(results[at].map(({ files }) => files)),
    whole(median(results[at].map(({ bytes }) => bytes)) / 1000),
    whole(median(timesOf(at))),
    `${whole(Math.min(...timesOf(at)))} to ${whole(Math.max(...timesOf(at)))}`,
    `${(tabulator / median(timesOf(at))).toFixed(2)}×`,
  ]),
);
await browser.close();
server.close();
