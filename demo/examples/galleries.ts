import { readExamples, type Example, type Reply } from './example.js';
import { echoReply } from './server/echo.js';
import { panelReply } from './server/panels.js';
import { planetReply } from './server/planets.js';
import { uploadReply } from './server/uploads.js';

/** The page for the examples of one file. */
export interface Gallery {
  /** Its file is `NAME-examples.html`. */
  name: string;
  /** In an example's `action` or `url`, this stands for the page that shows the example. */
  path: string;
  title: string;
  lead: string;
  reply: Reply;
  examples: Example[];
}

const gallery = (name: string, path: string, title: string, lead: string, reply = echoReply): Gallery => ({
  name,
  path,
  title,
  lead,
  reply,
  examples: readExamples(name),
});

// prettier-ignore
export const GALLERIES: Gallery[] = [
  gallery('table', '/tables', 'Tables', 'Columns, sorting, filters, selection, scrolling and sub-tables.'),
  gallery('table-filter', '/table-filters', 'Table filters', 'Checklists, ranges, groups of conditions, and a summary of what applies.'),
  gallery('table-style', '/table-styles', 'Table styles', 'Styles and classes for sections, rows, columns and lines.'),
  gallery('table-script', '/table-scripts', 'Tables and script', 'Events, methods, and requests from within a table.'),
  gallery('report', '/reports', 'Totals, groups and pivots', 'Reports from the rows of a table, with no script.'),
  gallery('table-editing', '/table-editing', 'Editing in a table', 'Cells that are edited, copied and saved as in a spreadsheet.'),
  gallery('tree', '/tree', 'Trees', 'Nodes from the markup, from any data, or from a server as they open.'),
  gallery('tree-table', '/tree-table', 'Tree tables', 'A table whose rows have children, with everything that the table does.'),
  gallery('iteration', '/iteration', 'Lists and loops', 'Templates that are stamped for each item of some data.'),
  gallery('drag', '/drag', 'Sources and targets', 'Dragging by mouse, by finger and by keyboard.'),
  gallery('text', '/fields', 'Text fields', 'They take part in a form as native fields do.'),
  gallery('combobox', '/comboboxes', 'Comboboxes', 'Lists to choose from, suggestions, and text that is edited in place.'),
  gallery('choice', '/choices', 'Choices', 'Checkboxes, radio buttons, a tab set, two lists and an ordering list.'),
  gallery('number', '/numbers', 'Numbers', 'Spinners and sliders, in any locale.'),
  gallery('date', '/dates', 'Dates', 'Date choosers and calendars, in any locale and time zone.'),
  gallery('upload', '/upload', 'File uploads', 'The server measures each file as it streams past, and keeps none.', uploadReply),
  gallery('editor', '/editor', 'Rich text', 'An editor for formatted text, which cleans what is pasted into it.'),
  gallery('validation', '/validation', 'Rules and messages', 'For native fields and ours alike.'),
  gallery('ajax', '/ajax', 'Requests', 'Commands, queues, regions, statuses, addresses and the log.', planetReply),
  gallery('live', '/live', 'Polls, push and views', 'Parts of a page that the server keeps up to date.'),
  gallery('shell', '/shell', 'The shell of an application', 'Buttons, badges, breadcrumbs, forms and drawers, with no CSS of your own.'),
  gallery('notification', '/notifications', 'Notifications', 'Toasts from a script, from markup, from a reply and from validation.'),
  gallery('popup', '/popups', 'Windows and tooltips', 'Modal panels, windows, confirmations, tooltips and hints.'),
  gallery('menu', '/menus', 'Menus and toolbars', 'Drop-down and context menus, and the menu of a column.'),
  gallery('panel', '/panels', 'Panels and tabs', 'Panels, tabs, accordions, menus that stay, layouts and progress.', panelReply),
  gallery('chart', '/charts', 'Charts', 'From a table, a file or the markup, in the colours of the skin.'),
  gallery('day-table', '/day-table', 'Day tables', 'The appointments of a day, which the user moves, resizes and adds.'),
  gallery('widget', '/widgets', 'Small widgets', 'Meters, turned text, images, and keeping the focus.'),
  gallery('skin', '/skinning', 'Skins and tokens', 'Another look for a page, or for a part of one.'),
];
