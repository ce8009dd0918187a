import { readdirSync } from 'node:fs';

/**
 * The families of tests. A test file belongs to the first family whose pattern matches its path below `test/`, so a new
 * file in a family's folder, or with a family's word in its name, needs no entry here.
 */
const PATTERNS: Record<string, RegExp> = {
  'day-table': /day-(table|scale)/,
  tree: /tree/,
  table: /table|^data\/(rows|files|properties|value)|repeated-parameters/,
  drag: /drag/,
  push: /push|chat/,
  inputs: /^elements\/inputs|^data\/(date|number)|^e2e\/(combobox|dates|fields|numbers|upload)/,
  validation: /validat|sign-up/,
  panels: /panels/,
  popups: /^elements\/(popups|menus)/,
  iteration: /iteration/,
  widgets: /widgets/,
  skins: /skin|design|placeholders/,
  server: /^server\/|server-(kit|samples)/,
  ajax: /ajax|saving|impatient/,
  cli: /^(cli|compat)\/|migrate/,
  demo: /^e2e\/(back-office|demo|manual|pages)/,
  contract: /^contract\//,
  core: /./,
};

export const TEST_FAMILIES = Object.keys(PATTERNS).sort();

const FOLDERS = {
  /** These tests run inside a browser. */
  browser: /^(core|ajax|compat|contract|elements)\//,
  node: /^(data|server|cli|package)\//,
  /** These tests run in Node, and drive a browser. */
  e2e: /^e2e\/[^/]+$/,
};

const familyOf = (path: string): string => Object.keys(PATTERNS).find((name) => PATTERNS[name]!.test(path))!;

/** Lists the test files of one kind that belong to `families` or, with none given, to any. */
export const testFiles = (kind: keyof typeof FOLDERS, families: readonly string[] = []): string[] =>
  readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.test.ts') && FOLDERS[kind].test(path))
    .filter((path) => !families.length || families.includes(familyOf(path)))
    .map((path) => `test/${path}`)
    .sort();
