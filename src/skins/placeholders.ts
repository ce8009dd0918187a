// What tags look like until they are defined. Only the build reads this, for `facetry.css`.
// The sizes restate those of the elements, and test/e2e/placeholders.test.ts holds the two together.
import { shellPlaceholders } from './shell-placeholders.js';

const tags = (names: string): string =>
  names
    .trim()
    .replace(/\s+/g, ', ')
    .replace(/[\w-]+/g, 'x-$&');

/** Each rule weighs nothing, so of two that match the later wins. */
const waiting = (selector: string): string => `:where(:is(${selector}):not(:defined, [hidden]))`;

/** They only declare something, or show their content later and elsewhere. */
const UNSEEN = tags(`
  popup-layer window modal-panel popup-panel tooltip confirmation popup-menu context-menu menu-group
  action-listener ajax ajax-settings attach-queue component-control hash-param jquery js-function param poll queue support
  notify notify-stack notify-messages drawer hot-key
  drag-indicator drag-source drop-target date-range select-item select-items state toggle-control focus scroll-position
  tree-model-adaptor tree-model-recursive-adaptor dynamic-tree-structure filter-property
  column columns column-group tree-column checkbox-column selection-column row cell scrolling collapsible-sub-table
  column-menu column-visibility-menu column-reordering column-resizing row-grouping row-reordering filter-summary
  single-row-selection multiple-row-selection single-node-selection multiple-node-selection
  single-cell-selection multiple-cell-selection
  client-validation-support convert-date-time convert-number floating-icon-message message-param validator
  validate-custom validate-double-range validate-email validate-equal validate-length validate-long-range
  validate-regex validate-required validate-url
  unsaved-guard`);

const BOXLESS = tags('skin region push repeat for-each data load-bundle states');
const BLOCKS = tags('toggle-panel toggle-panel-item layered-pane include list data-grid tree panel-menu');
const COMBOBOXES = tags('select drop-down-field autocomplete suggestion-field');
const SPINNERS = tags('input-number-spinner spinner');
const POPUP = `[popup]:not([popup='false' i])`;
const CHOOSERS = `x-date-chooser:not([popup='false' i]), x-calendar${POPUP}`;
const CALENDARS = `x-date-chooser[popup='false' i], x-calendar:not(${POPUP})`;
const FIELDS = `${tags('input-text input-textarea')}, ${CHOOSERS}, x-date-range-chooser, ${COMBOBOXES}, ${SPINNERS}`;
const GROUPS = tags('select-many-checkbox select-one-radio');
const TABLES = tags('data-table extended-data-table tree-table');
const PANELS = tags('panel collapsible-panel folding-panel');
const TAB_PANELS = tags('tab-panel tabbed-pane');
const ITEMS = tags('tab sub-panel toggle-panel-item accordion-item');
const SWITCHERS = `${TAB_PANELS}, ${tags('toggle-panel layered-pane accordion')}`;
const OTHERS = tags(`
  command-button drop-down-menu toolbar chart day-table input-number-slider select-boolean-checkbox tab-set
  calendar date-chooser file-upload two-list-selection ordering-list tree level-indicator data-scroller`);

/** A selector cannot pass a number on, so each usual one has a rule. */
const counts = (selector: string, attribute: string, values: number[]): string =>
  values
    .map((value) => `${waiting(selector)}:where([${attribute}='${value}']) { --_${attribute}: ${value}; }`)
    .join('\n');

const upTo = (last: number): number[] => Array.from({ length: last }, (_, at) => at + 1);

const LINE = '1px solid var(--x-panel-border-color)';

