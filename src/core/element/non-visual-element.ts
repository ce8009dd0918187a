import { css } from 'lit';
import { FacetryElement } from './element.js';

/**
 * The base class of elements that only hold settings or do work. They show nothing, and are never a behaviour's target.
 */
export abstract class NonVisualElement extends FacetryElement {
  static override kind: typeof FacetryElement.kind = 'behavior';
  static override misplaced = '*';
  static override styles = css`
    :host {
      display: none !important;
    }
  `;
}
