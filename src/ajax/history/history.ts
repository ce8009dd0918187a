// `history` on a sender makes the address follow the reply. This module is fetched for the first such request, and for a
// page whose entry such a request has written.
import { focusedElement, listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { whenParsed } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import type { RequestContext, RequestObserver } from '../context.js';
import { titleIn } from '../markup.js';
import type { Reply } from '../reply.js';
import { catchUp, isPointless } from './catch-up.js';
import { newEntry, newId, readEntry, withoutHash } from './entries.js';
import { namesOf, regionsOf } from './fragments.js';
import { focusStart, noteOffsets, restorePlace, savePlace, scrollToStart, watchScrolling } from './places.js';
import { watchRequests } from './replies.js';
import { arrive, markChanged, record, setShown, shown, shownEntry, watchOtherScripts } from './shown.js';
import { changedSince, isLeft, noteStep, precedesTraversal } from './steps.js';
import {
  endTraversal,
  isBehind,
  loadPage,
  namesBehind,
  onPopState,
  openRequests,
  type OpenRequest,
} from './traversal.js';
import { hasTurbo } from './turbo.js';

let isStarted = false;
/** Counts the requests with `history`, in the order in which they leave. */
let requests = 0;
/** The number of the newest request that has set the address. */
let newestShown = 0;

watchRequests();

/** The listeners stay for the life of the page, as its entries do. */
function start(): void {
  isStarted = true;
  setShown(readEntry());
  watchScrolling();
  listen(window, 'popstate', onPopState, true);
  watchOtherScripts(isBehind);
  listen(window, 'pagehide', () => shown && !isBehind() && savePlace(shown.entry.id));
}

/**
 * Takes over the entries of a page that was reloaded, or that the user has come back to.
 *
 * @param event - The `popstate` that has led to such an entry.
 */
export function resume(event?: Event): void {
  if (isStarted) return;
  start();
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (!load || hasTurbo()) return;
  // The user may have pressed Back before this module was there.
  const isElsewhere = withoutHash(load.name) !== withoutHash(location.href);
  if (isElsewhere && (event || shown?.entry.address === location.href)) loadPage();
  else if (load.type === 'back_forward' && !event) whenParsed(() => shown && restorePlace(shown.entry.id));
}

/** Returns the address at which a GET shows what a reply shows, if there is one. */
function addressOf({ sender, sent, reply }: RequestContext): string | undefined {
  const { headers, redirected, url, status } = reply!.response;
  const named = headers.get('X-Ajax-Location');
  const fetched = sent!.method === 'GET' && status !== 204 ? sent!.url.href : undefined;
  for (const address of [named, redirected ? url : fetched]) {
    if (!address) continue;
    const resolved = URL.canParse(address, url) ? new URL(address, url) : undefined;
    const isOwn = resolved?.origin === location.origin && resolved.protocol === location.protocol;
    if (isOwn && !resolved.username && !resolved.password) return resolved.href;
    report(sender, `history: "${address}" is no address of this page's origin, so it is not shown. Use a path.`);
  }
  return undefined;
}

/** Follows one request with `history`. */
class Visit implements OpenRequest, RequestObserver {
  readonly #request: RequestContext;
  readonly #abort: AbortController;
  readonly #number = ++requests;
  readonly #onEnd: (() => void)[] = [];
  #isOvertaken = false;

  constructor(request: RequestContext, abort: AbortController) {
    this.#request = request;
    this.#abort = abort;
  }

  onStep(step: string): void {
    if (step !== 'complete') return;
    openRequests.delete(this);
    for (const resolve of this.#onEnd) resolve();
  }

  /** Back cancels a GET, as it cancels the loading of a page. A save runs to its end, but no longer sets the address. */
  overtake(): Promise<void> | undefined {
    this.#isOvertaken = true;
    if (this.#request.plan.method !== 'GET') return new Promise((resolve) => this.#onEnd.push(resolve));
    this.#abort.abort();
    return undefined;
  }

  giveWay(): string[] {
    if (this.#request.plan.method !== 'GET' || this.#request.detail.status) return [];
    this.#abort.abort();
    return namesOf(this.#request);
  }

  /** Sets the address before a reply is applied. Returns what is left to do afterwards. */
  readonly commit = (reply: Reply): (() => void) | undefined => {
    const request = this.#request;
    const { options, detail, background } = request;
    const change = newId();
    const names = namesOf(request);
    const changes = Object.fromEntries(names.map((name) => [name, change]));
    const isOutdated = this.#isOvertaken || this.#number < newestShown || (background && isBehind());
    const isLate = request.plan.method !== 'GET' && isLeft(request);
    if (isOutdated || isLate || detail.invalid || reply.missing.length) return void markChanged(changes);

    newestShown = this.#number;
    const before = { ...shownEntry(), address: location.href, title: native(document).title };
    const address = addressOf(request) ?? (isBehind() ? shown?.address : undefined) ?? location.href;
    const adds = options.history === 'push' && address !== location.href;
    if (adds && !isBehind()) {
      noteOffsets(regionsOf(request).flatMap(({ element }) => element ?? []));
      savePlace(before.id);
      record('replace', before);
    }
    const isStep = withoutHash(address) !== withoutHash(isBehind() ? (shown?.address ?? '') : location.href);
    const endStep = isStep ? noteStep(request, names) : undefined;
    endTraversal();
    const title = titleIn(reply.root) ?? before.title;
    const entry = { ...newEntry(before.page, { ...before.changes, ...changes }), address, title };
    record(adds ? 'push' : 'replace', entry);
    const showStart = adds && !background ? this.#prepareStart() : undefined;
    return () => {
      endStep?.();
      // A reply of Faces sets the title itself.
      arrive(titleIn(reply.root) ?? native(document).title, background);
      showStart?.();
    };
  };

  /** Returns a function that takes the user to the start of the new content, unless they are working in a field. */
  #prepareStart(): () => void {
    const { patched, options } = this.#request;
    const focused = focusedElement();
    const label = native(focused)?.textContent;
    const regions = regionsOf(this.#request).flatMap(({ element }) => element ?? []);
    return () => {
      const fragment = [...regions, ...patched].find((each) => native(each).isConnected);
      const now = focusedElement();
      if (!fragment || options.focusTarget || (now === focused && native(now)?.matches('input,select,textarea')))
        return;
      scrollToStart(fragment);
      // The morph may have reused the pressed link for another one.
      const isReused = now === focused && native(fragment).contains(now) && native(now)?.textContent !== label;
      if (isReused || now === native(document).body) focusStart(fragment);
    };
  }
}

/** Makes the address follow the reply to a request that is about to leave. */
export function follow(request: RequestContext, outgoing: Request, abort: AbortController): void {
  if (!isStarted) start();
  const visit = new Visit(request, abort);
  const isGet = request.plan.method === 'GET';
  // The request has waited, for its delay or in its queue, and the user has gone elsewhere meanwhile.
  if (precedesTraversal(request) || (isGet && isPointless(request))) void visit.overtake();
  else if (isGet) {
    const cancelled = request.background ? [] : [...openRequests].flatMap((other) => other.giveWay());
    catchUp(request, outgoing, [...changedSince(request), ...namesBehind(), ...cancelled]);
  }
  openRequests.add(visit);
  Object.assign(request, { observers: [...request.observers, visit], beforeApply: visit.commit });
}
