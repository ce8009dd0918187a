import { html, nothing, type PropertyValues } from 'lit';
import { listen } from '../../../core/dom/dom.js';
import { native } from '../../../core/dom/native.js';
import { eventName } from '../../../core/element/attach-rule.js';
import { attr } from '../../../core/element/attributes.js';
import { setState, type Class } from '../../../core/element/element.js';
import { length } from '../../../core/element/length.js';
import { translator } from '../../../core/i18n/messages.js';
import { parts } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import { accessibleName } from '../accessible-name.js';
import type { TypedField } from '../typed-field.js';

const text = translator({
  'inplace.empty': 'Not set',
  'inplace.named': '{0}: {1}',
  'inplace.edit': 'Edit',
  'inplace.save': 'Save',
  'inplace.cancel': 'Cancel',
  'inplace.unsaved': 'Not saved',
});

/** The members of a field that is edited in place. */
export interface InplaceEditing {
  /** The event on the text that starts an edit, such as `dblclick`. Enter, Space and F2 always start one. */
  editEvent: string;
  /** Whether leaving the field saves the edit. If not, it cancels the edit. */
  saveOnBlur: boolean;
  /** Adds buttons that save and cancel. */
  showControls: boolean;
  /** The width of the editor. */
  inputWidth?: string;
  /** Starts an edit, and focuses the editor. */
  edit(): void;
  /** Ends the edit, and makes the entered text the value. */
  save(): void;
  /** Ends the edit, and leaves the value as it was. */
  cancel(): void;
  /** Returns whether the field is being edited. */
  isEditState(): boolean;
}

/** The protected members that the mixin adds. */
export abstract class HeldEdit {
  /** The value that the user has entered and not saved yet. */
  protected held?: string;
}

