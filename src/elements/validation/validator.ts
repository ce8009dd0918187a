import type { PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { Behavior } from '../../core/element/behavior.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { afterPress } from '../../core/input/after-press.js';
import { fieldAt, fieldsIn, isControl, isEmptyValue, isGroup, primaryControl, type Control } from './controls.js';
import { stateOf } from './field-state.js';
import { error, type Problem } from './problem.js';
import { ServerCheck } from './server-check.js';
import { modeOf } from './settings.js';
import { text } from './text.js';
import type { Checker, RuleInput, Stage } from './types.js';
import { checkOnEvent } from './validate-fields.js';
import { register, schedule } from './watch.js';

/** The `detail` of an `x-validator`'s events. */
export interface ValidatorDetail {
  field: HTMLElement;
  messages: Problem[];
}

/**
 * Validates a field on an event, by default `change`, as well as on submit. On a form or another container, it
 * validates the field that the event comes from.
 *
 * @fires {CustomEvent<ValidatorDetail>} valid - The field has passed.
 * @fires {CustomEvent<ValidatorDetail>} invalid - The field has failed.
 */
export class Validator extends Behavior implements Checker {
  static override tag = 'x-validator';
  static override events = ['valid', 'invalid'];
  static override misplaced = '*';

  /** An address that checks a value once the page's rules have passed it. It replies as a `server-function` does. */
  @attr.string() url?: string;

  /** Turns the validator off. */
  @attr.boolean() disabled = false;

  readonly #server = new ServerCheck(this);

  constructor() {
    super();
    register('checkers', this);
    whileConnected(this, () => () => this.#server.clear());
  }

  /** @internal */
  fields(): Control[] {
    return this.url && !this.disabled ? fieldsIn(...this.attachedTo).filter((field) => !isGroup(field)) : [];
  }

  /** @internal */
  check(input: RuleInput, stage: Stage): Problem[] | Promise<unknown> {
    if (stage !== 'server' || isEmptyValue(input.value) || input.field?.matches('[type=hidden]')) return [];
    return this.#server.check(this.url!, input, () => error(text(this, 'validation.invalid')));
  }

  protected override eventsOn(target: Element): string[] {
    // `blur` does not bubble to a container, but `focusout` does.
    return this.event.length ? super.eventsOn(target).map((type) => (type === 'blur' ? 'focusout' : type)) : ['change'];
  }

  protected override hears(): boolean {
    return true;
  }

  protected trigger(event: Event, target: Element): void {
    const field = isControl(event.target) ? primaryControl(event.target) : fieldAt(target);
    if (!field || this.disabled || modeOf(field) === 'off') return;
    // The focus has only moved within the field.
    if (event instanceof FocusEvent && isControl(event.relatedTarget) && primaryControl(event.relatedTarget) === field)
      return;
    const value: unknown = Reflect.get(field, 'value');
    // The press may have reset the form, and then the value is no longer the user's.
    afterPress(field, () => Object.is(value, Reflect.get(field, 'value')) && void this.#check(field));
  }

  async #check(field: Control): Promise<void> {
    const valid = await checkOnEvent(field);
    const detail: ValidatorDetail = { field, messages: stateOf(field).problems };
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
