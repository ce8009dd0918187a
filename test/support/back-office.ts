import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { backOffice } from '../../demo/back-office/app.js';
import { cities } from '../../demo/cities.js';
import { listen, open, site, stopMotion } from './browser.js';

/** The largest cities, which fill a database at once. */
export const SOME_CITIES = cities.slice(0, 600);

/** Serves a back office of its own, and returns its origin. */
export const serveOffice = (options) => listen(site().route('/', backOffice({ cities: SOME_CITIES, ...options })));

/** Reads the text of what matches, also within shadow roots. */
export const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => (each.innerText ?? '').replace(/\s+/g, ' ').trim()));

/** Waits until `read` gives `wanted`, or text that matches it. */
export async function until(read, wanted) {
  const deadline = Date.now() + Number(process.env.PATIENCE ?? 20_000);
  for (;;) {
    const seen = await read();
    if (wanted instanceof RegExp ? wanted.test(seen) : JSON.stringify(seen) === JSON.stringify(wanted)) return;
    if (Date.now() > deadline) throw new Error(`Wanted ${wanted}, but ${read} still gives ${JSON.stringify(seen)}.`);
    await new Promise((resolve) => setTimeout(resolve, 15));
  }
}

/** Pastes text where the focus is. The system's clipboard is not used, because all windows of a test run share it. */
export const paste = (page, text) =>
  page.evaluate((pasted) => {
    const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
    const data = new DataTransfer();
    data.setData('text/plain', pasted);
    // Firefox ignores the data that is given to the constructor.
    document.activeElement.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value: data }));
  }, text);

/** A visitor with a browser of their own. */
export async function visit(origin, expected = /status of 4(03|22)/) {
  const page = await open('about:blank', { expected, waitUntil: 'load' });
  await page.setViewport({ width: 1280, height: 800 });
  await stopMotion(page);
  await page.goto(origin);
  const is = (selector) => page.waitForSelector(selector);
  const user = {
    page,
    is,
    ready: () =>
      is('body:has(#push:state(connected), #push:state(disconnected)):has(#cities:not(:state(loading)) .x-body-row)'),
    sees: (selector, wanted) => until(async () => (await textsOf(page, selector)).join(' | '), wanted),
    /** Waits until a toast has that text. */
    told: (wanted) =>
      until(async () => {
        const toasts = await textsOf(page, '>>> .x-toast >>> .summary');
        return toasts.some((text) => (wanted instanceof RegExp ? wanted.test(text) : text === wanted)) || toasts;
      }, true),
    /** Waits until the first rows start so. */
    rows: (...starts) =>
      until(async () => {
        const rows = await textsOf(page, '#cities .x-body-row');
        return starts.map((start, at) => rows[at]?.slice(0, start.length));
      }, starts),
    chart: (id, wanted) =>
      until(
        () =>
          page.$$eval(`#${id} >>> tbody tr`, (rows) =>
            rows.map((tr) => [...tr.cells].map((cell) => cell.textContent.trim()).join(' ')).join(', '),
          ),
        wanted,
      ),
    cell: (name) => is(`#cities td::-p-text(${name})`),
    values: () => page.$$eval('#city [name]', (fields) => fields.map(({ value }) => value)),
    /** The focused element, within shadow roots too, by its id, name or text. */
    focus: () =>
      page.evaluate(() => {
        let element = document.activeElement;
        const { id } = element;
        while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
        const words = element === document.body ? '' : element.ariaLabel || element.textContent;
        return `${words.replace(/\s+/g, ' ').trim().slice(0, 60)}${id && `#${id}`}`;
      }),
    async press(...combinations) {
      for (const keys of combinations.map((each) => each.split('+'))) {
        for (const key of keys) await page.keyboard.down(key);
        for (const key of keys.reverse()) await page.keyboard.up(key);
      }
    },
    /** Replaces the text of the field that has the focus. */
    async retype(text) {
      await user.press('Control+a', 'Backspace');
      await page.keyboard.type(text);
    },
    async fill(fields) {
      for (const [selector, text] of Object.entries(fields)) {
        await page.focus(selector);
        await user.retype(text);
      }
    },
    async editing() {
      await is('#editor:state(open) #name:focus');
      await until(
        () => page.$eval('#country', ({ value, shadowRoot }) => shadowRoot.querySelector('input').value === value),
        true,
      );
    },
    async edit(name) {
      await user.menu(name, 'Edit');
      await user.editing();
    },
    async menu(name, command) {
      await (await user.cell(name)).click({ button: 'right' });
      await page.locator(`x-context-menu:state(open) x-menu-item[value^=${command}]`).click();
    },
    async remove(name) {
      await user.menu(name, 'Delete');
      await page.locator('x-confirmation:state(open) >>> #ok').click();
    },
    async signIn() {
      await page.locator('#sign-in:state(open) button').click();
      await is('body:has(#sign-in:not(:state(open))) #push:state(connected)');
    },
  };
  await user.ready();
  return user;
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export async function assertAccessible({ page }) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(() =>
    window.axe.run(
      { exclude: ['#places [role=treeitem]:nth-child(n+9)', '#cities tbody > :nth-child(n+9)'] },
      { preload: false },
    ),
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].target}`),
    [],
  );
}

export function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'facetry-office-'));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The bytes of the file that `act` has the browser save. */
export async function savedFile(t, { page }, name, act) {
  const folder = scratchFolder(t);
  await page.browserContext().setDownloadBehavior({ policy: 'allow', downloadPath: folder });
  await act();
  await until(() => existsSync(join(folder, name)), true);
  return readFileSync(join(folder, name));
}
