import { css } from 'lit';

export const twoListStyles = css`
  :host {
    display: flex;
    width: 42em;
    container-type: inline-size;
  }
  .lists {
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
  }
  .order {
    grid-column: -2;
    flex-flow: row wrap;
    & > button {
      flex: 1;
    }
  }
  .across svg {
    flex: none;
    &:dir(rtl) {
      scale: -1 1;
    }
  }
  .across > button {
    justify-content: start;
    padding-inline-end: calc(0.9 * var(--x-spacing));
  }
  @container (width < 30em) {
    .lists {
      grid-template-columns: minmax(0, 1fr);
    }
    .across {
      display: grid;
      grid-auto-flow: column;
      grid-template: auto auto / 1fr 1fr;
      &.short {
        grid-template-rows: auto;
      }
      & > button {
        justify-content: center;
      }
      & svg {
        rotate: 90deg;
      }
      & svg:dir(rtl) {
        scale: none;
      }
    }
  }
`;
