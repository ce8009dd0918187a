import { markGenerated } from '../../../../core/dom/rerender.js';
import { FacetryElement } from '../../../../core/element/element.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { define } from '../../../define.js';

/** A form-associated element that submits values for its parent. */
class FormProxy extends FacetryElement {
  static override tag = 'x-form-proxy';
  static formAssociated = true;

  onFormReset?: () => void;

  formResetCallback(): void {
    this.onFormReset?.();
  }
}

/**
 * Submits values for a tag that cannot be form-associated itself. The browser would read that tag's `disabled="#{…}"`
 * as plainly disabled, and submit nothing.
 */
export class SelectionField {
  readonly element: HTMLElement;

  constructor(host: FacetryElement, onFormReset: () => void) {
    define(FormProxy);
    this.element = markGenerated(Object.assign(new FormProxy(), { onFormReset }));
    whileConnected(host, () => {
      host.append(this.element);
      return () => this.element.remove();
    });
  }
}
