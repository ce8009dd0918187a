import { decodeText } from './decode.js';
import { readProperties, type Properties } from './properties.js';

/** A file's address without its extension, then that extension and any query. */
const FILE = /^(.*?)(\.properties|\.json)?([?#].*)?$/is;

/** Chinese is written in one script in each of these regions. The first region of a script stands for that script. */
const CHINESE = Object.entries({ TW: 'Hant', HK: 'Hant', MO: 'Hant', CN: 'Hans', SG: 'Hans' });

/** Lists the suffixes that Java's `ResourceBundle` tries for a locale, the most general first. */
function suffixesOf({ language, script, region, baseName }: Intl.Locale): string[] {
  const variant = /-(\w{5,}|\d\w{3})$/.exec(baseName)?.[1];
  const chinese = language === 'zh' ? CHINESE : [];
  const writing = script ?? chinese.find(([each]) => each === region)?.[1];
  const place = region ?? chinese.find(([, each]) => each === script)?.[0];
  const narrower = (start: string, area?: string): string[] => [
    start,
    ...(area ? [`${start}_${area}`] : []),
    ...(variant ? [`${start}_${area ?? ''}_${variant}`] : []),
  ];
  const own = narrower(`_${language}`, place);
  if (writing) return [...own, ...narrower(`_${language}_${writing}`, region)];
  // Norwegian has a general code, and one for each of its two written forms.
  if (language === 'nn') return [...narrower('_no', region), ...own];
  const twin = { nb: '_no', no: '_nb' }[language];
  return twin ? narrower(twin, region).flatMap((suffix, at) => [suffix, own[at]!]) : own;
}

/** The files of a bundle for a locale, the most general first: the base, `_de`, `_de_AT`. */
export function bundleFiles(basename: string, locale: string): string[] {
  const [, base, extension = '.properties', query = ''] = FILE.exec(basename)!;
  return ['', ...suffixesOf(new Intl.Locale(locale))].map((suffix) => base + suffix + extension + query);
}

/** Nested objects give keys with dots. */
function readJsonBundle(bytes: Uint8Array, declaredEncoding?: string): Properties {
  const { text, doubt } = decodeText(bytes, declaredEncoding);
  const flatten = (value: unknown, key: string): [string, string][] =>
    value && typeof value === 'object'
      ? Object.entries(value).flatMap(([name, each]) => flatten(each, key ? `${key}.${name}` : name))
      : [[key, String(value ?? '')]];
  const data: unknown = JSON.parse(text);
  if (!data || typeof data !== 'object' || Array.isArray(data)) throw new Error('It is not a JSON object of texts.');
  return { entries: new Map(flatten(data, '')), warnings: doubt ? [doubt] : [] };
}

/** The encoding that a response declares, if it is a known one. */
function encodingOf({ headers }: Response): string | undefined {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(headers.get('Content-Type') ?? '')?.[1]).encoding;
  } catch {
    return undefined;
  }
}

async function fetchOne(file: string, signal?: AbortSignal): Promise<Properties | undefined> {
  try {
    const response = await fetch(file, { signal });
    const bytes = new Uint8Array(await response.arrayBuffer());
    // The server of a single-page application answers with its page for any file that it lacks.
    const isPage = /^\s*<(!doctype|html)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)));
    if (response.status === 404 || (response.ok && isPage)) return undefined;
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
    const read = FILE.exec(file)![2]?.toLowerCase() === '.json' ? readJsonBundle : readProperties;
    const { entries, warnings } = read(bytes, encodingOf(response));
    return { entries, warnings: warnings.map((warning) => `${file}: ${warning}`) };
  } catch (cause) {
    throw new Error(`${file}: ${(cause as Error).message}`, { cause });
  }
}

/** Fetches the texts of a bundle, each from the most exact file that has it. Rejects if there is no file, or a broken one. */
export async function fetchBundle(basename: string, locale: string, signal?: AbortSignal): Promise<Properties> {
  const files = bundleFiles(basename, locale);
  const found = (await Promise.all(files.map((file) => fetchOne(file, signal)))).filter((each) => !!each);
  if (!found.length) throw new Error(`There is none of ${files.join(', ')}.`);
  return {
    entries: new Map(found.flatMap(({ entries }) => [...entries])),
    warnings: found.flatMap(({ warnings }) => warnings),
  };
}
