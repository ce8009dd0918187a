import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { isFirefox, launchOptions } from '../../scripts/browser.js';
import { evenOut } from './firefox.js';

export * from './site.js';

let browser;
let faults = [];

before(async () => {
  const options = await launchOptions();
  // No page is kept for Back, so that it reads the HTTP cache. Firefox's driver cannot stop motion for one page only.
  const firefox = { 'browser.sessionhistory.max_total_viewers': 0, 'ui.prefersReducedMotion': 1 };
  if (isFirefox) Object.assign(options.extraPrefsFirefox, firefox);
  else options.args.push('--disable-back-forward-cache');
  browser = await puppeteer.launch(options);
});
after(() => browser.close());
afterEach(async () => {
  for (const context of browser.browserContexts().slice(1)) await context.close();
  const seen = faults;
  faults = [];
  assert.deepEqual(seen, []);
});

/** A new tab. An exception or a console error in it fails the test, unless it matches `expected`. */
export async function open(url, { expected = /^$/, waitUntil = 'networkidle0' } = {}) {
  const page = await (await browser.createBrowserContext()).newPage();
  if (isFirefox) evenOut(page);
  const note = (text) => expected.test(text) || faults.push(text);
  page.setDefaultTimeout(60_000);
  page.on('pageerror', ({ message }) => note(message));
  page.on('console', (message) => /error|warn/.test(message.type()) && note(message.text()));
  await page.goto(url, { waitUntil });
  return page;
}

/** Has a page ask for reduced motion, as every page in Firefox does. */
export const stopMotion = (page) =>
  isFirefox || page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);

/** Waits until the first element that matches has that text. */
export const shows = (page, selector, text) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent.trim() === text,
    {},
    selector,
    text,
  );
