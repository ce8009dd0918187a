// What `x-form-field` needs from validation: the controls inside it, their rules, and their messages.
import type { ReactiveElement } from 'lit';
import { isParsing } from '../../core/element/lifetime.js';
import { controlsWithin, primaryControl, type Control } from './controls.js';
import { fieldIndex, type FieldIndex } from './field-index.js';
import { stateOf } from './field-state.js';
import { levelStyles } from './levels.js';
import { lineStyles } from './message-styles.js';
import { lineView } from './message-view.js';
import { clientProblems } from './presentation.js';
import { bySeverity } from './problem.js';
import { distinctProblems } from './run-rules.js';
import type { Frame } from './types.js';
import { register } from './watch.js';

export type { Control };

export const frameStyles = [levelStyles, lineStyles];

/** While the page is being parsed, each new tag would have the index built again. All frames are drawn afterwards. */
const index = (): FieldIndex | undefined => (isParsing() ? undefined : fieldIndex());

/** Shows the messages of the fields inside an element, except for those that have a message tag of their own. */
export class FieldFrame {
  readonly #host: Frame;

  constructor(host: ReactiveElement) {
    this.#host = host;
    register('frames', host);
  }

  /** Lists the controls that the user operates, with each radio button of a group. */
  controls(): Control[] {
    return controlsWithin(this.#host);
  }

  /** Returns whether a control must have a value, by its own attribute or by a rule. */
  isRequired(control: Control): boolean {
    const rules = index()?.checkers.get(primaryControl(control)) ?? [];
    return !!Reflect.get(control, 'required') || rules.some((rule) => rule.requiresValue);
  }

  /** Returns the view of each field's most severe message, as `x-message` draws it. */
  messages(controls: readonly Control[]): unknown[] {
    const fields = controls.filter((control) => index()?.frames.get(control) === this.#host);
    const problems = fields.flatMap((field) =>
      bySeverity([...clientProblems(field), ...(stateOf(field).replyMessages ?? [])]).slice(0, 1),
    );
    return distinctProblems(problems).map((problem) => lineView(this.#host, problem));
  }
}
