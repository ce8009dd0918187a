import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { structure } from '../../core/element/watch.js';

/** What a registry needs from a source or a target. */
export interface RegistryMember extends HTMLElement {
  /** The elements that the tag is attached to. */
  readonly holders: readonly HTMLElement[];
  /** Finds those elements again, and returns them. */
  attach(): readonly HTMLElement[];
  /**
   * Returns true if a change in the page may have changed those elements. It is called for thousands of tags, so it
   * must be fast.
   */
  needsReattach(): boolean;
}

export interface RegistryHooks<Tag> {
  /** Starts what all the tags share. The returned function is called when the last tag has been removed. */
  start?(): () => void;
  /** Updates an element after its tags have changed, or after a re-render may have overwritten its attributes. */
  decorate?(holder: HTMLElement, tags: readonly Tag[]): void;
}

/** These functions are called when sources or targets have been added, removed or changed. */
export const registryWatchers = new Set<() => void>();

/**
 * Indexes the page's sources, or its targets, by the elements that they are attached to. All of them share one set of
 * observers.
 */
export class Registry<Tag extends RegistryMember> {
  readonly tags = new Set<Tag>();

  readonly #byHolder = new WeakMap<EventTarget, Tag[]>();
  readonly #scheduled = new Set<Tag>();
  readonly #hooks: RegistryHooks<Tag>;
  #stops: (() => void)[] = [];
  /** The observed roots. There may be several, since a tag may be in a shadow root. */
  readonly #roots = new Set<Node>();
  #roles?: MutationObserver;

  constructor(hooks: RegistryHooks<Tag> = {}) {
    this.#hooks = hooks;
  }

  /** Returns the tags that are attached to a node. */
  at(node: EventTarget): readonly Tag[] {
    return this.#byHolder.get(node) ?? [];
  }

  /**
   * Schedules a tag to be attached again. This is deferred because a move disconnects the tag briefly, and must not
   * make its element lose the focus.
   */
  schedule(tag: Tag): void {
    if (!this.#scheduled.size) queueMicrotask(() => this.flush());
    this.#scheduled.add(tag);
  }

  /** Attaches the scheduled tags now, and also those for which `also` returns true. */
  flush(also?: (tag: Tag) => boolean): void {
    if (also) for (const tag of this.tags) if (also(tag)) this.#scheduled.add(tag);
    if (!this.#scheduled.size) return;
    const touched = new Set<HTMLElement>();
    for (const tag of this.#scheduled) {
      for (const holder of tag.holders) {
        this.#byHolder.set(
          holder,
          this.at(holder).filter((each) => each !== tag),
        );
        touched.add(holder);
      }
      for (const holder of tag.attach()) {
        this.#byHolder.set(holder, [...this.at(holder), tag]);
        touched.add(holder);
      }
      this.tags[tag.isConnected ? 'add' : 'delete'](tag);
      if (tag.isConnected) this.#observe(tag.getRootNode());
    }
    this.#scheduled.clear();
    for (const holder of touched) this.#hooks.decorate?.(holder, this.at(holder));
    if (!this.tags.size) this.#stop();
    for (const watcher of [...registryWatchers]) watcher();
  }

  #observe(root: Node): void {
    if (this.#roots.has(root)) return;
    if (!this.#roots.size) {
      const inside = (around: Node) => (tag: Tag) => tag.holders.some((holder) => native(around).contains(holder));
      // A table gets the role `grid` when its selection feature loads, which may be after its rows are drawn.
      this.#roles = new MutationObserver((records) => {
        for (const { target } of records) if (native(target as Element).matches('table')) this.flush(inside(target));
      });
      this.#stops.push(
        watchRerender(document.documentElement, { after: (target) => this.flush(inside(target)) }),
        this.#hooks.start?.() ?? (() => {}),
      );
    }
    this.#roots.add(root);
    this.#roles?.observe(root, { subtree: true, attributeFilter: ['role'] });
    this.#stops.push(structure.watch(root, this.#restructured));
  }

  readonly #restructured = (): void => this.flush((tag) => tag.needsReattach());

  #stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#roles?.disconnect();
    this.#roots.clear();
  }
}
