import type { PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { Behavior } from '../../core/element/behavior.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { afterPress } from '../../core/input/after-press.js';
import { ServerCheck } from './ask-server.js';
import { fieldAt, fieldsIn, isControl, isEmptyValue, isGroup, leaderOf, type Control } from './controls.js';
import { checkers, modeOf, type Checker, type Stage, type Subject } from './members.js';
import { error, type Problem } from './problem.js';
import { standingOf } from './standing.js';
import { text } from './text.js';
import { checkOnEvent } from './verdicts.js';
import { enrol, schedule } from './watch.js';

/** The `detail` of an `x-validator`'s events. */
export interface ValidatorDetail {
  field: HTMLElement;
  messages: Problem[];
}

/**
 * Validates a field on an event, by default `change`, and not only on submit. On a form or another container, it
 * validates whichever field in there the event comes from.
 *
 * @fires {CustomEvent<ValidatorDetail>} valid - The field has passed.
 * @fires {CustomEvent<ValidatorDetail>} invalid - The field has failed.
 */
export class Validator extends Behavior implements Checker {
  static override tag = 'x-validator';
  static override events = ['valid', 'invalid'];
  static override misplaced = '*';

  /** Where to ask about a value that the page finds no fault with. It answers as a `server-function` does. */
  @attr.string() url?: string;

  /** Turns it off. */
  @attr.boolean() disabled = false;

  readonly #server = new ServerCheck(this);

  constructor() {
    super();
    enrol<Checker>(checkers, this);
    whileConnected(this, () => () => this.#server.clear());
  }

  /** @internal */
  fields(): Control[] {
    return this.url && !this.disabled ? fieldsIn(...this.attachedTo).filter((field) => !isGroup(field)) : [];
  }

  /** @internal */
  check(subject: Subject, stage: Stage): Problem[] | Promise<unknown> {
    if (stage !== 'server' || isEmptyValue(subject.value) || subject.field.matches('[type=hidden]')) return [];
    return this.#server.check(this.url!, subject, () => error(text(this, 'validation.invalid')));
  }

  protected override eventsOn(target: Element): string[] {
    // Of the two, only `focusout` gets to a container.
    return this.event.length ? super.eventsOn(target).map((type) => (type === 'blur' ? 'focusout' : type)) : ['change'];
  }

  protected override hears(): boolean {
    return true;
  }

  protected trigger(event: Event, target: Element): void {
    const field = isControl(event.target) ? leaderOf(event.target) : fieldAt(target);
    if (!field || this.disabled || modeOf(field) === 'off') return;
    // The focus has only moved within the field.
    if (event instanceof FocusEvent && isControl(event.relatedTarget) && leaderOf(event.relatedTarget) === field)
      return;
    const value: unknown = Reflect.get(field, 'value');
    // What was pressed may have reset the form.
    afterPress(field, () => Object.is(value, Reflect.get(field, 'value')) && void this.#check(field));
  }

  async #check(field: Control): Promise<void> {
    const valid = await checkOnEvent(field);
    const detail: ValidatorDetail = { field, messages: standingOf(field).problems };
    if (valid !== undefined) this.emit(valid ? 'valid' : 'invalid', { detail });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    schedule();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validator': Validator;
  }
}
