import type { ReactiveControllerHost } from 'lit';
import { native } from '../dom/native.js';
import { structure } from './watch.js';

/**
 * Runs `start` each time the host is connected, and runs the function that `start` returned when the host is
 * disconnected. Returns a function that stops this permanently.
 */
export function whileConnected(host: ReactiveControllerHost, start: () => () => void): () => void {
  let stop: (() => void) | undefined;
  const controller = {
    hostConnected() {
      stop = start();
    },
    hostDisconnected() {
      stop?.();
      stop = undefined;
    },
  };
  host.addController(controller);
  return () => {
    host.removeController(controller);
    controller.hostDisconnected();
  };
}

/**
 * Passes the result of `find` to `take` when the host is connected, and whenever the page's structure changes. Calls
 * `take` without an argument when the host is disconnected.
 */
export function followStructure<Found>(
  host: ReactiveControllerHost & Node,
  find: () => Found,
  take: (found?: Found) => void,
): void {
  whileConnected(host, () => {
    const look = (): void => take(find());
    look();
    const stop = structure.watch(host, look);
    return () => {
      stop();
      take();
    };
  });
}

/** Returns true while the HTML parser may still add children. */
export const isParsing = (): boolean => native(document).readyState === 'loading';

/** Runs `action` when the page has been parsed, or immediately if it already has. */
export function whenParsed(action: () => void): void {
  if (isParsing()) native(document).addEventListener('readystatechange', action, { once: true });
  else action();
}

/** Runs `action` when the host is removed from the page. A move, which disconnects it only briefly, does not count. */
export function whenRemoved(host: ReactiveControllerHost & Node, action: () => unknown): void {
  const check = (): void => {
    if (!host.isConnected) action();
  };
  whileConnected(host, () => () => queueMicrotask(check));
}
