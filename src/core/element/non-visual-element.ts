import { css } from 'lit';
import { FacetryElement } from './element.js';

/** A tag that only holds settings or does work. It shows nothing, and is never a behaviour's target. */
export abstract class NonVisualElement extends FacetryElement {
  static override kind: typeof FacetryElement.kind = 'behavior';
  static override misplaced = '*';
  static override styles = css`
    :host {
      display: none !important;
    }
  `;
}
