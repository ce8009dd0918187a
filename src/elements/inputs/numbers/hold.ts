import type { ReactiveControllerHost } from 'lit';
import { listen } from '../../../core/dom/dom.js';
import { whileConnected } from '../../../core/element/lifetime.js';

/** Milliseconds before the first repeat, and between the others. */
const [DELAY, INTERVAL] = [400, 60];

/** Repeats an action while a button is held down. */
export class Hold {
  #release?: () => void;

  constructor(host: ReactiveControllerHost) {
    whileConnected(host, () => () => this.#release?.());
  }

  /**
   * @param down - Its `currentTarget` is the button.
   * @param act - Runs at once, and again until it gives false.
   */
  start(down: PointerEvent, act: () => boolean, done: () => void): void {
    this.#release?.();
    let timer: ReturnType<typeof setTimeout>;
    const release = (this.#release = (): void => {
      this.#release = undefined;
      clearTimeout(timer);
      for (const stop of stops) stop();
      done();
    });
    const stops = [
      listen(window, 'pointerup', release, true),
      listen(window, 'pointercancel', release, true),
      listen(window, 'blur', release),
      // A finger that rests would bring up a menu.
      listen(window, 'contextmenu', (event) => (down.pointerType === 'mouse' ? release() : event.preventDefault())),
      listen(down.currentTarget!, 'pointerleave', release),
    ];
    const round = (pause: number): void => {
      // Set first, since a listener of the action may remove the field.
      timer = setTimeout(round, pause, INTERVAL);
      if (!act()) clearTimeout(timer);
    };
    round(DELAY);
  }
}
