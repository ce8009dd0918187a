import { emit } from '../../core/element/events.js';
import { setFormValue } from '../../core/element/form-value.js';
import { OptimisticState } from '../ajax/optimistic-state.js';
import type { TreeController } from './tree-controller.js';
import type { TreeSelectionDetail } from './public-types.js';
import type { Item } from './rows.js';

/**
 * The selected keys. They are stored apart from the data, so they survive new data and may name nodes that are not
 * loaded yet.
 */
export class Selection {
  readonly #controller: TreeController;
  #given: readonly string[] = [];
  #set = new Set<string>();
  /** The key at which a range selection starts. */
  #anchor?: string;
  readonly #onServer = new OptimisticState<string[]>();

  constructor(controller: TreeController) {
    this.#controller = controller;
  }

  /** The selected keys, limited to as many as the selection mode allows. */
  get keys(): readonly string[] {
    const mode = this.#controller.tree.selectionMode;
    const most = mode === 'multiple' ? Infinity : Number(mode === 'single');
    return this.#given.length > most ? this.#given.slice(0, most) : this.#given;
  }

  set keys(keys: readonly string[]) {
    this.#set = new Set(keys);
    this.#given = [...this.#set];
    this.publish();
    this.#controller.invalidate();
  }

  has(key: string): boolean {
    return this.#controller.tree.selectionMode === 'multiple' ? this.#set.has(key) : this.keys[0] === key;
  }

  /** Sets the fields that the tree submits with its form. */
  publish(more: readonly [name: string, value: string][] = []): void {
    const { tree } = this.#controller;
    const fields = new FormData();
    if (tree.name) for (const key of this.keys) fields.append(tree.name, key);
    for (const [name, value] of more) fields.append(name, value);
    setFormValue(tree, fields, JSON.stringify(this.keys));
  }

  only({ key }: Item): void {
    this.#anchor = key;
    this.#change([key]);
  }

  toggle({ key }: Item): void {
    this.#anchor = key;
    this.#change(this.has(key) ? this.keys.filter((each) => each !== key) : [...this.keys, key]);
  }

  /** Selects the rows between two indexes, inclusive. By default the range starts at the row that was picked last. */
  range(to: number, keep: boolean, from?: number): void {
    const { rows } = this.#controller;
    const anchor = this.#anchor ?? this.keys[0];
    from ??= rows.findIndex(({ key }) => key === anchor);
    if (from < 0) {
      from = to;
      this.#anchor = rows[to]!.key;
    }
    const keys = rows.slice(Math.min(from, to), Math.max(from, to) + 1).map(({ key }) => key);
    this.#change(keep ? [...new Set([...this.keys, ...keys])] : keys);
  }

  /** Selects all rows or, if all are already selected, none. */
  all(): void {
    const { rows } = this.#controller;
    if (rows.every(({ key }) => this.has(key))) this.#change([]);
    else this.range(rows.length - 1, true, 0);
  }

  #change(keys: string[]): void {
    const { tree, requests } = this.#controller;
    if (this.#equals(keys)) return;
    const detail = this.#detailFor(keys);
    if (!emit(tree, 'beforeselectedchange', { detail })) return;
    this.keys = keys;
    emit(tree, 'selectedchange', { detail });
    const request = requests.selected();
    if (!request) return;
    void this.#onServer.follow([...detail.oldRowKeys], keys, request).then((accepted) => {
      // The reply or the page's script may have chosen another selection meanwhile.
      if (!accepted || !this.#equals(keys) || this.#equals(accepted)) return;
      const back = this.#detailFor(accepted);
      this.keys = accepted;
      emit(tree, 'selectedchange', { detail: back });
    });
  }

  #equals(keys: readonly string[]): boolean {
    return keys.length === this.keys.length && keys.every((key) => this.has(key));
  }

  #detailFor(keys: string[]): TreeSelectionDetail {
    const { model } = this.#controller;
    return {
      rowKeys: keys,
      oldRowKeys: [...this.keys],
      // Finding a key may walk the whole tree, so the rows are only looked up on demand.
      get rows() {
        return keys.flatMap((key) => model.find(key) ?? []).map(({ data }) => data);
      },
    };
  }
}
