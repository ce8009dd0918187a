import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { renderMarkdown, type Rendered } from './markdown.js';
import { once } from './markup.js';

export interface Guide {
  name: string;
  /** From the project's root. */
  file: string;
  href: string;
  title: string;
  render(): Rendered;
}

/** These come first, if they are there. The others follow by the alphabet. */
const FIRST = ['start', 'elements', 'frameworks', 'security', 'performance', 'migration', 'compat'];

/** The file that a link in another file leads to, from the project's root. Nothing for a link that is not relative. */
export function linkedFile(from: string, href: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/)/i.test(href)) return undefined;
  const path = decodeURI(href.replace(/#.*/, ''));
  return path ? posix.join(posix.dirname(from), path).replace(/\/$/, '') : from;
}

function address(from: string, href: string): string {
  const file = linkedFile(from, href);
  if (!file) return href;
  return (GUIDES.find((guide) => guide.file === file)?.href ?? `/files/${file}`) + (/#.*/.exec(href)?.[0] ?? '');
}

function guide(name: string, file: string, title?: string): Guide {
  const source = readFileSync(file, 'utf8');
  return {
    name,
    file,
    href: `/guides/${name}`,
    title: title ?? /^# (.+)/m.exec(source)?.[1]!.replaceAll('`', '') ?? name,
    render: once(() => renderMarkdown(source, (href) => address(file, href))),
  };
}

const rank = (name: string): number => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);

/** The README, and every Markdown file in `docs`. */
export const GUIDES: Guide[] = [
  guide('readme', 'README.md', 'Read me'),
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .flatMap((file) => /^(.+)\.md$/.exec(file)?.[1]!.replaceAll('\\', '/') ?? [])
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en'))
    .map((name) => guide(name, `docs/${name}.md`)),
];

export const guidesNamed = (names: string[]): Guide[] =>
  names.flatMap((name) => GUIDES.filter((each) => each.name === name));
