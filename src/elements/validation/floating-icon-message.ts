import type { PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { fieldFor, type Control } from './controls.js';
import { icons, type IconTag } from './members.js';
import { enrol, schedule } from './watch.js';

/**
 * Shows a field's messages by an icon on its corner, which moves nothing in the page. The words show while the field has
 * the focus or the pointer. The `style` and `class` of this tag go to the field while that is invalid.
 */
export class FloatingIconMessage extends NonVisualElement implements IconTag {
  static override tag = 'x-floating-icon-message';

  /** The id or the name of its field. Without it, the field that it stands in or after. */
  @attr.string() for?: string;

  /** Whether a message's summary shows. */
  @attr.boolean() showSummary = true;

  /** Whether a message's detail shows. */
  @attr.boolean() showDetail = true;

  /** The address of a picture to show in place of the icon. */
  @attr.string() imageUrl?: string;

  /** Shows no icon. */
  @attr.boolean() noImage = false;

  /** Leaves the look of the field as it is. */
  @attr.boolean() noStyle = false;

  /** Pixels to move the icon along the line of text. */
  @attr.number() horizontalOffset = 0;

  /** Pixels to move the icon down. */
  @attr.number() verticalOffset = 0;

  constructor() {
    super();
    enrol<IconTag>(icons, this);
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
