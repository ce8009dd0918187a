// What the analyser cannot see, as it reads one file at a time: that comes from the classes and from the type checker.
import ts from 'typescript';
import { describeCoercion } from '../src/cli/migrate/coercions.js';
import { specsOf } from '../src/core/element/attributes.js';
import { string } from '../src/core/element/coerce.js';
import type { FacetryElement } from '../src/core/element/element.js';
import * as elements from '../src/elements/index.js';
import { Field } from '../src/elements/inputs/field.js';
import type { Declaration, Described, Manifest } from './tags.js';

type ElementClass = typeof FacetryElement;

const ENTRY = 'src/elements/index.ts';

const partsOf = (elementClass: ElementClass): string[] =>
  elementClass.parts ? [...partsOf(Object.getPrototypeOf(elementClass)), ...elementClass.parts] : [];

function addClassFacts(declaration: Declaration): void {
  const elementClass = (elements as Record<string, ElementClass>)[declaration.name]!;
  const uses = [...new Set(elementClass.uses.map(({ tag }) => tag))];
  declaration.styledParts = [...new Set(partsOf(elementClass))];
  if (uses.length) declaration.uses = uses;
  if (elementClass.prototype instanceof Field) declaration.field = true;
  declaration.evaluatesAttributes = elementClass.evaluatesAttributes?.source;
  const specs = specsOf(elementClass);
  for (const attribute of declaration.attributes) {
    // A subclass may declare an attribute again, and its declaration comes last.
    const spec = specs.findLast(({ attributes }) => attributes.includes(attribute.name));
    if (spec && spec.coercion !== string) attribute.coercion = describeCoercion(spec.coercion);
    if (spec?.evaluated === true) attribute.evaluated = true;
  }
}

/** Spells out enumerated types, and gives a member that overrides a generic one its own type. */
function addTypes(declaration: Declaration, checker: ts.TypeChecker, instance: ts.Type): void {
  const complete = (entry: Described, property: string): string[] | undefined => {
    const symbol = instance.getProperty(property);
    if (!symbol) return undefined;
    const type = checker.getTypeOfSymbol(symbol);
    const defined = checker.getNonNullableType(type);
    const options = defined.isUnion() ? defined.types : [defined];
    if (options.every((each) => each.isStringLiteral())) {
      // The checker's order is that in which it first met each word, anywhere.
      const written = [...(entry.type?.text.matchAll(/'([^']*)'/g) ?? [])].map(([, word]) => word!);
      const words = options.map(({ value }) => value);
      const values = words.every((word) => written.includes(word)) ? written : words.sort();
      const optional = defined === type ? [] : ['undefined'];
      entry.type = { text: [...values.map((word) => `'${word}'`), ...optional].join(' | ') };
      return values;
    }
    if (!entry.type || entry.type.text === 'Value') entry.type = { text: checker.typeToString(type) };
    return undefined;
  };
  for (const member of declaration.members) if (member.kind === 'field') complete(member, member.name);
  for (const attribute of declaration.attributes) {
    if (attribute.fieldName) attribute.values = complete(attribute, attribute.fieldName);
    else attribute.type ??= { text: 'string' };
  }
}

export function completeManifest({ modules }: Manifest): void {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram([ENTRY], ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options);
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)!)!);
  for (const declaration of modules.flatMap(({ declarations }) => declarations)) {
    const symbol = checker.getAliasedSymbol(exported.find(({ name }) => name === declaration.name)!);
    addClassFacts(declaration);
    addTypes(declaration, checker, checker.getDeclaredTypeOfSymbol(symbol));
  }
}
