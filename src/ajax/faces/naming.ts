// Resolves the ids of a Faces request within the naming containers around its sender, as `f:ajax` does.
import { ancestry } from '../../core/dom/dom.js';
import { splitList } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { findById } from '../../core/template/scope.js';
import type { RequestInterceptor } from '../interceptors.js';

/** The name of a Faces field is its component's client id. Its `id` may have a suffix, as for a radio button. */
export const clientIdOf = (element: Element): string =>
  native(element).getAttribute('name') || (native(element).getAttribute('id') ?? '');

/** Whether the names of fields start with an id. That finds a component that writes no element, such as `ui:repeat`. */
export const isNamingContainer = (id: string): boolean =>
  !!native(document).querySelector(`[name^="${CSS.escape(id.replace(/^:/, ''))}:"]`);

/** Returns the prefix that the components in a row of an `h:dataTable` share, such as `form:table:3`. */
function rowIdOf(row: Element): string {
  const ids = [...row.querySelectorAll('[id],[name]')].flatMap(
    (each) => /^.*:\d+(?=:)/.exec(clientIdOf(each))?.[0] ?? [],
  );
  const [shortest = ''] = ids.toSorted((a, b) => a.length - b.length);
  return ids.every((id) => `${id}:`.startsWith(`${shortest}:`)) ? shortest : '';
}

/** Returns the client ids that may be those of the naming containers around an element, innermost first. */
function containersOf(start: Element): string[] {
  const containers = new Set<string>();
  for (const element of ancestry(start).filter((node) => node instanceof Element)) {
    const id =
      native(element).getAttribute('id') ||
      (element instanceof HTMLTableRowElement ? rowIdOf(element) : clientIdOf(element));
    const steps = id ? id.split(':') : [];
    for (let count = steps.length; count > 0; count--) containers.add(steps.slice(0, count).join(':'));
  }
  return [...containers];
}

/** Replaces the relative ids in the options of a Faces request by client ids. An id that the page has stays as it is. */
export const resolveRelativeIds: RequestInterceptor = ({ options, sender, target, activator }) => {
  if (options.protocol !== 'faces') return undefined;
  const resolveId = (id: string): string => {
    if (findById(sender, id)) return id;
    const candidates = containersOf(activator ?? target).map((container) => `${container}:${id}`);
    return candidates.find((candidate) => findById(sender, candidate) || isNamingContainer(candidate)) ?? id;
  };
  // A keyword and an id after a colon are absolute. The part of a table, such as `@body`, stays behind the id.
  const resolve = (name: string): string => name.replace(/^[^:@][^@]*?(?=:?@|$)/, resolveId);
  const resolveAll = (names: string | readonly string[] = []): string[] =>
    (typeof names === 'string' ? splitList(names) : names).map(resolve);

  return {
    options: {
      render: resolveAll(options.render),
      execute: resolveAll(options.execute),
      process: resolveAll(options.process),
      action: options.action && resolve(options.action),
      focusTarget: options.focusTarget && resolve(options.focusTarget),
    },
  };
};
