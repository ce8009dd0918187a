import { keydownHandler } from 'prosemirror-keymap';
import type { Command, Transaction } from 'prosemirror-state';
import { EditorView, type DirectEditorProps } from 'prosemirror-view';
import type { Content } from './content.js';
import { MAX_CHARACTERS } from './limits.js';
import { pasteProps } from './paste.js';
import { TOOLS } from './tools.js';

/** What the surface needs from its field. */
export interface SurfaceHooks {
  /** Runs a change of the document that the user has made. */
  edit(change: () => void): void;
  /** Is called when the selection or the note about a paste has changed. */
  redraw(): void;
  openLinkPopup(): void;
  focusToolbar(): void;
}

export type Access = 'editable' | 'readonly' | 'disabled';

/** Links without an address, which the keyboard does not stop at. */
const DEAD_LINKS = { link: () => ({ dom: document.createElement('a') }) };

/** The engine would use up Escape and Control+Enter, which belong to a dialog or a hot key around the field. */
const isForPage = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  key === 'Escape' || (key === 'Enter' && (ctrlKey || metaKey));

/** The area that the user types in. It shows a `Content`, and changes it. */
export class Surface {
  readonly #content: Content;
  readonly #hooks: SurfaceHooks;
  #view?: EditorView;
  #access?: Access;

  constructor(content: Content, hooks: SurfaceHooks) {
    this.#content = content;
    this.#hooks = hooks;
  }

  /** Brings the view up to date with the content. The first call starts it in `mount`. */
  draw(mount: HTMLElement, access: Access): void {
    const { state } = this.#content;
    const view = this.#view;
    if (!view) this.#view = new EditorView({ mount }, this.#props(access));
    else if (access !== this.#access) view.update(this.#props(access));
    else if (view.state !== state) view.updateState(state);
    this.#access = access;
  }

  /** Call this when the field may have moved to another document. */
  moved(): void {
    this.#view?.updateRoot();
  }

  /** Ends the view's listeners. The content stays. */
  stop(): void {
    this.#view?.destroy();
    this.#view = undefined;
  }

  /** Gives the text the focus, with its selection as it was. */
  focus(): void {
    if (this.#view?.editable) this.#view.focus();
  }

  run(command: Command): void {
    const view = this.#view;
    if (!view?.editable) return;
    view.focus();
    command(view.state, view.dispatch, view);
  }

  /** Returns where the selection starts on the screen. */
  caretRect(): DOMRect {
    if (!this.#view) return new DOMRect();
    const { left, top, bottom } = this.#view.coordsAtPos(this.#view.state.selection.from);
    const box = this.#view.dom.getBoundingClientRect();
    // The caret may be scrolled out of sight.
    return new DOMRect(left, Math.max(box.top, Math.min(top, box.bottom)), 0, bottom - top);
  }

  #props(access: Access): DirectEditorProps {
    const hooks = this.#hooks;
    const always = (action: () => void) => (): boolean => {
      action();
      return true;
    };
    return {
      state: this.#content.state,
      editable: () => access === 'editable',
      markViews: access === 'disabled' ? DEAD_LINKS : {},
      dispatchTransaction: (transaction) => this.#apply(transaction),
      handleKeyDown: keydownHandler({
        [TOOLS.link.key!]: always(hooks.openLinkPopup),
        'Alt-F10': always(hooks.focusToolbar),
      }),
      handleDOMEvents: {
        keydown: (_view, event) => isForPage(event),
        // During a composition the engine lets the browser paste, which would insert the HTML as it is.
        paste(view, event) {
          if (!view.composing) return false;
          event.preventDefault();
          return view.pasteText(event.clipboardData?.getData('text/plain') ?? '', event);
        },
      },
      ...pasteProps((loss) => {
        this.#content.loss = loss;
        hooks.redraw();
      }),
    };
  }

  #apply(transaction: Transaction): void {
    const content = this.#content;
    const view = this.#view!;
    // A script has set the value since this transaction began.
    if (view.state !== content.state) return view.updateState(content.state);
    const state = view.state.apply(transaction);
    const show = (): void => {
      content.state = state;
      view.updateState(state);
    };
    const isPaste = /^(paste|drop)$/.test(transaction.getMeta('uiEvent'));
    if (!transaction.docChanged) show();
    else if (isPaste && content.htmlOf(state.doc).length > MAX_CHARACTERS) content.loss = 'editor.paste-too-large';
    else if (view.editable) this.#hooks.edit(show);
    this.#hooks.redraw();
  }
}
