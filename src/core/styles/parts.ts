import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { splitList } from '../dom/names.js';
import { STATES, type State } from './part-attributes.js';
import { partStyles, type PartStyle } from './part-styles.js';
import { adopt } from './styles.js';

/** The states that the owner must pass in. The others are tracked from the pointer and the focus. */
export type PartStates = Partial<Record<'selected' | 'disabled', boolean>>;

/**
 * Says how to style an element. A part is a bare name, an owner with the name of a part that its attributes style, or a
 * literal style and class.
 *
 * The name `''` stands for the owner's own `style` and `class` attributes, on a tag that only declares something. If
 * `state` is given, they apply only in that state.
 */
export type Part = string | readonly [owner: Element, name: string, state?: State] | { style?: string; class?: string };

interface AppliedParts {
  parts: readonly Part[];
  states: Partial<Record<State, boolean>>;
  list: DOMTokenList;
  tokens: string[];
  css: string;
  setCss(css: string): void;
  tracked?: boolean;
}

const appliedParts = new WeakMap<Element, AppliedParts>();

const TRACKED: [event: string, state: State, on: boolean][] = [
  ['pointerenter', 'rollover', true],
  ['pointerleave', 'rollover', false],
  ['focusin', 'focused', true],
  ['focusout', 'focused', false],
  ['pointerdown', 'pressed', true],
  ['pointerup', 'pressed', false],
  ['pointerleave', 'pressed', false],
];

function track(element: Element, applied: AppliedParts): void {
  applied.tracked = true;
  for (const [event, state, on] of TRACKED) {
    element.addEventListener(event, () => {
      applied.states[state] = on;
      restyle(element, applied);
    });
  }
}

function restyle(element: Element, applied: AppliedParts): void {
  const tokens: string[] = [];
  const styled: PartStyle[] = [];
  for (const part of applied.parts) {
    if (typeof part === 'object' && !('length' in part)) {
      styled.push({ style: { '': part.style }, class: { '': part.class } });
      continue;
    }
    const [owner, name, state = ''] = typeof part === 'string' ? [undefined, part] : part;
    if (name) tokens.push(applied.list === element.classList ? `x-${name}` : name);
    else if (owner && owner !== element) {
      styled.push({ style: { [state]: owner.getAttribute('style') ?? '' }, class: { [state]: owner.className } });
    }
    const partStyle = owner && partStyles.get(owner)?.get(name);
    if (!partStyle) continue;
    styled.push(partStyle);
    if (!applied.tracked) track(element, applied);
  }
  let css = '';
  for (const state of STATES) {
    if (state && !applied.states[state]) continue;
    for (const partStyle of styled) {
      if (partStyle.class[state]) tokens.push(...splitList(partStyle.class[state]));
      if (partStyle.style[state]) css += `;${partStyle.style[state]}`;
    }
  }
  // A class that the element already had belongs to the author. It is not recorded, so it is never removed.
  const old = applied.tokens;
  for (const token of old) if (!tokens.includes(token)) applied.list.remove(token);
  applied.tokens = tokens.filter((token) =>
    applied.list.contains(token) ? old.includes(token) : applied.list.toggle(token),
  );
  if (css === applied.css) return;
  applied.css = css;
  applied.setCss(css);
}

/** Styles an element as the given parts. `start` is called the first time, to say where classes and styles go. */
function applyParts(
  element: Element,
  parts: readonly Part[],
  states: PartStates,
  start: () => Pick<AppliedParts, 'list' | 'setCss'>,
): void {
  const record = appliedParts.get(element) ?? { parts, states: {}, tokens: [], css: '', ...start() };
  appliedParts.set(element, record);
  record.parts = parts;
  Object.assign(record.states, states);
  restyle(element, record);
}

/** Returns a setter for inline styles. It uses the `style` object, which a strict content security policy allows. */
function inlineStyle(element: HTMLElement): (css: string) => void {
  let own: string | undefined;
  return (css) => {
    own ??= element.style.cssText;
    element.style.cssText = own + css;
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
  applyParts(element, parts, states, () => ({
    list: shadow ? element.part : element.classList,
    setCss: inlineStyle(element),
  }));
}

/** Applies `rollover-style` and the other state styles to the host itself, without changing its `style` attribute. */
export function styleHost(host: HTMLElement, states: PartStates): void {
  if (!partStyles.get(host)?.has('')) return;
  applyParts(host, [[host, '']], states, () => {
    const sheet = new CSSStyleSheet();
    const { style } = sheet.cssRules[sheet.insertRule(':host{}')] as CSSStyleRule;
    const parsed = document.createElement('span').style;
    return {
      list: host.classList,
      setCss(css) {
        style.cssText = '';
        parsed.cssText = css;
        // Only an important rule overrides the `style` attribute. Shorthands are kept whole, because they may contain
        // `var()`.
        style.cssText = parsed.cssText.replace(/( !important)?;( |$)/g, '!important;');
        if (host.shadowRoot) adopt(host.shadowRoot, { styleSheet: sheet });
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

/** Applies `styleParts` in a Lit template: `<tr ${parts([[table, 'header-row']])}>`. */
export const parts = directive(PartsDirective);

/** Marks an element in the owner's shadow root as a part: `<button ${part(this, 'button')}>`. */
export const part = (owner: Element, name: string, states?: PartStates): unknown =>
  parts([[owner, name]], states, true);
