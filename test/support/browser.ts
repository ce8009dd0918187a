import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after, afterEach, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';

let browser;
const servers = [];
let faults = [];

before(async () => {
  const options = await launchOptions();
  // So that Back reads the HTTP cache.
  browser = await puppeteer.launch({ ...options, args: [...options.args, '--disable-back-forward-cache'] });
});
after(async () => {
  await browser.close();
  for (const server of servers) server.close().closeAllConnections();
});
afterEach(async () => {
  for (const context of browser.browserContexts().slice(1)) await context.close();
  const seen = faults;
  faults = [];
  assert.deepEqual(seen, []);
});

/** Serves an app on loopback, and returns its origin. */
export async function listen({ fetch }) {
  const server = serve({ fetch, hostname: '127.0.0.1', port: 0 });
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** An app under `default-src 'self'` that has the built CDN files at /facetry/. `first` sees each request before. */
export const site = (first = (_, next) => next()) =>
  new Hono()
    .use(async (c, next) => (await next(), c.header('Content-Security-Policy', "default-src 'self'")))
    .use(first)
    .get('/favicon.ico', (c) => c.body(null, 204))
    .use('/facetry/*', serveStatic({ root: 'dist/cdn', rewriteRequestPath: (path) => path.slice('/facetry'.length) }));

export const htmlPage = (body, script = '<script type="module" src="/facetry/facetry.js"></script>') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${script}${body}`;

/** A new tab. An exception or a console error in it fails the test, unless it matches `expected`. */
export async function open(url, { expected = /^$/, waitUntil = 'networkidle0' } = {}) {
  const page = await (await browser.createBrowserContext()).newPage();
  const note = (text) => expected.test(text) || faults.push(text);
  page.setDefaultTimeout(60_000);
  page.on('pageerror', ({ message }) => note(message));
  page.on('console', (message) => /error|warn/.test(message.type()) && note(message.text()));
  await page.goto(url, { waitUntil });
  return page;
}

/** Waits until the first element that matches has that text. */
export const shows = (page, selector, text) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent.trim() === text,
    {},
    selector,
    text,
  );
