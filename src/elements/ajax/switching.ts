import { native } from '../../core/dom/native.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { formOf } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import type { Class, FacetryElement } from '../../core/element/element.js';
import { report } from '../../core/element/report.js';
import { runsScript } from '../../core/template/bindings.js';
import { switchType, type SwitchType } from './coercions.js';
import { wantsRequest, type Requester } from './request-attributes.js';
import { paramsOf, putParams } from './submit-with.js';

export { switchType, type SwitchType };

/** The attribute of an element that changes in one of the four modes. */
export interface Switchable {
  /**
   * How a change is made: `client` in the browser only, `ajax` with a request each time, `ajax-lazy` with a request the
   * first time, or `server` by submitting the form. The default is `ajax` if `url`, `render`, `action` or `src` is set,
   * and otherwise `client`.
   */
  switchType?: SwitchType;
}

/** A mixin that adds `switch-type` and its aliases. */
export function Switching<Base extends Class<FacetryElement>>(base: Base): Base & Class<Switchable> {
  abstract class SwitchingElement extends base implements Switchable {
    @attr.custom(switchType, { alias: 'loading-mode mode' }) switchType?: SwitchType;
  }
  return SwitchingElement;
}

/**
 * Returns the declared mode. The default is `ajax` for an element with `render`, `url`, `action` or `src`, and
 * otherwise `client`.
 */
export const switchTypeOf = (element: Requester & { src?: string }, declared?: SwitchType): SwitchType =>
  declared ?? (wantsRequest(element) || element.src ? 'ajax' : 'client');

/**
 * Submits the form around an element as a button would, adding `fields` and the element's `x-param` children. Returns
 * false if an invalid field or a listener stopped the submit.
 */
export function submitForm(
  sender: Element & Partial<Requester>,
  fields: [name: string, value: string][] = [],
  url = sender.url,
  immediate = sender.immediate,
): boolean {
  const form = formOf(sender);
  if (!form) {
    report(sender, 'the mode "server" submits a form, and there is none around it.');
    return false;
  }
  if (url && runsScript(url)) {
    report(sender, 'its url would run script, so the form is not submitted.');
    return false;
  }
  const button = markGenerated(Object.assign(document.createElement('button'), { hidden: true }));
  button.formNoValidate = !!immediate;
  if (url) button.formAction = url;
  if (sender.method === 'get' || sender.method === 'post') button.formMethod = sender.method;

  const done = new AbortController();
  let submit: Event | undefined;
  native(form).addEventListener('submit', (event) => (submit = event), { capture: true, signal: done.signal });
  native(form).addEventListener(
    'formdata',
    ({ formData }) => {
      putParams(formData, fields);
      putParams(formData, paramsOf(sender));
    },
    { signal: done.signal },
  );
  Element.prototype.append.call(form, button);
  try {
    HTMLFormElement.prototype.requestSubmit.call(form, button);
  } finally {
    done.abort();
    button.remove();
  }
  return !!submit && !submit.defaultPrevented;
}
