import { attr } from '../../core/attributes.js';
import type { Class, FacetryElement } from '../../core/element.js';
import { switchType, type SwitchType } from '../ajax/switching.js';

/** What an element has by changing in one of the four modes. */
export interface Switchable {
  /**
   * What a change involves: `client` only the browser, `ajax` a request each time, `ajax-lazy` a request the first time,
   * and `server` a submit of the form. By default `client`, or `ajax` given `url`, `render`, `action` or `src`.
   */
  switchType?: SwitchType;
  /** The same as `switch-type`. */
  mode?: SwitchType;
}

/** Gives an element `switch-type`, under all its names. */
export function Switching<Base extends Class<FacetryElement>>(base: Base): Base & Class<Switchable> {
  abstract class SwitchingElement extends base implements Switchable {
    @attr.custom(switchType, { alias: 'loading-mode' }) switchType?: SwitchType;

    @attr.custom(switchType)
    get mode(): SwitchType | undefined {
      return this.switchType;
    }
    set mode(value: SwitchType | undefined) {
      this.switchType = value;
    }
  }
  return SwitchingElement;
}
