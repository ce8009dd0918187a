import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Failure } from './command.js';

/** Returns the location of a file in the installed package, given its path from the package's root. */
export const ownPath = (path: string): string => join(dirname(fileURLToPath(import.meta.url)), '../..', path);

export const readOwnFile = (path: string): string => readFileSync(ownPath(path), 'utf8');

/** Writes files, and creates any missing folders. Without `force`, nothing is written if any of the files exists. */
export function writeFiles(files: ReadonlyMap<string, string>, force = false): void {
  const taken = force ? [] : [...files.keys()].filter((path) => existsSync(path));
  if (taken.length) {
    throw new Failure(`${taken.join(', ')} ${taken.length > 1 ? 'exist' : 'exists'} already. --force overwrites.`);
  }
  for (const [path, text] of files) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: force ? 'w' : 'wx' });
    } catch (error) {
      throw new Failure(`${path} cannot be written: ${(error as Error).message}`);
    }
  }
}
