// Validation's part in Ajax: it holds back a request, and takes the messages of a reply.
import type { RequestContext, Step } from '../../ajax/context.js';
import { interceptors, type RequestInterceptor } from '../../ajax/interceptors.js';
import { parseHtml } from '../../ajax/markup.js';
import { validation } from '../../ajax/plan.js';
import { native } from '../../core/dom/native.js';
import { showNotice } from '../../core/overlay/notice.js';
import { findById } from '../../core/template/scope.js';
import { findField, inDocumentOrder, isControl, leaderOf, type Control } from './controls.js';
import { fireInvalid, focusFirst } from './focus.js';
import { index, isConcerned, outdate, places, type Place } from './members.js';
import { draw, fieldsWithMessages, servedFor } from './presentation.js';
import { blocks, error, sentenceOf } from './problem.js';
import { messagesIn } from './served.js';
import { standingOf } from './standing.js';
import { maySend } from './verdicts.js';

/** Takes the user to the first field that the server has refused. */
export function focusRefused(among?: ReadonlySet<Element>): void {
  const refused = fieldsWithMessages().filter((field) => servedFor(field).some(blocks) && (among?.has(field) ?? true));
  focusFirst(refused.filter(fireInvalid));
}

const takesReplies = (place: Place): boolean => Reflect.get(place, 'ajaxRendered') as boolean;

/** Gives fields the messages for which the page has no element of the same id. */
function takeStrays({ reply, patched, target, detail }: RequestContext): void {
  const body = reply?.body ?? '';
  const needed = detail.invalid || [...places].some((place) => !place.id && takesReplies(place) && place.field());
  if (!needed || !/<x-message/i.test(body)) return;
  const wasPatched = (place: Place): boolean => patched.some((each) => native(each).contains(place));
  for (const [reference, problems] of messagesIn(parseHtml(body))) {
    const field = reference ? findField(target, reference) : undefined;
    const own = field ? (index().places.get(field) ?? []) : index().general;
    if (field && own.some(wasPatched)) standingOf(field).stray = undefined;
    else if (field && (own.length ? own.some(takesReplies) : detail.invalid)) {
      for (const place of own) place.dismiss();
      standingOf(field).stray = problems;
    } else if (!field && detail.invalid && problems.some(blocks) && !own.some(wasPatched)) {
      showNotice(native(document).body, problems.map((each) => sentenceOf(each)).join(' '));
    }
  }
}

function onStep(step: Step, request: RequestContext): void {
  const { plan, detail, options } = request;
  if (step !== 'success') return;
  outdate();
  for (const field of plan.executed) {
    if (!isControl(field) || !plan.validates) continue;
    // The form starts afresh, and a field that the server has cleared is no fault of the user's.
    Object.assign(standingOf(field), { stray: undefined }, !detail.invalid && { tried: false });
  }
  if (!options.limitRender) takeStrays(request);
  draw();
  const hasTarget = !!options.focusTarget && !!findById(request.sender, options.focusTarget);
  if (detail.invalid && plan.validates && !hasTarget) focusRefused(plan.executed);
}

const intercept: RequestInterceptor = ({ handler, options }) => {
  // A check on the server has no markup for the page.
  if (handler.read && options.bypassUpdates) return undefined;
  return { alsoRender: [...places].filter(takesReplies), observers: [{ onStep }] };
};

/** Has a say in requests, until the returned function is called. */
export function watchRequests(): () => void {
  interceptors.early.add(intercept);
  validation.check = (executed) => {
    outdate();
    const fields: Control[] = inDocumentOrder(new Set([...executed].filter(isControl).map(leaderOf)));
    const forms = fields.flatMap(({ form }) => form ?? []);
    const whole = [...new Set(forms)].filter((form) =>
      [...native(form).querySelectorAll('*')].every((each) => !isControl(each) || executed.has(each)),
    );
    return isConcerned(fields) ? maySend(fields, whole) : undefined;
  };
  validation.showErrors = (field, messages) => {
    if (!isControl(field)) return false;
    standingOf(leaderOf(field)).stray = messages.map((message) => error(message));
    draw();
    return true;
  };
  return () => {
    interceptors.early.delete(intercept);
    validation.check = validation.showErrors = undefined;
  };
}
