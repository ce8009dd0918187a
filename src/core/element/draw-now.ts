import type { ReactiveElement } from 'lit';

/** Updates an element before the caller goes on, since the browser focuses and measures only what shows. */
export function drawNow(host: ReactiveElement): void {
  host.requestUpdate();
  if (host.isConnected && !host.closest('template')) (host as unknown as { performUpdate(): void }).performUpdate();
}
