import { toggleMark } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import type { MarkType, NodeType } from 'prosemirror-model';
import { liftListItem, sinkListItem } from 'prosemirror-schema-list';
import type { Command, EditorState } from 'prosemirror-state';
import * as tables from 'prosemirror-tables';
import * as commands from './commands.js';
import { linkAt } from './links.js';
import { isList, marks, nodes } from './schema.js';
import type { ToolName } from './tool-names.js';

/** What a button of the toolbar does. */
export interface Tool {
  /** The link's button has no command, because it opens a popup. */
  command?: Command;
  /** The shortcut, in which `Mod` is Control, or Command on a Mac. */
  key?: string;
  /** Only a button that toggles something has this. */
  isOn?(state: EditorState): boolean;
}

const mark = (type: MarkType, key: string): Tool => ({
  command: toggleMark(type),
  key,
  isOn: (state) => commands.hasMark(state, type),
});

const heading = (level: number): Tool => ({
  command: commands.toggleHeading(level),
  key: `Mod-Alt-${level}`,
  isOn: (state) => commands.isHeading(state, level),
});

const list = (type: NodeType, key: string): Tool => ({
  command: commands.onSelectedText(commands.toggleList(type)),
  key,
  isOn: (state) => commands.enclosing(state, isList)?.node.type === type,
});

export const TOOLS: Record<ToolName, Tool> = {
  undo: { command: undo, key: 'Mod-z' },
  redo: { command: redo, key: 'Mod-Shift-z' },
  'heading-1': heading(1),
  'heading-2': heading(2),
  'heading-3': heading(3),
  bold: mark(marks.bold, 'Mod-b'),
  italic: mark(marks.italic, 'Mod-i'),
  underline: mark(marks.underline, 'Mod-u'),
  strike: mark(marks.strike, 'Mod-Shift-x'),
  code: mark(marks.code, 'Mod-e'),
  'bullet-list': list(nodes.bullet_list, 'Mod-Shift-8'),
  'numbered-list': list(nodes.ordered_list, 'Mod-Shift-7'),
  outdent: { command: liftListItem(nodes.list_item), key: 'Mod-[' },
  indent: { command: sinkListItem(nodes.list_item), key: 'Mod-]' },
  link: { key: 'Mod-k', isOn: (state) => !!linkAt(state) },
  quote: {
    command: commands.onSelectedText(commands.toggleQuote),
    key: 'Mod-Shift-9',
    isOn: (state) => !!commands.enclosing(state, commands.isQuote),
  },
  table: { command: commands.insertTable },
  'row-before': { command: tables.addRowBefore },
  'row-after': { command: tables.addRowAfter },
  'remove-row': { command: commands.removeRows },
  'column-before': { command: tables.addColumnBefore },
  'column-after': { command: tables.addColumnAfter },
  'remove-column': { command: commands.removeColumns },
  'header-row': { command: tables.toggleHeader('row'), isOn: commands.hasHeaderRow },
  'remove-table': { command: tables.deleteTable },
};
