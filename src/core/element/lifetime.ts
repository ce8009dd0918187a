import type { ReactiveControllerHost } from 'lit';
import { native } from '../dom/native.js';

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

/** Returns true while the HTML parser may still add children. */
export const isParsing = (): boolean => native(document).readyState === 'loading';

/** Runs `action` when the page has been parsed, or immediately if it already has. */
export function whenParsed(action: () => void): void {
  if (isParsing()) native(document).addEventListener('readystatechange', action, { once: true });
  else action();
}
