import { css, html, nothing } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { Behavior } from '../../core/element/behavior.js';
import { whenRemoved } from '../../core/element/placement.js';
import { trapFocus } from '../../core/input/focus.js';
import { tether } from '../../core/overlay/anchor.js';
import { showNotice } from '../../core/overlay/notice.js';
import { fromPopupIn, Popup, POPUP_EVENTS } from '../../core/overlay/popup.js';
import { part } from '../../core/styles/parts.js';
import { icon } from '../../core/styles/view.js';
import { fillText } from '../../core/template/macros.js';
import { BUTTON_VARIANTS } from '../../skins/variants.js';
import { variedButton } from '../shared/varied-button.js';
import { openDialog } from './dialog.js';
import { hasPassed, HeldEvent } from './held-event.js';
import { snapshot } from './snapshot.js';
import { dialogStyles } from './styles.js';
import { text } from './text.js';

const QUESTION_ICON =
  'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M6.2 6.3a1.85 1.85 0 1 1 2.6 1.7c-.5.25-.8.5-.8 1M8 11.3h0';

const styles = css`
  .frame {
    width: 28em;
    max-width: 100%;
    padding: calc(1.5 * var(--x-spacing));
    overflow: auto;
  }
  .question {
    display: flex;
    gap: calc(0.9 * var(--x-spacing));
    overflow-wrap: anywhere;
  }
  .icon {
    flex: none;
    color: var(--x-accent-color);
    font-size: 1.45em;
    line-height: 1;
    &.danger {
      color: var(--x-error-color);
    }
  }
  #title {
    margin-bottom: 0.3em;
  }
  #title,
  #message:first-child {
    font-size: 1.07em;
    font-weight: 600;
  }
  #details {
    margin-top: 0.3em;
    color: var(--x-muted-text-color);
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: calc(0.5 * var(--x-spacing));
    margin-top: 1.4em;
  }
  button {
    ${variedButton}
    min-width: 5.5em;
    padding-inline: var(--x-spacing);
  }
`;

/**
 * Asks the user before its target's event takes effect. It holds back everything that the event would do (handlers,
 * requests, a submit, a navigation), and replays the event once if the user agrees.
 *
 * @slot icon - In place of the question mark.
 * @slot message - In place of `message`.
 * @fires {CustomEvent} ok - The user agreed. The event that was held back follows.
 * @fires {CustomEvent} cancel - The user declined, or the question was closed.
 * @csspart frame - The box with the border and the shadow.
 * @csspart message - The question.
 * @csspart details - The text below it.
 * @csspart button - Both buttons.
 * @cssstate open - The dialog is open.
 */
export class Confirmation extends Popup(Behavior) {
  static override tag = 'x-confirmation';
  static override events = [...POPUP_EVENTS, 'ok', 'cancel'];
  static override parts = ['frame', 'message', 'details', 'button'];
  static override misplaced = ':not([slot],x-ajax,x-support,x-component-control)';
  static override styles = [dialogStyles, styles];

  /** A title above the question. */
  @attr.string({ alias: 'caption' }) header?: string;

  /**
   * The question. The default is “Are you sure?”. In a menu, this and the other texts may use fields of the row, such
   * as `{name}`.
   */
  @attr.string() message?: string;

  /** More text below the question. */
  @attr.string() details?: string;

  /** The label of the button that agrees. */
  @attr.string() okButtonText?: string;

  /** The look of the button that agrees. With `danger`, the icon has that colour too. */
  @attr.oneOf(BUTTON_VARIANTS) okButtonVariant: 'primary' | 'secondary' | 'danger' | 'quiet' = 'primary';

  /** The label of the button that declines. */
  @attr.string() cancelButtonText?: string;

  /** The button that has the focus initially. */
  @attr.oneOf(['ok', 'cancel']) defaultButton: 'ok' | 'cancel' = 'ok';

  /** Whether to show an icon. */
  @attr.boolean() showMessageIcon = true;

  /** Shows the dialog next to its target, instead of in the middle of the viewport. */
  @attr.boolean() alignToInvoker = false;

  protected override readonly captures = true;

  #held?: HeldEvent;
  #agreed = false;
  #waiting: ((agreed: boolean) => void)[] = [];
  /** Restores what a field showed before the change that is being confirmed. */
  #restoreField?: () => void;
  #pressed = false;

