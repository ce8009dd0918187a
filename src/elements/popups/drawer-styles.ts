import { css } from 'lit';

export const drawerStyles = css`
  dialog {
    --_forward: 1;
    max-width: 100%;
    max-height: 100%;
    margin: 0;
    &:dir(rtl) {
      --_forward: -1;
    }
  }
  dialog:is([data-placement='start'], [data-placement='end']) {
    width: var(--_size, 26rem);
    height: 100%;
  }
  dialog:is([data-placement='top'], [data-placement='bottom']) {
    width: 100%;
    height: var(--_size, fit-content);
  }
  .frame {
    --corner: 0;
    border-width: 0;
    border-radius: 0;
    @media (prefers-reduced-motion: no-preference) {
      animation: slide 0.2s ease-out;
    }
  }
  [data-placement='start'] {
    --_away: calc(-100% * var(--_forward)) 0;
    inset-inline-end: auto;
    & > .frame {
      border-inline-end-width: 1px;
    }
  }
  [data-placement='end'] {
    --_away: calc(100% * var(--_forward)) 0;
    inset-inline-start: auto;
    & > .frame {
      border-inline-start-width: 1px;
    }
  }
  [data-placement='top'] {
    --_away: 0 -100%;
    bottom: auto;
    & > .frame {
      border-bottom-width: 1px;
    }
  }
  [data-placement='bottom'] {
    --_away: 0 100%;
    top: auto;
    & > .frame {
      border-top-width: 1px;
    }
  }
  #title {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  @keyframes slide {
    from {
      translate: var(--_away);
    }
  }
`;
