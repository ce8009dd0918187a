import type { ReactiveElement } from 'lit';
import { camel, kebab } from '../dom/names.js';
import * as coerce from './coerce.js';
import { report } from './report.js';

export interface AttributeOptions {
  /** More names for the same property, in kebab case and separated by spaces. */
  alias?: string;
  /** The element evaluates this attribute itself, so a template around it must pass on the expression and not its value. */
  evaluated?: boolean | ((element: Element) => boolean);
}

export interface AttributeSpec extends AttributeOptions {
  property: string;
  /** That property and its aliases. */
  names: string[];
  /** Every attribute name that sets it. None for a property that is set from script only. */
  attributes: string[];
  coercion: coerce.Coercion;
}

/** Filled in by `src/frameworks`, which a page that uses the CDN's loader does not download. */
export const hooks: {
  /** A property is being set. Returns true to put off the complaint about a value that is `refused`. */
  set?(element: ReactiveElement, property: string, input: unknown, refused: boolean): boolean;
  connected?(element: ReactiveElement): void;
} = {};

type Values = Record<string, unknown>;
type Decorator = (prototype: ReactiveElement, property: string) => void;

const declared = new WeakMap<object, AttributeSpec[]>();
const byAttribute = new WeakMap<object, Map<string, AttributeSpec>>();
const pristine = new WeakMap<object, Values>();

/** The attributes and properties of a class, inherited ones first. */
export function specsOf(elementClass: object | null): AttributeSpec[] {
  return elementClass ? [...specsOf(Object.getPrototypeOf(elementClass)), ...(declared.get(elementClass) ?? [])] : [];
}

/** What an attribute, in any of its spellings, means to an element. Nothing, if the element is not ours. */
export function specOf({ constructor }: Element, attribute: string): AttributeSpec | undefined {
  let specs = byAttribute.get(constructor);
  if (!specs) {
    specs = new Map(specsOf(constructor).flatMap((spec) => spec.attributes.map((name) => [name, spec])));
    byAttribute.set(constructor, specs);
  }
  return specs.get(attribute);
}

/** A default is what the class's initialisers leave, so an untouched instance knows them all, a subclass's too. */
function defaultOf({ constructor }: Element, property: string): unknown {
  if (!pristine.has(constructor)) pristine.set(constructor, new (constructor as new () => Values)());
  return pristine.get(constructor)?.[property];
}

function complain(element: Element, name: string, input: unknown, allowed: string): void {
  const shown = typeof input === 'object' || typeof input === 'function' ? `(${typeof input})` : String(input);
  report(element, `${name}="${shown.slice(0, 80)}" makes no sense. Use ${allowed}. The default applies.`);
}

/** Makes `property` reactive and coerced. If the class has accessors of that name, they hold the value. */
export function declare(
  prototype: ReactiveElement,
  property: string,
  coercion: coerce.Coercion,
  options: AttributeOptions & { attribute?: false } = {},
  holder = Object.getOwnPropertyDescriptor(prototype, property),
): PropertyDescriptor {
  const values = new WeakMap<object, unknown>();
  const names = [property, ...(options.alias?.split(' ').map(camel) ?? [])];
  const spellings = options.attribute === false ? [] : names.flatMap((name) => [kebab(name), name.toLowerCase()]);
  const descriptor: PropertyDescriptor & ThisType<ReactiveElement & Values> = {
    configurable: true,
    get() {
      return holder ? holder.get?.call(this) : values.get(this);
    },
    set(input: unknown) {
      const old = this[property];
      let value = input == null ? undefined : coercion.read(input);
      const refused = input != null && value === undefined;
      if (!hooks.set?.(this, property, input, refused) && refused)
        complain(this, kebab(property), input, coercion.allowed);
      if (value === undefined && (holder || values.has(this))) value = defaultOf(this, property);
      if (holder) holder.set?.call(this, value);
      else values.set(this, value);
      this.requestUpdate(property, old);
    },
  };
  for (const name of names) Object.defineProperty(prototype, name, descriptor);
  const spec = { ...options, property, names, coercion, attributes: [...new Set(spellings)] };
  declared.set(prototype.constructor, [...(declared.get(prototype.constructor) ?? []), spec]);
  return descriptor;
}

/** Sets a property from whichever of its attributes is present. With none, the default returns. */
export function readAttribute(element: Element, name: string): void {
  const spec = specOf(element, name);
  if (!spec) return;
  const present = [name, ...spec.attributes].find((each) => element.hasAttribute(each));
  (element as unknown as Values)[spec.property] = present && element.getAttribute(present);
}

const decorator =
  (coercion: coerce.Coercion, options?: Parameters<typeof declare>[3]): Decorator =>
  (prototype, property) =>
    declare(prototype, property, coercion, options);

/** Decorators that make a property an attribute too, in kebab case and in the original spelling. */
export const attr = {
  string: (options?: AttributeOptions): Decorator => decorator(coerce.string, options),
  boolean: (options?: AttributeOptions): Decorator => decorator(coerce.boolean, options),
  number: (options: AttributeOptions & coerce.NumberLimits = {}): Decorator =>
    decorator(coerce.number(options), options),
  oneOf: (values: readonly string[], options?: AttributeOptions): Decorator => decorator(coerce.oneOf(values), options),
  list: (options?: AttributeOptions): Decorator => decorator(coerce.list(coerce.string), options),
  /** An object: a property, JSON or an expression. Read it with `dataOf`. */
  data: (options?: AttributeOptions): Decorator => decorator(coerce.data, { evaluated: true, ...options }),
  /** An expression that is evaluated for each row, or a function of the row. Read it with `rowExpression`. */
  expression: (options?: AttributeOptions): Decorator => decorator(coerce.expression, { evaluated: true, ...options }),
  custom: (coercion: coerce.Coercion, options?: AttributeOptions): Decorator => decorator(coercion, options),
};

/** Makes a property that takes a function reactive. It has no attribute. */
export const callback = (): Decorator => decorator(coerce.callback, { attribute: false });
