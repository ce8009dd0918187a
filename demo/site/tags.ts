import { readFileSync } from 'node:fs';
import { familyOf, type Family } from './families.js';

/** An attribute, a member, a parameter, an event, a slot, a part or a state, as the manifest has it. */
export interface Entry {
  name: string;
  description?: string;
  type?: { text: string };
  default?: string;
  kind?: 'field' | 'method';
  /** Of an attribute: its property. */
  fieldName?: string;
  /** Of a property: its attribute. */
  attribute?: string;
  readonly?: boolean;
  optional?: boolean;
  parameters?: Entry[];
  return?: { type?: { text: string } };
}

interface Declaration {
  name: string;
  tagName: string;
  description: string;
  attributes?: Entry[];
  members?: Entry[];
  events?: Entry[];
  slots?: Entry[];
  cssParts?: Entry[];
  cssStates?: Entry[];
  cssProperties?: Entry[];
}

export interface Tag extends Declaration {
  family: Family;
  href: string;
}

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8')) as {
  modules: { path: string; declarations: Declaration[] }[];
};

/** Every tag of the manifest by its name, in the order of the alphabet. */
export const TAGS = new Map<string, Tag>(
  modules
    .flatMap(({ path, declarations }) =>
      declarations
        .filter(({ tagName }) => tagName)
        .map((each) => ({ ...each, family: familyOf(path), href: `/elements/${each.tagName}` })),
    )
    .sort((a, b) => a.tagName.localeCompare(b.tagName, 'en'))
    .map((tag) => [tag.tagName, tag]),
);

export const tagsOf = (family: Family): Tag[] => [...TAGS.values()].filter((tag) => tag.family === family);
