import { emit } from '../../core/element/events.js';
import type { Outline } from './outline.js';
import type { TreeToggleDetail } from './public-types.js';
import type { Item } from './rows.js';

/** Opens and closes branches: for the user, for script, and as the markup says. */
export class Toggling {
  readonly #outline: Outline;
  /** The keys that the markup had open when it was last read. Only a change of that overrules the user. */
  readonly #declared = new Set<string>();

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  /** Opens and closes by key, with no event. The nodes need not be at hand. */
  set(changes: ReadonlyMap<string, boolean>): void {
    for (const [key, open] of changes) this.#outline.model.preset(key, open);
    if (changes.size) this.#outline.invalidate();
  }

  /** Follows a change of `expanded-keys`. */
  followKeys(old: readonly string[] = []): void {
    const now = new Set(this.#outline.tree.expandedKeys);
    const before = new Set(old);
    const changed = [...old, ...now].filter((key) => now.has(key) !== before.has(key));
    this.set(new Map(changed.map((key) => [key, now.has(key)])));
  }

  /** Follows `expanded` on the `x-tree-node` of each node at hand. */
  followNodes(): void {
    const { model, looks, source } = this.#outline;
    if (!source.isStatic && !this.#declared.size && !looks.declares(({ startsOpen }) => startsOpen)) return;
    const changes = new Map<string, boolean>();
    for (const node of model.descendants()) {
      const open = !!looks.of(node).declaration?.startsOpen;
      if (open === this.#declared.has(node.key)) continue;
      changes.set(node.key, open);
      this.#declared[open ? 'add' : 'delete'](node.key);
    }
    this.set(changes);
  }

  /**
   * Toggles as the user does: with events, and in the tree's mode.
   *
   * @param alone - False for one of many at a time, of which the server is not told.
   */
  toggle(node: Item, expanded = !node.expanded, alone = true): void {
    const outline = this.#outline;
    const { tree, model, looks, requests } = outline;
    if (node.leaf || node.expanded === expanded) return;
    const { declaration } = looks.of(node);
    const detail: TreeToggleDetail = { rowKey: node.key, row: node.data, expanded };
    if (declaration && !emit(declaration, 'beforetoggle', { detail })) return;
    if (!emit(tree, 'beforenodetoggle', { detail })) return;
    if (alone && tree.toggleType === 'server') return requests.submitToggle(node, expanded);
    if (!expanded) model.collapse(node);
    else if (alone) model.expand(node);
    else model.open(node);
    outline.invalidate();
    if (alone) requests.toggled(node);
    if (declaration) emit(declaration, 'toggle', { detail });
    emit(tree, 'nodetoggle', { detail });
  }
}
