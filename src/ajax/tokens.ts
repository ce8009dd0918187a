import { entriesOf, type Entry } from './fields.js';

/** The CSRF fields of Django, Rails, Laravel, Spring and ASP.NET, and the view state of JSF. */
const TOKEN =
  /^(csrfmiddlewaretoken|authenticity_token|_token|_csrf|__RequestVerificationToken)$|(javax|jakarta)\.faces\.ViewState$/;

/** @param own - The name of the application's own token field. */
export const isToken = (name: string, own?: string): boolean => name === own || TOKEN.test(name);

/** The tokens as they are now: the form's own or, where it has none, the first of each name on the page. */
export function tokenEntries(form: HTMLFormElement | null, field?: string): Entry[] {
  const inputs = [...new Set([...(form?.querySelectorAll('input') ?? []), ...document.querySelectorAll('input')])];
  const tokens = inputs.filter(({ name }) => isToken(name, field));
  const own = tokens.filter((input) => form && input.form === form);
  return [...new Map((own.length ? own : tokens).flatMap(entriesOf).reverse())];
}

export const meta = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

/** The header for the `csrf-token` meta tag of Rails and Laravel, or for Spring's pair of them. */
export function tokenHeaders(): Record<string, string> {
  const token = meta('csrf-token') ?? meta('_csrf');
  return token ? { [meta('_csrf_header') ?? 'X-CSRF-Token']: token } : {};
}
