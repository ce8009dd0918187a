import { native } from '../../core/dom/native.js';

/**
 * Returns true if the browser would do something for a press that a request cannot: close a dialog, open another
 * window, or download a link's file.
 *
 * @param pressed - The link, the submit button, or the form that was submitted without one.
 * @param hasUrl - The request has an address of its own, so the target of the link or the form is not meant for it.
 */
export function isLeftToBrowser(pressed: Element, form: HTMLFormElement | null, hasUrl = false): boolean {
  const opensElsewhere = (target?: string | null): boolean => !/^(_self)?$/i.test(target ?? '');
  if (native(pressed).matches('a')) {
    return !hasUrl && (pressed.hasAttribute('download') || opensElsewhere(pressed.getAttribute('target')));
  }
  const [target, method] = [native(pressed).getAttribute('formtarget'), native(pressed).getAttribute('formmethod')];
  const closesDialog = /^dialog$/i.test(method ?? (hasUrl ? '' : (native(form)?.getAttribute('method') ?? '')));
  return closesDialog || opensElsewhere(target ?? (hasUrl ? '' : native(form)?.getAttribute('target')));
}
