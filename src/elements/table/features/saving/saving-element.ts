import { css, html, type PropertyValues } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { internalsOf } from '../../../../core/element/element.js';
import { dropFalseFlag, type FieldRule, type OwnField } from '../../../../core/element/form-value.js';
import { visuallyHidden } from '../../../../core/styles/visually-hidden.js';
import { DeclarationElement } from '../../api/feature-element.js';
import type { Saving } from './saving.js';

/** The part of `x-cell-editing` that says where the edits are saved, and that makes the tag a field of its form. */
export abstract class SavingElement extends DeclarationElement implements OwnField {
  static formAssociated = true;
  static override styles = css`
    :host {
      display: contents !important;
    }
    .anchor {
      ${visuallyHidden}
    }
  `;

  /** Submits `changes` with the form, as JSON in one field of this name. */
  @attr.string() name?: string;

  /** Submits the rows with the form, in a field for each cell that is named like `lines-{index}-{field}`. */
  @attr.string() fieldName?: string;

  /** Leaves the rows without changes out of the fields that `field-name` submits. */
  @attr.boolean() changedOnly = false;

  /** The address that the changes are posted to as JSON, whenever the user leaves a changed row. */
  @attr.string() url?: string;

  /** The field that holds a row's version. It is sent with each changed or removed row, for the server to compare. */
  @attr.string() versionField?: string;

  /** @internal */
  whenChanged?: () => void;
  /** @internal The name by which a validation message refers to the invalid cell. */
  label?: string;
  /** @internal */
  protected saving?: Saving;

  #cellError = '';
  #customError = '';

  /** The form that the edits are submitted with. */
  get form(): HTMLFormElement | null {
    return internalsOf(this).form;
  }

  /** The tag is invalid while any cell is, on screen or not. */
  get validity(): ValidityState {
    return internalsOf(this).validity;
  }

  /** The message of the first invalid cell. */
  get validationMessage(): string {
    return internalsOf(this).validationMessage;
  }

  /** Whether the form checks the cells. */
  get willValidate(): boolean {
    return internalsOf(this).willValidate;
  }

  /** @internal */
  get valueSettled(): Promise<boolean> | undefined {
    return this.saving?.settled;
  }

  /** Returns whether the cells let the form be submitted. */
  checkValidity(): boolean {
    return internalsOf(this).checkValidity();
  }

  /** Does the same, and takes the user to an invalid cell. */
  reportValidity(): boolean {
    return internalsOf(this).reportValidity();
  }

  /** Blocks the form with a message of the page's own, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.#publishValidity();
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    this.#anchor?.focus(options);
  }

  /** @internal */
  setCellError(message: string, label?: string): void {
    this.label = label;
    if (message === this.#cellError) return;
    this.#cellError = message;
    this.#publishValidity();
    setTimeout(() => this.whenChanged?.());
  }

  /** @internal The edits do not depend on the tag's markup. */
  patchState(_rule: FieldRule, patchMarkup: () => void): void {
    patchMarkup();
  }

  /** @internal The cells show their own messages. */
  present(): void {}

  /** @internal */
  formResetCallback(): void {
    this.saving?.revert();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.grid?.invalidate('columns');
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    dropFalseFlag(this, name, value);
  }

  /** The browser can only report an invalid field that takes the focus. This node does, and passes it on to the cell. */
  protected override view(): unknown {
    return html`<span class="anchor" tabindex="-1" @focus=${() => this.saving?.guard?.reveal()}></span>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.saving?.update();
    this.#publishValidity();
  }

  get #anchor(): HTMLElement | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('.anchor') ?? undefined;
  }

  #publishValidity(): void {
    const flags = { badInput: !!this.#cellError, customError: !!this.#customError };
    internalsOf(this).setValidity(flags, this.#customError || this.#cellError, this.#anchor);
  }
}