const fields = `
${waiting(FIELDS)} {
  --_width: calc(var(--_size, 20) * 1ch + 1.25 * var(--x-spacing) + 2px);
  --_height: var(--x-control-height);
  display: inline-flex;
  flex-direction: column;
  max-width: 100%;
}
${waiting(COMBOBOXES)} { --_width: calc(11em + 2px); }
${waiting(tags('select drop-down-field'))} { --_width: calc(11em + var(--x-control-height)); }
${waiting("x-select[multiple]:not([multiple='false' i])")} { --_width: calc(20em + 2px); }
${waiting(CHOOSERS)} { --_width: calc(12ch + 1.25 * var(--x-spacing) + var(--x-control-height)); }
${waiting(CHOOSERS)}:where([precision='month' i]) { --_width: calc(9ch + 1.25 * var(--x-spacing) + var(--x-control-height)); }
${waiting(CHOOSERS)}:where([precision='year' i]) { --_width: calc(5ch + 1.25 * var(--x-spacing) + var(--x-control-height)); }
${waiting('x-date-range-chooser')} { --_width: calc(30ch + 1.55 * var(--x-spacing) + var(--x-control-height)); }
${waiting(SPINNERS)} { --_width: calc(9ch + 0.875 * var(--x-spacing) + 2 * var(--x-control-height) - 4px); }
${waiting(FIELDS)}:where(:not(:has(> input)))::before {
  content: attr(prompt-text) '\\200b' / '';
  flex: none;
  box-sizing: border-box;
  width: var(--_width);
  min-width: 100%;
  max-width: 100%;
  height: var(--_height);
  border: 1px solid var(--x-control-border-color);
  border-radius: var(--x-control-border-radius);
  background: var(--x-control-background-color);
  color: var(--x-muted-text-color);
  font-weight: 400;
  text-indent: calc(0.625 * var(--x-spacing));
  white-space: nowrap;
  overflow: clip;
  line-height: calc(var(--x-control-height) - 2px);
  visibility: visible;
}
${waiting(FIELDS)} > :where(:not(input)) { display: none; }
${waiting('x-input-text')} > :where(input) { box-sizing: border-box; height: var(--_height); font: inherit; }
${counts('x-input-text', 'size', upTo(60))}
${waiting('x-input-textarea')} {
  --_height: calc(var(--_rows, 3) * 1.45em + 0.9 * var(--x-spacing) + 2px);
  height: var(--_height);
  overflow: hidden;
  vertical-align: top;
  visibility: hidden;
}
${counts('x-input-textarea', 'rows', upTo(20))}
${waiting('x-editor')} {
  display: flex;
  box-sizing: border-box;
  min-height: 16em;
  border: 1px solid var(--x-control-border-color);
  border-radius: var(--x-control-border-radius);
  background: var(--x-control-background-color);
  font-size: var(--x-general-size-font);
}
${waiting('x-select-boolean-checkbox')},
${waiting(GROUPS)} > :where(option) {
  padding-block: max(12px - 0.5lh, 0.15 * var(--x-spacing));
  padding-inline: calc(round(1.15em, 2px) + 0.55 * var(--x-spacing)) 0;
  line-height: 1.45;
  @media (pointer: coarse) { padding-block: calc((var(--x-control-height) - 1lh) / 2); }
}
${waiting('x-select-boolean-checkbox')} { display: inline-block; vertical-align: middle; }
${waiting(GROUPS)} {
  display: inline-flex;
  flex-wrap: wrap;
  gap: calc(0.2 * var(--x-spacing)) calc(1.25 * var(--x-spacing));
  vertical-align: middle;
}
${waiting(GROUPS)}:where([layout='vertical' i], [layout^='page' i]) { flex-direction: column; }
${waiting('x-tab-set')} { display: flex; }
${waiting('x-tab-set-item')} { padding: calc(0.7 * var(--x-spacing)) var(--x-spacing); }
${waiting(tags('inplace-select input-number-slider'))} > * { display: none; }
${waiting('x-input-number-slider')} {
  display: inline-flex;
  width: 24em;
  max-width: 100%;
  min-height: var(--x-control-height);
}`;

