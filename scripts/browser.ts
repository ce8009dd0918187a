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

const FIREFOX_NAMES = ['firefox', 'firefox-esr'];
const USUAL_FIREFOX = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** What Firefox does on the network by itself, besides what Puppeteer turns off in the fresh profile that it makes. */
const QUIET_FIREFOX = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.newtab.preload': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.update.enabled': false,
  'browser.topsites.contile.enabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'telemetry.fog.test.localhost_port': -1,
  'toolkit.telemetry.server': '',
  'toolkit.telemetry.unified': false,
  // Whatever is left cannot look up a host. Loopback needs no look-up.
  'network.dns.disabled': true,
};

/** The switch is not named `BROWSER`, since many desktops set that to their user's own. */
export const isFirefox = process.env.TEST_BROWSER === 'firefox';

const installed = (names: string[], usual: string[]): string | undefined =>
  [
    ...names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))),
    ...usual,
  ].find(isProgram);

function firefox(): LaunchOptions {
  const executablePath = process.env.FIREFOX_PATH ?? installed(FIREFOX_NAMES, USUAL_FIREFOX);
  if (!executablePath) throw new Error('No Firefox found. Install one, or set FIREFOX_PATH.');
  return {
    browser: 'firefox',
    executablePath,
    args: [],
    // A release build heeds `services.settings.server` only with this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
    extraPrefsFirefox: {
      ...QUIET_FIREFOX,
      'intl.accept_languages': 'en-US',
      // This is Chromium's choice. Firefox would take whichever font the machine prefers, and a wide one wraps labels.
      'font.name.sans-serif.x-western': 'Liberation Sans',
      // A reload after a POST would wait for the user's consent.
      'dom.confirm_repost.testing.always_accept': true,
      // Tests that make work slow count in fractions of a millisecond.
      'privacy.reduceTimerPrecision': false,
      // With no screen, Firefox finds no mouse, and `(hover: hover)` is false. These are the bits for a fine pointer that hovers.
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
    },
  };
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

/**
 * How to start a browser here. Chromium is the one in `CHROME_PATH`, else one that is installed, else the bundled one.
 * `CHROME_PATH=bundled` chooses the last.
 */
export async function launchOptions(): Promise<LaunchOptions> {
  if (isFirefox) return firefox();
  const chosen = process.env.CHROME_PATH ?? installed(NAMES, USUAL);
  const executablePath = chosen === 'bundled' ? undefined : chosen;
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
