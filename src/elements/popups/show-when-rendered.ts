import type { ReactiveElement } from 'lit';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { whileConnected } from '../../core/element/lifetime.js';

/** Opens a popup with `show-when-rendered` each time that the whole element is re-rendered. */
export function showAfterRerender(popup: ReactiveElement & { open: boolean; showWhenRendered: boolean }): void {
  whileConnected(popup, () =>
    watchRerender(popup, {
      after: (target) => {
        if (popup.showWhenRendered && native(target).contains(popup)) popup.open = true;
      },
    }),
  );
}
