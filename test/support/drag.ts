import { sendMouse } from '@web/test-runner-commands';
import { $, centreOf, frame, settled, textOf, until } from './page.js';

export * from './table.js';

const pointOf = (place) => (Array.isArray(place) ? place : centreOf(typeof place === 'string' ? $(place) : place));

/** Moves the real mouse to an element or a point. */
export async function moveTo(place) {
  await sendMouse({ type: 'move', position: pointOf(place).map(Math.round) });
  await frame();
}

/** Presses the mouse on an element, and moves it far enough for a drag. */
export async function grab(place) {
  const [x, y] = pointOf(place);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  await moveTo([x + 8, y]);
}

export async function release(place) {
  if (place) await moveTo(place);
  await sendMouse({ type: 'up' });
  await settled();
}

export const dragTo = async (from, to) => (await grab(from), release(to));
export const indicator = () => $('.x-drag-indicator:popover-open');
export const said = (words) => until(() => textOf($('div[aria-live=polite]'))?.includes(words));

/** The details of the events of a type in the page, as they come. They do not bubble, but can be captured. */
export function details(type = 'drop') {
  const heard = [];
  $('body > div:has(x-drag-source)').addEventListener(type, ({ detail }) => heard.push(detail), true);
  return heard;
}

export const pairs = (drops) => drops.map(({ dragValue, dropValue }) => [dragValue, dropValue]);

export const BOXES = '.box { width: 200px; min-height: 40px; margin: 8px; border: 1px solid }';
export const source = (id, attributes = '', content = id) =>
  `<div class="box" id="${id}">${content}<x-drag-source ${attributes}></x-drag-source></div>`;
export const target = (id, attributes = '', children = '') =>
  `<div class="box" id="${id}">${id}<x-drop-target ${attributes}>${children}</x-drop-target></div>`;
