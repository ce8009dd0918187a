// Makes the page follow Back and Forward. It asks the server for the entry's address, always by GET. If that fails, either
// the address returns to what the page shows, or the browser loads the address itself.
import { native } from '../../core/dom/native.js';
import { hideNotice, showNotice } from '../../core/overlay/notice.js';
import type { ReplyHandler, RequestContext } from '../context.js';
import type { LeaveEvent } from '../leave-question.js';
import { titleIn } from '../markup.js';
import { readReply } from '../reply.js';
import { send } from '../request.js';
import type { RequestDetail, RequestOptions } from '../types.js';
import { differences, newEntry, readEntry, withoutHash, type Entry } from './entries.js';
import { findFragments, type Wanted } from './fragments.js';
import { restorePlace, savePlace, scrollToStart } from './places.js';
import { arrive, record, returnToShown, setShown, shown, tellTables } from './shown.js';
import { noteStep, noteTraversal } from './steps.js';
import { text } from './text.js';
import { hasTurbo } from './turbo.js';

const NOTICE = 'history';

/** After this many milliseconds, the user is told that the page lags behind the address. */
const NOTICE_DELAY = 1000;

/** A request with `history` that is under way. */
export interface OpenRequest {
  /** Tells the request that the user has gone to another entry. Resolves once it can no longer change the page. */
  overtake(): Promise<unknown> | undefined;
  /** Cancels a GET for the sake of a newer one. Returns the names of the fragments that it would have changed. */
  giveWay(): string[];
}

export const openRequests = new Set<OpenRequest>();

/** This is set while the page is behind the address. */
let attempt: AbortController | undefined;
let noticeTimer: ReturnType<typeof setTimeout> | undefined;
let isAsking = false;
/** The address that Back last failed to restore. */
let failedAddress: string | undefined;

/** The last request for Back or Forward, which is known by its signal, and the fragments that it is for. */
let restoring: { signal: AbortSignal; names: string[] } | undefined;

export const isBehind = (): boolean => !!attempt;

export const isRestoring = ({ options }: RequestContext): boolean => !!restoring && options.signal === restoring.signal;

/** Returns the names of the fragments that Back or Forward is about to change. */
export const namesBehind = (): string[] => (attempt && restoring?.signal === attempt.signal ? restoring.names : []);

/** Stops following Back or Forward, because the page shows the address again or the user has gone elsewhere. */
export function endTraversal(): void {
  attempt?.abort();
  attempt = undefined;
  clearTimeout(noticeTimer);
  hideNotice(NOTICE);
}

function showNoticeSoon(): void {
  const { body } = native(document);
  const action = { label: text(body, 'ajax.reload'), run: () => location.reload() };
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(
    () => showNotice(body, text(body, 'history.behind'), { key: NOTICE, info: true, action }),
    NOTICE_DELAY,
  );
}

/** Has the browser load the address. The notice stays if the user declines to leave. */
export function loadPage(): void {
  attempt ??= new AbortController();
  noteTraversal();
  showNoticeSoon();
  // An entry that a script has written is loaded by GET, even if its page was the answer to a POST.
  history.replaceState(history.state, '');
  location.reload();
}

/** Returns the user's answer if an `x-unsaved-guard` asks about edits in these elements. */
function askGuard(replaced: readonly Element[]): Promise<boolean> | undefined {
  const event: LeaveEvent = new CustomEvent('facetry:leave', { detail: { replaced } });
  window.dispatchEvent(event);
  return event.detail.answer;
}

/** Asks about the edits that were made while the request for Back or Forward was under way. */
export const askBeforeRestoring = ({ plan }: RequestContext): Promise<boolean> | undefined =>
  askGuard(plan.render.flatMap(({ element }) => element ?? []));

function giveUp(): void {
  endTraversal();
  returnToShown();
}

/** Returns the entry that the browser has gone to, unless that is another script's. */
function targetEntry(): Entry | undefined {
  const entry = readEntry();
  if (entry && entry.id === shown?.entry.id) return shown.entry;
  if (entry || !shown || history.state !== null) return entry;
  // A hash link has made this entry, or else it is older than the page's first request with `history`.
  const isSameView = withoutHash(location.href) === withoutHash(shown.address);
  return newEntry(shown.entry.page, isSameView ? shown.entry.changes : {});
}

