import type { Command, EditorState } from 'prosemirror-state';
import { marks, schema } from './schema.js';

export interface Link {
  from: number;
  to: number;
  href: string;
}

/** Returns the whole link that the selection is in, or that the caret touches. */
export function linkAt({ selection }: EditorState): Link | undefined {
  const { $from, from, to } = selection;
  const links: Link[] = [];
  $from.parent.forEach((child, offset) => {
    const href = marks.link.isInSet(child.marks)?.attrs.href;
    const start = $from.start() + offset;
    const last = links.at(-1);
    if (last?.to === start && last.href === href) last.to += child.nodeSize;
    else if (href) links.push({ from: start, to: start + child.nodeSize, href });
  });
  return links.find((link) => link.from <= from && to <= link.to);
}

/** Returns the link at the selection, or else the selected ranges. */
function targets(state: EditorState): { from: number; to: number }[] {
  const link = linkAt(state);
  return link ? [link] : state.selection.ranges.map(({ $from, $to }) => ({ from: $from.pos, to: $to.pos }));
}

/** Whether there is neither a link to change nor text to make one of. */
export const needsText = (state: EditorState): boolean => state.selection.empty && !linkAt(state);

/** Links the selection. `text` is inserted if nothing is selected. */
export const setLink =
  (href: string, text: string): Command =>
  (state, dispatch) => {
    const { tr, selection, storedMarks } = state;
    const link = marks.link.create({ href });
    if (needsText(state))
      tr.replaceSelectionWith(schema.text(text, link.addToSet(storedMarks ?? selection.$from.marks())), false);
    else for (const { from, to } of targets(state)) tr.addMark(from, to, link);
    dispatch?.(tr.scrollIntoView());
    return true;
  };

export const removeLink: Command = (state, dispatch) => {
  const { tr } = state;
  for (const { from, to } of targets(state)) tr.removeMark(from, to, marks.link);
  dispatch?.(tr);
  return true;
};
