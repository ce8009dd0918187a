// Manages the variables that elements give to the whole page, in addition to those from `provide()`.
import { report } from '../../core/element/report.js';
import { context } from '../../core/element/watch.js';
import { scopeAt } from '../../core/template/scope.js';

/** After this many changes, each caused by the one before, a variable is assumed to depend on itself. */
const MAX_CHAINED_CHANGES = 100;

/**
 * For each name, the values by the node that set them. The last value applies. `provide()` is recorded as the document.
 */
const valuesByName = new Map<string, Map<Node, unknown>>();
let notifying = false;
let chainedChanges = 0;

/** Announces several changes together, because each announcement updates every element on the page. */
function notify(provider: Element, name: string): void {
  if (notifying) return;
  if (!chainedChanges) setTimeout(() => (chainedChanges = 0));
  chainedChanges++;
  if (chainedChanges > MAX_CHAINED_CHANGES)
    return report(provider, `"${name}" changes without end. Its value may depend on itself.`);
  notifying = true;
  queueMicrotask(() => {
    notifying = false;
    context.notify();
  });
}

function change(provider: Element, name: string, edit: (values: Map<Node, unknown>) => void): void {
  const { variables } = scopeAt(document);
  const values = valuesByName.get(name) ?? new Map<Node, unknown>();
  if (name in variables && (!values.size || !Object.is([...values.values()].at(-1), variables[name]))) {
    values.delete(document);
    values.set(document, variables[name]);
  }
  values.delete(provider);
  edit(values);
  if (values.size) variables[name] = [...values.values()].at(-1);
  else delete variables[name];
  if (values.size > +values.has(document)) valuesByName.set(name, values);
  else valuesByName.delete(name);
  notify(provider, name);
}

/** Sets a page variable. `fresh` says that the change was not caused by a change of another variable. */
export function setPageVariable(provider: Element, name: string, value: unknown, fresh: boolean): void {
  if (fresh) chainedChanges = 0;
  change(provider, name, (values) => values.set(provider, value));
}

/** Withdraws an element's value, so that the previous value of that name applies again. */
export const removePageVariable = (provider: Element, name: string): void => change(provider, name, () => {});
