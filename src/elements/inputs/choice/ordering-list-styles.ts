import { css } from 'lit';

export const orderingListStyles = css`
  :host {
    width: 22em;
    vertical-align: top;
  }
  .lists {
    grid-template-columns: minmax(0, 1fr) auto;
    column-gap: calc(0.5 * var(--x-spacing));
  }
  .side {
    align-self: start;
  }
  :host([readonly]) .side {
    background-color: var(--x-additional-background-color);
  }
  .buttons {
    justify-content: start;
    & > button {
      justify-content: start;
    }
    & > button[title] {
      justify-content: center;
      min-width: var(--x-control-height);
      padding: 0;
    }
  }
  .list:has(.grip) .option {
    padding-inline-start: var(--row);
  }
  .grip {
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    display: grid;
    place-items: center;
    width: var(--row);
    color: var(--x-muted-text-color);
    cursor: grab;
    touch-action: none;
    & > svg {
      stroke-width: 2.2;
    }
  }
  .dragging {
    & * {
      cursor: grabbing;
    }
    & .option[aria-selected='true'] {
      color: var(--x-muted-text-color);
    }
  }
  .drop-above::before,
  .drop-below::before {
    content: '';
    position: absolute;
    z-index: 1;
    inset: auto 0 -1px;
    border-top: 2px solid var(--x-accent-color);
  }
  .drop-above::before {
    inset-block: -1px auto;
  }
`;
