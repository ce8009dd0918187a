import { readFileSync } from 'node:fs';

/** What fills each `{{NAME}}` in a gallery's examples. `{{time}}` is always there. */
export type Values = Partial<Record<string, string>>;

export interface Answer {
  values: Values;
  status?: 422;
}

/** The server's side of a gallery. It runs for whichever page shows the examples. */
export type Reply = (request: Request) => Promise<Answer>;

export interface Example {
  id: string;
  title: string;
  /** What to try. */
  hint: string;
  /** As it is written, with its script and its styles. */
  source: string;
  /** Without them: `default-src 'self'` allows neither inline, so they are served as files. */
  markup: string;
  js?: string;
  css?: string;
  /** Our tags in it, in order and with repeats. */
  tags: string[];
}

/** Each example is the markup after a comment that holds its title and, on the next line, what to try. */
const EXAMPLE = /<!-- (.+)\n(.+) -->\n([^]*?)(?=\n<!--|$)/g;
const SCRIPT = /^<script type="module">([^]*?)<\/script>/m;
const STYLE = /^<style>([^]*?)<\/style>/m;

/** The examples in `NAME-examples.html` of this folder. */
export const readExamples = (name: string): Example[] =>
  [...readFileSync(new URL(`${name}-examples.html`, import.meta.url), 'utf8').matchAll(EXAMPLE)].map(
    ([, title = '', hint = '', source = '']) => {
      const markup = source.replace(SCRIPT, '').replace(STYLE, '').trim();
      return {
        id: `example-${title.toLowerCase().replace(/\W+/g, '-')}`,
        title,
        hint,
        source: source.trim(),
        markup,
        js: SCRIPT.exec(source)?.[1],
        css: STYLE.exec(source)?.[1],
        tags: markup.match(/(?<=<)x-[a-z-]+/g) ?? [],
      };
    },
  );
