/**
 * A typed key by which one part of the table finds a feature that does a certain job. A feature offers the service
 * with `SELECTION.register(this)`, and others find it with `grid.get(SELECTION)`.
 */
export class Service<Provider extends object> {
  readonly #providers = new WeakSet<object>();

  register(provider: Provider): void {
    this.#providers.add(provider);
  }

  has(candidate: unknown): candidate is Provider {
    return this.#providers.has(candidate as object);
  }
}
