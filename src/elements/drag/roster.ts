import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { structure } from '../../core/element/watch.js';

/** What a roster needs of a tag. */
export interface Member extends HTMLElement {
  /** The elements that it is attached to. */
  readonly holders: readonly HTMLElement[];
  /** Finds those elements again, and returns them. */
  attach(): readonly HTMLElement[];
  /** Whether a change in the page may have given it others. It is asked of thousands, so it must be quick. */
  isUnsettled(): boolean;
}

export interface RosterHooks<Tag> {
  /** Starts what all the tags share. The function that it returns is called when the last one has left. */
  start?(): () => void;
  /** The tags of an element have changed, or its attributes may have been written over. */
  dress?(holder: HTMLElement, tags: readonly Tag[]): void;
}

/** Each is called when sources or targets have come, gone or changed. */
export const rosterWatchers = new Set<() => void>();

/** The tags of one kind in the page, by the elements that they are attached to. They share one set of observers. */
export class Roster<Tag extends Member> {
  readonly tags = new Set<Tag>();

  readonly #byHolder = new WeakMap<EventTarget, Tag[]>();
  readonly #due = new Set<Tag>();
  readonly #hooks: RosterHooks<Tag>;
  #stops: (() => void)[] = [];
  /** The trees that are observed, since a tag may be in a shadow root. */
  readonly #roots = new Set<Node>();
  #roles?: MutationObserver;

  constructor(hooks: RosterHooks<Tag> = {}) {
    this.#hooks = hooks;
  }

  /** The tags that are attached to a node. */
  at(node: EventTarget): readonly Tag[] {
    return this.#byHolder.get(node) ?? [];
  }

  /** Has a tag looked at soon. Not at once, since a move disconnects it for a moment, and must not cost it the focus. */
  note(tag: Tag): void {
    if (!this.#due.size) queueMicrotask(() => this.settle());
    this.#due.add(tag);
  }

  /** Deals with the noted tags now, and with those that `also` picks. */
  settle(also?: (tag: Tag) => boolean): void {
    if (also) for (const tag of this.tags) if (also(tag)) this.#due.add(tag);
    if (!this.#due.size) return;
    const touched = new Set<HTMLElement>();
    for (const tag of this.#due) {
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
    this.#due.clear();
    for (const holder of touched) this.#hooks.dress?.(holder, this.at(holder));
    if (!this.tags.size) this.#stop();
    for (const watcher of [...rosterWatchers]) watcher();
  }

  #observe(root: Node): void {
    if (this.#roots.has(root)) return;
    if (!this.#roots.size) {
      const inside = (around: Node) => (tag: Tag) => tag.holders.some((holder) => native(around).contains(holder));
      // A table turns into a grid when its selection arrives, which may be after its rows.
      this.#roles = new MutationObserver((records) => {
        for (const { target } of records) if (native(target as Element).matches('table')) this.settle(inside(target));
      });
      this.#stops.push(
        watchRerender(document.documentElement, { after: (target) => this.settle(inside(target)) }),
        this.#hooks.start?.() ?? (() => {}),
      );
    }
    this.#roots.add(root);
    this.#roles?.observe(root, { subtree: true, attributeFilter: ['role'] });
    this.#stops.push(structure.watch(root, this.#restructured));
  }

  readonly #restructured = (): void => this.settle((tag) => tag.isUnsettled());

  #stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#roles?.disconnect();
    this.#roots.clear();
  }
}
