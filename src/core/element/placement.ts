// Follows where in the page an element is.
import type { ReactiveControllerHost } from 'lit';
import { whileConnected } from './lifetime.js';
import { structure } from './watch.js';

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

/** Runs `action` when the host is removed from the page. A move, which disconnects it only briefly, does not count. */
export function whenRemoved(host: ReactiveControllerHost & Node, action: () => unknown): void {
  const check = (): void => {
    if (!host.isConnected) action();
  };
  whileConnected(host, () => () => queueMicrotask(check));
}
