// A GET with `history` gets its address from the page as it was when the user acted. Other steps may come between that and
// its reply. It then renders their fragments too, or the page would show parts of two addresses.
import { native } from '../../core/dom/native.js';
import { formOf } from '../../core/element/attach-rule.js';
import { findById } from '../../core/template/scope.js';
import type { RequestContext } from '../context.js';
import { plan } from '../plan.js';
import { isPress } from '../while-busy.js';
import { findFragments, namesOf, OPTIONAL } from './fragments.js';
import { isLeft } from './steps.js';

/** Whether a step has taken away the field or the results of a search. A press counts anyway, as the later link does. */
export function isPointless(request: RequestContext): boolean {
  if (isPress(request) || !isLeft(request)) return false;
  const { sender, target, plan } = request;
  const exists = (id: string | null): boolean => !!id && !!(findById(sender, id) ?? findById(document, id));
  if (plan.render.some(({ id }) => id && !exists(id))) return true;
  // A search that renders its own form may have replaced its field with its earlier reply.
  if (!native(target).isConnected) return !exists(native(target).getAttribute('id'));
  return formOf(target) !== plan.form;
}

/** Makes a request that is about to leave render the fragments with these names too. */
export function catchUp(request: RequestContext, outgoing: Request, names: readonly string[]): void {
  const own = namesOf(request);
  const others = names.filter((name) => !own.includes(name));
  const wanted = others.length ? findFragments([...own.filter((name) => name[0] !== OPTIONAL), ...others]) : undefined;
  if (!wanted?.render.length) return;
  const { body } = native(document);
  const options = { ...request.options, render: wanted.render };
  const { render, headers } = plan({ ...request, sender: body, target: body, activator: null, options });
  const header = headers['X-Ajax-Render']!;
  const optional = render.filter(({ name }) => wanted.optional.includes(name));
  outgoing.headers.set('X-Ajax-Render', header);
  Object.assign(request, {
    plan: {
      ...request.plan,
      render: render.filter((region) => !optional.includes(region)),
      headers: { ...request.plan.headers, 'X-Ajax-Render': header },
    },
    alsoRender: [...request.alsoRender, ...optional.flatMap(({ element }) => element ?? [])],
  });
}