  constructor() {
    super();
    whenRemoved(this, () => this.withdraw());
    // The answer is handled in a microtask from the capture phase, so that the page's `hide` listeners come first.
    this.addEventListener('hide', (event) => event.target === this && queueMicrotask(() => this.#conclude()), true);
  }

  /** Asks the question, and runs `action` on OK. Resolves to whether the user agreed. */
  confirm(action?: () => unknown): Promise<boolean> {
    this.show();
    if (!this.isVisible()) return Promise.resolve(false);
    return new Promise<boolean>((resolve) => this.#waiting.push(resolve)).then((agreed) => {
      if (agreed) action?.();
      return agreed;
    });
  }

  protected override eventsOn(target: Element): string[] {
    const usual = native(target).matches('form') ? 'submit' : native(target).matches('select') ? 'change' : 'click';
    const types = this.event.length ? super.eventsOn(target) : [usual];
    return types.includes('change') ? [...types, 'pointerdown', 'focusin'] : types;
  }

  protected trigger(event: Event, target: Element): void {
    if (fromPopupIn(target, event)) return;
    if (/^(pointerdown|focusin)$/.test(event.type) && !this.event.includes(event.type))
      return this.#recordField(event, target);
    if (hasPassed(this) || event.defaultPrevented) return;
    const held = new HeldEvent(event, target);
    if (this.isVisible()) return;
    this.#held = held;
    this.show(event);
    if (!this.isVisible()) this.#held = undefined;
  }

  protected present(): () => void {
    const dialog = this.renderRoot.querySelector('dialog')!;
    const invoker = this.#held?.target ?? this.attachedTo[0];
    const close = openDialog({
      element: dialog,
      modal: true,
      dismiss: (cause) => (cause === 'parent' ? this.withdraw() : this.hide()),
    });
    const placed = this.alignToInvoker && invoker ? tether(dialog, invoker, 'bottom-start', 8) : undefined;
    dialog.querySelector<HTMLElement>(`#${this.defaultButton}`)!.focus();
    return () => {
      placed?.stop();
      close();
    };
  }

  protected override view(): unknown {
    if (!this.isVisible()) return nothing;
    const [header, message, details] = (['header', 'message', 'details'] as const).map(
      (property) => this[property] && fillText(this, property),
    );
    const answer = (name: 'ok' | 'cancel', label?: string): unknown =>
      html`<button
        id=${name}
        data-variant=${name === 'ok' ? this.okButtonVariant : 'secondary'}
        ${part(this, 'button')}
        @click=${(event: Event) => this.#answer(name === 'ok', event)}
      >
        ${label ?? text(this, `confirmation.${name}`)}
      </button>`;
    return html`<dialog
      role="alertdialog"
      tabindex="-1"
      aria-labelledby=${header ? 'title' : 'message'}
      aria-describedby=${header ? 'message details' : 'details'}
    >
      <div class="mask" @mousedown=${(event: Event) => event.preventDefault()}></div>
      ${trapFocus(
        html`<div class="frame" ${part(this, 'frame')}>
          <div class="question">
            ${this.showMessageIcon ? html`<span class="icon ${this.okButtonVariant}"><slot name="icon">${icon(QUESTION_ICON)}</slot></span>` : nothing}
            <div>
              ${header ? html`<div id="title">${header}</div>` : nothing}
              <div id="message" ${part(this, 'message')}>
                <slot name="message">${message ?? text(this, 'confirmation.message')}</slot>
              </div>
              <div id="details" ?hidden=${!details} ${part(this, 'details')}>${details}</div>
            </div>
          </div>
          <div class="buttons">${answer('cancel', this.cancelButtonText)}${answer('ok', this.okButtonText)}</div>
        </div>`,
      )}
    </dialog>`;
  }

  /**
   * Records a field's value before the user changes it. Firefox changes a list on the press, before it moves the focus.
   */
  #recordField({ type }: Event, field: Element): void {
    if (!this.#held && !this.#pressed) this.#restoreField = snapshot(field);
    this.#pressed = type === 'pointerdown';
    if (this.#pressed) setTimeout(() => (this.#pressed = false));
  }

  #answer(agreed: boolean, event: Event): void {
    this.#agreed = agreed;
    this.hide(event);
    if (this.isVisible()) this.#agreed = false;
  }

  #conclude(): void {
    const held = this.#held;
    const stale = this.#agreed && held?.intact === false;
    const agreed = this.#agreed && !stale;
    this.#held = undefined;
    this.#agreed = false;
    if (stale) showNotice(this, text(this, 'confirmation.changed'));
    this.emit(agreed ? 'ok' : 'cancel');
    if (held && !agreed) this.#restoreField?.();
    if (held && this.#restoreField) this.#restoreField = snapshot(held.target);
    if (agreed) held?.release(this);
    for (const resolve of this.#waiting.splice(0)) resolve(agreed);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-confirmation': Confirmation;
  }
}
