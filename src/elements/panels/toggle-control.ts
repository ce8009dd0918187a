import { SUBMITTER } from '../../ajax/fields.js';
import { ancestry } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { Behavior } from '../../core/element/behavior.js';
import { report } from '../../core/element/report.js';
import { findById } from '../../core/template/scope.js';
import { TogglePanel } from './toggle-panel.js';

/** Switches a toggle panel, a tab panel or an accordion on an event of a button, a link or any other element. */
export class ToggleControl extends Behavior {
  static override tag = 'x-toggle-control';
  static override misplaced = '*';

  /** The id of the panel. The default is the surrounding panel. */
  @attr.string() targetPanel?: string;

  /** The name of the item to show, or `@first`, `@prev`, `@next` or `@last`. */
  @attr.string() targetItem = '@next';

  /** Switches without validating first, as the Back button of a wizard should. */
  @attr.boolean() immediate = false;

  protected override trigger(event: Event, target: Element): void {
    const { targetPanel, immediate } = this;
    const leaves = event.type === 'click' ? native(target).matches(`a[href],${SUBMITTER}`) : event.type === 'submit';
    if (leaves) event.preventDefault();
    const panel = targetPanel
      ? findById(this, targetPanel)
      : ancestry(this).find((node) => node instanceof TogglePanel);
    if (panel instanceof TogglePanel) void panel.switchToItem(this.targetItem, { immediate });
    else if (targetPanel) report(this, `no toggle panel, tab panel or accordion has the id "${targetPanel}".`);
    else report(this, 'it is in no toggle panel, tab panel or accordion. Name one in target-panel.');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-toggle-control': ToggleControl;
  }
}
