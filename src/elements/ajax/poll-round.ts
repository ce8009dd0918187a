import type { RequestOptions } from '../../ajax/types.js';
import type { FacetryElement } from '../../core/element/element.js';
import type { RepeatController } from '../../core/input/repeat.js';
import type { Requester } from './request-attributes.js';
import { sendFrom } from './requesting.js';

/**
 * Sends one request of a polling element, and disables the element if the session is over. Resolves to false if the
 * request failed.
 */
export async function pollOnce(
  sender: FacetryElement & Requester & { enabled: boolean },
  timer: RepeatController,
  options?: RequestOptions,
): Promise<boolean> {
  const origin = { target: sender, background: true, readsPage: true };
  // A notice that the user has dismissed does not come back with each further failure.
  const observers = [{ showsError: () => timer.failures > 0 }];
  const { outcome } = await sendFrom(sender, origin, options, () => ({ observers }));
  if (outcome === 'expired' || outcome === 'redirect') sender.enabled = false;
  return outcome !== 'error';
}
