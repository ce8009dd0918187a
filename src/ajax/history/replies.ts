// Decides what a reply may still do on a page with `history`, and what it must ask or tell first.
import type { RequestContext, RequestObserver } from '../context.js';
import { interceptors } from '../interceptors.js';
import type { Patch } from '../patch.js';
import { reviewer, type Review } from '../review.js';
import { askAgain, holdSentText, noteSearch, watchLateText } from './late-edits.js';
import { isLeft, isReplacedSince, noteRequest } from './steps.js';
import { askBeforeRestoring, isRestoring } from './traversal.js';

/** The requests whose source a step had replaced by the time of their reply. That reply may replace the source too. */
const left = new WeakSet<RequestContext>();

function observer(): RequestObserver {
  let showSentText: (() => void) | undefined;
  return {
    onStep(step, request) {
      const { outcome, invalid } = request.detail;
      if (step === 'requestqueue') {
        noteRequest(request);
        noteSearch(request);
        showSentText = holdSentText(request);
      }
      if (step !== 'complete' || !(invalid || outcome === 'error' || outcome === 'expired')) return;
      if (request.patched.length ? left.has(request) : isLeft(request)) showSentText?.();
    },
  };
}

function review(request: RequestContext, patch: Patch): Review {
  const { options, plan, handler, background, detail } = request;
  const restores = isRestoring(request);
  const isStep = restores || (!!options.history && !background && !detail.invalid);
  // A GET with `history` has caught up with the steps, and an `x-include` must not stay without its view.
  const isCurrent = plan.method === 'GET' && (!!options.history || !!handler.read);
  if (!isCurrent && isLeft(request)) left.add(request);
  const ask = (): Promise<boolean> | undefined => (restores ? askBeforeRestoring(request) : handler.confirm?.(request));
  return {
    answer: isStep && plan.method === 'GET' ? askAgain(patch, ask) : undefined,
    isStep,
    isLeft: left.has(request),
    skips: (node) => !isCurrent && isReplacedSince(request, node),
    watchText: isStep ? () => watchLateText(request, patch) : undefined,
  };
}

/** Follows every request from now on, for the life of the page. */
export function watchRequests(): void {
  interceptors.late.add(() => ({ observers: [observer()] }));
  reviewer.review = review;
}
