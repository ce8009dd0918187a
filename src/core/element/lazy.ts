import type { ReactiveElement } from 'lit';

/**
 * Imports a module, and tries once more if that fails. A browser may remember a failed address for the life of the page,
 * so the CDN's build has each further attempt use a new one. See `src/cdn/import-chunk.ts`.
 */
export const fetchModule = <Module>(load: () => Promise<Module>): Promise<Module> => load().catch(load);

/** Each element's requests for modules. One that failed stays, so that it is not repeated at every update. */
const awaited = new WeakMap<Element, Map<unknown, Promise<unknown>>>();
const failures = new WeakMap<Element, (error: unknown) => void>();

/**
 * A module that is fetched only for the pages that use it. The returned function gives the module if it is here.
 * If not, it fetches it, and updates `host` when it arrives.
 */
export function lazy<Module>(load: () => Promise<Module>): (host: ReactiveElement) => Module | undefined {
  let module: Module | undefined;
  return (host) => {
    const own = awaited.get(host) ?? new Map();
    if (module || own.has(load)) return module;
    const arrived = (loaded: Module): void => {
      module ??= loaded;
      host.requestUpdate();
    };
    awaited.set(host, own.set(load, fetchModule(load).then(arrived, failures.get(host))));
    return undefined;
  };
}

/** Has `failed` told when a module for `host` cannot be fetched. The returned function lets it try again. */
export function onModuleFailure(host: Element, failed: (error: unknown) => void): () => void {
  failures.set(host, failed);
  return () => awaited.delete(host);
}

/** Settles once the modules that an element has asked for are in. */
export const modulesOf = (host: Element): Promise<unknown> => Promise.allSettled(awaited.get(host)?.values() ?? []);
