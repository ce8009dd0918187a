import { $, rows, settled, show } from './table.js';

export * from './table.js';

const node = (id, size, ...children) =>
  Object.freeze({ id, name: id, size, ...(children.length && { children: Object.freeze(children) }) });

export const FILES = Object.freeze([
  node('src', 30, node('ui', 20, node('menu', 15), node('dialog', 5)), node('main', 10)),
  node('docs', 7, node('intro', 7)),
  node('readme', 2),
]);

export const TREE_COLUMNS = '<x-tree-column field="name"></x-tree-column><x-column field="size"></x-column>';

/** A tree table of files in a form. With `null` for the rows, it has no `value`. */
export async function files(attributes = '', children = TREE_COLUMNS, value = FILES, css = '') {
  await show(
    `<form><x-tree-table id="t" var="f" label="Files" row-key="id" ${attributes}>${children}</x-tree-table></form>`,
    css,
  );
  if (value) $('#t').value = value;
  await settled();
  return $('#t');
}

/** The keys of the rows that are drawn. */
export const keys = () =>
  rows()
    .map((tr) => tr.dataset.key)
    .join(' ');
export const row = (key) => $(`tr[data-key="${key}"]`);
export const handle = (key) => $('.x-tree-handle', row(key));
export const branch = (id) => ({ id, name: id, hasChildren: true });
export const leaf = (id) => ({ id, name: id, size: 1 });
