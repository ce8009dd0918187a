import { report } from '../../../core/element/report.js';
import { valueList } from '../coercions.js';

export type OneOrMany = string | readonly string[];

/**
 * Stores the value of an `x-select`, which is a text or, with `multiple`, an array. Markup and frameworks set `value`
 * and `multiple` in any order, so what was assigned is kept until the next render, and is read again if the mode changes.
 */
export class SelectValue {
  current: OneOrMany = '';

  #assigned?: OneOrMany;
  #mistake?: string;

  constructor(private readonly host: Element & { multiple: boolean }) {}

  assign(value: OneOrMany): void {
    const { multiple } = this.host;
    const read = multiple ? (valueList.read(value) as string[] | undefined)?.filter(Boolean) : value;
    const fits = multiple ? !!read : typeof read === 'string';
    this.#assigned = value;
    this.current = fits ? read! : multiple ? [] : '';
    if (fits) this.#mistake = undefined;
    else if (multiple) this.#mistake = `value="${value.slice(0, 80)}" makes no sense. Use ${valueList.allowed}.`;
    else this.#mistake = 'its value is an array, but it holds only one. Add multiple, or give it a text.';
  }

  /**
   * Converts the value after `multiple` has changed.
   *
   * @param isChoice - Whether a choice has the present text as its value. Such a text is never split.
   */
  changeMode(isChoice: boolean): void {
    const { current } = this;
    if (typeof current !== 'string')
      this.assign(typeof this.#assigned === 'string' ? this.#assigned : (current[0] ?? ''));
    else if (current && isChoice) this.assign([current]);
    else this.assign(this.#assigned ?? (current === this.host.getAttribute('value') ? current : [current]));
  }

  /** Reports a value that still does not fit the mode. The field calls this before it renders. */
  settle(): void {
    if (this.#mistake) report(this.host, this.#mistake);
    this.#mistake = undefined;
    // An array that was refused is still what the page wants once it adds `multiple`.
    if (this.host.multiple || typeof this.#assigned === 'string') this.#assigned = undefined;
  }
}
