import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { isFirefox, launchOptions } from '../../scripts/browser.js';
import { evenOut } from './firefox.js';
import { ready, trackRequests, waitBeforeActing } from './page-ready.js';

export * from './site.js';
export { ready };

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

/**
 * Opens a new tab, and waits until its elements are drawn. An exception or a console error in the tab fails the test,
 * unless it matches `expected`. With `waitUntil`, it waits only for that Puppeteer lifecycle event.
 */
export async function open(url, { expected = /^$/, waitUntil } = {}) {
  const page = await (await browser.createBrowserContext()).newPage();
  if (isFirefox) evenOut(page);
  trackRequests(page);
  waitBeforeActing(page);
  const note = (text) => expected.test(text) || faults.push(text);
  page.setDefaultTimeout(60_000);
  page.on('pageerror', ({ message }) => note(message));
  page.on('console', (message) => /error|warn/.test(message.type()) && note(message.text()));
  if (url === 'about:blank') return page;
  await page.goto(url, { waitUntil: waitUntil ?? 'load' });
  if (!waitUntil) await ready(page);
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
