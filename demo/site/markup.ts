import hljs from 'highlight.js/lib/common';
import { html, raw } from 'hono/html';

export type Markup = ReturnType<typeof html>;

/** Does the work on first use, so that the server starts at once. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Source code, highlighted if its language is known. It can take the focus, since it may scroll. */
export function codeBlock(code: string, language = ''): Markup {
  const text = hljs.getLanguage(language) ? raw(hljs.highlight(code, { language }).value) : code;
  return html`<pre tabindex="0"><code>${text}</code></pre>`;
}

export interface Link {
  href: string;
  label: string;
}
