/** Markup that `html` puts in as it is. `String()` gives its text. */
export class Html {
  readonly #markup: string;

  constructor(markup: string) {
    this.#markup = markup;
  }

  toString(): string {
    return this.#markup;
  }
}

function markupOf(value: unknown): string {
  if (value instanceof Html) return String(value);
  if (Array.isArray(value)) return value.map(markupOf).join('');
  if (value instanceof Promise) throw new TypeError('html`…` was given a promise. Await it first.');
  return value == null ? '' : String(value).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/**
 * A template whose values stay text, in content and in quoted attributes. Nested templates and arrays of them are put
 * in as markup, and `null` and `undefined` as nothing.
 */
export const html = (strings: TemplateStringsArray, ...values: unknown[]): Html =>
  new Html(strings.reduce((markup, string, at) => markup + markupOf(values[at - 1]) + string));

/** Marks a string as markup, for `html` not to escape. Never pass it a user's text. */
export const unsafeHtml = (markup: string): Html => new Html(markup);
