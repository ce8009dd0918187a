import { html } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { isGroup, labelOf, type Control } from './controls.js';
import { fireInvalid, focusFirst } from './focus.js';
import { index } from './members.js';
import { Message, type Line } from './message.js';
import { fieldsWithMessages, foundIn, servedFor } from './presentation.js';
import { gravestFirst, sentenceOf } from './problem.js';
import { isPlain } from './served.js';
import { text } from './text.js';

/**
 * Shows every message about a field or, without `for`, those of its form or of the page, each leading to its field. A
 * server writes an `x-message` into it for each of its own.
 */
export class Messages extends Message {
  static override tag = 'x-messages';
  static override uses = [Message];

  /** Leaves out the messages that are about one field. */
  @attr.boolean() globalOnly = false;

  /** @internal */
  override shows(field: Control): boolean {
    if (this.for) return super.shows(field);
    const form = this.closest('form');
    if (form && field.form !== form) return false;
    return !this.globalOnly || (isGroup(field) && !index().places.has(field));
  }

  protected override lines(): Line[] {
    if (this.for) return gravestFirst([...this.found(), ...this.own()]);
    const listed = fieldsWithMessages().filter((field) => this.shows(field));
    return [...this.own(), ...listed.flatMap((field) => this.#linesOf(field))];
  }

  protected override more(): unknown {
    const speaks = [...this.children].some((child) => child instanceof Message && child.served().length);
    return speaks && isPlain(this) ? html`<slot></slot>` : undefined;
  }

  #linesOf(field: Control): Line[] {
    // Those that the server has written into this show by themselves.
    const written = (index().places.get(field) ?? []).filter((place) => this.contains(place));
    const said = written.flatMap((place) => place.served()).map((each) => sentenceOf(each));
    const problems = [...foundIn(field), ...servedFor(field)].filter((each) => !said.includes(sentenceOf(each)));
    const label = labelOf(field);
    const go = (): void => (fireInvalid(field), focusFirst([field]));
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