/** The large fields. A calendar always has six weeks. */
const boxes = `
${waiting(`${CALENDARS}, x-file-upload, x-two-list-selection`)} {
  display: flex;
  box-sizing: border-box;
  max-width: 100%;
  > * { display: none; }
}
${waiting(CALENDARS)} {
  --_cell: calc(var(--x-control-height) + 0.2em);
  --_footer: calc(var(--x-control-height) + 0.5em + 0.5 * var(--x-spacing) + 1px);
  --_weeks: 0em;
  --_grid: calc(6 * var(--_cell) + 2.05em + 6px);
  display: inline-flex;
  width: calc(7 * var(--_cell) + var(--_weeks) + 1.5 * var(--x-spacing) + 2px);
  height: calc(var(--x-control-height) + var(--_grid) + var(--_footer) + 1.5 * var(--x-spacing));
  border: ${LINE};
  border-radius: var(--x-panel-border-radius);
  &:where([show-footer='false' i]) { --_footer: 0em; }
  &:where([show-weeks-bar]:not([show-weeks-bar='false' i])) { --_weeks: 1.8em; }
  &:where([precision='month' i], [precision='year' i]) { --_grid: calc(5 * var(--_cell) + 0.25em + 12px); }
  /* Its baseline is that of the month's name. */
  &::before { content: '\\200b' / ''; margin-top: calc(0.75 * var(--x-spacing)); line-height: var(--x-control-height); }
}
${waiting('x-file-upload')} {
  --_limits: 0em;
  height: calc(var(--x-control-height) + var(--_limits) + 3.2 * var(--x-spacing) + 2px);
  border: 1px dashed var(--x-control-border-color);
  border-radius: var(--x-panel-border-radius);
  background: var(--x-additional-background-color);
  &:where([accept], [accepted-types], [max-file-size], [max-files-quantity]:not([max-files-quantity='1'])) {
    --_limits: calc(0.9lh + 0.6 * var(--x-spacing));
  }
}
${waiting('x-two-list-selection')} {
  width: 42em;
  container-type: inline-size;
  &::before {
    --_row: max(24px, var(--x-control-height) - 0.3em);
    --_list: calc(var(--x-control-height) + var(--_size, 7) * var(--_row) + 0.5em + 2px);
    --_buttons: calc(var(--x-control-height) + 0.5 * var(--x-spacing));
    content: '';
    height: calc(var(--_list) + var(--_buttons));
    @media (pointer: coarse) { --_row: var(--x-control-height); }
    @container (width < 30em) { height: calc(2 * var(--_list) + 3 * var(--_buttons) + 0.4 * var(--x-spacing)); }
  }
}
${waiting('x-ordering-list')} {
  --_row: max(24px, var(--x-control-height) - 0.3em);
  --_caption: 0px;
  display: inline-flex;
  width: 22em;
  max-width: 100%;
  height: calc(var(--_caption) + var(--_size, 7) * var(--_row) + 0.5em + 2px);
  min-height: calc(4 * var(--x-control-height) + 1.2 * var(--x-spacing));
  vertical-align: top;
  &:where([caption]:not([caption=''])) { --_caption: var(--x-control-height); }
  > * { display: none; }
  @media (pointer: coarse) { --_row: var(--x-control-height); }
}
${counts('x-two-list-selection, x-ordering-list', 'size', upTo(20))}`;

const COMMANDS = tags('command-button command-link');

const buttons = `
${waiting(`${tags('command-button drop-down-menu')}, x-command-link[variant]`)} {
  display: inline-flex;
  align-items: center;
  justify-content: center;
  box-sizing: border-box;
  height: var(--x-control-height);
  padding-inline: var(--x-spacing);
  border: ${LINE};
  border-radius: var(--x-control-border-radius);
  color: var(--x-muted-text-color);
  font-weight: 600;
  vertical-align: middle;
  white-space: nowrap;
}
${waiting('x-command-link[variant]')} { font-family: var(--x-general-family-font); font-size: var(--x-general-size-font); }
${waiting('x-command-button')}:where([type='button'], [type='reset']):where(:not([variant])),
${waiting(COMMANDS)}:where([variant='secondary' i], [variant='quiet' i]) { font-weight: 500; }
${waiting(COMMANDS)}:where([variant='quiet' i]) { border-color: transparent; }
${waiting('x-command-button, x-command-link[variant]')}:where(:empty:not([image]))::before { content: attr(value); }
${waiting('x-drop-down-menu')} {
  padding-inline: calc(0.7 * var(--x-spacing)) calc(0.8 * var(--x-spacing) + 1.15em);
  border-color: transparent;
  font-weight: 500;
}
${waiting('x-drop-down-menu')}::before { content: attr(label); }
${waiting('x-drop-down-menu')} > :where(:not([slot='label'])),
${waiting('x-status')} > :where(:not([slot='stop'])) { display: none; }
${waiting('x-grouping-box')} { display: block; height: calc(var(--x-control-height) + 0.8 * var(--x-spacing) + 2px); }
${waiting('x-selection-summary')} { display: block; min-height: var(--x-control-height); visibility: hidden; }
${waiting('x-toolbar')} {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: calc(0.3 * var(--x-spacing));
  padding: calc(0.3 * var(--x-spacing));
  border: ${LINE};
  border-radius: var(--x-panel-border-radius);
}`;

