import { native } from '../dom/native.js';
import { sharedState } from './shared-state.js';

/** Gets the records of the changes, unless they are of a kind that no observer can see. */
type Listener = (records?: MutationRecord[]) => void;

/** Lets many elements watch for one kind of change in the page through a single `MutationObserver`. */
class PageWatch {
  readonly #listeners = new Set<Listener>();
  readonly #options: MutationObserverInit;
  #observer?: MutationObserver;

  constructor(options: MutationObserverInit) {
    this.#options = { subtree: true, ...options };
  }

  /** Calls `listener` after each change in the tree that holds `node`. Returns a function that stops watching. */
  watch(node: Node, listener: Listener): () => void {
    // A closure would keep the first listener, and so its element, for as long as the observer lives.
    this.#observer ??= new MutationObserver(this.notify.bind(this));
    const root = native(node).getRootNode();
    // While there is any listener, the document is observed already.
    if (!this.#listeners.size) this.#observer.observe(document, this.#options);
    if (root !== document) this.#observer.observe(root, this.#options);
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (!this.#listeners.size) this.#observer?.disconnect();
    };
  }

  /** Calls the listeners. Use it for a change that the observer cannot see. */
  notify(records?: MutationRecord[]): void {
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) listener(records);
  }
}

/** Reports that elements were added, removed, defined or given another id. */
export const structure = /* @__PURE__ */ new PageWatch({ childList: true, attributeFilter: ['id'] });

/** Reports that the language, the messages or the provided variables have changed. */
export const context = sharedState('context', new PageWatch({ attributeFilter: ['lang'] }));
