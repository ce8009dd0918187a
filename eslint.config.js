import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import * as wc from 'eslint-plugin-wc';
import globals from 'globals';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript-eslint';

/** What each folder of src/ may import, besides itself. */
const LAYERS = {
  core: ['data'],
  data: [],
  skins: [],
  ajax: ['core'],
  server: ['data'],
  elements: ['ajax', 'core', 'data', 'skins'],
  compat: ['ajax', 'core', 'elements'],
  frameworks: ['core', 'elements'],
  kit: ['ajax', 'core', 'elements', 'frameworks'],
  cli: ['core', 'elements', 'skins'],
  cdn: ['ajax', 'compat', 'core', 'elements', 'index.js'],
};

/** The one module of the core that `data` may import, for the expressions in Bean Validation's messages. It needs no DOM. */
const EXPRESSIONS = ['core/template/expression/compile.js', 'core/template/expression/access.js'];

/** The one module of the elements that `ajax` may fetch, for the notifications in a reply's header. */
const NOTIFICATIONS = 'elements/notifications/api.js';

/** All that one family of elements may import from another, besides `elements/shared`: public classes, and what sends requests. */
const SHARED = [
  'ajax/requesting',
  'ajax/request-attributes',
  'ajax/registry',
  'ajax/fragment-loader',
  'ajax/optimistic-state',
  'ajax/param',
  'ajax/switching',
  'ajax/poll-round',
  'drag/press',
  'inputs/calendar/calendar',
  'inputs/calendar/coercions',
  'inputs/calendar/icons',
  'inputs/combobox/drop-down-field',
  'inputs/combobox/editable',
  'menus/drop-down-menu',
  'menus/menu-item',
  'menus/menu-separator',
  'menus/popup-menu',
  'panels/reveal',
  'popups/confirmation',
  'validation/message',
  'validation/messages',
  'validation/field-frame',
  'validation/problem',
  'validation/rule',
  'validation/text',
  'validation/validate-value',
  'validation/watch',
  // The strip of tabs, which x-tab-set draws too.
  'panels/sides',
  'panels/styles',
  'panels/tab-scroller',
  'panels/tab-styles',
].map((name) => `elements/${name}.js`);

/** The layers of the table, with the other layers that each may import. */
const TABLE_LAYERS = { api: [], model: ['api'], view: ['api', 'model'] };

/**
 * The features of the table that build on others. Any feature may also import `api`, and `tags` may import everything.
 * A feature may only list those that are not below it here, so the folders cannot form a cycle.
 */
const TABLE_FEATURES = {
  filters: ['selection', 'server'],
  'selection-summary': ['selection'],
  'url-state': ['filters'],
  reports: ['server'],
  'live-changes': ['scrolling', 'selection', 'server'],
  edits: ['live-changes', 'selection', 'selection-summary', 'server'],
  editing: ['columns', 'edits'],
  clipboard: ['editing'],
  'cell-selection': ['clipboard', 'editing'],
  'cell-editor': ['editing'],
  'row-controls': ['cell-editor', 'editing', 'edits', 'selection'],
  'row-reordering': ['editing', 'edits', 'live-changes'],
  saving: ['editing', 'live-changes'],
  'cell-editing': ['cell-editor', 'clipboard', 'editing', 'row-controls', 'saving'],
  grouping: ['columns', 'reports', 'scrolling', 'selection'],
  'grouping-controls': ['column-controls', 'grouping'],
  tree: ['columns', 'scrolling', 'selection', 'server'],
};

Object.values(TABLE_FEATURES).forEach((imported, at) => {
  const later = Object.keys(TABLE_FEATURES).find((name, place) => place >= at && imported.includes(name));
  if (later) throw new Error(`In TABLE_FEATURES, ${later} must come before the features that import it.`);
});

/** Whether one file of the table may import another. Both are given as path segments below `src/elements/table`. */
function allowedInTable([fromLayer, fromFeature], [toLayer, toFeature]) {
  if (fromLayer === 'tags') return true;
  if (fromLayer !== 'features') return !!TABLE_LAYERS[fromLayer]?.concat(fromLayer).includes(toLayer);
  if (toLayer !== 'features') return toLayer === 'api';
  return toFeature === fromFeature || !!TABLE_FEATURES[fromFeature]?.includes(toFeature);
}

/** Whether one file may import another. Both are given as path segments below `src`. */
function isAllowed(from, to) {
  if (from[0] === 'data' && EXPRESSIONS.includes(to.join('/'))) return true;
  if (from[0] === 'ajax' && to.join('/') === NOTIFICATIONS) return true;
  const inFamilies = [from, to].every((path) => path[0] === 'elements' && path.length > 2);
  if (!inFamilies) return from[0] === to[0] || LAYERS[from[0]]?.includes(to[0]);
  if (from[1] !== to[1]) return to[1] === 'shared' || SHARED.includes(to.join('/'));
  return from[1] !== 'table' || allowedInTable(from.slice(2), to.slice(2));
}

const importDirection = {
  create(context) {
    const inSource = (path) => relative(resolve(import.meta.dirname, 'src'), path).split(sep);
    const from = inSource(context.filename);
    const check = ({ source }) => {
      if (!source?.value?.startsWith?.('.') || from.length < 2) return;
      const to = inSource(resolve(dirname(context.filename), source.value));
      if (!isAllowed(from, to))
        context.report({ node: source, message: `${from.slice(0, -1).join('/')} must not import ${to.join('/')}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      TSImportType: (node) => check({ source: node.source ?? node.argument.literal }),
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default ts.config(
  { ignores: ['dist', '**/node_modules', 'bench/.build'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    plugins: { facetry: { rules: { 'import-direction': importDirection } } },
    rules: {
      'facetry/import-direction': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/{cli,data,server}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.name=form]',
          message: 'A field may hide this member of its form. Write native(form).',
        },
        {
          // The libraries read these three unguarded, so guarding them here would gain nothing.
          selector:
            'MemberExpression[object.name=document][property.name!=/^(createElement|importNode|documentElement)$/]',
          message: 'A named form or image may hide this member of the document. Write native(document).',
        },
      ],
    },
  },
  {
    files: ['src/{data,server}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'Element', 'Node', 'navigator'] },
  },
  {
    files: ['test/**', 'templates/**/*.test.js'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through properties, as in `expect(x).to.be.true`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
