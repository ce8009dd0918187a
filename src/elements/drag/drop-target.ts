import { attr } from '../../core/element/attributes.js';
import { list, string } from '../../core/element/coerce.js';
import { report } from '../../core/element/report.js';
import { REQUEST_EVENTS, Requesting, sendFrom, wantsRequest } from '../ajax/requesting.js';
import { Attached } from './attached.js';
import { anyValue, evaluated, type Item } from './item.js';
import { targets } from './session.js';
import type { DragDetail, DropDetail } from './types.js';

const names = list(string);
const types = { ...names, read: (input: unknown) => names.read(input instanceof Set ? [...input] : input) };

/**
 * Makes an element a place to drop on. With `url`, `render` or `action`, a drop sends `dragValue` and `dropValue` by Ajax.
 *
 * @fires {CustomEvent<DropDetail>} drop - Something that it accepts was dropped. Cancel it to refuse that, and send nothing.
 * @cssstate busy - A request of this element is waiting or on its way.
 */
export class DropTarget extends Requesting(Attached) {
  static override tag = 'x-drop-target';
  static override events = ['drop', ...REQUEST_EVENTS];

  /** The types of the sources that it takes, or `@all`. */
  @attr.custom(types) acceptedTypes: readonly string[] = [];

  /** What it stands for: text, JSON, an expression, or any value as a property. By default the key of its row. */
  @attr.custom(anyValue, { evaluated: true }) dropValue?: unknown;

  /** @internal */
  readValue(): unknown {
    return evaluated(this, 'drop-value', this.dropValue);
  }

  /** @internal */
  accepts(type?: string): boolean {
    const { acceptedTypes } = this;
    // An empty attribute is meant: a template may give some rows no types.
    if (!acceptedTypes.length && !this.matches('[accepted-types],[acceptedtypes]'))
      report(this, 'it has no accepted-types, so it takes nothing. Name the types of the sources, or @all.');
    return acceptedTypes.some((each) => each === type || each === '@all');
  }

  /**
   * Takes a drop. Gives nothing if it was refused, and else a promise for the end of its request.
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
    const values = Object.entries({ dragValue: item.wire, dropValue: place.wire });
    for (const [name, wire] of values) {
      if (!(wire instanceof Error)) continue;
      const cause = wire.message.split('\n')[0];
      report(this, `${name} cannot be sent as JSON (${cause}), so no request leaves. Give it a key or an id instead.`);
      return undefined;
    }
    const params = [...sourceParams, ...values.filter(([, wire]) => wire !== undefined)];
    return sendFrom(
      this,
      { target: place.holder, params, isGesture: true },
      { event: new CustomEvent('drop', { detail }) },
    );
  }

  protected enrol(): void {
    targets.note(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-drop-target': DropTarget;
  }
}
