import { css } from 'lit';
import { primary } from '../../core/buttons.js';
import { button, control, floating } from '../../core/styles.js';

export const editorStyles = css`
  .editor {
    ${floating}
    width: min(23em, 100vw - 16px);
    padding: 1em;
    outline: none;
    form {
      display: grid;
      gap: 0.7em;
      margin: 0;
    }
    .heading {
      font-size: 1.1em;
      font-weight: 600;
    }
    label,
    .when {
      display: grid;
      gap: 0.25em 0.5em;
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
    textarea {
      height: auto;
      padding-block: 0.4em;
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
      padding: 0.55em 0.7em;
      border-radius: var(--x-control-border-radius);
      background: color-mix(in srgb, var(--x-error-color) 10%, transparent);
    }
    .actions {
      display: flex;
      flex-wrap: wrap;
      justify-content: end;
      gap: 0.5em;
      margin-top: 0.2em;
    }
    .delete,
    .cancel,
    .save {
      ${button}
      gap: 0.4em;
      padding: 0 0.9em;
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