/** Makes a field show as text until it is edited. What the user enters becomes the value only when it is saved. */
export function Inplace<Base extends Class<TypedField<string>>>(base: Base): Base & Class<InplaceEditing & HeldEdit> {
  abstract class InplaceElement extends base implements InplaceEditing {
    @attr.string() editEvent = 'click';
    @attr.boolean() saveOnBlur = true;
    @attr.boolean() showControls = false;
    @attr.custom(length) inputWidth?: string;

    protected held?: string;

    #editing = false;
    /** True while the field moves the focus itself, which must not count as the `edit-event`. */
    #returning = false;
    #unlisten?: () => void;
    /** The value of the last saved edit, until the server has accepted it. */
    #entered?: string;
    /** True if the request to save that value has failed. */
    #saveFailed = false;

    // A mixin's constructor must be typed with `any[]`: the compiler accepts nothing else.
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    constructor(...input: any[]) {
      super(...input);
      this.addEventListener('focusout', () => {
        // The user has only switched to another window, and has not left the field.
        if (this.shadowRoot!.activeElement && !native(document).hasFocus()) return;
        this.#end(this.saveOnBlur, false);
      });
    }

    edit(): void {
      if (this.#editing || this.isLocked || !this.isConnected) return;
      this.#set(true, true);
      this.input?.select();
    }

    save(): void {
      this.#end(true);
    }

    cancel(): void {
      this.#end(false);
    }

    isEditState(): boolean {
      return this.#editing;
    }

    /** @internal */
    trackSave(): (saved: boolean) => void {
      const { value } = this;
      return (saved) => {
        if (value !== this.#entered) return;
        this.#saveFailed = !saved;
        if (saved) this.#entered = undefined;
        this.requestUpdate();
      };
    }

    override setValue(value: string): void {
      this.held = undefined;
      super.setValue(value);
    }

    override formResetCallback(): void {
      this.cancel();
      super.formResetCallback();
    }

    protected override get shownText(): string {
      return this.format(this.held ?? this.value);
    }

    protected override activate(): void {
      this.focus();
      this.edit();
    }

    protected override enter(value: string, events?: 'change' | 'input' | 'none'): void {
      if (!this.#editing) return super.enter(value, events);
      this.held = value;
      this.requestUpdate();
    }

    protected override typing(event: Event): void {
      // The value does not change yet, so the page must not get this `input` event.
      event.stopPropagation();
      this.enter((event.target as HTMLInputElement).value);
    }

    protected override controlView(): unknown {
      const editing = this.#editing;
      const shown = this.format(this.value);
      const changed = this.value !== (this.declaredValue() ?? '');
      const roles = [[this, 'label'] as const, ...(changed ? [[this, 'changed'] as const] : [])];
      return html`<button
          type="button"
          class="label ${editing ? '' : 'control'} ${shown ? '' : 'prompt'}"
          aria-description=${this.isLocked ? nothing : text(this, 'inplace.edit')}
          aria-describedby=${this.#isUnsaved ? 'unsaved' : nothing}
          aria-disabled=${this.readonly || nothing}
          ?disabled=${this.isDisabled}
          ?hidden=${editing}
          ${parts(roles, { disabled: this.isDisabled }, true)}
          @keydown=${this.#labelKey}
          @click=${({ detail }: MouseEvent) => detail || this.edit()}
        >${this.#label()}</button>
        ${this.#isUnsaved ? html`<span id="unsaved" ?hidden=${editing}>${text(this, 'inplace.unsaved')}</span>` : nothing}
        <div class="editor" ?hidden=${!editing} @keydown=${this.#editorKey}>
          <div class="entry">${super.controlView()}</div>
          ${
            this.showControls
              ? [this.#button('save', 'M3.5 8.5l3 3 6-7'), this.#button('cancel', 'M4 4l8 8M12 4l-8 8')]
              : nothing
          }
        </div>`; // prettier-ignore
    }

    protected override willUpdate(changed: PropertyValues): void {
      super.willUpdate(changed);
      if (this.#editing && this.isLocked) this.#set(false);
      setState(this, 'unsaved', this.#isUnsaved);
    }

    protected override updated(changed: PropertyValues): void {
      super.updated(changed);
      const label = this.renderRoot.querySelector('.label')!;
      const name = accessibleName(this);
      // A button's accessible name replaces its text, so the name must include the value.
      label.ariaLabel = name ? text(this, 'inplace.named', name, this.#label()) : null;
      this.renderRoot.querySelector<HTMLElement>('.entry')!.style.width = this.inputWidth ?? '';
      this.#unlisten?.();
      this.#unlisten = listen(label, eventName(this.editEvent), () => this.#returning || this.edit());
    }

    get #isUnsaved(): boolean {
      return this.#saveFailed && this.value === this.#entered;
    }

    #label(): string {
      return this.format(this.value) || this.promptText || text(this, 'inplace.empty');
    }

    #button(action: 'save' | 'cancel', path: string): unknown {
      const name = text(this, `inplace.${action}`);
      const onClick = (event: Event): void => {
        event.preventDefault();
        this[action]();
      };
      // Safari does not focus a clicked button, so the press would count as leaving the field.
      return html`<button
        type="button"
        part=${action}
        title=${name}
        aria-label=${name}
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${onClick}
      >
        ${icon(path)}
      </button>`;
    }

    #set(editing: boolean, focus = false): void {
      if (focus) this.#focusEarly(editing ? '.editor' : '.label');
      this.#editing = editing;
      this.held = undefined;
      setState(this, 'editing', editing);
      this.requestUpdate();
      if (focus) this.performUpdate();
    }

    /**
     * Moves the focus before the focused element is hidden. Otherwise the browser would report that the user has left
     * the field.
     */
    #focusEarly(selector: string): void {
      this.performUpdate();
      const next = this.renderRoot.querySelector<HTMLElement>(selector)!;
      next.hidden = false;
      this.#returning = true;
      (next.querySelector<HTMLElement>('.control') ?? next).focus();
      this.#returning = false;
    }

    #end(saves: boolean, refocus = !!this.shadowRoot?.activeElement): void {
      if (!this.#editing) return;
      const { held, value } = this;
      const resends = this.#isUnsaved && (held ?? value) === value;
      this.#set(false, refocus);
      if (!saves || (!resends && held === undefined)) return;
      if (resends || held !== value) this.#entered = held ?? value;
      this.#saveFailed = false;
      if (resends) this.fireEdit();
      else this.enter(held!);
    }

    #labelKey(event: KeyboardEvent): void {
      if (event.key !== 'F2') return;
      event.preventDefault();
      this.edit();
    }

    #editorKey(event: KeyboardEvent): void {
      const { key, isComposing, keyCode, target } = event;
      const saves = key === 'Enter' && !(target instanceof HTMLButtonElement);
      if (isComposing || keyCode === 229 || !(saves || key === 'Escape')) return;
      // The key must not reach the form, or a dialog around the field.
      event.preventDefault();
      event.stopPropagation();
      this.#end(saves);
    }
  }
  return InplaceElement as unknown as Base & Class<InplaceEditing & HeldEdit>;
}
