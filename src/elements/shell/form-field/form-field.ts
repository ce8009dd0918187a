import { html, nothing, type PropertyValues } from 'lit';
import { CONTROLS } from '../../../core/dom/dom.js';
import { removeStaleClones } from '../../../core/dom/host-page.js';
import { watchRerender } from '../../../core/dom/rerender.js';
import { attr } from '../../../core/element/attributes.js';
import { drawNow } from '../../../core/element/draw-now.js';
import { FacetryElement, setState } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { observeContent } from '../../../core/element/observe-content.js';
import { part } from '../../../core/styles/parts.js';
import { FieldFrame, frameStyles, type Control } from '../../validation/field-frame.js';
import { ControlLinks, hasOwnName } from './control-links.js';
import { FieldText, TEXT_ID_PREFIX } from './field-text.js';
import { formFieldStyles, SPANS } from './form-field-styles.js';

/** The attributes in the content that change the label or the mark, or that another library's morph may remove. */
const OBSERVED = ['slot', 'type', 'required', 'aria-required', 'aria-label', 'aria-labelledby', 'aria-describedby'];

/**
 * Puts a visible label, a hint and the validation messages around a field, which may be native or one of Facetry's.
 * Several controls in one tag, such as radio buttons, become a group with that label.
 *
 * @slot - The field, with its rules, and perhaps an `x-message` that holds the server's error.
 * @slot label - In place of `label`.
 * @slot hint - In place of `hint`.
 * @csspart label - The label with its mark.
 * @csspart required-mark - The asterisk after the label of a required field.
 * @csspart hint - The hint.
 * @csspart message - A message. It also has the name of its level as a part.
 * @csspart icon - The icon of a message's level.
 * @csspart summary - The summary of a message.
 * @csspart detail - The detail of a message.
 */
export class FormField extends FacetryElement {
  static override tag = 'x-form-field';
  static override parts = ['label', 'required-mark', 'hint', 'icon', 'summary', 'detail'];
  static override styles = [frameStyles, formFieldStyles];
  static override misplaced = 'x-form-field';

  /** The text above the field. It is also the field's name for screen readers and in messages. */
  @attr.string() label?: string;

  /** Help below the field. Screen readers read it as the field's description. */
  @attr.string() hint?: string;

  /**
   * Marks the field as required when only a schema or the server knows that it is. This checks nothing. A field with
   * its own `required` or an `x-validate-required` is marked anyway.
   */
  @attr.boolean() required = false;

  /** How many columns of an `x-form-layout` the field takes. It never takes more than there are. */
  @attr.number({ min: 1, integer: true }) span = 1;

  readonly #label = new FieldText(this, 'label');
  readonly #hint = new FieldText(this, 'hint');
  readonly #links = new ControlLinks(this);
  readonly #frame = new FieldFrame(this);
  #controls: Control[] = [];
  /** Whether the label names a group around the controls, since they are several or have names of their own. */
  #isGroup = false;
  #isRequired = false;

  constructor() {
    super();
    observeContent(this, OBSERVED);
    whileConnected(this, () => {
      // A re-render removes the controls' references, and may go on to focus one of them at once.
      const stop = watchRerender(this, { after: () => drawNow(this) });
      return () => {
        stop();
        this.#links.update([], () => ({}));
      };
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The field cannot take the focus until it is in a slot, and a dialog or a script may focus it at once.
    if (!this.renderRoot || this.hasUpdated) return;
    drawNow(this);
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    for (const span of SPANS) setState(this, `span-${span}`, span === Math.min(this.span, SPANS.length));
    // The first update only makes the slots. Many tags may be connecting, and the rest is cheaper after the last.
    if (!this.hasUpdated) return;
    removeStaleClones(this, `[id^=${TEXT_ID_PREFIX}]`);
    const hasNewLabel = this.#label.update(this.label);
    this.#hint.update(this.hint);

    const controls = this.#frame.controls();
    const isAlone = controls.length === 1;
    this.#controls = controls;
    this.#isGroup = controls.length > 1 || controls.some(hasOwnName);
    this.#isRequired = this.required || controls.some((control) => this.#frame.isRequired(control));
    this.#links.update(controls, (control) => ({
      labelId: hasOwnName(control) ? undefined : this.#label.id,
      hintId: isAlone ? this.#hint.id : undefined,
      required: !Reflect.get(control, 'required') && (isAlone ? this.#isRequired : this.#frame.isRequired(control)),
    }));
    if (hasNewLabel) this.#links.refresh();
  }

  protected override view(): unknown {
    const areRadios = this.#controls.every((control) => control.matches('input[type=radio]'));
    const role = this.#isGroup && this.#label.isShown ? (areRadios ? 'radiogroup' : 'group') : undefined;
    const mark = html`<span class="mark" aria-hidden="true" ${part(this, 'required-mark')}>*</span>`;
    const messages = this.#frame.messages(this.#controls);
    return html`<div
        id="label"
        class="label"
        ?hidden=${!this.#label.isShown}
        ${part(this, 'label')}
        @click=${this.#activate}
      >
        <slot name="label"></slot>${this.#isRequired ? mark : nothing}
      </div>
      <div
        class="body"
        role=${role ?? nothing}
        aria-labelledby=${role ? 'label' : nothing}
        aria-describedby=${role && this.#controls.length > 1 ? 'hint' : nothing}
        aria-required=${role === 'radiogroup' && this.#isRequired ? 'true' : nothing}
      >
        <slot></slot>
        <div id="hint" class="hint" ?hidden=${!this.#hint.isShown} ${part(this, 'hint')}><slot name="hint"></slot></div>
        <div class="lines" ?hidden=${!messages.length}>${messages}</div>
      </div>`;
  }

  /** Does what a click on a native label does. In a group it only moves the focus. */
  #activate(event: MouseEvent): void {
    if (event.defaultPrevented) return;
    const pressed = (event.target as Element).closest(`${CONTROLS},[tabindex]`);
    // A link in the label acts by itself, and so does a native label that has a control.
    if (pressed && this.contains(pressed) && !(pressed instanceof HTMLLabelElement && !pressed.control)) return;
    const enabled = this.#controls.filter((control) => !control.matches(':disabled'));
    const control = enabled.find((each) => each.matches('[type=radio]:checked')) ?? enabled[0];
    control?.focus();
    if (!this.#isGroup) control?.click();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-form-field': FormField;
  }
}
