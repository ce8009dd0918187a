import { sharedState } from './shared-state.js';

interface LoaderHooks {
  /** If a form holds tags that are not loaded yet, returns a promise that tells whether they have arrived. */
  awaitFields?(form: Element | null): Promise<boolean> | undefined;
}

/** The CDN's loader sets these hooks. */
export const loaderHooks = sharedState<LoaderHooks>('loader', {});
