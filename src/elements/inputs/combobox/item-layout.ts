import { html } from 'lit';
import { length } from '../../../core/element/length.js';
import { fieldReader } from '../../../core/template/expression/access.js';
import { toText } from '../../../core/template/expression/conversions.js';
import { scopeAt } from '../../../core/template/scope.js';
import { Template } from '../../../core/template/template.js';
import { itemScope, type Choice } from '../choices.js';

type Owner = Element & { var?: string };

/** Describes how the items of a list are drawn. */
export interface ItemLayout {
  content(choice: Choice): unknown;
  /** The row of headings, for a table. */
  header?: unknown;
  /** The `grid-template-columns` of the table. */
  columns?: string;
}

/**
 * Returns a function that renders the `<template>` in `parent`, if there is one. Each result is one node, which can
 * move between rows.
 */
function templateRenderer(owner: Owner, parent: Element): ((item: unknown) => Node) | undefined {
  const source = parent.querySelector<HTMLTemplateElement>(':scope>template:not([slot])');
  if (!source) return undefined;
  const template = new Template(parent, source);
  return (item) => {
    const node = Object.assign(document.createElement('div'), { className: 'stamp' });
    node.append(template.stamp(itemScope(scopeAt(owner), owner.var, item)).fragment);
    return node;
  };
}

/** A choice that comes from an element has no data for a template, so it shows its label. */
const withData =
  (content: (item: unknown) => unknown) =>
  ({ item, label }: Choice): unknown =>
    item instanceof Element ? label : content(item);

/** Draws each item as its label or, if the owner has a template, with that template. */
export function listLayout(owner: Owner): ItemLayout {
  const stamp = templateRenderer(owner, owner);
  return { content: stamp ? withData(stamp) : ({ label }) => label };
}

/** Draws a cell for each `x-column`. The columns are read as plain markup, so their class need not be loaded. */
export function tableLayout(owner: Owner): ItemLayout {
  const columns = [...owner.querySelectorAll(':scope>x-column')].map((column) => {
    const setting = (name: string): string => toText(Reflect.get(column, name) ?? column.getAttribute(name));
    const read = fieldReader(setting('field'));
    return {
      header: setting('header'),
      width: length.read(setting('width')) || 'minmax(0,1fr)',
      align: setting('align').toLowerCase(),
      content: templateRenderer(owner, column) ?? ((item: unknown) => toText(read(item))),
    };
  });
  if (!columns.length) return listLayout(owner);
  const cells = (content: (column: (typeof columns)[number]) => unknown): unknown =>
    columns.map((column) => html`<div class="cell" data-align=${column.align}>${content(column)}</div>`);
  return {
    content: withData((item) => cells(({ content }) => content(item))),
    header: columns.some(({ header }) => header) ? cells(({ header }) => header) : undefined,
    columns: columns.map(({ width }) => width).join(' '),
  };
}
