import { css, html, type PropertyValues } from 'lit';
import { flatAncestry } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { findById } from '../../core/template/scope.js';
import { Confirmation } from '../popups/confirmation.js';
import { DeferredWarning } from '../shared/deferred-warning.js';
import { isWithin } from './guarded-edits.js';
import { addGuard, discard, edits, requestUpdate, type Question } from './guards.js';
import { text } from './text.js';

const isPopup = (node: Node): node is Element =>
  node instanceof HTMLDialogElement || (node instanceof FacetryElement && 'isVisible' in node);

/**
 * Asks before the page, a dialog or a drawer is left with unsaved edits in fields or in a table. It guards the form that
 * it is in or, outside a form, the popup that it is in.
 *
 * @fires {CustomEvent} discard - Edits were discarded or reset, and the fields have their saved values again.
 * @cssstate unsaved - There are unsaved edits. A field that the user is typing in counts as edited until it is left.
 */
export class UnsavedGuard extends FacetryElement {
  static override tag = 'x-unsaved-guard';
  static override kind: typeof FacetryElement.kind = 'behavior';
  static override uses: typeof FacetryElement.uses = [Confirmation];
  static override events = ['discard'];
  static override misplaced = '*';
  static override styles = css`
    :host {
      display: contents !important;
    }
    div {
      position: fixed;
    }
  `;

  /** The ids of the forms, tables or containers to guard. */
  @attr.list() for: readonly string[] = [];

  /** The question. When the whole page is left, the browser asks in its own words. */
  @attr.string() message?: string;

  /** Turns the guard off. */
  @attr.boolean() disabled = false;

  readonly #warning = new DeferredWarning(this);
  #question?: Question;

  constructor() {
    super();
    whileConnected(this, () => {
      const remove = addGuard({
        element: this,
        covered: () => this.#covered,
        showState: (isUnsaved) => setState(this, 'unsaved', isUnsaved),
        ask: () => this.#ask(),
        discarded: () => void this.emit('discard'),
      });
      return () => {
        remove();
        this.#question?.withdraw();
      };
    });
  }

  /** Whether there are unsaved edits. Reading this compares the edited fields with their saved values. */
  get unsaved(): boolean {
    const isUnsaved = edits.unsaved(this.#covered).length > 0;
    requestUpdate();
    return isUnsaved;
  }

  /** Counts what the fields hold now as saved. Call this after your own script has saved them. */
  markSaved(): void {
    for (const field of edits.fields.resettable) if (isWithin(field, this.#covered)) edits.fields.forget(field);
  }

  /** Gives the fields their saved values back, and reverts the edits of tables, without asking. */
  discard(): void {
    discard(edits.unsaved(this.#covered), this.#covered);
  }

  protected override view(): unknown {
    return html`<div></div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    requestUpdate();
    if (this.for.length) this.#warning.scheduleForIds(...this.for);
    else
      this.#warning.schedule(() =>
        this.#surroundings
          ? []
          : ['it is in no form or popup, so it guards nothing. Put it in one, or set for to an id.'],
      );
  }

  get #surroundings(): Element | undefined {
    const popup = (): Element | undefined =>
      flatAncestry(this).find((node): node is Element => isPopup(node) && native(node).contains(this));
    return this.closest('form') ?? popup();
  }

  get #covered(): Element[] {
    if (this.disabled) return [];
    const elements = this.for.length ? this.for.map((id) => findById(this, id)) : [this.#surroundings];
    return elements.flatMap((element) => (element ? [element] : []));
  }

  #ask(): Question {
    const confirmation = Object.assign(markGenerated(new Confirmation()), {
      standalone: true,
      message: this.message || text(this, 'unsaved.message'),
      okButtonText: text(this, 'unsaved.discard'),
      okButtonVariant: 'danger',
      cancelButtonText: text(this, 'unsaved.keep'),
      defaultButton: 'cancel',
    });
    // Here the dialog has the guard's skin and direction. But it could not be seen in a hidden tab.
    const holder = this.renderRoot.querySelector('div');
    native(holder?.checkVisibility() ? holder : native(document).body).append(confirmation);
    const answer = confirmation.confirm().finally(() => confirmation.remove());
    this.#question = { answer, withdraw: () => confirmation.hide() };
    return this.#question;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-unsaved-guard': UnsavedGuard;
  }
}
