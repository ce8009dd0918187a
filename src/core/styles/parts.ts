import { noChange, type ReactiveElement } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { camel, splitList } from '../dom/names.js';
import { declare } from '../element/attributes.js';
import { string } from '../element/coerce.js';

/** In rising priority. The first is the look at rest. */
const STATES = ['', 'rollover', 'focused', 'selected', 'pressed', 'disabled'] as const;
type State = (typeof STATES)[number];

/** The states that an element's owner knows. The others follow the pointer and the focus. */
export type PartStates = Partial<Record<'selected' | 'disabled', boolean>>;

/**
 * A role that an element plays: a bare name, a part that an owner's attributes can style, or a look as it is.
 * The part `''` stands for the owner's own `style` and `class`, on a tag that only declares something. They
 * count as the look of `state`, if that is given.
 */
export type Part = string | readonly [owner: Element, name: string, state?: State] | { style?: string; class?: string };

type Look = Record<'style' | 'class', Partial<Record<State, string>>>;

interface Painted {
  parts: readonly Part[];
  states: Partial<Record<State, boolean>>;
  list: DOMTokenList;
  tokens: string[];
  css: string;
  setCss(css: string): void;
  tracked?: boolean;
}

const looks = new WeakMap<Element, Map<string, Look>>();
const painted = new WeakMap<Element, Painted>();

/** Gives a class `PART-style` and `PART-class`, and their state forms, for each of `names`. */
export function declareParts(prototype: ReactiveElement, names: readonly string[]): void {
  for (const name of names) {
    for (const state of STATES.slice(name ? 0 : 1)) {
      for (const kind of ['style', 'class'] as const) {
        const holder: PropertyDescriptor & ThisType<Element> = {
          get() {
            return looks.get(this)?.get(name)?.[kind][state];
          },
          set(value?: string) {
            const own = looks.get(this) ?? new Map<string, Look>();
            const look = own.get(name) ?? { style: {}, class: {} };
            look[kind][state] = value;
            looks.set(this, own.set(name, look));
          },
        };
        declare(prototype, camel([state, name, kind].filter(Boolean).join('-')), string, {}, holder);
      }
    }
  }
}

const TRACKED: [event: string, state: State, on: boolean][] = [
  ['pointerenter', 'rollover', true],
  ['pointerleave', 'rollover', false],
  ['focusin', 'focused', true],
  ['focusout', 'focused', false],
  ['pointerdown', 'pressed', true],
  ['pointerup', 'pressed', false],
  ['pointerleave', 'pressed', false],
];

function track(element: Element, paint: Painted): void {
  paint.tracked = true;
  for (const [event, state, on] of TRACKED) {
    element.addEventListener(event, () => {
      paint.states[state] = on;
      repaint(element, paint);
    });
  }
}

function repaint(element: Element, paint: Painted): void {
  const tokens: string[] = [];
  const styled: Look[] = [];
  for (const part of paint.parts) {
    if (typeof part === 'object' && !('length' in part)) {
      styled.push({ style: { '': part.style }, class: { '': part.class } });
      continue;
    }
    const [owner, name, state = ''] = typeof part === 'string' ? [undefined, part] : part;
    if (name) tokens.push(paint.list === element.classList ? `x-${name}` : name);
    else if (owner && owner !== element) {
      styled.push({ style: { [state]: owner.getAttribute('style') ?? '' }, class: { [state]: owner.className } });
    }
    const look = owner && looks.get(owner)?.get(name);
    if (!look) continue;
    styled.push(look);
    if (!paint.tracked) track(element, paint);
  }
  let css = '';
  for (const state of STATES) {
    if (state && !paint.states[state]) continue;
    for (const look of styled) {
      if (look.class[state]) tokens.push(...splitList(look.class[state]));
      if (look.style[state]) css += `;${look.style[state]}`;
    }
  }
  // A class that the element had already is the author's, and is not ours to take away.
  const old = paint.tokens;
  for (const token of old) if (!tokens.includes(token)) paint.list.remove(token);
  paint.tokens = tokens.filter((token) =>
    paint.list.contains(token) ? old.includes(token) : paint.list.toggle(token),
  );
  if (css !== paint.css) paint.setCss((paint.css = css));
}

function paint(
  element: Element,
  parts: readonly Part[],
  states: PartStates,
  start: () => Pick<Painted, 'list' | 'setCss'>,
): void {
  const record = painted.get(element) ?? { parts, states: {}, tokens: [], css: '', ...start() };
  painted.set(element, record);
  record.parts = parts;
  Object.assign(record.states, states);
  repaint(element, record);
}

/** Styles go through the style object, which a strict content security policy allows. */
function inlineStyle(element: HTMLElement): (css: string) => void {
  let own: string | undefined;
  return (css) => {
    element.style.cssText = (own ??= element.style.cssText) + css;
    if (!css) own = undefined;
  };
}

/** Gives an element the names, classes and styles of its parts. In a shadow root, classes become part names. */
export function styleParts(
  element: HTMLElement,
  parts: readonly Part[],
  states: PartStates = {},
  shadow = false,
): void {
  paint(element, parts, states, () => ({
    list: shadow ? element.part : element.classList,
    setCss: inlineStyle(element),
  }));
}

/** Applies `rollover-style` and its kin to the element itself, leaving its `style` attribute to the author. */
export function styleHost(host: HTMLElement, states: PartStates): void {
  if (!looks.get(host)?.has('')) return;
  paint(host, [[host, '']], states, () => {
    const sheet = new CSSStyleSheet();
    host.shadowRoot?.adoptedStyleSheets.push(sheet);
    const { style } = sheet.cssRules[sheet.insertRule(':host{}')] as CSSStyleRule;
    const parsed = document.createElement('span').style;
    return {
      list: host.classList,
      setCss(css) {
        style.cssText = '';
        parsed.cssText = css;
        // Only an important rule outweighs the `style` attribute. A shorthand stays whole, for the sake of `var()`.
        style.cssText = parsed.cssText.replace(/( !important)?;( |$)/g, '!important;');
      },
    };
  });
}

class PartsDirective extends Directive {
  render(_parts: readonly Part[], _states?: PartStates, _shadow?: boolean): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, settings: Parameters<this['render']>): unknown {
    styleParts(element as HTMLElement, settings[0], settings[1], settings[2]);
    return noChange;
  }
}

/** `styleParts` for a template: `<tr ${parts([[table, 'header-row']])}>`. */
export const parts = directive(PartsDirective);

/** One part in the owner's shadow root: `<button ${part(this, 'button')}>`. */
export const part = (owner: Element, name: string, states?: PartStates): unknown =>
  parts([[owner, name]], states, true);
