// Names the attributes that style a part, such as `header-class` and `rollover-header-style`.

/** The states in rising priority. The empty name is the normal state. */
export const STATES = ['', 'rollover', 'focused', 'selected', 'pressed', 'disabled'] as const;

export type State = (typeof STATES)[number];

export interface PartAttribute {
  name: string;
  part: string;
  state: State;
  kind: 'style' | 'class';
}

/** Lists the attributes of the given parts. The part `''` is the element itself, which has `style` and `class` already. */
export const partAttributesOf = (parts: readonly string[]): PartAttribute[] =>
  parts.flatMap((part) =>
    STATES.slice(part ? 0 : 1).flatMap((state) =>
      (['style', 'class'] as const).map((kind) => ({
        name: [state, part, kind].filter(Boolean).join('-'),
        part,
        state,
        kind,
      })),
    ),
  );
