// The request of the Jakarta Faces partial protocol, as its specification gives it for `faces.ajax.request`.
import { native } from '../../core/dom/native.js';
import type { Param, RequestContext } from '../context.js';
import { entriesOf } from '../fields.js';
import type { Plan } from '../plan.js';
import { executedIds, missingFields } from './execute.js';
import { readPartialResponse } from './response.js';
import { sourceOf } from './source.js';
import { fieldOf, markersOf, viewOf, type View } from './view-state.js';

const listed = (ids: string[]): string => (ids.includes('@all') ? '@all' : [...new Set(ids)].filter(Boolean).join(' '));

/** Returns the name under which the view reads a parameter. */
function paramName(name: string, { prefix, family }: View): string {
  if (name === 'behavior.event') return prefix + family + name;
  return name.startsWith(prefix) ? name : prefix + name;
}

/** Converts a request's plan to that of a Faces partial request, whose reply is read as a partial response. */
export function adapt(request: RequestContext): Plan {
  const { options, plan } = request;
  // An earlier reply may have replaced the form while this request waited.
  const form =
    plan.form && !native(plan.form).isConnected ? native(document).getElementById(native(plan.form).id) : plan.form;
  const view = viewOf(form instanceof HTMLFormElement ? form : null);
  if (!view) throw new Error('protocol="faces" needs a form with a view state field.');
  const { prefix, family } = view;
  const source = sourceOf(request);
  const settings = {
    source: source.id,
    'partial.ajax': 'true',
    'partial.event': source.event,
    'partial.execute': listed(executedIds(request, source)),
    'partial.render': listed(plan.render.map(({ name, id }) => (name === '@all' ? name : id))),
    'partial.resetValues': options.resetValues && 'true',
  };
  const fixed = [...markersOf(view.form), fieldOf(view, view.form, 'ClientWindow') ?? []].flat().flatMap(entriesOf);

  return {
    ...plan,
    form: view.form,
    method: 'POST',
    address:
      options.url ||
      fieldOf(view, view.form, 'encodedURL')?.value ||
      native(view.form).getAttribute('action') ||
      plan.address,
    headers: { ...plan.headers, 'Faces-Request': 'partial/ajax' },
    params: [
      ...fixed,
      ...missingFields(request, source, view.form).filter(([name]) => !fixed.some(([taken]) => taken === name)),
      ...plan.params.map(([name, value]): Param => [paramName(name, view), value]),
      ...Object.entries(settings).flatMap(([name, value]): Param[] => (value ? [[prefix + family + name, value]] : [])),
    ],
    read: (response, body, context) => readPartialResponse(response, body, context, view),
  };
}
