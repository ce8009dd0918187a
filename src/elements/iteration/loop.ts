import type { PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { rowExpression } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/operators.js';
import { idPrefix, scopeAt, type Scope } from '../../core/template/scope.js';
import { Template } from '../../core/template/template.js';
import { sameData } from './items.js';
import { hasPickyParent } from './outlet.js';
import type { ItemRenderer } from './public-types.js';
import type { Piece } from './row.js';
import { distinctKeys, type Drawing } from './rows.js';
import { Stamper } from './stamper.js';

/** A round before it has a key. */
export interface Turn {
  item: unknown;
  index: number;
  status: object;
}

const EDITS = ['input', 'change'];

/** Stamps its template for each of some items, by key. */
export abstract class Loop extends Stamper {
  static override kind: typeof Stamper.kind = 'widget';

  /** The name of the item in expressions. */
  @attr.string() var = 'row';

  /** What identifies an item, so that its nodes, its focus and its typed text follow it. By default, its place. */
  @attr.expression() rowKey?: string | ((item: never) => unknown);

  #force = false;
  #statuses = new Map<string, object>();
  #heard?: EventTarget;

  constructor() {
    super();
    whileConnected(this, () => () => this.#hear(undefined));
  }

  /** Draws again, for data that was changed in place. */
  refresh(): void {
    this.#force = true;
    this.requestUpdate();
  }

  /**
   * The elements of the rows whose ids start with one of `prefixes`.
   * @internal
   */
  rowElements(prefixes: readonly string[]): Element[] {
    return this.stamps.all.flatMap((row) => (prefixes.includes(row.scope.idPrefix!) ? row.elements : []));
  }

  protected override box(): HTMLElement | undefined {
    return hasPickyParent(this) ? undefined : super.box();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.isConnected) this.#hear(this.stamps.outlet.parent);
  }

  /** What `renderer` returns or, without one, the template of a slot. */
  protected contentOf(renderer: ItemRenderer<never> | undefined, slot?: string): Piece['content'] {
    if (!renderer) return this.templates.get(slot);
    return ({ item, index, key }) =>
      renderer(item as never, { rowIndex: index, rowKey: key, status: this.#statuses.get(key) as never });
  }

  /** Gives the key of an item at a place. */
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

  /** @param names - What the status and the key are called in expressions. */
  protected drawingOf(pieces: Piece[], turns: readonly Turn[], names: { status?: string; key?: string }): Drawing {
    const keyOf = this.keyReader();
    const keys = distinctKeys(
      this,
      turns.map(({ item, index }) => keyOf(item, index)),
    );
    const parent = scopeAt(this);
    const ids = new Set(pieces.flatMap(({ content }) => (content instanceof Template ? content.ids : [])));
    const force = this.#force;
    this.#force = false;
    this.#statuses = new Map();
    const rounds = (pieces.some(({ content }) => content) ? turns : []).map(({ item, index, status }, at) => {
      const key = keys[at]!;
      const variables: Scope['variables'] = { [this.var]: item };
      if (names.status) variables[names.status] = status;
      if (names.key) variables[names.key] = key;
      this.#statuses.set(key, status);
      return { key, item, index, scope: { variables, parent, ids, key, row: item, idPrefix: idPrefix(this, key) } };
    });
    return { pieces, rounds, force, outdates: (row, { item }) => !this.rowKey && !sameData(row.round.item, item) };
  }

  readonly #edited = (event: Event): void => {
    // A custom event of that name is a scroller's or a selection's, and no field's.
    const row = event instanceof CustomEvent ? undefined : this.stamps.rowAt(event.target as Node);
    if (row) row.edited = true;
  };

  #hear(target?: EventTarget): void {
    if (target === this.#heard) return;
    for (const type of EDITS) {
      native(this.#heard)?.removeEventListener(type, this.#edited, true);
      native(target)?.addEventListener(type, this.#edited, true);
    }
    this.#heard = target;
  }
}
