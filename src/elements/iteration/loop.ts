import type { PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { rowExpression } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/conversions.js';
import { idPrefix, scopeAt, type Scope } from '../../core/template/scope.js';
import { Template } from '../../core/template/template.js';
import { sameData } from './items.js';
import { hasRestrictiveParent } from './outlet.js';
import type { ItemRenderer } from './public-types.js';
import type { Piece } from './row.js';
import { distinctKeys, type Drawing } from './rows.js';
import { TemplateHost } from './template-host.js';

/** An iteration that has no key or scope yet. */
export interface LoopItem {
  item: unknown;
  index: number;
  status: object;
}

const EDITS = ['input', 'change'];

/** The base class of elements that stamp their template for each item, and track the rows by key. */
export abstract class Loop extends TemplateHost {
  static override kind: typeof TemplateHost.kind = 'widget';

  /** The name of the item in expressions. */
  @attr.string() var = 'row';

  /**
   * An expression or function that identifies an item, so that its nodes, focus and typed text move with it. By default
   * the key is the item's index.
   */
  @attr.expression() rowKey?: string | ((item: never) => unknown);

  #force = false;
  #statuses = new Map<string, object>();
  #editTarget?: EventTarget;

  constructor() {
    super();
    whileConnected(this, () => () => this.#listenForEdits(undefined));
  }

  /** Draws the rows again. Call it after changing the data in place. */
  refresh(): void {
    this.#force = true;
    this.requestUpdate();
  }

  /**
   * Returns the elements of the rows whose id prefix is one of `prefixes`.
   * @internal
   */
  rowElements(prefixes: readonly string[]): Element[] {
    return this.stamps.all.flatMap((row) => (prefixes.includes(row.scope.idPrefix!) ? row.elements : []));
  }

  protected override box(): HTMLElement | undefined {
    return hasRestrictiveParent(this) ? undefined : super.box();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.isConnected) this.#listenForEdits(this.stamps.outlet.parent);
  }

  /** Returns the content of each row: `renderer` if there is one, or else the template in the given slot. */
  protected contentOf(renderer: ItemRenderer<never> | undefined, slot?: string): Piece['content'] {
    if (!renderer) return this.templates.get(slot);
    return ({ item, index, key }) =>
      renderer(item as never, { rowIndex: index, rowKey: key, status: this.#statuses.get(key) as never });
  }

  /** Returns a function that computes the key of an item. */
  protected keyReader(): (item: unknown, index: number) => string {
    if (!this.rowKey) return (_, index) => String(index);
    const evaluate = rowExpression(this, 'row-key', this.rowKey);
    const parent = scopeAt(this);
    return (row, index) => {
      const key = evaluate({ parent, row, variables: { [this.var]: row } });
      if (key == null) report(this, 'row-key gives nothing for a row, so its index stands in.');
      return toText(key ?? index);
    };
  }

  /** Gives each item its key and scope. `names` says what the status and the key are called in expressions. */
  protected drawingOf(
    pieces: Piece[],
    loopItems: readonly LoopItem[],
    names: { status?: string; key?: string },
  ): Drawing {
    const keyOf = this.keyReader();
    const keys = distinctKeys(
      this,
      loopItems.map(({ item, index }) => keyOf(item, index)),
    );
    const parent = scopeAt(this);
    const ids = new Set(pieces.flatMap(({ content }) => (content instanceof Template ? content.ids : [])));
    const force = this.#force;
    this.#force = false;
    this.#statuses = new Map();
    const iterations = (pieces.some(({ content }) => content) ? loopItems : []).map(({ item, index, status }, at) => {
      const key = keys[at]!;
      const variables: Scope['variables'] = { [this.var]: item };
      if (names.status) variables[names.status] = status;
      if (names.key) variables[names.key] = key;
      this.#statuses.set(key, status);
      return { key, item, index, scope: { variables, parent, ids, key, row: item, idPrefix: idPrefix(this, key) } };
    });
    return {
      pieces,
      iterations,
      force,
      outdates: (row, { item }) => !this.rowKey && !sameData(row.iteration.item, item),
    };
  }

  readonly #edited = (event: Event): void => {
    // Fields fire native events. A `CustomEvent` of the same name comes from a scroller or a selection, and is not an
    // edit.
    const row = event instanceof CustomEvent ? undefined : this.stamps.rowAt(event.target as Node);
    if (row) row.edited = true;
  };

  #listenForEdits(target?: EventTarget): void {
    if (target === this.#editTarget) return;
    for (const type of EDITS) {
      native(this.#editTarget)?.removeEventListener(type, this.#edited, true);
      native(target)?.addEventListener(type, this.#edited, true);
    }
    this.#editTarget = target;
  }
}
