// The looks that follow the pointer and the focus. Only a page with `rollover-style` or its kin fetches this.
import { paint, repaint, type Painted, type PartStates, type State } from './parts.js';

const TRACKED: [event: string, state: State, on: boolean][] = [
  ['pointerenter', 'rollover', true],
  ['pointerleave', 'rollover', false],
  ['focusin', 'focused', true],
  ['focusout', 'focused', false],
  ['pointerdown', 'pressed', true],
  ['pointerup', 'pressed', false],
  ['pointerleave', 'pressed', false],
];

/** Repaints an element as the pointer and the focus come and go. */
export function track(element: Element, record: Painted): void {
  Object.assign(record.states, { rollover: element.matches(':hover'), focused: element.matches(':focus-within') });
  repaint(element, record);
  for (const [event, state, on] of TRACKED) {
    element.addEventListener(event, () => {
      record.states[state] = on;
      repaint(element, record);
    });
  }
}

/** Paints an element's own states through its shadow root. */
export function paintHost(host: HTMLElement, states: PartStates): void {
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
