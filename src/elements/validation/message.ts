import { html, nothing, type PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { part } from '../../core/styles/parts.js';
import { findById } from '../../core/template/scope.js';
import { DeferredWarning } from '../shared/deferred-warning.js';
import { findField, noSuchField, type Control } from './controls.js';
import { levelIcon, levelStyles } from './levels.js';
import { places, type Place } from './members.js';
import { messageStyles } from './message-styles.js';
import { foundIn } from './presentation.js';
import { gravestFirst, LEVELS, sentenceOf, shownTexts, type Level, type Problem } from './problem.js';
import { focusRefused } from './requests.js';
import { isPlain, ownMessage } from './served.js';
import { standingOf } from './standing.js';
import { text } from './text.js';
import { enrol, schedule } from './watch.js';

/** A message as it is drawn. */
export type Line = Problem & { draw?(words: unknown): unknown };

/** Whether the page, as it was loaded, has been looked at for fields that the server refused. */
let greeted = false;

/**
 * Shows the gravest message about a field. What the server writes into it is a message too: plain text, any markup, or a
 * `.x-summary` and a `.x-detail`. That goes when the user edits the field.
 *
 * @slot - The server's message.
 * @csspart message - One message. It also has the name of its level.
 * @csspart icon - The icon of its level.
 * @csspart summary - Its summary.
 * @csspart detail - Its detail.
 * @cssstate empty - It has no message.
 */
export class Message extends FacetryElement implements Place {
  static override tag = 'x-message';
  // So that a rule after it still finds the field before it.
  static override kind: typeof FacetryElement.kind = 'behavior';
  static override parts = ['summary', 'detail', 'icon'];
  static override styles = [levelStyles, messageStyles];
  static override misplaced = 'input,select,textarea,label,x-ajax,x-command-button';

  /** The id or the name of its field, or the id of an `x-graph-validator`. */
  @attr.string() for?: string;

  /** Whether a message's summary shows. One that has nothing else shows it anyway. */
  @attr.boolean() showSummary = true;

  /** Whether a message's detail shows. One that has nothing else shows it anyway. */
  @attr.boolean() showDetail = true;

  /** How grave the message in it is. With `info` or `warn` its field does not count as invalid. */
  @attr.oneOf(LEVELS) level: Level = 'error';

  /** Has it take its counterpart in any reply, unless the request has `limit-render`. */
  @attr.boolean() ajaxRendered = true;

  #dismissed = false;
  readonly #warning = new DeferredWarning(this);

  constructor() {
    super();
    enrol<Place>(places, this);
    whileConnected(this, () => {
      const renew = (): void => ((this.#dismissed = false), schedule('changed'));
      const observer = new MutationObserver(renew);
      observer.observe(this, { childList: true, characterData: true, subtree: true });
      // The server may say the same again, which changes no node.
      const stop = watchRerender(this, { after: (target) => native(target).contains(this) && renew() });
      return () => (observer.disconnect(), stop());
    });
  }

  /** @internal */
  field(): Control | undefined {
    const reference = this.for ?? this.#list?.for;
    return reference ? findField(this, reference) : undefined;
  }

  /** @internal */
  shows(field: Control): boolean {
    return this.field() === field;
  }

  /** @internal */
  served(): Problem[] {
    const own = this.#dismissed ? undefined : ownMessage(this);
    return own ? [own] : [];
  }

  /** @internal */
  dismiss(): void {
    this.#dismissed = true;
    for (const child of this.children) if (child instanceof Message) child.dismiss();
  }

  /** What the page has found, and what came in a reply that has no counterpart of this. */
  protected found(): Line[] {
    const field = this.#list ? undefined : this.field();
    return field ? [...foundIn(field), ...(standingOf(field).stray ?? [])] : [];
  }

  protected lines(): Line[] {
    return gravestFirst([...this.found(), ...this.own()]).slice(0, 1);
  }

  /** The server's message in it, which shows as it is written where it has markup. */
  protected own(): Line[] {
    return this.served().map((each) => (isPlain(this) ? each : { ...each, draw: () => html`<slot></slot>` }));
  }

  /** What follows its own lines. Nothing, where that has no message. */
  protected more(): unknown {
    return undefined;
  }

  protected override view(): unknown {
    const lines = this.lines().filter(
      (line, at, all) => line.draw || all.findIndex((each) => sentenceOf(each) === sentenceOf(line)) === at,
    );
    const more = this.more();
    setState(this, 'empty', !lines.length && !more);
    // A field's messages are read with the field.
    const live = this.for || this.#list ? nothing : 'polite';
    return html`<div class="lines" aria-live=${live}>${lines.map((line) => this.#lineView(line))}${more}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if ([...changed.keys()].some((name) => typeof name === 'string')) schedule('changed');
    if (!changed.has('for')) return;
    const reference = this.for;
    // The server's word on a field that the page lacks is still shown, and is no mistake.
    this.#warning.schedule(() =>
      !reference || this.textContent.trim() || this.field() || findById(this, reference)
        ? []
        : [`${noSuchField(reference)}.`],
    );
  }

  protected override firstUpdated(): void {
    if (greeted) return;
    greeted = true;
    // A whole page that came back from a submit.
    whenParsed(() =>
      setTimeout(() => native(document).activeElement === native(document).body && !location.hash && focusRefused()),
    );
  }

  /** The `x-messages` that it is a line of. */
  get #list(): Message | undefined {
    return this.parentElement instanceof Message ? this.parentElement : undefined;
  }

  #lineView(line: Line): unknown {
    const owner = this.#list ?? this;
    const [summary, detail] = shownTexts(line, owner);
    const { level } = line;
    const words = html`${summary ? html`<span ${part(owner, 'summary')}>${summary}</span>` : nothing}
    ${detail ? html`<span ${part(owner, 'detail')}>${detail}</span>` : nothing}`;
    return html`<div class="message ${level} ${summary && detail ? 'both' : ''}" part="message ${level}">
      <span
        role="img"
        aria-label=${text(this, `validation.${level === 'fatal' ? 'error' : level}`)}
        ${part(owner, 'icon')}
        >${levelIcon(level)}</span
      >
      <div>${line.draw?.(words) ?? words}</div>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-message': Message;
  }
}
