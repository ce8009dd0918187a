import type { FacetryElement } from '../../../core/element/element.js';
import { report } from '../../../core/element/report.js';
import { ChildChoices } from '../child-choices.js';
import { allChoices, type Choice, type Choices } from '../choices.js';
import { Field } from '../field.js';
import { SelectItem } from '../select-item.js';
import { SelectItems } from '../select-items.js';
import { text as fieldText } from '../text.js';
import { text } from './text.js';

/**
 * A field that shows all the choices that its children declare. Its value is one choice's value, or an array of them.
 */
export abstract class ChoiceField<Value extends string | readonly string[]> extends Field<Value> {
  static override uses: readonly (typeof FacetryElement)[] = [SelectItem, SelectItems];

  readonly #children = new ChildChoices(this, () => this.choicesChanged());
  #read?: { from: Choices; list: Choice[]; byValue: Map<string, Choice> };

  /**
   * A value that matches no choice is neither shown nor submitted, so rules do not see it either.
   * @internal
   */
  valueForRules(): string | string[] {
    const sent = this.submitted();
    return Array.isArray(this.value) ? sent : (sent[0] ?? '');
  }

  protected get choices(): readonly Choice[] {
    return this.#index.list;
  }

  /**
   * The choices that the value selects, in the value's order. The value may also name choices that have not arrived
   * yet.
   */
  protected get chosen(): Choice[] {
    const { byValue } = this.#index;
    return ([this.value].flat() as string[]).flatMap((value) => byValue.get(value) ?? []);
  }

  protected choicesChanged(): void {
    this.followMarkup();
    this.stateChanged();
  }

  protected override submitted(): string[] {
    return this.chosen.map(({ value }) => value);
  }

  protected override missing(): string {
    return Array.isArray(this.value) ? text(this, 'choice.at-least-one') : fieldText(this, 'field.choose');
  }

  protected override declaredValue(): unknown {
    const { selected } = this.#children;
    return super.declaredValue() ?? (selected.length ? (Array.isArray(this.value) ? selected : selected.at(-1)) : null);
  }

  protected override followMarkup(): void {
    this.#children.invalidate();
    super.followMarkup();
  }

  get #index(): { list: Choice[]; byValue: Map<string, Choice> } {
    const from = this.#children.list;
    if (this.#read?.from === from) return this.#read;
    const byValue = new Map<string, Choice>();
    let twice: string | undefined;
    for (const choice of allChoices(from)) {
      if (byValue.has(choice.value)) twice ??= choice.value;
      else byValue.set(choice.value, choice);
    }
    if (twice)
      report(this, `more than one choice has the value "${twice}", and only the first shows. Give each its own.`);
    this.#read = { from, list: [...byValue.values()], byValue };
    return this.#read;
  }
}
