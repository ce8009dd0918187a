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
    .replace(/\s+/g, ' ')
    .replace(/ ?([{;,>]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/;} ?/g, '}')
    .replace(/} }/g, '}}')
    .replace(/\b0(?=\.\d)/g, '');

/** Every run of white space in HTML shows as one space at most, and none is needed before the end of a tag. */
const minifyHtml = (html: string): string => html.replace(/\s*\n\s*>/g, '>').replace(/\s+/g, ' ');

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
