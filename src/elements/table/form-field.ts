import { FacetryElement } from '../../core/element.js';
import { whileConnected } from '../../core/lifetime.js';
import { markGenerated } from '../../core/rerender.js';
import { define } from '../define.js';

/** Submits on behalf of its parent. */
class Proxy extends FacetryElement {
  static override tag = 'x-form-proxy';
  static formAssociated = true;

  onFormReset?: () => void;

  formResetCallback(): void {
    this.onFormReset?.();
  }
}

/**
 * Takes part in a form for a tag that cannot itself: the browser would take its `disabled="#{…}"` for plainly
 * disabled, and submit nothing.
 */
export class FormField {
  readonly element: HTMLElement;

  constructor(host: FacetryElement, onFormReset: () => void) {
    define(Proxy);
    this.element = markGenerated(Object.assign(new Proxy(), { onFormReset }));
    whileConnected(host, () => {
      host.append(this.element);
      return () => this.element.remove();
    });
  }
}
