import { readFileSync } from 'node:fs';
import type { CoercionDescription } from '../src/cli/migrate/coercions.js';

export interface Described {
  name: string;
  description?: string;
  type?: { text: string };
}

export interface Member extends Described {
  kind: 'field' | 'method';
  attribute?: string;
  readonly?: boolean;
}

export interface Attribute extends Described {
  /** Its property. One of the platform's has none. */
  fieldName?: string;
  default?: string;
  /** What it may be, if that is one of a few words. */
  values?: string[];
  /** How its text is read. It is left out for plain text. */
  coercion?: CoercionDescription;
  /** The element evaluates an expression in it, even outside a template. */
  evaluated?: boolean;
}

export interface Declaration {
  name: string;
  tagName: string;
  description: string;
  members: Member[];
  attributes: Attribute[];
  events: Described[];
  slots?: Described[];
  cssParts?: Described[];
  behavior?: boolean;
  /** It is a field of a form, with `value`, `input` and `change`. */
  field?: boolean;
  /** The parts that have `PART-style` and `PART-class`. The first, `''`, is the element itself. */
  styledParts: string[];
  /** A regular expression for the attributes that it evaluates for each of its items. */
  evaluatesAttributes?: string;
  /** The tags that are defined along with it. */
  uses?: string[];
}

export interface Manifest {
  modules: { path: string; declarations: Declaration[] }[];
}

export interface Tag extends Declaration {
  className: string;
  /** The file of its class, from the project's root. */
  path: string;
  behavior: boolean;
  uses: string[];
}

/** Every tag in the committed manifest. `name` is the tag's. */
export function readTags(): Tag[] {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8')) as Manifest;
  return modules.flatMap(({ path, declarations }) =>
    declarations.map((each) => ({
      behavior: false,
      uses: [],
      ...each,
      name: each.tagName,
      className: each.name,
      path,
    })),
  );
}

const STATES = {
  '': '',
  rollover: ', under the pointer',
  focused: ', while it has the focus',
  selected: ', while it is selected',
  pressed: ', while it is pressed',
  disabled: ', while it is disabled',
};

/** `PART-style`, `PART-class` and their state forms, which the manifest gives only by the names of the parts. */
export const partAttributes = (parts: readonly string[]): Required<Described>[] =>
  parts.flatMap((part) =>
    Object.entries(STATES)
      .filter(([state]) => part || state)
      .flatMap(([state, when]) =>
        Object.entries({ style: 'CSS declarations', class: 'Classes' }).map(([kind, what]) => ({
          name: [state, part, kind].filter(Boolean).join('-'),
          type: { text: 'string' },
          description: `${what} for ${part ? `the part \`${part}\`` : 'the element'}${when}.`,
        })),
      ),
  );

/** The properties that can be set and have no attribute. */
export const scriptProperties = ({ members }: Tag): Member[] =>
  members.filter(
    ({ kind, attribute, readonly, name }) => kind === 'field' && !attribute && !readonly && name !== 'form',
  );
