// Tells typing from other keys, and types for the user where a key could not reach its field by itself.
import { focusedElement } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { textMatcher } from '../../../../data/match.js';

/** Safari ends a composition before it fires the key that ended it. Only the code 229 identifies that key. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

export const isCommand = ({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean => ctrlKey || metaKey || altKey;

/** Whether a key types a character. Windows reports AltGr as Ctrl with Alt, and a Mac types with Alt alone. */
export function isCharacter(event: KeyboardEvent): boolean {
  const { key, ctrlKey, altKey, metaKey } = event;
  if ([...key].length !== 1 || metaKey) return false;
  if (event.getModifierState('AltGraph')) return true;
  return altKey ? !/[a-z\d ]/i.test(key) : !ctrlKey;
}

export const isTextControl = (element: unknown): element is HTMLInputElement | HTMLTextAreaElement =>
  (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) &&
  !element.readOnly &&
  /^(text|textarea|search|url|tel|email|password|number)$/.test(element.type);

/** Types into the focused control. Unlike a change of `value`, this fires `input` and can be undone there. */
export function insertText(text: string): void {
  native(document).execCommand('insertText', false, text);
}

/** Sends a copy of a key to the listeners of the focused element. Returns false if one of them has used it. */
export function sendKey(key: KeyboardEvent | string): boolean {
  const init: KeyboardEventInit = { bubbles: true, cancelable: true, composed: true };
  if (typeof key === 'string') init.key = key;
  else {
    const { code, shiftKey, ctrlKey, altKey, metaKey } = key;
    const modifierAltGraph = key.getModifierState('AltGraph');
    Object.assign(init, { key: key.key, code, shiftKey, ctrlKey, altKey, metaKey, modifierAltGraph });
  }
  return !!native(focusedElement())?.dispatchEvent(new KeyboardEvent('keydown', init));
}

/** What has been typed for the user into each native list. */
const sought = new WeakMap<Element, string>();

/** A native list searches only for real keys, so this does it in their place. */
function seekOption(select: HTMLSelectElement, text: string): void {
  sought.set(select, (sought.get(select) ?? '') + text);
  const matches = textMatcher(sought.get(select)!, 'beginsWith');
  const option = [...select.options].find(({ label, disabled }) => !disabled && matches(label));
  if (option) option.selected = true;
}

/** Presses a key again, with the effect that it has on text. */
export function repeatKey(event: KeyboardEvent): void {
  if (!sendKey(event)) return;
  const control = focusedElement();
  if (control instanceof HTMLSelectElement && isCharacter(event)) seekOption(control, event.key);
  if (!isTextControl(control)) return;
  if (isCharacter(event)) insertText(event.key);
  else if (event.key === 'Backspace') native(document).execCommand('delete');
}

/** Types a text into the focused element. A list without a text control gets it key by key. */
export function typeText(text: string): void {
  const control = focusedElement();
  if (isTextControl(control)) insertText(text);
  else if (control instanceof HTMLSelectElement) seekOption(control, text);
  else for (const character of text) sendKey(character);
}
