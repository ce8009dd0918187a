import { copiesOf, hasContent } from '../../core/dom/copies.js';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { idPrefix, scopeAt } from '../../core/template/scope.js';
import { Template } from '../../core/template/template.js';

/**
 * The indicator that follows the pointer, for the sources that name it in `drag-indicator`. It shows a copy of its
 * content, or its `<template>` with the variables of the source's row. If it has neither, it only adds its classes to
 * the default indicator.
 */
export class DragIndicator extends NonVisualElement {
  static override tag = 'x-drag-indicator';
  static override misplaced = 'x-drag-source,x-drop-target,x-drag-indicator';

  /** Classes for the indicator throughout the drag. */
  @attr.string() draggingClass?: string;

  /** Classes for the indicator while it is over a target that accepts the item. */
  @attr.string() acceptClass?: string;

  /** Classes for the indicator while it is over a target that rejects the item. */
  @attr.string() rejectClass?: string;

  /** @internal */
  contentFor(source: Element): Node[] | undefined {
    const template = this.querySelector<HTMLTemplateElement>(':scope>template');
    const scope = { variables: {}, parent: scopeAt(source), idPrefix: idPrefix(this, 'drag') };
    const nodes = template
      ? [...new Template(this, template).stamp(scope).fragment.childNodes]
      : copiesOf([...this.childNodes]);
    return hasContent(nodes) ? nodes : undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-drag-indicator': DragIndicator;
  }
}
