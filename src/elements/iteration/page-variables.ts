// The variables that tags give to the whole page, on top of those from `provide()`.
import { report } from '../../core/element/report.js';
import { context } from '../../core/element/watch.js';
import { scopeAt } from '../../core/template/scope.js';

/** Changes in a row that were each caused by the one before, beyond which they are taken for endless. */
const MAX_ECHOES = 100;

/** For each name, its values by who gave them. The last applies. `provide()` counts as the document. */
const claims = new Map<string, Map<Node, unknown>>();
let notifying = false;
let echoes = 0;

/** Once for any number of changes, as it updates every element of the page. */
function notify(giver: Element, name: string): void {
  if (notifying) return;
  if (!echoes++) setTimeout(() => (echoes = 0));
  if (echoes > MAX_ECHOES) return report(giver, `"${name}" changes without end. Its value may depend on itself.`);
  notifying = true;
  queueMicrotask(() => {
    notifying = false;
    context.notify();
  });
}

function change(giver: Element, name: string, edit: (values: Map<Node, unknown>) => void): void {
  const { variables } = scopeAt(document);
  const values = claims.get(name) ?? new Map<Node, unknown>();
  if (name in variables && (!values.size || !Object.is([...values.values()].at(-1), variables[name]))) {
    values.delete(document);
    values.set(document, variables[name]);
  }
  values.delete(giver);
  edit(values);
  if (values.size) variables[name] = [...values.values()].at(-1);
  else delete variables[name];
  if (values.size > +values.has(document)) claims.set(name, values);
  else claims.delete(name);
  notify(giver, name);
}

/** @param fresh - The change comes from outside, and not from another variable's. */
export function givePage(giver: Element, name: string, value: unknown, fresh: boolean): void {
  if (fresh) echoes = 0;
  change(giver, name, (values) => values.set(giver, value));
}

/** What the name meant before applies again. */
export const takeFromPage = (giver: Element, name: string): void => change(giver, name, () => {});
