import type { FacetryElement } from '../../core/element/element.js';
import { report } from '../../core/element/report.js';

type Callable = (...input: unknown[]) => unknown;

/** For each name, its global and the functions that claim it. A re-rendered tag may come before the old one goes. */
const claims = new Map<string, { global: Callable; functions: Callable[] }>();

function claim(host: Element, name: string, run: Callable): (() => void) | undefined {
  const existing: unknown = Reflect.get(window, name);
  // An element with an id is a global by that id.
  if (name in window && existing !== host && !(existing && existing === claims.get(name)?.global)) {
    report(host, `window.${name} exists already, so it is left as it is. Choose another name.`);
    return undefined;
  }
  const functions = claims.get(name)?.functions ?? [];
  const global = claims.get(name)?.global ?? ((...input: unknown[]) => functions.at(-1)?.(...input));
  functions.push(run);
  claims.set(name, { global, functions });
  Reflect.set(window, name, global);
  return () => {
    functions.splice(functions.indexOf(run), 1);
    if (functions.length) return;
    claims.delete(name);
    if (Reflect.get(window, name) === global) Reflect.deleteProperty(window, name);
  };
}

/** Makes `run` the global function of the host's `name` while the host is connected, but never over another's. */
export function exposeGlobally(host: FacetryElement & { name?: string }, run: Callable): void {
  let name: string | undefined;
  let release: (() => void) | undefined;
  const sync = (): void => {
    const wanted = (host.isConnected && host.name) || undefined;
    if (wanted === name) return;
    release?.();
    name = wanted;
    release = wanted ? claim(host, wanted, run) : undefined;
  };
  host.addController({ hostConnected: sync, hostUpdate: sync, hostDisconnected: sync });
}
