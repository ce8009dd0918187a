import type { ReactiveControllerHost } from 'lit';
import { native } from '../dom/native.js';
import { structure } from './watch.js';

/**
 * Runs `start` each time the host is connected, and what it returns each time the host is disconnected.
 * The returned function ends this for good.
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

/** Hands `take` what `find` gives, at each connection and each change of the page's structure; and nothing on disconnection. */
export function follow<Found>(
  host: ReactiveControllerHost & Node,
  find: () => Found,
  take: (found?: Found) => void,
): void {
  whileConnected(host, () => {
    const look = (): void => take(find());
    look();
    const stop = structure.watch(host, look);
    return () => (stop(), take());
  });
}

/** Whether the parser may still be adding children. */
export const isParsing = (): boolean => native(document).readyState === 'loading';

/** Runs `action` once the page is parsed: at once, if it is. */
export function whenParsed(action: () => void): void {
  if (isParsing()) native(document).addEventListener('readystatechange', action, { once: true });
  else action();
}

/** Runs `action` when the host has left the page. A move disconnects it too, but only for a moment, and does not count. */
export function whenRemoved(host: ReactiveControllerHost & Node, action: () => unknown): void {
  whileConnected(host, () => () => queueMicrotask(() => host.isConnected || action()));
}
