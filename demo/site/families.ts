/** A part of the navigation. */
export interface Family {
  name: string;
  about: string;
  /** The folders and single files of `src/elements` whose tags belong to it. */
  folders: string[];
  /** The names of its files in `docs`, and of its galleries. */
  guides: string[];
  galleries: string[];
  /** The titles of its whole demo pages, by their paths. */
  demos?: Record<string, string>;
}

export const FAMILIES: Family[] = [
  {
    name: 'Table',
    about: 'Sort, filter, page and select rows from a file, the markup or a server.',
    folders: ['table'],
    guides: [
      'table',
      'table-filters',
      'table-reports',
      'table-editing',
      'table-cells',
      'table-saving',
      'table-live',
      'table-data',
      'table-excel',
      'table-server',
    ],
    galleries: ['table', 'table-filter', 'report', 'table-editing', 'table-style', 'table-script'],
    demos: { '/cities': 'All cities', '/server': 'Rows from a server', '/server-html': 'HTML from a server' },
  },
  {
    name: 'Trees',
    about: 'Trees and tree tables over any nested data, with children on demand.',
    folders: ['tree', 'table/features/tree', 'table/tags/tree-table.ts', 'table/tags/multiple-node-selection.ts'],
    guides: ['tree', 'tree-table'],
    galleries: ['tree', 'tree-table'],
  },
  {
    name: 'Lists and loops',
    about: 'Templates for each item, grids of cards, variables and bundles.',
    folders: ['iteration'],
    guides: ['iteration'],
    galleries: ['iteration'],
  },
  {
    name: 'Fields',
    about: 'Text, comboboxes, choices, numbers, dates and uploads, in ordinary forms.',
    folders: ['inputs'],
    guides: ['forms', 'combobox', 'choices', 'numbers', 'calendar', 'upload', 'editor'],
    galleries: ['text', 'combobox', 'choice', 'number', 'date', 'upload', 'editor'],
  },
  {
    name: 'Validation',
    about: 'Rules, converters and messages, and one schema for page and server.',
    folders: ['validation'],
    guides: ['validation'],
    galleries: ['validation'],
    demos: { '/sign-up': 'Sign up' },
  },
  {
    name: 'Ajax',
    about: 'Re-render any part of a page from any server. Queues, polls and push.',
    folders: ['ajax'],
    guides: ['ajax', 'history', 'push', 'server', 'protocol', 'faces'],
    galleries: ['ajax', 'live'],
    demos: {
      '/greet': 'A form, made live',
      '/search': 'Live search',
      '/wizard': 'A wizard',
      '/progress': 'A progress poll',
      '/chat': 'A chat',
    },
  },
  {
    name: 'Application',
    about: 'Form layouts, badges, breadcrumbs, hot keys, notifications and the unsaved guard.',
    folders: ['shell', 'notifications', 'unsaved'],
    guides: ['shell', 'notifications', 'hot-keys', 'unsaved'],
    galleries: ['shell', 'notification'],
  },
  {
    name: 'Popups',
    about: 'Windows, modal panels, confirmations and tooltips.',
    folders: ['popups'],
    guides: ['popups'],
    galleries: ['popup'],
    demos: { '/edit': 'Edit a row' },
  },
  {
    name: 'Menus',
    about: 'Context menus, drop-down menus and toolbars.',
    folders: ['menus', 'toolbar'],
    guides: ['menus'],
    galleries: ['menu'],
  },
  {
    name: 'Panels',
    about: 'Tabs, accordions, wizards, layouts with splitters, and progress.',
    folders: ['panels'],
    guides: ['panels'],
    galleries: ['panel'],
  },
  {
    name: 'Drag and drop',
    about: 'Drag anything onto anything, by mouse, finger or keyboard.',
    folders: ['drag'],
    guides: ['drag-and-drop'],
    galleries: ['drag'],
    demos: { '/basket': 'Sort a basket' },
  },
  {
    name: 'Widgets',
    about: 'Charts, a day table, meters and images.',
    folders: ['widgets', 'day-table'],
    guides: ['chart', 'day-table', 'widgets'],
    galleries: ['chart', 'day-table', 'widget'],
  },
  {
    name: 'Skins',
    about: 'Nine skins in light and dark, two densities, and tokens for your own.',
    folders: ['skin'],
    guides: ['skins'],
    galleries: ['skin'],
    demos: { '/skins': 'All widgets' },
  },
];

/** The family with the nearest folder above a class's file. */
export function familyOf(file: string): Family {
  const depth = ({ folders }: Family): number =>
    Math.max(...folders.map((folder) => (`${file}/`.startsWith(`src/elements/${folder}/`) ? folder.length : 0)));
  const family = FAMILIES.toSorted((a, b) => depth(b) - depth(a))[0]!;
  if (!depth(family)) throw new Error(`${file} is in no family. Add its folder to demo/site/families.ts.`);
  return family;
}
