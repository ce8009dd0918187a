import { html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import type { FieldRule } from '../../../core/element/form-value.js';
import { whenParsed, whileConnected } from '../../../core/element/lifetime.js';
import { report } from '../../../core/element/report.js';
import { part } from '../../../core/styles/parts.js';
import { Field, type Fault, type FieldState } from '../field.js';
import { fieldStyles } from '../styles.js';
import { Content } from './content.js';
import { DeferredValue } from './deferred-value.js';
import { documentStyles } from './document-styles.js';
import { icon } from './icons.js';
import { LinkPopup } from './link-popup.js';
import { editorStyles } from './styles.js';
import { Surface } from './surface.js';
import { text } from './text.js';
import { toolbarNames } from './tool-names.js';
import { EditorToolbar } from './toolbar.js';
import { TOOLS } from './tools.js';

/**
 * A field for rich text, with headings, emphasis, lists, links, quotes and tables. Its value is HTML of a fixed subset,
 * and whatever is pasted, dropped or set is reduced to that subset. The server must still sanitise what it receives.
 *
 * @csspart box - The frame around the toolbar and the text.
 * @csspart toolbar - The row of buttons.
 * @csspart button - A button of the toolbar.
 * @csspart input - The area that holds the text.
 * @csspart count - The number of characters, which shows with `maxlength`.
 * @csspart note - The message that says what was left out of a paste or a value.
 * @csspart link-popup - The popup in which a link is edited.
 */
export class RichTextEditor extends Field<string> {
  static override tag = 'x-editor';
  static override parts = ['input', 'toolbar', 'button'];
  static override styles = [fieldStyles, editorStyles, documentStyles];

  readonly #content = new Content();
  readonly #deferred: DeferredValue = new DeferredValue(this, () => this.stateChanged());
  readonly #surface: Surface = new Surface(this.#content, {
    edit: (change) => this.#edit(change),
    redraw: () => this.requestUpdate(),
    openLinkPopup: () => this.#linkPopup.open(),
    focusToolbar: () => this.#toolbar.focus(),
  });
  readonly #linkPopup: LinkPopup = new LinkPopup(this, this.#content, this.#surface);
  readonly #toolbar: EditorToolbar = new EditorToolbar(this, {
    use: (name) => {
      const { command } = TOOLS[name];
      if (command) this.#surface.run(command);
      else this.#linkPopup.open();
    },
    focusText: () => this.focus(),
  });

  /**
   * The buttons, in their order: `undo`, `redo`, `heading-1`, `heading-2`, `heading-3`, `bold`, `italic`, `underline`,
   * `strike`, `code`, `bullet-list`, `numbered-list`, `outdent`, `indent`, `link`, `quote` and `table`. `full` stands for
   * all of them, `basic` for bold, italic, the lists and links, and `none` for no toolbar.
   */
  @attr.custom(toolbarNames) toolbar: string[] = ['full'];

  /** The text to show while the field is empty. */
  @attr.string({ alias: 'default-label placeholder' }) promptText?: string;

  /** The most characters of text, not counting markup. A longer text makes the field invalid, and is never cut. */
  @attr.number({ min: 0, integer: true }) maxlength?: number;

  constructor() {
    super();
    this.addEventListener('focusout', () => {
      this.#deferred.settle();
      this.commit();
    });
    whileConnected(this, () => {
      this.#surface.moved();
      return () => {
        this.#deferred.settle();
        this.#linkPopup.close();
        // A field that is only being moved keeps its view, and so the focus.
        queueMicrotask(() => this.isConnected || this.#surface.stop());
      };
    });
  }

  /** The text as HTML, or `''` if there is none. A reset restores the value of the attribute. */
  @attr.string()
  get value(): string {
    return this.#content.html;
  }

  set value(value: string) {
    const content = this.#content;
    const { state } = content;
    content.set(value);
    if (content.refusal) report(this, `its value has ${content.refusal}, so it is not shown. Set a smaller one.`);
    if (content.state !== state) this.#deferred.settle();
    // The note may have changed although the value has not.
    this.requestUpdate();
  }

  /** @internal */
  afterTyping(action: () => void): void {
    this.#deferred.whenSettled(action);
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    super.focus(options);
    this.#surface.focus();
  }

  /** @internal */
  override patchState(rule: FieldRule, patchMarkup: () => void): void {
    this.#deferred.settle();
    super.patchState(rule, patchMarkup);
  }

  override formResetCallback(): void {
    this.#linkPopup.close();
    this.#content.clear();
    this.#deferred.settle();
    super.formResetCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'name') this.#deferred.settle();
  }

  protected override get defersValue(): boolean {
    return this.#deferred.isBehind;
  }

  protected override isEmpty(): boolean {
    return this.#content.isEmpty;
  }

  protected override fault(): Fault | undefined {
    // A value that could not be read submits nothing, so that an empty editor does not replace it on the server.
    if (this.#content.refusal) return ['badInput', text(this, 'editor.value-too-large')];
    const { maxlength } = this;
    if (maxlength === undefined || this.#content.length <= maxlength) return undefined;
    return ['tooLong', text(this, 'editor.too-long', maxlength, this.#content.length)];
  }

  protected override saveState(forHistory?: boolean): FieldState {
    if (!forHistory) return { restore: this.#content.remember() };
    return this.#content.refusal ? {} : { value: this.value };
  }

  protected override restoreState({ restore, value }: FieldState): void {
    if (typeof restore === 'function') restore();
    else if (typeof value === 'string') this.#content.set(value, 'own');
    this.#deferred.settle();
    this.stateChanged();
  }

  protected override controlView(): unknown {
    const { state, isPristine, loss } = this.#content;
    return html`<div class="box" part="box" @input=${this.#stopNative}>
        ${this.#toolbar.view(this.toolbar, state, this.isLocked)}
        <div
          id="text"
          class="control"
          role="textbox"
          aria-multiline="true"
          aria-readonly=${this.readonly ? 'true' : nothing}
          aria-disabled=${this.isDisabled ? 'true' : nothing}
          aria-placeholder=${(isPristine && this.promptText) || nothing}
          tabindex=${this.isDisabled ? nothing : 0}
          ${part(this, 'input', { disabled: this.isDisabled })}
        ></div>
        ${this.#countView()} ${this.#linkPopup.view()}
      </div>
      <div role="status">${loss ? this.#noteView(text(this, loss)) : nothing}</div>`;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    whenParsed(() => {
      const isContent = (node: Node): boolean =>
        node instanceof Text ? !!node.data.trim() : /^(P|H\d|UL|OL|BLOCKQUOTE|TABLE|DIV|TEXTAREA)$/.test(node.nodeName);
      if ([...this.childNodes].some(isContent))
        report(this, 'its content is ignored. Put the HTML, escaped, into the attribute "value".', 'warn');
    });
  }

  protected override update(changed: PropertyValues): void {
    if (this.isLocked) this.#linkPopup.close();
    super.update(changed);
    const access = this.isDisabled ? 'disabled' : this.readonly ? 'readonly' : 'editable';
    if (this.isConnected) this.#surface.draw(this.control!, access);
  }

  #countView(): unknown {
    const { maxlength } = this;
    if (maxlength === undefined) return nothing;
    const { length } = this.#content;
    return html`<div part="count" class="count ${length > maxlength ? 'over' : ''}" @mousedown=${this.#focusText}>
      <bdi dir="ltr">${text(this, 'editor.count', length, maxlength)}</bdi>
    </div>`;
  }

  #noteView(message: string): unknown {
    const dismiss = (): void => {
      this.#content.loss = undefined;
      this.focus();
      this.requestUpdate();
    };
    return html`<div part="note" class="note">
      <span>${message}</span>
      <button type="button" aria-label=${text(this, 'editor.dismiss')} ?disabled=${this.isDisabled} @click=${dismiss}>
        ${icon('close')}
      </button>
    </div>`;
  }

  #edit(change: () => void): void {
    this.enterUnread(() => {
      this.#deferred.defer();
      this.#content.refusal = undefined;
      change();
    });
  }

  /** The browser would give the focus to the first button. */
  readonly #focusText = (event: Event): void => {
    event.preventDefault();
    this.focus();
  };

  /** The browser's own `input` may come before the engine has read the change, and a command causes none. */
  readonly #stopNative = (event: Event): void => event.stopPropagation();
}

declare global {
  interface HTMLElementTagNameMap {
    'x-editor': RichTextEditor;
  }
}
