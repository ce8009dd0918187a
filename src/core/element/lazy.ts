import type { ReactiveElement } from 'lit';
import { messageOf } from './report.js';

let retries = 0;

/**
 * Imports a module, also after an earlier attempt failed. Chromium and Firefox remember that failure for the life of
 * the page, but their error has the address, and under a new query that is fetched again. Firefox may name a file that
 * the module imports instead, which is no stand-in for it.
 */
export const fetchModule = <Module>(load: () => Promise<Module>): Promise<Module> =>
  load().catch((error) => {
    const [, address, file] = /imported module: (http[^?]+(\/[^?]+))/.exec(messageOf(error)) ?? [];
    if (!file || !`${load}`.includes(file)) throw error;
    // Where a file is shared, the bundler has `load` pick the module from it: `.then(e=>e.n)`.
    return import(/* @vite-ignore */ /* webpackIgnore: true */ `${address}?${++retries}`).then(
      (module) => module[/\w*(?=\)$)/.exec(`${load}`)?.[0] ?? ''] ?? module,
    );
  });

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
