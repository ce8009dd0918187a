import { css } from 'lit';
import { rootOf } from '../../core/dom/dom.js';
import { splitList } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { isOwnField } from '../../core/element/form-value.js';
import { styleParts, type Part } from '../../core/styles/parts.js';
import { adopt } from '../../core/styles/styles.js';
import { membersOf, type Control } from './controls.js';

/** An outline changes no size, as a border would on a native control. */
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

export interface Look {
  /** The messages, for a screen reader. */
  description: string;
  invalid: boolean;
  /** It has the built-in look of an invalid field. */
  styled: boolean;
  /** The server is being asked about it. */
  checking: boolean;
  /** A tag whose `style` and `class` it takes while it is invalid. */
  styler?: Element;
}

/** What a field itself shows and tells of its messages. */
export class Mark {
  readonly #field: Control;
  /** Messages may show in a shadow root, in a list with others, or only under the pointer, so the field is described by a copy. */
  readonly #description = markGenerated(
    Object.assign(document.createElement('span'), { id: `x-description-${++descriptions}`, hidden: true }),
  );
  #undo: (() => void)[] = [];
  #applied?: string;

  constructor(field: Control) {
    this.#field = field;
  }

  apply(look: Look): void {
    const { description, invalid, styled, checking, styler } = look;
    const key = JSON.stringify([
      description,
      invalid,
      styled,
      checking,
      styler?.getAttribute('style'),
      styler?.className,
    ]);
    if (key === this.#applied && this.#description.isConnected) return;
    this.lift();
    this.#applied = key;
    const root = rootOf(this.#field);
    adopt(root, styles);
    this.#description.textContent = description;
    (root instanceof Document ? native(root).body : root).append(this.#description);
    const parts: Part[] = [...(invalid && styled ? ['invalid'] : []), ...(checking ? ['checking'] : [])];
    if (invalid && styler) parts.push([styler, '']);
    for (const field of membersOf(this.#field)) {
      this.#keep(field, 'class', 'style');
      styleParts(field, parts);
      this.#undo.push(() => styleParts(field, []));
      if (isOwnField(field)) {
        field.present([this.#description], invalid, styled);
        this.#undo.push(() => field.present());
      } else this.#describe(field, invalid);
    }
  }

  /** Leaves the field as its author wrote it. */
  lift(): void {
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

  /** Has attributes that the field lacks removed again, once they are empty. */
  #keep(field: Control, ...names: string[]): void {
    for (const name of names)
      if (!field.hasAttribute(name)) this.#undo.push(() => field.getAttribute(name) || field.removeAttribute(name));
  }
}
