// The geometry of forms and breadcrumbs. Each element shares it with its placeholder, so that nothing moves on loading.

export const MAX_COLUMNS = 4;

/** A layout has this many tracks, which every number of columns divides. */
const TRACKS = 12;

/** The least width of a column with its gap, in em. */
const COLUMN_WIDTH = 13;

/** Declarations for a form layout. `--_form-columns` is the most columns that it may have. */
export const formLayoutBox = `
  display: grid;
  grid-template-columns: repeat(${TRACKS}, minmax(0, 1fr));
  align-content: start;
  gap: calc(1.15 * var(--x-spacing)) var(--x-spacing);
  min-width: 0;
  max-width: 100%;
  container: x-form-layout / inline-size;
  contain-intrinsic-inline-size: calc(var(--_form-columns) * ${COLUMN_WIDTH + 4}em);
  font-size: var(--x-general-size-font);`;

/** Rules that tell the fields of a layout, as `selector` matches them, how many tracks make one column. */
export const formColumnRules = (selector: string): string =>
  [
    `${selector} { --_form-tracks: ${TRACKS}; }`,
    ...Array.from({ length: MAX_COLUMNS - 1 }, (_, at) => at + 2).map(
      (count) => `@container x-form-layout (width >= ${count * COLUMN_WIDTH}em) {
  ${selector} { --_form-tracks: calc(${TRACKS} / min(${count}, var(--_form-columns))); }
}`,
    ),
  ].join('\n');

/** The `grid-column` of a field. Outside a layout `--_form-tracks` is unset, which makes this `auto`. */
export const formFieldColumn = `span min(${TRACKS}, var(--_span) * var(--_form-tracks))`;

/** The children of a form field that keep their own width. */
export const KEEPS_WIDTH = `a, button, label, span, x-badge, x-command-button, x-command-link, x-message, x-messages,
  [type='checkbox'], [type='radio'], [type='color'], [slot]`;

/** The controls that may be lower than a text field. They get its height, so that they line up with one. */
export const LOW_CONTROLS = `input, select, textarea, x-select-boolean-checkbox, x-select-many-checkbox, x-select-one-radio,
  x-inplace-input, x-inplace-select`;

export const formControlBox = `
  flex: 1 1 0;
  justify-content: center;
  box-sizing: border-box;
  width: 0;
  min-width: 0;
  font-family: inherit;
  font-size: inherit;`;

/** Declarations for a native label around a checkbox or a radio button. */
export const formChoiceBox = `
  display: inline-flex;
  align-items: center;
  gap: calc(0.4 * var(--x-spacing));
  min-height: var(--x-control-height);
  margin-inline-end: calc(0.75 * var(--x-spacing));`;

export const formLabelBox = `
  margin-bottom: calc(0.35 * var(--x-spacing));
  font-weight: 500;
  line-height: 1.4;
  overflow-wrap: anywhere;`;

/** Declarations for a line below a field: its hint or its messages. */
export const formNoteBox = `
  flex: 0 0 100%;
  min-width: 0;
  margin: calc(0.35 * var(--x-spacing)) 0 0;
  font-size: calc(0.93 * var(--x-general-size-font));
  line-height: 1.4;
  overflow-wrap: anywhere;`;

export const breadcrumbsBox = `
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  font-family: var(--x-general-family-font);
  font-size: var(--x-general-size-font);
  line-height: max(24px, 1.5em);
  overflow-wrap: anywhere;`;

/** The room between two breadcrumbs, which has the separator in it. */
export const BREADCRUMB_GAP = 'calc(1em + 0.8 * var(--x-spacing))';
