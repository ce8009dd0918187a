// Names the fragments that a request changes, in a way that still holds after a reload.
import { splitList } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import type { RequestContext } from '../context.js';
import { ownerOf } from '../fields.js';
import { decode } from '../percent-encoding.js';
import { resolveRegions, type Region } from '../regions.js';

/** Stands for a change that a GET of the address cannot take back in place, so that the page must be loaded. */
export const WHOLE_PAGE = '@page';

/** Starts the name of a fragment that a reply may lack. */
export const OPTIONAL = '?';

const FIELD = 'input:not([type=hidden i],[type=submit i]),select,textarea,:state(field)';

const idOf = (element?: Element | null): string => native(element)?.getAttribute('id') ?? '';

function nameOf({ name, id, element, part }: Region): string {
  if (id) return part && part.kind !== 'column' ? name : id;
  return idOf(native(element)?.closest('[id]:not([id=""],body,html)')) || '@all';
}

/** Returns the regions that a request or its reply names. */
export function regionsOf({ plan, reply, sender, target }: RequestContext): Region[] {
  const added = splitList(reply?.response.headers.get('X-Ajax-Render') ?? '');
  const names = added.map((name) => (name.includes('@rows(') ? name : decode(name)));
  return [...plan.render, ...resolveRegions(names, sender, target)];
}

/** Returns the names under which Back can ask for what a request is about to change. */
export function namesOf(request: RequestContext): string[] {
  const { plan, handler, alsoRender } = request;
  // The view of an `x-include` and the state of a Faces view are not part of the markup at the address.
  if (plan.read ?? handler.read) return [WHOLE_PAGE];
  // A search field is often outside its results, and must show the query of the address too.
  const queried = plan.method === 'GET' ? [...plan.executed].filter((field) => native(field).matches(FIELD)) : [];
  const ids = [...queried.map((field) => idOf(field) || idOf(ownerOf(field))), ...alsoRender.map(idOf)];
  return [...regionsOf(request).map(nameOf), ...ids.filter(Boolean).map((id) => OPTIONAL + id)];
}

/** What to ask the server for. */
export interface Wanted {
  render: string[];
  elements: Element[];
  /** The names in `render` that the reply may lack. */
  optional: string[];
}

/** Finds named fragments in the page. Returns nothing if they cannot be restored in place. */
export function findFragments(names: readonly string[]): Wanted | undefined {
  if (names.includes(WHOLE_PAGE)) return undefined;
  const { body } = native(document);
  const regions = names.flatMap((name) => {
    const isOptional = name.startsWith(OPTIONAL);
    return resolveRegions([name.slice(isOptional ? 1 : 0)], body, body).map((region) => ({ ...region, isOptional }));
  });
  const outer = regions.filter(({ element, part, isOptional }) => element && !part && !isOptional);
  // A fragment inside another comes and goes with that one.
  if (!outer.length && regions.some(({ element, isOptional }) => !element && !isOptional)) return undefined;
  const wanted = regions.filter(
    ({ element }) =>
      element && !outer.some((other) => other.element !== element && native(other.element)!.contains(element)),
  );
  const isRequired = (name: string): boolean => wanted.some((each) => each.name === name && !each.isOptional);
  const render = [...new Set(wanted.map(({ name }) => name))];
  return {
    render,
    elements: wanted.map(({ element }) => element!),
    optional: render.filter((name) => !isRequired(name)),
  };
}
