// The request of the Jakarta Faces partial protocol, as its specification gives it for `faces.ajax.request`.
import type { Param, RequestContext } from '../context.js';
import { controlsIn, entriesOf } from '../fields.js';
import type { Plan } from '../plan.js';
import { elementsOf, type Region } from '../regions.js';
import { readPartialResponse } from './response.js';
import { fieldOf, markersOf, viewOf } from './view-state.js';

/** The name of a Faces field is its component's client id. Its `id` may have a suffix, as for a radio button. */
const clientId = (element: Element): string => element.getAttribute('name') || (element.getAttribute('id') ?? '');

const listed = (ids: string[]): string => (ids.includes('@all') ? '@all' : [...new Set(ids)].filter(Boolean).join(' '));

/** Our tags are no components to the server, so for those it is told the fields inside. */
function executedIds(region: Region, target: Element): string[] {
  const { name, id, element, part } = region;
  if (name === '@all') return [name];
  const known = id && !part && !element?.localName.startsWith('x-') && !element?.matches('input,select,textarea');
  return known ? [id] : [...controlsIn(elementsOf([region], target))].map(clientId);
}

/** Returns the plan of a request as a partial request, whose reply is read as a partial response. */
export function adapt({ options, target, plan }: RequestContext): Plan {
  // An earlier reply may have replaced the form while this request waited.
  const form = plan.form?.isConnected === false ? document.getElementById(plan.form.id) : plan.form;
  const view = viewOf(form instanceof HTMLFormElement ? form : null);
  if (!view) throw new Error('protocol="faces" needs a form with a view state field.');
  const { prefix, family } = view;
  const source = (plan.pressed.matches('form') ? '' : clientId(plan.pressed)) || target.getAttribute('id') || '';
  const settings = {
    source,
    'partial.ajax': 'true',
    'partial.event': options.event?.type,
    'partial.execute':
      plan.execute.length && listed([source, ...plan.execute.flatMap((each) => executedIds(each, target))]),
    'partial.render': listed(plan.render.map(({ name, id }) => (name === '@all' ? name : id))),
    'partial.resetValues': options.resetValues && 'true',
  };
  const fixed = [...markersOf(view.form), fieldOf(view, view.form, 'ClientWindow') ?? []].flat().flatMap(entriesOf);

  return {
    ...plan,
    form: view.form,
    method: 'POST',
    address:
      options.url || fieldOf(view, view.form, 'encodedURL')?.value || view.form.getAttribute('action') || plan.address,
    headers: { ...plan.headers, 'Faces-Request': 'partial/ajax' },
    params: [
      ...fixed,
      ...plan.params.map(([name, value]): Param => [name.startsWith(prefix) ? name : prefix + name, value]),
      ...Object.entries(settings).flatMap(([name, value]): Param[] => (value ? [[prefix + family + name, value]] : [])),
    ],
    read: (response, body, request) => readPartialResponse(response, body, request, view),
  };
}
