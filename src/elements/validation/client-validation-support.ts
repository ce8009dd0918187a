import type { PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { messageOf, report } from '../../core/element/report.js';
import { languageOf } from '../../core/i18n/messages.js';
import { fetchBundle } from '../../data/files/bundle.js';
import { icons, MODES, supports, type IconTag, type Settings } from './members.js';
import { enrol, schedule } from './watch.js';

/**
 * The settings of validation for the form around it or, outside any form, for the page. An `x-floating-icon-message`
 * inside it is the pattern for the fields that have no message tag.
 */
export class ClientValidationSupport extends NonVisualElement implements Settings {
  static override tag = 'x-client-validation-support';
  static override misplaced = ':not(x-floating-icon-message)';

  /** When fields are checked: before each submit, which is the default; only by script or an `x-validator`; or never. */
  @attr.oneOf(MODES) clientValidation?: 'on-submit' | 'on-demand' | 'off';

  /** With false, a field without a message tag gets the browser's bubble, and not a floating icon. */
  @attr.boolean() useDefaultClientValidationPresentation?: boolean;

  /** With false, a field without a message tag gets no floating icon for what the server says of it. */
  @attr.boolean() useDefaultServerValidationPresentation?: boolean;

  /** The address of a `.properties` file of messages. Its variants for the language, such as `_de`, are read too. */
  @attr.string() messageBundle?: string;

  /** @internal */
  texts?: ReadonlyMap<string, string>;

  #loading?: { key: string; abort: AbortController };

  constructor() {
    super();
    enrol<HTMLElement>(supports, this);
    whileConnected(this, () => () => {
      this.#loading?.abort.abort();
      this.#loading = undefined;
    });
  }

  /** @internal */
  get icon(): IconTag | undefined {
    return [...icons].find((each) => each.parentElement === this);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    schedule();
    if (this.isConnected) void this.#load();
  }

  async #load(): Promise<void> {
    const [bundle, language] = [this.messageBundle, languageOf(this)];
    const key = `${language} ${bundle}`;
    if (key === this.#loading?.key) return;
    this.#loading?.abort.abort();
    const { signal } = (this.#loading = { key, abort: new AbortController() }).abort;
    try {
      const { entries, warnings = [] } = bundle ? await fetchBundle(bundle, language, signal) : { entries: undefined };
      signal.throwIfAborted();
      for (const warning of warnings) report(this, warning, 'warn');
      this.texts = entries;
      schedule();
    } catch (cause) {
      if (!signal.aborted) report(this, `its message-bundle could not be read. ${messageOf(cause)}`);
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-client-validation-support': ClientValidationSupport;
  }
}