export function onPopState(event: Event): void {
  const target = targetEntry();
  if (!target || target.page !== shown?.entry.page) {
    // Turbo or a router restores the entries that it has marked.
    const isForeign = history.state !== null && (hasTurbo() || !('facetry' in Object(history.state)));
    if (!isForeign && (shown || history.state !== null)) return loadPage();
    endTraversal();
    return setShown(undefined);
  }
  // Turbo would replace the whole body, or the entry's state.
  if (hasTurbo()) {
    event.stopImmediatePropagation();
    tellTables();
  }
  if (!attempt) savePlace(shown.entry.id);
  if (!isAsking) void follow(target);
}

async function follow(target: Entry): Promise<void> {
  const isHashLink = history.state === null && !attempt && target.changes === shown!.entry.changes;
  attempt?.abort();
  attempt = new AbortController();
  const { signal } = attempt;
  if (!isHashLink) noteTraversal();
  const saves = isHashLink ? [] : [...openRequests].flatMap((request) => request.overtake() ?? []);
  showNoticeSoon();
  if (saves.length) await Promise.all(saves);
  if (signal.aborted || !shown) return;

  const names = differences(shown.entry.changes, target.changes);
  const wanted = findFragments(names);
  if (wanted && !wanted.render.length) return finish(target, target.title);
  const question = askGuard(wanted?.elements ?? [native(document).body]);
  if (!question) return wanted ? restore(target, names, wanted, signal) : loadPage();

  clearTimeout(noticeTimer);
  isAsking = true;
  const agreed = await question;
  isAsking = false;
  if (signal.aborted) return;
  // The user may have pressed Back again while the question was open.
  const latest = targetEntry();
  if (!agreed) giveUp();
  else if (latest) await follow(latest);
  else loadPage();
}

function finish(target: Entry, title: string, address = location.href): void {
  const hasMoved = target.id !== shown!.entry.id && withoutHash(address) !== withoutHash(shown!.address);
  endTraversal();
  // The page's own script may have changed the title since an entry of the same view was written.
  const entry = { ...target, address, title: hasMoved ? title : native(document).title };
  record('replace', entry, history.state ?? shown!.state);
  if (hasMoved) arrive(entry.title);
}

async function restore(target: Entry, names: string[], wanted: Wanted, signal: AbortSignal): Promise<void> {
  restoring = { signal, names };
  const { body } = native(document);
  const handler: ReplyHandler = {
    read(response, markup, request) {
      const reply = readReply(response, markup, request);
      const missing = reply.missing.filter((name) => !wanted.optional.includes(name));
      if (missing.length || response.status !== 200) return { missing: wanted.render, location: reply.location };
      return {
        missing,
        apply(patcher) {
          // The request must outlive the end of the traversal, to fire its events.
          attempt = undefined;
          failedAddress = undefined;
          // The address comes first, since the new markup may hold relative addresses.
          finish(target, titleIn(reply.root) ?? target.title, response.redirected ? response.url : undefined);
          const endStep = noteStep(request, names);
          reply.apply?.(patcher);
          endStep();
        },
      };
    },
  };
  const options: RequestOptions = {
    url: location.href,
    method: 'get',
    protocol: 'html',
    render: wanted.render,
    execute: '@none',
    executeRenderedComponents: false,
    resetValues: true,
    delay: 0,
    signal,
    onredirect({ detail }) {
      location.replace(detail.location!);
      return false;
    },
  };
  const address = location.href;
  const detail = await send({ sender: body, target: body }, options, () => ({ handler }));
  if (signal.aborted || detail.outcome === 'redirect') return;
  if (attempt?.signal === signal) return fail(detail, address);
  if (!attempt && shown?.entry.id === target.id && !restorePlace(target.id)) scrollToStart(wanted.elements[0]!);
}

/** A failure that will not pass must not keep the user from going further back, so the browser then shows it. */
function fail({ outcome, reason, status = 0 }: RequestDetail, address: string): void {
  const mayPass = outcome !== 'error' || reason === 'network' || reason === 'timeout' || status >= 500;
  if (!mayPass || (status >= 500 && failedAddress === address)) return loadPage();
  if (outcome !== 'cancelled') failedAddress = address;
  giveUp();
}
