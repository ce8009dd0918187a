import { assemble } from './assemble.js';
import { convert } from './convert.js';
import { decode } from './decode.js';
import { complete } from './document.js';
import { descendants, valueOf } from './nodes.js';
import { print, type Printed } from './print.js';
import { Site } from './site.js';
import type { Page } from './tag.js';

export interface Options {
  /** The web application's root. Includes and templates are read from within it. */
  root: string;
  /** The address of `facetry.js`. */
  script: string;
  /** Whether the notes are also written into the page as comments. */
  comments: boolean;
}

/** Turns one page into HTML. Throws a `PageError` if it, or a file that it includes, cannot be read. */
export function migrate(file: string, bytes: Uint8Array, { root, script, comments }: Options): Printed {
  const source = decode(bytes, file);
  const site = new Site(root);
  const { nodes, prefixes } = site.parse(file, source);
  const whole = assemble(nodes, site);
  const ids = new Set(descendants(whole).flatMap((each) => valueOf(each, 'id') ?? []));
  const page: Page = { ids, written: new Set(), variables: new Set(), convert };
  const converted = convert(whole, { page, parent: '', variables: new Set() });
  const { html, notes } = print(complete(converted, page, script, { file, line: 1, prefixes }), comments);
  const lines = html.replace(/\n*$/, '\n');
  return { html: source.includes('\r\n') ? lines.replaceAll('\n', '\r\n') : lines, notes };
}
