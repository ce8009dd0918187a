// Adds `x-param` values to a submit or a navigation that the browser performs itself.
import { paramEntries } from '../../ajax/params.js';
import { linkOf, type Plan } from '../../ajax/plan.js';
import { listen } from '../../core/dom/dom.js';
import type { Param } from './param.js';

/** The links whose `href` temporarily includes parameters. */
const modifiedLinks = new WeakSet<Element>();

/** Returns the parameters of an element's `x-param` children that have been upgraded. */
export const paramsOf = (holder: Element): Plan['params'] =>
  [...holder.querySelectorAll<Param>(':scope>x-param:defined')].flatMap((param) => param.entries());

/** Puts parameters in place of the fields of their names, as a request does. */
export function putParams(fields: FormData | URLSearchParams, params: Plan['params']): void {
  for (const [name] of params) fields.delete(name);
  for (const [name, value] of paramEntries(params)) fields.append(name, value as string);
}

/** Adds an element's parameters to the submission or the navigation that the browser is about to make for `click`. */
export function submitWith(holder: Element, click: Event): void {
  if (click.defaultPrevented) return;
  // The browser acts on the click before any timer runs.
  if (holder instanceof HTMLButtonElement && holder.form) {
    const add = ({ formData }: FormDataEvent): unknown =>
      click.defaultPrevented || putParams(formData, paramsOf(holder));
    setTimeout(listen(holder.form, 'formdata', add));
  } else if (holder instanceof HTMLAnchorElement && linkOf(holder) && /^https?:$/.test(holder.protocol)) {
    const written = holder.getAttribute('href')!;
    const url = new URL(holder.href);
    putParams(url.searchParams, paramsOf(holder));
    holder.href = url.href;
    if (!modifiedLinks.has(holder))
      setTimeout(() => {
        modifiedLinks.delete(holder);
        holder.setAttribute('href', written);
      });
    modifiedLinks.add(holder);
  }
}
