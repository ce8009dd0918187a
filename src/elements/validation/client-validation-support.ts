import type { PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { messageOf, report } from '../../core/element/report.js';
import { languageOf } from '../../core/i18n/messages.js';
import { fetchBundle } from '../../data/files/bundle.js';
import { LatestLoad } from '../shared/latest-load.js';
import { controllerOf } from './form-controller.js';
import { MODES, type IconTag, type Settings } from './types.js';
import { register, schedule } from './watch.js';

/**
 * Configures validation for the form around it or, outside any form, for the page. An `x-floating-icon-message` inside
 * this tag is the pattern for the fields that have no message tag.
 */
export class ClientValidationSupport extends NonVisualElement implements Settings {
  static override tag = 'x-client-validation-support';
  static override misplaced = ':not(x-floating-icon-message)';

  /** When fields are validated: before each submit (the default), only by a script or an `x-validator`, or never. */
  @attr.oneOf(MODES) clientValidation?: 'on-submit' | 'on-demand' | 'off';

  /** If false, a field without a message tag shows the browser's bubble instead of a floating icon. */
  @attr.boolean() useDefaultClientValidationPresentation?: boolean;

  /** If false, a field without a message tag shows no floating icon for the server's messages. */
  @attr.boolean() useDefaultServerValidationPresentation?: boolean;

  /** The address of a `.properties` file of messages. Its variants for the language, such as `_de`, are read too. */
  @attr.string() messageBundle?: string;

  /** @internal */
  texts?: ReadonlyMap<string, string>;

  readonly #latest = new LatestLoad();
  /** Identifies the language and the bundle that are being loaded, or were loaded last. */
  #loadKey?: string;

  constructor() {
    super();
    register('settings', this);
    whileConnected(this, () => () => {
      this.#latest.cancel();
      this.#loadKey = undefined;
    });
  }

  /** @internal */
  get icon(): IconTag | undefined {
    return [...(controllerOf(this.closest('form'))?.members.icons ?? [])].find((each) => each.parentElement === this);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    schedule();
    if (this.isConnected) void this.#load();
  }

  async #load(): Promise<void> {
    const [bundle, language] = [this.messageBundle, languageOf(this)];
    const key = `${language} ${bundle}`;
    if (key === this.#loadKey) return;
    this.#loadKey = key;
    const signal = this.#latest.start();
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
