import { chai, expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { native } from '../../src/core/dom/native.js';
import '../../src/index.js';

export { expect };
export const $ = (selector, root = document) => native(root).querySelector(selector);
export const $$ = (selector, root = document) => [...native(root).querySelectorAll(selector)];
export const textOf = (node) => node?.textContent.replace(/\s+/g, ' ').trim();
export const until = (condition) =>
  waitUntil(condition, `Still not true: ${condition}`, { timeout: 6000, interval: 10 });
export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
export const once = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

// axe measures contrast, which is wrong while something fades in.
chai.Assertion.overwriteMethod(
  'accessible',
  (check) =>
    function (options) {
      const roots = [document];
      for (const root of roots) for (const each of $$('*', root)) if (each.shadowRoot) roots.push(each.shadowRoot);
      for (const animation of roots.flatMap((root) => root.getAnimations()))
        if (/^(appear|slide)$/.test(animation.animationName)) animation.finish();
      return check.call(this, options);
    },
);

let stage;
let logged = [];
const sheet = new CSSStyleSheet();
const consoleError = console.error;
document.adoptedStyleSheets.push(sheet);
console.error = (format, text) => (format === '%s' ? logged.push(text) : consoleError(format, text));
console.warn = console.error;

/** What the elements have told the page's author since the last call. A test fails if it leaves any unread. */
export const reports = () => logged.splice(0);

afterEach(async () => {
  stage?.remove();
  $('.x-notice')?.shadowRoot.querySelector('button:last-child').click();
  sheet.replaceSync('');
  localStorage.clear();
  scrollTo(0, 0);
  await resetMouse();
  while ($('.x-toast')) $('.x-toast').shadowRoot.querySelector('button').click();
  const unread = logged;
  logged = [];
  expect(unread, unread.join('\n')).to.eql([]);
});

/** Waits until no element has an update pending. */
export async function settled() {
  for (let round = 0; round < 3; round++) await Promise.all($$('*').map((element) => element.updateComplete));
}

/** Puts markup on the page, and returns its first element. */
export async function show(markup, css = '') {
  stage?.remove();
  sheet.replaceSync(css);
  stage = native(document).body.appendChild(document.createElement('div'));
  stage.innerHTML = markup;
  await settled();
  return stage.firstElementChild;
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

async function holding(keys, action) {
  for (const down of keys) await sendKeys({ down });
  await action();
  for (const up of keys) await sendKeys({ up });
  await settled();
}

/** A real click, perhaps with keys held. */
export function click(target, ...keys) {
  const element = typeof target === 'string' ? $(target) : target;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  return holding(keys, () => sendMouse({ type: 'click', position: centreOf(element) }));
}

/** Real keys, one after the other: `press('Tab', 'Shift+ArrowDown')`. */
export async function press(...combinations) {
  for (const keys of combinations.map((each) => each.split('+')))
    await holding(keys.slice(0, -1), () => sendKeys({ press: keys.at(-1) }));
}

export async function type(target, text) {
  (typeof target === 'string' ? $(target) : target).focus();
  await sendKeys({ type: text });
}

/** Drags with the real mouse. `during` runs before the button is released. */
export async function drag(element, dx, during) {
  const [x, y] = centreOf(element);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const share of [0.5, 1]) await sendMouse({ type: 'move', position: [Math.round(x + dx * share), y] });
  await during?.();
  await sendMouse({ type: 'up' });
  await settled();
}

/** The types of the events that an element fires, as they come. */
export function record(target, types) {
  const heard = [];
  for (const each of types.split(' ')) target.addEventListener(each, () => heard.push(each));
  return heard;
}

export const notice = () => textOf($('.x-notice:popover-open')?.shadowRoot);

/** The texts of the toasts that show, oldest first. */
export const toasts = () => $$('.x-toast').map(({ shadowRoot }) => textOf(shadowRoot));

/** An address on the test server, whose requests the test receives and answers. */
export function mockServer() {
  const id = crypto.randomUUID();
  const next = async () => {
    const request = await (await fetch(`/mock-next/${id}`)).json();
    const reply = (body = '', options = {}) =>
      fetch(`/mock-reply/${request.number}`, { method: 'POST', body: JSON.stringify({ body, ...options }) });
    const json = (value, options) =>
      reply(JSON.stringify(value), { headers: { 'Content-Type': 'application/json' }, ...options });
    return { ...request, query: new URL(request.url, location.href).searchParams, reply, json };
  };
  return {
    url: `/mock/${id}`,
    next,
    count: async () => (await (await fetch(`/mock-count/${id}`)).json()).count,
    /** Answers the next request, and waits until `sender` has dealt with the reply. */
    async answer(body, options, sender = $('x-ajax')) {
      const request = await next();
      const done = once(sender, 'complete');
      await request.reply(body, options);
      const { detail } = await done;
      await settled();
      return { ...request, detail };
    },
  };
}
