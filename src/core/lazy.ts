import type { ReactiveElement } from 'lit';
import { messageOf, report } from './report.js';

/** A module that is fetched only for the pages that use it. */
export interface Lazy<Module> {
  /** The module if it is here. If not, fetches it, and updates `host` when it arrives. */
  (host: ReactiveElement): Module | undefined;
}

const awaited = new WeakMap<Element, Set<Promise<unknown>>>();

export function lazy<Module>(load: () => Promise<Module>): Lazy<Module> {
  let module: Module | undefined;
  let loading: Promise<unknown> | undefined;
  return (host) => {
    if (module) return module;
    loading ??= load().then((loaded) => (module = loaded));
    const own = awaited.get(host) ?? new Set();
    if (!own.has(loading)) {
      awaited.set(host, own.add(loading));
      loading.then(
        () => host.requestUpdate(),
        (error) => report(host, `a part of Facetry could not be loaded: ${messageOf(error)}`),
      );
    }
    return undefined;
  };
}

/** Settles once the modules that an element has asked for are in. */
export const modulesOf = (host: Element): Promise<unknown> => Promise.allSettled(awaited.get(host) ?? []);
