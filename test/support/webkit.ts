import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach } from 'node:test';
import { freePort } from './free-port.js';
import { listen } from './site.js';
import { poll, startSession } from './webdriver.js';

const [WIDTH, HEIGHT] = [1280, 900];
const home = mkdtempSync(join(tmpdir(), 'facetry-webkit-'));
const started = [];

/** Starts a program in a process group of its own, so that what it starts in turn ends with it. */
async function start(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', detached: true, ...options });
  await once(child, 'spawn').catch((cause) => {
    throw new Error(`Could not start ${command}. On Debian, install webkit2gtk-driver and xvfb.`, { cause });
  });
  started.unshift(child);
  child.unref();
  return child;
}

process.on('exit', () => {
  for (const { pid, exitCode, signalCode } of started) if (exitCode === null && !signalCode) process.kill(-pid);
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

// Xvfb takes a free display, and prints its number when it is ready. With no window manager the keys go to the window
// under the pointer, so the window must fill the screen, or `:focus` matches nothing.
const screen = await start('Xvfb', ['-displayfd', '1', '-screen', '0', `${WIDTH}x${HEIGHT}x24`, '-nolisten', 'tcp'], {
  stdio: ['ignore', 'pipe', 'ignore'],
});
const [display] = await once(screen.stdout, 'data');
screen.stdout.unref();

const port = await freePort();
const driver = `http://127.0.0.1:${port}`;
await start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
  env: {
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    DISPLAY: `:${String(display).trim()}`,
    // There is no graphics card, and no desktop to ask.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
    GSETTINGS_BACKEND: 'memory',
  },
});
await poll(
  () => fetch(`${driver}/status`).catch(() => undefined),
  () => 'WebKitWebDriver answers',
);

/** The one window of this file's WebKit. An exception or a console error in it fails the test. */
export const page = await startSession(driver, {});
await page.resize(WIDTH, HEIGHT);

/** WebDriver has no way to read the console, so each page keeps its own faults, where the next page finds them too. */
const WATCH = `{
  const note = (text) => (sessionStorage.faults = (sessionStorage.faults ?? '') + location.pathname + ': ' + text + '\\n');
  addEventListener('error', (event) => {
    // An element's own event is for the page to hear, and an example may be there to show it.
    if (!(event instanceof CustomEvent)) note(event.message ?? 'Could not load ' + (event.target.src ?? event.target.href));
  }, true);
  addEventListener('unhandledrejection', ({ reason }) => note(reason + ' ' + reason?.stack));
  addEventListener('securitypolicyviolation', (event) => note(event.violatedDirective + ' refused ' + event.blockedURI));
  console.error = console.warn = (...parts) => note(parts.join(' '));
}`;

/** What has gone wrong in the pages since the last call. */
export async function faults() {
  const text = await page.run(() => {
    if (location.protocol !== 'http:') return '';
    const { faults = '' } = sessionStorage;
    delete sessionStorage.faults;
    return faults;
  });
  return text.split('\n').filter(Boolean);
}

afterEach(async () => assert.deepEqual(await faults(), []));
after(() => page.close());

/** Serves an app on loopback with its pages watched, and returns its origin. */
export const serve = (app) =>
  listen({
    async fetch(request, ...rest) {
      if (new URL(request.url).pathname === '/watch.js')
        return new Response(WATCH, { headers: { 'Content-Type': 'text/javascript' } });
      const response = await app.fetch(request, ...rest);
      if (!response.headers.get('Content-Type')?.startsWith('text/html')) return response;
      const text = (await response.text()).replace(/<meta charset[^>]*>/, '$&<script src="/watch.js"></script>');
      const headers = new Headers(response.headers);
      headers.delete('Content-Length');
      return new Response(text, { status: response.status, headers });
    },
  });
