import { camel } from '../src/core/dom/names.js';
import { partAttributes, readTags, scriptProperties, type Described, type Tag } from './tags.js';

/** The names in an event's type that are the platform's. All others are exported by the package. */
const PLATFORM = /^(CustomEvent|Event|MouseEvent|KeyboardEvent|Element|HTMLElement|File|Record)$/;

const entry = ({ description = '' }: Described, name: string, type: string): string =>
  `/** ${description.replaceAll('*/', '*\\/')} */\n'${name}': ${type};`;

const shape = (entries: string[]): string => `{\n${entries.join('\n')}\n}`;

const partsName = (part: string): string => camel(`-${part || 'host'}-looks`);

/** A part means the same on every tag, so each is declared once, in both spellings. */
function partTypes(part: string): string {
  const entries = partAttributes([part]).flatMap((each) =>
    [each.name, camel(each.name)].map((name) => entry(each, name, 'string')),
  );
  return `interface ${partsName(part)} ${shape(entries)}`;
}

function tagTypes(tag: Tag): string {
  const element = `Facetry.${tag.className}`;
  const own = [
    ...tag.attributes.flatMap((each) => {
      if (!each.fieldName) return entry(each, each.name, 'string');
      const names = new Set([each.name, camel(each.name)]);
      // Either spelling of a word will do.
      const words = each.values && [...new Set([...each.values, ...each.values.map(camel)])];
      const declared =
        each.coercion === 'textOrList' ? 'string | readonly string[]' : `${element}['${each.fieldName}']`;
      const type = words ? words.map((word) => `'${word}'`).join(' | ') : `Widened<${declared}>`;
      return [...names].map((name) => entry(each, name, `${type} | Expression`));
    }),
    ...scriptProperties(tag).map((each) =>
      entry(each, each.name, each.name === 'defaultValue' ? 'DefaultValue' : `${element}['${each.name}']`),
    ),
  ];
  const events = tag.events.map((each) => {
    const type = (each.type?.text ?? 'CustomEvent').replace(/^CustomEvent$/, '$&<unknown>');
    return entry(
      each,
      each.name,
      type.replace(/\b[A-Z]\w+/g, (name) => (PLATFORM.test(name) ? name : `Facetry.${name}`)),
    );
  });
  return `'${tag.name}': {
element: ${element};
field: ${!!tag.field};
settings: ${[...tag.styledParts.map(partsName), shape(own)].join(' & ')};
events: ${shape(events)};
};`;
}

/** The text of `tags.d.ts`, from which the types for Vue and JSX are mapped. */
export function tagTypesModule(): string {
  const tags = readTags();
  return `import type * as Facetry from '../../index.js';
import type { DefaultValue, Expression, Widened } from './values.js';
${[...new Set(tags.flatMap(({ styledParts }) => styledParts))].map(partTypes).join('\n')}
export interface Tags ${shape(tags.map(tagTypes))}
export {};
`;
}