/** A table that is paged is taken to fill its page. Its rows are otherwise unknown, and it has the room of "Loading". */
const data = `
${waiting(TABLES)} {
  --_row: calc(1.45em + 1.3 * var(--x-spacing) + 1px);
  --_filters: 0px;
  --_body: 9em;
  display: flow-root;
}
${waiting(TABLES)}:where([data-density='compact'], [data-density='compact'] *) { --_row: calc(2.05em + 1px); }
${waiting(TABLES)}:where([filterable], :has([slot='sub-header'])) {
  --_filters: calc(var(--x-control-height) + 0.6 * var(--x-spacing));
}
${waiting(TABLES)}:where(:not(:has(> table)))::after {
  content: '';
  display: block;
  height: calc(var(--_row) + var(--_filters) + var(--_body) - 1px);
  max-height: 100%;
  border: ${LINE};
  border-radius: var(--x-panel-border-radius);
  box-sizing: content-box;
}
${waiting(TABLES)}:where([page-size]:not(:has(> table))) {
  --_body: calc(var(--_page-size, 10) * var(--_row));
  &::after { margin-bottom: calc(0.75 * var(--x-spacing) + var(--x-control-height)); }
}
${counts(`${TABLES}, x-list`, 'page-size', [...upTo(30), 40, 50, 100])}
${waiting(TABLES)} > :where([slot]:not([slot='above'], [slot='below'], [slot='caption'])) { display: none; }
${waiting('x-list[page-size]')}::before {
  content: '';
  display: block;
  height: calc(var(--_page-size, 10) * 1lh);
  margin-block: 1em;
}
${waiting('x-data-scroller')} { display: block; height: var(--x-control-height); > * { display: none; } }
${waiting('x-tree')} {
  --_line: calc(var(--x-control-height) - 0.15em);
  @media (pointer: coarse) { --_line: var(--x-control-height); }
  > :where([slot]) { display: none; }
}
${waiting('x-tree[src]')}::before { content: ''; display: block; height: calc(1lh + 3 * var(--x-spacing)); }
${waiting('x-tree-node')} { display: block; padding-inline-start: 1.35em; line-height: var(--_line); }
:where(x-tree) > ${waiting('x-tree-node')} { padding-inline-start: calc(var(--_line) - 0.35em); }
:where(x-tree-node:not([expanded]), x-tree-node[expanded='false' i]) > ${waiting('x-tree-node')} { display: none; }
${waiting('x-progress-bar:not(:has(> [slot]))')} {
  display: block;
  font-size: var(--x-general-size-font);
  &:where([label], [value])::before { content: attr(label) '\\200b'; display: block; margin-bottom: 0.4em; font-weight: 500; }
  &::after {
    content: '';
    display: block;
    height: 0.5rem;
    border-radius: calc(var(--x-control-border-radius) * 3);
    background: var(--x-panel-border-color);
  }
}
${waiting("x-level-indicator:not([orientation='vertical' i])")} {
  display: inline-block;
  width: 14em;
  max-width: 100%;
  height: calc(1lh + 0.85em + 0.3 * var(--x-spacing));
  vertical-align: middle;
}
${waiting('x-chart')} { display: block; min-height: 18em; }
@supports (height: attr(height px)) {
  ${waiting('x-chart')}:where([height]) { height: attr(height px, 18em); min-height: 0; }
}
${waiting('x-day-table')} { display: block; height: 42em; }`;

