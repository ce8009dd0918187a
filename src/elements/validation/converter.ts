import { attr } from '../../core/element/attributes.js';
import { isOwnField } from '../../core/element/form-value.js';
import { locale } from '../../core/i18n/locale.js';
import { languageOf } from '../../core/i18n/messages.js';
import type { Saying } from '../../data/validation/messages.js';
import type { Stage, Subject } from './members.js';
import { needReadable, ValidationRule, type Failure } from './rule.js';

/** How a converter reads text, and what it says where it cannot. */
export interface Reading {
  parse(text: string): unknown;
  spell?: Subject['spell'];
  example: string;
  saying: Saying;
  /** The original's key in a bundle. */
  key: string;
}

/** Reads a field's text for the rules, which have no turn if it cannot. What is submitted stays as it was typed. */
export abstract class Converter extends ValidationRule {
  /** The locale that the text is in. By default the nearest `lang`. */
  @attr.custom(locale) locale?: string;

  protected override readonly stage: Stage = 'convert';

  #reading?: [settings: string, reading: Reading];

  /** All that the reading depends on, but for the locale. */
  protected abstract settings(): unknown[];

  /** Throws if the settings make no sense. */
  protected abstract makeReading(locale: string): Reading;

  protected override prepare(): void {
    needReadable(this, 'locale');
    const locale = this.locale ?? languageOf(this);
    const settings = JSON.stringify([locale, this.settings()]);
    if (settings !== this.#reading?.[0]) this.#reading = [settings, this.makeReading(locale)];
  }

  protected test(subject: Subject): Failure | undefined {
    const { field, value } = subject;
    const { parse, spell, example, saying, key } = this.#reading![1];
    // These have read the user's spelling themselves, and their values are in no locale.
    const hasRead = isOwnField(field)
      ? 'locale' in field
      : field.matches('[type=number],[type=range],[type^=date],[type=time]');
    if (typeof value !== 'string' || (hasRead && !field.matches('[client-value-function]'))) return undefined;
    Object.assign(subject, { value: parse(value), spell });
    return subject.value === undefined ? { saying, key, values: [value, example] } : undefined;
  }
}
