import type { ReactiveControllerHost } from 'lit';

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

/** Whether the parser may still be adding children. */
export const isParsing = (): boolean => document.readyState === 'loading';

/** Runs `action` once the page is parsed: at once, if it is. */
export function whenParsed(action: () => void): void {
  if (isParsing()) document.addEventListener('readystatechange', action, { once: true });
  else action();
}

/** Runs `action` when the host has left the page. A move disconnects it too, but only for a moment, and does not count. */
export function whenRemoved(host: ReactiveControllerHost & Node, action: () => unknown): void {
  whileConnected(host, () => () => queueMicrotask(() => host.isConnected || action()));
}