const panels = `
${waiting(`${PANELS}, ${TAB_PANELS}, x-accordion, x-border-layout-panel`)} {
  display: block;
  box-sizing: border-box;
  border: ${LINE};
  border-radius: var(--x-panel-border-radius);
  background: var(--x-general-background-color);
  color: var(--x-general-text-color);
  font-family: var(--x-general-family-font);
  font-size: var(--x-general-size-font);
  overflow: clip;
}
${waiting(`${PANELS}, ${TAB_PANELS}`)} { padding: var(--x-spacing); }
${waiting(`${PANELS}, ${ITEMS}`)} > :where(:nth-child(1 of :not([slot]))) { margin-block-start: 0; }
${waiting(`${PANELS}, ${ITEMS}`)} > :where(:nth-last-child(1 of :not([slot]))) { margin-block-end: 0; }
${waiting(PANELS)}:where([header], [caption], :has(> [slot^='header']))::before,
${waiting(`${TAB_PANELS}, x-accordion-item`)}::before {
  content: attr(header) attr(caption) '\\200b';
  display: block;
  margin: calc(-1 * var(--x-spacing)) calc(-1 * var(--x-spacing)) var(--x-spacing);
  padding: calc(0.65 * var(--x-spacing)) var(--x-spacing);
  border-bottom: ${LINE};
  background: var(--x-header-background-color);
  color: var(--x-header-text-color);
  font-weight: var(--x-header-weight-font, 600);
}
${waiting('x-collapsible-panel, x-accordion-item')}::before {
  @media (pointer: coarse) { min-height: calc(var(--x-control-height) - 1.3 * var(--x-spacing)); }
}
${waiting(TAB_PANELS)}::before {
  box-sizing: border-box;
  padding-block: calc(0.7 * var(--x-spacing));
  border-bottom: 0;
  @media (pointer: coarse) { min-height: var(--x-control-height); }
}
${waiting(`${PANELS}, ${ITEMS}`)} > :where([slot]) { display: none; }
${waiting(ITEMS)} { display: block; }
${waiting('x-accordion-item')} { padding: var(--x-spacing); }
${waiting(ITEMS)}:where(:nth-child(n + 2 of ${ITEMS})) { display: none; }
${waiting('x-accordion-item')}:where(:nth-child(n + 2 of x-accordion-item)),
${waiting(PANELS)}:where([expanded='false' i]) {
  display: block;
  box-sizing: content-box;
  height: calc(1lh + 0.3 * var(--x-spacing));
  padding-bottom: 0;
  overflow: clip;
  visibility: hidden;
  &::before { visibility: visible; }
  @media (pointer: coarse) { min-height: calc(var(--x-control-height) - var(--x-spacing)); }
}
${waiting('x-accordion-item')}:where(:nth-child(n + 2 of x-accordion-item)) { border-top: ${LINE}; }
/* Which item is chosen, and where a side panel goes, only script can tell. */
:where(${SWITCHERS}):where([active-item], [selected-index]:not([selected-index='0'])) > ${waiting(ITEMS)},
${waiting('x-border-layout-panel')} > * { visibility: hidden; }`;

/** Without script no tag will come, so only what is never part of the page stays hidden: each tab can then be read. */
export const placeholderRules = `@layer facetry {
@media (scripting: enabled) {
${waiting(BOXLESS)} { display: contents; }
${waiting(BLOCKS)}, ${waiting('x-message')}:where(:not(:empty)) { display: block; }
${waiting('x-hint-label')} { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
${waiting(`${FIELDS}, ${GROUPS}, ${TABLES}, ${OTHERS}`)} {
  font-family: var(--x-general-family-font);
  font-size: var(--x-general-size-font);
}${fields}${boxes}${buttons}${data}${panels}${shellPlaceholders(waiting)}
}
${waiting(UNSEEN)} { display: none; }
}
`;
