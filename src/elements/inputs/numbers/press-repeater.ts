import type { ReactiveControllerHost } from 'lit';
import { listen } from '../../../core/dom/dom.js';
import { whileConnected } from '../../../core/element/lifetime.js';

/** The milliseconds before the first repeat, and between the later ones. */
const [DELAY, INTERVAL] = [400, 60];

/** Repeats an action while a button is held down. */
export class PressRepeater {
  #release?: () => void;

  constructor(host: ReactiveControllerHost) {
    whileConnected(host, () => () => this.#release?.());
  }

  /**
   * @param down - The `pointerdown` event, whose `currentTarget` is the button.
   * @param act - Is called at once, and then repeatedly until it returns false.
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
      // A long touch would open the context menu.
      listen(window, 'contextmenu', (event) => (down.pointerType === 'mouse' ? release() : event.preventDefault())),
      listen(down.currentTarget!, 'pointerleave', release),
    ];
    const repeat = (pause: number): void => {
      // The timer is set first, so that it is cleared if a listener of the action removes the field.
      timer = setTimeout(repeat, pause, INTERVAL);
      if (!act()) clearTimeout(timer);
    };
    repeat(DELAY);
  }
}
