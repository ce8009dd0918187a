import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { CONTROLS } from '../../../core/dom/dom.js';
import { native } from '../../../core/dom/native.js';
import { part } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';

/** A checkbox or a radio button with its label. */
export interface Tick {
  type: 'checkbox' | 'radio';
  checked: boolean;
  mixed?: boolean;
  disabled: boolean;
  readonly: boolean;
  /** Whether this input takes the focus when the field is focused. */
  main: boolean;
  label: unknown;
  /** The slot whose content shows in place of the box. */
  slot?: string;
  /** Is called when the user toggles the input. */
  press(): void;
}

const stop = (event: Event): void => event.stopPropagation();

/** The browser follows a click on a label with a click on its input. The page must get only one of the two. */
function hideLabelClick(event: Event): void {
  const control = event.composedPath().find((each) => each instanceof Element && native(each).matches(CONTROLS));
  if (control === event.currentTarget) event.stopPropagation();
}

/**
 * Draws a checkbox or a radio button. An invisible native input provides the keys, the role and submitting by Enter.
 */
export function tickView(field: Element, tick: Tick): unknown {
  const { type, checked, mixed = false, disabled, readonly } = tick;
  const states = { selected: checked, disabled };
  const box = html`<span class="drawn" ${part(field, 'box', states)}
    >${type === 'radio' ? nothing : icon(mixed ? 'M4.5 8h7' : 'm4 8.3 2.8 2.8L12 5.3')}</span
  >`;
  return html`<label class="tick ${type}" @click=${hideLabelClick} ${part(field, 'item', states)}>
    <span class="mark">
      <input
        class=${tick.main ? 'control' : ''}
        type=${type}
        name=${type === 'radio' ? 'choice' : nothing}
        aria-readonly=${(readonly && type === 'checkbox') || nothing}
        .checked=${live(checked)}
        .indeterminate=${live(mixed)}
        ?disabled=${disabled}
        @click=${(event: Event) => readonly && event.preventDefault()}
        @input=${stop}
        @change=${tick.press}
      />${tick.slot ? html`<slot name=${tick.slot}>${box}</slot>` : box}
    </span>
    ${tick.label}
  </label>`;
}

export const tickStyles = css`
  .tick {
    /* A text field's border colour is too faint for a small box that is otherwise empty. */
    --edge: color-mix(in srgb, var(--x-muted-text-color) 80%, var(--x-control-background-color));
    --fill: var(--x-accent-color);
    display: flex;
    align-items: start;
    gap: calc(0.55 * var(--x-spacing));
    width: fit-content;
    padding-block: max(12px - 0.5lh, 0.15 * var(--x-spacing));
    line-height: 1.45;
    overflow-wrap: anywhere;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
    @media (pointer: coarse) {
      padding-block: calc((var(--x-control-height) - 1lh) / 2);
    }
    &:hover {
      --edge: var(--x-general-text-color);
    }
    &:has(:disabled) {
      cursor: not-allowed;
    }
  }
  :host(:enabled) .tick:has(:disabled) {
    opacity: 0.5;
  }
  :host([readonly]) .tick {
    --fill: var(--x-muted-text-color);
    cursor: default;
  }
  :host(:state(user-invalid)) .tick {
    --edge: var(--x-error-color);
    --fill: var(--x-error-color);
  }
  .mark {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    min-height: 1lh;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: inherit;
  }
  .drawn {
    display: grid;
    place-content: center;
    width: round(1.15em, 2px);
    height: round(1.15em, 2px);
    border: 1px solid var(--edge);
    border-radius: calc(var(--x-control-border-radius) * 0.67);
    background: var(--x-control-background-color);
    color: var(--x-accent-text-color);
    & path {
      stroke-width: 2;
    }
  }
  .radio .drawn {
    border-radius: 50%;
    &::before {
      content: '';
      border: round(0.22em, 1px) solid;
      border-radius: 50%;
    }
  }
  .mark:has(:checked, [type='checkbox']:indeterminate) .drawn {
    border-color: var(--fill);
    background: var(--fill);
  }
  .mark:not(:has(:checked, [type='checkbox']:indeterminate)) .drawn {
    & svg,
    &::before {
      visibility: hidden;
    }
  }
  :focus-visible ~ .drawn,
  :focus-visible ~ slot .drawn,
  :focus-visible ~ ::slotted(*) {
    outline: var(--x-focus-ring);
    outline-offset: 2px;
  }
`;
