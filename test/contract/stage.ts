import { native } from '../../src/core/dom/native.js';
import { expect, mockServer, press, settled, show } from '../support/page.js';
import { seenIn } from './seen.js';

export { seenIn };

// The runner's own, so that waiting is not taken for a timer of the elements.
const { setTimeout, requestAnimationFrame } = window;
export const tick = () => new Promise((resolve) => setTimeout(resolve));
export const painted = () => new Promise((resolve) => requestAnimationFrame(resolve)).then(tick);

/** Waits for a condition. If it does not come, `check` throws what was wrong. */
export async function eventually(check) {
  for (const end = Date.now() + 6000; ; await tick()) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** Swaps each text for two nested `<font>` elements, as Chrome does when it translates a page. */
export function translate(root, change = (text) => text) {
  for (const node of [...root.childNodes]) {
    if (node.shadowRoot) translate(node.shadowRoot, change);
    if (node instanceof Element && !native(node).matches('script,style,textarea,option,svg,font'))
      translate(native(node), change);
    if (!(node instanceof Text) || !node.data.trim()) continue;
    const font = document.createElement('font');
    font.appendChild(document.createElement('font')).append(change(node.data));
    node.before(font);
    node.remove();
  }
}

/** A scene's markup with a server of its own, and the means to use it once it stands in `box`. */
export function cast({ markup, shows, use }) {
  const server = mockServer();
  const usersOf = (box) => {
    const find = (path) =>
      path.split(' >>> ').reduce((from, selector, at) => (at ? from?.shadowRoot : from)?.querySelector(selector), box);
    const holds = (condition) => eventually(() => expect(!!condition(), String(condition)).to.be.true);
    return {
      find,
      holds,
      keys: press,
      sees: (pattern) => eventually(() => expect(seenIn(box)).to.match(pattern)),
      press: async (path) => (
        await eventually(() => expect(find(path), path).to.exist),
        native(find(path)).click(),
        settled()
      ),
      async answers(body) {
        let request;
        do request = await server.next();
        while (request.method !== 'POST');
        expect(request.body).to.include(body);
        await request.reply('', { status: 204 });
        await holds(() => !box.querySelector(':state(busy)'));
      },
    };
  };
  return {
    markup: markup.replaceAll('"URL"', `"${server.url}"`),
    shown: (box) => usersOf(box).sees(shows),
    /** Waits until the scene has come to rest, and gives all that it then shows. */
    async ready(box) {
      await this.shown(box);
      for (let last, now; ; last = now) {
        await painted();
        if ((now = seenIn(box, true)) === last) return now;
      }
    },
    use: (box) => use?.(usersOf(box)),
  };
}

const usualViews = new Map();

/**
 * Returns what a scene shows when it is put on the page in the ordinary way, for comparison. The first caller plays the
 * scene for this, so every test can run alone.
 */
export async function usualView(definition) {
  if (!usualViews.has(definition)) {
    const scene = cast(definition);
    const box = Object.assign(await show('<div></div>'), { innerHTML: scene.markup });
    usualViews.set(definition, await scene.ready(box));
    box.remove();
  }
  return usualViews.get(definition);
}
