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

/**
 * Waits until a page's elements are drawn. Drawing may request more code or data, which may bring more elements, so it
 * goes on until a round has started no request. It does not wait for a period of silence.
 */
export async function ready(page) {
  let hasRequested;
  const note = () => (hasRequested = true);
  page.on('request', note);
  do {
    hasRequested = false;
    await page.waitForNetworkIdle({ idleTime: 0 });
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await page.waitForFunction(isDrawn, {}, TAGS);
  } while (hasRequested);
  page.off('request', note);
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
