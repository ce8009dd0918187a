/** The CSRF fields of Django, Rails, Laravel, Spring and ASP.NET, and the view state of JSF. */
const TOKEN =
  /^(csrfmiddlewaretoken|authenticity_token|_token|_csrf|__RequestVerificationToken)$|(javax|jakarta)\.faces\.ViewState$/;

/** Returns true for the name of a token field. `own` is the name of the application's own one. */
export const isToken = (name: string, own?: string): boolean => name === own || TOKEN.test(name);
