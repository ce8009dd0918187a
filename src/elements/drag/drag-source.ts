import { attr } from '../../core/element/attributes.js';
import { report } from '../../core/element/report.js';
import { findById } from '../../core/template/scope.js';
import type { Param } from '../ajax/param.js';
import { DragBehavior } from './drag-behavior.js';
import { startKeyboardDrag } from './keyboard-drag.js';
import { DragIndicator } from './drag-indicator.js';
import { anyValue, evaluated } from './item.js';
import { DragSession } from './session.js';
import { sources } from './sources.js';

/**
 * Lets the user drag an element to an `x-drop-target`: by mouse, by finger after a long press, or by keyboard. Its
 * `x-param` children go with the request of the drop.
 *
 * @fires {CustomEvent<DragDetail>} dragstart - The element is being picked up. Cancel it to leave it where it is.
 * @fires {CustomEvent<DragEndDetail>} dragend - The drag is over. `detail.dropped` tells whether a target took it.
 */
export class DragSource extends DragBehavior {
  static override tag = 'x-drag-source';
  static override uses = [DragIndicator];
  static override events = ['dragstart', 'dragend'];

  /** The type of the dragged item. A target accepts it if its `accepted-types` has this type or `@all`. */
  @attr.string() type?: string;

  /**
   * The dragged value: text, JSON, an expression, or any value as a property. The default is the key of the surrounding
   * row.
   */
  @attr.custom(anyValue, { evaluated: true }) dragValue?: unknown;

  /** The id of an `x-drag-indicator` to show instead of the element's name and picture. */
  @attr.string() dragIndicator?: string;

  /** Keeps the element from being picked up. */
  @attr.boolean() disabled = false;

  /**
   * Picks the element up, for use from a button or a menu item. The user then clicks a target, or chooses one with the
   * keys.
   */
  pickUp(): void {
    sources.flush();
    const [holder] = this.holders;
    if (holder) startKeyboardDrag(DragSession.begin({ tag: this, holder }, sources));
  }

  /** @internal */
  readValue(): unknown {
    return evaluated(this, 'drag-value', this.dragValue);
  }

  /**
   * Reads the parameters now, since the source's row may be gone by the time of the drop.
   * @internal
   */
  readParams(): [string, unknown][] {
    const params = this.querySelectorAll<Param>(':scope>x-param:defined');
    return [...params].flatMap((param) => param.entries()).map(([name, read]) => [name, read()]);
  }

  /** @internal */
  findIndicator(): DragIndicator | undefined {
    const id = this.dragIndicator;
    const found = id && findById(this, id);
    if (found instanceof DragIndicator) return found;
    if (id) report(this, `no <x-drag-indicator> has the id "${id}", so the default indicator shows.`);
    return undefined;
  }

  protected register(): void {
    sources.schedule(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-drag-source': DragSource;
  }
}
