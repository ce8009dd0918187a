import { native } from '../dom/native.js';

/** A kind of change in the page that many elements follow through one observer. */
class PageWatch {
  readonly #listeners = new Set<() => void>();
  readonly #options: MutationObserverInit;
  #observer?: MutationObserver;

  constructor(options: MutationObserverInit) {
    this.#options = { subtree: true, ...options };
  }

  /** Calls `listener` after each change in the tree that holds `node`, until the returned function is called. */
  watch(node: Node, listener: () => void): () => void {
    this.#observer ??= new MutationObserver(() => this.notify());
    for (const root of new Set([native(node).getRootNode(), document])) this.#observer.observe(root, this.#options);
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (!this.#listeners.size) this.#observer?.disconnect();
    };
  }

  /** Announces a change that no observer can see. */
  notify(): void {
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) listener();
  }
}

/** Elements came, went, were given another id or were defined. */
export const structure = new PageWatch({ childList: true, attributeFilter: ['id'] });

/** The language, the messages or the provided variables changed. */
export const context = new PageWatch({ attributeFilter: ['lang'] });
