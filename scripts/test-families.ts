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
  inputs: /^elements\/inputs|^data\/(date|number)|^e2e\/(combobox|dates|editor|fields|numbers|upload)/,
  shell: /shell|notif/,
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
  contract: /^contract\/|^e2e\/(host-pages|script-timing)/,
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

/** A plain `npm test` leaves out these slow files. They run with their family, with `--all`, and in CI. */
const SLOW = [
  /^contract\//,
  /^e2e\/(back-office|demo|manual|impatient|script-timing|table-(clipboard|leaving|saving))/,
  /^elements\/table\/editing\/(model|server-rows|saving-|clipboard|cell-selection|typing-ahead)/,
  /^data\/table-clipboard-office/,
];

const familyOf = (path: string): string => Object.keys(PATTERNS).find((name) => PATTERNS[name]!.test(path))!;

/** Lists the test files of one kind that belong to `families` or, with none given, to any. `TEST_QUICK` leaves out the slow ones. */
export const testFiles = (kind: keyof typeof FOLDERS, families: readonly string[] = []): string[] =>
  readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.test.ts') && FOLDERS[kind].test(path))
    .filter((path) => !families.length || families.includes(familyOf(path)))
    .filter((path) => !(process.env.TEST_QUICK && SLOW.some((pattern) => pattern.test(path))))
    .map((path) => `test/${path}`)
    .sort();

/** Returns the families that `TEST_FAMILIES` names. An empty list means every family. */
export const chosenFamilies = (): string[] => process.env.TEST_FAMILIES?.split(' ').filter(Boolean) ?? [];

/**
 * The families whose end-to-end files share a process, by the name of that part's file in `test/e2e/parts`. A family that
 * is not listed belongs to the part `other`.
 */
const PARTS: Record<string, string[]> = {
  demo: ['demo'],
  requests: ['ajax', 'push', 'server', 'shell'],
  elements: ['table', 'tree', 'day-table', 'drag', 'inputs', 'validation', 'panels', 'popups', 'iteration', 'widgets'],
};

export const E2E_PARTS = [...Object.keys(PARTS), 'other'];

const partOf = (family: string): string => Object.keys(PARTS).find((part) => PARTS[part]!.includes(family)) ?? 'other';

/** Lists the end-to-end files of one part that belong to `families` or, with none given, to any. */
export const e2eFiles = (part: string, families: readonly string[] = []): string[] =>
  testFiles('e2e', families).filter((path) => partOf(familyOf(path.slice('test/'.length))) === part);
