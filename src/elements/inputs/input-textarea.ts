import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { originalTextOf } from '../../core/dom/translation.js';
import { attr } from '../../core/element/attributes.js';
import { observeOwnText } from '../../core/element/observe-content.js';
import { part } from '../../core/styles/parts.js';
import { PlainText } from './plain-text.js';
import { boxStyles, fieldStyles } from './styles.js';
import type { InputAttributes } from './typed-field.js';

const styles = css`
  :host {
    vertical-align: top;
  }
  .box {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    height: auto;
  }
  .typed,
  .twin {
    grid-area: 1 / 1;
    padding: calc(0.45 * var(--x-spacing)) calc(0.625 * var(--x-spacing));
    line-height: 1.45;
    resize: vertical;
  }
  .twin {
    width: 0;
    min-width: 100%;
    overflow-wrap: break-word;
    white-space: pre-wrap;
    visibility: hidden;
    & + .typed {
      overflow: hidden;
      resize: none;
    }
  }
`;

/**
 * A field for several lines of text. Without `value`, the tag's own text is the initial value, as in a `<textarea>`.
 */
export class InputTextarea extends PlainText {
  static override tag = 'x-input-textarea';
  static override styles = [fieldStyles, boxStyles, styles];

  /** The height of the field, in lines. */
  @attr.number({ min: 1, integer: true }) rows = 3;

  /** The width of the field, in characters. */
  @attr.number({ min: 1, integer: true }) cols?: number;

  /** Makes the field grow with its text. `rows` is then the minimum height. */
  @attr.boolean() autoGrowing = false;

  constructor() {
    super();
    observeOwnText(this, () => this.followMarkup());
  }

  protected override declaredValue(): unknown {
    const own = [...this.childNodes]
      .map((node) => (node instanceof Text || node instanceof HTMLFontElement ? originalTextOf(node) : ''))
      .join('');
    // The whitespace around a child tag does not count as a value.
    return super.declaredValue() ?? (own.trim() ? own.replace(/^\n/, '') : null);
  }

  protected override format(value: string): string {
    return value.replace(/\r\n?/g, '\n');
  }

  protected override inputAttributes(): InputAttributes {
    return { ...super.inputAttributes(), rows: this.rows, cols: this.cols };
  }

  protected override inputView(): unknown {
    // A hidden copy of the text gives the box its height.
    const sizer = this.autoGrowing ? html`<div class="twin">${`${this.shownText} `}</div>` : nothing;
    return html`${sizer}<textarea
        class="control typed"
        .value=${live(this.shownText)}
        ?disabled=${this.isDisabled}
        placeholder=${this.promptText ?? nothing}
        ${part(this, 'input', { disabled: this.isDisabled })}
        @input=${this.typing}
        @change=${this.finishTyping}
      ></textarea>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-input-textarea': InputTextarea;
  }
}
