import { listen } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { swallowClick } from './drag.js';

/** The milliseconds for which the finger must rest. */
const DURATION = 500;
/** The pixels that the finger may move meanwhile. */
const TOLERANCE = 10;

/**
 * Calls `pressed` if a finger rests where it touched down. iOS fires no `contextmenu` for a long press, and would
 * select text instead. Returns a function that stops watching.
 */
export function watchLongPress(down: PointerEvent, target: HTMLElement, pressed: () => void): () => void {
  const held = ['user-select', '-webkit-user-select', '-webkit-touch-callout'].map(
    (name) => [name, native(target).style.getPropertyValue(name)] as const,
  );
  const timer = setTimeout(() => {
    swallowClick(false);
    pressed();
  }, DURATION);
  const stops = [
    ...['pointerup', 'pointercancel'].map((type) => listen(window, type, stop, true)),
    listen<PointerEvent>(
      window,
      'pointermove',
      ({ clientX, clientY }) => Math.hypot(clientX - down.clientX, clientY - down.clientY) > TOLERANCE && stop(),
      true,
    ),
  ];
  function stop(): void {
    clearTimeout(timer);
    for (const each of stops.splice(0)) each();
    for (const [name, value] of held.splice(0)) native(target).style.setProperty(name, value);
  }
  for (const [name] of held) native(target).style.setProperty(name, 'none');
  return stop;
}
