import { readdirSync } from 'node:fs';
import { ownPath, readOwnFile } from '../files.js';

/**
 * Returns the files of `templates/KIND` and `templates/common`, with each of `names` replaced in their names and
 * content.
 */
export function templateFiles(kind: string, names: Readonly<Record<string, string>>): Map<string, string> {
  const pattern = new RegExp(Object.keys(names).join('|'), 'g');
  const fill = (text: string): string => text.replace(pattern, (found) => names[found]!);
  return new Map(
    [`templates/${kind}`, 'templates/common'].flatMap((folder) =>
      readdirSync(ownPath(folder)).map((file) => [fill(file), fill(readOwnFile(`${folder}/${file}`))] as const),
    ),
  );
}
