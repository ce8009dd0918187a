import { sendMouse } from '@web/test-runner-commands';
import { flatAncestry, focusedElement } from '../../src/core/dom/dom.js';
import { $, centreOf, frame, settled, textOf } from './page.js';

export * from './page.js';

const elementOf = (target) => (typeof target === 'string' ? $(target) : target);

/** Something in an element's shadow root. */
export const inside = (host, selector) => $(selector, elementOf(host).shadowRoot);

/** What has the focus, by the words that a user would know it by. */
export function focused() {
  const element = focusedElement();
  const host = flatAncestry(element).find((node) => node instanceof ShadowRoot && node.contains(element))?.host;
  return (
    element.ariaLabel ||
    (element.matches('.row') && host.text) ||
    (!host && element.id) ||
    textOf(element) ||
    element.localName
  );
}

export const boxOf = (element) => elementOf(element).getBoundingClientRect();

export async function moveTo(target) {
  await sendMouse({
    type: 'move',
    position: Array.isArray(target) ? target.map(Math.round) : centreOf(elementOf(target)),
  });
  await settled();
}

export async function clickAt(position, button = 'left') {
  await sendMouse({ type: 'click', position: position.map(Math.round), button });
  await settled();
}

export const rightClick = (target) => clickAt(centreOf(elementOf(target)), 'right');

/** Drags from the middle of an element with the real mouse. */
export async function dragBy(element, dx, dy, during) {
  const [x, y] = centreOf(element);
  await moveTo([x, y]);
  await sendMouse({ type: 'down' });
  for (const share of [0.5, 1]) await moveTo([x + dx * share, y + dy * share]);
  await during?.();
  await sendMouse({ type: 'up' });
  await frame();
}
