/**
 * Remembers what hidden fields held before a script last wrote to them. The user never comes to such a field, and its
 * `value` is its attribute, so nothing else tells what an editor has overwritten.
 */
export class HiddenValues {
  readonly #previous = new WeakMap<Node, string>();
  readonly #observers = new Set<MutationObserver>();

  /** Follows the fields of a document or a shadow root, until the returned function is called. */
  watch(root: Node): () => void {
    const observer = new MutationObserver((records) => this.#note(records));
    observer.observe(root, { subtree: true, attributeFilter: ['value'], attributeOldValue: true });
    this.#observers.add(observer);
    return () => {
      observer.disconnect();
      this.#observers.delete(observer);
    };
  }

  /** Returns what a hidden field held before the last write, and forgets that. */
  take(field: Element): string | undefined {
    for (const observer of this.#observers) this.#note(observer.takeRecords());
    const value = this.#previous.get(field);
    this.#previous.delete(field);
    return value;
  }

  #note(records: MutationRecord[]): void {
    for (const { target, oldValue } of records)
      if (target instanceof HTMLInputElement && target.type === 'hidden') this.#previous.set(target, oldValue ?? '');
  }
}
