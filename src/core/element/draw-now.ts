import type { ReactiveElement } from 'lit';

/** Updates an element synchronously. The browser can only focus and measure what has been rendered. */
export function drawNow(host: ReactiveElement): void {
  host.requestUpdate();
  if (host.isConnected && !host.closest('template')) (host as unknown as { performUpdate(): void }).performUpdate();
}
