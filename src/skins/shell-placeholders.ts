// What badges, breadcrumbs, form fields and form layouts look like until they are defined.
import * as shell from './shell.js';
import { BADGE_LOOKS, badgeBox } from './variants.js';

const COUNTS = Array.from({ length: shell.MAX_COLUMNS }, (_, at) => at + 1);

/** `waiting` turns a selector into one that matches only until the tag is defined. */
export function shellPlaceholders(waiting: (selector: string) => string): string {
  const [badge, breadcrumbs] = [waiting('x-badge'), waiting('x-breadcrumbs')];
  const [field, layout] = [waiting('x-form-field'), waiting('x-form-layout')];
  const hasNoLabel = `:where(:not([label], :has(> [slot='label'])))`;
  return `
${badge} {${badgeBox} }
${Object.entries(BADGE_LOOKS)
  .map(([variant, look]) => `${badge}:where([variant='${variant}' i]) {${look} }`)
  .join('\n')}
${breadcrumbs} {${shell.breadcrumbsBox}
  > :where(:not(:last-child)) { margin-inline-end: ${shell.BREADCRUMB_GAP}; }
  > :where(a) { color: var(--x-general-link-color); text-decoration: none; }
}
${layout} {${shell.formLayoutBox}
  --_form-columns: 1;
  > :where(:not(x-form-field)) { grid-column: 1 / -1; align-self: start; }
  > :where(h1, h2, h3, h4, h5, h6, p, hr) { margin: 0; }
  /* The buttons cannot share a row yet, so one of them holds its room. */
  > :where([slot='actions']) { order: 1; visibility: hidden; }
}
${layout} > :where([slot='actions'] ~ [slot='actions']) { display: none; }
${layout}:where([columns]) { --_form-columns: ${shell.MAX_COLUMNS}; }
${COUNTS.map((count) => `${layout}:where([columns='${count}']) { --_form-columns: ${count}; }`).join('\n')}
${shell.formColumnRules(`${layout} > :where(x-form-field, x-region)`)}
${field} {
  --_span: 1;
  display: flex;
  flex-wrap: wrap;
  grid-column: ${shell.formFieldColumn};
  align-content: start;
  align-items: center;
  column-gap: calc(0.5 * var(--x-spacing));
  min-width: 0;
  color: var(--x-general-text-color);
  font-family: var(--x-general-family-font);
  font-size: var(--x-general-size-font);
  > :where(:not(${shell.KEEPS_WIDTH})) {${shell.formControlBox} }
  > :where(label:not([slot], [hidden])) {${shell.formChoiceBox} }
  > :where([type='checkbox'], [type='radio']) { margin: 0; font-size: inherit; }
  > :where(${shell.LOW_CONTROLS}) { min-height: var(--x-control-height); }
  > :where(x-message, x-messages) {${shell.formNoteBox} order: 2; }
  > :where(x-message, x-messages):where(:empty) { display: none; }
}
${field}:where([span]) { --_span: ${shell.MAX_COLUMNS}; }
${COUNTS.map((span) => `${field}:where([span='${span}']) { --_span: ${span}; }`).join('\n')}
:where(x-form-layout) > ${field}${hasNoLabel} { padding-top: calc(0.575 * var(--x-spacing)); }
${field}:where([label])::before { content: attr(label); }
${field}:where([label])::before, ${field} > :where([slot='label']) {${shell.formLabelBox} flex: 0 0 100%; order: -1; }
${field}:where([hint])::after { content: attr(hint); }
${field}:where([hint])::after, ${field} > :where([slot='hint']) {${shell.formNoteBox} order: 1; color: var(--x-muted-text-color); }`;
}
