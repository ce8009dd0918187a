import type { HTMLAttributes, PublicProps } from 'vue';
import type { Tags } from './tags.js';
import type { Listener, Settings } from './values.js';

type Listeners<Tag extends keyof Tags, Events = Tags[Tag]['events']> = {
  [Name in keyof Events as `on${Capitalize<Name & string>}`]?: Listener<Tag, Events[Name]> | undefined;
};

/** Vue's checker knows `v-model` by this name. In the page it binds `value`. */
type Model<Tag extends keyof Tags> = Tags[Tag] extends { field: true; settings: { value: infer Value } }
  ? {
      modelValue?: Value | null | undefined;
      modelModifiers?: Partial<Record<'lazy' | 'number' | 'trim', true>>;
      'onUpdate:modelValue'?: (value: never) => unknown;
    }
  : unknown;

/** The props of a tag, such as `FacetryProps<'x-data-table'>`. */
export type FacetryProps<Tag extends keyof Tags> = Settings<Tag> &
  Listeners<Tag> &
  Model<Tag> &
  PublicProps &
  Omit<HTMLAttributes & { slot?: string }, keyof Settings<Tag> | keyof Listeners<Tag>>;

/** The checker takes any tag that is not HTML's for a component. Its instance is what a template ref holds. */
type FacetryComponents = {
  [Tag in keyof Tags]: new () => Tags[Tag]['element'] & { $props: FacetryProps<Tag> };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalComponents extends FacetryComponents {}
}
