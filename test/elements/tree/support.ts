import { $$, click, textOf } from '../../support/page.js';

/** The rows that are drawn, of data and of static nodes alike. */
export const rowsOf = (tree) =>
  $$('.x-node,x-tree-node', tree)
    .map((each) => (each.shadowRoot ? each.shadowRoot.querySelector('.x-node') : each))
    .filter((row) => row?.checkVisibility({ opacityProperty: false }) && row.style.opacity !== '0');

export function labelOf(row) {
  const label = row.querySelector('.x-label');
  const slotted = label.querySelector('slot')?.assignedNodes();
  return slotted ? slotted.map(textOf).join(' ').trim() : textOf(label);
}

/** Each row's label, after a dash for each level above it. */
export const outline = (tree) => rowsOf(tree).map((row) => '-'.repeat(row.ariaLevel - 1) + labelOf(row));
export const row = (tree, label) => rowsOf(tree).find((each) => labelOf(each) === label);
export const selected = (tree) => rowsOf(tree).flatMap((each) => (each.ariaSelected === 'true' ? labelOf(each) : []));
export const focused = (tree) => rowsOf(tree).flatMap((each) => (each.matches(':focus') ? labelOf(each) : []))[0];
export const statusOf = (tree) => textOf(tree.shadowRoot.querySelector('[role=status]'));

export async function toggle(tree, ...labels) {
  for (const label of labels) await click(row(tree, label).querySelector('.x-handle'));
}

export const FOOD = [
  {
    id: 'fruit',
    name: 'Fruit',
    children: [
      { id: 'apple', name: 'Apple' },
      { id: 'citrus', name: 'Citrus', children: [{ id: 'lime', name: 'Lime' }] },
    ],
  },
  { id: 'nuts', name: 'Nuts', children: [{ id: 'pecan', name: 'Pécan' }] },
  { id: 'salt', name: 'Sea salt' },
  { id: 'sage', name: 'Sea kale' },
];

const nodes = (list = []) =>
  list.map(({ id, name, children }) => `<x-tree-node value="${id}">${name}${nodes(children)}</x-tree-node>`).join('');

/** The same tree from each kind of source. */
export const KINDS = {
  data: (attributes = '', more = '', food = FOOD) =>
    `<x-tree label="Food" row-key="id" ${attributes}><script type="application/json">${JSON.stringify(food)}</script>${more}</x-tree>`,
  static: (attributes = '', more = '', food = FOOD) =>
    `<x-tree label="Food" ${attributes}>${nodes(food)}${more}</x-tree>`,
};
