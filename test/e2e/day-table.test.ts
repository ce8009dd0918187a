import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const demo = await listen(createApp());
// `waitForSelector` does not see changes inside a shadow root.
const inside = (page, selector) =>
  page.waitForFunction(
    (selector) => document.querySelector('#rooms').shadowRoot?.querySelector(selector),
    {},
    selector,
  );
const booking = (page, label) => inside(page, `.event:not(.waiting) .opener[aria-label^="${label}"]`);
const scrollOf = async (page) => (await inside(page, '.scroller')).evaluate(({ scrollTop }) => scrollTop);

/** The height of an hour, in pixels. */
const hourOf = async (page) => (await (await inside(page, '.hours')).boundingBox()).height / 12;

async function slide(touch, { x, y }, dy) {
  for (const share of [0.25, 0.5, 0.75, 1]) await touch.move(x, y + dy * share);
  await touch.end();
}

test('the demo refuses a double booking and keeps another, in a browser far from its zone', async () => {
  const page = await open('about:blank', { expected: /422/ });
  await page.emulateTimezone('America/Los_Angeles');
  await page.goto(`${demo}/day-table`);
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  await (await booking(page, 'Interview, 8:30 AM')).focus();
  await keys('Space', 'ArrowLeft', 'Enter');
  const alert = await inside(page, '[role=alert]');
  assert.match(await alert.evaluate(({ textContent }) => textContent), /The Atrium is booked for “Stand-up” then/);
  await keys('Space', 'ArrowRight', 'Enter');
  await booking(page, 'Interview, 8:30 AM – 9:30 AM, Studio');
  await page.reload();
  await booking(page, 'Interview, 8:30 AM – 9:30 AM, Studio');
});

exceptInFirefox(test, 'the driver’s finger scrolls nothing')(
  'a finger moves after a long press, resizes by a handle, creates, and otherwise scrolls',
  async () => {
    const page = await open('about:blank');
    await page.setViewport({ width: 375, height: 950, hasTouch: true, isMobile: true });
    await page.goto(`${demo}/day-table`);
    const review = await booking(page, 'Design review');
    // High enough that no drag comes near the edge, where it would scroll.
    await page.$eval('#rooms', (table) => ((table.style.height = '900px'), table.scrollIntoView()));
    const [from, hour] = [await review.clickablePoint(), await hourOf(page)];
    const hold = async ({ x, y }) => {
      const touch = await page.touchscreen.touchStart(x, y);
      await inside(page, '.draft');
      return touch;
    };
    await slide(await hold(from), from, -hour / 2);
    await booking(page, 'Design review, 9:30 AM – 11:00 AM');

    const grip = await (await inside(page, '.event:focus-within [data-edge=end]')).clickablePoint();
    await slide(await page.touchscreen.touchStart(grip.x, grip.y), grip, -hour / 2);
    await booking(page, 'Design review, 9:30 AM – 10:30 AM');

    const free = { x: from.x, y: from.y + hour * 0.35 };
    await slide(await hold(free), free, hour / 2);
    await (await inside(page, '.editor:popover-open .save')).tap();
    await booking(page, 'Untitled, 11:00 AM – 11:45 AM, Atrium');
    await page.waitForFunction(() => !document.querySelector('#rooms').shadowRoot.querySelector('.editor'));
    assert.equal(await scrollOf(page), 0);

    const lunch = await (await booking(page, 'Team lunch')).clickablePoint();
    await slide(await page.touchscreen.touchStart(lunch.x, lunch.y), lunch, -150);
    await page.waitForFunction(({ scrollTop }) => scrollTop > 50, {}, await inside(page, '.scroller'));
    await booking(page, 'Team lunch, 12:30 PM');
  },
);
