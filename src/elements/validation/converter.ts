import { attr } from '../../core/element/attributes.js';
import { isOwnField } from '../../core/element/form-value.js';
import { locale } from '../../core/i18n/locale.js';
import { languageOf } from '../../core/i18n/messages.js';
import type { BuiltInMessage } from '../../data/validation/messages.js';
import type { Control } from './controls.js';
import { requireValidAttributes, ValidationRule, type Failure } from './rule.js';
import type { RuleInput, Stage } from './types.js';

/** How a converter parses text, and the message that it shows for text that it cannot parse. */
export interface TextParser {
  parse(text: string): unknown;
  /** Returns readable text in the spelling that Java reads as the same value. */
  respell(text: string): string;
  /** Returns a more exact message than `builtIn` for text that cannot be parsed, if there is one. */
  explain?(text: string): BuiltInMessage | undefined;
  formatNumber?: RuleInput['formatNumber'];
  example: string;
  builtIn: BuiltInMessage;
  /** The key that the original library uses for this message in a bundle. */
  key: string;
}

/** Returns whether a field has parsed the user's text itself, so that its value is in no locale. */
function parsesItself(field: Control): boolean {
  if (field.matches('[client-value-function]')) return false;
  return isOwnField(field) ? 'locale' in field : field.matches('[type=number],[type=range],[type^=date],[type=time]');
}

/**
 * Parses a field's text for the other rules, which do not run if parsing fails. Before the text is sent, it is
 * rewritten in the spelling that a Java server reads as the same value.
 */
export abstract class Converter extends ValidationRule {
  /** The locale in which the text is written. The default is the nearest `lang`. */
  @attr.custom(locale) locale?: string;

  protected override readonly stage: Stage = 'convert';

  #parser?: [settings: string, reading: TextParser];

  /** @internal */
  respell(field: Control, text: string): string | undefined {
    if (parsesItself(field)) return undefined;
    try {
      this.prepare();
    } catch {
      // Validation reports the broken rule.
      return undefined;
    }
    const { parse, respell } = this.#parser![1];
    return parse(text) === undefined ? undefined : respell(text);
  }

  /** Lists the settings that the parser depends on, apart from the locale. */
  protected abstract settings(): unknown[];

  /** Creates the parser. Throws if the settings are invalid. */
  protected abstract createParser(locale: string): TextParser;

  protected override prepare(input?: RuleInput): void {
    requireValidAttributes(this, 'locale');
    // A converter that is not in the page has no language of its own.
    const locale = this.locale ?? languageOf(this.isConnected ? this : (input?.element ?? this));
    const settings = JSON.stringify([locale, this.settings()]);
    if (settings !== this.#parser?.[0]) this.#parser = [settings, this.createParser(locale)];
  }

  protected test(input: RuleInput): Failure | undefined {
    const { field, value } = input;
    const { parse, explain, formatNumber, example, builtIn, key } = this.#parser![1];
    if (typeof value !== 'string' || (field && parsesItself(field))) return undefined;
    Object.assign(input, { value: parse(value), formatNumber });
    return input.value === undefined
      ? { builtIn: explain?.(value) ?? builtIn, key, values: [value, example] }
      : undefined;
  }
}
