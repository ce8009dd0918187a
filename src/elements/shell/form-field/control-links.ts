import { ReactiveElement, type ReactiveController } from 'lit';
import { splitList } from '../../../core/dom/names.js';
import { labelsOf } from '../../shared/attribute-index.js';
import type { Control } from '../../validation/field-frame.js';
import { TEXT_ID_PREFIX } from './field-text.js';

/** The native controls whose role does not support `aria-required`. */
const NEVER_REQUIRED = 'input:is([type=radio],[type=range],[type=file],[type=color])';

const authorsIds = (control: Element, attribute: string): string[] =>
  splitList(control.getAttribute(attribute) ?? '').filter((id) => !id.startsWith(TEXT_ID_PREFIX));

/** Makes an attribute refer to one of a form field's texts, or to none, and keeps the other ids that it has. */
function refer(control: Element, attribute: string, id?: string): void {
  const ids = [...authorsIds(control, attribute), ...(id ? [id] : [])].join(' ');
  if (ids === (control.getAttribute(attribute) ?? '')) return;
  if (ids) control.setAttribute(attribute, ids);
  else control.removeAttribute(attribute);
}

/** Returns whether the author has named a control, as with a `<label>` around a checkbox. */
export const hasOwnName = (control: HTMLElement): boolean =>
  control.hasAttribute('aria-label') ||
  authorsIds(control, 'aria-labelledby').length > 0 ||
  labelsOf(control).some((label) => !label.closest('[slot=label]'));

export interface Links {
  labelId?: string;
  hintId?: string;
  /** Whether to tell screen readers that the control is required, although it has no such attribute. */
  required?: boolean;
}

/** Sets the ARIA attributes by which controls refer to a form field, and takes them off a control that has left it. */
export class ControlLinks {
  #controls: readonly Control[] = [];
  readonly #madeRequired = new WeakSet<Element>();
  /** A Facetry field does not write `required` to its attribute, so only its update tells of that change. */
  readonly #follower: ReactiveController;

  constructor(host: ReactiveElement) {
    this.#follower = { hostUpdated: () => host.requestUpdate() };
  }

  update(controls: readonly Control[], linksOf: (control: Control) => Links): void {
    for (const control of this.#controls.filter((each) => !controls.includes(each))) {
      this.#link(control, {});
      if (control instanceof ReactiveElement) control.removeController(this.#follower);
    }
    for (const control of controls) {
      this.#link(control, linksOf(control));
      if (control instanceof ReactiveElement) control.addController(this.#follower);
    }
    this.#controls = controls;
  }

  /** Has the Facetry fields read their label again, of which they keep a copy. */
  refresh(): void {
    for (const control of this.#controls) if (control instanceof ReactiveElement) control.requestUpdate();
  }

  #link(control: HTMLElement, { labelId, hintId, required }: Links): void {
    refer(control, 'aria-labelledby', labelId);
    refer(control, 'aria-describedby', hintId);
    if (!required || control.matches(NEVER_REQUIRED)) {
      if (this.#madeRequired.delete(control)) control.removeAttribute('aria-required');
    } else if (!control.hasAttribute('aria-required')) {
      this.#madeRequired.add(control);
      control.setAttribute('aria-required', 'true');
    }
  }
}
