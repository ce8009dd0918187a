// The keys, the typing shortcuts, the undo history and the behaviour of tables.
import { baseKeymap, chainCommands, setBlockType } from 'prosemirror-commands';
import { history, redo } from 'prosemirror-history';
import { inputRules, textblockTypeInputRule, undoInputRule, wrappingInputRule } from 'prosemirror-inputrules';
import { keymap } from 'prosemirror-keymap';
import { liftListItem, sinkListItem, splitListItem } from 'prosemirror-schema-list';
import { Plugin, type Command } from 'prosemirror-state';
import { goToNextCell, tableEditing } from 'prosemirror-tables';
import { insertBreak, openLineAboveTable } from './commands.js';
import { nodes } from './schema.js';
import { TOOLS } from './tools.js';

const item = nodes.list_item;

/** Tab nests an item only from its start. Anywhere else in a list it leaves the field, as the user expects of a form. */
const atItemStart =
  (command: Command, mustBeNested = false): Command =>
  (state, dispatch) => {
    const { $from } = state.selection;
    const isAtStart = $from.depth > 2 && $from.node(-1).type === item && !$from.parentOffset && !$from.index(-1);
    return isAtStart && (!mustBeNested || $from.node(-3).type === item) && command(state, dispatch);
  };

/** A shortcut that has nothing to do is still used up. On a Mac, Command+[ would otherwise leave the page. */
const shortcuts = (): Record<string, Command> =>
  Object.fromEntries(
    Object.values(TOOLS).flatMap(({ key, command }) =>
      key && command ? [[key, chainCommands(command, () => true)]] : [],
    ),
  );

/** Keeps a paragraph after a table that ends the document, so that the caret can get there. The value leaves it out. */
const lineAfterTable = (): Plugin =>
  new Plugin({
    appendTransaction: (_transactions, _old, { doc, tr }) =>
      doc.lastChild!.type === nodes.table ? tr.insert(doc.content.size, nodes.paragraph.create()) : undefined,
  });

export const createPlugins = (): Plugin[] => [
  inputRules({
    rules: [
      wrappingInputRule(/^[-*] $/, nodes.bullet_list),
      // Other numbers are left alone, since "3. Mai" is a date.
      wrappingInputRule(/^1\. $/, nodes.ordered_list),
      wrappingInputRule(/^> $/, nodes.blockquote),
      textblockTypeInputRule(/^(#{1,3}) $/, nodes.heading, ([, signs]) => ({ level: signs!.length })),
    ],
  }),
  keymap({
    ...shortcuts(),
    'Mod-y': redo,
    'Mod-Alt-0': setBlockType(nodes.paragraph),
    Backspace: undoInputRule,
    Enter: splitListItem(item),
    'Shift-Enter': insertBreak,
    ArrowUp: openLineAboveTable,
    // In a table's last cell no command applies, so the focus moves on.
    Tab: chainCommands(goToNextCell(1), atItemStart(sinkListItem(item))),
    'Shift-Tab': chainCommands(goToNextCell(-1), atItemStart(liftListItem(item), true)),
  }),
  tableEditing(),
  keymap(baseKeymap),
  history(),
  lineAfterTable(),
];
