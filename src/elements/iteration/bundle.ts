import { formatMessage } from '../../data/message-format.js';

/** The texts of a bundle, as expressions read them: `msg.title`, `msg['cart.title']` or `msg.cart.title`. */
export class Bundle extends Map<string, string | Bundle> {
  readonly #locale: string;

  constructor(locale: string, entries: Iterable<[string, string]> = []) {
    super();
    this.#locale = locale;
    for (const [key, text] of entries) this.set(key, text);
    for (const [key, text] of entries) this.#nest(key.split('.'), text);
  }

  /** Returns a text with `{0}`, `{1}` and so on filled in. A missing key gives `???key???`, as in JSF. */
  format(key: string, ...values: unknown[]): string {
    const pattern = this.get(key);
    const shown = values.map((value) =>
      typeof value === 'number' || value instanceof Date ? value.toLocaleString(this.#locale) : value,
    );
    return typeof pattern === 'string' ? formatMessage(pattern, Object.fromEntries(shown.entries())) : `???${key}???`;
  }

  /** Stores a text under its dotted path. If a name is both a key and a prefix of other keys, the key wins. */
  #nest([name = '', ...rest]: string[], text: string): void {
    if (!rest.length) return void this.set(name, text);
    if (!this.has(name)) this.set(name, new Bundle(this.#locale));
    const inner = this.get(name);
    if (inner instanceof Bundle) inner.#nest(rest, text);
  }
}
