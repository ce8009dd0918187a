import { focusedElement } from '../../../src/core/dom/dom.js';
import { $, $$, expect, settled, textOf } from '../../support/page.js';

export const inside = (host, selector) => $(selector, (typeof host === 'string' ? $(host) : host).shadowRoot);
export const tabs = (panel = $('#p')) => $$('[role=tab]', panel.shadowRoot);
export const visible = (selector) => $(selector).checkVisibility();
export const focused = () => focusedElement();

/** The text that is drawn inside an element, through its slots. */
export function drawn(node) {
  const walk = (each) =>
    each instanceof HTMLSlotElement
      ? each.assignedNodes({ flatten: true }).map(walk).join('')
      : each instanceof Element
        ? [...(each.shadowRoot ?? each).childNodes].map(walk).join('')
        : each instanceof Text
          ? each.data
          : '';
  return textOf({ textContent: walk(node) });
}

/** Answers a request that was taken from the mock server, and waits until `sender` has dealt with it. */
export async function finish(request, sender, body = '', options = {}) {
  const done = new Promise((resolve) => sender.addEventListener('complete', resolve, { once: true }));
  await request.reply(body, options);
  await done;
  await settled();
}

export async function expectAccessible(element) {
  if (!window.axe) {
    const script = Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
    await new Promise((resolve) => document.head.append(Object.assign(script, { onload: resolve })));
  }
  const { violations } = await window.axe.run(element, { preload: false });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 150))}`)).to.eql([]);
}
