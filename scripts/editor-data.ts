// What editors complete and explain in HTML: custom data for VS Code, and web-types for JetBrains IDEs.
import { readFileSync, writeFileSync } from 'node:fs';
import { partAttributes, readTags, scriptProperties, type Attribute, type Described, type Tag } from './tags.js';

const plainType = ({ type }: Described): string => type?.text.replace(/ \| (undefined|null)/g, '') ?? 'string';

/** The default as an attribute would have it, where the source gives one as a literal. */
const defaultOf = (attribute: Attribute): string | undefined =>
  /^(?:'(.+)'|(-?[\d._]+|true))$/
    .exec(attribute.default ?? '')
    ?.slice(1)
    .map((text, at) => (at ? text?.replaceAll('_', '') : text))
    .find(Boolean);

/** The inline form of each event. */
const handlers = ({ events }: Tag): Described[] =>
  events.map(({ name, description }) => ({ name: `on${name}`, description }));

const attributesOf = (tag: Tag): Attribute[] => [
  ...tag.attributes,
  ...handlers(tag),
  ...partAttributes(tag.styledParts),
];

const markdown = (value = ''): object => ({ kind: 'markdown', value });

function customData(tags: Tag[]): object {
  const attribute = (each: Attribute): object => {
    const initial = defaultOf(each);
    // A flag that is off is turned on by its name alone, for which VS Code has the value set `v`.
    const flag = plainType(each) === 'boolean';
    const bare = flag && each.default === 'false';
    return {
      name: each.name,
      description: markdown(`${each.description}${initial ? `\n\nDefault: \`${initial}\`` : ''}`),
      valueSet: bare ? 'v' : undefined,
      values: (flag && !bare ? ['true', 'false'] : each.values)?.map((name) => ({ name })),
    };
  };
  const slots = ({ slots = [] }: Tag): string =>
    slots.map(({ name, description }) => `\n- ${name ? `Slot \`${name}\`` : 'Content'}: ${description}`).join('');
  return {
    version: 1.1,
    tags: tags.map((tag) => ({
      name: tag.name,
      description: markdown(`${tag.description}\n${slots(tag)}`.trim()),
      attributes: attributesOf(tag).map(attribute),
    })),
  };
}

function webTypes(tags: Tag[]): object {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, string>;
  const named = ({ name, description }: Described): object => ({ name, description });
  const typed = (each: Described): object => ({ ...named(each), type: each.type?.text });
  const attribute = (each: Attribute): object => {
    // A number may be an expression in a template, so only these two are narrower than text.
    const type = each.values || plainType(each) === 'boolean' ? plainType(each) : 'string';
    return { ...named(each), default: defaultOf(each), value: { kind: 'plain', type, required: type !== 'boolean' } };
  };
  return {
    $schema: 'https://raw.githubusercontent.com/JetBrains/web-types/master/schema/web-types.json',
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: {
      html: {
        elements: tags.map((tag) => ({
          ...named(tag),
          source: { module: name, symbol: tag.className },
          attributes: attributesOf(tag).map(attribute),
          slots: tag.slots?.filter((slot) => slot.name).map(named),
          css: tag.cssParts && { parts: tag.cssParts.map(named) },
          js: {
            properties: [...tag.members.filter((member) => member.attribute), ...scriptProperties(tag)].map(typed),
            events: tag.events.map(typed),
          },
        })),
      },
    },
  };
}

export function writeEditorData(): void {
  const tags = readTags();
  writeFileSync('dist/html-custom-data.json', JSON.stringify(customData(tags)));
  writeFileSync('dist/web-types.json', JSON.stringify(webTypes(tags)));
}
