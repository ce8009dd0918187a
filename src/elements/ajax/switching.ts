import { sameName } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { formOf } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import type { Coercion } from '../../core/element/coerce.js';
import type { Class, FacetryElement } from '../../core/element/element.js';
import { report } from '../../core/element/report.js';
import { runsScript } from '../../core/template/bindings.js';
import { wantsRequest, type Requester } from './requesting.js';
import { paramsOf, putParams } from './submit-with.js';

/** What a change of an element involves: nothing but the browser, a request each time, one request, or a submit. */
export type SwitchType = 'client' | 'ajax' | 'ajax-lazy' | 'server';

const NAMES: Record<string, SwitchType> = {
  client: 'client',
  none: 'client',
  ajax: 'ajax',
  'ajax-always': 'ajax',
  'ajax-lazy': 'ajax-lazy',
  server: 'server',
};

/** Reads `switch-type` and `submit-mode`, also under the other names that the originals have for their values. */
export const switchType: Coercion = {
  read: (input) =>
    Object.entries(NAMES).find(([name]) => typeof input === 'string' && sameName(name, input.trim()))?.[1],
  allowed: 'one of client, ajax, ajax-lazy, server',
};

/** What an element has by changing in one of the four modes. */
export interface Switchable {
  /**
   * What a change involves: `client` only the browser, `ajax` a request each time, `ajax-lazy` a request the first time,
   * and `server` a submit of the form. By default `client`, or `ajax` given `url`, `render`, `action` or `src`.
   */
  switchType?: SwitchType;
}

/** Gives an element `switch-type`, under all its names. */
export function Switching<Base extends Class<FacetryElement>>(base: Base): Base & Class<Switchable> {
  abstract class SwitchingElement extends base implements Switchable {
    @attr.custom(switchType, { alias: 'loading-mode mode' }) switchType?: SwitchType;
  }
  return SwitchingElement;
}

/** What was declared or, failing that, `ajax` for an element that is told where to send a request or what for. */
export const switchTypeOf = (element: Requester & { src?: string }, declared?: SwitchType): SwitchType =>
  declared ?? (wantsRequest(element) || element.src ? 'ajax' : 'client');

/**
 * Submits the form around an element as a button of that form would, with `fields` and its `x-param` children. Returns
 * whether it goes: an invalid field or a listener may hold it back.
 */
export function submitForm(
  sender: Element & Partial<Requester>,
  fields: [name: string, value: string][] = [],
  url = sender.url,
  immediate = sender.immediate,
): boolean {
  const form = formOf(sender);
  if (!form) return (report(sender, 'the mode "server" submits a form, and there is none around it.'), false);
  if (url && runsScript(url)) return (report(sender, 'its url would run script, so the form is not submitted.'), false);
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
