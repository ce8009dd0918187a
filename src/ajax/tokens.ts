import { native } from '../core/dom/native.js';
import { entriesOf, type Entry } from './fields.js';
import { isToken } from './is-token.js';
import { decode } from './percent-encoding.js';

/** Returns the current tokens: the form's own or, if it has none, the first of each name on the page. */
export function tokenEntries(form: HTMLFormElement | null, field?: string): Entry[] {
  const inputs = [
    ...new Set([...(native(form)?.querySelectorAll('input') ?? []), ...native(document).querySelectorAll('input')]),
  ];
  const tokens = inputs.filter(({ name }) => isToken(name, field));
  const own = tokens.filter((input) => form && input.form === form);
  return [...new Map((own.length ? own : tokens).flatMap(entriesOf).reverse())];
}

export const meta = (name: string): string | undefined =>
  native(document).querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

export function cookieNamed(name: string): string | undefined {
  const pair = native(document)
    .cookie.split('; ')
    .find((each) => each.startsWith(`${name}=`));
  return pair && decode(pair.slice(name.length + 1));
}

/** Django reads its token from the body of a POST alone, and for any other method from this header. */
export function djangoHeader(form: HTMLFormElement | null): Record<string, string> {
  const field = 'input[name=csrfmiddlewaretoken]';
  const input =
    native(form)?.querySelector<HTMLInputElement>(field) ?? native(document).querySelector<HTMLInputElement>(field);
  const token = input?.value || cookieNamed('csrftoken');
  return token ? { 'X-CSRFToken': token } : {};
}

/** Returns true if the page comes from Rails or Laravel, which read the method of a POST from its `_method` field. */
export const understandsMethodField = (): boolean =>
  !!native(document).querySelector('input[name=authenticity_token],input[name=_token],meta[name=csrf-param]') ||
  // Laravel's encrypted cookie starts with `{"iv":` in Base64.
  !!cookieNamed('XSRF-TOKEN')?.startsWith('eyJpdiI6');

/** Returns the header for the `csrf-token` meta tag of Rails and Laravel, or for Spring's two meta tags. */
export function tokenHeaders(): Record<string, string> {
  const token = meta('csrf-token') ?? meta('_csrf');
  return token ? { [meta('_csrf_header') ?? 'X-CSRF-Token']: token } : {};
}
