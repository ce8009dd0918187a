import type { PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { targetsOf } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { report } from '../../core/element/report.js';
import { findById } from '../../core/template/scope.js';
import { NOT_REQUEST_CHILD } from '../ajax/requesting.js';
import { DeferredWarning } from '../shared/deferred-warning.js';
import type { RegistryMember } from './registry.js';

/** Matches the elements that `@row` can refer to. */
export const ROW = 'tr,li,x-tree-node,[role=row],[role=treeitem],[role=listitem]';

/**
 * The base class of `x-drag-source` and `x-drop-target`. It does not extend `Behavior`, which looks for its target
 * again after every change in the page, because a page may have thousands of these elements.
 */
export abstract class DragBehavior extends NonVisualElement implements RegistryMember {
  static override misplaced = NOT_REQUEST_CHILD;

  /**
   * The elements to attach to: ids, `@parent`, `@previous`, or `@row` for the surrounding table row, tree node or list
   * item. The default is the control or image before this element, or else its parent.
   */
  @attr.list({ alias: 'attach-to' }) for: readonly string[] = [];

  /**
   * The name to use in announcements and in the indicator. The default is the attached element's label, or its first
   * line of text.
   */
  @attr.string() label?: string;

  /** @internal */
  holders: readonly HTMLElement[] = [];

  /**
   * The neighbours from which the targets were last chosen. Their classes are kept too, since defining an element
   * changes its class.
   */
  #neighbours: { previous?: Element | null; previousClass?: unknown; parentClass?: unknown } = {};
  readonly #warning = new DeferredWarning(this);

  constructor() {
    super();
    whileConnected(this, () => () => this.register());
  }

  /** @internal */
  attach(): readonly HTMLElement[] {
    if (!this.isConnected) {
      this.holders = [];
      return this.holders;
    }
    const previous = this.previousElementSibling;
    this.#neighbours = { previous, previousClass: previous?.constructor, parentClass: this.parentNode?.constructor };
    const names = this.for.filter((name) => name !== '@row');
    const wantsRow = names.length < this.for.length;
    const row = wantsRow && this.closest(ROW);
    if (wantsRow && !row) report(this, 'for="@row" needs a table row, a tree node or a list item around it.');
    const named = targetsOf(this, { for: names, event: [], standalone: wantsRow, controlsOnly: true });
    this.holders = (row ? [row, ...named] : named) as HTMLElement[];
    return this.holders;
  }

  /** @internal */
  needsReattach(): boolean {
    const { previous, previousClass, parentClass } = this.#neighbours;
    return (
      previous !== this.previousElementSibling ||
      previousClass !== previous?.constructor ||
      parentClass !== this.parentNode?.constructor ||
      !native(this.holders[0])?.isConnected ||
      this.for.some((id) => id[0] !== '@' && !this.holders.includes(findById(this, id)!))
    );
  }

  /** Tells the registry that this element was connected, disconnected or changed. */
  protected abstract register(): void;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.register();
    this.#warning.scheduleForIds(...this.for.filter((id) => id[0] !== '@'));
  }
}
