import { ancestry } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { context } from '../element/watch.js';
import { locale } from './locale.js';

const table = new Map<string, Record<string, string>>();

/** The languages that are built in besides English. Each is fetched when an element first needs it. */
const unfetched: Record<string, () => Promise<{ default: Record<string, string> }>> = {
  de: () => import('./locales/de.js'),
  es: () => import('./locales/es.js'),
  fr: () => import('./locales/fr.js'),
};

/**
 * Translates or rewords built-in text. Elements follow the nearest `lang`: `de-AT` looks in `de-AT`, then `de`,
 * then `*`, then at the built-in text: German, French, Spanish, or else English. `{0}` and `{1}` stand for a message's values.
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
    // Built-in text is stored under a key that is not a language tag, so that the page's own messages take priority. If
    // it fails to load, the text stays English.
    const builtIn = `*${primary}`;
    unfetched[primary]?.().then((texts) => setMessages(builtIn, texts.default), console.error);
    delete unfetched[primary];
    const fallbacks = [...subtags.map((_, cut) => subtags.slice(0, subtags.length - cut).join('-')), '*', builtIn];
    const text = fallbacks.map((each) => table.get(each)?.[key]).find((each) => each !== undefined) ?? english[key];
    return text.replace(/\{(\d)\}/g, (_, index: number) => values[index]?.toLocaleString(language) ?? '');
  };
}
