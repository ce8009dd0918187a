import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import './tags.js';

const beside = (name) => new URL(name, import.meta.url).href;

describe('my-skin', () => {
  let sample;

  before(async () => {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: beside('my-skin.css') });
    await oneEvent(document.head.appendChild(link), 'load');
    const page = await (await fetch(beside('index.html'))).text();
    sample = new DOMParser().parseFromString(page, 'text/html').querySelector('x-panel').outerHTML;
  });

  for (const scheme of ['light', 'dark']) {
    it(`has the contrast of WCAG AA in its ${scheme} form`, async () => {
      const box = await fixture(`<div data-skin="my-skin" style="color-scheme: ${scheme}">${sample}</div>`);
      await waitUntil(() => box.querySelector('td'), 'The table has no rows.', { timeout: 10_000 });
      await expect(box).to.be.accessible();
    }).timeout(20_000);
  }
});
