// Connects validation to Ajax: it stops a request whose fields are invalid, and reads the messages in a reply.
import type { RequestContext, Step } from '../../ajax/context.js';
import { interceptors, type RequestInterceptor } from '../../ajax/interceptors.js';
import { parseHtml } from '../../ajax/markup.js';
import { validation } from '../../ajax/plan.js';
import { native } from '../../core/dom/native.js';
import { showNotice } from '../../core/overlay/notice.js';
import { findById } from '../../core/template/scope.js';
import { findField, inDocumentOrder, isControl, primaryControl, type Control } from './controls.js';
import { fieldIndex, invalidateIndex, usesValidation } from './field-index.js';
import { stateOf } from './field-state.js';
import { fireInvalid, focusFirst } from './focus.js';
import { allMembers } from './form-controller.js';
import { draw, fieldsWithMessages, serverProblems } from './presentation.js';
import { error, isBlocking, sentenceOf } from './problem.js';
import { messagesIn } from './server-messages.js';
import type { MessageOutlet } from './types.js';
import { validateForSubmit } from './validate-fields.js';

/** Focuses the first field that the server has rejected. */
export function focusRejected(among?: ReadonlySet<Element>): void {
  const rejected = fieldsWithMessages().filter(
    (field) => serverProblems(field).some(isBlocking) && (among?.has(field) ?? true),
  );
  focusFirst(rejected.filter(fireInvalid));
}

const takesReplies = (outlet: MessageOutlet): boolean => Reflect.get(outlet, 'ajaxRendered') as boolean;

/** Gives fields the messages of a reply that no element in the page has taken by its id. */
function takeReplyMessages({ reply, patched, target, detail }: RequestContext): void {
  const body = reply?.body ?? '';
  const needed =
    detail.invalid ||
    fieldIndex().frames.size ||
    allMembers('outlets').some((outlet) => !outlet.id && takesReplies(outlet) && outlet.field());
  if (!needed || !/<x-message/i.test(body)) return;
  const wasPatched = (outlet: MessageOutlet): boolean => patched.some((each) => native(each).contains(outlet));
  for (const [reference, problems] of messagesIn(parseHtml(body))) {
    const field = reference ? findField(target, reference) : undefined;
    const own = field ? (fieldIndex().outlets.get(field) ?? []) : fieldIndex().generalOutlets;
    if (field && own.some(wasPatched)) stateOf(field).replyMessages = undefined;
    else if (field && (own.length ? own.some(takesReplies) : detail.invalid || fieldIndex().frames.has(field))) {
      for (const outlet of own) outlet.dismiss();
      stateOf(field).replyMessages = problems;
    } else if (!field && detail.invalid && problems.some(isBlocking) && !own.some(wasPatched)) {
      showNotice(native(document).body, problems.map((each) => sentenceOf(each)).join(' '));
    }
  }
}

function onStep(step: Step, request: RequestContext): void {
  const { plan, detail, options } = request;
  if (step !== 'success') return;
  invalidateIndex();
  for (const field of plan.executed) {
    if (!isControl(field) || !plan.validates) continue;
    // After an accepted request the form counts as new, so a field that the server has cleared shows no error.
    Object.assign(stateOf(field), { replyMessages: undefined }, !detail.invalid && { validated: false });
  }
  // As in a message tag, a message goes when a reply renders its form field without it.
  for (const [field, frame] of fieldIndex().frames)
    if (request.patched.some((each) => native(each).contains(frame))) stateOf(field).replyMessages = undefined;
  if (!options.limitRender) takeReplyMessages(request);
  draw();
  const hasTarget = !!options.focusTarget && !!findById(request.sender, options.focusTarget);
  if (detail.invalid && plan.validates && !hasTarget) focusRejected(plan.executed);
}

const intercept: RequestInterceptor = ({ handler, options }) => {
  // The reply to a server-side check has no markup for the page.
  if (handler.read && options.bypassUpdates) return undefined;
  return { alsoRender: allMembers('outlets').filter(takesReplies), observers: [{ onStep }] };
};

/** Validates requests and reads their replies, until the returned function is called. */
export function watchRequests(): () => void {
  interceptors.early.add(intercept);
  validation.check = (executed) => {
    invalidateIndex();
    const fields: Control[] = inDocumentOrder(new Set([...executed].filter(isControl).map(primaryControl)));
    const forms = fields.flatMap(({ form }) => form ?? []);
    const whole = [...new Set(forms)].filter((form) =>
      [...native(form).querySelectorAll('*')].every((each) => !isControl(each) || executed.has(each)),
    );
    return usesValidation(fields) ? validateForSubmit(fields, whole) : undefined;
  };
  validation.showErrors = (field, messages) => {
    if (!isControl(field)) return false;
    stateOf(primaryControl(field)).replyMessages = messages.map((message) => error(message));
    draw();
    return true;
  };
  return () => {
    interceptors.early.delete(intercept);
    validation.check = validation.showErrors = undefined;
  };
}
