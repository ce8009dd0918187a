// The buttons below an editable table. They are in the table's shadow root.
import { css, html, nothing } from 'lit';
import { iconButton } from '../../../../core/styles/buttons.js';
import { button } from '../../../../core/styles/styles.js';
import { icon } from '../../../../core/styles/view.js';
import type { Editing } from '../editing/editing.js';
import { text } from './text.js';

const ICONS = {
  add: 'M8 3v10M3 8h10',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h3',
};

export const toolbarStyles = css`
  [part~='editing-toolbar'] {
    display: flex;
    align-items: center;
    gap: calc(0.25 * var(--x-spacing));
    > button {
      flex: none;
    }
    .add {
      ${button}
      gap: calc(0.4 * var(--x-spacing));
    }
    .undo,
    .redo {
      ${iconButton}
      &:dir(rtl) svg {
        scale: -1 1;
      }
    }
    .undo {
      margin-inline-start: auto;
    }
    @media print {
      display: none;
    }
  }
`;

export type ToolbarAction = keyof typeof ICONS;

export function toolbar(editing: Editing, run: (action: ToolbarAction) => void): unknown {
  const { host, edits, isEnabled, canAdd } = editing;
  const tool = (action: ToolbarAction, isAble: boolean): unknown => {
    const label = text(host, `row-controls.${action}`);
    const hasText = action === 'add';
    return html`<button
      type="button"
      class=${action}
      title=${hasText ? nothing : label}
      aria-label=${hasText ? nothing : label}
      aria-disabled=${!isAble}
      @click=${() => isAble && run(action)}
    >
      ${icon(ICONS[action])}${hasText ? label : nothing}
    </button>`;
  };
  return html`<div part="editing-toolbar" role="group" aria-label=${text(host, 'row-controls.label')}>
    ${host.insertable ? tool('add', canAdd) : nothing} ${editing.toolbarNote?.()}
    ${tool('undo', isEnabled && edits.canUndo)} ${tool('redo', isEnabled && edits.canRedo)}
  </div>`;
}
