import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Tags } from './tags.js';
import type { Listener, Settings } from './values.js';

/** React listens for just the name that follows `on`, and ours are in lower case. */
type Listeners<Tag extends keyof Tags, Events = Tags[Tag]['events']> = {
  [Name in keyof Events as `on${Name & string}`]?: Listener<Tag, Events[Name]> | undefined;
};

/** React's `onChange` only receives a `change` that bubbles, as a field's does. */
type Unheard<Tag extends keyof Tags> = Tags[Tag] extends { field: false; events: { change: unknown } }
  ? 'onChange'
  : never;

type Native<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element>;

/** The props of a tag, such as `FacetryProps<'x-data-table'>`. */
export type FacetryProps<Tag extends keyof Tags> = Settings<Tag> &
  Listeners<Tag> &
  Omit<Native<Tags[Tag]['element']>, keyof Settings<Tag> | Unheard<Tag>>;

type FacetryElements = { [Tag in keyof Tags]: FacetryProps<Tag> };

declare module 'react' {
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface IntrinsicElements extends FacetryElements {}
  }
}
