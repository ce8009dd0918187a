import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { exec } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { launchOptions } from '../../scripts/browser.js';
import { listen, open, shows } from './browser.js';
import { emptyFolder } from './cli.js';

// The tools are installed in the locked versions, so that a new release of one cannot fail an unchanged commit.
const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const browser = await launchOptions();

// A user's shell has nothing of the npm that runs these tests, nor this checkout's programs.
const env = {
  ...Object.fromEntries(
    Object.entries(browser.env ?? process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_TEST|INIT_CWD)/.test(name),
    ),
  ),
  PATH: process.env.PATH.replace(/[^:;]*node_modules[\\/]\.bin[:;]/g, ''),
  CHROME_PATH: browser.executablePath,
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

/** Runs a shell line, and gives its output. It rejects with all that was printed. */
export const run = (cwd, line) =>
  promisify(exec)(line, { cwd, env, maxBuffer: 1e8 }).then(
    ({ stdout }) => stdout,
    ({ stdout, stderr }) => Promise.reject(new Error(`${line}\n${stdout}\n${stderr}`)),
  );

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A new project outside the checkout, with Facetry from `source` and some of our own tools. */
export async function project(source, ...tools) {
  const folder = emptyFolder();
  write(folder, { 'package.json': '{ "name": "shop", "private": true, "type": "module" }' });
  await run(
    folder,
    `npm install "${source}" ${tools.map((name) => `"${name}@${packages[`node_modules/${name}`].version}"`).join(' ')}`,
  );
  return folder;
}

export const SHOP = {
  'index.html': `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title><link rel="icon" href="data:,">
    <script type="module" src="./main.js"></script>
    <x-data-table src="cities.csv" page-size="2" filterable></x-data-table>
    <button>Greet</button><x-ajax url="greeting.html" method="get" render="greeting"></x-ajax><p id="greeting"></p>`,
  'main.js': `import 'facetry/x-data-table'; import 'facetry/x-ajax';`,
  'public/cities.csv': 'name;population\nZürich;421878\nOslo;709037\nSão Paulo;11451245\n',
  'public/greeting.html': '<p id="greeting">Hello</p>',
};

/** Sorts and filters the table of `SHOP`, and has its greeting rendered. */
export async function useShop(url) {
  const page = await open(url, { expected: /^Lit is in dev mode/ });
  await shows(page, '.x-cell', 'Zürich');
  await page.click('.x-header button');
  await shows(page, '.x-cell', 'Oslo');
  await page.type('.x-filter-cell input', 'sao');
  await shows(page, '.x-cell', 'São Paulo');
  await page.click('body > button');
  await shows(page, '#greeting', 'Hello');
  return page;
}

/** Serves a folder, and gives its origin. */
export const serveFolder = (root) => listen(new Hono().use(serveStatic({ root })));
