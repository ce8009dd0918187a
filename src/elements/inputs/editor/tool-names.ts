import * as coerce from '../../../core/element/coerce.js';

/** The buttons of the full toolbar, in their groups. */
export const GROUPS = [
  ['undo', 'redo'],
  ['heading-1', 'heading-2', 'heading-3'],
  ['bold', 'italic', 'underline', 'strike', 'code'],
  ['bullet-list', 'numbered-list', 'outdent', 'indent'],
  ['link', 'quote', 'table'],
] as const;

/** These buttons come with `table`, and show while the caret is in a table. */
export const TABLE_TOOLS = [
  'row-before',
  'row-after',
  'remove-row',
  'column-before',
  'column-after',
  'remove-column',
  'header-row',
  'remove-table',
] as const;

export type ToolName = (typeof GROUPS)[number][number] | (typeof TABLE_TOOLS)[number];

const SETS: Record<string, readonly ToolName[]> = {
  full: GROUPS.flat(),
  basic: ['bold', 'italic', 'bullet-list', 'numbered-list', 'link'],
  none: [],
};

export const toolbarNames = coerce.list(coerce.oneOf([...Object.keys(SETS), ...GROUPS.flat()]));

/** Returns the buttons that `toolbar` names, in its order. Neighbours that belong together form a group. */
export function toolGroups(names: readonly string[]): ToolName[][] {
  const groups: ToolName[][] = [];
  const kindOf = (name?: ToolName): number => GROUPS.findIndex((group) => group.some((each) => each === name));
  for (const name of new Set(names.flatMap((each) => SETS[each] ?? (each as ToolName)))) {
    if (kindOf(groups.at(-1)?.[0]) !== kindOf(name)) groups.push([]);
    groups.at(-1)!.push(name);
  }
  return groups;
}
