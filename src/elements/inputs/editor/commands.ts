// The editing commands that the engine does not bring along.
import type { MarkType, Node, NodeType } from 'prosemirror-model';
import { setBlockType, wrapIn } from 'prosemirror-commands';
import { liftListItem, wrapInList } from 'prosemirror-schema-list';
import { AllSelection, Selection, TextSelection, type Command, type EditorState } from 'prosemirror-state';
import { deleteColumn, deleteRow, deleteTable, isInTable, selectedRect } from 'prosemirror-tables';
import { liftTarget } from 'prosemirror-transform';
import { isList, nodes } from './schema.js';

/** Select All selects the document itself, which is in no list or quote. This returns the text that it covers. */
const selectedText = ({ selection }: EditorState): Selection =>
  selection instanceof AllSelection ? TextSelection.between(selection.$from, selection.$to) : selection;

export const onSelectedText =
  (command: Command): Command =>
  (state, dispatch) => {
    const selection = selectedText(state);
    return command(selection === state.selection ? state : state.apply(state.tr.setSelection(selection)), dispatch);
  };

/** Returns the nearest node around the whole selection that passes a test, with the position before it. */
export function enclosing(state: EditorState, test: (node: Node) => boolean): { node: Node; pos: number } | undefined {
  const { $from, to } = selectedText(state);
  for (let depth = $from.sharedDepth(to); depth > 0; depth--)
    if (test($from.node(depth))) return { node: $from.node(depth), pos: $from.before(depth) };
  return undefined;
}

export function hasMark(state: EditorState, type: MarkType): boolean {
  const { empty, $from, ranges } = state.selection;
  if (empty) return !!type.isInSet(state.storedMarks ?? $from.marks());
  return ranges.some((range) => state.doc.rangeHasMark(range.$from.pos, range.$to.pos, type));
}

export const isHeading = (state: EditorState, level: number): boolean =>
  selectedText(state).$from.parent.hasMarkup(nodes.heading, { level });

export const toggleHeading =
  (level: number): Command =>
  (state, dispatch) =>
    (isHeading(state, level) ? setBlockType(nodes.paragraph) : setBlockType(nodes.heading, { level }))(state, dispatch);

export const toggleList =
  (type: NodeType): Command =>
  (state, dispatch) => {
    const list = enclosing(state, isList);
    if (!list) return wrapInList(type)(state, dispatch);
    if (list.node.type === type) return liftListItem(nodes.list_item)(state, dispatch);
    dispatch?.(state.tr.setNodeMarkup(list.pos, type));
    return true;
  };

export const isQuote = ({ type }: Node): boolean => type === nodes.blockquote;

export const toggleQuote: Command = (state, dispatch) => {
  const { $from, $to } = state.selection;
  const range = $from.blockRange($to, isQuote);
  if (!range) return wrapIn(nodes.blockquote)(state, dispatch);
  const target = liftTarget(range);
  if (target === null) return false;
  dispatch?.(state.tr.lift(range, target).scrollIntoView());
  return true;
};

export const insertBreak: Command = (state, dispatch) => {
  dispatch?.(state.tr.replaceSelectionWith(nodes.hard_break.create()).scrollIntoView());
  return true;
};

/** Inserts three rows of three cells after the selected block, or before it if it is empty. The first row is a header. */
export const insertTable: Command = (state, dispatch) => {
  if (isInTable(state)) return false;
  if (!dispatch) return true;
  const { $to } = selectedText(state);
  const row = (type: NodeType): Node =>
    nodes.table_row.create(
      null,
      [1, 2, 3].map(() => type.createAndFill()!),
    );
  const table = nodes.table.create(null, [nodes.table_header, nodes.table_cell, nodes.table_cell].map(row));
  const pos = $to.depth === 1 && !$to.parent.content.size ? $to.before(1) : $to.after(1);
  const tr = state.tr.insert(pos, table);
  dispatch(tr.setSelection(Selection.near(tr.doc.resolve(pos + 1))).scrollIntoView());
  return true;
};

/** The engine refuses to remove a table's last row or column. These commands remove the table with it. */
export const removeRows: Command = (state, dispatch) => {
  if (!isInTable(state)) return false;
  const { top, bottom, map } = selectedRect(state);
  return (bottom - top === map.height ? deleteTable : deleteRow)(state, dispatch);
};

export const removeColumns: Command = (state, dispatch) => {
  if (!isInTable(state)) return false;
  const { left, right, map } = selectedRect(state);
  return (right - left === map.width ? deleteTable : deleteColumn)(state, dispatch);
};

export const hasHeaderRow = (state: EditorState): boolean =>
  isInTable(state) && selectedRect(state).table.firstChild!.children.every(({ type }) => type === nodes.table_header);

/** Makes room for the caret above a table that starts the document. */
export const openLineAboveTable: Command = (state, dispatch, view) => {
  const { $from, empty } = state.selection;
  if (!empty || $from.depth !== 4 || $from.node(1).type !== nodes.table) return false;
  if ($from.index(0) || $from.index(1) || $from.index(3) || !view?.endOfTextblock('up')) return false;
  const tr = state.tr.insert(0, nodes.paragraph.create());
  dispatch?.(tr.setSelection(Selection.atStart(tr.doc)).scrollIntoView());
  return true;
};
