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
import type { Member } from './roster.js';

/** What `@row` means. */
export const ROW = 'tr,li,x-tree-node,[role=row],[role=treeitem],[role=listitem]';

/**
 * What a source and a target have in common. It is no `Behavior`, which finds its target anew after each change in the
 * page: there may be thousands of these.
 */
export abstract class Attached extends NonVisualElement implements Member {
  static override misplaced = NOT_REQUEST_CHILD;

  /**
   * The elements that it is for: ids, `@parent`, `@previous`, or `@row` for the table row, tree node or list item around
   * it. Without it, the control or image before it; else its parent.
   */
  @attr.list({ alias: 'attach-to' }) for: readonly string[] = [];

  /** What it is called in announcements and in the indicator. By default its element's label, or first line of text. */
  @attr.string() label?: string;

  /** @internal */
  holders: readonly HTMLElement[] = [];

  /** What the attach rule last went by. A class changes when a neighbour is defined. */
  #neighbours: [previous?: Element | null, previousClass?: unknown, parentClass?: unknown] = [];
  readonly #warning = new DeferredWarning(this);

  constructor() {
    super();
    whileConnected(this, () => () => this.enrol());
  }

  /** @internal */
  attach(): readonly HTMLElement[] {
    if (!this.isConnected) return (this.holders = []);
    const previous = this.previousElementSibling;
    this.#neighbours = [previous, previous?.constructor, this.parentNode?.constructor];
    const names = this.for.filter((name) => name !== '@row');
    const wantsRow = names.length < this.for.length;
    const row = wantsRow && this.closest(ROW);
    if (wantsRow && !row) report(this, 'for="@row" needs a table row, a tree node or a list item around it.');
    const named = targetsOf(this, { for: names, event: [], standalone: wantsRow, controlsOnly: true });
    return (this.holders = (row ? [row, ...named] : named) as HTMLElement[]);
  }

  /** @internal */
  isUnsettled(): boolean {
    const [previous, previousClass, parentClass] = this.#neighbours;
    return (
      previous !== this.previousElementSibling ||
      previousClass !== previous?.constructor ||
      parentClass !== this.parentNode?.constructor ||
      !native(this.holders[0])?.isConnected ||
      this.for.some((id) => id[0] !== '@' && !this.holders.includes(findById(this, id)!))
    );
  }

  /** Tells its roster that it has come, gone or changed. */
  protected abstract enrol(): void;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.enrol();
    this.#warning.scheduleForIds(...this.for.filter((id) => id[0] !== '@'));
  }
}
