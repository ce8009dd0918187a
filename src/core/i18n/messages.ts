import { ancestry } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { fetchModule } from '../element/fetch-module.js';
import { sharedState } from '../element/shared-state.js';
import { context } from '../element/watch.js';
import { locale } from './locale.js';
import { translations } from './translations.js';

const table = sharedState('messages', new Map<string, Record<string, string>>());

/** The built-in languages that an element has needed. */
const requested = new Set<string>();

/**
 * Translates or rewords built-in text. Elements follow the nearest `lang`: `de-AT` looks in `de-AT`, then `de`,
 * then `*`, then at the built-in text of that language, or else at the English. `{0}` and `{1}` stand for a message's values.
 *
 * @param language - A language tag, or `*` for every language.
 */
export function setMessages(language: string, messages: Readonly<Record<string, string>>): void {
  const key = language.toLowerCase();
  table.set(key, { ...table.get(key), ...messages });
  context.notify();
}

/** Returns the nearest `lang` of a node, or else the browser's language. `Intl` always accepts the result. */
export function languageOf(node: Node): string {
  const langOf = (each?: Node): string | undefined => native(each as HTMLElement | undefined)?.lang;
  const lang = langOf(ancestry(node).find(langOf));
  return (locale.read(lang) ?? locale.read(navigator.language) ?? 'en') as string;
}

/** The built-in texts are kept under a name that is no language's, so that all the page's own texts come first. */
const builtInName = (language: string): string => `*${language}`;

/** Fetches a built-in translation when it is first needed. If that fails, the texts stay in English. */
function fetchTranslation(language: string): void {
  if (!Object.hasOwn(translations, language) || requested.has(language)) return;
  requested.add(language);
  fetchModule(translations[language]!).then(
    (texts) => setMessages(builtInName(language), texts.default),
    console.error,
  );
}

export type Translate<Key> = (node: Node, key: Key, ...values: (string | number)[]) => string;

/**
 * Returns a function that looks up messages, and falls back to `english`. Each family of elements passes its own
 * English text, which therefore loads only with that family.
 */
export function translator<Key extends string>(english: Readonly<Record<Key, string>>): Translate<Key> {
  return (node, key, ...values) => {
    const language = languageOf(node);
    const subtags = language.toLowerCase().split('-');
    const [primary = ''] = subtags;
    fetchTranslation(primary);
    const fallbacks = [
      ...subtags.map((_, cut) => subtags.slice(0, subtags.length - cut).join('-')),
      '*',
      builtInName(primary),
    ];
    const text = fallbacks.map((each) => table.get(each)?.[key]).find((each) => each !== undefined) ?? english[key];
    return text.replace(/\{(\d)\}/g, (_, index: number) => values[index]?.toLocaleString(language) ?? '');
  };
}
