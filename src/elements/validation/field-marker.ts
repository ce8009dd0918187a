import { css } from 'lit';
import { rootOf } from '../../core/dom/dom.js';
import { splitList } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { isOwnField } from '../../core/element/form-value.js';
import { styleParts, type Part } from '../../core/styles/parts.js';
import { adopt } from '../../core/styles/styles.js';
import { controlsOf, type Control } from './controls.js';

/** An outline marks the field, because a border would change the size of a native control. */
const styles = css`
  :is(input, select, textarea):where(.x-invalid) {
    outline: 1px solid var(--x-error-color);
    outline-offset: -1px;
    &:focus-visible {
      outline-width: 2px;
    }
  }
  .x-checking {
    cursor: progress;
  }
`;

let descriptions = 0;

export interface MarkerState {
  /** The text of the messages, for a screen reader. */
  description: string;
  invalid: boolean;
  /** Whether an invalid field gets the built-in style. */
  styled: boolean;
  /** Whether a server is checking the field. */
  checking: boolean;
  /** A tag whose `style` and `class` the field takes while it is invalid. */
  styler?: Element;
}

/** Marks a field's own element with its validation state: classes, styles and ARIA attributes. */
export class FieldMarker {
  readonly #field: Control;
  /**
   * A hidden copy of the messages describes the field. The visible messages cannot, since they may be in a shadow root,
   * in a list with others, or shown only on hover.
   */
  readonly #description = markGenerated(
    Object.assign(document.createElement('span'), { id: `x-description-${++descriptions}`, hidden: true }),
  );
  #undo: (() => void)[] = [];
  #applied?: string;

  constructor(field: Control) {
    this.#field = field;
  }

  /** Returns whether the marker has changed. */
  apply(state: MarkerState): boolean {
    const { description, invalid, styled, checking, styler } = state;
    const key = JSON.stringify([
      description,
      invalid,
      styled,
      checking,
      styler?.getAttribute('style'),
      styler?.className,
    ]);
    if (key === this.#applied && this.#description.isConnected) return false;
    this.remove();
    this.#applied = key;
    const root = rootOf(this.#field);
    adopt(root, styles);
    this.#description.textContent = description;
    (root instanceof Document ? native(root).body : root).append(this.#description);
    const parts: Part[] = [...(invalid && styled ? ['invalid'] : []), ...(checking ? ['checking'] : [])];
    if (invalid && styler) parts.push([styler, '']);
    for (const field of controlsOf(this.#field)) {
      this.#keep(field, 'class', 'style');
      styleParts(field, parts);
      this.#undo.push(() => styleParts(field, []));
      if (isOwnField(field)) {
        field.present([this.#description], invalid, styled);
        this.#undo.push(() => field.present());
      } else this.#describe(field, invalid);
    }
    return true;
  }

  /** Restores the field's attributes to what the author wrote. */
  remove(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
    this.#description.remove();
    this.#applied = undefined;
  }

  #describe(field: Control, invalid: boolean): void {
    const { id } = this.#description;
    const others = (): string[] =>
      splitList(field.getAttribute('aria-describedby') ?? '').filter((each) => each !== id);
    const { ariaInvalid } = field;
    this.#keep(field, 'aria-describedby');
    field.setAttribute('aria-describedby', [id, ...others()].join(' '));
    if (invalid) field.ariaInvalid = 'true';
    this.#undo.push(() => {
      field.setAttribute('aria-describedby', others().join(' '));
      if (invalid) field.ariaInvalid = ariaInvalid;
    });
  }

  /** Arranges for attributes that the field did not have to be removed again, if they end up empty. */
  #keep(field: Control, ...names: string[]): void {
    for (const name of names)
      if (!field.hasAttribute(name)) this.#undo.push(() => field.getAttribute(name) || field.removeAttribute(name));
  }
}
