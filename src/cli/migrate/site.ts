import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decode } from './decode.js';
import { isDynamic } from './el.js';
import type { Prefixes } from './namespaces.js';
import { note, PageError, type SourceLocation } from './nodes.js';
import { parse, type Parsed } from './parse.js';

/** These limits stop a page that includes itself, or a chain of files that each include the next many times. */
const MAX_NESTING = 16;
const MAX_INCLUDES = 2000;

/** Returns the nearest folder, at or above `folder`, that contains `WEB-INF`. */
export function webRootAbove(folder: string): string | undefined {
  if (existsSync(join(folder, 'WEB-INF'))) return folder;
  return resolve(folder) === dirname(resolve(folder)) ? undefined : webRootAbove(join(folder, '..'));
}

/** The files of a web application, as one page sees them. Nothing outside its root is read. */
export class Site {
  readonly #root: string;
  #nesting = 0;
  #includes = 0;

  constructor(root: string) {
    this.#root = root;
  }

  parse(file: string, source: string, inherited?: Prefixes): Parsed {
    const include = (path: string, place: SourceLocation): Parsed =>
      this.within(path, place, (parsed) => parsed, place.prefixes) ?? {
        nodes: [note(this.missing(path), place)],
        prefixes: place.prefixes,
      };
    return parse(file, source, include, inherited);
  }

  /** Parses the file that a page names, and passes it to `use`. Returns undefined if there is no such file. */
  within<Result>(
    path: string,
    from: SourceLocation,
    use: (parsed: Parsed) => Result,
    inherited?: Prefixes,
  ): Result | undefined {
    const file = join(path.startsWith('/') ? this.#root : dirname(from.file), path);
    if (isDynamic(path) || !existsSync(file) || !statSync(file).isFile()) return undefined;
    const way = relative(realpathSync(this.#root), realpathSync(file));
    if (way.split(sep)[0] === '..' || isAbsolute(way)) return undefined;
    if (++this.#nesting > MAX_NESTING) {
      throw new PageError(`Includes nest deeper than ${MAX_NESTING}. Does ${path} include itself?`, from);
    }
    if (++this.#includes > MAX_INCLUDES) throw new PageError(`The page has more than ${MAX_INCLUDES} includes.`, from);
    const result = use(this.parse(file, decode(readFileSync(file), file), inherited));
    this.#nesting--;
    return result;
  }

  /** Returns the note for a file that `within` does not find. */
  missing(path: string): string {
    return isDynamic(path)
      ? `The file "${path}" is chosen at run time. Have the server include it, or use x-include.`
      : `The file "${path}" is not under the web root, so it is not included. Name the root with --root.`;
  }
}
