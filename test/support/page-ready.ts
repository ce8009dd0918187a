import { readTags } from '../../scripts/tags.js';

const TAGS = readTags()
  .map(({ name }) => name)
  .join();

/** Runs in the page. Returns whether every Facetry element is defined and has rendered, and no table is loading. */
function isDrawn(tags) {
  const roots = [document];
  const elements = [];
  for (const root of roots) {
    for (const element of root.querySelectorAll('*'))
      if (element.shadowRoot instanceof ShadowRoot) roots.push(element.shadowRoot);
    elements.push(...root.querySelectorAll(tags));
  }
  return elements.every((element) => element.matches(':defined:not(:state(loading))') && !element.isUpdatePending);
}

const requestsOf = new WeakMap();

/** Keeps a page's unanswered requests for `ready`. Puppeteer's own count never drops those that a navigation cuts off. */
export function trackRequests(page) {
  const requests = { open: new Set(), started: 0 };
  requestsOf.set(page, requests);
  page.on('request', (request) => {
    requests.open.add(request);
    requests.started++;
  });
  page.on('framenavigated', (frame) => frame === page.mainFrame() && requests.open.clear());
  page.on('response', (response) => requests.open.delete(response.request()));
  for (const type of ['requestfinished', 'requestfailed']) page.on(type, (request) => requests.open.delete(request));
}

/**
 * Waits until a page's elements are drawn. Drawing may request more code or data, which may bring more elements, so it
 * goes on until a frame has passed in which no request was started or open.
 */
export async function ready(page) {
  const requests = requestsOf.get(page);
  for (const end = Date.now() + 60_000; Date.now() < end;) {
    const { started } = requests;
    const wasIdle = !requests.open.size;
    await page.waitForFunction(isDrawn, {}, TAGS);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    if (wasIdle && requests.started === started) return;
  }
  throw new Error(`The page is still loading: ${[...requests.open].map((request) => request.url()).join(' ')}`);
}

/** Makes the actions that take a selector wait for their element, where Puppeteer would throw at once. */
export function waitBeforeActing(page) {
  for (const name of ['click', 'focus', 'type', 'hover', '$eval']) {
    const act = page[name].bind(page);
    page[name] = async (selector, ...rest) => {
      for (const end = Date.now() + 20_000; !(await page.$(selector)) && Date.now() < end;)
        await new Promise((resolve) => setTimeout(resolve, 50));
      return act(selector, ...rest);
    };
  }
}
