import { join } from 'node:path';
import { writeFiles } from '../../src/cli/files.js';
import { migrate } from '../../src/cli/migrate/migrate.js';
import { emptyFolder } from './cli.js';

export const NAMESPACES = Object.entries({
  h: 'http://java.sun.com/jsf/html',
  f: 'http://java.sun.com/jsf/core',
  ui: 'http://java.sun.com/jsf/facelets',
  c: 'http://java.sun.com/jsp/jstl/core',
  o: 'http://openfaces.org/',
  rich: 'http://richfaces.org/rich',
  a4j: 'http://richfaces.org/a4j',
})
  .map(([prefix, address]) => `xmlns:${prefix}="${address}"`)
  .join(' ');

const nowhere = emptyFolder();

/** A fragment of a Facelet that knows the usual prefixes. It starts on line 1. */
export const facelet = (body) => `<ui:composition ${NAMESPACES}>${body}</ui:composition>`;

/** Migrates a file's text or bytes. `body` is the page without the script and the queue, and a note is `LINE: MESSAGE`. */
export function migrated(source, { name = 'page.xhtml', root = nowhere, comments = false } = {}) {
  const options = { root, comments, script: '/facetry/facetry.js' };
  const { html, notes } = migrate(join(root, name), Buffer.from(source), options);
  const body = html.replace(/<script type="module".*?<\/script>\n|^<x-queue><\/x-queue>\n/gm, '').trim();
  return { html, body, notes: notes.map(({ place, message }) => `${place.line}: ${message}`) };
}

/** A new folder with those files, by their paths. */
export function folderWith(files) {
  const folder = emptyFolder();
  writeFiles(new Map(Object.entries(files).map(([path, text]) => [join(folder, path), text])));
  return folder;
}
