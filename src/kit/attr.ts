import { attr as all } from '../core/element/attributes.js';

/** Decorators that make a property an attribute too, in kebab case and in camel case. */
export const attr: Pick<typeof all, 'string' | 'boolean' | 'number' | 'oneOf' | 'list' | 'data'> = all;
