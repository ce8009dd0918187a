import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';

const PATIENCE = 20_000;

// prettier-ignore
const KEYS = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE007', Shift: '\uE008', Control: '\uE009', Alt: '\uE00A',
  Escape: '\uE00C', Space: '\uE00D', PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011',
  ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015',
};

/** Asks until the answer is truthy, and returns it. */
export async function poll(ask, describe) {
  const end = Date.now() + PATIENCE;
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    if (Date.now() > end) assert.fail(`Still not true: ${await describe()}`);
    await pause(25);
  }
}

async function send(method, url, body) {
  const response = await fetch(url, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(2 * PATIENCE) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}: ${value.message}`);
  return value;
}

/** In the page: the first element that matches, where `A >>> B` is a B in any shadow root within A. */
const FIND = `(selector) => {
  const [outer, inner] = selector.split('>>>');
  const host = document.querySelector(outer);
  if (!inner || !host) return host;
  const roots = [host, host.shadowRoot].filter(Boolean);
  for (const root of roots) for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot);
  return roots.slice(1).map((root) => root.querySelector(inner)).find(Boolean);
}`;

/** Opens a browser through the W3C WebDriver server at `driver`. */
export async function startSession(driver, capabilities) {
  const { sessionId } = await send('POST', `${driver}/session`, { capabilities: { alwaysMatch: capabilities } });
  const call = (method, path, body) => send(method, `${driver}/session/${sessionId}${path}`, body);
  const act = (source) => call('POST', '/actions', { actions: [source] });
  const mouse = (...actions) => act({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });

  /** Runs a function in the page. It may call `$(selector)`. */
  const run = (script, ...args) =>
    call('POST', '/execute/sync', { script: `const $ = ${FIND}; return (${script})(...arguments)`, args });
  const until = (script, ...args) =>
    poll(
      () => run(script, ...args),
      () => `${script} ${JSON.stringify(args)}`,
    );

  /** Waits until an element is in view and at rest, and returns its middle. */
  async function pointOf(selector) {
    let last;
    const measure = (selector) => {
      const element = $(selector);
      if (!element) return undefined;
      element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
      const box = element.getBoundingClientRect();
      const [x, y] = [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)];
      const hits = element.getRootNode().elementsFromPoint(x, y);
      return hits.some((hit) => element.contains(hit)) && { x, y };
    };
    return poll(
      async () => {
        const [before, now] = [last, (last = await run(measure, selector))];
        return now && now.x === before?.x && now.y === before.y && now;
      },
      () => `${selector} can be clicked`,
    );
  }

  /** Real keys, one after the other: `press('Tab', 'Shift+ArrowDown')`. */
  function press(...combinations) {
    const actions = combinations.flatMap((combination) => {
      const keys = combination.split(/(?<=.)\+/).map((key) => KEYS[key] ?? key);
      const strokes = (type, order) => order.map((value) => ({ type, value }));
      return [...strokes('keyDown', keys), ...strokes('keyUp', keys.toReversed())];
    });
    return act({ type: 'key', id: 'keyboard', actions });
  }

  async function click(selector, button = 0) {
    const point = await pointOf(selector);
    await mouse({ type: 'pointerMove', ...point }, { type: 'pointerDown', button }, { type: 'pointerUp', button });
  }

  return {
    run,
    until,
    press,
    click,
    goto: (url) => call('POST', '/url', { url }),
    url: () => call('GET', '/url'),
    resize: (width, height) => call('POST', '/window/rect', { width, height }),
    screenshot: async () => Buffer.from(await call('GET', '/screenshot'), 'base64'),
    close: () => call('DELETE', ''),

    async type(selector, text) {
      await click(selector);
      await press(...[...text].map((letter) => (/[A-Z]/.test(letter) ? `Shift+${letter}` : letter)));
    },

    async wheel(selector, deltaY) {
      const scroll = { type: 'scroll', ...(await pointOf(selector)), deltaX: 0, deltaY };
      await act({ type: 'wheel', id: 'wheel', actions: [scroll] });
    },

    /** Waits until an element matches. */
    has: (selector) => until((selector) => Boolean($(selector)), selector),

    /** Waits until the first element that matches has that text. */
    shows(selector, text) {
      const read = () => run((selector) => $(selector)?.textContent.trim(), selector);
      return poll(
        async () => (await read()) === text,
        async () => `${selector} shows "${text}", not "${await read()}"`,
      );
    },
  };
}
