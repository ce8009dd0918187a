import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import * as wc from 'eslint-plugin-wc';
import globals from 'globals';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript-eslint';

/** What each folder of src/ may import, besides itself. */
const LAYERS = {
  core: [],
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

/** All that one family of elements may import from another, besides `elements/shared`: public classes, and what sends requests. */
const SHARED = [
  'ajax/requesting',
  'ajax/registry',
  'ajax/fragment-loader',
  'ajax/optimistic-state',
  'ajax/param',
  'ajax/switching',
  'ajax/poll-round',
  'drag/press',
  'inputs/calendar/coercions',
  'inputs/calendar/icons',
  'inputs/combobox/drop-down-field',
  'inputs/combobox/editable',
  'menus/menu-item',
  'menus/menu-separator',
  'menus/popup-menu',
  'panels/reveal',
  'validation/watch',
  // The strip of tabs, which x-tab-set draws too.
  'panels/sides',
  'panels/styles',
  'panels/tab-scroller',
  'panels/tab-styles',
].map((name) => `elements/${name}.js`);

const importDirection = {
  create(context) {
    const inSource = (path) => relative(resolve(import.meta.dirname, 'src'), path).split(sep);
    const from = inSource(context.filename);
    const check = ({ source }) => {
      if (!source?.value?.startsWith?.('.') || from.length < 2) return;
      const to = inSource(resolve(dirname(context.filename), source.value));
      const otherFamily =
        from[0] === 'elements' && to[0] === 'elements' && from.length > 2 && to.length > 2 && from[1] !== to[1];
      const allowed = otherFamily
        ? to[1] === 'shared' || SHARED.includes(to.join('/'))
        : from[0] === to[0] || LAYERS[from[0]]?.includes(to[0]);
      if (!allowed)
        context.report({ node: source, message: `${from.slice(0, -1).join('/')} must not import ${to.join('/')}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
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
