import type { FacetryElement } from '../../core/element/element.js';
import { report } from '../../core/element/report.js';

type Callable = (...input: unknown[]) => unknown;

/**
 * For each name, the global function and the functions that claim it. There may be several, since a re-rendered element
 * can be connected before the old one is removed.
 */
const claims = new Map<string, { global: Callable; functions: Callable[] }>();

function claim(host: Element, name: string, run: Callable): (() => void) | undefined {
  const existing: unknown = Reflect.get(window, name);
  // The browser makes an element with an id a global of that name, so the host itself may be replaced.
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

/**
 * Exposes `run` as a global function under the host's `name` while the host is connected. It never replaces another
 * global.
 */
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
