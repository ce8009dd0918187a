import { $$, expect, show } from '../support/page.js';
import { SCENES } from './scenes.js';
import { cast, eventually, painted } from './stage.js';

/** What has been started and not ended, each with the stack that started it. */
const running = new Map();
let tracking = false;
function begin(key, kind) {
  const { stack } = new Error(kind);
  if (tracking && !stack.includes('__web-dev-server__')) running.set(key, stack);
}

for (const [start, stop] of [
  ['setTimeout', 'clearTimeout'],
  ['setInterval', 'clearInterval'],
  ['requestAnimationFrame', 'cancelAnimationFrame'],
]) {
  const [nativeStart, nativeStop] = [window[start], window[stop]];
  window[start] = (run, ...rest) => {
    const id = nativeStart((time) => (start === 'setInterval' || running.delete(start + id), run(time)), ...rest);
    // A moment's wait ends by itself.
    if (start !== 'setTimeout' || rest[0] > 50) begin(start + id, start);
    return id;
  };
  window[stop] = (id) => (running.delete(start + id), nativeStop(id));
}

const { addEventListener, removeEventListener } = EventTarget.prototype;
const captures = (options) => !!(options?.capture ?? options === true);
const entryOf = (target, type, listener, options) =>
  [...running.keys()].find(
    (key) =>
      key.target === target && key.type === type && key.listener === listener && key.capture === captures(options),
  );
EventTarget.prototype.addEventListener = function (type, listener, options) {
  const target = this ?? window;
  const lasting =
    [window, document, document.body, visualViewport].includes(target) || target instanceof MediaQueryList;
  if (lasting && !entryOf(target, type, listener, options)) {
    const key = { target, type, listener, capture: captures(options) };
    begin(key, `a listener for ${type}`);
    if (options?.once) addEventListener.call(target, type, () => running.delete(key), options);
    options?.signal?.addEventListener('abort', () => running.delete(key));
  }
  addEventListener.call(target, type, listener, options);
};
EventTarget.prototype.removeEventListener = function (type, listener, options) {
  running.delete(entryOf(this ?? window, type, listener, options));
  removeEventListener.call(this ?? window, type, listener, options);
};

const nativeFetch = fetch;
window.fetch = (input, options) => {
  const key = {};
  begin(key, `a request for ${input}`);
  return nativeFetch(input, options).finally(() => running.delete(key));
};

/** Shows a scene, uses it and takes it away as it then is, open popups and all. Gives weak references to its tags. */
async function play(definition) {
  const scene = cast(definition);
  const box = await show(`<div>${scene.markup}</div>`);
  await scene.ready(box);
  await scene.use(box);
  const tags = $$('*', box).filter(({ localName }) => localName.startsWith('x-'));
  box.replaceChildren();
  await painted();
  return tags.map((tag) => new WeakRef(tag));
}

describe('after removal', () => {
  afterEach(() => ((tracking = false), running.clear()));

  for (const [name, definition] of Object.entries(SCENES)) {
    it(`the scene "${name}" leaves no listener, timer or request, and is collected`, async () => {
      // What all tags of a kind share is set up once for the page.
      await play(definition);
      tracking = true;
      const tags = await play(definition);
      expect([...running.values()].join('\n')).to.equal('');
      // Only Chromium lets a page ask for a collection.
      if (!window.gc) return;
      await eventually(async () => {
        await painted();
        await window.gc({ type: 'major', execution: 'async' });
        expect(tags.flatMap((tag) => tag.deref()?.localName ?? []).join()).to.equal('');
      });
    });
  }
});
