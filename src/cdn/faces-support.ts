// Stands in for `ajax/faces/support.ts` in `core.js`. When `faces.js` loads, it completes this object.
import type { facesSupport as Complete } from '../ajax/faces/support.js';
import { listen } from '../core/dom/dom.js';

/** Each of these functions replaces a plain listener with one that knows Mojarra. A Faces form may join a page late. */
export const upgrades = new Set<() => void>();

export const facesSupport: typeof Complete = {
  interceptors: [],
  isNamingContainer: () => false,
  listen(sender, target, type, act) {
    let stop = listen(target, type, act);
    const upgrade = (): void => {
      stop();
      stop = facesSupport.listen(sender, target, type, act);
    };
    upgrades.add(upgrade);
    return () => {
      upgrades.delete(upgrade);
      stop();
    };
  },
};
