import { attr } from '../../core/element/attributes.js';
import { report } from '../../core/element/report.js';
import { locale } from '../../core/i18n/locale.js';
import { languageOf } from '../../core/i18n/messages.js';
import { fetchBundle } from '../../data/files/bundle.js';
import { Bundle } from './bundle.js';
import { Loader } from './loader.js';
import { Provider } from './provider.js';

/**
 * Makes the texts of a `.properties` or JSON bundle available by name to the expressions inside this element or, if it
 * has no content, to the whole page. `#{msg.format('key', a, b)}` fills in `{0}` and `{1}`. A child `<template>` is
 * stamped once.
 *
 * @fires {CustomEvent<null>} load - The texts of a locale are in.
 * @fires {CustomEvent<{ message: string }>} error - The texts could not be read. The texts from before stay.
 * @cssstate loading - The files are on their way.
 * @cssstate error - The texts could not be read.
 */
export class LoadBundle extends Provider {
  static override tag = 'x-load-bundle';
  static override events = ['load', 'error'];

  /** The address of the base file: `i18n/shop` for `.properties`, or `i18n/shop.json`. */
  @attr.string() basename?: string;

  /** The name of the texts in expressions. */
  @attr.string() var?: string;

  /**
   * The locale, by default the nearest `lang`. For `de-AT`, a text is looked up in `_de_AT`, then `_de`, then the base
   * file.
   */
  @attr.custom(locale) locale?: string;

  readonly #loader = new Loader<Bundle>(this);

  protected override get pending(): boolean {
    return this.#loader.loading;
  }

  protected read(): Bundle | undefined {
    const { basename, locale = languageOf(this) } = this;
    const load = async (signal: AbortSignal): Promise<Bundle> => {
      const { entries, warnings } = await fetchBundle(basename!, locale, signal);
      for (const warning of warnings) report(this, warning, 'warn');
      return new Bundle(locale, entries);
    };
    if (!basename && this.var) report(this, 'it has no basename, so there is nothing to load.');
    this.#loader.sync([basename, locale], basename ? load : undefined);
    return this.#loader.value;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-load-bundle': LoadBundle;
  }
}
