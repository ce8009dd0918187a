import { css, type CSSResultGroup } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { CollapsiblePanel } from './collapsible-panel.js';

/** For each direction, the icon while it is closed and while it is open. */
const ICONS = {
  down: ['chevron', 'chevron-down'],
  up: ['chevron', 'chevron-up'],
  right: ['chevron', 'chevron-left'],
  left: ['chevron-left', 'chevron'],
} as const;

/** A collapsible panel that opens in any direction, and whose header may hold controls of its own. */
export class FoldingPanel extends CollapsiblePanel {
  static override tag = 'x-folding-panel';
  static override styles: CSSResultGroup = [
    CollapsiblePanel.styles,
    css`
      .frame:not(.down) {
        & > .header.header + .body {
          border: 0 solid var(--x-panel-border-color);
        }
        & > .header:focus-visible {
          border-radius: var(--corner);
        }
      }
      .frame.up {
        flex-direction: column-reverse;
        & > .header.header + .body {
          border-bottom-width: 1px;
        }
      }
      .frame.right {
        flex-direction: row;
        & > .header.header + .body {
          border-inline-start-width: 1px;
        }
      }
      .frame.left {
        flex-direction: row-reverse;
        margin-inline-start: auto;
        & > .header.header + .body {
          border-inline-end-width: 1px;
        }
      }
      :is(.left, .right) {
        &:has(> [hidden]) {
          width: fit-content;
        }
        & > .header {
          flex-direction: column;
          padding: var(--x-spacing) calc(0.65 * var(--x-spacing));
        }
        & .toggle {
          margin: -0.3em;
        }
        & .caption {
          flex: none;
          writing-mode: vertical-rl;
        }
      }
    `,
  ];

  /** The direction in which the content opens from the header. `left` and `right` swap in right-to-left text. */
  @attr.oneOf(['down', 'up', 'left', 'right']) foldingDirection: 'down' | 'up' | 'left' | 'right' = 'down';

  /** If false, only the icon opens and closes the panel, so the header may contain links and buttons. */
  @attr.boolean() toggleOnCaptionClick = true;

  protected override get headerToggles(): boolean {
    return this.toggleOnCaptionClick;
  }

  protected override get ownIcon(): string {
    return ICONS[this.foldingDirection][this.expanded ? 1 : 0];
  }

  protected override get layout(): string {
    return this.foldingDirection;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-folding-panel': FoldingPanel;
  }
}
