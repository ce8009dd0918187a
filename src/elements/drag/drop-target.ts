import { attr } from '../../core/element/attributes.js';
import { list, string } from '../../core/element/coerce.js';
import { report } from '../../core/element/report.js';
import { REQUEST_EVENTS, Requesting, wantsRequest } from '../ajax/request-attributes.js';
import { sendFrom } from '../ajax/requesting.js';
import { DragBehavior } from './drag-behavior.js';
import { anyValue, evaluated, type Item } from './item.js';
import { targets } from './session.js';
import type { DragDetail, DropDetail } from './types.js';

const names = list(string);
const types = { ...names, read: (input: unknown) => names.read(input instanceof Set ? [...input] : input) };

/**
 * Makes an element a drop target. If `url`, `render` or `action` is set, a drop sends `dragValue` and `dropValue` by
 * Ajax.
 *
 * @fires {CustomEvent<DropDetail>} drop - Something that it accepts was dropped. Cancel it to refuse that, and send nothing.
 * @cssstate busy - A request of this element is waiting or on its way.
 */
export class DropTarget extends Requesting(DragBehavior) {
  static override tag = 'x-drop-target';
  static override events = ['drop', ...REQUEST_EVENTS];

  /** The source types that this target accepts, or `@all`. */
  @attr.custom(types) acceptedTypes: readonly string[] = [];

  /**
   * The target's value: text, JSON, an expression, or any value as a property. The default is the key of the
   * surrounding row.
   */
  @attr.custom(anyValue, { evaluated: true }) dropValue?: unknown;

  /** @internal */
  readValue(): unknown {
    return evaluated(this, 'drop-value', this.dropValue);
  }

  /** @internal */
  accepts(type?: string): boolean {
    const { acceptedTypes } = this;
    // An empty attribute is not a mistake, since a template may give some rows no types.
    if (!acceptedTypes.length && !this.matches('[accepted-types],[acceptedtypes]'))
      report(this, 'it has no accepted-types, so it takes nothing. Name the types of the sources, or @all.');
    return acceptedTypes.some((each) => each === type || each === '@all');
  }

  /**
   * Handles a drop. Returns undefined if it was refused, and otherwise a promise that resolves when its request has
   * ended.
   * @internal
   */
  receive(
    place: Item<DropTarget>,
    item: Item<Element>,
    dragged: DragDetail,
    sourceParams: [string, unknown][],
  ): Promise<unknown> | undefined {
    const detail: DropDetail = { ...dragged, dropValue: place.value, dropKey: place.key, dropElement: place.holder };
    if (!this.emit('drop', { cancelable: true, detail })) return undefined;
    if (!wantsRequest(this)) return Promise.resolve();
    const values = Object.entries({ dragValue: item.serialized, dropValue: place.serialized });
    for (const [name, serialized] of values) {
      if (!(serialized instanceof Error)) continue;
      const cause = serialized.message.split('\n')[0];
      report(this, `${name} cannot be sent as JSON (${cause}), so no request leaves. Give it a key or an id instead.`);
      return undefined;
    }
    const params = [...sourceParams, ...values.filter(([, serialized]) => serialized !== undefined)];
    return sendFrom(
      this,
      { target: place.holder, params, isGesture: true },
      { event: new CustomEvent('drop', { detail }) },
    );
  }

  protected register(): void {
    targets.schedule(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-drop-target': DropTarget;
  }
}
