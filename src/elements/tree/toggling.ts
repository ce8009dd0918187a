import { emit } from '../../core/element/events.js';
import type { TreeController } from './tree-controller.js';
import type { TreeToggleDetail } from './public-types.js';
import type { Item } from './rows.js';

/** Opens and closes branches for the user, for script, and when the markup changes. */
export class Toggling {
  readonly #controller: TreeController;
  /**
   * The keys that the markup declared open when it was last read. The markup overrides the user only when it changes.
   */
  readonly #declared = new Set<string>();

  constructor(controller: TreeController) {
    this.#controller = controller;
  }

  /** Opens and closes branches by key, without events. The nodes need not be loaded. */
  set(changes: ReadonlyMap<string, boolean>): void {
    for (const [key, open] of changes) this.#controller.model.preset(key, open);
    if (changes.size) this.#controller.invalidate();
  }

  /** Applies a change of `expanded-keys`. */
  followKeys(old: readonly string[] = []): void {
    const now = new Set(this.#controller.tree.expandedKeys);
    const before = new Set(old);
    const changed = [...old, ...now].filter((key) => now.has(key) !== before.has(key));
    this.set(new Map(changed.map((key) => [key, now.has(key)])));
  }

  /** Applies changes of `expanded` on the `x-tree-node` of each loaded node. */
  followNodes(): void {
    const { model, templates, source } = this.#controller;
    if (!source.isStatic && !this.#declared.size && !templates.declares(({ startsOpen }) => startsOpen)) return;
    const changes = new Map<string, boolean>();
    for (const node of model.descendants()) {
      const open = !!templates.of(node).declaration?.startsOpen;
      if (open === this.#declared.has(node.key)) continue;
      changes.set(node.key, open);
      this.#declared[open ? 'add' : 'delete'](node.key);
    }
    this.set(changes);
  }

  /**
   * Toggles a branch as the user would: with events, and according to the tree's `toggle-type`.
   *
   * @param alone - False if many branches are toggled together. The server is then not notified.
   */
  toggle(node: Item, expanded = !node.expanded, alone = true): void {
    const controller = this.#controller;
    const { tree, model, templates, requests } = controller;
    if (node.leaf || node.expanded === expanded) return;
    const { declaration } = templates.of(node);
    const detail: TreeToggleDetail = { rowKey: node.key, row: node.data, expanded };
    if (declaration && !emit(declaration, 'beforetoggle', { detail })) return;
    if (!emit(tree, 'beforenodetoggle', { detail })) return;
    if (alone && tree.toggleType === 'server') return requests.submitToggle(node, expanded);
    if (!expanded) model.collapse(node);
    else if (alone) model.expand(node);
    else model.open(node);
    controller.invalidate();
    if (alone) requests.toggled(node);
    if (declaration) emit(declaration, 'toggle', { detail });
    emit(tree, 'nodetoggle', { detail });
  }
}
