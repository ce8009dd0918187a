import { readFileSync } from 'node:fs';
import type { CDPSession, Page } from 'puppeteer-core';
import { open, stopMotion } from '../support/browser.js';
import { eventually } from './violation.js';

const PROBE = readFileSync(new URL('probe.js', import.meta.url), 'utf8');

/** The seconds between the two halves of a double press. */
const GAP = 0.15;

/**
 * Failed requests are what this test is about, and the session may expire while a widget loads its `src`. Any other
 * error or warning in a page fails the test.
 */
const EXPECTED = /^Failed to load resource|answered with status 403/;

interface Point {
  x: number;
  y: number;
}

/**
 * Makes the second half of a double click or of a double Enter. Its event carries the time at which a user would have
 * pressed, so a slow machine does not turn it into a separate press.
 */
export type Again = () => Promise<void>;

/** The hands and eyes of the person at one window. All input is real, and all waiting is for a condition. */
export class User {
  private constructor(
    readonly page: Page,
    private readonly input: CDPSession,
    private readonly origin: string,
  ) {}

  static async open(origin: string): Promise<User> {
    const page = await open('about:blank', { expected: EXPECTED, waitUntil: 'load' });
    await page.setViewport({ width: 1100, height: 760 });
    await stopMotion(page);
    await page.evaluateOnNewDocument(`if (location.protocol === 'http:') ${PROBE}`);
    return new User(page, await page.createCDPSession(), origin);
  }

  async visit(path: string): Promise<void> {
    await this.page.goto(this.origin + path);
    await this.rest();
  }

  /** Calls a function of `probe.js`. While one page gives way to the next, there is no answer. */
  async ask(name: string, selector?: string) {
    try {
      return await this.page.evaluate(`window.probe?.${name}(${JSON.stringify(selector)})`);
    } catch (error) {
      if (!/context|navigated/i.test(error.message)) throw error;
    }
  }

  sees(selector: string): Promise<boolean> {
    return this.ask('sees', selector);
  }

  async waitFor(selector: string): Promise<void> {
    await eventually(() => this.sees(selector), 'stuck', `${selector} does not show.`);
  }

  /** Waits until no request is under way and the page has drawn the replies. */
  async rest(): Promise<void> {
    await eventually(() => this.ask('isAtRest'), 'stuck', 'the page does not come to rest.');
  }

  async click(selector: string, button: 'left' | 'right' = 'left'): Promise<Again> {
    return this.clickAt(await this.find(selector), button);
  }

  async clickAt(point: Point, button: 'left' | 'right' = 'left'): Promise<Again> {
    const click = async (clickCount: number, timestamp: number) => {
      const event = { ...point, button, clickCount, timestamp };
      await this.input.send('Input.dispatchMouseEvent', { type: 'mousePressed', ...event });
      await this.input.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...event });
    };
    const now = Date.now() / 1000;
    await click(1, now);
    return () => click(2, Math.min(Date.now() / 1000, now + GAP));
  }

  async doubleClick(selector: string): Promise<void> {
    const again = await this.click(selector);
    await again();
  }

  async enter(): Promise<Again> {
    const press = async (timestamp: number) => {
      const event = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13, timestamp };
      await this.input.send('Input.dispatchKeyEvent', { type: 'keyDown', text: '\r', ...event });
      await this.input.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event });
    };
    const now = Date.now() / 1000;
    await press(now);
    return () => press(Math.min(Date.now() / 1000, now + GAP));
  }

  async drag(source: string, target: string): Promise<void> {
    const { mouse } = this.page;
    const from = await this.find(source);
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(from.x + 12, from.y + 12);
    await this.waitFor('.x-drag-indicator');
    const to = await this.find(target);
    await mouse.move(to.x, to.y);
    await this.waitFor('.x-drop-over');
    await mouse.up();
  }

  async focus(field: string): Promise<void> {
    if (!(await this.sees(`${field}:focus`))) await this.click(field);
  }

  async append(field: string, text: string): Promise<void> {
    await this.focus(field);
    await this.page.keyboard.press('End');
    await this.page.keyboard.type(text);
  }

  async replace(field: string, text: string): Promise<void> {
    await this.focus(field);
    await this.page.keyboard.press('Home', { commands: ['SelectAll'] });
    if (text) await this.page.keyboard.sendCharacter(text);
    else await this.page.keyboard.press('Backspace');
  }

  async dismissNotices(): Promise<void> {
    await eventually(
      async () => {
        const button = await this.ask('dismissButton');
        if (button) await this.clickAt(button);
        return !button;
      },
      'stuck',
      'a notice cannot be dismissed.',
    );
  }

  /** Waits until something that matches can be clicked, and returns its middle. */
  find(selector: string): Promise<Point> {
    return eventually(() => this.ask('point', selector), 'stuck', `${selector} cannot be clicked.`);
  }
}
