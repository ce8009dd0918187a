// Tells Faces which components to execute. Faces takes an executed checkbox that is absent for an unticked one, so all
// fields of an executed component must be sent.
import { native } from '../../core/dom/native.js';
import type { Param, RequestContext } from '../context.js';
import { namesOf } from '../field-names.js';
import { controlsIn, entriesOf } from '../fields.js';
import { elementsOf, type Region } from '../regions.js';
import { clientIdOf } from './naming.js';
import type { Source } from './source.js';

const isFacetryTag = (element: Element | null): boolean => !!native(element)?.localName.startsWith('x-');

/** Nothing on the page tells whether an element is a component, so the fields inside it are named as well. */
function idsOf(region: Region, target: Element): string[] {
  const { name, id, element, part } = region;
  if (name === '@all') return [name];
  if (id && element instanceof HTMLFormElement) return [id];
  const isWhole = id && !part && !isFacetryTag(element) && !element?.matches('input,select,textarea');
  const fields = [...controlsIn(elementsOf([region], target))].map(clientIdOf);
  // An id that is the prefix of a field's name is a naming container, which executes that field itself.
  return isWhole ? [id, ...fields.filter((field) => !field.startsWith(`${id}:`))] : fields;
}

/** Returns the ids for `partial.execute`. */
export function executedIds({ plan, target }: RequestContext, source: Source): string[] {
  return [source.executed ?? '', ...plan.execute.flatMap((region) => idsOf(region, target))];
}

/** Returns the values of the fields that the server will execute, and that the plan lacks or has only in part. */
export function missingFields({ plan, target }: RequestContext, source: Source, form: HTMLFormElement): Param[] {
  const inForm = [...controlsIn([form])];
  const { element, id } = source;
  // A Facetry tag that holds fields is no component unless it has `jsf:id`, which gives it a client id.
  const isComponent = element && (!isFacetryTag(element) || id.includes(':'));
  const inSource = isComponent ? [...controlsIn(elementsOf([{ name: id, id, element }], target))] : [];
  // A component that writes no element, such as `ui:repeat`, may hold any field of the form.
  const isUnbounded = plan.execute.some((region) => region.id && !region.element);
  const wanted = isUnbounded ? inForm : [...plan.executed, ...inSource];

  const nameOf = (control: Element): string | undefined => namesOf(control)[0];
  const names = new Set(wanted.map(nameOf));
  const missing = new Set(inForm.filter((control) => !plan.executed.has(control)).map(nameOf));
  // A reply may have replaced the executed fields while the request waited, and then the plan's values stand.
  for (const control of plan.executed) if (!control.isConnected) missing.delete(nameOf(control));
  for (const [name] of plan.params) missing.delete(name);
  return inForm
    .filter((control) => nameOf(control) && names.has(nameOf(control)) && missing.has(nameOf(control)))
    .flatMap(entriesOf);
}
