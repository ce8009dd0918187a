import type { RequestContext } from '../../ajax/context.js';
import { parseHtml, withId } from '../../ajax/markup.js';
import { native } from '../../core/dom/native.js';

/** Selects the marks that ARIA, Django, Rails and Bootstrap put on a form that the server has refused. */
const ERROR_MARKS = '[aria-invalid=true i],.errorlist>li,.field_with_errors,.is-invalid';

const isErrorMessage = (message: Element): boolean =>
  !!message.textContent.trim() && /^(error|fatal)$/i.test(message.getAttribute('level') ?? 'error');

/**
 * Whether a reply shows errors in the form that was sent. Django's views, and many others, answer a refused form with
 * the status 200.
 */
export function showsErrors({ reply, plan }: RequestContext): boolean {
  if (!reply?.body || !/html/i.test(reply.response.headers.get('Content-Type') ?? '')) return false;
  const root = parseHtml(reply.body);
  const form = withId(root, native(plan.form)?.getAttribute('id') ?? '') ?? root;
  return (
    !!native(form).querySelector(ERROR_MARKS) || [...native(form).querySelectorAll('x-message')].some(isErrorMessage)
  );
}
