import { css } from 'lit';
import { iconButton } from '../../../core/styles/buttons.js';
import { button, control } from '../../../core/styles/styles.js';

export const editorStyles = css`
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    & > * {
      grid-area: 1 / 1;
    }
  }
  .editor {
    display: flex;
    flex-direction: column;
    width: 0;
    min-width: 100%;
  }
  .actions {
    justify-content: end;
  }
  .fault {
    color: var(--x-error-color);
    font-size: 0.9em;
    text-align: center;
  }
  .spin {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: calc(0.25 * var(--x-spacing));
    & > input {
      ${control}
      width: 5em;
      padding: 0;
      font-variant-numeric: tabular-nums;
      font-weight: 600;
      text-align: center;
      &[aria-invalid] {
        border-color: var(--x-error-color);
        outline-color: var(--x-error-color);
      }
    }
  }
  .step {
    ${iconButton}
  }
  .year {
    margin-block: 0.25em 0.5em;
    &.alone {
      margin-block: auto;
    }
    & .step:dir(rtl) > svg {
      scale: -1 1;
    }
  }
  .months {
    display: grid;
    flex: auto;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: calc(0.35 * var(--x-spacing));
    & > div {
      display: grid;
      place-items: center;
    }
  }
  .clock {
    display: flex;
    flex: auto;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: calc(0.75 * var(--x-spacing));
  }
  .digits {
    display: flex;
    align-items: center;
    gap: calc(0.4 * var(--x-spacing));
    font-weight: 600;
    & .spin {
      flex-direction: column-reverse;
    }
    & .step {
      width: 100%;
    }
    & input {
      width: 2.4em;
      height: 2em;
      font-size: 1.7em;
      font-weight: 500;
    }
  }
  .periods {
    display: flex;
    gap: calc(0.25 * var(--x-spacing));
    & > button {
      ${button}
      min-width: 4em;
      &[aria-pressed='true'] {
        border-color: var(--x-accent-color);
        background-color: var(--x-select-background-color);
        color: var(--x-general-link-color);
        font-weight: 600;
        @media (forced-colors: active) {
          border: 3px solid SelectedItem;
        }
      }
    }
  }
`;
