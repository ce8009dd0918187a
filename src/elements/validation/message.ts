import { html, nothing, type PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { findById } from '../../core/template/scope.js';
import { DeferredWarning } from '../shared/deferred-warning.js';
import { MESSAGE_LEVELS, type MessageLevel } from '../shared/levels.js';
import { findField, framedField, noSuchField, type Control } from './controls.js';
import { stateOf } from './field-state.js';
import { levelStyles } from './levels.js';
import { lineStyles, messageStyles } from './message-styles.js';
import { lineView, type Line } from './message-view.js';
import { clientProblems } from './presentation.js';
import { bySeverity, sentenceOf, type Problem } from './problem.js';
import { focusRejected } from './requests.js';
import { isPlain, ownMessage } from './server-messages.js';
import type { MessageOutlet } from './types.js';
import { register, schedule } from './watch.js';

/** Whether the page, as it was loaded, has been searched for fields that the server rejected. */
let initialPageChecked = false;

/**
 * Shows the most severe message about a field. Content that the server writes into this tag is a message too. It may be
 * plain text, any markup, or a `.x-summary` and a `.x-detail`, and it disappears when the user edits the field.
 *
 * @slot - The server's message.
 * @csspart message - One message. It also has the name of its level as a part.
 * @csspart icon - The icon of a message's level.
 * @csspart summary - The summary of a message.
 * @csspart detail - The detail of a message.
 * @cssstate empty - The tag has no message.
 */
export class Message extends FacetryElement implements MessageOutlet {
  static override tag = 'x-message';
  // As a behaviour, this tag is skipped by a rule that looks for the field before it.
  static override kind: typeof FacetryElement.kind = 'behavior';
  static override parts = ['summary', 'detail', 'icon'];
  static override styles = [levelStyles, lineStyles, messageStyles];
  static override misplaced = 'input,select,textarea,label,x-ajax,x-command-button';

  /** The id or the name of the field, or the id of an `x-graph-validator`. Inside an `x-form-field` it may be left out. */
  @attr.string() for?: string;

  /** Whether to show a message's summary. A message that has only a summary shows it anyway. */
  @attr.boolean() showSummary = true;

  /** Whether to show a message's detail. A message that has only a detail shows it anyway. */
  @attr.boolean() showDetail = true;

  /**
   * The severity of the message that the server has written into this tag. With `success`, `info` or `warn`, the
   * field stays valid.
   */
  @attr.oneOf(MESSAGE_LEVELS) level: MessageLevel = 'error';

  /** Updates this tag from every reply that contains it, unless the request has `limit-render`. */
  @attr.boolean() ajaxRendered = true;

  #dismissed = false;
  readonly #warning = new DeferredWarning(this);

  constructor() {
    super();
    register('outlets', this);
    whileConnected(this, () => {
      const renew = (): void => {
        this.#dismissed = false;
        schedule('changed');
      };
      const observer = new MutationObserver(renew);
      observer.observe(this, { childList: true, characterData: true, subtree: true });
      // A reply that repeats the same message changes no node, so the observer alone would miss it.
      const stop = watchRerender(this, { after: (target) => native(target).contains(this) && renew() });
      return () => {
        observer.disconnect();
        stop();
      };
    });
  }

  /** @internal */
  field(): Control | undefined {
    const reference = this.for ?? this.#list?.for;
    return reference ? findField(this, reference) : framedField(this);
  }

  /** @internal */
  shows(field: Control): boolean {
    return this.field() === field;
  }

  /** @internal */
  serverMessages(): Problem[] {
    const own = this.#dismissed ? undefined : ownMessage(this);
    return own ? [own] : [];
  }

  /** @internal */
  dismiss(): void {
    this.#dismissed = true;
    for (const child of this.children) if (child instanceof Message) child.dismiss();
  }

  protected get isAboutOneField(): boolean {
    return !!this.for || !!this.closest('x-form-field');
  }

  /** Returns the problems that the page has found, and the messages of a reply that did not update this tag. */
  protected found(): Line[] {
    const field = this.#list ? undefined : this.field();
    return field ? [...clientProblems(field), ...(stateOf(field).replyMessages ?? [])] : [];
  }

  protected lines(): Line[] {
    return bySeverity([...this.found(), ...this.own()]).slice(0, 1);
  }

  /** Returns the message that the server has written into this tag. If it has markup, the markup is shown unchanged. */
  protected own(): Line[] {
    return this.serverMessages().map((each) => (isPlain(this) ? each : { ...each, draw: () => html`<slot></slot>` }));
  }

  /** Returns the content to show after the tag's own lines, or nothing if that content holds no message. */
  protected more(): unknown {
    return undefined;
  }

  protected override view(): unknown {
    const lines = this.lines().filter(
      (line, at, all) => line.draw || all.findIndex((each) => sentenceOf(each) === sentenceOf(line)) === at,
    );
    const more = this.more();
    setState(this, 'empty', !lines.length && !more);
    // A field's messages need no live region, because a screen reader reads them with the field.
    const live = this.isAboutOneField || this.#list ? nothing : 'polite';
    const owner = this.#list ?? this;
    return html`<div class="lines" aria-live=${live}>${lines.map((line) => lineView(owner, line, owner))}${more}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if ([...changed.keys()].some((name) => typeof name === 'string')) schedule('changed');
    if (!changed.has('for')) return;
    const reference = this.for;
    // A server's message about a field that is not in the page is still shown, and is not reported as a mistake.
    this.#warning.schedule(() =>
      !reference || this.textContent.trim() || this.field() || findById(this, reference)
        ? []
        : [`${noSuchField(reference)}.`],
    );
  }

  protected override firstUpdated(): void {
    if (initialPageChecked) return;
    initialPageChecked = true;
    // If the page is the reply to an ordinary submit, focus the first field that the server rejected.
    whenParsed(() =>
      setTimeout(() => native(document).activeElement === native(document).body && !location.hash && focusRejected()),
    );
  }

  /** The `x-messages` that contains this tag as one of its lines. */
  get #list(): Message | undefined {
    return this.parentElement instanceof Message ? this.parentElement : undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-message': Message;
  }
}
