import type { Tags } from './tags.js';

/** Text with `#{…}` in it, which any attribute may be inside a template. */
export type Expression = `${string}#{${string}}${string}`;

export type DefaultValue = string | number | readonly (string | number)[];

/** All that a property of that type takes: also its text, and a number in place of text. */
export type Widened<Value> = unknown extends Value
  ? unknown
  : Value extends boolean
    ? boolean | 'true' | 'false' | ''
    : Value extends number
      ? number | `${number}`
      : Value extends string
        ? Value | (string extends Value ? number : never)
        : Value extends readonly (infer Item)[]
          ? readonly Widened<Item>[] | string
          : Value extends (...input: never[]) => unknown
            ? Value
            : Value extends object
              ? Value | string
              : Value;

/** The attributes and properties of a tag. With `null` or `undefined` the default applies. */
export type Settings<Tag extends keyof Tags> = Optional<Tags[Tag]['settings']> & {
  /** In a template, leaves the element out where this is false. */
  rendered?: Tags[Tag]['settings'] extends { rendered: infer Own } ? Own : string;
  /** The id of the form that it belongs to, if it is not inside that. */
  form?: string;
};

type Optional<Shape> = { [Name in keyof Shape]?: Shape[Name] | null | undefined };

/** A listener for one of a tag's events. */
export type Listener<Tag extends keyof Tags, Fired> = (
  event: Fired & { readonly currentTarget: Tags[Tag]['element'] },
) => unknown;
