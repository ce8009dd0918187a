import MagicString from 'magic-string';
import type { Plugin } from 'vite';

/** What is read here of a node of the syntax tree. */
interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  tag?: Node;
  callee?: Node;
  arguments: Node[];
  elements: Node[];
  quasi: { quasis: { start: number; value: { raw: string } }[] };
}

type Edit = [start: number, end: number, text: string];

const minifyCss = (css: string): string =>
  css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/;}/g, '}')
    .replace(/='([a-z][\w-]*)']/g, '=$1]')
    .replace(/\b0(?=\.\d)/g, '')
    .replace(/(calc\(-?[\d.]+) \* /g, '$1*')
    .replace(/\) \/ (?=\d)/g, ')/')
    .replace(/::(before|after)/g, ':$1')
    .replace(/@media \(/g, '@media(')
    .replace(/(?<=color:)transparent/g, '#0000')
    .replace(/^ (?=[a-z-]+:[^{]*;)/, '')
    .replace(/ !important/g, '!important');

/** Every run of white space in HTML shows as one space at most, and none is needed before the end of a tag. A word needs no quotes. */
const minifyHtml = (html: string): string =>
  html
    .replace(/\s*\n\s*>/g, '>')
    .replace(/\s+/g, ' ')
    .replace(/( (?:class|type|role|part|name|scope|tabindex|aria-\w+|slot))="([\w-]+)"(?=[ >])/g, '$1=$2');

/** Lit's templates without their indentation. */
function templateEdits({ type, tag, quasi }: Node, code: string): Edit[] {
  if (type !== 'TaggedTemplateExpression' || !/^(css|html)$/.test(tag?.name ?? '')) return [];
  return quasi.quasis.map(({ start, value: { raw } }) => {
    const from = code.indexOf(raw, start);
    return [from, from + raw.length, tag?.name === 'css' ? minifyCss(raw) : minifyHtml(raw)];
  });
}

/** Our decorators define their property themselves, so a plain call does all that the compiler's helper would. */
function decoratorEdits(node: Node): Edit[] {
  if (node.type !== 'CallExpression' || node.callee?.name !== '_decorate') return [];
  const [list, prototype, name] = node.arguments as [Node, Node, Node];
  if (list.elements.length !== 1 || !name) throw new Error('A member may have one decorator, and a class none.');
  const decorator = list.elements[0]!;
  return [
    [node.start, decorator.start, ''],
    [decorator.end, prototype.start, '('],
    [name.end, node.end, ')'],
  ];
}

/** Shrinks in our source what a JavaScript minifier must leave as it is. */
export const shrink = (): Plugin => ({
  name: 'facetry-shrink',
  transform(code, id) {
    if (!/\/src\/.*\.ts$/.test(id) || !/(css|html)`|_decorate\(/.test(code)) return undefined;
    const source = new MagicString(code);
    const visit = (node: unknown): void => {
      if (!node || typeof node !== 'object') return;
      for (const [start, end, text] of [...templateEdits(node as Node, code), ...decoratorEdits(node as Node)]) {
        if (end > start) source.update(start, end, text);
      }
      Object.values(node).forEach(visit);
    };
    visit(this.parse(code));
    return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
  },
});

/**
 * Puts the bundler's one helper, which makes a module's namespace, into the files that use it. As a file of its own it
 * would cost every page one more round trip.
 */
export const inlineRuntime = (): Plugin => ({
  name: 'facetry-inline-runtime',
  renderChunk(code) {
    const found = /^import \{ \w+ as (__exportAll) \} from "[^"]*rolldown-runtime\.js";$/m.exec(code);
    if (!found) return undefined;
    const helper = `const ${found[1]} = (all) => { for (const name in all) Object.defineProperty(all, name, { get: all[name] }); return all; };`;
    const source = new MagicString(code).update(found.index, found.index + found[0].length, helper);
    return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
  },
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const runtime = chunks.find(({ name }) => name === 'rolldown-runtime')?.fileName;
    if (!runtime || chunks.some(({ code }) => code.includes('rolldown-runtime.js'))) return;
    delete bundle[runtime];
    for (const chunk of chunks) chunk.imports = chunk.imports.filter((each) => each !== runtime);
  },
});
