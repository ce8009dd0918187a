import { native } from '../../core/dom/native.js';
import { whenParsed } from '../../core/element/lifetime.js';
import { messageOf, report } from '../../core/element/report.js';
import { findById } from '../../core/template/scope.js';

/** What `x-push` uses of a table's public API. Its class is not imported, so that `x-push` alone loads no table. */
interface Table extends HTMLElement {
  readonly value?: unknown;
  readonly src?: string;
  readonly dataProvider?: unknown;
  applyChanges(changes: unknown): Promise<void>;
  refresh(): void;
}

/** Passes the messages of an `x-push` to the table that its `for` names. */
export class PushTarget {
  readonly #host: Element & { for?: string };
  /** Settles when the table has been found for all that was asked of it so far. That keeps the messages in order. */
  #found: Promise<unknown> = new Promise<void>((resolve) => whenParsed(resolve));
  /** Settles when the table has applied the last message. */
  #applied?: Promise<unknown>;

  constructor(host: Element & { for?: string }) {
    this.#host = host;
  }

  apply(changes: unknown): void {
    this.#withTable((table) => {
      this.#applied = table.applyChanges(changes).catch((error) => report(this.#host, messageOf(error)));
    });
  }

  /** Has the table fetch its rows again. Rows from the page itself would only lose the changes that did arrive. */
  reload(): void {
    this.#withTable(async (table) => {
      // An earlier message must not be laid over the newer rows.
      await this.#applied;
      if (table.dataProvider || (table.src && table.value == null)) table.refresh();
    });
  }

  #withTable(use: (table: Table) => unknown): void {
    const host = this.#host;
    const id = host.for;
    if (!id) return;
    this.#found = this.#found
      .then(async () => {
        const element = findById(host, id);
        const name = native(element)?.localName ?? '';
        // The table's code may still be on its way.
        if (name.startsWith('x-')) await customElements.whenDefined(name);
        if (typeof (element as Table | null)?.applyChanges === 'function') return use(element as Table);
        return report(host, `for="${id}" names no table, so its messages are not applied.`);
      })
      .catch((error) => report(host, messageOf(error)));
  }
}
