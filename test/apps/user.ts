import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '../support/back-office.js';
import { open, stopMotion } from '../support/browser.js';

/** Runs in the page. It listens on the document, because an `error` listener on a tag would replace the notice. */
function recordOutcomes() {
  window.outcomes = [];
  for (const type of ['success', 'error', 'redirect', 'expired']) {
    document.addEventListener(
      type,
      ({ target }) => target.localName === 'x-ajax-settings' && window.outcomes.push(type),
      true,
    );
  }
}

/** Runs in the page. Returns true once every Facetry tag has loaded and drawn itself. */
function isReady() {
  const tags = [...document.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('x-'));
  return tags.every((tag) => tag.matches(':defined') && !tag.isUpdatePending);
}

/** Matches a field of the product's form, whose name in Rails is `product[name]`. */
export const field = (name) => `#product-form :is([name=${name}], [name="product[${name}]"]):not([type=hidden])`;

export const NOTICE = '.x-notice >>> span';

/** Makes a folder for the user's files, which is removed when the test ends. */
export function temporaryFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'facetry-files-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Someone with a browser of their own. */
export class User {
  /** The requests that may change something, as "POST /products". Those that follow a redirect are included. */
  writes = [];
  #linkIsFree = Promise.resolve();

  /**
   * Opens a page of the application.
   *
   * @param options.refusal - The status that the server is expected to refuse a request with.
   * @param options.warning - Matches a warning that is expected in the console.
   * @param options.slowLink - Allows `onSlowLink`.
   */
  static async visit(app, path, { signedIn = true, refusal, warning, slowLink } = {}) {
    const expected = refusal ? new RegExp(`status of ${refusal}`) : warning;
    const [page, cookies] = await Promise.all([
      open('about:blank', { expected, waitUntil: 'load' }),
      signedIn ? app.signIn() : [],
    ]);
    page.setDefaultTimeout(20_000);
    await stopMotion(page);
    await page.browserContext().setCookie(...cookies);
    await page.evaluateOnNewDocument(recordOutcomes);
    const user = new User(page);
    if (slowLink) await user.#interceptRequests();
    await page.goto(app.origin + path);
    await user.ready();
    return user;
  }

  constructor(page) {
    this.page = page;
    page.on('request', (request) => {
      if (request.method() !== 'GET') this.writes.push(`${request.method()} ${new URL(request.url()).pathname}`);
    });
  }

  get path() {
    return new URL(this.page.url()).pathname;
  }

  ready() {
    return this.page.waitForFunction(isReady);
  }

  /** Waits until the texts of what matches, joined by commas, are `wanted`. The page may be replaced meanwhile. */
  sees(selector, wanted) {
    const textsOf = (all) => all.map((each) => each.textContent.replace(/\s+/g, ' ').trim()).join(', ');
    return until(() => this.page.$$eval(selector, textsOf).catch(String), wanted);
  }

  /** Waits until `count` requests on this page have ended, and returns how each did. */
  async outcomes(count) {
    const hasEnded = (count) => window.outcomes.length >= count && window.outcomes;
    return (await this.page.waitForFunction(hasEnded, {}, count)).jsonValue();
  }

  async firstOutcome() {
    return (await this.outcomes(1))[0];
  }

  nextPostReply() {
    return this.page.waitForResponse((response) => response.request().method() === 'POST');
  }

  async click(selector, options) {
    await this.ready();
    await this.page.click(selector, options);
  }

  /** Replaces the text of the product's fields. */
  async fill(values) {
    for (const [name, text] of Object.entries(values)) await this.replaceText(field(name), text);
  }

  async replaceText(selector, text) {
    await this.click(selector, { count: 3 });
    await this.page.keyboard.press('Backspace');
    await this.page.keyboard.type(text);
  }

  valueOf(selector) {
    return this.page.$eval(selector, ({ value }) => value);
  }

  /** Opens a row of the list in the panel. */
  async openRow(id) {
    await this.click(`#product-${id} .open`);
    await this.page.waitForSelector('#editor:state(open) #product-form');
    await this.ready();
  }

  async cancel() {
    await this.click('#cancel');
    await this.page.waitForSelector('#editor:not(:state(open))');
  }

  /** Keeps every request from leaving until `action` is done. The page must be visited with `slowLink`. */
  async onSlowLink(action) {
    this.#linkIsFree = action();
    await this.#linkIsFree;
  }

  /** This must precede the page's load. A page that is already open may miss the change for its next request. */
  async #interceptRequests() {
    await this.page.setRequestInterception(true);
    // A request that the page gave up meanwhile cannot be continued.
    this.page.on('request', (request) => this.#linkIsFree.then(() => request.continue()).catch(() => {}));
  }

  /** Lets the browser save downloads in `folder`. */
  async saveDownloadsIn(folder) {
    const session = await this.page.createCDPSession();
    const browserContextId = this.page.browserContext().id;
    await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder, browserContextId });
  }
}
