import type { PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { fieldFor, type Control } from './controls.js';
import type { IconTag } from './types.js';
import { register, schedule } from './watch.js';

/**
 * Shows a field's messages by an icon on its corner, without moving anything in the page. The text appears while the
 * field has the focus or the pointer is over it. While the field is invalid, it takes the `style` and `class` of this
 * tag.
 */
export class FloatingIconMessage extends NonVisualElement implements IconTag {
  static override tag = 'x-floating-icon-message';

  /** The id or the name of the field. By default, the tag is for the field that contains or precedes it. */
  @attr.string() for?: string;

  /** Whether a message's summary shows. */
  @attr.boolean() showSummary = true;

  /** Whether a message's detail shows. */
  @attr.boolean() showDetail = true;

  /** The address of a picture to show in place of the icon. */
  @attr.string() imageUrl?: string;

  /** Hides the icon. */
  @attr.boolean() noImage = false;

  /** Leaves the field's appearance unchanged while it is invalid. */
  @attr.boolean() noStyle = false;

  /** Moves the icon along the line of text, by this many pixels. */
  @attr.number() horizontalOffset = 0;

  /** Moves the icon down by this many pixels. */
  @attr.number() verticalOffset = 0;

  constructor() {
    super();
    register('icons', this);
  }

  /** @internal */
  field(): Control | undefined {
    if (native(this.parentElement)?.localName === 'x-client-validation-support') return undefined;
    return fieldFor(this);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    schedule('changed');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-floating-icon-message': FloatingIconMessage;
  }
}
