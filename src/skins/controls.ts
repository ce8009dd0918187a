import { BUTTON_VARIANTS, buttonVariantRules } from './variants.js';

const NOT_TYPED = 'checkbox radio range color file hidden image submit reset button'.split(' ');

/** What our tags generate has a look already. A native field that validation has marked is still the author's. */
const AUTHORS = ":not([class^='x-']:not(.x-invalid, .x-checking))";

const FIELD = `:is(input:where(:not(${NOT_TYPED.map((type) => `[type='${type}']`).join(', ')})), select, textarea):where(${AUTHORS})`;
const BUTTON = `:is(button, input:where([type='submit'], [type='reset'], [type='button'])):where(${AUTHORS})`;
const VARIED = `:is(${BUTTON}, a:where(${AUTHORS})):where(${BUTTON_VARIANTS.map((name) => `[data-variant='${name}']`).join(', ')})`;

/** Styles the native controls inside `scope` as ours. Each rule weighs one element name, so any class of the page wins. */
export const controlRules = (scope: string): string => `:where(${scope}) {
  & ${FIELD}, & ${BUTTON}, & ${VARIED}, & input::file-selector-button {
    box-sizing: border-box;
    min-height: var(--x-control-height);
    padding: 0 calc(0.625 * var(--x-spacing));
    border: 1px solid var(--x-control-border-color);
    border-radius: var(--x-control-border-radius);
    background-color: var(--x-control-background-color);
    color: var(--x-control-text-color);
    font: inherit;
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
    font-weight: 400;
  }
  & :is(textarea, select:where([multiple], [size])):where(${AUTHORS}) {
    padding-block: calc(0.45 * var(--x-spacing));
  }
  & ${BUTTON}, & ${VARIED}, & input::file-selector-button {
    padding-inline: var(--x-spacing);
    border-color: var(--x-panel-border-color);
    font-weight: 500;
    cursor: pointer;
  }
  & ${BUTTON}:where(:hover:enabled), & ${FIELD}:where([readonly], :disabled) {
    background-color: var(--x-hover-background-color);
  }
  & :is(input, textarea):where(${AUTHORS})::placeholder {
    color: var(--x-muted-text-color);
    opacity: 1;
  }
  & ${FIELD}:where(:disabled), & ${BUTTON}:where(:disabled) {
    opacity: 0.5;
    cursor: not-allowed;
  }
  & ${FIELD}:where(:focus-visible:not(.x-invalid)), & ${BUTTON}:where(:focus-visible) {
    outline: var(--x-focus-ring);
    outline-offset: -1px;
  }
  & :is(input, progress) {
    accent-color: var(--x-accent-color);
  }
  & a:where(:any-link) {
    color: var(--x-general-link-color);
  }
  & a:where(:any-link:hover) {
    color: var(--x-hover-link-color, var(--x-general-link-color));
  }
  & ${VARIED}:where(:not([hidden])) {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: calc(0.5 * var(--x-spacing));
    vertical-align: middle;${buttonVariantRules}
  }
}
`;
