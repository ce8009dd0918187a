import { css } from 'lit';
import { appear, appearStyles } from '../../core/overlay/motion.js';
import { primary } from '../../core/styles/buttons.js';
import { selectArrow } from '../../core/styles/native-select.js';
import { button, control, floating } from '../../core/styles/styles.js';

export const editorStyles = css`
  ${appearStyles}
  .editor {
    ${floating}
    ${appear}
    width: min(23em, 100vw - 16px);
    padding: var(--x-spacing);
    outline: none;
    form {
      display: grid;
      gap: calc(0.7 * var(--x-spacing));
      margin: 0;
    }
    .heading {
      font-size: 1.1em;
      font-weight: 600;
    }
    label,
    .when {
      display: grid;
      gap: calc(0.25 * var(--x-spacing)) calc(0.5 * var(--x-spacing));
      > span {
        color: var(--x-muted-text-color);
        font-size: 0.9em;
        font-weight: 500;
      }
    }
    .when {
      grid-template-columns: 3fr 2fr;
      > :not(input) {
        grid-column: 1 / -1;
      }
    }
    input,
    select,
    textarea {
      ${control}
      width: 100%;
      min-width: 0;
      &[aria-invalid='true'] {
        border-color: var(--x-error-color);
        outline-color: var(--x-error-color);
      }
    }
    select {
      ${selectArrow}
    }
    textarea {
      height: auto;
      padding-block: calc(0.4 * var(--x-spacing));
      resize: vertical;
    }
    .fault {
      color: var(--x-error-color);
      font-size: 0.9em;
      &:empty {
        margin-top: -0.28em;
      }
    }
    .problem {
      padding: calc(0.55 * var(--x-spacing)) calc(0.7 * var(--x-spacing));
      border-radius: var(--x-control-border-radius);
      background: color-mix(in srgb, var(--x-error-color) 10%, transparent);
    }
    .actions {
      display: flex;
      flex-wrap: wrap;
      justify-content: end;
      gap: calc(0.5 * var(--x-spacing));
      margin-top: 0.2em;
    }
    .delete,
    .cancel,
    .save {
      ${button}
      gap: calc(0.4 * var(--x-spacing));
      padding: 0 calc(0.9 * var(--x-spacing));
    }
    .delete {
      margin-inline-end: auto;
      color: var(--x-error-color);
    }
    .save {
      ${primary}
    }
  }
`;
