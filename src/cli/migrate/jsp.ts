// A JSP page is not XML. What would mislead an XML tokenizer is masked here, with filler of the same length, so that
// the tokenizer's positions still point into the source.

/** Matches a comment, a directive, a scriptlet or a declaration. An unclosed one runs to the end of the file. */
export const SCRIPTING = /<%--[^]*?(?:--%>|$)|<%[^]*?(?:%>|$)/g;

const fill = (source: string): string => '_'.repeat(source.length);

/** Returns true if a file uses JSP's own syntax instead of XML. */
export const isJsp = (file: string, source: string): boolean =>
  /\.(jspf?|tagf?)$/i.test(file) || (!/\.(xhtml|jspx|xml)$/i.test(file) && source.includes('<%@'));

/** JSP lets a library's tag stand inside an HTML start tag: `<a href="<c:url value="/x"/>">`. */
function maskTagsInTags(source: string): string {
  const opening = /<([\w-]+:[\w.-]+)(?:"[^"]*"|'[^']*'|[^"'<>])*>/g;
  let masked = '';
  let inTag = false;
  for (let match = opening.exec(source); match; match = opening.exec(source)) {
    const between = source.slice(masked.length, match.index);
    const last = between.lastIndexOf('<');
    if (/[<>]/.test(between)) inTag = last > between.lastIndexOf('>') && /^<\w+\s/.test(between.slice(last));
    const close = inTag && !match[0].endsWith('/>') ? source.indexOf(`</${match[1]}>`, match.index) : -1;
    if (close >= 0) opening.lastIndex = close + match[1]!.length + 3;
    masked += between + (inTag ? fill(source.slice(match.index, opening.lastIndex)) : match[0]);
  }
  return masked + source.slice(masked.length);
}

export function maskJsp(source: string): string {
  const masked = source
    .replace(SCRIPTING, fill)
    .replace(/[#$]\{[^{}\n]*\}/g, fill)
    // In a script, `<` is an operator unless it starts a library's tag.
    .replace(
      /(<(script|style)\b[^>]*(?<!\/)>)([^]*?)(?=<\/\2)/gi,
      (_, start: string, _name, body: string) => start + body.replace(/<(?!\/?[\w-]+:[\w.-]+[\s/>])/g, '_'),
    )
    .replace(/<(?![a-zA-Z/!?])/g, '_');
  return maskTagsInTags(masked);
}

/** Returns the name and the attributes of `<%@ name a="b" %>`. */
export function readDirective(source: string): [name: string, attributes: Record<string, string>] {
  const pairs = [...source.matchAll(/(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)];
  return [
    /^<%@\s*(\w*)/.exec(source)![1]!,
    Object.fromEntries(pairs.map(([, name, double, single]) => [name, double ?? single])),
  ];
}
