import { native } from '../dom/native.js';
import { specOf } from './attributes.js';
import { toBoolean } from './coerce.js';
import { internalsOf } from './element.js';

const submitted = new WeakMap<Element, FormData>();

/** What becomes of what a field shows: it stays, it becomes the server's, or it does so only if the server changed it. */
export type FieldRule = 'keep' | 'take' | 'follow';

/** What a field held at one moment. */
export interface FieldSnapshot {
  /** Two snapshots whose lists have the same items hold the same input. */
  content: readonly unknown[];
  /** Gives the field that input back, and fires no event. */
  restore(): void;
}

/** What re-rendering and validation ask of one of our fields. It matches `:state(field)`. */
export interface OwnField extends HTMLElement {
  /** Runs `patchMarkup`, and then shows what `rule` says. */
  patchState(rule: FieldRule, patchMarkup: () => void): void;
  /** Called soon after its value or its own validity has changed, by whatever means. */
  whenChanged?: () => void;
  /** While the field waits for a server to turn its text into a value, a promise of whether that wait ran to its end. */
  readonly valueSettled?: Promise<boolean>;
  /** A field whose value is costly to read has this. It runs the last `action` that it was given when the user pauses. */
  afterTyping?(action: () => void): void;
  /** Called as a request reads the field to save it. The returned function is told whether the server took the value. */
  trackSave?(): (saved: boolean) => void;
  /** Records what the field holds, for `x-unsaved-guard`. */
  takeSnapshot?(): FieldSnapshot;
  /** Leaves it to the caller to say whether and why it is invalid. With no arguments it does that itself again. */
  present(describedBy?: Element[], invalid?: boolean, styled?: boolean): void;
}

export const isOwnField = (node: Node): node is OwnField => 'patchState' in native(node);

/**
 * Sets the fields that a form-associated element submits.
 *
 * @param state - What the browser gives back to it after Back. By default the fields.
 */
export function setFormValue(element: HTMLElement, fields: FormData, state: FormData | string = fields): void {
  submitted.set(element, fields);
  internalsOf(element).setFormValue(fields, state);
}

/** What one of our elements would submit. The browser does not tell, and outside a form it has no way to ask. */
export const formValueOf = (element: Element): FormData | undefined => submitted.get(element);

/** The browser takes `disabled="false"` for disabled, and would not submit the element. */
export function dropFalseFlag(element: Element, name: string, value: string | null): void {
  const flag = (name === 'disabled' || name === 'readonly') && specOf(element, name);
  if (flag && value !== null && !toBoolean(value)) element.removeAttribute(name);
}
