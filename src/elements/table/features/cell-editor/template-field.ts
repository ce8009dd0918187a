import { isOwnField } from '../../../../core/element/form-value.js';
import { report } from '../../../../core/element/report.js';
import { idPrefix } from '../../../../core/template/scope.js';
import { Template } from '../../../../core/template/template.js';
import { sameCellValue } from '../../../../data/editing/row-values.js';
import { toPlainText } from '../../../../data/values.js';
import { columnVariables } from '../../api/cells.js';
import type { DrawnRow } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { EditableColumn } from '../editing/editable-column.js';
import type { EditorField, Entered } from './editor-field.js';

/** The members that native fields, our own and those of other libraries have in common. */
interface AnyField extends HTMLElement {
  value: unknown;
  checked?: boolean;
  validity?: ValidityState;
  validationMessage?: string;
}

const isField = (element: Element): element is AnyField =>
  element.matches('input:not([type=hidden],[type=button]),select,textarea') ||
  isOwnField(element) ||
  (element.localName.includes('-') && !element.localName.startsWith('x-') && 'value' in element);

const CHECKBOX = '[type=checkbox],x-select-boolean-checkbox';
const PLAIN_TEXT =
  'input:not([type],[list]),input:is([type=text],[type=email],[type=tel],[type=url]):not([list]),x-input-text';

export const editorTemplateOf = ({ element }: EditableColumn): HTMLTemplateElement | null =>
  element.querySelector(':scope>template[slot=editor]');

/** Edits a cell with the first field in the author's `<template slot="editor">`. */
export class TemplateField implements EditorField {
  readonly element: AnyField;
  readonly isPlainText: boolean;

  readonly #column: EditableColumn;
  /** All fields of the template. Several radio buttons make one value. */
  readonly #fields: AnyField[];
  readonly #firstValue: unknown;

  /** Stamps the template into `box`. Returns nothing if there is no field in it. */
  static stamp(
    grid: GridApi,
    box: HTMLElement,
    row: DrawnRow,
    column: EditableColumn,
    value: unknown,
  ): TemplateField | undefined {
    const template = new Template(column.element, editorTemplateOf(column)!);
    // The drawn row may be reused for another record while the editor is open, so the scope is a copy.
    const variables = { ...row.scope.variables, ...columnVariables(grid, grid.column(column.id)!) };
    const ids = new Set(template.ids);
    const { fragment } = template.stamp({ ...row.scope, variables, ids, idPrefix: idPrefix(grid.table, row.key) });
    for (const each of fragment.querySelectorAll('*'))
      if (isField(each) || each.matches('input,button')) each.setAttribute('form', '');
    box.append(fragment);
    const fields = [...box.querySelectorAll('*')].filter(isField);
    if (fields.length) return new TemplateField(column, fields, value);
    // The loader may still be fetching the field's tag.
    if (!box.querySelector(':not(:defined)'))
      report(
        column.element,
        'its <template slot="editor"> has no field. Put an <input>, a <select> or an x-select in it.',
      );
    return undefined;
  }

  private constructor(column: EditableColumn, fields: AnyField[], value: unknown) {
    this.#column = column;
    this.#fields = fields;
    this.element = fields[0]!;
    this.isPlainText = this.element.matches(PLAIN_TEXT);
    this.#setValue(value);
    this.#firstValue = this.#value;
    this.element = fields.find((field) => field.matches('[type=radio]:checked')) ?? this.element;
  }

  read(): Entered | undefined {
    const { element } = this;
    const { codec } = this.#column;
    const typed = element.validity?.badInput && element.shadowRoot?.querySelector('input')?.value;
    if (typed) return { value: typed, fault: element.validationMessage };
    // The browser does not tell what a native field could not read, and the old value is better than none.
    if (element.validity?.badInput && !element.shadowRoot) return undefined;
    const value = this.#value;
    if (sameCellValue(value, this.#firstValue)) return undefined;
    if (Array.isArray(value)) return { value };
    return { value: this.isPlainText ? codec.read(toPlainText(value)) : codec.normalize(value) };
  }

  get #value(): unknown {
    const { element } = this;
    if (element.matches(CHECKBOX)) return element.checked;
    if (element.matches('[type=radio]')) return this.#fields.find(({ checked }) => checked)?.value;
    if (element instanceof HTMLSelectElement && element.multiple)
      return [...element.selectedOptions].map(({ value }) => value);
    return Array.isArray(element.value) ? [...element.value] : element.value;
  }

  #setValue(value: unknown): void {
    const { element } = this;
    const { codec } = this.#column;
    const normal = codec.normalize(value);
    const texts = [codec.check(normal) ? '' : normal].flat().map((each) => String(each ?? ''));
    if (element.matches(CHECKBOX)) element.checked = normal === true;
    else if (element.matches('[type=radio]')) for (const each of this.#fields) each.checked = each.value === texts[0];
    else if (element instanceof HTMLSelectElement && element.multiple)
      for (const option of element.options) option.selected = texts.includes(option.value);
    else if (this.isPlainText) element.value = codec.write(value);
    else if (Array.isArray(element.value)) element.value = texts.filter(Boolean);
    else element.value = texts[0] ?? '';
  }
}
