// Converts the expressions and the script in one attribute value or one run of text.
import { compile } from '../../core/template/expression/compile.js';
import { OPTIONAL_TOKENS } from '../../skins/palettes.js';
import { isKnown, STAND_INS, tokenOf } from '../../skins/parameters.js';
import { expressionsIn, replaceExpressions, replaceNames, variablesIn } from './el.js';
import { libraryOf } from './namespaces.js';
import { excerpt, localName, unescape, type SourceLocation } from './nodes.js';
import type { Scope } from './tag.js';

type AddNote = (message: string) => void;

const CONTEXT_PATH =
  /^(request|pageContext\.request)\.contextPath$|^facesContext\.externalContext\.requestContextPath$/;
const OLD_GLOBALS = /\bO\$|\bRich[Ff]aces\.|\bA4J\.|\bq_[a-z]\w+\(|\.rf\.data|\.ajaxResult/;

/** Removes naming containers from ids, so that `:form:table` becomes `table`. A part such as `:@rows(1)` stays. */
export const plainIds = (list: string): string =>
  list.replace(/(?<=^|[\s,]):?(?:[\w-]+:)*(?=[\w-]+(?:$|[\s,@]|:@))/g, '').replace(/(?<=[\w-]):@/g, '@');

/** Returns the address of a JSF resource, in the folder where an application keeps it. */
export const resourcePath = (name: string, library?: string): string =>
  `/resources/${[library, name.replace(/^\//, '')].filter(Boolean).join('/')}`;

function skinToken(parameter: string, addNote: AddNote): string {
  const token = tokenOf(parameter);
  const standIn = STAND_INS.get(token);
  if (!isKnown(token)) addNote(`No built-in skin has --x-${token}. Define it in your CSS.`);
  else if (!standIn && OPTIONAL_TOKENS.includes(token)) return `var(--x-${token}, inherit)`;
  return standIn ? `var(--x-${token}, var(--x-${standIn}))` : `var(--x-${token})`;
}

/** Returns the text of an expression whose value is known before the page runs. */
function constant(source: string, place: SourceLocation, scope: Scope, addNote: AddNote): string | undefined {
  const [, fn = '', id = ''] = /^([\w-]+:\w+)\(\s*'([^']*)'\s*\)$/.exec(source) ?? [];
  if (libraryOf(fn, place.prefixes) === 'rich' && /^(component|element|clientId)$/.test(localName({ name: fn }))) {
    const own = plainIds(id);
    if (scope.rowIds?.has(own))
      addNote(`${source} names an id that differs in each row. Find the element from "this".`);
    return fn.endsWith('clientId') ? own : `document.getElementById('${own}')`;
  }
  const parameter = /^(?:rich|a4j)Skin\.(\w+)$/.exec(source)?.[1];
  if (parameter) return skinToken(parameter, addNote);
  const resource = /^resource\[\s*'(?:([^':]+):)?([^']+)'\s*\]$/.exec(source);
  if (resource) return resourcePath(resource[2]!, resource[1]);
  if (CONTEXT_PATH.test(source)) {
    addNote(`#{${source}} is taken to be empty. Put it back if the site is not at the root.`);
    return '';
  }
  return /^(true|false|-?\d+)$/.exec(source)?.[0] ?? /^'([^'\\{]*)'$/.exec(source)?.[1];
}

/**
 * Replaces constant expressions by their values, and writes the others in Facetry's syntax: in `#{…}`, with `fn:` for
 * JSTL.
 */
export function rewrite(value: string, place: SourceLocation, scope: Scope, addNote: AddNote): string {
  const standard = (name: string): string | undefined =>
    libraryOf(name, place.prefixes) === 'fn' ? `fn:${localName({ name })}` : undefined;
  return replaceExpressions(
    value,
    (source) =>
      constant(source.trim(), place, scope, addNote) ?? `#{${replaceNames(source, () => undefined, standard)}}`,
  ).replaceAll('\\${', '${');
}

/** Updates the ids in a script, and records whether the script needs `facetry/compat`. */
export function rewriteScript(script: string, { page }: Scope): string {
  page.compat ||= OLD_GLOBALS.test(script);
  return script.replace(/(?<=['"]):?(?:[\w-]+:)+[\w-]+(?=['"])/g, (path) =>
    path.split(':').every((id) => !id || page.ids.has(id)) ? plainIds(path) : path,
  );
}

/** Returns the reason why Facetry cannot compile an expression, or undefined if it can. */
export function syntaxErrorIn(source: string): string | undefined {
  try {
    compile(unescape(source));
    return undefined;
  } catch (error) {
    return `Facetry cannot evaluate ${excerpt(source)}: ${(error as Error).message}.`;
  }
}

export const firstSyntaxError = (value: string): string | undefined =>
  expressionsIn(value).map(syntaxErrorIn).find(Boolean);

/** Describes what an evaluated expression still needs in order to work, as the end of a sentence. */
export function needs(value: string, { variables, page }: Scope): string | undefined {
  const beans = variablesIn(value).filter((name) => !variables.has(name) && !page.variables.has(name));
  if (beans.length) return `works once the page calls provide({ ${beans.join(', ')} }).`;
  const calls = expressionsIn(value).some((source) => /\.\s*\w+\s*\(/.test(source));
  return calls ? 'calls a method, which rows from JSON do not have.' : undefined;
}

export const NOT_EVALUATED = 'Have the server print the value, or put this in the <template> of an x-data.';

export function convertText(
  content: string,
  place: SourceLocation,
  scope: Scope,
  addNote: (message: string, line: number) => void,
): string {
  const raw = scope.parent === 'script' || scope.parent === 'style';
  let line = place.line;
  const lines = content.split(/(?=[#$]\{)(?<!\\)/).map((piece) => {
    const here = line;
    line += piece.split('\n').length - 1;
    const written = rewrite(piece, place, scope, (message) => addNote(message, here));
    const [source] = expressionsIn(written);
    if (source === undefined) return written;
    const expression = `#{${source}}`;
    const need = needs(expression, scope);
    const fault =
      scope.stamped && (raw ? `Templates refuse it in a <${scope.parent}>. Use scopeOf().` : syntaxErrorIn(source));
    if (fault) addNote(`${excerpt(expression)} is left out. ${fault}`, here);
    else if (!scope.stamped) addNote(`${excerpt(expression)} is plain text here. ${NOT_EVALUATED}`, here);
    else if (need) addNote(`${excerpt(expression)} ${need}`, here);
    return fault ? replaceExpressions(written, () => '') : written;
  });
  const converted = scope.stamped ? lines.join('') : lines.join('').replaceAll('\\#{', '#{');
  return scope.parent === 'script' ? rewriteScript(converted, scope) : converted;
}
