import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decode } from './decode.js';
import { isDynamic } from './el.js';
import type { Prefixes } from './namespaces.js';
import { note, PageError, type Place } from './nodes.js';
import { parse, type Parsed } from './parse.js';

/** A page that includes itself, or a few files that each include the next many times, would never end. */
const MAX_NESTING = 16;
const MAX_INCLUDES = 2000;

/** The folder that holds `WEB-INF`, at or above a folder. */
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
    const include = (path: string, place: Place): Parsed =>
      this.within(path, place, (parsed) => parsed, place.prefixes) ?? {
        nodes: [note(this.missing(path), place)],
        prefixes: place.prefixes,
      };
    return parse(file, source, include, inherited);
  }

  /** Hands the file that a page names to `use`. Gives nothing if there is no such file. */
  within<Result>(path: string, from: Place, use: (parsed: Parsed) => Result, inherited?: Prefixes): Result | undefined {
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

  /** The note for a file that `within` does not find. */
  missing(path: string): string {
    return isDynamic(path)
      ? `The file "${path}" is chosen at run time. Have the server include it, or use x-include.`
      : `The file "${path}" is not under the web root, so it is not included. Name the root with --root.`;
  }
}
