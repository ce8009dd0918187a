import { accessSync, constants } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LaunchOptions } from 'puppeteer-core';

/** Chromium without its own user interface, which starts a page several times as fast. */
const SHELLS = ['chromium-headless-shell', 'chrome-headless-shell'];
const NAMES = [...SHELLS, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const USUAL = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The browser that ships inside an npm package, with the libraries and fonts that a bare Linux lacks. */
async function bundledBrowser(): Promise<LaunchOptions> {
  if (process.platform !== 'linux') throw new Error('No Chrome or Chromium found. Install one, or set CHROME_PATH.');
  const { default: chromium } = await import('@sparticuz/chromium');
  // The package unpacks its libraries by itself only on AWS, and does not export the function for it.
  const home = new URL('../node_modules/@sparticuz/chromium/', import.meta.url);
  const { inflate } = await import(new URL('build/esm/lambdafs.js', home).href);
  const executablePath = await chromium.executablePath();
  const libraries = await inflate(fileURLToPath(new URL('bin/al2023.tar.br', home)));
  const LD_LIBRARY_PATH = [process.env.LD_LIBRARY_PATH, join(libraries, 'lib')].filter(Boolean).join(delimiter);
  const FONTCONFIG_PATH = process.env.FONTCONFIG_PATH ?? join(dirname(executablePath), 'fonts');
  return { executablePath, headless: 'shell', env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_PATH } };
}

/** How to start a browser here: the one in `CHROME_PATH`, else one that is installed, else the bundled one. */
export async function launchOptions(): Promise<LaunchOptions> {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  const executablePath = process.env.CHROME_PATH ?? [...onPath, ...USUAL].find(isProgram);
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
    '--lang=en-US',
    '--js-flags=--expose-gc',
  ];
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  const headless = SHELLS.some((name) => executablePath?.includes(name)) ? 'shell' : true;
  return { ...(executablePath ? { executablePath, headless } : await bundledBrowser()), args };
}
