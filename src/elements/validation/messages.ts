import { html } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { isGroup, labelOf, type Control } from './controls.js';
import { fieldIndex } from './field-index.js';
import { fireInvalid, focusFirst } from './focus.js';
import type { Line } from './message-view.js';
import { Message } from './message.js';
import { clientProblems, fieldsWithMessages, serverProblems } from './presentation.js';
import { bySeverity, sentenceOf } from './problem.js';
import { isPlain } from './server-messages.js';
import { text } from './text.js';

/**
 * Shows every message about a field. Without `for`, it shows the messages of its form or of the page, and a click on
 * one focuses its field. To add a message, a server writes an `x-message` into this tag.
 */
export class Messages extends Message {
  static override tag = 'x-messages';
  static override uses = [Message];

  /** Leaves out the messages that are about one field. */
  @attr.boolean() globalOnly = false;

  /** @internal */
  override shows(field: Control): boolean {
    if (this.isAboutOneField) return super.shows(field);
    const form = this.closest('form');
    if (form && field.form !== form) return false;
    return !this.globalOnly || (isGroup(field) && !fieldIndex().outlets.has(field));
  }

  protected override lines(): Line[] {
    if (this.isAboutOneField) return bySeverity([...this.found(), ...this.own()]);
    const listed = fieldsWithMessages().filter((field) => this.shows(field));
    return [...this.own(), ...listed.flatMap((field) => this.#linesOf(field))];
  }

  protected override more(): unknown {
    const hasMessages = [...this.children].some((child) => child instanceof Message && child.serverMessages().length);
    return hasMessages && isPlain(this) ? html`<slot></slot>` : undefined;
  }

  #linesOf(field: Control): Line[] {
    // The messages that the server has written into this tag draw themselves, so they are not listed again.
    const contained = (fieldIndex().outlets.get(field) ?? []).filter((outlet) => this.contains(outlet));
    const shownTexts = contained.flatMap((outlet) => outlet.serverMessages()).map((each) => sentenceOf(each));
    const problems = [...clientProblems(field), ...serverProblems(field)].filter(
      (each) => !shownTexts.includes(sentenceOf(each)),
    );
    const label = labelOf(field);
    const go = (): void => {
      fireInvalid(field);
      focusFirst([field]);
    };
    return problems.map((problem) => {
      const named = !label || sentenceOf(problem).includes(label);
      const first = problem.summary ? 'summary' : 'detail';
      return {
        ...problem,
        [first]: named ? problem[first] : text(this, 'validation.labelled', label, problem[first]!),
        draw: (words: unknown) => html`<button type="button" @click=${go}>${words}</button>`,
      };
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-messages': Messages;
  }
}
