import { html, nothing, type ReactiveElement } from 'lit';
import type { EditorState } from 'prosemirror-state';
import { isInTable } from 'prosemirror-tables';
import { rove } from '../../../core/input/roving.js';
import { part } from '../../../core/styles/parts.js';
import { icon } from './icons.js';
import { text } from './text.js';
import { TABLE_TOOLS, toolGroups, type ToolName } from './tool-names.js';
import { TOOLS } from './tools.js';

/** What the toolbar needs from its field. */
export interface ToolbarHooks {
  use(name: ToolName): void;
  focusText(): void;
}

/** Spells a shortcut as `aria-keyshortcuts` wants it, as in `Control+Shift+X`. */
function shortcutOf(key: string): string {
  const modifier = /Mac|iP(hone|ad)/.test(navigator.platform) ? 'Meta' : 'Control';
  return key
    .replace('Mod', modifier)
    .replaceAll('-', '+')
    .replace(/.$/, (last) => last.toUpperCase());
}

/** Draws the editor's buttons, which are one stop for Tab. */
export class EditorToolbar {
  readonly #host: ReactiveElement;
  readonly #hooks: ToolbarHooks;
  /** The button that had the focus last. */
  #current?: ToolName;

  constructor(host: ReactiveElement, hooks: ToolbarHooks) {
    this.#host = host;
    this.#hooks = hooks;
  }

  focus(): void {
    this.#host.renderRoot.querySelector<HTMLElement>('.toolbar [tabindex="0"]')?.focus();
  }

  view(names: readonly string[], state: EditorState, isLocked: boolean): unknown {
    const groups = toolGroups(names);
    if (!groups.length) return nothing;
    const tableTools = !isLocked && groups.flat().includes('table') && isInTable(state) ? TABLE_TOOLS : [];
    const shown = [...groups.flat(), ...tableTools];
    const stop = shown.find((name) => name === this.#current) ?? shown[0];
    const button = (name: ToolName): unknown => this.#button(name, state, isLocked, name === stop);
    return html`<div
      class="toolbar"
      role="toolbar"
      aria-label=${text(this.#host, 'editor.toolbar')}
      aria-controls="text"
      ${part(this.#host, 'toolbar')}
      @keydown=${this.#onKey}
      @mousedown=${this.#keepSelection}
    >
      <div class="groups">${groups.map((group) => html`<div class="group">${group.map(button)}</div>`)}</div>
      ${tableTools.length ? html`<div class="table-tools">${tableTools.map(button)}</div>` : nothing}
    </div>`;
  }

  #button(name: ToolName, state: EditorState, isLocked: boolean, isStop: boolean): unknown {
    const { command, key, isOn } = TOOLS[name];
    const label = text(this.#host, `editor.${name}`);
    const shortcut = key && shortcutOf(key);
    const isAvailable = !command || command(state);
    const isPressed = isOn && !isLocked && isOn(state);
    return html`<button
      type="button"
      data-tool=${name}
      tabindex=${isStop ? 0 : -1}
      title=${shortcut ? `${label} (${shortcut.replace('Control', 'Ctrl').replace('Meta+', '⌘')})` : label}
      aria-label=${label}
      aria-keyshortcuts=${shortcut ?? nothing}
      aria-pressed=${isPressed ?? nothing}
      aria-haspopup=${command ? nothing : 'dialog'}
      aria-disabled=${isAvailable ? nothing : 'true'}
      ?disabled=${isLocked}
      ${part(this.#host, 'button', { selected: isPressed, disabled: isLocked || !isAvailable })}
      @focus=${() => this.#setCurrent(name)}
      @click=${() => isAvailable && this.#hooks.use(name)}
    >
      ${icon(name)}
    </button>`;
  }

  #setCurrent(name: ToolName): void {
    this.#current = name;
    this.#host.requestUpdate();
  }

  /** A press must not take the focus from the text, where the selection would no longer show. */
  readonly #keepSelection = (event: Event): void => event.preventDefault();

  readonly #onKey = (event: KeyboardEvent): void => {
    const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
    const next = rove(event, buttons, event.target as HTMLButtonElement, 'horizontal');
    if (next) next.focus();
    else if (event.key === 'Escape') this.#hooks.focusText();
    else return;
    event.preventDefault();
  };
}
