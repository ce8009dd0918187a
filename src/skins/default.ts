import { css } from 'lit';

/**
 * The default skin. `light-dark()` is resolved where a token is used, so each element follows the `color-scheme`
 * around it. The density is apart, so that a skin inside another keeps it. Any rule of the page outweighs the layer.
 */
export const defaultSkin = css`
  @layer facetry {
    :where(:root) {
      --x-spacing: 1em;
      --x-table-cell-padding: 0.65em 1em;
      --x-control-height: 2.3em;
      @media (pointer: coarse) {
        --x-control-height: 2.9em;
      }
    }
    :where(:root, [data-skin]) {
      --x-general-size-font: 0.875rem;
      --x-general-background-color: light-dark(#fff, #16181d);
      --x-general-text-color: light-dark(#1b1f27, #e7e9ee);
      --x-general-link-color: light-dark(#3b4fd8, #9db0ff);
      --x-muted-text-color: light-dark(#5d6575, #9ca3b2);
      --x-header-background-color: light-dark(#f7f8fa, #1c1f26);
      --x-additional-background-color: light-dark(#f7f8fa, #1c1f26);
      --x-header-text-color: light-dark(#464d5b, #b9bfcc);
      --x-hover-background-color: light-dark(#f3f5f8, #22262e);
      --x-select-background-color: light-dark(#edf0ff, #222947);
      --x-accent-color: light-dark(#4559e6, #8fa2ff);
      --x-accent-text-color: light-dark(#fff, #11131a);
      --x-caution-color: light-dark(#8a5a00, #f0c060);
      --x-mask-color: light-dark(#1b1f2759, #000a);
      --x-error-color: light-dark(#c22835, #ff8f96);
      --x-panel-border-color: light-dark(#dfe2e8, #30353f);
      --x-panel-border-radius: 10px;
      --x-table-border-color: light-dark(#eceef2, #252932);
      --x-control-background-color: light-dark(#fff, #121418);
      --x-control-text-color: light-dark(#1b1f27, #e7e9ee);
      --x-control-border-color: light-dark(#8c93a1, #667085);
      --x-control-border-radius: 6px;
      --x-focus-ring: 2px solid var(--x-accent-color);
      --x-popup-shadow: 0 8px 28px light-dark(#1b1f2724, #0009);
    }
  }
`;
