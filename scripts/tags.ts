import { readFileSync } from 'node:fs';

export interface Tag {
  name: string;
  className: string;
  /** The file of its class, from the project's root. */
  path: string;
  behavior: boolean;
}

interface Manifest {
  modules: { path: string; declarations: { name: string; tagName?: string; behavior?: boolean }[] }[];
}

/** Every tag in the committed manifest. */
export function readTags(): Tag[] {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8')) as Manifest;
  return modules.flatMap(({ path, declarations }) =>
    declarations.flatMap(({ name, tagName, behavior = false }) =>
      tagName ? { name: tagName, className: name, path, behavior } : [],
    ),
  );
}
