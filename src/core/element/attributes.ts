import type { ReactiveElement } from 'lit';
import { camel, kebab } from '../dom/names.js';
import * as coerce from './coerce.js';
import { report } from './report.js';

export interface AttributeOptions {
  /** More names for the same property, in kebab case and separated by spaces. */
  alias?: string;
  /**
   * Says that the element evaluates this attribute itself. A surrounding template then passes on the expression, not
   * its value.
   */
  evaluated?: boolean | ((element: Element) => boolean);
}

export interface AttributeSpec extends AttributeOptions {
  property: string;
  /** The name of the property, followed by its aliases. */
  names: string[];
  /** The names of all attributes that set the property. The list is empty if only script can set it. */
  attributes: string[];
  coercion: coerce.Coercion;
}

/** `src/frameworks` sets these hooks. A page that uses the CDN's loader does not download that code. */
export const hooks: {
  /** Runs when a property is set. If it returns true, an invalid (`refused`) value is not reported now. */
  set?(element: ReactiveElement, property: string, input: unknown, refused: boolean): boolean;
  connected?(element: ReactiveElement): void;
} = {};

type Values = Record<string, unknown>;
type Decorator = (prototype: ReactiveElement, property: string) => void;

const declared = new WeakMap<object, AttributeSpec[]>();
const byAttribute = new WeakMap<object, Map<string, AttributeSpec>>();
const defaultInstances = new WeakMap<object, Values>();

/** Returns the declared attributes and properties of a class, starting with the inherited ones. */
export function specsOf(elementClass: object | null): AttributeSpec[] {
  return elementClass ? [...specsOf(Object.getPrototypeOf(elementClass)), ...(declared.get(elementClass) ?? [])] : [];
}

/** Looks up an attribute by any of its spellings. Returns undefined if the element's class does not declare it. */
export function specOf({ constructor }: Element, attribute: string): AttributeSpec | undefined {
  let specs = byAttribute.get(constructor);
  if (!specs) {
    specs = new Map(specsOf(constructor).flatMap((spec) => spec.attributes.map((name) => [name, spec])));
    byAttribute.set(constructor, specs);
  }
  return specs.get(attribute);
}

/** Returns a property's default. It is read from an unused instance, so that a subclass's initialisers count too. */
function defaultOf({ constructor }: Element, property: string): unknown {
  if (!defaultInstances.has(constructor)) defaultInstances.set(constructor, new (constructor as new () => Values)());
  return defaultInstances.get(constructor)?.[property];
}

function reportInvalid(element: Element, name: string, input: unknown, allowed: string): void {
  const shown = typeof input === 'object' || typeof input === 'function' ? `(${typeof input})` : String(input);
  report(element, `${name}="${shown.slice(0, 80)}" makes no sense. Use ${allowed}. The default applies.`);
}

/**
 * Makes `property` reactive, and coerces what is assigned to it. If the class already has accessors of that name, they
 * store the value.
 */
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
        reportInvalid(this, kebab(property), input, coercion.allowed);
      if (value === undefined && (holder || values.has(this))) value = defaultOf(this, property);
      if (holder) holder.set?.call(this, value);
      else values.set(this, value);
      this.requestUpdate(property, old);
    },
  };
  for (const name of names) Object.defineProperty(prototype, name, descriptor);
  const spec = { ...options, property, names, coercion, attributes: [...new Set(spellings)] };
  const specs = declared.get(prototype.constructor) ?? [];
  specs.push(spec);
  declared.set(prototype.constructor, specs);
  return descriptor;
}

/**
 * Sets a property from whichever spelling of its attribute is present. If none is, the property returns to its default.
 */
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

/** Decorators that give a property an attribute, which may be spelled in kebab case or in camel case. */
export const attr = {
  string: (options?: AttributeOptions): Decorator => decorator(coerce.string, options),
  boolean: (options?: AttributeOptions): Decorator => decorator(coerce.boolean, options),
  number: (options: AttributeOptions & coerce.NumberLimits = {}): Decorator =>
    decorator(coerce.number(options), options),
  oneOf: (values: readonly string[], options?: AttributeOptions): Decorator => decorator(coerce.oneOf(values), options),
  list: (options?: AttributeOptions): Decorator => decorator(coerce.list(coerce.string), options),
  /** Declares data that is given as a property, as JSON or as an expression. Read it with `dataOf`. */
  data: (options?: AttributeOptions): Decorator => decorator(coerce.data, { evaluated: true, ...options }),
  /** Declares an expression that is evaluated for each row, or a function of the row. Read it with `rowExpression`. */
  expression: (options?: AttributeOptions): Decorator => decorator(coerce.expression, { evaluated: true, ...options }),
  custom: (coercion: coerce.Coercion, options?: AttributeOptions): Decorator => decorator(coercion, options),
};

/** Declares a reactive property that takes a function and has no attribute. */
export const callback = (): Decorator => decorator(coerce.callback, { attribute: false });
